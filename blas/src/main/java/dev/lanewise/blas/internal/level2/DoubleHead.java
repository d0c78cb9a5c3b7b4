package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;

import java.util.Arrays;

/**
 * The first vector of a column, which lets kernels do without masked loads and scalar tails. A column of m rows is a
 * head of {@link #rows} rows and then whole vectors, so the head's vector overlaps the next one. A kernel that writes
 * computes the head first and stores it last: the overlap is written twice with the same values. A kernel that sums
 * clears the overlap.
 */
final class DoubleHead {
  /** For each lane, the number of the complex element that it holds a part of. */
  static final double[] ELEMENT_OF_LANE = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7};

  /** A vector of zeros and one of ones. Loaded from {@code LANES - rows(m)} on, it is 1 where the head overlaps. */
  static final double[] OVERLAP = new double[2 * LANES];

  static {
    Arrays.fill(OVERLAP, LANES, 2 * LANES, 1);
  }

  private DoubleHead() {}

  /** Returns how many of m rows are the head's own: from 1 to {@code LANES}. */
  static int rows(int m) {
    return ((m - 1) & (LANES - 1)) + 1;
  }

}
