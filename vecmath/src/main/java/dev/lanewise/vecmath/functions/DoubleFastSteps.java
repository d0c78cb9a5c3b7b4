package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastFormat.ALL_INTEGERS;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.FRACTION_BITS;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;

/** The steps that the fast functions share. */
final class DoubleFastSteps {
  /** Adding this rounds to an integer, and leaves it in the low bits. */
  static final double ROUNDING_SHIFT = 1.5 * ALL_INTEGERS;

  private DoubleFastSteps() {}

  /** c[0] + c[1] x + c[2] x^2 + ... */
  static double horner(double x, double[] c) {
    double sum = c[c.length - 1];
    for (int i = c.length - 2; i >= 0; i -= 1) {
      sum = fma(sum, x, c[i]);
    }
    return sum;
  }

  /** r + r^3 P(r^2). Adding 0 within makes it -0 at -0. */
  static double odd(double r, double[] p) {
    return fma(r, fma(r * r, horner(r * r, p), 0), r);
  }

  /** 2^k x, where {@code shifted} is k + ROUNDING_SHIFT. It has to be a normal number. */
  static double timesPowerOfTwo(double x, double shifted) {
    return fromBits(bits(x) + (bits(shifted) << FRACTION_BITS));
  }

  /** (-1)^k x, where the last bit of {@code shifted} is that of k. */
  static double negatedIfOdd(double x, double shifted) {
    return fromBits(bits(x) ^ bits(shifted) << (Double.SIZE - 1));
  }

  /** y, made negative if x has the sign bit. */
  static double withSignOf(double x, double y) {
    return fromBits(bits(y) | (bits(x) & bits(-0.0)));
  }
}
