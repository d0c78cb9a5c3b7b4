package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Sums in scalar code, added to {@code start}. Each keeps four running sums, as one lane of {@link DoubleSumKernels}
 * does, so that a lane is a vector with a stride of {@code LANES} here.
 */
final class DoubleSumLoops {
  private DoubleSumLoops() {}

  static double dot(double start, int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    double sum = start;
    int ix = firstX;
    int iy = firstY;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * strideX, iy += 4 * strideY) {
        sum = multiplyAdd(x[ix], y[iy], sum);
        s1 = multiplyAdd(x[ix + strideX], y[iy + strideY], s1);
        s2 = multiplyAdd(x[ix + 2 * strideX], y[iy + 2 * strideY], s2);
        s3 = multiplyAdd(x[ix + 3 * strideX], y[iy + 3 * strideY], s3);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += strideX, iy += strideY) {
      sum = multiplyAdd(x[ix], y[iy], sum);
    }
    return sum;
  }

  static double squares(double start, int n, double[] x, int firstX, int strideX) {
    double sum = start;
    int ix = firstX;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * strideX) {
        sum = multiplyAdd(x[ix], x[ix], sum);
        s1 = multiplyAdd(x[ix + strideX], x[ix + strideX], s1);
        s2 = multiplyAdd(x[ix + 2 * strideX], x[ix + 2 * strideX], s2);
        s3 = multiplyAdd(x[ix + 3 * strideX], x[ix + 3 * strideX], s3);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += strideX) {
      sum = multiplyAdd(x[ix], x[ix], sum);
    }
    return sum;
  }

  static double asum(double start, int n, double[] x, int firstX, int strideX) {
    double sum = start;
    int ix = firstX;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * strideX) {
        sum += Math.abs(x[ix]);
        s1 += Math.abs(x[ix + strideX]);
        s2 += Math.abs(x[ix + 2 * strideX]);
        s3 += Math.abs(x[ix + 3 * strideX]);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += strideX) {
      sum += Math.abs(x[ix]);
    }
    return sum;
  }

  /** Adds every step-th lane from this one on. With 0 and 1, that gives the bits of {@link DoubleSumKernels#dot}. */
  static double dotByLanes(int lane, int step, int n, double[] x, int firstX, double[] y, int firstY) {
    return step == LANES ? dot(0, n / LANES, x, firstX + lane, LANES, y, firstY + lane, LANES)
        : dotByLanes(lane, 2 * step, n, x, firstX, y, firstY)
            + dotByLanes(lane + step, 2 * step, n, x, firstX, y, firstY);
  }

  /** Adds every step-th lane from this one on. With 0 and 1, that gives the bits of {@link DoubleSumKernels#asum}. */
  static double asumByLanes(int lane, int step, int n, double[] x, int firstX) {
    return step == LANES ? asum(0, n / LANES, x, firstX + lane, LANES)
        : asumByLanes(lane, 2 * step, n, x, firstX) + asumByLanes(lane + step, 2 * step, n, x, firstX);
  }
}
