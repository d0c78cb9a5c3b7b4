package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.core.Halves;
import org.junit.jupiter.api.Test;

/** Every half, and every tie between two. The array forms take the JDK's conversions where it has any. */
class HalfConversionsTest {
  private static final int INFINITY = 0x7c00;

  private final HalfMath half = HalfMath.getInstance();

  @Test
  void everyHalfBecomesItsValue() {
    short[] halves = new short[1 << 16];
    float[] expected = new float[halves.length];
    for (int i = 0; i < halves.length; i++) {
      int magnitude = i & 0x7fff;
      float value = magnitude < INFINITY ? value(magnitude) : magnitude == INFINITY ? 1 / 0f : Float.NaN;
      halves[i] = (short) i;
      expected[i] = i == magnitude ? value : -value;
      assertEquals(expected[i], half.toFloat(halves[i]));
    }
    float[] floats = new float[halves.length];
    half.toFloat(halves, floats);
    assertArrayEquals(expected, floats);
  }

  @Test
  void everyTieGoesToEvenAndItsNeighboursToTheirSides() {
    for (int below = 0; below < INFINITY; below++) {
      float tie = (value(below) + value(below + 1)) / 2;
      check(new float[]{value(below), Math.nextDown(tie), tie, Math.nextUp(tie)}, below, below, below + below % 2,
          below + 1);
      assertEquals(below, Halves.nearest(Math.nextDown((double) tie)));
      assertEquals(below + 1, Halves.nearest(Math.nextUp((double) tie)));
    }
  }

  @Test
  void floatsBeyondTheRangeOfHalves() {
    check(new float[]{Float.MIN_VALUE, 1e-20f, 1e5f, Float.MAX_VALUE, Float.POSITIVE_INFINITY}, 0, 0, INFINITY,
        INFINITY,
        INFINITY);
    // The payload of the second lies wholly in the bits that a half lacks.
    float[] nans = {Float.NaN, Float.intBitsToFloat(0x7f800001), Float.intBitsToFloat(-1)};
    short[] halves = new short[nans.length];
    half.fromFloat(nans, halves);
    for (int i = 0; i < nans.length; i++) {
      assertThat(half.toFloat(halves[i])).isNaN();
      assertThat(half.toFloat(half.fromFloat(nans[i]))).isNaN();
    }
  }

  @Test
  void partsWithStrides() {
    short[] halves = new short[6];
    half.fromFloat(2, new float[]{9, 1, 9, 2}, 1, 2, halves, 0, -3);
    half.fromFloat(2, new float[]{9, -2, 0.5f}, 1, -1, halves, 4, -1);
    assertThat(halves).containsExactly(0x4000, 0, 0, 0x3c00, 0xc000, 0x3800);
    float[] floats = new float[6];
    half.toFloat(2, halves, 0, -3, floats, 0, 2);
    half.toFloat(2, halves, 4, 1, floats, 3, 1);
    assertThat(floats).containsExactly(1, 0, 2, -2, 0.5f, 0);
  }

  @Test
  void aBadCallWritesNothing() {
    short[] halves = {1, 1, 1};
    float[] floats = {5, 5};
    assertThatThrownBy(() -> half.toFloat(halves, floats)).isInstanceOf(IllegalArgumentException.class)
        .hasMessage("toFloat: y has length 2, but it must have 3, as x has");
    assertThatThrownBy(() -> half.fromFloat(floats, null)).isInstanceOf(NullPointerException.class)
        .hasMessageStartingWith("fromFloat: y is null");
    assertThatThrownBy(() -> half.toFloat(3, halves, 0, 1, floats, 0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> half.fromFloat(2, floats, 0, 1, halves, 0, 0)).hasMessageContaining("incY = 0");
    assertThat(halves).containsOnly(1);
    assertThat(floats).containsOnly(5);
  }

  /** The definition, which gives 2^16 for the bits of infinity. */
  private static float value(int magnitude) {
    int exponent = magnitude / 1024;
    return exponent == 0 ? Math.scalb(magnitude, -24) : Math.scalb(1024 + magnitude % 1024, exponent - 25);
  }

  /** Checks both forms and both signs. */
  private void check(float[] floats, int... expected) {
    short[] halves = new short[floats.length];
    for (int sign = 0; sign <= 0x8000; sign += 0x8000) {
      half.fromFloat(floats, halves);
      for (int i = 0; i < floats.length; i++) {
        assertEquals((short) (sign | expected[i]), halves[i]);
        assertEquals(halves[i], half.fromFloat(floats[i]));
        floats[i] = -floats[i];
      }
    }
  }
}
