package dev.lanewise.bench.lapack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.blas.BlasPeers;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private final List<String> remarks = new ArrayList<>();
  private final Setup setup = new Setup(new Options(1, 1, Duration.ofMillis(1), List.of(), List.of(), List.of()),
      remark -> remarks.add(remark.line()));

  @Test
  void everyRoutineAgreesWithOpenBlasAndF2jOnItsSmallCases() {
    Optional<NativeLibrary> openBlas = BlasPeers.openBlas(setup);
    assumeTrue(openBlas.isPresent(), "OpenBLAS is fetched on Linux only");
    for (Family family : LapackSuites.families().toList()) {
      for (Precision precision : family.precisions()) {
        family.shapes().stream().filter(shape -> shape.m() <= 100 && shape.n() <= 20).forEach(shape -> {
          Call call = family.call().apply(new Matrices(precision), shape);
          try (NativeBinding binding = new NativeBinding(call, openBlas.get())) {
            assertAgreement(call, binding, "OpenBLAS, " + shape.label());
          }
          if (!precision.isComplex()) {
            assertAgreement(call, F2j.ON_OUR_BLAS.bind(call), "F2J, " + shape.label());
          }
        });
      }
    }
  }

  @Test
  @Tag("slow")
  void linpackRunsInEveryLibraryAndShowsItsResidual() {
    List<Timing> timings = Linpack.SUITE.cases().apply(setup).get(0).measure().apply(new Stopwatch(setup));
    assertThat(timings).extracting(Timing::library).contains("Lanewise", "F2J", "F2J on our BLAS", "EJML", "ojAlgo");
    assertThat(remarks).anyMatch(line -> line.startsWith("LINPACK of order 100 has the scaled residual 0.0"));
  }

  @Test
  void aWrongSolutionIsSeenByTheResidualAndByThePeersChecks() {
    Matrices data = new Matrices(Precision.D);
    Operand a = data.shuffled(20);
    Operand b = data.random(20, 1);
    Call call = DenseFamilies.gesv(data, a, b);
    Operand x = call.results()[0];
    List<Contender> peers = new MatrixClasses(setup, call, () -> List.of(x)).contenders();
    peers.forEach(peer -> peer.call().run());
    assertThat(peers).hasSize(2).allMatch(peer -> peer.isRight().getAsBoolean());

    x.cells[7] += 1e-6;
    assertThat(peers).noneMatch(peer -> peer.isRight().getAsBoolean());
    assertThat(Linpack.residual(a, x, b)).isGreaterThan(1e6);
  }

  @Test
  void theMatrixClassesFindOurEigenvaluesAndSingularValuesAndNoOthers() {
    for (Family family : EigenFamilies.ALL) {
      for (boolean vectors : List.of(true, false)) {
        Call call = family.call().apply(new Matrices(Precision.D), Shape.square(8).withVectors(vectors));
        List<Operand> ours = List.of(call.results());
        List<Contender> peers = new MatrixClasses(setup, call, () -> ours).contenders();
        peers.forEach(peer -> peer.call().run());
        assertThat(peers).as(family.name()).hasSize(2).allMatch(peer -> peer.isRight().getAsBoolean());

        ours.get(0).cells[3] += 1e-6;
        assertThat(peers).as(family.name()).noneMatch(peer -> peer.isRight().getAsBoolean());
      }
    }
  }

  @Test
  void vectorsThatDoNotFitTheMatrixLeaveNothingToAgreeOn() {
    Operand a = new Matrices(Precision.D).blank(2, 2);
    Operand identity = a.blank();
    a.cells[0] = 2;
    a.cells[3] = identity.cells[0] = identity.cells[3] = 1;
    Spectra spectra = new Spectra(a, Precision.D);
    Operand zeros = Operand.vector(2, i -> 0);
    for (boolean isRight : List.of(true, false)) {
      Operand values = Operand.vector(2, i -> isRight ? 2 - i : 1 + i);
      assertThat(List.of(spectra.hermitian(values, identity, true),
          spectra.singular(List.of(values, identity, identity), true),
          spectra.general(List.of(values, zeros, identity), true))).allMatch(left -> left.isEmpty() != isRight);
      assertThat(spectra.general(List.of(values, zeros, a.blank()), true)).isEmpty();
    }
  }

  @Test
  void onlyOneOfTheTwoCopiesOfF2jHasTheDropInClasses() throws ClassNotFoundException {
    assertThat(F2j.ON_OUR_BLAS.load("org.netlib.blas.Dgemm").getAnnotations()).singleElement().asString()
        .contains("StandIn");
    assertThat(F2j.PLAIN.load("org.netlib.blas.Dgemm").getAnnotations()).isEmpty();
    for (F2j peer : F2j.values()) {
      assertThat(peer.load("org.netlib.lapack.Dgetrf").getAnnotations()).isEmpty();
    }
  }

  private static void assertAgreement(Call call, Binding peer, String title) {
    Binding ours = JavaBinding.lanewise(call, Lapack.getInstance(), Layout.COL_MAJOR);
    // Twice, since the second run shows whether the input is put back.
    Stream.of(ours, peer, peer).forEach(Binding::run);
    assertThat(peer.agreesWith(ours.results(), call.precision.tolerance())).as(call.routine() + " in " + title)
        .isTrue();
  }
}
