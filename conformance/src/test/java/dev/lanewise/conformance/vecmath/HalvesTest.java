package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every function of a half, on every argument. MPFR judges what the screen does not settle. */
class HalvesTest {
  private static final Screen SCREEN = Screen.best();

  @BeforeEach
  void requireMpfr() {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
  }

  @ParameterizedTest
  @EnumSource(names = {"POW", "HYPOT", "ATAN2", "ATAN2PI"}, mode = EnumSource.Mode.EXCLUDE)
  void isCorrectlyRounded(MathFunction function) {
    Findings findings = measure(function, Variant.HALF.lanewise(function));
    assertThat(findings.exhaustive()).isTrue();
    assertThat(findings.ours().results()).isEqualTo(65_536L * function.results().size());
    assertThat(findings.brokenPromises()).isEmpty();
  }

  @Test
  void aTieThatGoesTheWrongWayIsCaught() {
    ArrayFunction<short[]> exp2 = Variant.HALF.lanewise(MathFunction.EXP2);
    int minus25 = 0xce40;
    assertThat(measure(MathFunction.EXP2, (x, y, z) -> {
      exp2.apply(x, y, z);
      z[minus25] = 1;
    }).brokenPromises()).containsExactly("half exp2(-0x1.9p4) is off by 0.500 ulp");
  }

  private static Findings measure(MathFunction function, ArrayFunction<short[]> library) {
    return new Accuracy<>(new Mpfr(), SCREEN, Variant.HALF, function, 1).measure(library, Map.of(), 1);
  }
}
