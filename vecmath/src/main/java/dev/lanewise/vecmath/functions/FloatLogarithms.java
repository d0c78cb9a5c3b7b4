package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.Doubles.toDouble;
import static dev.lanewise.vecmath.functions.ExpConstants.LN2;
import static dev.lanewise.vecmath.functions.FloatConstants.LOG;
import static dev.lanewise.vecmath.functions.FloatConstants.LOG2;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.LogConstants.LOG10_E;
import static dev.lanewise.vecmath.functions.LogConstants.LOG2_E;
import static dev.lanewise.vecmath.functions.LogConstants.SQRT_HALF;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;

/** With p = 2^e the power of two that is nearest to x, ln x = e ln2 + 2 atanh s, where s = (x - p) / (x + p). */
final class FloatLogarithms {
  private static final long EXPONENT_FIELD = 0x7ffL << 52;

  private FloatLogarithms() {}

  /** The number power (1 + s) / (1 - s). */
  record Reduced(double power, double s) {
    /** Whether the number is positive and finite. Otherwise |s| is above 1, or NaN. */
    boolean isValid() {
      return s * s < 0.5;
    }

    /** The logarithm, to 37 bits. */
    double log() {
      return fma(negatedExponent(), -LN2.head(), logOfRest());
    }

    /** The binary logarithm, to 37 bits. */
    double log2() {
      return fma(logOfRest(), LOG2_E.head(), exponent());
    }

    /** The binary logarithm, to 45 bits. */
    double preciseLog2() {
      return fma(s, horner(s * s, LOG2), exponent());
    }

    private double logOfRest() {
      return s * horner(s * s, LOG);
    }

    private double exponent() {
      return toDouble(bits(power) >>> 52, 1023);
    }

    /** With -e, which is +0 for e = 0, the term e ln2 becomes -0. Adding that keeps the sign of a zero. */
    private double negatedExponent() {
      return (0x1p52 + 1023) - fromBits(bits(power) >>> 52 | bits(0x1p52));
    }
  }

  /** The natural logarithm of x, correctly rounded. */
  @Exported
  static float log(float x) {
    Reduced reduced = reduce(x);
    double y = reduced.log();
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.log(x);
    }
    return (float) y;
  }

  /** The binary logarithm of x, correctly rounded. */
  @Exported
  static float log2(float x) {
    Reduced reduced = reduce(x);
    double y = reduced.log2();
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.log2(x);
    }
    return (float) y;
  }

  /** The decimal logarithm of x, correctly rounded. */
  @Exported
  static float log10(float x) {
    Reduced reduced = reduce(x);
    double y = reduced.log() * LOG10_E.head();
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.log10(x);
    }
    return (float) y;
  }

  /** ln(1 + x), correctly rounded. */
  @Exported
  static float log1p(float x) {
    Reduced reduced = reduceOnePlus(x);
    double y = reduced.log();
    if (!(reduced.isValid() && isClear(y, 37))) {
      return Careful.log1p(x);
    }
    return (float) y;
  }

  /** Reduces x. */
  static Reduced reduce(double x) {
    double power = nearestPower(x);
    return new Reduced(power, (x - power) / (x + power));
  }

  /** Reduces 1 + t, and keeps all the bits of a small t. */
  static Reduced reduceOnePlus(double t) {
    double power = nearestPower(1 + t);
    return new Reduced(power, (t - (power - 1)) / (1 + t + power));
  }

  /** Within a factor of the root of 2 from |x|. */
  private static double nearestPower(double x) {
    return fromBits(bits(x * (2 * SQRT_HALF)) & EXPONENT_FIELD);
  }
}
