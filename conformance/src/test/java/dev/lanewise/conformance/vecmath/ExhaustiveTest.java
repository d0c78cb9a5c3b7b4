package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.BoundsTest.scalar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The run over all floats, on a few of its blocks: it finds a single wrong result, and its estimates are good. */
class ExhaustiveTest {
  @BeforeEach
  void requireMpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
  }

  @ParameterizedTest
  @CsvSource({"EXP, 1.2345", "EXP, -100.5", "EXP, -200", "SIN, -1e30", "COS, -0.3", "SINCOS, 7", "LOG, 0x1p-149",
      "LOG, -2", "SINPI, -3", "FLOOR, -0.5", "ATAN, -Infinity"})
  void findsOneWrongResult(MathFunction function, float argument) {
    assertThat(tally(Variant.FLOAT, function, argument, y -> y).violations()).isZero();
    for (int step : new int[]{-1, 1}) {
      Tally tally = tally(Variant.FLOAT, function, argument, y -> Float.isNaN(y) ? 0 : stepped(y, step));
      assertThat(tally.violations()).isOne();
      assertThat(tally.violation().argument()).isEqualTo(Double.toHexString(argument));
      assertThat(tally.results()).isEqualTo(2L * Exhaustive.BLOCK * function.results().size());
    }
  }

  @Test
  void findsTheWrongSideOfACloseCall() {
    // The true value is 1 + 2^-24 + 2^-49 + ...
    Tally tally = tally(Variant.FLOAT, MathFunction.EXP, 0x1p-24f, y -> 1f);
    assertThat(tally.violation().ulps()).isBetween(0.5, 0.5 + 0x1p-25);
    assertThat(tally.hardest()).contains("0x1.0p-24");
  }

  @Test
  void findsAWrongSignOfZero() {
    assertThat(tally(Variant.FLOAT, MathFunction.SINPI, -3, y -> -y).violations()).isOne();
    assertThat(tally(Variant.FAST_FLOAT, MathFunction.SIN, -0f, y -> -y).violations()).isOne();
  }

  @Test
  void holdsTheFastTierToItsOwnBound() {
    Tally within = tally(Variant.FAST_FLOAT, MathFunction.EXP, 1.5f, y -> stepped(y, 3));
    assertThat(within.violations()).isZero();
    assertThat(within.largest().ulps()).isBetween(2.5, 3.5);
    assertThat(tally(Variant.FAST_FLOAT, MathFunction.EXP, 1.5f, y -> stepped(y, 4)).violations()).isOne();
    assertThat(tally(Variant.FAST_FLOAT, MathFunction.EXP, 0, y -> stepped(y, 1)).violations()).isOne();
  }

  @Test
  void givesUpOnAFunctionThatIsWrongThroughout() {
    List<Double> shares = new ArrayList<>();
    Findings findings =
        new Exhaustive(Variant.FLOAT, MathFunction.EXP, (x, y, z) -> Arrays.fill(z, 2)).measure(shares::add);
    assertThat(findings.exhaustive()).isFalse();
    assertThat(findings.brokenPromises()).singleElement().asString().startsWith("float exp(");
    assertThat(shares).isSorted().startsWith(0.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"POW", "HYPOT", "ATAN2", "ATAN2PI", "SINCOS"}, mode = EnumSource.Mode.EXCLUDE)
  void estimatesAreWellWithinTheirMargin(MathFunction function) {
    Reference mpfr = new Mpfr();
    SplittableRandom random = new SplittableRandom(1);
    double[] drawn = new double[100];
    double[] estimates = new double[drawn.length];
    Estimator estimator = Estimator.of(function, drawn.length);
    for (Region region : new Regions(Format.FLOAT).of(function)) {
      region.fill(random, drawn, estimates);
      double[] x = Arrays.stream(drawn).map(Format.FLOAT::round)
          .map(number -> function.isOdd() || function.isEven() ? Math.abs(number) : number).toArray();
      estimator.estimate(x, estimates);
      for (int i = 0; i < x.length; i++) {
        Exact exact = mpfr.value(function, x[i], 0).orElseThrow();
        if (Math.abs(exact.exponent()) < 160) {
          assertThat(exact.ulpsTo(estimates[i], Format.DOUBLE)).as("at %a", x[i])
              .isLessThan(Estimator.MARGIN * 0x1p52 / 2);
        }
      }
    }
  }

  /** The errors, in the block of an argument and its mirror image, of a function that is changed at that argument. */
  private static Tally tally(Variant<float[]> promise, MathFunction function, float argument,
      UnaryOperator<Float> fault) {
    ArrayFunction<float[]> right = scalar(Variant.FLOAT, function);
    ArrayFunction<float[]> faulty = (x, y, z) -> {
      right.apply(x, y, z);
      IntStream.range(0, x.length).filter(i -> Float.compare(x[i], argument) == 0)
          .forEach(i -> z[i] = fault.apply(z[i]));
    };
    return new Exhaustive(promise, function, faulty)
        .tally(IntStream.of(Float.floatToIntBits(Math.abs(argument)) / Exhaustive.BLOCK));
  }

  private static float stepped(float y, int steps) {
    return Float.intBitsToFloat(Float.floatToIntBits(y) + steps);
  }
}
