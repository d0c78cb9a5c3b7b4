package dev.lanewise.conformance.vecmath;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Pairs of floats that a sample would miss: their result is exact, exactly halfway between two floats, or all but
 * halfway. Functions of one argument have none, since all their arguments can be tried.
 */
final class Ties {
  /** An odd number from here to twice this is halfway between two floats. */
  private static final long FIRST_TIE = 1 << 24;

  /** The exponent of the least float. */
  private static final int LEAST = -149;

  private static final int DRAWN = 4000;

  private final List<double[]> pairs = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private Ties() {}

  static Ties of(MathFunction function) {
    Ties ties = new Ties();
    switch (function) {
      case POW -> ties.addPowers();
      case HYPOT -> ties.addTriangles();
      case ATAN2, ATAN2PI -> ties.addSlopes();
      default -> {
        // There are none.
      }
    }
    return ties;
  }

  double[] first() {
    return pairs.stream().mapToDouble(pair -> pair[0]).toArray();
  }

  double[] second() {
    return pairs.stream().mapToDouble(pair -> pair[1]).toArray();
  }

  /** x = (m 2^e)^root and y = n / root, for every odd m whose power m^n has 25 bits at most. */
  private void addPowers() {
    for (int root = 1; root <= 8; root *= 2) {
      for (int n = root == 1 ? 2 : 3; n <= 15; n += root == 1 ? 1 : 2) {
        for (long m = 3; power(m, n) < 2 * FIRST_TIE && power(m, root) < FIRST_TIE; m += 2) {
          // Results of ordinary size, near overflow, and subnormal with the last bit or two beyond a float's.
          for (int e : new int[]{0, (127 - 25) / n, Math.floorDiv(LEAST - 1, n)}) {
            double x = Math.scalb(power(m, root), e * root);
            add(root == 1 && random.nextBoolean() ? -x : x, (double) n / root);
          }
        }
      }
    }
    // Powers of two, down to the tie between 0 and the least float.
    for (int e = LEAST; e <= 127; e++) {
      for (int result : new int[]{LEAST - 2, LEAST - 1, LEAST, -126, -3, 24, 127, 128}) {
        add(Math.scalb(1.0, e), e == 0 ? result : (double) result / e);
      }
    }
    // (1 + d)^y = 1 + y d + ..., where y d alone would be a tie.
    for (int k = -40; k <= 40; k++) {
      for (double y : new double[]{0.25, 0.5, 1.5, -0.5, -1, 3}) {
        add(1 + k * 0x1p-23, y);
      }
    }
  }

  private void addTriangles() {
    for (int i = 0; i < DRAWN; i++) {
      // Euclid's triples, about half of them with a hypotenuse of 25 bits.
      long u = random.nextLong(3000, 4600);
      long v = random.nextLong(u / 2, u);
      int e = i % 4 == 0 ? random.nextInt(LEAST, 104) : 0;
      add(Math.scalb((double) (u * u - v * v), e), Math.scalb((double) (2 * u * v), e));
      // With y^2 = x + 1/4 - d, the root is x + 1/2 - d / 2x. The float y comes first, so that d can be tiny.
      double y = random.nextInt(2897, 4096) + 0.5 + random.nextInt(-1, 2) * 0x1p-12;
      add(Math.rint(y * y - 0.25), y);
      long side = random.nextLong(2897, 4096);
      add((double) (side * side), (double) side);
    }
  }

  private void addSlopes() {
    for (int i = 0; i < DRAWN; i++) {
      // y / x is halfway between two subnormal floats, and the angle is less by a part in 2^250.
      int e = random.nextInt(1, 100);
      double odd = 2 * random.nextInt(1 << random.nextInt(20)) + 1;
      double x = 2 * random.nextInt(8) + 1;
      add(Math.scalb(odd * x, LEAST - 1 + e), Math.scalb(x, e));
      // y / x = (tie + 1/x) / 2^25 or (tie - 1/x) / 2^25, which is as near as a quotient gets to a tie.
      long divisor = random.nextLong(FIRST_TIE / 2, FIRST_TIE) | 1;
      long y = BigInteger.valueOf(2 * FIRST_TIE).modInverse(BigInteger.valueOf(divisor)).longValue();
      add(Math.scalb((double) (random.nextBoolean() ? y : divisor - y), -random.nextInt(20, 60)), (double) divisor);
    }
    // The axes and the diagonals, which are exact in half turns.
    for (int y = -1; y <= 1; y++) {
      for (int x = -1; x <= 1; x++) {
        add(y * 7.0, x * 7.0);
      }
    }
  }

  private static double power(long m, int n) {
    return BigInteger.valueOf(m).pow(n).doubleValue();
  }

  /** Keeps the pair if both are floats. */
  private void add(double first, double second) {
    if ((float) first == first && (float) second == second) {
      pairs.add(new double[]{first, second});
    }
  }
}
