package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.BoundsTest.scalar;
import static dev.lanewise.conformance.vecmath.MathFunction.CBRT;
import static dev.lanewise.conformance.vecmath.MathFunction.EXP;
import static dev.lanewise.conformance.vecmath.MathFunction.HYPOT;
import static dev.lanewise.conformance.vecmath.MathFunction.SIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.conformance.DebianPackage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
  void catchesTooManyMisroundedResults() {
    Accuracy accuracy = new Accuracy(mpfr(), SCREEN, EXP, 1);
    Tally tally = new Tally();
    Exact justAboveATie = new Exact(0.5, 0x1.01p-54, 1);
    for (int i = 0; i < Accuracy.SAMPLES_FOR_A_SHARE; i++) {
      tally.add(EXP, 0, 0, justAboveATie, i % 500 == 0 ? 1 : Math.nextUp(1.0));
    }
    assertThat(accuracy.brokenPromises(tally, Map.of("here", tally)))
        .containsExactly("exp misrounds 0.200% of its results: here");
  }

  @ParameterizedTest
  @EnumSource(names = "SINCOS", mode = EnumSource.Mode.EXCLUDE)
  void theStandInAgreesWithMpfr(MathFunction function) {
    assertAgreesWithMpfr(function, 2, 0.001,
        (x, y) -> IntStream.range(0, x.length).mapToObj(i -> STAND_IN.value(function, x[i], y[i])).toList());
  }

  @ParameterizedTest
  @EnumSource(names = "SINCOS", mode = EnumSource.Mode.EXCLUDE)
  void theScreenIsWellWithinItsMargin(MathFunction function) {
    DebianPackage.require("gcc", SCREEN.isActive());
    assertAgreesWithMpfr(function, 300, (0.5 - Screen.CLEAR_ULPS) / 2, (x, y) -> SCREEN.estimates(function, x, y));
  }

  private static void assertAgreesWithMpfr(MathFunction function, int perRegion, double ulps,
      BiFunction<double[], double[], List<Optional<Exact>>> other) {
    Reference mpfr = mpfr();
    SplittableRandom random = new SplittableRandom(1);
    ArrayFunction<double[]> ours = scalar(function);
    int compared = 0;
    for (Region region : Regions.of(function)) {
      double[] x = new double[perRegion];
      double[] y = new double[perRegion];
      double[] z = new double[perRegion];
      region.fill(random, x, y);
      ours.apply(x, y, z);
      List<Optional<Exact>> values = other.apply(x, y);
      for (int i = 0; i < perRegion; i++) {
        if (values.get(i).isPresent()) {
          compared++;
          assertEquals(mpfr.value(function, x[i], y[i]).orElseThrow().ulpsTo(z[i]), values.get(i).get().ulpsTo(z[i]),
              ulps, "at " + x[i] + ", " + y[i]);
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(2 * perRegion);
  }

  @Test
  void peersAreFoundAndAreNearlyRight() {
    DebianPackage.require("libsleef-dev", Sleef.isInstalled());
    assertThat(new Accuracy(mpfr(), SCREEN, SIN, 1).measure(Implementations.peers(SIN, Format.DOUBLE), 100))
        .containsOnlyKeys("Math", "StrictMath", "FastMath", Implementations.JDK_OPERATORS, Sleef.NAME)
        .allSatisfy((peer, tally) -> assertThat(tally.misroundedShare()).isLessThan(0.3));
    assertThat(Arrays.stream(MathFunction.values()).filter(Sleef::hasOneUlpVersion))
        .allMatch(function -> Sleef.function(function, Format.DOUBLE).isPresent());
  }

  private static List<String> brokenPromises(Reference reference, MathFunction function, DoubleUnaryOperator fault,
      int samples) {
    ArrayFunction<double[]> right = scalar(function);
    ArrayFunction<double[]> faulty = (x, y, z) -> {
      right.apply(x, y, z);
      Arrays.setAll(z, i -> fault.applyAsDouble(z[i]));
    };
    Accuracy accuracy = new Accuracy(reference, reference == STAND_IN ? Screen.NONE : SCREEN, function, 1);
    return accuracy.brokenPromises(accuracy.measure(Map.of("", faulty), samples).get(""), Map.of());
  }

  private static boolean isNormal(double y) {
    return Math.abs(y) > Double.MIN_NORMAL && Math.abs(y) < Double.MAX_VALUE;
  }

  private static Reference mpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
    return new Mpfr();
  }
}
