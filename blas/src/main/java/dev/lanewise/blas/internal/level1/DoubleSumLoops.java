package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Sums in scalar code, added to {@code start}. Each keeps four running sums, as one lane of {@link DoubleSumKernels}
 * does, so that a lane is a vector with a stride of {@code LANES} here.
 */
final class DoubleSumLoops {
  private DoubleSumLoops() {}

  static double dot(double start, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    double sum = start;
    int ix = atX;
    int iy = atY;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * incX, iy += 4 * incY) {
        sum = multiplyAdd(x[ix], y[iy], sum);
        s1 = multiplyAdd(x[ix + incX], y[iy + incY], s1);
        s2 = multiplyAdd(x[ix + 2 * incX], y[iy + 2 * incY], s2);
        s3 = multiplyAdd(x[ix + 3 * incX], y[iy + 3 * incY], s3);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += incX, iy += incY) {
      sum = multiplyAdd(x[ix], y[iy], sum);
    }
    return sum;
  }

  static double squares(double start, int n, double[] x, int atX, int incX) {
    double sum = start;
    int ix = atX;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * incX) {
        sum = multiplyAdd(x[ix], x[ix], sum);
        s1 = multiplyAdd(x[ix + incX], x[ix + incX], s1);
        s2 = multiplyAdd(x[ix + 2 * incX], x[ix + 2 * incX], s2);
        s3 = multiplyAdd(x[ix + 3 * incX], x[ix + 3 * incX], s3);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += incX) {
      sum = multiplyAdd(x[ix], x[ix], sum);
    }
    return sum;
  }

  static double asum(double start, int n, double[] x, int atX, int incX) {
    double sum = start;
    int ix = atX;
    if (n >= 4) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int left = n / 4; left > 0; left--, ix += 4 * incX) {
        sum += Math.abs(x[ix]);
        s1 += Math.abs(x[ix + incX]);
        s2 += Math.abs(x[ix + 2 * incX]);
        s3 += Math.abs(x[ix + 3 * incX]);
      }
      sum = (sum + s1) + (s2 + s3);
    }
    for (int left = n & 3; left > 0; left--, ix += incX) {
      sum += Math.abs(x[ix]);
    }
    return sum;
  }

  /** Adds every step-th lane from this one on. With 0 and 1, that gives the bits of {@link DoubleSumKernels#dot}. */
  static double dotByLanes(int lane, int step, int n, double[] x, int atX, double[] y, int atY) {
    return step == LANES ? dot(0, n / LANES, x, atX + lane, LANES, y, atY + lane, LANES)
        : dotByLanes(lane, 2 * step, n, x, atX, y, atY) + dotByLanes(lane + step, 2 * step, n, x, atX, y, atY);
  }

  /** Adds every step-th lane from this one on. With 0 and 1, that gives the bits of {@link DoubleSumKernels#asum}. */
  static double asumByLanes(int lane, int step, int n, double[] x, int atX) {
    return step == LANES ? asum(0, n / LANES, x, atX + lane, LANES)
        : asumByLanes(lane, 2 * step, n, x, atX) + asumByLanes(lane + step, 2 * step, n, x, atX);
  }
}
