package dev.lanewise.blas.internal.level1;

import dev.lanewise.blas.internal.DoubleScratch;

/** The Euclidean norm: a sum of squares, taken again on scaled elements in the rare case that it leaves the range. */
public final class DoubleNorm {
  private DoubleNorm() {}

  /** Returns √(Σ x[i]²). */
  public static double of(int threads, int n, double[] x, int atX, int incX) {
    double squares = DoubleSums.squares(threads, n, x, atX, incX);
    return leavesRange(squares, n) ? scaled(threads, n, x, atX, incX) : Math.sqrt(squares);
  }

  /** A square that underflows loses at most u MIN_NORMAL, so above n MIN_NORMAL all n cost one rounding error. */
  static boolean leavesRange(double squares, int n) {
    return squares < (double) n * Double.MIN_NORMAL || squares > Double.MAX_VALUE;
  }

  /** No element is NaN here. */
  private static double scaled(int threads, int n, double[] x, int atX, int incX) {
    double largest = Math.abs(x[atX + DoubleLargest.index(threads, n, x, atX, incX) * incX]);
    if (largest == 0 || largest > Double.MAX_VALUE) {
      return largest;
    }
    // A power of 2 scales exactly, except for elements that are too small to count.
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    double squares = 0;
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] block = scratch.array(Math.min(n, DoubleSums.BLOCK));
      int at = DoubleScratch.ALIGNED;
      for (int left = n; left > 0; left -= DoubleSums.BLOCK) {
        int count = Math.min(left, DoubleSums.BLOCK);
        DoubleUpdates.multiply(1, count, scale, x, atX + (n - left) * incX, incX, block, at, 1);
        squares += DoubleSums.squares(1, count, block, at, 1);
      }
    }
    return Math.sqrt(squares) / scale;
  }
}
