package dev.lanewise.vecmath.functions;

/** For logarithms. Printed by {@code src/main/sollya/LogConstants.sollya}: edit that. */
final class LogConstants {
  /** ln 2, with a head of 42 bits that any exponent multiplies exactly. */
  static final DoubleWord SHORT_LN2 = new DoubleWord(0x1.62e42fefa38p-1, 0x1.ef35793c7673p-45);

  /** 1 / ln 2. */
  static final DoubleWord LOG2_E = new DoubleWord(0x1.71547652b82fep0, 0x1.777d0ffda0d24p-56);

  /** 1 / ln 10. */
  static final DoubleWord LOG10_E = new DoubleWord(0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57);

  /** The square root of 1/2. */
  static final double SQRT_HALF = 0x1.6a09e667f3bcdp-1;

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

  /** The c of 2 atanh(u/2) = u + c u^3 + u^5 P(u^2). */
  static final DoubleWord PRECISE_LOG_CUBIC = new DoubleWord(0x1.5555555555555p-4, 0x1.59b700cf9ea8dp-58);

  /** Its P. The relative error is below 2^-73. */
  static final double[] PRECISE_LOG = {
      0x1.999999999998ep-7,
      0x1.24924924939bdp-9,
      0x1.c71c71c4be839p-12,
      0x1.745d18784292p-14,
      0x1.3b1353c12dcb8p-16,
      0x1.1122968b830c2p-18,
      0x1.ddf1e28b8e2fbp-21,
      0x1.ecf0253d5d52ep-23,
  };

  private LogConstants() {}
}
