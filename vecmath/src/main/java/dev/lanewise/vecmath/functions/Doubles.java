package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;

/** Signs, exponents and polynomials. */
final class Doubles {
  static final long SIGN = 1L << 63;
  static final long FRACTION = (1L << 52) - 1;
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final double NAN = Double.NaN;

  /** Below this, a {@link DoubleWord}'s tail is in danger of underflow. */
  static final double TINY = 0x1p-900;

  /** Above this, the tail of a reciprocal is. */
  static final double HUGE = 0x1p900;

  /** Lifts every nonzero double above {@link #TINY}, and leaves a tiny one too small for a second-order term. */
  static final double LIFT = 0x1p300;

  private Doubles() {}

  /** The sign bit of x, in its place. */
  static long signOf(double x) {
    return bits(x) & SIGN;
  }

  /** -x if {@code sign} is the sign bit, and x if it is 0. */
  static double flipSign(double x, long sign) {
    return fromBits(bits(x) ^ sign);
  }

  /** -y if x has the sign bit, and otherwise y: how an odd function gets from |x| to x. */
  static double timesSignOf(double y, double x) {
    return flipSign(y, signOf(x));
  }

  /** Whether a magnitude is 0 or above {@link #TINY}. */
  static boolean isClearOfUnderflow(double a) {
    return a > TINY || a == 0;
  }

  /** 2^1074 a, for a subnormal a >= 0. Multiplying a subnormal number takes some processors many times as long. */
  static double inLeastUnits(double a) {
    return (double) bits(a);
  }

  /** 2^e, for e from -1022 to 1023. */
  static double powerOfTwo(long e) {
    return fromBits((e + Double.MAX_EXPONENT) << 52);
  }

  /** An integer from 0 to 2^52, less {@code bias}. Before AVX-512, x86 has no conversion for vectors of longs. */
  static double toDouble(long n, double bias) {
    return fromBits(n | bits(0x1p52)) - (0x1p52 + bias);
  }

  /** c[0] + c[1] x + c[2] x^2 + ... */
  static double polynomial(double x, double[] c) {
    return fma(x, higherTerms(x, c), c[0]);
  }

  /** c[1] + c[2] x + ..., as two chains of Horner's rule that run side by side. */
  static double higherTerms(double x, double[] c) {
    return fma(x, everyOtherTerm(x * x, c, 2), everyOtherTerm(x * x, c, 1));
  }

  private static double everyOtherTerm(double square, double[] c, int first) {
    int last = c.length - 1 - (c.length - 1 - first) % 2;
    double sum = c[last];
    for (int i = last - 2; i >= first; i -= 2) {
      sum = fma(sum, square, c[i]);
    }
    return sum;
  }
}
