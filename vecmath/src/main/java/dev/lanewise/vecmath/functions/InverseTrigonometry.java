package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.HUGE;
import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.LIFT;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.TINY;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.isClearOfUnderflow;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.Doubles.signOf;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.lookUp;
import static dev.lanewise.vecmath.functions.TrigConstants.ASIN;
import static dev.lanewise.vecmath.functions.TrigConstants.ATAN;
import static dev.lanewise.vecmath.functions.TrigConstants.ATAN_HEADS;
import static dev.lanewise.vecmath.functions.TrigConstants.ATAN_TAILS;
import static dev.lanewise.vecmath.functions.TrigConstants.HALF_PI;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static java.lang.Math.abs;

/** Each angle is found as a double word: some right angles, and a multiple of a small arc. */
final class InverseTrigonometry {
  /** atan2's ordinary arguments are within this factor of 1, so that their ratio is neither tiny nor huge. */
  private static final double MODERATE = 0x1p400;

  /** If the exponents of x and y are further apart than this, the point is as good as on an axis. */
  private static final int NEGLIGIBLE_GAP = 64;

  private InverseTrigonometry() {}

  /** The arc sine of x, within 0.66 ulp. */
  @Exported
  static double asin(double x) {
    if (!(abs(x) <= 1)) {
      return NAN;
    }
    return flipSign(arcSine(abs(x)).value(), signOf(x));
  }

  /** The arc cosine of x, within 0.64 ulp. */
  @Exported
  static double acos(double x) {
    if (!(abs(x) <= 1)) {
      return NAN;
    }
    return arcCosine(x).value();
  }

  /** The arc tangent of x, within 0.55 ulp. */
  @Exported
  static double atan(double x) {
    if (!(abs(x) < HUGE)) {
      return Double.isNaN(x) ? NAN : flipSign(HALF_PI.head(), signOf(x));
    }
    return flipSign(arcTangent(abs(x), 1).value(), signOf(x));
  }

  /** The angle of the point (x, y), from -&pi; to &pi;, within 0.55 ulp. */
  @Exported
  static double atan2(double y, double x) {
    if (!isModerate(y, x)) {
      return angleOfRare(y, x, false);
    }
    return flipSign(arcTangent(abs(y), x).value(), signOf(y));
  }

  /** asin(x) / &pi;, within 0.71 ulp. */
  @Exported
  static double asinpi(double x) {
    if (!(isClearOfUnderflow(abs(x)) && abs(x) <= 1)) {
      return abs(x) <= TINY ? asinpi(x * LIFT) / LIFT : NAN;
    }
    return flipSign(inHalfTurns(arcSine(abs(x))), signOf(x));
  }

  /** acos(x) / &pi;, within 0.65 ulp. */
  @Exported
  static double acospi(double x) {
    if (!(abs(x) <= 1)) {
      return NAN;
    }
    return inHalfTurns(arcCosine(x));
  }

  /** atan(x) / &pi;, within 0.55 ulp. */
  @Exported
  static double atanpi(double x) {
    if (!(isClearOfUnderflow(abs(x)) && abs(x) < HUGE)) {
      return abs(x) <= TINY ? atanpi(x * LIFT) / LIFT : Double.isNaN(x) ? NAN : flipSign(0.5, signOf(x));
    }
    return flipSign(inHalfTurns(arcTangent(abs(x), 1)), signOf(x));
  }

  /** The angle of the point (x, y) in half turns, from -1 to 1, within 0.55 ulp. */
  @Exported
  static double atan2pi(double y, double x) {
    if (!isModerate(y, x)) {
      return angleOfRare(y, x, true);
    }
    return flipSign(inHalfTurns(arcTangent(abs(y), x)), signOf(y));
  }

  /** Above 1/2, asin a = pi/2 - 2 asin s. */
  private static DoubleWord arcSine(double a) {
    return HALF_PI.scaled(a > 0.5 ? 1 : 0).plus(smallArcSine(a).scaled(a > 0.5 ? -2 : 1));
  }

  /** acos x = pi/2 - asin x, which is 2 asin s above 1/2, and pi - 2 asin s below -1/2. */
  private static DoubleWord arcCosine(double x) {
    double rightAngles = abs(x) > 0.5 ? 1 - flipSign(1, signOf(x)) : 1;
    double multiple = flipSign(abs(x) > 0.5 ? 2 : -1, signOf(x));
    return HALF_PI.scaled(rightAngles).plus(smallArcSine(abs(x)).scaled(multiple));
  }

  /** asin s, where s = a up to 1/2, and s^2 = (1 - a) / 2 above. */
  private static DoubleWord smallArcSine(double a) {
    double halfGap = fma(a, -0.5, 0.5); // exact where it counts
    double square = a > 0.5 ? halfGap : a * a;
    DoubleWord s = a > 0.5 ? DoubleWord.root(halfGap) : new DoubleWord(a, 0);
    double excess = square * polynomial(square, ASIN);
    return s.plusTail(s.tail(), excess).plusTail(s.head(), excess);
  }

  /** The angle of (x, height), for height >= 0: the first octant's, mirrored at the diagonal and at the y axis. */
  private static DoubleWord arcTangent(double height, double x) {
    boolean steep = height > abs(x);
    DoubleWord arc = smallArcTangent(steep ? abs(x) : height, steep ? height : abs(x));
    double rightAngles = steep ? 1 : 1 - flipSign(1, signOf(x));
    return HALF_PI.scaled(rightAngles).plus(arc.scaled(flipSign(steep ? -1 : 1, signOf(x))));
  }

  /** atan(a/b) = atan c + atan t, where t = (a - c b) / (b + c a), for 0 <= a <= b. */
  private static DoubleWord smallArcTangent(double a, double b) {
    // c is 0, 1/4, 1/2 or 3/4. The factor keeps it below 1, and |t| below 0.164.
    double shifted = fma(a / b, 0.874, 0x1p50);
    double c = shifted - 0x1p50;
    DoubleWord atanC = new DoubleWord(lookUp(ATAN_HEADS, bits(shifted)), lookUp(ATAN_TAILS, bits(shifted)));
    DoubleWord t = DoubleWord.mulAdd(c, a, b).dividedInto(fma(-c, b, a)); // the dividend is exact
    // t + t^3 P(t^2), whose slope is about 1 - t^2.
    double square = t.head() * t.head();
    return atanC.plus(t.plusTail(square, fma(t.head(), polynomial(square, ATAN), -t.tail())));
  }

  private static double inHalfTurns(DoubleWord radians) {
    return radians.normalized().roundedTimes(INVERSE_PI);
  }

  private static boolean isModerate(double y, double x) {
    double size = abs(x) + abs(y);
    return size < MODERATE && size > 1 / MODERATE && (abs(y) > 1 / MODERATE || y == 0);
  }

  private static double angleOfRare(double y, double x, boolean halfTurns) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return NAN;
    }
    double rightAngle = flipSign(halfTurns ? 0.5 : HALF_PI.head(), signOf(y));
    double direction = flipSign(1, signOf(x));
    int gap = Math.getExponent(y) - Math.getExponent(x);
    if (abs(y) == INFINITY) {
      return rightAngle * (abs(x) == INFINITY ? 1 - 0.5 * direction : 1);
    }
    if (y == 0 || abs(x) == INFINITY || (x < 0 && gap < -NEGLIGIBLE_GAP)) {
      return rightAngle * (1 - direction);
    }
    if (x == 0 || gap > NEGLIGIBLE_GAP) {
      return rightAngle;
    }
    if (gap < -NEGLIGIBLE_GAP) {
      return halfTurns ? halfTurnsOfSmallSlope(y, x, gap) : y / x;
    }
    double scale = abs(x) > 1 ? 0x1p-700 : 0x1p700;
    DoubleWord radians = arcTangent(abs(y) * scale, x * scale);
    return flipSign(halfTurns ? inHalfTurns(radians) : radians.value(), signOf(y));
  }

  /** y / (pi x), from x and y scaled to about 1. */
  private static double halfTurnsOfSmallSlope(double y, double x, int gap) {
    DoubleWord divisor = new DoubleWord(Math.scalb(x, -Math.getExponent(x)), 0);
    return Math.scalb(inHalfTurns(divisor.dividedInto(Math.scalb(y, -Math.getExponent(y)))), gap);
  }
}
