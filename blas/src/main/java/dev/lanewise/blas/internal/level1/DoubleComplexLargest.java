package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.level1.DoubleLargest.NONE;
import static dev.lanewise.core.DoubleMath.LANES;

/** The search for the element of largest size, which is |re| + |im|. A NaN counts as less than any number. */
public final class DoubleComplexLargest {
  /** In cells. Only the block with the largest element is read twice. */
  private static final int BLOCK = (4 << 10) / Double.BYTES;

  /** Fewer elements do not pay for two passes. */
  private static final int VECTORS_FROM = 32;

  private DoubleComplexLargest() {}

  /** Returns the first i with the largest size of x[i]. */
  public static int index(int threads, int n, double[] x, int atX, int incX) {
    if (n >= DoubleComplexJob.FROM && threads > 1) {
      return DoubleComplexJob.indexOfLargest(threads, n, x, atX, incX);
    }
    return n >= VECTORS_FROM && DoubleComplexGate.LARGEST.cellsTaken(n, incX, incX) > 0 ? inVectors(n, x, atX)
        : scan(n, x, atX, incX);
  }

  /** Returns the size of the element at a cell. */
  public static double size(double[] x, int at) {
    return Math.abs(x[at]) + Math.abs(x[at + 1]);
  }

  /** Returns the later of two indices if its element is the larger, and else the earlier. */
  static int larger(int earlier, int later, double[] x, int atX, int incX) {
    double toBeat = size(x, atX + earlier * incX);
    return size(x, atX + later * incX) > (Double.isNaN(toBeat) ? NONE : toBeat) ? later : earlier;
  }

  private static int inVectors(int n, double[] x, int atX) {
    int cells = 2 * n & -(2 * LANES);
    double largest = NONE;
    int start = 0;
    for (int left = cells; left > 0; left -= BLOCK) {
      double size = DoubleComplexReductionKernels.largest(Math.min(left, BLOCK), x, atX + cells - left);
      if (size > largest) {
        largest = size;
        start = cells - left;
      }
    }
    start += DoubleComplexReductionKernels.find(cells - start, largest, x, atX + start);
    int index = start / 2 + scan(LANES / 2, x, atX + start, 2);
    int done = cells / 2;
    return done == n ? index : larger(index, done + scan(n - done, x, atX + cells, 2), x, atX, 2);
  }

  private static int scan(int n, double[] x, int atX, int incX) {
    double largest = NONE;
    int index = 0;
    for (int i = 0, ix = atX; i < n; i++, ix += incX) {
      double size = size(x, ix);
      if (size > largest) {
        largest = size;
        index = i;
      }
    }
    return index;
  }
}
