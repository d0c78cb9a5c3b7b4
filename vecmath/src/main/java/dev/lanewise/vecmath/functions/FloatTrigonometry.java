package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.Doubles.SIGN;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.timesSignOf;
import static dev.lanewise.vecmath.functions.FloatConstants.COS;
import static dev.lanewise.vecmath.functions.FloatConstants.SIN;
import static dev.lanewise.vecmath.functions.FloatConstants.WIDE_SIN;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.TrigConstants.HALF_PI;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static java.lang.Math.abs;

/**
 * Sine, cosine and tangent of floats. The sine or the cosine alone takes one polynomial over half a turn. Where both are
 * needed, a quarter of a turn has shorter ones.
 */
final class FloatTrigonometry {
  private static final double PI = 2 * HALF_PI.head();

  /** Below this, a reduced angle has 44 good bits: its error is 2^-106 |x|, and no float leaves less than 2^-30. */
  private static final double LARGEST_ANGLE = 0x1p30;

  /** From here on, every float is an even integer. */
  private static final double ALL_EVEN = 0x1p24;

  /** Adding these rounds to an integer and to a multiple of 1/2, and leaves their count in the low bits. */
  private static final double SHIFT = 0x1.8p52;
  private static final double HALF_SHIFT = 0x1.8p51;

  private FloatTrigonometry() {}

  /** The two results of {@link #sincos}. */
  record SinCos(float sin, float cos) {}

  /**
   * The angle quadrant pi/2 + r, with |r| <= pi/4. Its functions have 37 bits.
   *
   * @param quadrant of which only the two lowest bits count
   */
  record Quadrants(long quadrant, double r) {
    static Quadrants ofRadians(double x) {
      double shifted = fma(x, INVERSE_PI.head(), HALF_SHIFT);
      return new Quadrants(bits(shifted), lessHalfTurns(x, shifted - HALF_SHIFT));
    }

    static Quadrants ofHalfTurns(double x) {
      double shifted = x + HALF_SHIFT;
      return new Quadrants(bits(shifted), PI * (x - (shifted - HALF_SHIFT)));
    }

    double sin() {
      return flipSign(unsignedSin(), signOfSin());
    }

    double cos() {
      return flipSign(unsignedCos(), signOfSin() ^ signOfTan());
    }

    double tan() {
      return flipSign(unsignedSin() / unsignedCos(), signOfTan());
    }

    private long signOfSin() {
      return quadrant << 62 & SIGN;
    }

    private long signOfTan() {
      return quadrant << 63;
    }

    private double unsignedSin() {
      return signOfTan() == 0 ? sinOfRest() : cosOfRest();
    }

    private double unsignedCos() {
      return signOfTan() == 0 ? cosOfRest() : sinOfRest();
    }

    private double sinOfRest() {
      return r * horner(r * r, SIN);
    }

    private double cosOfRest() {
      return fma(r * r, horner(r * r, COS), 1);
    }
  }

  /** The sine of x, correctly rounded. */
  @Exported
  static float sin(float x) {
    if (!(abs(x) < LARGEST_ANGLE)) {
      return Careful.sin(x);
    }
    double shifted = fma(x, INVERSE_PI.head(), SHIFT);
    double y = sine(shifted, lessHalfTurns(x, shifted - SHIFT));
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
    double shifted = fma(x, INVERSE_PI.head(), 0.5) + SHIFT;
    double y = sine(shifted, lessHalfTurns(x, shifted - SHIFT - 0.5));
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
    double y = Quadrants.ofRadians(x).tan();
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
    double y = Quadrants.ofRadians(x).sin();
    if (!(abs(x) < LARGEST_ANGLE && isClear(y, 37))) {
      return Careful.sin(x);
    }
    return (float) y;
  }

  private static float cosByQuadrants(float x) {
    double y = Quadrants.ofRadians(x).cos();
    if (!(abs(x) < LARGEST_ANGLE && isClear(y, 37))) {
      return Careful.cos(x);
    }
    return (float) y;
  }

  /** sin(&pi;x), correctly rounded. At an integer it is a zero with the sign of x. */
  @Exported
  static float sinpi(float x) {
    double a = withoutHugeTurns(abs(x));
    double shifted = a + SHIFT;
    double y = timesSignOf(sine(shifted, PI * (a - (shifted - SHIFT))) + 0.0, x); // adding 0 turns -0 into +0
    if (!isClear(y, 43)) {
      return Careful.sinpi(x);
    }
    return (float) y;
  }

  /** cos(&pi;x), correctly rounded. Halfway between two integers it is +0. */
  @Exported
  static float cospi(float x) {
    double a = withoutHugeTurns(abs(x));
    double shifted = a + SHIFT;
    double y = sine(shifted, PI * (0.5 - abs(a - (shifted - SHIFT)))) + 0.0;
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

  /** x - n pi, by Cody and Waite. For n = 0 both products are -0, so that a zero keeps its sign. */
  private static double lessHalfTurns(double x, double n) {
    return fma(n, -2 * HALF_PI.tail(), fma(n, -PI, x));
  }

  /** sin(n pi + r) to 43 bits, for shifted = n + SHIFT and |r| <= pi/2. */
  private static double sine(double shifted, double r) {
    return flipSign(r, bits(shifted) << 63) * horner(r * r, WIDE_SIN);
  }

  /** 0 for a huge a, and NaN for an infinite one. */
  private static double withoutHugeTurns(double a) {
    return a < ALL_EVEN ? a : 0 * a;
  }
}
