package dev.lanewise.vecmath.functions;

/** The functions of floats whose results are exact, or correctly rounded by the processor. */
final class FloatExact {
  private FloatExact() {}

  /** The square root of x, correctly rounded. */
  @Exported(plainLoop = true)
  static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  /** The absolute value of x. */
  @Exported(plainLoop = true)
  static float abs(float x) {
    return Math.abs(x);
  }

  /** The least integer that is not below x. */
  @Exported(plainLoop = true)
  static float ceil(float x) {
    return (float) Math.ceil(x);
  }

  /** The greatest integer that is not above x. */
  @Exported(plainLoop = true)
  static float floor(float x) {
    return (float) Math.floor(x);
  }

  /** The integer nearest to x, with ties to even. */
  @Exported(plainLoop = true)
  static float rint(float x) {
    return (float) Math.rint(x);
  }

  /** The integer part of x. */
  @Exported
  static float trunc(float x) {
    return (float) Exact.trunc(x);
  }

  /** The integer nearest to x, with ties away from 0. Unlike in {@link Math#round(float)}, -2.5 rounds to -3. */
  @Exported
  static float round(float x) {
    return (float) Exact.round(x);
  }
}
