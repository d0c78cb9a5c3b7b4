package dev.lanewise.core;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** IEEE binary16 numbers, held in shorts: a sign, 5 bits of exponent and 10 of fraction. */
public final class Halves {
  /** All bits but the sign. */
  public static final int MAGNITUDE = 0x7fff;

  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7c00;
  private static final int NAN = 0x7e00;

  /** Halfway from the largest half to 2^16. */
  private static final double OVERFLOW = 65520;

  // From JDK 20 on, Float has conversions that compile to the processor's own, and in a plain loop to vector code.
  private static final MethodHandle JDK_TO_FLOAT = find("float16ToFloat", float.class, short.class);
  private static final MethodHandle JDK_FROM_FLOAT = find("floatToFloat16", short.class, float.class);

  /** Whether {@link #widen} and {@link #narrow} use those. */
  public static final boolean BY_THE_JDK = JDK_TO_FLOAT != null;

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

  /** Returns the float that equals a half, by the JDK's conversion if it has one. */
  public static float widen(short half) {
    try {
      return JDK_TO_FLOAT == null ? toFloat(half) : (float) JDK_TO_FLOAT.invokeExact(half);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Returns the half nearest to a float, by the JDK's conversion if it has one. */
  public static short narrow(float x) {
    try {
      return JDK_FROM_FLOAT == null ? nearest(x) : (short) JDK_FROM_FLOAT.invokeExact(x);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Returns null where the JDK lacks it. */
  private static MethodHandle find(String name, Class<?> result, Class<?> argument) {
    try {
      return Runtime.version().feature() < 20
          ? null
          : MethodHandles.publicLookup().findStatic(Float.class, name, methodType(result, argument));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(name, failure);
    }
  }
}
