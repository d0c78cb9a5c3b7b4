package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/**
 * Sums over vectors, in an order that n and the strides fix: the parts of a {@link SplitJob}, the blocks of a part, the
 * lanes of a block, and then the elements that fill no vector.
 */
public final class DoubleSums {
  /** A block stays in cache while the fallback goes over it lane by lane. It also keeps the rounding errors small. */
  static final int BLOCK = Tuning.LEVEL1_SUM_BLOCK_BYTES.value() / Double.BYTES;

  private DoubleSums() {}

  /** Returns Σ x[i] y[i]. */
  public static double dot(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (!DoubleShortSums.fit(n, strideY)) {
      return longDot(threads, n, x, firstX, strideX, y, firstY, strideY);
    }
    return DoubleGate.DOT.takes(n, strideX, strideY) ? DoubleSumKernels.shortDot(n, x, firstX, y, firstY)
        : DoubleShortSums.dot(n, x, firstX, strideX, y, firstY, strideY);
  }

  /** Returns Σ x[i]². */
  static double squares(int threads, int n, double[] x, int firstX, int strideX) {
    if (!DoubleShortSums.fit(n, strideX)) {
      return longSum(Operation.SQUARES, threads, n, x, firstX, strideX);
    }
    return DoubleGate.DOT.takes(n, strideX, strideX) ? DoubleSumKernels.shortDot(n, x, firstX, x, firstX)
        : DoubleShortSums.dot(n, x, firstX, strideX, x, firstX, strideX);
  }

  /** Returns Σ |x[i]|. */
  public static double asum(int threads, int n, double[] x, int firstX, int strideX) {
    if (!DoubleShortSums.fit(n, strideX)) {
      return longSum(Operation.ASUM, threads, n, x, firstX, strideX);
    }
    return DoubleGate.ASUM.takes(n, strideX, strideX) ? DoubleSumKernels.shortAsum(n, x, firstX)
        : DoubleShortSums.asum(n, x, firstX, strideX);
  }

  private static double longDot(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (n <= BLOCK) {
      return 0 + dotOfBlock(n, x, firstX, strideX, y, firstY, strideY); // As in a sum of blocks, -0 becomes 0.
    }
    if (n < DoubleLevel1Job.FROM) {
      return inBlocks(Operation.DOT, n, x, firstX, strideX, y, firstY, strideY);
    }
    try (Context context = Context.borrow(threads, n)) {
      return DoubleLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).sum(Operation.DOT);
    }
  }

  /** The same for a sum over one vector. */
  private static double longSum(Operation operation, int threads, int n, double[] x, int firstX, int strideX) {
    if (n < DoubleLevel1Job.FROM) {
      return inBlocks(operation, n, x, firstX, strideX, x, firstX, strideX);
    }
    try (Context context = Context.borrow(threads, n)) {
      return DoubleLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).sum(operation);
    }
  }

  static double inBlocks(Operation operation, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    double sum = 0;
    for (int from = 0; from < n; from += BLOCK) {
      int count = Math.min(BLOCK, n - from);
      int ix = firstX + from * strideX;
      sum += switch (operation) {
        case DOT -> dotOfBlock(count, x, ix, strideX, y, firstY + from * strideY, strideY);
        case SQUARES -> squaresOfBlock(count, x, ix, strideX);
        case ASUM -> asumOfBlock(count, x, ix, strideX);
        default -> throw new AssertionError(operation);
      };
    }
    return sum;
  }

  private static double dotOfBlock(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int whole = inLanes(n, strideX, strideY);
    double sum = whole == 0 ? 0 : dotOfLanes(whole, x, firstX, y, firstY);
    if (n - whole < 4 && strideY != 0) {
      // So few are added in order either way, and this loop starts sooner.
      return DoubleShortSums.dotInOrder(sum, n - whole, x, firstX + whole, strideX, y, firstY + whole, strideY);
    }
    return DoubleSumLoops.dot(sum, n - whole, x, firstX + whole, strideX, y, firstY + whole, strideY);
  }

  private static double squaresOfBlock(int n, double[] x, int firstX, int strideX) {
    int whole = inLanes(n, strideX, strideX);
    double sum = whole == 0 ? 0 : dotOfLanes(whole, x, firstX, x, firstX);
    return whole == n ? sum : DoubleSumLoops.squares(sum, n - whole, x, firstX + whole, strideX);
  }

  private static double asumOfBlock(int n, double[] x, int firstX, int strideX) {
    int whole = inLanes(n, strideX, strideX);
    double sum = whole == 0 ? 0 : asumOfLanes(whole, x, firstX);
    return whole == n ? sum : DoubleSumLoops.asum(sum, n - whole, x, firstX + whole, strideX);
  }

  /** Returns how many of the elements are added lane by lane. */
  static int inLanes(int n, int strideX, int strideY) {
    return strideX == 1 && strideY == 1 ? n & -LANES : 0;
  }

  private static double dotOfLanes(int n, double[] x, int firstX, double[] y, int firstY) {
    return DoubleGate.DOT.admits(n) ? DoubleSumKernels.dot(n, x, firstX, y, firstY)
        : DoubleSumLoops.dotByLanes(0, 1, n, x, firstX, y, firstY);
  }

  private static double asumOfLanes(int n, double[] x, int firstX) {
    return DoubleGate.ASUM.admits(n) ? DoubleSumKernels.asum(n, x, firstX)
        : DoubleSumLoops.asumByLanes(0, 1, n, x, firstX);
  }
}
