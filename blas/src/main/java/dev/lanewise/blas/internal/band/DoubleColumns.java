package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Plain loops over pieces of columns, for small matrices and for the corners that the unrolled kernels leave.
 *
 * <p>A loop that ends on the strided index is not counted, so HotSpot spares it the set-up that would outweigh a short
 * column. No count may be negative.
 */
final class DoubleColumns {
  private DoubleColumns() {}

  /** y ← y + alpha op(A) x, column by column, for the part of a {@link DoubleBand} that lies in a rectangle. */
  static void addProduct(boolean transposed, int top, int bottom, int left, int right, int kl, int ku, double alpha,
      double[] a, int firstA, int ld, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int j = left; j < right; j++) {
      int i = Math.max(top, j - ku);
      int count = Math.max(0, Math.min(bottom - j, kl + 1) + j - i);
      if (transposed) {
        int iy = firstY + j * strideY;
        y[iy] = multiplyAdd(alpha, dot(count, a, firstA + i + j * ld, x, firstX + i * strideX, strideX), y[iy]);
      } else {
        axpy(count, alpha * x[firstX + j * strideX], a, firstA + i + j * ld, y, firstY + i * strideY, strideY);
      }
    }
  }

  /** y ← y + factor a, for {@code count} contiguous elements of a. */
  static void axpy(int count, double factor, double[] a, int ia, double[] y, int iy, int strideY) {
    for (int end = iy + count * strideY; iy != end; iy += strideY, ia++) {
      y[iy] = multiplyAdd(a[ia], factor, y[iy]);
    }
  }

  /** Returns the dot product of x with {@code count} contiguous elements of a. */
  static double dot(int count, double[] a, int ia, double[] x, int ix, int strideX) {
    double sum = 0;
    for (int end = ix + count * strideX; ix != end; ix += strideX, ia++) {
      sum = multiplyAdd(a[ia], x[ix], sum);
    }
    return sum;
  }

}
