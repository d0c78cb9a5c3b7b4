package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * {@link DoubleUpdates} from the first element to the last, with any strides. Only
 * {@link #rotate} allows y a stride of 0.
 *
 * <p>A loop over two vectors ends on an index, not on a count. That keeps the compiler from unrolling it, which would
 * take more registers than there are, and slow its start. The end index may overflow, which is harmless: no
 * earlier index equals it.
 */
final class DoubleStridedLoops {
  private DoubleStridedLoops() {}

  static void scale(int n, double alpha, double[] x, int firstX, int strideX) {
    for (int i = 0, ix = firstX; i < n; i++, ix += strideX) {
      x[ix] *= alpha;
    }
  }

  static void swap(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int ix = firstX, iy = firstY, end = firstY + n * strideY; iy != end; ix += strideX, iy += strideY) {
      double xi = x[ix];
      x[ix] = y[iy];
      y[iy] = xi;
    }
  }

  static void multiply(int n, double alpha, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int ix = firstX, iy = firstY, end = firstY + n * strideY; iy != end; ix += strideX, iy += strideY) {
      y[iy] = alpha * x[ix];
    }
  }

  static void axpy(int n, double alpha, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int ix = firstX, iy = firstY, end = firstY + n * strideY; iy != end; ix += strideX, iy += strideY) {
      y[iy] = multiplyAdd(alpha, x[ix], y[iy]);
    }
  }

  static void axpby(int n, double alpha, double beta, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    for (int ix = firstX, iy = firstY, end = firstY + n * strideY; iy != end; ix += strideX, iy += strideY) {
      y[iy] = multiplyAdd(alpha, x[ix], beta * y[iy]);
    }
  }

  /** This loop counts: its body is so long that the compiler unrolls it only once, which pays. */
  static void rotate(int n, double h11, double h21, double h12, double h22, double[] x, int firstX, int strideX,
      double[] y, int firstY, int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double xi = x[ix];
      double yi = y[iy];
      y[iy] = multiplyAdd(h21, xi, h22 * yi);
      x[ix] = multiplyAdd(h11, xi, h12 * yi);
    }
  }
}
