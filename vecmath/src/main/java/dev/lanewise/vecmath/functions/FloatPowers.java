package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/** Powers and roots of floats. */
final class FloatPowers {
  private FloatPowers() {}

  /**
   * x<sup>y</sup>, correctly rounded. Unlike in {@link Math#pow}, 1 to any power is 1, and so is -1 to an infinite one.
   */
  @Exported
  static float pow(float x, float y) {
    double shifted = abs(y) + 0x1p52; // the last bit is the parity of a small integer y
    boolean smallInteger = shifted - 0x1p52 == abs(y) && abs(y) < 0x1p52;
    double t = y * FloatLogarithms.reduce(abs(x)).preciseLog2(); // NaN unless x is finite and not 0
    if (!(abs(t) < 126 && (x > 0 || smallInteger))) {
      return Careful.pow(x, y);
    }
    double z = FloatExponentials.reduce(t).value();
    if (!isClear(z, 37)) {
      return Careful.pow(x, y);
    }
    return (float) flipSign(z, bits((double) x) & bits(shifted) << 63);
  }

  /** The cube root of x, correctly rounded. */
  @Exported
  static float cbrt(float x) {
    double a = abs(x);
    if (!(a < INFINITY)) {
      return x;
    }
    // With c = x y^2 and d = 1 - a y^3, the root is c (1 - d)^(-2/3). No float's root is too near halfway for this.
    double y = Powers.refineInverseCubeRoot(a, Powers.estimateInverseCubeRoot(a));
    double c = x * (y * y);
    double d = fma(-a * y, y * y, 1);
    return (float) (c * fma(d, fma(d, fma(d, fma(d, 110.0 / 243, 40.0 / 81), 5.0 / 9), 2.0 / 3), 1));
  }

  /** The reciprocal of the square root of x, correctly rounded. */
  @Exported
  static float rsqrt(float x) {
    return (float) (1 / sqrt(x)); // no float's result is too near halfway for two roundings of doubles
  }

  /** The square root of x<sup>2</sup> + y<sup>2</sup>, correctly rounded. */
  @Exported
  static float hypot(float x, float y) {
    // A subnormal result is the root of an integer below 2^46, in least units. That is never so close to halfway.
    double w = x;
    double z = sqrt(fma(w, w, (double) y * y));
    if (!(z < INFINITY && isClear(z, 50))) {
      return Careful.hypot(x, y);
    }
    return (float) z;
  }
}
