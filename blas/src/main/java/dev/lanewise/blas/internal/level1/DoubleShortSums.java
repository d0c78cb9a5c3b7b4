package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.level2.DoubleLaneLoops;

/**
 * {@link DoubleSums} of a few elements: one running sum in each lane, and then the rest in order.
 *
 * <p>C2 unrolls a loop whose steps it can count, and checks all its bounds beforehand, which takes longer than a short
 * sum. So these loops end on an index. That may wrap around, but no earlier one equals it unless the stride is 0.
 */
final class DoubleShortSums {
  private static final int LONGEST = 12 * LANES;

  private DoubleShortSums() {}

  /** Tells whether a sum is done here, given the stride of its last vector. */
  static boolean fit(int n, int stride) {
    return n <= LONGEST && stride != 0;
  }

  /** Gives the bits of {@link DoubleSumKernels#shortDot}, where that applies. */
  static double dot(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int whole = DoubleSums.inLanes(n, strideX, strideY);
    double sum = whole == 0 ? 0 : DoubleLaneLoops.dot(0, whole, x, firstX, y, firstY);
    return dotInOrder(sum, n - whole, x, firstX + whole, strideX, y, firstY + whole, strideY);
  }

  /** Gives the bits of {@link DoubleSumKernels#shortAsum}, where that applies. */
  static double asum(int n, double[] x, int firstX, int strideX) {
    int whole = DoubleSums.inLanes(n, strideX, strideX);
    double sum = whole == 0 ? 0 : asumByLanes(0, 1, whole, x, firstX);
    return asumInOrder(sum, n - whole, x, firstX + whole, strideX);
  }

  /** Adds every step-th lane from this one on. */
  private static double asumByLanes(int lane, int step, int n, double[] x, int firstX) {
    return step == LANES ? asumInOrder(0, n / LANES, x, firstX + lane, LANES)
        : asumByLanes(lane, 2 * step, n, x, firstX) + asumByLanes(lane + step, 2 * step, n, x, firstX);
  }

  static double dotInOrder(double start, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    double sum = start;
    for (int ix = firstX, iy = firstY, end = firstY + n * strideY; iy != end; ix += strideX, iy += strideY) {
      sum = multiplyAdd(x[ix], y[iy], sum);
    }
    return sum;
  }

  static double asumInOrder(double start, int n, double[] x, int firstX, int strideX) {
    double sum = start;
    for (int ix = firstX, end = firstX + n * strideX; ix != end; ix += strideX) {
      sum += Math.abs(x[ix]);
    }
    return sum;
  }
}
