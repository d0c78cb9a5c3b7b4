package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.BoundsTest.scalar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The pairs that are built on purpose are what they are meant to be. {@link BoundsTest} runs our functions on them. */
class TiesTest {
  private Reference mpfr;

  @BeforeEach
  void requireMpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
    mpfr = new Mpfr();
  }

  @ParameterizedTest
  @CsvSource({"POW, 3000, 3000, 0", "HYPOT, 500, 1000, 3000", "ATAN2, 0, 0, 5000"})
  void manyAreExactOrTiesOrAllButTies(MathFunction function, int exact, int ties, int nearTies) {
    double[] x = Ties.of(function).first();
    double[] y = Ties.of(function).second();
    Exact[] values =
        IntStream.range(0, x.length).mapToObj(i -> mpfr.value(function, x[i], y[i]).orElseThrow())
            .toArray(Exact[]::new);
    assertThat(Arrays.stream(values).filter(value -> value.isRepresentable(Format.FLOAT)).count())
        .isGreaterThanOrEqualTo(exact);
    assertThat(Arrays.stream(values).filter(value -> value.tail() == 0 && ulpsFromTie(value) == 0).count())
        .isGreaterThanOrEqualTo(ties);
    assertThat(Arrays.stream(values).filter(value -> value.tail() != 0 && ulpsFromTie(value) < Tally.HARD_ULPS).count())
        .isGreaterThanOrEqualTo(nearTies);
  }

  @ParameterizedTest
  @EnumSource(names = {"POW", "HYPOT", "ATAN2"})
  void theyCatchAFunctionThatRoundsItsTiesUp(MathFunction function) {
    ArrayFunction<double[]> inDouble = scalar(Variant.DOUBLE, function);
    ArrayFunction<float[]> faulty = (x, y, z) -> {
      double[] wide = new double[x.length];
      inDouble.apply(Format.FLOAT.widen(x), Format.FLOAT.widen(y), wide);
      IntStream.range(0, z.length).forEach(i -> z[i] = (float) (wide[i] * (1 + 0x1p-52)));
    };
    Ties ties = Ties.of(function);
    assertThat(new Accuracy<>(mpfr, Screen.NONE, Variant.FLOAT, function, 1).tally(faulty, ties.first(), ties.second())
        .violations()).isGreaterThan(100);
  }

  private static double ulpsFromTie(Exact value) {
    return Math.abs(0.5 - value.ulpsTo((float) Math.scalb(value.head(), value.exponent()), Format.FLOAT));
  }
}
