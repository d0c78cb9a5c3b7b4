package dev.lanewise.conformance.vecmath;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** A way to draw numbers. */
@FunctionalInterface
public interface Spread {
  /** Every bit pattern alike. */
  Spread ANY = random -> Double.longBitsToDouble(random.nextLong());

  /** Draws the next one. */
  double next(SplittableRandom random);

  /** Every value alike. Unlike a scaled random fraction, the numbers have all their low bits in play. */
  static Spread uniform(double low, double high) {
    return random -> Math.max(low, Math.min(high,
        Double.longBitsToDouble(Double.doubleToLongBits(random.nextDouble(low, high)) ^ random.nextInt(1 << 20))));
  }

  /** Every bit pattern between two numbers alike, from 0 up: each binade gets the same share. */
  static Spread binades(double low, double high) {
    return random -> Double
        .longBitsToDouble(random.nextLong(Double.doubleToLongBits(low), Double.doubleToLongBits(high)));
  }

  /** The integers from low to high. */
  static Spread integers(long low, long high) {
    return random -> (double) random.nextLong(low, high + 1);
  }

  /** These numbers. */
  static Spread of(double... numbers) {
    return random -> numbers[random.nextInt(numbers.length)];
  }

  /** Returns these numbers with either sign. */
  default Spread signed() {
    return random -> random.nextBoolean() ? next(random) : -next(random);
  }

  /** Returns the neighbours of these numbers in a format, at every distance from none to a part in a hundred. */
  default Spread nearby(Format<?> format) {
    return random -> {
      double center = next(random);
      return center + format.ulp(center) * (double) (random.nextLong() >> random.nextInt(71 - format.precision(), 64));
    };
  }

  /** Returns the images of these numbers. */
  default Spread map(DoubleUnaryOperator function) {
    return random -> function.applyAsDouble(next(random));
  }
}
