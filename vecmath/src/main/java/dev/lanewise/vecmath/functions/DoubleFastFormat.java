package dev.lanewise.vecmath.functions;

/** What the fast tier has to know of doubles. Its other classes are written once, and derived for floats. */
final class DoubleFastFormat {
  static final int FRACTION_BITS = 52;

  /** From here on, every double is an integer. */
  static final double ALL_INTEGERS = 0x1p52;

  /** For |x| below this, e^x is a normal number. */
  static final double EXP_LIMIT = 708;

  private DoubleFastFormat() {}

  /** The result of an accurate function in double, to which the fast ones leave their rare arguments. */
  static double rounded(double accurate) {
    return accurate;
  }
}
