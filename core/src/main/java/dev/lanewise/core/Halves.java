package dev.lanewise.core;

/** IEEE binary16 numbers, held in shorts: a sign, 5 bits of exponent and 10 of fraction. */
public final class Halves {
  /** All bits but the sign. */
  public static final int MAGNITUDE = 0x7fff;

  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7c00;
  private static final int NAN = 0x7e00;

  /** Halfway from the largest half to 2^16. */
  private static final double OVERFLOW = 65520;

  private Halves() {}

  /** Returns the float of the same value. */
  public static float toFloat(short half) {
    int sign = (half & SIGN) << 16;
    int magnitude = half & MAGNITUDE;
    if (magnitude >= INFINITY) {
      return Float.intBitsToFloat(sign | 0x7f800000 | magnitude << 13);
    }
    // So many units of its last place. Subnormal numbers and zeros take no branch, since they are common in halves.
    int binade = Math.max((magnitude >> 10) - 1, 0);
    return (magnitude - (binade << 10)) * Float.intBitsToFloat(sign | (binade - 24 + Float.MAX_EXPONENT) << 23);
  }

  /** Returns the nearest half, with ties to even. A double is rounded only once. */
  public static short nearest(double x) {
    int sign = (int) (Double.doubleToRawLongBits(x) >>> 48) & SIGN;
    double a = Math.abs(x);
    if (!(a < OVERFLOW)) {
      return (short) (sign | (a >= OVERFLOW ? INFINITY : NAN));
    }
    // Adding 2^52 units of the last place rounds to whole units, and leaves their number in the low bits.
    int binade = Math.max(Math.getExponent(a) + 14, 0);
    double shift = Double.longBitsToDouble((long) (binade - 24 + 52 + Double.MAX_EXPONENT) << 52);
    return (short) (sign | ((binade << 10) + (int) Double.doubleToRawLongBits(a + shift)));
  }
}
