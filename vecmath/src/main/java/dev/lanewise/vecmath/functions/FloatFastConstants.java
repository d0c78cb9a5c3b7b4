package dev.lanewise.vecmath.functions;

/** For the fast tier. Printed by {@code src/main/sollya/FloatFastConstants.sollya}: edit that. */
final class FloatFastConstants {
  /** ln 2. */
  static final float LN2 = 0x1.62e43p-1f;

  /** So few bits of ln 2 that any exponent multiplies them exactly. */
  static final float LN2_HEAD = 0x1.62e4p-1f;

  /** The rest of ln 2. */
  static final float LN2_TAIL = 0x1.7f7d1cp-20f;

  /** 1 / ln 2. */
  static final float INVERSE_LN2 = 0x1.715476p0f;

  /** The square root of 1/2. */
  static final float SQRT_HALF = 0x1.6a09e6p-1f;

  /** e^r = 1 + r P(r) for |r| <= ln2/2. The relative error is below 2^-23. */
  static final float[] EXP = {
      0x1.fffff6p-1f,
      0x1.fffdc6p-2f,
      0x1.555a8p-3f,
      0x1.573a22p-5f,
      0x1.0f9fb6p-7f,
  };

  /** 2^r = 1 + r P(r) for |r| <= 1/2. The relative error is below 2^-23. */
  static final float[] EXP2 = {
      0x1.62e42ap-1f,
      0x1.ebf9bap-3f,
      0x1.c6b69ap-5f,
      0x1.3ceaf8p-7f,
      0x1.5bfd58p-10f,
  };

  /** e^r - 1 = r + r^2 P(r) for |r| <= ln2/2. The relative error is below 2^-26. */
  static final float[] EXPM1 = {
      0x1.fffffep-2f,
      0x1.5554bp-3f,
      0x1.555716p-5f,
      0x1.122792p-7f,
      0x1.6b7346p-10f,
  };

  /** tanh r = r + r^3 P(r^2) for |r| <= ln2/4. The relative error is below 2^-32. */
  static final float[] TANH = {
      -0x1.55554ep-2f,
      0x1.1105a4p-3f,
      -0x1.afe2d6p-5f,
  };

  /** 2 atanh(u/2) = u + u^3 P(u^2) for |u| <= 0.3432. The relative error is below 2^-30. */
  static final float[] LOG = {
      0x1.55557ap-4f,
      0x1.995ed8p-7f,
      0x1.31e044p-9f,
  };

  /** 2 atanh(u/2) / ln2 = INVERSE_LN2 u + u^3 P(u^2). The relative error is below 2^-26. */
  static final float[] LOG2 = {
      0x1.ec73eap-4f,
      0x1.2631b2p-6f,
      0x1.eba34ep-9f,
  };

  /** 2 atanh(u/2) - u = u^3 P(u^2). The relative error is below 2^-25. */
  static final float[] LOG_EXCESS = {
      0x1.555556p-4f,
      0x1.99986cp-7f,
      0x1.24c21ap-9f,
      0x1.ce5aep-12f,
  };

  /** 1 / pi. */
  static final float INVERSE_PI = 0x1.45f306p-2f;

  /** Three positive parts of pi. */
  static final float[] PI = {
      0x1.921fb4p1f,
      0x1.4442dp-23f,
      0x1.84698ap-47f,
  };

  /** Up to here, those are enough to reduce an angle. */
  static final float LARGEST_ANGLE = 0x1p17f;

  /** Below this, a cosine rounds to 1. */
  static final float TINY_ANGLE = 0x1p-12f;

  /** sin r = r + r^3 P(r^2) for |r| <= pi/2. The relative error is below 2^-25. */
  static final float[] SIN = {
      -0x1.55554ap-3f,
      0x1.110e92p-7f,
      -0x1.9f64aep-13f,
      0x1.5d148ep-19f,
  };

  /** The Q of tan r = (r + r^3 P(r^2)) / (1 + r^2 Q(r^2)) for |r| <= pi/4. */
  static final float[] TAN_DENOMINATOR = {
      -0x1.c71c72p-2f,
      0x1.041042p-6f,
  };

  /** Its P. The relative error is below 2^-28. */
  static final float[] TAN_NUMERATOR = {
      -0x1.c71c78p-4f,
      0x1.156afp-10f,
  };

  private FloatFastConstants() {}
}
