package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import java.util.Arrays;

/**
 * Plain loops over pieces of columns, for small matrices and for the corners that the unrolled kernels leave.
 *
 * <p>A loop that ends on the strided index is not counted, so HotSpot spares it the set-up that would outweigh a short
 * column. No count may be negative.
 */
final class DoubleColumns {
  /** Below so many elements, vectorized loops do not pay. */
  private static final int SHORT = 16;

  private DoubleColumns() {}

  /** y ← y + factor a, for {@code count} adjacent elements of a. */
  static void axpy(int count, double factor, double[] a, int at, double[] y, int iy, int incY) {
    for (int end = iy + count * incY; iy != end; iy += incY, at++) {
      y[iy] = multiplyAdd(a[at], factor, y[iy]);
    }
  }

  /** Returns the dot product of x with {@code count} adjacent elements of a. */
  static double dot(int count, double[] a, int at, double[] x, int ix, int incX) {
    double sum = 0;
    for (int end = ix + count * incX; ix != end; ix += incX, at++) {
      sum = multiplyAdd(a[at], x[ix], sum);
    }
    return sum;
  }

  /** y ← beta y, without reading y if beta is 0. */
  static void scale(int count, double beta, double[] y, int iy, int incY) {
    if (beta == 1) {
      return;
    }
    if (incY == 1 && count > SHORT) {
      scaleAdjacent(count, beta, y, iy);
      return;
    }
    for (int end = iy + count * incY; iy != end; iy += incY) {
      y[iy] = beta == 0 ? 0 : beta * y[iy];
    }
  }

  private static void scaleAdjacent(int count, double beta, double[] y, int iy) {
    if (beta == 0) {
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
