package dev.lanewise.vecmath.functions;

import dev.lanewise.core.Platform;

/** The operations that the generator knows by name, beside Java's operators and a few exact methods of Math. */
final class Primitives {
  private Primitives() {}

  /** a b + c, rounded once. */
  static double fma(double a, double b, double c) {
    return Platform.FMA ? Math.fma(a, b, c) : SoftwareFma.fma(a, b, c);
  }

  static float fma(float a, float b, float c) {
    return Platform.FMA ? Math.fma(a, b, c) : SoftwareFma.fma(a, b, c);
  }

  static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  static int bits(float x) {
    return Float.floatToRawIntBits(x);
  }

  static double fromBits(long bits) {
    return Double.longBitsToDouble(bits);
  }

  static float fromBits(int bits) {
    return Float.intBitsToFloat(bits);
  }

  /** The entry that the two lowest bits of the index pick. Four entries are few enough to stay in registers. */
  static double lookUp(double[] table, long index) {
    return table[(int) index & 3];
  }
}
