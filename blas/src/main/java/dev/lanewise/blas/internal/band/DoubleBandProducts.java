package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Products with general and symmetric column-major band matrices. A vector's offset is the index of its element 0, also
 * with a negative stride.
 */
public final class DoubleBandProducts {
  /** Up to so many columns and rows, plain loops are done before a job is set up. */
  private static final int SMALL_COLUMNS = 12;
  private static final int SMALL_ROWS = 32;
  private static final int SMALL_SYMMETRIC = 20;

  private DoubleBandProducts() {}

  /** y ← alpha op(A) x + beta y, where A is m × n and not empty. */
  public static void general(int threads, boolean transposed, int m, int n, int kl, int ku, double alpha, double[] a,
      int offA, int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    if (alpha != 0 && (n > SMALL_COLUMNS || m > SMALL_ROWS)) {
      largeGeneral(threads, transposed, m, n, kl, ku, alpha, a, offA, lda, x, offX, incX, beta, y, offY, incY);
      return;
    }
    DoubleColumns.scale(transposed ? n : m, beta, y, offY, incY);
    for (int j = 0; alpha != 0 && j < n && j - ku < m; j++) {
      int i = Math.max(0, j - ku);
      int count = Math.min(m - j, kl + 1) + j - i;
      int at = offA + ku + i - j + j * lda;
      if (transposed) {
        int iy = offY + j * incY;
        y[iy] = multiplyAdd(alpha, DoubleColumns.dot(count, a, at, x, offX + i * incX, incX), y[iy]);
      } else {
        DoubleColumns.axpy(count, alpha * x[offX + j * incX], a, at, y, offY + i * incY, incY);
      }
    }
  }

  private static void largeGeneral(int threads, boolean transposed, int m, int n, int kl, int ku, double alpha,
      double[] a, int offA, int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    try (DoubleBandJob job = DoubleBandJob.borrow()) {
      job.band.set(transposed, m, n, kl, ku, a, offA + ku, lda);
      job.setInput(alpha, x, offX, incX);
      job.setOutput(beta, y, offY, incY);
      job.multiply(threads, 0, n, transposed ? n : m);
    }
  }

  /** y ← alpha A x + beta y, where A is symmetric, n × n and not empty. */
  public static void symmetric(int threads, boolean upper, int n, int k, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    int origin = upper ? offA + k : offA;
    if (alpha == 0) {
      DoubleColumns.scale(n, beta, y, offY, incY);
    } else if (n <= SMALL_SYMMETRIC) {
      DoubleColumns.scale(n, beta, y, offY, incY);
      addSmallSymmetric(upper, n, k, alpha, a, origin, lda, x, offX, incX, y, offY, incY);
    } else {
      try (DoubleBandJob job = DoubleBandJob.borrow()) {
        job.band.set(false, n, n, upper ? 0 : k, upper ? k : 0, a, origin, lda);
        job.mirror.set(true, n, n, upper ? -1 : k, upper ? k : -1, a, origin, lda);
        job.setInput(alpha, x, offX, incX);
        job.setOutput(beta, y, offY, incY);
        job.multiply(threads, 0, n, n);
      }
    }
  }

  private static void addSmallSymmetric(boolean upper, int n, int k, double alpha, double[] a, int origin, int lda,
      double[] x, int offX, int incX, double[] y, int offY, int incY) {
    for (int j = 0; j < n; j++) {
      int count = Math.min(k, upper ? j : n - 1 - j);
      int first = upper ? j - count : j + 1;
      int column = origin + j * (lda - 1);
      double factor = alpha * x[offX + j * incX];
      double sum = a[column + j] * x[offX + j * incX];
      int ix = offX + first * incX;
      int iy = offY + first * incY;
      for (int at = column + first, end = iy + count * incY; iy != end; at++, ix += incX, iy += incY) {
        y[iy] = multiplyAdd(a[at], factor, y[iy]);
        sum = multiplyAdd(a[at], x[ix], sum);
      }
      y[offY + j * incY] = multiplyAdd(alpha, sum, y[offY + j * incY]);
    }
  }
}
