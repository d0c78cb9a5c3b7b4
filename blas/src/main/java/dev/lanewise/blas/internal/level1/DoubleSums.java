package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

/**
 * Sums over vectors, in an order that n and the strides fix: the parts of a {@link SplitJob}, the blocks of a part, the
 * lanes of a block, and then the elements that fill no vector.
 */
public final class DoubleSums {
  /** A block stays in cache while scalar code goes over it lane by lane. It also keeps the rounding errors small. */
  static final int BLOCK = (32 << 10) / Double.BYTES;

  private DoubleSums() {}

  /** Returns Σ x[i] y[i]. */
  public static double dot(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (!DoubleShortSums.fit(n, incY)) {
      return ofLong(Operation.DOT, threads, n, x, atX, incX, y, atY, incY);
    }
    return DoubleGate.DOT.takes(n, incX, incY) ? DoubleSumKernels.shortDot(n, x, atX, y, atY)
        : DoubleShortSums.dot(n, x, atX, incX, y, atY, incY);
  }

  /** Returns Σ x[i]². */
  static double squares(int threads, int n, double[] x, int atX, int incX) {
    if (!DoubleShortSums.fit(n, incX)) {
      return ofLong(Operation.SQUARES, threads, n, x, atX, incX, x, atX, incX);
    }
    return DoubleGate.DOT.takes(n, incX, incX) ? DoubleSumKernels.shortDot(n, x, atX, x, atX)
        : DoubleShortSums.dot(n, x, atX, incX, x, atX, incX);
  }

  /** Returns Σ |x[i]|. */
  public static double asum(int threads, int n, double[] x, int atX, int incX) {
    if (!DoubleShortSums.fit(n, incX)) {
      return ofLong(Operation.ASUM, threads, n, x, atX, incX, x, atX, incX);
    }
    return DoubleGate.ASUM.takes(n, incX, incX) ? DoubleSumKernels.shortAsum(n, x, atX)
        : DoubleShortSums.asum(n, x, atX, incX);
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
      sum += switch (operation) {
        case DOT -> dotOfBlock(count, x, ix, incX, y, atY + from * incY, incY);
        case SQUARES -> squaresOfBlock(count, x, ix, incX);
        case ASUM -> asumOfBlock(count, x, ix, incX);
        default -> throw new AssertionError(operation);
      };
    }
    return sum;
  }

  private static double dotOfBlock(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    int whole = inLanes(n, incX, incY);
    double sum = whole == 0 ? 0 : dotOfLanes(whole, x, atX, y, atY);
    return whole == n ? sum : DoubleSumLoops.dot(sum, n - whole, x, atX + whole, incX, y, atY + whole, incY);
  }

  private static double squaresOfBlock(int n, double[] x, int atX, int incX) {
    int whole = inLanes(n, incX, incX);
    double sum = whole == 0 ? 0 : dotOfLanes(whole, x, atX, x, atX);
    return whole == n ? sum : DoubleSumLoops.squares(sum, n - whole, x, atX + whole, incX);
  }

  private static double asumOfBlock(int n, double[] x, int atX, int incX) {
    int whole = inLanes(n, incX, incX);
    double sum = whole == 0 ? 0 : asumOfLanes(whole, x, atX);
    return whole == n ? sum : DoubleSumLoops.asum(sum, n - whole, x, atX + whole, incX);
  }

  /** Returns how many of the elements are added lane by lane. */
  static int inLanes(int n, int incX, int incY) {
    return incX == 1 && incY == 1 ? n & -LANES : 0;
  }

  private static double dotOfLanes(int n, double[] x, int atX, double[] y, int atY) {
    return DoubleGate.DOT.admits(n) ? DoubleSumKernels.dot(n, x, atX, y, atY)
        : DoubleSumLoops.dotByLanes(0, 1, n, x, atX, y, atY);
  }

  private static double asumOfLanes(int n, double[] x, int atX) {
    return DoubleGate.ASUM.admits(n) ? DoubleSumKernels.asum(n, x, atX) : DoubleSumLoops.asumByLanes(0, 1, n, x, atX);
  }
}
