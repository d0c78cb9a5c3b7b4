package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.signOf;

/** The functions whose results are exact, or correctly rounded by the processor. */
final class Exact {
  /** From here on, every double is an integer. */
  private static final double ALL_INTEGERS = 0x1p52;

  private Exact() {}

  /** The square root of x, correctly rounded. */
  @Exported(plainLoop = true)
  static double sqrt(double x) {
    return Math.sqrt(x);
  }

  /** The absolute value of x. */
  @Exported(plainLoop = true)
  static double abs(double x) {
    return Math.abs(x);
  }

  /** The least integer that is not below x. */
  @Exported(plainLoop = true)
  static double ceil(double x) {
    return Math.ceil(x);
  }

  /** The greatest integer that is not above x. */
  @Exported(plainLoop = true)
  static double floor(double x) {
    return Math.floor(x);
  }

  /** The integer nearest to x, with ties to even. */
  @Exported(plainLoop = true)
  static double rint(double x) {
    return Math.rint(x);
  }

  /** The integer part of x. */
  @Exported
  static double trunc(double x) {
    return integerPart(Math.abs(x), x);
  }

  /** The integer nearest to x, with ties away from 0. Unlike in {@link Math#round(double)}, -2.5 rounds to -3. */
  @Exported
  static double round(double x) {
    // Adding a full 1/2 would carry the double just below 1/2 up to 1.
    return integerPart(Math.abs(x) + (0.5 - 0x1p-54), x);
  }

  /** The floor of a >= 0 with the sign of x, or x itself if that is large or NaN. */
  private static double integerPart(double a, double x) {
    double nearest = a + ALL_INTEGERS - ALL_INTEGERS;
    // The sign bit of a - nearest tells whether that rounded up, without a branch for scalar code to mispredict.
    double floor = nearest + (flipSign(0.5, signOf(a - nearest)) - 0.5);
    return Math.abs(x) < ALL_INTEGERS ? flipSign(floor, signOf(x)) : x;
  }
}
