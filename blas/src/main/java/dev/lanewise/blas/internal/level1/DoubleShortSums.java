package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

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
  static boolean fit(int n, int inc) {
    return n <= LONGEST && inc != 0;
  }

  /** Gives the bits of {@link DoubleSumKernels#shortDot}, where that applies. */
  static double dot(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    int whole = DoubleSums.inLanes(n, incX, incY);
    double sum = whole == 0 ? 0 : dotByLanes(0, 1, whole, x, atX, y, atY);
    return dotInOrder(sum, n - whole, x, atX + whole, incX, y, atY + whole, incY);
  }

  /** Gives the bits of {@link DoubleSumKernels#shortAsum}, where that applies. */
  static double asum(int n, double[] x, int atX, int incX) {
    int whole = DoubleSums.inLanes(n, incX, incX);
    double sum = whole == 0 ? 0 : asumByLanes(0, 1, whole, x, atX);
    return asumInOrder(sum, n - whole, x, atX + whole, incX);
  }

  /** Adds every step-th lane from this one on. */
  private static double dotByLanes(int lane, int step, int n, double[] x, int atX, double[] y, int atY) {
    return step == LANES ? dotInOrder(0, n / LANES, x, atX + lane, LANES, y, atY + lane, LANES)
        : dotByLanes(lane, 2 * step, n, x, atX, y, atY) + dotByLanes(lane + step, 2 * step, n, x, atX, y, atY);
  }

  /** Adds every step-th lane from this one on. */
  private static double asumByLanes(int lane, int step, int n, double[] x, int atX) {
    return step == LANES ? asumInOrder(0, n / LANES, x, atX + lane, LANES)
        : asumByLanes(lane, 2 * step, n, x, atX) + asumByLanes(lane + step, 2 * step, n, x, atX);
  }

  static double dotInOrder(double start, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    double sum = start;
    for (int ix = atX, iy = atY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      sum = multiplyAdd(x[ix], y[iy], sum);
    }
    return sum;
  }

  static double asumInOrder(double start, int n, double[] x, int atX, int incX) {
    double sum = start;
    for (int ix = atX, end = atX + n * incX; ix != end; ix += incX) {
      sum += Math.abs(x[ix]);
    }
    return sum;
  }
}
