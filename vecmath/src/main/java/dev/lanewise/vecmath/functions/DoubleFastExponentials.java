package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastConstants.EXP;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.EXP2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.EXPM1;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2_HEAD;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2_TAIL;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.TANH;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.EXP_LIMIT;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.rounded;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.ROUNDING_SHIFT;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.odd;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.timesPowerOfTwo;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.withSignOf;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static java.lang.Math.abs;

/** The fast exponentials. Each is brought to the form 2^k e^r with |r| <= ln2/2, which needs no table. */
final class DoubleFastExponentials {
  private DoubleFastExponentials() {}

  @Exported(fast = true)
  static double exp(double x) {
    if (!(abs(x) < EXP_LIMIT)) {
      return rounded(Exponentials.exp(x));
    }
    double shifted = fma(x, INVERSE_LN2, ROUNDING_SHIFT);
    double r = remainder(x, shifted - ROUNDING_SHIFT);
    return timesPowerOfTwo(fma(r, horner(r, EXP), 1), shifted);
  }

  @Exported(fast = true)
  static double exp2(double x) {
    if (!(abs(x) < -Double.MIN_EXPONENT)) {
      return rounded(Exponentials.exp2(x));
    }
    double shifted = x + ROUNDING_SHIFT;
    double r = x - (shifted - ROUNDING_SHIFT); // exact
    return timesPowerOfTwo(fma(r, horner(r, EXP2), 1), shifted);
  }

  @Exported(fast = true)
  static double expm1(double x) {
    if (!(abs(x) < EXP_LIMIT)) {
      return rounded(Exponentials.expm1(x));
    }
    // e^x - 1 = 2^k (e^r - 1) + (2^k - 1).
    double shifted = fma(x, INVERSE_LN2, ROUNDING_SHIFT);
    double r = remainder(x, shifted - ROUNDING_SHIFT);
    double power = timesPowerOfTwo(1, shifted);
    return withSignOf(x, fma(power, fma(r * r, horner(r, EXPM1), r), power - 1));
  }

  @Exported(fast = true)
  static double tanh(double x) {
    // a = k ln2/2 + r. From 20 on the result is 1. The slope falls so fast that the rounding of ln2 does not matter.
    double a = abs(x) > 20 ? 20 : abs(x);
    double shifted = fma(a, 2 * INVERSE_LN2, ROUNDING_SHIFT);
    double t = odd(fma(shifted - ROUNDING_SHIFT, -0.5 * LN2, a), TANH);
    // The addition theorem, with t = tanh r and tanh(k ln2/2) = (2^k - 1) / (2^k + 1).
    double power = timesPowerOfTwo(1, shifted);
    return withSignOf(x, fma(power + 1, t, power - 1) / fma(power - 1, t, power + 1));
  }

  /** x - k ln2. */
  private static double remainder(double x, double k) {
    return fma(k, -LN2_TAIL, fma(k, -LN2_HEAD, x));
  }
}
