package dev.lanewise.vecmath.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SoftwareFmaTest {
  private static final double[] EDGES = {0, Double.MIN_VALUE, 0x1p-1073, Math.nextDown(Double.MIN_NORMAL),
      Double.MIN_NORMAL, 0x1p-537, 0x1p-53, 0.5, Math.nextDown(1.0), 1, Math.nextUp(1.0), 1.5, 0x1p512, 0x1p970,
      Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN};

  @Test
  void agreesWithMathAtTheEdges() {
    for (double a : EDGES) {
      for (double b : EDGES) {
        for (double c : EDGES) {
          check(a, b, c);
          check(-a, b, c);
          check(a, b, -c);
          check(a, -b, -c);
        }
      }
    }
  }

  @Test
  void agreesWithMathOnTiesCancellationAndUnderflow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300_000; i++) {
      double a = withFewBits(random, random.nextInt(-1074, 1024));
      double b = withFewBits(random, random.nextBoolean() ? random.nextInt(-60, 60) : random.nextInt(-1074, 1024));
      check(a, b, withFewBits(random, Math.getExponent(a) + Math.getExponent(b) + random.nextInt(-140, 140)));
      check(a, b, -a * b);
      check(a, b, Math.nextUp(-a * b));
    }
  }

  @Test
  void theLastBitsOfTheProductDecideATie() {
    check(1 + 0x1p-30, 0x1p-53 * (1 - 0x1p-30), Math.nextUp(1.0));
  }

  @Test
  void agreesWithMathOnFloatsWhereRoundingTwiceWouldNot() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 300_000; i++) {
      float a = (float) withFewBits(random, random.nextInt(-150, 129));
      float b = (float) withFewBits(random, random.nextInt(-30, 30));
      float c = (float) withFewBits(random, Math.getExponent(a * b) + random.nextInt(-80, 30));
      assertEquals(Math.fma(a, b, c), SoftwareFma.fma(a, b, c));
      // Three times an odd significand is often halfway between two floats, and a tiny addend then decides.
      assertEquals(Math.fma(a, 3, c), SoftwareFma.fma(a, 3, c));
    }
  }

  /** Short significands make ties likely. */
  private static double withFewBits(SplittableRandom random, int exponent) {
    long fraction = random.nextLong() >>> 12 & -1L << (random.nextBoolean() ? 0 : random.nextInt(53));
    return Math.scalb(random.nextBoolean() ? 1 + (double) fraction * 0x1p-52 : -1 - (double) fraction * 0x1p-52,
        exponent);
  }

  private static void check(double a, double b, double c) {
    assertEquals(Math.fma(a, b, c), SoftwareFma.fma(a, b, c),
        () -> Double.toHexString(a) + " * " + Double.toHexString(b) + " + " + Double.toHexString(c));
  }
}
