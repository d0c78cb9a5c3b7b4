package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.mulAdd;
import static dev.lanewise.vecmath.functions.Doubles.FRACTION;
import static dev.lanewise.vecmath.functions.Doubles.SIGN;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.higherTerms;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.TrigConstants.COS;
import static dev.lanewise.vecmath.functions.TrigConstants.HALF_PI;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static dev.lanewise.vecmath.functions.TrigConstants.SIN;
import static dev.lanewise.vecmath.functions.TrigConstants.TWO_OVER_PI_BITS;

/**
 * The angle quadrant pi/2 + r.
 *
 * @param quadrant of which only the two lowest bits count
 * @param r at most pi/4 in magnitude
 */
record Angle(long quadrant, DoubleWord r) {
  /** Cody and Waite's reduction of a >= 0. Its error is about 2^-107 a: see {@link #isAccurateFor}. */
  static Angle ofRadians(double a) {
    double shifted = fma(a, 2 * INVERSE_PI.head(), 0x1p52);
    double n = shifted - 0x1p52;
    return new Angle(bits(shifted), mulAdd(n, -HALF_PI.tail(), fma(n, -HALF_PI.head(), a)));
  }

  /** Whether {@link #ofRadians} left 63 good bits. It did not if a is huge, or very near a multiple of pi/2. */
  boolean isAccurateFor(double a) {
    return Math.abs(r.head()) >= a * 0x1p-44;
  }

  /** Payne and Hanek's reduction, for any finite a >= 1. */
  static Angle ofAnyRadians(double a) {
    // a = m 2^e. The bits of 2/pi that weigh 2^(2-e) or more add whole turns, and the next 192 are enough.
    long m = (bits(a) & FRACTION) | 1L << 52;
    int first = Math.getExponent(a) - 52 + 62;
    long high = bitsOfTwoOverPi(first);
    long middle = bitsOfTwoOverPi(first + 64);
    long low = bitsOfTwoOverPi(first + 128);
    // upper:lower = a / (2 pi) modulo 1, in 128 bits.
    long lower = m * middle + multiplyHigh(m, low);
    long carry = Long.compareUnsigned(lower, m * middle) < 0 ? 1 : 0;
    long upper = m * high + multiplyHigh(m, middle) + carry;
    // Its first two bits, rounded, are the quadrant. The rest is a signed fraction, cut into three exact doubles.
    DoubleWord fraction = DoubleWord.sum((double) (upper << 2 >> 22) * 0x1p-42,
        (double) (upper << 44 >>> 12 | lower >>> 32) * 0x1p-94).plusTail((double) (lower << 32 >>> 32), 0x1p-126);
    return new Angle((upper + (1L << 61)) >>> 62, fraction.normalized().times(HALF_PI).normalized());
  }

  private static long bitsOfTwoOverPi(int first) {
    return TWO_OVER_PI_BITS[first / 64] << first % 64 | TWO_OVER_PI_BITS[first / 64 + 1] >>> 1 >>> (63 - first % 64);
  }

  /** The high word of m times an unsigned word. */
  private static long multiplyHigh(long m, long word) {
    return Math.multiplyHigh(m, word) + (word >> 63 & m);
  }

  /** The angle pi a, for a from 0 to 2^51. */
  static Angle ofHalfTurns(double a) {
    double shifted = a + 0x1p51; // rounds to a multiple of 1/2
    return new Angle(bits(shifted), HALF_PI.scaled(2).times(a - (shifted - 0x1p51)));
  }

  double sin() {
    // sin(h + t) = sin h + t cos h, and cos(h + t) = cos h - t sin h.
    double h = r.head();
    DoubleWord cosH = cosine(h);
    double sin = h + fma(h * h * h, polynomial(h * h, SIN), r.tail() * cosH.head());
    double cos = cosH.plusTail(r.tail(), -h).value();
    return flipSign((quadrant & 1) == 0 ? sin : cos, quadrant << 62 & SIGN);
  }

  double cos() {
    return new Angle(quadrant + 1, r).sin();
  }

  double tan() {
    DoubleWord sin = preciseSine(r.head());
    DoubleWord cos = cosine(r.head()).normalized();
    boolean even = (quadrant & 1) == 0;
    DoubleWord ratio = (even ? sin : cos).dividedBy(even ? cos : sin);
    // The slope of tan is 1 + tan^2, and that of cot is -(1 + cot^2). In an odd quadrant the tangent is -cot r.
    long sign = quadrant << 63;
    return flipSign(ratio.plusTail(flipSign(r.tail(), sign), fma(ratio.head(), ratio.head(), 1)).value(), sign);
  }

  /** 1 - h^2/2 in the head, and the rest in the tail. */
  private static DoubleWord cosine(double h) {
    double square = h * h;
    return mulAdd(-0.5 * h, h, 1).plusTail(square * square, polynomial(square, COS));
  }

  /** h + h^3 P(h^2), with the last steps in double words. */
  private static DoubleWord preciseSine(double h) {
    DoubleWord square = DoubleWord.product(h, h);
    return mulAdd(square.times(h), mulAdd(square.head(), higherTerms(square.head(), SIN), SIN[0]), h);
  }
}
