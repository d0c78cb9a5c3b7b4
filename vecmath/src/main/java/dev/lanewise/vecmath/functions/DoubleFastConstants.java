package dev.lanewise.vecmath.functions;

/** For the fast tier. Printed by {@code src/main/sollya/DoubleFastConstants.sollya}: edit that. */
final class DoubleFastConstants {
  /** ln 2. */
  static final double LN2 = 0x1.62e42fefa39efp-1;

  /** So few bits of ln 2 that any exponent multiplies them exactly. */
  static final double LN2_HEAD = 0x1.62e42fefa38p-1;

  /** The rest of ln 2. */
  static final double LN2_TAIL = 0x1.ef35793c7673p-45;

  /** 1 / ln 2. */
  static final double INVERSE_LN2 = 0x1.71547652b82fep0;

  /** The square root of 1/2. */
  static final double SQRT_HALF = 0x1.6a09e667f3bcdp-1;

  /** e^r = 1 + r P(r) for |r| <= ln2/2. The relative error is below 2^-57. */
  static final double[] EXP = {
      0x1p0,
      0x1.000000000000cp-1,
      0x1.555555555551bp-3,
      0x1.555555554fe66p-5,
      0x1.111111111fa07p-7,
      0x1.6c16c185e9d9ap-10,
      0x1.a01a01558a2dbp-13,
      0x1.a019961366b05p-16,
      0x1.71dec6227c634p-19,
      0x1.28b0a153da499p-22,
      0x1.ae147210b9f7dp-26,
  };

  /** 2^r = 1 + r P(r) for |r| <= 1/2. The relative error is below 2^-57. */
  static final double[] EXP2 = {
      0x1.62e42fefa39efp-1,
      0x1.ebfbdff82c5a6p-3,
      0x1.c6b08d704a12cp-5,
      0x1.3b2ab6fb9fda6p-7,
      0x1.5d87fe789e96fp-10,
      0x1.4309130f6cbdcp-13,
      0x1.ffcbfc6685f14p-17,
      0x1.62bfc6596b96dp-20,
      0x1.b52522bc12186p-24,
      0x1.e61d4332c1a5fp-28,
      0x1.e97317a3287c3p-32,
  };

  /** e^r - 1 = r + r^2 P(r) for |r| <= ln2/2. The relative error is below 2^-55. */
  static final double[] EXPM1 = {
      0x1.0000000000005p-1,
      0x1.555555555553bp-3,
      0x1.555555555210cp-5,
      0x1.1111111118831p-7,
      0x1.6c16c17f2f172p-10,
      0x1.a01a0177f21b7p-13,
      0x1.a019a6a16b6d6p-16,
      0x1.71de8109f95dcp-19,
      0x1.28a28f52692c5p-22,
      0x1.ae777787c7daep-26,
  };

  /** tanh r = r + r^3 P(r^2) for |r| <= ln2/4. The relative error is below 2^-57. */
  static final double[] TANH = {
      -0x1.55555555554bdp-2,
      0x1.11111110e0d02p-3,
      -0x1.ba1ba117414c6p-5,
      0x1.664eca1647b55p-6,
      -0x1.223c829741a44p-7,
      0x1.c3866167dc4fcp-9,
  };

  /** 2 atanh(u/2) = u + u^3 P(u^2) for |u| <= 0.3432. The relative error is below 2^-59. */
  static final double[] LOG = {
      0x1.5555555555592p-4,
      0x1.999999997ff41p-7,
      0x1.24924941de7bcp-9,
      0x1.c71c5216a7b2cp-12,
      0x1.74663c7d7fb96p-14,
      0x1.39a1f25bb76e2p-16,
      0x1.2f036e1f30543p-18,
  };

  /** 2 atanh(u/2) / ln2 = INVERSE_LN2 u + u^3 P(u^2). The relative error is below 2^-55. */
  static final double[] LOG2 = {
      0x1.ec709dc3a08f7p-4,
      0x1.2776c50e49133p-6,
      0x1.a61763cfc471ep-9,
      0x1.484a9c09aab7ap-11,
      0x1.0cb41b7af7db8p-13,
      0x1.c0ca0e3cdca3ap-16,
      0x1.d91eca526595bp-18,
  };

  /** 2 atanh(u/2) - u = u^3 P(u^2). The relative error is below 2^-54. */
  static final double[] LOG_EXCESS = {
      0x1.5555555555555p-4,
      0x1.9999999999d59p-7,
      0x1.249249242ee19p-9,
      0x1.c71c725c5f488p-12,
      0x1.745cdb74eb86ap-14,
      0x1.3b21594171c61p-16,
      0x1.0f4a13a9f07a9p-18,
      0x1.1023caab1cbf5p-20,
  };

  /** 1 / pi. */
  static final double INVERSE_PI = 0x1.45f306dc9c883p-2;

  /** Three positive parts of pi. */
  static final double[] PI = {
      0x1.921fb54442d18p1,
      0x1.1a62633145c06p-53,
      0x1.c1cd129024e09p-106,
  };

  /** Up to here, those are enough to reduce an angle. */
  static final double LARGEST_ANGLE = 0x1p26;

  /** Below this, a cosine rounds to 1. */
  static final double TINY_ANGLE = 0x1.6a09e667f3bcdp-27;

  /** sin r = r + r^3 P(r^2) for |r| <= pi/2. The relative error is below 2^-54. */
  static final double[] SIN = {
      -0x1.5555555555555p-3,
      0x1.11111111110c9p-7,
      -0x1.a01a01a014eb7p-13,
      0x1.71de3a52aac68p-19,
      -0x1.ae6454d968e2ep-26,
      0x1.6123ce53b3d68p-33,
      -0x1.ae43dd5457641p-41,
      0x1.883b6d9fd34a7p-49,
  };

  /** The Q of tan r = (r + r^3 P(r^2)) / (1 + r^2 Q(r^2)) for |r| <= pi/4. */
  static final double[] TAN_DENOMINATOR = {
      -0x1.e1e1e1e1e1e1ep-2,
      0x1.c1c1c1c1c1c1cp-6,
      -0x1.a5c001a5c001ap-12,
      0x1.5e8ba44745d2dp-20,
  };

  /** Its P. The relative error is below 2^-61. */
  static final double[] TAN_NUMERATOR = {
      -0x1.1919191919191p-3,
      0x1.0101010100fbfp-8,
      -0x1.e20001e1f3f01p-16,
      0x1.f28db64f8099bp-26,
  };

  private DoubleFastConstants() {}
}
