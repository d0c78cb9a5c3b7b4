package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * {@link DoubleUpdates} from the first element to the last, with any strides except incY = 0.
 *
 * <p>A loop over two vectors ends on an index, not on a count. That keeps the compiler from unrolling it, which would
 * take more registers than there are, and slow its start. The end may wrap around: no earlier index equals it.
 */
final class DoubleStridedLoops {
  private DoubleStridedLoops() {}

  /** It takes two elements a round, since the loop would cost as much as they do. */
  static void copy(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    int odd = n & 1;
    if (odd == 1) {
      y[atY] = x[atX];
    }
    for (int ix = atX + odd * incX, iy = atY + odd * incY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      y[iy] = x[ix];
      ix += incX;
      iy += incY;
      y[iy] = x[ix];
    }
  }

  static void scale(int n, double alpha, double[] x, int atX, int incX) {
    for (int i = 0, ix = atX; i < n; i++, ix += incX) {
      x[ix] *= alpha;
    }
  }

  static void swap(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    for (int ix = atX, iy = atY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      double xi = x[ix];
      x[ix] = y[iy];
      y[iy] = xi;
    }
  }

  static void multiply(int n, double alpha, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    for (int ix = atX, iy = atY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      y[iy] = alpha * x[ix];
    }
  }

  static void axpy(int n, double alpha, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    for (int ix = atX, iy = atY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      y[iy] = multiplyAdd(alpha, x[ix], y[iy]);
    }
  }

  static void axpby(int n, double alpha, double beta, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    for (int ix = atX, iy = atY, end = atY + n * incY; iy != end; ix += incX, iy += incY) {
      y[iy] = multiplyAdd(alpha, x[ix], beta * y[iy]);
    }
  }

  /** This loop counts: its body is so long that the compiler unrolls it only once, which pays. */
  static void rotate(int n, double h11, double h21, double h12, double h22, double[] x, int atX, int incX, double[] y,
      int atY, int incY) {
    for (int i = 0, ix = atX, iy = atY; i < n; i++, ix += incX, iy += incY) {
      double xi = x[ix];
      double yi = y[iy];
      y[iy] = multiplyAdd(h21, xi, h22 * yi);
      x[ix] = multiplyAdd(h11, xi, h12 * yi);
    }
  }
}
