package dev.lanewise.vecmath.functions;

/** For exponentials. Printed by {@code src/main/sollya/ExpConstants.sollya}: edit that. */
final class ExpConstants {
  /** ln 2. */
  static final DoubleWord LN2 = new DoubleWord(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);

  /** The decimal logarithm of 2. */
  static final DoubleWord LOG10_2 = new DoubleWord(0x1.34413509f79ffp-2, -0x1.9dc1da994fd21p-59);

  /** 1 / ln 2. */
  static final double INVERSE_LN2 = 0x1.71547652b82fep0;

  /** The binary logarithm of 10. */
  static final double LOG2_10 = 0x1.a934f0979a371p1;

  /** ln 10. */
  static final double LN10 = 0x1.26bb1bbb55516p1;

  /** 2^(j/4), rounded. */
  static final double[] POWER_HEADS = {
      0x1p0,
      0x1.306fe0a31b715p0,
      0x1.6a09e667f3bcdp0,
      0x1.ae89f995ad3adp0,
  };

  /** What that rounding lost: 2^(j/4) = head e^tail. */
  static final double[] POWER_TAILS = {
      0,
      0x1.34d754db0abb6p-55,
      -0x1.3b3efbf5e2229p-54,
      0x1.c1a7792cb3387p-55,
  };

  /** e^r = 1 + r + r^2 P(r) for |r| <= ln2/8. The relative error is below 2^-65. */
  static final double[] EXP = {
      0x1.fffffffffffffp-2,
      0x1.5555555555559p-3,
      0x1.5555555557fcdp-5,
      0x1.111111110810ap-7,
      0x1.6c16c0e35925ap-10,
      0x1.a01a0335d9fb4p-13,
      0x1.a02f79ae05665p-16,
      0x1.71ce79e2a2f7bp-19,
  };

  /** e^r - 1 = r + r^2/2 + r^3 P(r) for |r| <= ln2/8. The relative error is below 2^-68. */
  static final double[] EXPM1 = {
      0x1.5555555555555p-3,
      0x1.5555555555555p-5,
      0x1.11111111126f2p-7,
      0x1.6c16c16c18c2dp-10,
      0x1.a01a0127ef9b4p-13,
      0x1.a01a011a6f422p-16,
      0x1.71ef2470aecb9p-19,
      0x1.27f380669da05p-22,
  };

  private ExpConstants() {}
}
