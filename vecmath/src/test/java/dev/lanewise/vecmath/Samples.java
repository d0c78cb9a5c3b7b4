package dev.lanewise.vecmath;

import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded arguments, in runs of one kind: some fill whole vectors with ordinary ones, and some are rare. */
final class Samples {
  private static final double[] SPECIAL = {0.0, -0.0, 1, -1, 0.5, -2.5, 3, 709.5, -740, 1e22, 1e300, -1e-300,
      Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};

  private static final double[] SPECIAL_FLOATS = {0.0, -0.0, 1, -1, 0.5, -2.5, 3, 88.5, -100, 1e22, 1e38, -1e-37,
      Float.MIN_VALUE, Float.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};

  private static final int RUN = 37;

  private Samples() {}

  static double[] of(int n, long seed) {
    return of(n, seed, SPECIAL, 300, Double::longBitsToDouble);
  }

  /** They lie within the range of floats, but are not rounded yet. */
  static double[] forFloats(int n, long seed) {
    return of(n, seed, SPECIAL_FLOATS, 80, bits -> Float.intBitsToFloat((int) bits));
  }

  private static double[] of(int n, long seed, double[] special, double large, LongToDoubleFunction fromBits) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, n).mapToDouble(i -> switch (i / RUN % 8) {
      case 0 -> random.nextDouble(-1, 1);
      case 1 -> random.nextDouble(1, 30);
      case 2 -> random.nextDouble(-large, large);
      case 3 -> Math.scalb(random.nextDouble(), random.nextInt(-70, 70));
      case 4 -> random.nextInt(-8, 9) / 4.0;
      case 5 -> random.nextInt(12) == 0 ? special[random.nextInt(special.length)] : random.nextDouble();
      case 6 -> special[random.nextInt(special.length)];
      default -> fromBits.applyAsDouble(random.nextLong());
    }).toArray();
  }
}
