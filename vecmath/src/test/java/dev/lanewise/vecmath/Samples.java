package dev.lanewise.vecmath;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded arguments, in runs of one kind: some fill whole vectors with ordinary ones, and some are rare. */
public final class Samples {
  private static final double[] SPECIAL = {0.0, -0.0, 1, -1, 0.5, -2.5, 3, 709.5, -740, 1e22, 1e300, -1e-300,
      Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};

  private static final int RUN = 37;

  private Samples() {}

  /** Returns n of them. */
  public static double[] of(int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, n).mapToDouble(i -> switch (i / RUN % 8) {
      case 0 -> random.nextDouble(-1, 1);
      case 1 -> random.nextDouble(1, 30);
      case 2 -> random.nextDouble(-300, 300);
      case 3 -> Math.scalb(random.nextDouble(), random.nextInt(-70, 70));
      case 4 -> random.nextInt(-8, 9) / 4.0;
      case 5 -> random.nextInt(12) == 0 ? SPECIAL[random.nextInt(SPECIAL.length)] : random.nextDouble();
      case 6 -> SPECIAL[random.nextInt(SPECIAL.length)];
      default -> Double.longBitsToDouble(random.nextLong());
    }).toArray();
  }
}
