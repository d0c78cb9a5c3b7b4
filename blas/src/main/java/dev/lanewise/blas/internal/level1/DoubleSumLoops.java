package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static dev.lanewise.blas.internal.DoubleMath.multiplyAdd;

/**
 * Sums in scalar code. Each keeps four running sums, as one lane of {@link DoubleSumKernels} does, so that a lane is a
 * vector with a stride of {@code LANES} here.
 */
final class DoubleSumLoops {
  private DoubleSumLoops() {}

  static double dot(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int ix = atX;
    int iy = atY;
    for (int left = n / 4; left > 0; left--, ix += 4 * incX, iy += 4 * incY) {
      s0 = multiplyAdd(x[ix], y[iy], s0);
      s1 = multiplyAdd(x[ix + incX], y[iy + incY], s1);
      s2 = multiplyAdd(x[ix + 2 * incX], y[iy + 2 * incY], s2);
      s3 = multiplyAdd(x[ix + 3 * incX], y[iy + 3 * incY], s3);
    }
    for (int left = n & 3; left > 0; left--, ix += incX, iy += incY) {
      s0 = multiplyAdd(x[ix], y[iy], s0);
    }
    return (s0 + s1) + (s2 + s3);
  }

  static double asum(int n, double[] x, int atX, int incX) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int ix = atX;
    for (int left = n / 4; left > 0; left--, ix += 4 * incX) {
      s0 += Math.abs(x[ix]);
      s1 += Math.abs(x[ix + incX]);
      s2 += Math.abs(x[ix + 2 * incX]);
      s3 += Math.abs(x[ix + 3 * incX]);
    }
    for (int left = n & 3; left > 0; left--, ix += incX) {
      s0 += Math.abs(x[ix]);
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Gives the bits of {@link DoubleSumKernels#dot}. */
  static double dotByLanes(int n, double[] x, int atX, double[] y, int atY) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += dot(n / LANES, x, atX + lane, LANES, y, atY + lane, LANES);
    }
    return sum;
  }

  /** Gives the bits of {@link DoubleSumKernels#asum}. */
  static double asumByLanes(int n, double[] x, int atX) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += asum(n / LANES, x, atX + lane, LANES);
    }
    return sum;
  }
}
