package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.BoundsTest.scalar;
import static dev.lanewise.conformance.vecmath.MathFunction.CBRT;
import static dev.lanewise.conformance.vecmath.MathFunction.EXP;
import static dev.lanewise.conformance.vecmath.MathFunction.HYPOT;
import static dev.lanewise.conformance.vecmath.MathFunction.SIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.testing.DebianPackage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The measurement itself: it catches what is wrong, and its references agree. */
class AccuracyTest {
  private static final Reference STAND_IN = new DfpReference();
  private static final Screen SCREEN = Screen.best();

  @ParameterizedTest
  @EnumSource(names = {"EXP", "LOG", "POW", "RSQRT", "SINCOS", "TANPI", "SQRT", "FLOOR"})
  void catchesAFunctionThatIsWrongByOneUlp(MathFunction function) {
    // Zeros, infinities and NaNs stay right, so it is the bound that has to catch it.
    assertThat(brokenPromises(mpfr(), function, y -> isNormal(y) ? Math.nextUp(y) : y, 100)).isNotEmpty();
  }

  @Test
  void catchesItWithoutMpfrToo() {
    assertThat(brokenPromises(STAND_IN, EXP, y -> y, 100)).isEmpty();
    assertThat(brokenPromises(STAND_IN, EXP, y -> isNormal(y) ? Math.nextUp(y) : y, 100)).isNotEmpty();
  }

  @Test
  void catchesAWrongSignOfZeroAndAnEarlyUnderflow() {
    assertThat(brokenPromises(mpfr(), SIN, y -> y + 0.0, 1)).containsExactly("sin(-0x0.0p0) is off by Infinity ulp");
    assertThat(brokenPromises(mpfr(), EXP, y -> y < Double.MIN_NORMAL ? 0 : y, 100)).isNotEmpty();
  }

  @Test
  void catchesAnInexactResultThatIsWithinTheBound() {
    assertThat(brokenPromises(mpfr(), HYPOT, y -> y == 1 ? Math.nextDown(y) : y, 1)).isNotEmpty();
    assertThat(brokenPromises(mpfr(), CBRT, y -> y == 1 ? Math.nextDown(y) : y, 1)).singleElement().asString()
        .contains("cbrt(0x1.");
  }

  @Test
  void catchesAFloatThatIsNotTheNearest() {
    assertThat(brokenPromises(mpfr(), Variant.FLOAT, EXP, y -> y, 300)).isEmpty();
    assertThat(brokenPromises(mpfr(), Variant.FLOAT, EXP, y -> y > 2 && y < 9 ? Math.nextUp((float) y) : y, 300))
        .singleElement().asString().startsWith("float exp(");
  }

  @Test
  void holdsTheFastTierToItsBoundAndToTheSpecialValues() {
    for (Variant<?> fast : List.of(Variant.FAST_DOUBLE, Variant.FAST_FLOAT)) {
      DoubleUnaryOperator ulp = y -> y > 2 && y < 1000 ? fast.format().ulp(y) : 0;
      assertThat(brokenPromises(mpfr(), fast, EXP, y -> y + 2 * ulp.applyAsDouble(y), 300)).isEmpty();
      assertThat(brokenPromises(mpfr(), fast, EXP, y -> y + 4 * ulp.applyAsDouble(y), 300)).isNotEmpty();
      assertThat(brokenPromises(mpfr(), fast, EXP, y -> y == 1 ? 1 + fast.format().ulp(1) : y, 1)).singleElement()
          .asString().startsWith(fast + " exp(");
    }
  }

  @Test
  void catchesTooManyMisroundedResults() {
    Tally tally = new Tally(Variant.DOUBLE);
    Exact justAboveATie = new Exact(0.5, 0x1.01p-54, 1);
    for (int i = 0; i < Findings.SAMPLES_FOR_A_SHARE; i++) {
      tally.add(EXP, 0, 0, justAboveATie, i % 500 == 0 ? 1 : Math.nextUp(1.0));
    }
    assertThat(new Findings(Variant.DOUBLE, EXP, false, tally, Map.of("here", tally), Map.of()).brokenPromises())
        .containsExactly("exp misrounds 0.200% of its results: here");
  }

  @ParameterizedTest
  @EnumSource(names = "SINCOS", mode = EnumSource.Mode.EXCLUDE)
  @Tag("slow")
  void theStandInAgreesWithMpfr(MathFunction function) {
    assertAgreesWithMpfr(function, 2, 0.001,
        (x, y) -> IntStream.range(0, x.length).mapToObj(i -> STAND_IN.value(function, x[i], y[i])).toList());
  }

  @ParameterizedTest
  @EnumSource(names = "SINCOS", mode = EnumSource.Mode.EXCLUDE)
  void theScreenIsWellWithinItsMargin(MathFunction function) {
    DebianPackage.require("gcc", SCREEN.isActive());
    assertAgreesWithMpfr(function, 300, Screen.doubt(Format.DOUBLE) / 2, (x, y) -> SCREEN.estimates(function, x, y));
  }

  private static void assertAgreesWithMpfr(MathFunction function, int perRegion, double ulps,
      BiFunction<double[], double[], List<Optional<Exact>>> other) {
    Reference mpfr = mpfr();
    SplittableRandom random = new SplittableRandom(1);
    ArrayFunction<double[]> ours = scalar(Variant.DOUBLE, function);
    int compared = 0;
    for (Region region : new Regions(Format.DOUBLE).of(function)) {
      double[] x = new double[perRegion];
      double[] y = new double[perRegion];
      double[] z = new double[perRegion];
      region.fill(random, x, y);
      ours.apply(x, y, z);
      List<Optional<Exact>> values = other.apply(x, y);
      for (int i = 0; i < perRegion; i++) {
        if (values.get(i).isPresent()) {
          compared++;
          assertEquals(mpfr.value(function, x[i], y[i]).orElseThrow().ulpsTo(z[i], Format.DOUBLE),
              values.get(i).get().ulpsTo(z[i], Format.DOUBLE),
              ulps, "at " + x[i] + ", " + y[i]);
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(2 * perRegion);
  }

  @Test
  void peersAreFoundAndAreNearlyRight() {
    DebianPackage.require("libsleef-dev", Sleef.isInstalled());
    assertThat(
        new Accuracy<>(mpfr(), SCREEN, Variant.DOUBLE, SIN, 1).tallies(Implementations.peers(SIN, Format.DOUBLE), 100))
        .containsOnlyKeys("Math", "StrictMath", "FastMath", Implementations.JDK_OPERATORS, Sleef.NAME)
        .allSatisfy((peer, tally) -> assertThat(tally.misroundedShare()).isLessThan(0.3));
    assertThat(Arrays.stream(MathFunction.values()).filter(Sleef::hasOneUlpVersion))
        .allMatch(function -> Sleef.function(function, Format.DOUBLE).isPresent());
    for (Variant<?> variant : List.of(Variant.FLOAT, Variant.FAST_DOUBLE, Variant.FAST_FLOAT)) {
      assertThat(peers(variant, SIN)).hasSize(5)
          .allSatisfy((peer, tally) -> assertThat(tally.misroundedShare()).isLessThan(0.3));
    }
    assertThat(peers(Variant.FAST_FLOAT, MathFunction.SINCOS).get(Sleef.NAME).largest().ulps()).isBetween(1.0, 3.5);
  }

  @Test
  void theLargestErrorIsNeverBelowThatOfAnInterval() {
    // The intervals are sampled last, so an error that grows from batch to batch is largest in one of them.
    Set<Integer> batches = new HashSet<>();
    ArrayFunction<double[]> worsening = (x, y, z) -> {
      batches.add(Arrays.hashCode(x));
      double factor = 1 - 1e-14 * Math.pow(batches.size(), 4);
      Arrays.setAll(z, i -> factor * StrictMath.exp(x[i]));
    };

    Findings found = new Accuracy<>(mpfr(), SCREEN, Variant.DOUBLE, EXP, 1).measure(worsening,
        Map.of("peer", scalar(Variant.DOUBLE, EXP)), 200);

    assertThat(found.intervals().values().stream().mapToDouble(interval -> interval.largest().ulps()).max())
        .hasValue(found.ours().largest().ulps());
    assertThat(found.peers().get("peer").results()).isEqualTo(found.ours().results());
  }

  /** On x86 the JDK has vector routines of its own, which round other results wrongly than Math does. */
  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void theOperatorsOfTheJdkAreMeasuredCompiledFromTheirFirstCall() {
    Map<String, ArrayFunction<double[]>> peers = Implementations.peers(EXP, Format.DOUBLE);
    double[] x = new SplittableRandom(1).doubles(1001, -4, 4).toArray();
    double[] z = new double[x.length];

    peers.get(Implementations.JDK_OPERATORS).apply(x, x, z);

    double[] ofMath = Arrays.stream(x).map(Math::exp).toArray();
    assertThat(z).isNotEqualTo(ofMath).containsExactly(ofMath, within(1e-13));
  }

  private static <A> Map<String, Tally> peers(Variant<A> variant, MathFunction function) {
    return new Accuracy<>(mpfr(), SCREEN, variant, function, 1).tallies(variant.peers(function), 2000);
  }

  private static List<String> brokenPromises(Reference reference, MathFunction function, DoubleUnaryOperator fault,
      int samples) {
    return brokenPromises(reference, Variant.DOUBLE, function, fault, samples);
  }

  /** The fault is laid on the accurate tier's results, whichever tier's promises are checked. */
  private static <A> List<String> brokenPromises(Reference reference, Variant<A> variant, MathFunction function,
      DoubleUnaryOperator fault, int samples) {
    Format<A> format = variant.format();
    ArrayFunction<A> right = scalar(new Variant<>(format, Tier.ACCURATE), function);
    ArrayFunction<A> faulty = (x, y, z) -> {
      right.apply(x, y, z);
      double[] results = Arrays.stream(format.widen(z)).map(fault).toArray();
      System.arraycopy(format.narrow(results), 0, z, 0, results.length);
    };
    return new Accuracy<>(reference, reference == STAND_IN ? Screen.NONE : SCREEN, variant, function, 1)
        .measure(faulty, Map.of(), samples).brokenPromises();
  }

  private static boolean isNormal(double y) {
    return Math.abs(y) > Double.MIN_NORMAL && Math.abs(y) < Double.MAX_VALUE;
  }

  private static Reference mpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
    return new Mpfr();
  }
}
