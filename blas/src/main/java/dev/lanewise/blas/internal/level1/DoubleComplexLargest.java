package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.level1.DoubleLargest.NONE;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Context;

/** The search for the element of largest size, which is |re| + |im|. A NaN counts as less than any number. */
public final class DoubleComplexLargest {
  /** In cells. Only the block with the largest element is read twice. */
  private static final int BLOCK = DoubleLargest.BLOCK / 4;

  /** Fewer elements do not pay for two passes. */
  private static final int VECTORS_FROM = 32;

  private DoubleComplexLargest() {}

  /** Returns the first i with the largest size of x[i]. */
  public static int index(int threads, int n, double[] x, int firstX, int strideX) {
    if (n >= DoubleComplexLevel1Job.FROM && threads > 1) {
      try (Context context = Context.borrow(threads, n)) {
        return DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).indexOfLargest();
      }
    }
    return n >= VECTORS_FROM && DoubleComplexGate.LARGEST.cellsTaken(n, strideX, strideX) > 0 ? inVectors(n, x, firstX)
        : scan(n, x, firstX, strideX);
  }

  /** Returns the size of the element at a cell. */
  public static double size(double[] x, int cell) {
    return Math.abs(x[cell]) + Math.abs(x[cell + 1]);
  }

  /** Returns the later of two indices if its element is the larger, and else the earlier. */
  static int larger(int earlier, int later, double[] x, int firstX, int strideX) {
    double toBeat = size(x, firstX + earlier * strideX);
    return size(x, firstX + later * strideX) > (Double.isNaN(toBeat) ? NONE : toBeat) ? later : earlier;
  }

  private static int inVectors(int n, double[] x, int firstX) {
    int cells = 2 * n & -(2 * LANES);
    double largest = NONE;
    int start = 0;
    for (int left = cells; left > 0; left -= BLOCK) {
      double size = DoubleComplexReductionKernels.largest(Math.min(left, BLOCK), x, firstX + cells - left);
      if (size > largest) {
        largest = size;
        start = cells - left;
      }
    }
    start += DoubleComplexReductionKernels.find(cells - start, largest, x, firstX + start);
    int index = start / 2 + scan(LANES / 2, x, firstX + start, 2);
    int done = cells / 2;
    return done == n ? index : larger(index, done + scan(n - done, x, firstX + cells, 2), x, firstX, 2);
  }

  private static int scan(int n, double[] x, int firstX, int strideX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0, ix = firstX; i < n; i++, ix += strideX) {
      double size = size(x, ix);
      if (size > largest) {
        largest = size;
        index = i;
      }
    }
    return index;
  }
}
