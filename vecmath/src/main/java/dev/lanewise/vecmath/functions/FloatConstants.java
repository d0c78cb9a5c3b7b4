package dev.lanewise.vecmath.functions;

/** For correctly rounded floats. Printed by {@code src/main/sollya/FloatConstants.sollya}: edit that. */
final class FloatConstants {
  /** 2^r - 1 = r P(r) for |r| <= 1/2. The relative error is below 2^-37. */
  static final double[] EXP2M1 = {
      0x1.62e42fef9cdf7p-1,
      0x1.ebfbdff85f49p-3,
      0x1.c6b08da69c964p-5,
      0x1.3b2ab6a0e1177p-7,
      0x1.5d87762dfc007p-10,
      0x1.43099b4e81de8p-13,
      0x1.00c080f7748cep-16,
      0x1.62c0108adcd9ap-20,
  };

  /** 2 atanh s = s P(s^2) for |s| <= 0.1716. The relative error is below 2^-37. */
  static final double[] LOG = {
      0x1.0000000004a2dp1,
      0x1.555554dab8d34p-1,
      0x1.999a9cb63db25p-2,
      0x1.2432b6cc7a8f1p-2,
      0x1.e3b111c295df5p-3,
  };

  /** 2 atanh(s) / ln 2 = s P(s^2), as a power needs it. The relative error is below 2^-45. */
  static final double[] LOG2 = {
      0x1.71547652b8251p1,
      0x1.ec709dc53c92p-1,
      0x1.2776c29304181p-1,
      0x1.a61a2efd529f2p-2,
      0x1.47954d3c5c409p-2,
      0x1.21b173a547641p-2,
  };

  /** sin r = r P(r^2) for |r| <= pi/2. The relative error is below 2^-43. */
  static final double[] WIDE_SIN = {
      0x1p0,
      -0x1.555555554713fp-3,
      0x1.1111110a558c7p-7,
      -0x1.a019fd594d539p-13,
      0x1.71dcf84b17fe7p-19,
      -0x1.ae03f81b48318p-26,
      0x1.52dbe9961ab45p-33,
  };

  /** sin r = r P(r^2) for |r| <= pi/4. The relative error is below 2^-37. */
  static final double[] SIN = {
      0x1p0,
      -0x1.5555554c71ba7p-3,
      0x1.1111086a50bc6p-7,
      -0x1.a00f7f1b484cap-13,
      0x1.6cd1ef74a995p-19,
  };

  /** cos r = 1 + r^2 P(r^2) for |r| <= pi/4. The relative error is below 2^-43. */
  static final double[] COS = {
      -0x1.ffffffffe98aap-2,
      0x1.55555545c4e94p-5,
      -0x1.6c16b3489f108p-10,
      0x1.a00eb99ff853fp-16,
      -0x1.23c97ba268aafp-22,
  };

  /** asin s = s + s^3 P(s^2) for |s| <= 1/2. The relative error is below 2^-39. */
  static final double[] ASIN = {
      0x1.55555547de741p-3,
      0x1.3333408753c87p-4,
      0x1.6db25ce71bacfp-5,
      0x1.f2819ea690b7bp-6,
      0x1.6643de02aec45p-6,
      0x1.522e99e9b49cfp-6,
      0x1.05465861ee16cp-9,
      0x1.0d7ce4957c415p-5,
  };

  /** atan t = t + t^3 P(t^2) for |t| <= 1. The relative error is below 2^-39. */
  static final double[] ATAN = {
      -0x1.5555554e4cad9p-2,
      0x1.99999515d1a4ap-3,
      -0x1.2491c6b460a1fp-3,
      0x1.c70d7ea0d51cap-4,
      -0x1.73da43338a408p-4,
      0x1.382830032e543p-4,
      -0x1.0588843172464p-4,
      0x1.a057b65d2c11p-5,
      -0x1.24ee965720978p-5,
      0x1.4ded3a52d2bd3p-6,
      -0x1.16956d2f4621bp-7,
      0x1.271e257c647fdp-9,
      -0x1.25a6c46a662c5p-12,
  };

  private FloatConstants() {}
}
