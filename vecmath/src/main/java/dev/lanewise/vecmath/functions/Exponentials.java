package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.mulAdd;
import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.ExpConstants.EXP;
import static dev.lanewise.vecmath.functions.ExpConstants.EXPM1;
import static dev.lanewise.vecmath.functions.ExpConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.ExpConstants.LN10;
import static dev.lanewise.vecmath.functions.ExpConstants.LN2;
import static dev.lanewise.vecmath.functions.ExpConstants.LOG10_2;
import static dev.lanewise.vecmath.functions.ExpConstants.LOG2_10;
import static dev.lanewise.vecmath.functions.ExpConstants.POWER_HEADS;
import static dev.lanewise.vecmath.functions.ExpConstants.POWER_TAILS;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;
import static dev.lanewise.vecmath.functions.Primitives.lookUp;
import static java.lang.Math.abs;

/** Each exponential is brought to the form 2^(e + j/4) e^r, with 2^(j/4) from a table and |r| <= ln2/8. */
final class Exponentials {
  /** For |x| below this, e^x is a normal number. */
  static final double NORMAL_LIMIT = 708;

  /** For |x| above this, e^x rounds to 0 or infinity. */
  static final double RANGE_LIMIT = 746;

  /** Adding this rounds to a multiple of 1/4, and leaves the number of quarters in the low bits. */
  private static final double QUARTER_SHIFT = 0x1.8p50;

  private Exponentials() {}

  /**
   * The number 2^e POWER_HEADS[j] e^(r + tail).
   *
   * @param quarters holds 4e + j in its low bits
   * @param tail below 2^-32: what the reduction and the table's rounding left over
   */
  record Reduced(long quarters, double r, double tail) {
    Reduced plusTail(double term) {
      return new Reduced(quarters, r, tail + term);
    }

    long exponentField() {
      return quarters >>> 2 << 52;
    }

    /** Evaluates it, to some 60 bits. */
    Scaled evaluate() {
      double power = lookUp(POWER_HEADS, quarters);
      DoubleWord p = mulAdd(r * r, polynomial(r, EXP), r); // e^r - 1
      DoubleWord y = mulAdd(power, p.head(), power).plusTail(power, p.tail());
      return new Scaled(y.plusTail(y.head(), tail), exponentField()); // e^tail = 1 + tail
    }
  }

  /** e<sup>x</sup>, within 0.56 ulp. */
  @Exported
  static double exp(double x) {
    if (!(abs(x) < NORMAL_LIMIT)) {
      return abs(x) < RANGE_LIMIT ? reduce(x).evaluate().valueAtEdges() : outOfRange(x);
    }
    return reduce(x).evaluate().value();
  }

  /** 2<sup>x</sup>, within 0.56 ulp. */
  @Exported
  static double exp2(double x) {
    if (!(abs(x) < 1021)) {
      return abs(x) < 1076 ? reduceBase2(x).evaluate().valueAtEdges() : outOfRange(x);
    }
    return reduceBase2(x).evaluate().value();
  }

  /** 10<sup>x</sup>, within 0.75 ulp. */
  @Exported
  static double exp10(double x) {
    if (!(abs(x) < 307)) {
      return abs(x) < 324 ? reduceBase10(x).evaluate().valueAtEdges() : outOfRange(x);
    }
    return reduceBase10(x).evaluate().value();
  }

  /** e<sup>x</sup> - 1, within 0.77 ulp. */
  @Exported
  static double expm1(double x) {
    if (!(x < NORMAL_LIMIT)) {
      return exp(x);
    }
    Reduced reduced = reduce(x < -50 ? -50 : x); // from there on the result is -1
    double power = fromBits(bits(lookUp(POWER_HEADS, reduced.quarters())) + reduced.exponentField());
    // p = e^r - 1. It may be the whole result, so its square term is kept exact.
    double r = reduced.r();
    DoubleWord p = mulAdd(0.5 * r, r, r).plusTail(r * r * r, polynomial(r, EXPM1));
    // e^x - 1 = (power - 1) + power p + e^x tail.
    DoubleWord lessOne = DoubleWord.sum(power, -1);
    DoubleWord y = mulAdd(power, p.head(), lessOne.head()).plusTail(lessOne.tail())
        .plusTail(fma(power, p.value(), power), reduced.tail()).plusTail(power, p.tail());
    return x == 0 ? x : y.value();
  }

  /** Cody and Waite's reduction of e^x: x = k ln2 + r, where k is a multiple of 1/4. */
  static Reduced reduce(double x) {
    double shifted = fma(x, INVERSE_LN2, QUARTER_SHIFT);
    double k = shifted - QUARTER_SHIFT;
    double r = fma(k, -LN2.head(), x); // exact
    return new Reduced(bits(shifted), r, fma(k, -LN2.tail(), lookUp(POWER_TAILS, bits(shifted))));
  }

  /** x = k + f, and r = f ln2. */
  private static Reduced reduceBase2(double x) {
    double shifted = x + QUARTER_SHIFT;
    double f = x - (shifted - QUARTER_SHIFT); // exact
    double r = f * LN2.head();
    double excess = fma(f, -LN2.head(), r);
    return new Reduced(bits(shifted), r, fma(f, LN2.tail(), lookUp(POWER_TAILS, bits(shifted)) - excess));
  }

  /** x = k log10(2) + r / ln10. Rounding r costs up to 0.14 ulp. */
  private static Reduced reduceBase10(double x) {
    double shifted = fma(x, LOG2_10, QUARTER_SHIFT);
    double k = shifted - QUARTER_SHIFT;
    double r = fma(k, -LOG10_2.head(), x) * LN10;
    return new Reduced(bits(shifted), r, fma(k, -LOG10_2.tail() * LN10, lookUp(POWER_TAILS, bits(shifted))));
  }

  /** The exponential of an x that is far from 0, or NaN. */
  static double outOfRange(double x) {
    return x > 0 ? INFINITY : x < 0 ? 0 : NAN;
  }
}
