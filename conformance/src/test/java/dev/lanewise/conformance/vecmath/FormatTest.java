package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What the judge knows of the types, and of rounding to them. */
class FormatTest {
  @Test
  void roundsAsACastDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100_000; i++) {
      // Few bits, so that ties are common.
      double x = Math.scalb((double) random.nextInt(-(1 << 26), 1 << 26), random.nextInt(-180, 110));
      assertEquals((float) x, Format.FLOAT.round(x));
    }
  }

  @Test
  void halvesHaveTheirIeeeBits() {
    double[] numbers = {0, -0.0, 0x1p-24, 0x1.ff8p-15, 0x1p-14, 1, -2.5, 65504, Double.NEGATIVE_INFINITY, Double.NaN};
    short[] bits = {0, (short) 0x8000, 1, 0x3ff, 0x400, 0x3c00, (short) 0xc100, 0x7bff, (short) 0xfc00, 0x7e00};
    assertThat(Format.HALF.narrow(numbers)).containsExactly(bits);
    assertThat(Format.HALF.widen(bits)).containsExactly(numbers);
    assertThat(Format.HALF.narrow(new double[]{0x1p-25, 0x3p-25, 2049, 2051, 65519.9, 65520}))
        .containsExactly(0, 2, 0x6800, 0x6802, 0x7bff, 0x7c00);
  }

  @Test
  void aTieGoesToEvenAndAnythingBesideItToTheNearest() {
    Exact tie = new Exact(0.75, 0, -148); // 1.5 times the least float
    assertThat(tie.isRoundedTo(0x2p-149, Format.FLOAT)).isTrue();
    assertThat(tie.isRoundedTo(0x1p-149, Format.FLOAT)).isFalse();
    Exact justBelow = new Exact(Math.nextDown(0.75), 0x1.fffp-54, -148);
    assertThat(justBelow.isRoundedTo(0x2p-149, Format.FLOAT)).isFalse();
    assertThat(justBelow.isRoundedTo(0x1p-149, Format.FLOAT)).isTrue();
    Exact atOverflow = new Exact(1 - 0x1p-25, 0, 128);
    assertThat(atOverflow.isRoundedTo(Double.POSITIVE_INFINITY, Format.FLOAT)).isTrue();
    assertThat(atOverflow.isRoundedTo(Float.MAX_VALUE, Format.FLOAT)).isFalse();
  }
}
