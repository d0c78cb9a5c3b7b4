package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleMath.LANES;

/**
 * Sums over vectors, in an order that n and the strides fix: the parts of a {@link SplitJob}, the blocks of a part, the
 * lanes of a block, and then the elements that fill no vector.
 */
public final class DoubleSums {
  /** A block stays in cache while scalar code goes over it lane by lane. It also keeps the rounding errors small. */
  static final int BLOCK = (32 << 10) / Double.BYTES;

  /** Fewer elements do not pay for adding up the lanes. */
  private static final int VECTORS_FROM = 2 * LANES;

  private DoubleSums() {}

  /** Returns Σ x[i] y[i]. */
  public static double dot(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    return n <= BLOCK ? dotOfBlock(n, x, atX, incX, y, atY, incY)
        : ofLong(Operation.DOT, threads, n, x, atX, incX, y, atY, incY);
  }

  /** Returns Σ |x[i]|. */
  public static double asum(int threads, int n, double[] x, int atX, int incX) {
    return n <= BLOCK ? asumOfBlock(n, x, atX, incX) : ofLong(Operation.ASUM, threads, n, x, atX, incX, x, atX, incX);
  }

  private static double ofLong(Operation operation, int threads, int n, double[] x, int atX, int incX, double[] y,
      int atY, int incY) {
    return n < DoubleJob.FROM ? inBlocks(operation, n, x, atX, incX, y, atY, incY)
        : DoubleJob.sum(operation, threads, n, x, atX, incX, y, atY, incY);
  }

  static double inBlocks(Operation operation, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    double sum = 0;
    for (int from = 0; from < n; from += BLOCK) {
      int count = Math.min(BLOCK, n - from);
      int ix = atX + from * incX;
      sum += operation == Operation.DOT ? dotOfBlock(count, x, ix, incX, y, atY + from * incY, incY)
          : asumOfBlock(count, x, ix, incX);
    }
    return sum;
  }

  private static double dotOfBlock(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (n < VECTORS_FROM || incX != 1 || incY != 1) {
      return DoubleSumLoops.dot(n, x, atX, incX, y, atY, incY);
    }
    int whole = n & -LANES;
    double sum = DoubleGate.DOT.admits(n) ? DoubleSumKernels.dot(whole, x, atX, y, atY)
        : DoubleSumLoops.dotByLanes(whole, x, atX, y, atY);
    return whole == n ? sum : sum + DoubleSumLoops.dot(n - whole, x, atX + whole, 1, y, atY + whole, 1);
  }

  private static double asumOfBlock(int n, double[] x, int atX, int incX) {
    if (n < VECTORS_FROM || incX != 1) {
      return DoubleSumLoops.asum(n, x, atX, incX);
    }
    int whole = n & -LANES;
    double sum =
        DoubleGate.ASUM.admits(n) ? DoubleSumKernels.asum(whole, x, atX) : DoubleSumLoops.asumByLanes(whole, x, atX);
    return whole == n ? sum : sum + DoubleSumLoops.asum(n - whole, x, atX + whole, 1);
  }
}
