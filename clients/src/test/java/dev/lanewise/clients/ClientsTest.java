package dev.lanewise.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.clients.Launcher.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * LAPACK, Breeze and MTJ, with and without the jar. The JVM loads one of Lanewise's classes of routines only for a call,
 * so its log of classes shows what was reached.
 */
class ClientsTest {
  static final List<String> LOG_CLASSES = List.of("-Xlog:class+load");

  /** Past the sizes from which LAPACK works in blocks, and no multiple of them. */
  private static final int SIZE = 211;

  /** The class of routines that a job must reach, by the job's name after that of its client. */
  private static final Map<String, String> WITNESSES = Map.of(
      "dgemm|multiply", "blas.DoubleLevel3",
      "arpack", "blas.DoubleLevel2",
      "dgetrf|linpack|solve|inverse", "lapack.DoubleLu",
      "dpotrf|normal|cholesky", "lapack.DoubleCholesky",
      "dgeqrf|qr", "lapack.DoubleOrthogonal",
      "dgbsv", "lapack.DoubleBandSolver",
      "dsyevd|eigsym", "lapack.DoubleSymmetricEigen",
      "eig", "lapack.DoubleGeneralEigen",
      "dgesdd|svd|reduced", "lapack.DoubleSingularValue");

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lapack", "mtj"})
  void agreesWithARunWithoutTheJar(String client) throws IOException {
    assertServed(client, List.of());
  }

  @Test
  void breezeAgreesOnTheVersionOfNetlibThatItBrings() throws IOException {
    assertServed("breeze", List.of(Launcher.CLASSES.resolveSibling("breeze-alone").resolve("*")));
  }

  @Test
  void thePropertyGivesTheVeryBitsOfARunWithoutTheJar() throws IOException {
    List<Job> jobs = List.of(Job.parse("lapack-dgetrf=50"), Job.parse("mtj-multiply=50"), Job.parse("breeze-solve=50"),
        Job.parse("breeze-multiply=3"), Job.parse("breeze-eig=20"), Job.parse("mtj-svd=20"));
    Run without = run(false, List.of(), LOG_CLASSES, jobs);
    Run handedBack = run(true, List.of(), List.of(LOG_CLASSES.get(0), "-Dlanewise.netlib=off"), jobs);

    assertThat(handedBack.output()).contains("VectorBLAS").doesNotContain("dev.lanewise.blas.", "dev.lanewise.lapack.");
    assertThat(handedBack.outcomes()).extracting(Outcome::result)
        .isEqualTo(without.outcomes().stream().map(Outcome::result).toList());
  }

  @Test
  void aWrongSolutionHasALargeResidual() {
    Dense identity = new Dense(2, new double[]{1, 0, 0, 1});
    Dense b = Dense.random(2, 3, 1);
    Dense x = b.copy();
    assertThat(Dense.residual(identity, x, b)).isZero();
    x.cells[3] += 1e-12;
    assertThat(Dense.residual(identity, x, b)).isGreaterThan(10);
  }

  private void assertServed(String client, List<Path> jars) throws IOException {
    List<Job> jobs = Workload.of(client).stream().map(workload -> new Job(workload, SIZE)).toList();
    Run without = run(false, jars, LOG_CLASSES, jobs);
    assertThat(without.output()).doesNotContain("dev.lanewise.blas.");

    for (int i = 0; i < jobs.size(); i++) {
      Run with = run(true, jars, LOG_CLASSES, jobs.subList(i, i + 1));
      Outcome outcome = with.outcomes().get(0);
      String job = jobs.get(i).toString();

      assertThat(with.output().substring(0, with.output().indexOf(Program.FINISHED + job)))
          .as(job).contains(witness(jobs.get(i)));
      assertNoOtherBlas(with.output());
      assertThat(outcome.result().residual()).as(job).isLessThan(1);
      assertThat(outcome.distanceFrom(without.outcomes().get(i))).as(job).isLessThan(1e-9);
    }
  }

  private static String witness(Job job) {
    String task = job.workload().name().split("-", 2)[1];
    return WITNESSES.keySet().stream().filter(task::matches)
        .map(tasks -> "dev.lanewise." + WITNESSES.get(tasks) + "Routines ").findFirst().orElseThrow();
  }

  /** The kernels of dev.ludovic.netlib would bring a second vector species, which hinders ours on JDK 17. */
  static void assertNoOtherBlas(String log) {
    assertThat(log.lines()).noneMatch(line -> line.matches(".* dev.ludovic.netlib.blas.(Abstract|Vector)BLAS .*"))
        .noneMatch(line -> line.matches(".* org.netlib.blas.(?!Lsame).*arpack_combined_all.*"));
  }

  private Run run(boolean withJar, List<Path> jars, List<String> flags, List<Job> jobs) throws IOException {
    return new Launcher(folder).run(withJar, jars, flags, Duration.ZERO, jobs);
  }
}
