package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.ExpConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.ExpConstants.LOG2_10;
import static dev.lanewise.vecmath.functions.FloatConstants.EXP2M1;
import static dev.lanewise.vecmath.functions.Halfway.isClear;
import static dev.lanewise.vecmath.functions.Halfway.isClearFromAbove;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;
import static java.lang.Math.abs;

/** Each exponential of a float is brought to the form 2^k 2^r, with an integer k and |r| <= 1/2. */
final class FloatExponentials {
  /** Adding this rounds to an integer, and leaves that in the low bits. */
  private static final double SHIFT = 0x1.8p52;

  private FloatExponentials() {}

  /**
   * The number 2^k 2^r.
   *
   * @param shifted k + SHIFT
   */
  record Reduced(double shifted, double r) {
    /** The number, to 38 bits. */
    double value() {
      return scaled(fma(r, horner(r, EXP2M1), 1));
    }

    /** A bound to 37 bits. The polynomial is off by less than 2^-38, so that adding this much makes it too large. */
    double upperBound() {
      return scaled(fma(r, horner(r, EXP2M1), 1 + 0x1p-38));
    }

    /** The number less 1, to 37 bits. */
    double lessOne() {
      double power = scaled(1);
      return fma(power * r, horner(r, EXP2M1), power - 1);
    }

    private double scaled(double y) {
      return fromBits(bits(y) + (bits(shifted) << 52));
    }
  }

  /** e<sup>x</sup>, correctly rounded. */
  @Exported
  static float exp(float x) {
    if (!(abs(x) < 87)) {
      return Careful.exp(x);
    }
    double y = reduce(x, INVERSE_LN2).upperBound();
    if (!isClearFromAbove(y, 37)) {
      return Careful.exp(x);
    }
    return (float) y;
  }

  /** 2<sup>x</sup>, correctly rounded. */
  @Exported
  static float exp2(float x) {
    if (!(abs(x) < 126)) {
      return Careful.exp2(x);
    }
    double y = reduce(x).upperBound();
    if (!isClearFromAbove(y, 37)) {
      return Careful.exp2(x);
    }
    return (float) y;
  }

  /** 10<sup>x</sup>, correctly rounded. */
  @Exported
  static float exp10(float x) {
    if (!(abs(x) < 37.9)) {
      return Careful.exp10(x);
    }
    double y = reduce(x, LOG2_10).upperBound();
    if (!isClearFromAbove(y, 37)) {
      return Careful.exp10(x);
    }
    return (float) y;
  }

  /** e<sup>x</sup> - 1, correctly rounded. */
  @Exported
  static float expm1(float x) {
    if (!(x < 700)) {
      return Careful.expm1(x);
    }
    double w = x < -20 ? -20 : x; // from there on the result is -1
    double y = x == 0 ? x : reduce(w, INVERSE_LN2).lessOne();
    if (!isClear(y, 37)) {
      return Careful.expm1(x);
    }
    return (float) y;
  }

  /** Reduces 2^t. */
  static Reduced reduce(double t) {
    double shifted = t + SHIFT;
    return new Reduced(shifted, t - (shifted - SHIFT));
  }

  /** Reduces 2^(a b). */
  static Reduced reduce(double a, double b) {
    double shifted = fma(a, b, SHIFT);
    return new Reduced(shifted, fma(a, b, SHIFT - shifted));
  }
}
