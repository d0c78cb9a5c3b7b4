package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastConstants.INVERSE_PI;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LARGEST_ANGLE;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.PI;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.SIN;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.TAN_DENOMINATOR;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.TAN_NUMERATOR;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.TINY_ANGLE;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.rounded;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.ROUNDING_SHIFT;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.negatedIfOdd;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.odd;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static java.lang.Math.abs;

/** The fast sine, cosine and tangent. Reducing by pi, not pi/2, lets one polynomial serve sine and cosine. */
final class DoubleFastTrigonometry {
  private DoubleFastTrigonometry() {}

  /** The two results of {@link #sincos}. */
  record SinCos(double sin, double cos) {}

  @Exported(fast = true)
  static double sin(double x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return rounded(Trigonometry.sin(x));
    }
    // sin(k pi + r) = (-1)^k sin r.
    double shifted = fma(x, INVERSE_PI, ROUNDING_SHIFT);
    return negatedIfOdd(odd(remainder(x, shifted - ROUNDING_SHIFT, 1), SIN), shifted);
  }

  @Exported(fast = true)
  static double cos(double x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return rounded(Trigonometry.cos(x));
    }
    // cos((k - 1/2) pi + r) = (-1)^k sin r.
    double shifted = fma(abs(x), INVERSE_PI, 0.5) + ROUNDING_SHIFT;
    double cos = negatedIfOdd(odd(remainder(abs(x), shifted - ROUNDING_SHIFT - 0.5, 1), SIN), shifted);
    // The polynomial aims low at pi/2, but cos 0 must be 1.
    return abs(x) < TINY_ANGLE ? 1 : cos;
  }

  @Exported(fast = true)
  static SinCos sincos(double x) {
    return new SinCos(sin(x), cos(x));
  }

  @Exported(fast = true)
  static double tan(double x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return rounded(Trigonometry.tan(x));
    }
    // tan(k pi/2 + r) is tan r for an even k, and -1 / tan r for an odd one.
    double shifted = fma(x, 2 * INVERSE_PI, ROUNDING_SHIFT);
    double r = remainder(x, shifted - ROUNDING_SHIFT, 0.5);
    double numerator = odd(r, TAN_NUMERATOR);
    double denominator = fma(r * r, horner(r * r, TAN_DENOMINATOR), 1);
    boolean even = (bits(shifted) & 1) == 0;
    return (even ? numerator : -denominator) / (even ? denominator : numerator);
  }

  /** x - k unit pi. The parts of pi are positive, so that -0 stays -0. */
  private static double remainder(double x, double k, double unit) {
    return fma(k, -unit * PI[2], fma(k, -unit * PI[1], fma(k, -unit * PI[0], x)));
  }
}
