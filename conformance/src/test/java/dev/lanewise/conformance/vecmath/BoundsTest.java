package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every function keeps its promises on a seeded sample. */
class BoundsTest {
  @BeforeEach
  void requireMpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
  }

  @ParameterizedTest
  @EnumSource
  void inDouble(MathFunction function) {
    assertPromisesKept(Variant.DOUBLE, function, 12_000);
  }

  @ParameterizedTest
  @EnumSource
  void inFloat(MathFunction function) {
    assertPromisesKept(Variant.FLOAT, function, 3_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXP", "EXP2", "EXPM1", "LOG", "LOG2", "LOG1P", "POW", "SIN", "COS", "SINCOS", "TAN", "TANH"})
  void inTheFastTier(MathFunction function) {
    assertPromisesKept(Variant.FAST_DOUBLE, function, 6_000);
    assertPromisesKept(Variant.FAST_FLOAT, function, 6_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXP", "EXP2", "EXPM1"})
  void exponentialsSeldomMisround(MathFunction function) {
    Map<String, Tally> intervals = new Accuracy<>(new Mpfr(), Screen.NONE, Variant.DOUBLE, function, 1)
        .intervals(scalar(Variant.DOUBLE, function), Findings.SAMPLES_FOR_A_SHARE);
    assertThat(intervals).hasSize(6);
    assertThat(
        new Findings(Variant.DOUBLE, function, false, new Tally(Variant.DOUBLE), intervals, Map.of()).brokenPromises())
        .isEmpty();
  }

  private static <A> void assertPromisesKept(Variant<A> variant, MathFunction function, int samples) {
    Map<String, Tally> tallies = new Accuracy<>(new Mpfr(), Screen.NONE, variant, function, 1)
        .tallies(Map.of("vector", variant.lanewise(function), "scalar", scalar(variant, function)), samples);
    assertThat(tallies).hasSize(2).allSatisfy((kernels, tally) -> {
      assertThat(tally.results()).isGreaterThan(samples);
      assertThat(tally.brokenPromise(function)).isEmpty();
    });
  }

  static <A> ArrayFunction<A> scalar(Variant<A> variant, MathFunction function) {
    return Implementations.oneByOne(function, variant.format(), variant.tier().math());
  }
}
