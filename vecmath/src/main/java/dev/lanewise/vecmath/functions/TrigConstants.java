package dev.lanewise.vecmath.functions;

/** For angles. Printed by {@code src/main/sollya/TrigConstants.sollya}: edit that. */
final class TrigConstants {
  /** pi/2. */
  static final DoubleWord HALF_PI = new DoubleWord(0x1.921fb54442d18p0, 0x1.1a62633145c07p-54);

  /** 1/pi. */
  static final DoubleWord INVERSE_PI = new DoubleWord(0x1.45f306dc9c883p-2, -0x1.6b01ec5417056p-56);

  /** sin r = r + r^3 P(r^2) for |r| <= pi/4. The relative error is below 2^-62. */
  static final double[] SIN = {
      -0x1.5555555555555p-3,
      0x1.111111111108cp-7,
      -0x1.a01a01a0071a6p-13,
      0x1.71de3a407ce4fp-19,
      -0x1.ae643dd0be626p-26,
      0x1.611504976a1fap-33,
      -0x1.a58d6615d3715p-41,
  };

  /** cos r = 1 - r^2/2 + r^4 P(r^2) for |r| <= pi/4. The relative error is below 2^-63. */
  static final double[] COS = {
      0x1.555555555554ap-5,
      -0x1.6c16c16c14e2bp-10,
      0x1.a01a019c635bcp-16,
      -0x1.27e4f7d3f09a2p-22,
      0x1.1ee9c8a5865a9p-29,
      -0x1.8f9cf8723e561p-37,
  };

  /** asin s = s + s^3 P(s^2) for |s| <= 1/2. The relative error is below 2^-59. */
  static final double[] ASIN = {
      0x1.5555555555577p-3,
      0x1.333333332e133p-4,
      0x1.6db6db721247bp-5,
      0x1.f1c71a95002fbp-6,
      0x1.6e8bdedebf9dfp-6,
      0x1.1c49f077d5bc7p-6,
      0x1.ca1f8af1f0a39p-7,
      0x1.75859dad05d9ap-7,
      0x1.613c1e6ed7236p-7,
      0x1.e5fbe88dfeb2cp-9,
      0x1.639a894e21126p-6,
      -0x1.57fad0dea93ccp-6,
      0x1.0b45e9f72d94bp-5,
  };

  /** atan t = t + t^3 P(t^2) for |t| <= 21/128. The relative error is below 2^-60. */
  static final double[] ATAN = {
      -0x1.555555555553bp-2,
      0x1.999999998d63fp-3,
      -0x1.249249153d018p-3,
      0x1.c71c5f7f5ae73p-4,
      -0x1.7457407180a5cp-4,
      0x1.3a0c480aaf5d6p-4,
      -0x1.f19018fa5f0bp-5,
  };

  /** atan(j/4), rounded. */
  static final double[] ATAN_HEADS = {
      0,
      0x1.f5b75f92c80ddp-3,
      0x1.dac670561bb4fp-2,
      0x1.4978fa3269ee1p-1,
  };

  /** What that rounding lost. */
  static final double[] ATAN_TAILS = {
      0,
      0x1.8ab6e3cf7afbdp-57,
      0x1.a2b7f222f65e2p-56,
      0x1.2419a87f2a458p-56,
  };

  /** The bits of 2/pi, from 64 places before the point. */
  static final long[] TWO_OVER_PI_BITS = {
      0x0000000000000000L,
      0xa2f9836e4e441529L,
      0xfc2757d1f534ddc0L,
      0xdb6295993c439041L,
      0xfe5163abdebbc561L,
      0xb7246e3a424dd2e0L,
      0x06492eea09d1921cL,
      0xfe1deb1cb129a73eL,
      0xe88235f52ebb4484L,
      0xe99c7026b45f7e41L,
      0x3991d639835339f4L,
      0x9c845f8bbdf9283bL,
      0x1ff897ffde05980fL,
      0xef2f118b5a0a6d1fL,
      0x6d367ecf27cb09b7L,
      0x4f463f669e5fea2dL,
      0x7527bac7ebe5f17bL,
      0x3d0739f78a5292eaL,
      0x6bfb5fb11f8d5d08L,
      0x56033046fc7b6babL,
  };

  private TrigConstants() {}
}
