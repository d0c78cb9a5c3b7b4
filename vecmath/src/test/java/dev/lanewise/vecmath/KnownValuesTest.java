package dev.lanewise.vecmath;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results that C23 or arithmetic dictate. They need no reference library. */
@Tag("kernels")
class KnownValuesTest {
  /** Enough for a round of the widest loop. */
  private static final int LENGTH = 16;

  @ParameterizedTest
  @CsvSource(delimiter = ' ', textBlock = """
      exp -0.0 0 1
      exp -Infinity 0 0.0
      exp 710 0 Infinity
      exp -745 0 4.9e-324
      exp10 22 0 1e22
      expm1 -0.0 0 -0.0
      expm1 -Infinity 0 -1
      log 1 0 0.0
      log -0.0 0 -Infinity
      log -1 0 NaN
      log10 1000 0 3
      log1p -0.0 0 -0.0
      log1p -1 0 -Infinity
      pow 3 4 81
      pow -3 3 -27
      pow -8 0.3333333333333333 NaN
      pow -1 Infinity 1
      pow 1 NaN 1
      pow NaN 0 1
      pow -0.0 -3 -Infinity
      pow -Infinity -3 -0.0
      pow -2 1e300 Infinity
      cbrt 27 0 3
      cbrt -0.0 0 -0.0
      rsqrt -0.0 0 -Infinity
      rsqrt 0.25 0 2
      hypot 3 4 5
      hypot NaN -Infinity Infinity
      sin 1e22 0 -0.8522008497671888
      sin -0.0 0 -0.0
      tan -0.0 0 -0.0
      cos Infinity 0 NaN
      sinpi -2 0 -0.0
      sinpi 1 0 0.0
      cospi 0.5 0 0.0
      tanpi 0.5 0 Infinity
      tanpi 1.5 0 -Infinity
      tanpi 1 0 -0.0
      tanpi 0.75 0 -1
      asinpi -1 0 -0.5
      acos 1 0 0.0
      acospi -1 0 1
      atanpi 1 0 0.25
      atan2 -0.0 0.0 -0.0
      atan2pi 0.0 -0.0 1
      atan2pi -Infinity -Infinity -0.75
      sinh -0.0 0 -0.0
      cosh 0 0 1
      tanh -Infinity 0 -1
      asinh -0.0 0 -0.0
      acosh 1 0 0.0
      atanh -1 0 -Infinity
      round -2.5 0 -3
      round 0.49999999999999994 0 0.0
      round 4503599627370495.5 0 4503599627370496
      rint -2.5 0 -2
      trunc -0.75 0 -0.0
      ceil -0.75 0 -0.0
      """)
  void inEveryLane(String function, double x, double y, double expected) {
    Form form = Form.named(function).findFirst().orElseThrow();
    double[][] arrays = {repeated(x), repeated(y), new double[LENGTH]};
    form.whole(arrays);
    assertArrayEquals(repeated(expected), arrays[form.inputs()]);
    assertEquals(expected, form.expected(form.inputs(), new double[]{x}, new double[]{y})[0]);
  }

  @Test
  void everyPowerOfTwoIsExact() {
    VecMath math = VecMath.accurate();
    for (int e = -1074; e <= 1023; e++) {
      assertEquals(Math.scalb(1.0, e), math.exp2(e));
      assertEquals(Math.scalb(1.0, e), math.pow(2, e));
      assertEquals(e, math.log2(Math.scalb(1.0, e)));
    }
  }

  private static double[] repeated(double value) {
    double[] array = new double[LENGTH];
    Arrays.fill(array, value);
    return array;
  }
}
