package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Plain loops over pieces of columns, for small matrices and for the corners that the unrolled kernels leave.
 *
 * <p>A loop that ends on the strided index is not counted, so HotSpot spares it the set-up that would outweigh a short
 * column. No count may be negative.
 */
public final class DoubleColumns {
  /** Up to so many columns and rows, these loops are done before a job is set up. */
  private static final int SMALL_COLUMNS = 12;
  private static final int SMALL_ROWS = 32;

  private DoubleColumns() {}

  /** Tells whether a product with a general m × n band is fastest here. */
  public static boolean suitGeneral(int m, int n) {
    return n <= SMALL_COLUMNS && m <= SMALL_ROWS;
  }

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

  /** The same for a whole m × n band, whose columns need less clipping. */
  public static void addGeneral(boolean transposed, int m, int n, int kl, int ku, double alpha, double[] a, int firstA,
      int lda, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int j = 0; j < n && j - ku < m; j++) {
      int i = Math.max(0, j - ku);
      int count = Math.min(m - j, kl + 1) + j - i;
      int ia = firstA + i - j + j * lda;
      if (transposed) {
        int iy = firstY + j * strideY;
        y[iy] = multiplyAdd(alpha, dot(count, a, ia, x, firstX + i * strideX, strideX), y[iy]);
      } else {
        axpy(count, alpha * x[firstX + j * strideX], a, ia, y, firstY + i * strideY, strideY);
      }
    }
  }

  /** y ← y + alpha A x, where A is a symmetric n × n band, of which one triangle is stored. */
  static void addSymmetric(boolean upper, int n, int k, double alpha, double[] a, int firstA, int lda,
      double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int j = 0; j < n; j++) {
      int count = Math.min(k, upper ? j : n - 1 - j);
      int first = upper ? j - count : j + 1;
      int column = firstA + j * (lda - 1);
      double factor = alpha * x[firstX + j * strideX];
      double sum = a[column + j] * x[firstX + j * strideX];
      int ix = firstX + first * strideX;
      int iy = firstY + first * strideY;
      for (int ia = column + first, end = iy + count * strideY; iy != end; ia++, ix += strideX, iy += strideY) {
        double element = a[ia];
        sum = multiplyAdd(element, x[ix], sum);
        y[iy] = multiplyAdd(element, factor, y[iy]);
      }
      y[firstY + j * strideY] = multiplyAdd(alpha, sum, y[firstY + j * strideY]);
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
