package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.timesSignOf;
import static dev.lanewise.vecmath.functions.ExpConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/** The hyperbolic functions of floats from one exponential, and their inverses from one logarithm. */
final class FloatHyperbolics {
  /** Below this, e^x is far from overflowing a double. */
  private static final double EXP_LIMIT = 700;

  /** Below this, asinh x rounds to x. Above, its formula cancels 12 bits at most. */
  private static final double LINEAR = 0x1p-12;

  private FloatHyperbolics() {}

  /** The hyperbolic sine of x, correctly rounded. */
  @Exported
  static float sinh(float x) {
    if (!(abs(x) < EXP_LIMIT)) {
      return Careful.sinh(x);
    }
    double m = FloatExponentials.reduce(abs(x), INVERSE_LN2).lessOne();
    double y = (m + m / (m + 1)) * timesSignOf(0.5, x);
    if (!isClear(y, 37)) {
      return Careful.sinh(x);
    }
    return (float) y;
  }

  /** The hyperbolic cosine of x, correctly rounded. */
  @Exported
  static float cosh(float x) {
    if (!(abs(x) < EXP_LIMIT)) {
      return Careful.cosh(x);
    }
    double exp = FloatExponentials.reduce(abs(x), INVERSE_LN2).value();
    double y = fma(exp, 0.5, 0.5 / exp);
    if (!isClear(y, 38)) {
      return Careful.cosh(x);
    }
    return (float) y;
  }

  /** The hyperbolic tangent of x, correctly rounded. */
  @Exported
  static float tanh(float x) {
    double a = abs(x) > 10 ? 10 : abs(x); // from there on the result is 1
    double m = FloatExponentials.reduce(a, 2 * INVERSE_LN2).lessOne();
    double y = timesSignOf(m / (m + 2), x);
    if (!isClear(y, 37)) {
      return Careful.tanh(x);
    }
    return (float) y;
  }

  /** The inverse hyperbolic sine of x, correctly rounded. */
  @Exported
  static float asinh(float x) {
    double a = abs(x);
    FloatLogarithms.Reduced reduced = FloatLogarithms.reduce(a + sqrt(fma(a, a, 1)));
    double y = timesSignOf(a < LINEAR ? a : reduced.log(), x);
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.asinh(x);
    }
    return (float) y;
  }

  /** The inverse hyperbolic cosine of x, correctly rounded. */
  @Exported
  static float acosh(float x) {
    double w = x;
    FloatLogarithms.Reduced reduced = FloatLogarithms.reduce(w + sqrt(fma(w, w, -1)));
    double y = reduced.log();
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.acosh(x);
    }
    return (float) y;
  }

  /** The inverse hyperbolic tangent of x, correctly rounded. */
  @Exported
  static float atanh(float x) {
    double a = abs(x);
    FloatLogarithms.Reduced reduced = FloatLogarithms.reduceOnePlus(a / fma(a, -0.5, 0.5));
    double y = reduced.log() * timesSignOf(0.5, x);
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.atanh(x);
    }
    return (float) y;
  }
}
