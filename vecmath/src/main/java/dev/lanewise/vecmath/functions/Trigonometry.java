package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.LIFT;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.TINY;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.isClearOfUnderflow;
import static dev.lanewise.vecmath.functions.Doubles.signOf;
import static java.lang.Math.abs;

/** Sine, cosine and tangent, of radians and of half turns. {@link Angle} reduces and approximates. */
final class Trigonometry {
  /** From here on, every double is a multiple of 1/2. */
  private static final double ALL_HALVES = 0x1p51;

  private Trigonometry() {}

  /** The two results of {@link #sincos}. */
  record SinCos(double sin, double cos) {}

  /** The sine of x, within 0.79 ulp. */
  @Exported
  static double sin(double x) {
    Angle angle = Angle.ofRadians(abs(x));
    if (!angle.isAccurateFor(abs(x))) {
      return abs(x) < INFINITY ? flipSign(Angle.ofAnyRadians(abs(x)).sin(), signOf(x)) : NAN;
    }
    return flipSign(angle.sin(), signOf(x));
  }

  /** The cosine of x, within 0.76 ulp. */
  @Exported
  static double cos(double x) {
    Angle angle = Angle.ofRadians(abs(x));
    if (!angle.isAccurateFor(abs(x))) {
      return abs(x) < INFINITY ? Angle.ofAnyRadians(abs(x)).cos() : NAN;
    }
    return angle.cos();
  }

  /** The tangent of x, within 0.62 ulp. */
  @Exported
  static double tan(double x) {
    Angle angle = Angle.ofRadians(abs(x));
    if (!angle.isAccurateFor(abs(x))) {
      return abs(x) < INFINITY ? flipSign(Angle.ofAnyRadians(abs(x)).tan(), signOf(x)) : NAN;
    }
    return flipSign(angle.tan(), signOf(x));
  }

  /** The sine and the cosine of x, with the bits of {@link #sin(double)} and {@link #cos(double)}. */
  @Exported
  static SinCos sincos(double x) {
    return new SinCos(sin(x), cos(x));
  }

  /** sin(&pi;x), within 0.76 ulp. At an integer it is a zero with the sign of x. */
  @Exported
  static double sinpi(double x) {
    double a = abs(x);
    if (!(isClearOfUnderflow(a) && a < ALL_HALVES)) {
      return a <= TINY ? sinpi(x * LIFT) / LIFT : a < INFINITY ? sinpi(flipSign(moduloTwo(a), signOf(x))) : NAN;
    }
    return flipSign(Angle.ofHalfTurns(a).sin() + 0.0, signOf(x)); // adding 0 turns -0 into +0
  }

  /** cos(&pi;x), within 0.77 ulp. Halfway between two integers it is +0. */
  @Exported
  static double cospi(double x) {
    double a = abs(x);
    if (!(a < ALL_HALVES)) {
      return a < INFINITY ? cospi(moduloTwo(a)) : NAN;
    }
    return Angle.ofHalfTurns(a).cos() + 0.0;
  }

  /** tan(&pi;x), within 0.61 ulp. Its zeros and infinities have the sign of {@code sinpi(x) / cospi(x)}. */
  @Exported
  static double tanpi(double x) {
    Angle angle = Angle.ofHalfTurns(abs(x));
    if (!(abs(angle.r().head()) > TINY && abs(x) < ALL_HALVES)) {
      return sinpi(x) / cospi(x); // the cosine is 0, 1 or -1
    }
    return flipSign(angle.tan(), signOf(x));
  }

  private static double moduloTwo(double a) {
    return a - 2 * Math.floor(0.5 * a);
  }
}
