package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.SIGN;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.Doubles.timesSignOf;
import static dev.lanewise.vecmath.functions.FloatConstants.COSPI;
import static dev.lanewise.vecmath.functions.FloatConstants.SINPI;
import static dev.lanewise.vecmath.functions.FloatConstants.WIDE_SINPI;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static java.lang.Math.abs;

/** Sine, cosine and tangent of floats. Radians become half turns first, so that both have the same polynomials. */
final class FloatTrigonometry {
  /** Below this, a reduced angle has 44 good bits: its error is 2^-106 |x|, and no float leaves less than 2^-32. */
  private static final double LARGEST_ANGLE = 0x1p30;

  /** From here on, every float is an even integer. */
  private static final double ALL_EVEN = 0x1p24;

  private FloatTrigonometry() {}

  /** The two results of {@link #sincos}. */
  record SinCos(float sin, float cos) {}

  /**
   * The angle pi (quadrant / 2 + r), with |r| <= 1/4. Its functions have 37 bits.
   *
   * @param quadrant of which only the two lowest bits count
   */
  record Quadrants(long quadrant, double r) {
    static Quadrants ofRadians(double a) {
      double shifted = fma(a, INVERSE_PI.head(), 0x1p51); // rounds to a multiple of 1/2
      return new Quadrants(bits(shifted), halfTurnsPlus(a, 0x1p51 - shifted));
    }

    static Quadrants ofHalfTurns(double a) {
      double shifted = a + 0x1p51;
      return new Quadrants(bits(shifted), a - (shifted - 0x1p51));
    }

    double sin() {
      return flipSign(unsignedSin(), quadrant << 62 & SIGN);
    }

    double cos() {
      return flipSign(unsignedCos(), (quadrant + 1) << 62 & SIGN);
    }

    double tan() {
      return flipSign(unsignedSin() / unsignedCos(), quadrant << 63);
    }

    private double unsignedSin() {
      return quadrant << 63 == 0 ? sinOfRest() : cosOfRest();
    }

    private double unsignedCos() {
      return quadrant << 63 == 0 ? cosOfRest() : sinOfRest();
    }

    private double sinOfRest() {
      return r * polynomial(r * r, SINPI);
    }

    private double cosOfRest() {
      return fma(r * r, polynomial(r * r, COSPI), 1);
    }
  }

  /** The sine of x, correctly rounded. */
  @Exported
  static float sin(float x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return Careful.sin(x);
    }
    double shifted = fma(abs(x), INVERSE_PI.head(), 0x1p52);
    double y = timesSignOf(sine(shifted, halfTurnsPlus(abs(x), 0x1p52 - shifted)), x);
    if (!isClear(y, 42)) {
      return Careful.sin(x);
    }
    return (float) y;
  }

  /** The cosine of x, correctly rounded. */
  @Exported
  static float cos(float x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return Careful.cos(x);
    }
    // cos x = sin(x + pi/2).
    double shifted = fma(abs(x), INVERSE_PI.head(), 0.5) + 0x1p52;
    double y = sine(shifted, halfTurnsPlus(abs(x), 0x1p52 - shifted + 0.5));
    if (!isClear(y, 42)) {
      return Careful.cos(x);
    }
    return (float) y;
  }

  /** The tangent of x, correctly rounded. */
  @Exported
  static float tan(float x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return Careful.tan(x);
    }
    double y = timesSignOf(Quadrants.ofRadians(abs(x)).tan(), x);
    if (!isClear(y, 37)) {
      return Careful.tan(x);
    }
    return (float) y;
  }

  /** The sine and the cosine of x, correctly rounded. */
  @Exported
  static SinCos sincos(float x) {
    return new SinCos(sinByQuadrants(x), cosByQuadrants(x));
  }

  private static float sinByQuadrants(float x) {
    double y = timesSignOf(Quadrants.ofRadians(abs(x)).sin(), x);
    if (!(abs(x) < LARGEST_ANGLE && isClear(y, 37))) {
      return Careful.sin(x);
    }
    return (float) y;
  }

  private static float cosByQuadrants(float x) {
    double y = Quadrants.ofRadians(abs(x)).cos();
    if (!(abs(x) < LARGEST_ANGLE && isClear(y, 37))) {
      return Careful.cos(x);
    }
    return (float) y;
  }

  /** sin(&pi;x), correctly rounded. At an integer it is a zero with the sign of x. */
  @Exported
  static float sinpi(float x) {
    double a = withoutHugeTurns(abs(x));
    double shifted = a + 0x1p52;
    double y = timesSignOf(sine(shifted, a - (shifted - 0x1p52)) + 0.0, x); // adding 0 turns -0 into +0
    if (!isClear(y, 43)) {
      return Careful.sinpi(x);
    }
    return (float) y;
  }

  /** cos(&pi;x), correctly rounded. Halfway between two integers it is +0. */
  @Exported
  static float cospi(float x) {
    double a = withoutHugeTurns(abs(x));
    double shifted = a + 0x1p52;
    double y = sine(shifted, 0.5 - abs(a - (shifted - 0x1p52))) + 0.0;
    if (!isClear(y, 43)) {
      return Careful.cospi(x);
    }
    return (float) y;
  }

  /** tan(&pi;x), correctly rounded. Its zeros and infinities have the sign of {@code sinpi(x) / cospi(x)}. */
  @Exported
  static float tanpi(float x) {
    Quadrants angle = Quadrants.ofHalfTurns(withoutHugeTurns(abs(x)));
    double y = timesSignOf((angle.sin() + 0.0) / (angle.cos() + 0.0), x);
    if (!isClear(y, 37)) {
      return Careful.tanpi(x);
    }
    return (float) y;
  }

  /** a / pi + offset, where the two nearly cancel. */
  private static double halfTurnsPlus(double a, double offset) {
    return fma(a, INVERSE_PI.tail(), fma(a, INVERSE_PI.head(), offset));
  }

  /** sin(pi (n + r)) to 43 bits, for shifted = 2^52 + n and |r| <= 1/2. */
  private static double sine(double shifted, double r) {
    return flipSign(r, bits(shifted) << 63) * polynomial(r * r, WIDE_SINPI);
  }

  /** 0 for a huge a, and NaN for an infinite one. */
  private static double withoutHugeTurns(double a) {
    return a < ALL_EVEN ? a : 0 * a;
  }
}
