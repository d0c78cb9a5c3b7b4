package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.DoubleLanes;
import java.util.Arrays;
import jdk.incubator.vector.VectorSpecies;

/**
 * The first vector of a column, which lets kernels do without masked loads and scalar tails. A column of m rows is a
 * head of {@link #rows} rows and then whole vectors, so the head's vector overlaps the next one. A kernel that writes
 * computes the head first and stores it last: the overlap is written twice with the same values. A kernel that sums
 * clears the overlap.
 */
final class DoubleHead {
  private DoubleHead() {}

  /** Returns how many of m rows are the head's own: from 1 to {@code LANES}. */
  static int rows(int m) {
    return ((m - 1) & (LANES - 1)) + 1;
  }

  /** Bits that clear the overlap. A factor of 0 would not do: it turns an infinity into NaN. */
  static final class Masks {
    static final VectorSpecies<Integer> INTS = DoubleLanes.SPECIES.withLanes(int.class);
    static final int INTS_PER_LANE = Double.SIZE / Integer.SIZE;

    /** One vector of ones and one of zeros. A load across their border gives the mask for a head. */
    static final int[] ONES_THEN_ZEROS = new int[2 * INTS.length()];

    static {
      Arrays.fill(ONES_THEN_ZEROS, 0, INTS.length(), -1);
    }

    private Masks() {}
  }
}
