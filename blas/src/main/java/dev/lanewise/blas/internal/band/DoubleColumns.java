package dev.lanewise.blas.internal.band;

import static dev.lanewise.blas.internal.DoubleMath.multiplyAdd;

import java.util.Arrays;

/** Plain loops over pieces of columns, for small matrices and for the corners that the unrolled kernels leave. */
final class DoubleColumns {
  private DoubleColumns() {}

  /** y ← y + factor a, for {@code count} adjacent elements of a. */
  static void axpy(int count, double factor, double[] a, int at, double[] y, int iy, int incY) {
    for (int i = 0; i < count; i++, iy += incY) {
      y[iy] = multiplyAdd(a[at + i], factor, y[iy]);
    }
  }

  /** Returns the dot product of x with {@code count} adjacent elements of a. */
  static double dot(int count, double[] a, int at, double[] x, int ix, int incX) {
    double sum = 0;
    for (int i = 0; i < count; i++, ix += incX) {
      sum = multiplyAdd(a[at + i], x[ix], sum);
    }
    return sum;
  }

  /** y ← beta y, without reading y if beta is 0. */
  static void scale(int count, double beta, double[] y, int iy, int incY) {
    if (beta == 1) {
      return;
    }
    if (incY != 1) {
      for (int i = 0; i < count; i++, iy += incY) {
        y[iy] = beta == 0 ? 0 : beta * y[iy];
      }
    } else if (beta == 0) {
      Arrays.fill(y, iy, iy + count, 0);
    } else {
      for (int i = iy; i < iy + count; i++) {
        y[i] *= beta;
      }
    }
  }

  /** y ← x. */
  static void copy(int count, double[] x, int ix, int incX, double[] y, int iy, int incY) {
    if (incX == 1 && incY == 1) {
      System.arraycopy(x, ix, y, iy, count);
    } else {
      for (int i = 0; i < count; i++, ix += incX, iy += incY) {
        y[iy] = x[ix];
      }
    }
  }
}
