package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.DoubleLanes;
import java.util.Arrays;
import jdk.incubator.vector.VectorSpecies;

/**
 * The first vector of a column, which lets kernels do without masked loads and scalar tails. It takes the rows that
 * keep the rest from being whole vectors, and so overlaps the second vector. A kernel that writes works the head out
 * first and stores it last, which writes the overlap twice with the same values. One that sums clears the overlap.
 */
final class DoubleHead {
  /** The longest column in a rehearsal. */
  static final int REHEARSED_ROWS = 100 * LANES;

  private DoubleHead() {}

  /** Returns how many of m rows are the head's own: from 1 to {@code LANES}. */
  static int rows(int m) {
    return ((m - 1) & (LANES - 1)) + 1;
  }

  /** Bits that clear the overlap. A factor of 0 would not do: it turns an infinity into NaN. */
  static final class Masks {
    static final VectorSpecies<Integer> INTS = DoubleLanes.SPECIES.withLanes(int.class);
    static final int INTS_PER_LANE = Double.SIZE / Integer.SIZE;

    /** A vector of each. */
    static final int[] ONES_THEN_ZEROS = new int[2 * INTS.length()];

    static {
      Arrays.fill(ONES_THEN_ZEROS, 0, INTS.length(), -1);
    }

    private Masks() {}
  }
}
