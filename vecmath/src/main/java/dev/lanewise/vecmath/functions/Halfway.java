package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.SIGN;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.signOf;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;
import static java.lang.Math.abs;

/**
 * Decides whether an approximation rounds to the same float as the true value. It may not if it is close to halfway
 * between two floats. A float function asks up to three times, with ever more bits:
 *
 * <ol>
 *   <li>some 37 bits in the vector loop, which settle all but one argument in thousands;
 *   <li>the function on doubles, in {@link Careful}, which leaves one in 10^8;
 *   <li>some 95 bits from {@link Precise}.
 * </ol>
 */
final class Halfway {
  /** The first bit of a double that a normal float lacks. */
  private static final long HALF_ULP = 1L << 28;

  /** The relative error of a function on doubles is a quarter of this at most. */
  private static final double DOUBLE_ERROR = 0x1p-50;

  private Halfway() {}

  /** Whether y, with a relative error below 2^-goodBits, is sure to round right. It cannot tell for subnormal floats. */
  static boolean isClear(double y, int goodBits) {
    long error = 1L << (53 - goodBits); // in ulps of y
    return ((bits(y) + (HALF_ULP + error)) & (2 * HALF_ULP - 2 * error)) > 0;
  }

  /** The same in one operation less, for a y that errs away from 0 only. */
  static boolean isClearFromAbove(double y, int goodBits) {
    // With the bits that a float lacks at the top, halfway is the least long.
    return bits(y) << 35 > SIGN + (1L << (35 + 53 - goodBits));
  }

  /** Whether y, which is any result of a function on doubles, might round wrong. */
  static boolean isDoubtful(double y) {
    return (float) (abs(y) * (1 - DOUBLE_ERROR)) < (float) (abs(y) * (1 + DOUBLE_ERROR));
  }

  /** The float nearest to a number's magnitude, with the sign of another number. */
  static float nearest(DoubleWord number, double sign) {
    // Rounding to odd keeps a trace of the tail in the last bit, so that rounding again is as good as rounding once.
    DoubleWord y = number.normalized();
    double outward = flipSign(y.tail(), signOf(y.head()));
    long odd = (bits(abs(y.head())) - (outward < 0 ? 1 : 0)) | (outward == 0 ? 0 : 1);
    return (float) fromBits(odd | signOf(sign));
  }
}
