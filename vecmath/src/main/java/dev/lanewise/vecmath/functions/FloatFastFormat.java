package dev.lanewise.vecmath.functions;

/** {@link DoubleFastFormat} for floats. */
final class FloatFastFormat {
  static final int FRACTION_BITS = 23;
  static final float ALL_INTEGERS = 0x1p23f;
  static final float EXP_LIMIT = 87;

  private FloatFastFormat() {}

  static float rounded(double accurate) {
    return (float) accurate;
  }
}
