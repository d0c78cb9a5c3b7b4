package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.Doubles.timesSignOf;
import static dev.lanewise.vecmath.functions.FloatConstants.ASIN;
import static dev.lanewise.vecmath.functions.FloatConstants.ATAN;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.TrigConstants.HALF_PI;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/**
 * The angles of floats, each found to 39 bits. Outside its domain an arc is NaN by itself. A tiny argument is its own
 * arc to 53 bits, and the product of no float with 1/pi is so near halfway between two subnormal floats.
 */
final class FloatInverseTrigonometry {
  private static final double RIGHT_ANGLE = HALF_PI.head();

  /** From this slope on, an angle is a normal float, also in half turns. */
  private static final double LEAST_SLOPE = 0x1p-124;

  private FloatInverseTrigonometry() {}

  /** The arc sine of x, correctly rounded. */
  @Exported
  static float asin(float x) {
    double y = arcSine(x);
    if (!isClear(y, 38)) {
      return Careful.asin(x);
    }
    return (float) y;
  }

  /** The arc cosine of x, correctly rounded. */
  @Exported
  static float acos(float x) {
    double y = arcCosine(x);
    if (!isClear(y, 39)) {
      return Careful.acos(x);
    }
    return (float) y;
  }

  /** The arc tangent of x, correctly rounded. */
  @Exported
  static float atan(float x) {
    double y = arcTangent(x);
    if (!isClear(y, 39)) {
      return Careful.atan(x);
    }
    return (float) y;
  }

  /** The angle of the point (x, y), from -&pi; to &pi;, correctly rounded. */
  @Exported
  static float atan2(float y, float x) {
    if (!hasOrdinarySlope(y, x)) {
      return Careful.atan2(y, x);
    }
    double z = arcTangent(y, x);
    if (!isClear(z, 39)) {
      return Careful.atan2(y, x);
    }
    return (float) z;
  }

  /** asin(x) / &pi;, correctly rounded. */
  @Exported
  static float asinpi(float x) {
    double y = arcSine(x) * INVERSE_PI.head();
    if (!isClear(y, 38)) {
      return Careful.asinpi(x);
    }
    return (float) y;
  }

  /** acos(x) / &pi;, correctly rounded. */
  @Exported
  static float acospi(float x) {
    double y = arcCosine(x) * INVERSE_PI.head();
    if (!isClear(y, 39)) {
      return Careful.acospi(x);
    }
    return (float) y;
  }

  /** atan(x) / &pi;, correctly rounded. */
  @Exported
  static float atanpi(float x) {
    double y = arcTangent(x) * INVERSE_PI.head();
    if (!isClear(y, 39)) {
      return Careful.atanpi(x);
    }
    return (float) y;
  }

  /** The angle of the point (x, y) in half turns, from -1 to 1, correctly rounded. */
  @Exported
  static float atan2pi(float y, float x) {
    if (!hasOrdinarySlope(y, x)) {
      return Careful.atan2pi(y, x);
    }
    double z = arcTangent(y, x) * INVERSE_PI.head();
    if (!isClear(z, 39)) {
      return Careful.atan2pi(y, x);
    }
    return (float) z;
  }

  /** Above 1/2, asin a = pi/2 - 2 asin s, which cancels a bit. */
  private static double arcSine(double x) {
    double arc = smallArcSine(abs(x));
    return timesSignOf(abs(x) > 0.5 ? fma(arc, -2, RIGHT_ANGLE) : arc, x);
  }

  /** acos x = pi/2 - asin x, which is 2 asin s above 1/2, and pi - 2 asin s below -1/2. */
  private static double arcCosine(double x) {
    double arc = timesSignOf(smallArcSine(abs(x)), x);
    return abs(x) > 0.5 ? fma(arc, 2, x < 0 ? 2 * RIGHT_ANGLE : 0) : RIGHT_ANGLE - arc;
  }

  /** asin s, where s = a up to 1/2, and s^2 = (1 - a) / 2 above. */
  private static double smallArcSine(double a) {
    double halfGap = fma(a, -0.5, 0.5);
    double square = a > 0.5 ? halfGap : a * a;
    double s = a > 0.5 ? sqrt(halfGap) : a;
    return fma(s * square, horner(square, ASIN), s);
  }

  private static double arcTangent(double x) {
    return timesSignOf(acuteAngle(abs(x) > 1 ? 1 / abs(x) : abs(x), abs(x) > 1), x);
  }

  private static double arcTangent(double y, double x) {
    double acute = acuteAngle(slope(abs(y), abs(x)), abs(y) > abs(x));
    return timesSignOf(bits(x) < 0 ? 2 * RIGHT_ANGLE - acute : acute, y);
  }

  /** The angle of the slope t <= 1, or of the steep slope 1/t. */
  private static double acuteAngle(double t, boolean steep) {
    double arc = fma(t * (t * t), polynomial(t * t, ATAN), t);
    return steep ? RIGHT_ANGLE - arc : arc;
  }

  /** The lesser over the greater. */
  private static double slope(double height, double width) {
    return (height > width ? width : height) / (height > width ? height : width);
  }

  private static boolean hasOrdinarySlope(double y, double x) {
    return slope(abs(y), abs(x)) >= LEAST_SLOPE || slope(abs(y), abs(x)) == 0;
  }
}
