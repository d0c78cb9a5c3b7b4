package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.DebianPackage;
import dev.lanewise.vecmath.VecMath;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every function keeps its promises on a seeded sample. */
class BoundsTest {
  private static final int SAMPLES = 12_000;

  @BeforeEach
  void requireMpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
  }

  @ParameterizedTest
  @EnumSource
  void onTheVectorAndTheScalarKernels(MathFunction function) {
    Accuracy accuracy = new Accuracy(new Mpfr(), Screen.NONE, function, 1);
    Map<String, Tally> tallies =
        accuracy.measure(Map.of("vector", Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate()),
            "scalar", scalar(function)), SAMPLES);
    assertThat(tallies).hasSize(2).allSatisfy((kernels, tally) -> {
      assertThat(tally.results()).isGreaterThan(SAMPLES);
      assertThat(accuracy.brokenPromises(tally, Map.of())).isEmpty();
    });
  }

  @ParameterizedTest
  @EnumSource(names = {"EXP", "EXP2", "EXPM1"})
  void exponentialsSeldomMisround(MathFunction function) {
    Accuracy accuracy = new Accuracy(new Mpfr(), Screen.NONE, function, 1);
    Map<String, Tally> intervals = accuracy.measureIntervals(scalar(function), Accuracy.SAMPLES_FOR_A_SHARE);
    assertThat(intervals).hasSize(6);
    assertThat(accuracy.brokenPromises(new Tally(), intervals)).isEmpty();
  }

  static ArrayFunction<double[]> scalar(MathFunction function) {
    return Implementations.oneByOne(function, Format.DOUBLE, VecMath.accurate());
  }
}
