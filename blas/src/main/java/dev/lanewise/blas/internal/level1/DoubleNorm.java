package dev.lanewise.blas.internal.level1;

import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/** The Euclidean norm: a sum of squares, taken again on scaled elements in the rare case that it leaves the range. */
public final class DoubleNorm {
  private DoubleNorm() {}

  /** Returns √(Σ x[i]²). */
  public static double of(int threads, int n, double[] x, int firstX, int strideX) {
    double squares = DoubleSums.squares(threads, n, x, firstX, strideX);
    return leavesRange(squares, n) ? scaled(threads, n, x, firstX, strideX) : Math.sqrt(squares);
  }

  /** A square that underflows loses at most u MIN_NORMAL, so above n MIN_NORMAL all n cost one rounding error. */
  static boolean leavesRange(double squares, int n) {
    return squares < (double) n * Double.MIN_NORMAL || squares > Double.MAX_VALUE;
  }

  /** No element is NaN here. */
  private static double scaled(int threads, int n, double[] x, int firstX, int strideX) {
    double largest = Math.abs(x[firstX + DoubleLargest.index(threads, n, x, firstX, strideX) * strideX]);
    if (largest == 0 || largest > Double.MAX_VALUE) {
      return largest;
    }
    // A power of 2 scales exactly, except for elements that are too small to count.
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    double squares = 0;
    try (Context context = Context.borrow(1, n)) {
      double[] block = DoubleWorkspace.take(context, Math.min(n, DoubleSums.BLOCK));
      for (int left = n; left > 0; left -= DoubleSums.BLOCK) {
        int count = Math.min(left, DoubleSums.BLOCK);
        DoubleUpdates.multiply(1, count, scale, x, firstX + (n - left) * strideX, strideX, block, DoubleWorkspace.START,
            1);
        squares += DoubleSums.squares(1, count, block, DoubleWorkspace.START, 1);
      }
    }
    return Math.sqrt(squares) / scale;
  }
}
