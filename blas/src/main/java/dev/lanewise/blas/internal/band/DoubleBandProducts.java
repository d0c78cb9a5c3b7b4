package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.core.Context;

/** Products with general and symmetric column-major band matrices. Small ones are done without a context. */
public final class DoubleBandProducts {
  /** Up to so many columns and rows, plain loops are done before a job is set up. */
  private static final int SMALL_COLUMNS = 12;
  private static final int SMALL_ROWS = 32;
  private static final int SMALL_SYMMETRIC = 20;

  private DoubleBandProducts() {}

  /** y ← alpha op(A) x + beta y, where A is m × n and not empty. */
  public static void general(int threads, boolean transposed, int m, int n, int kl, int ku, double alpha, double[] a,
      int offA, int lda, double[] x, int firstX, int strideX, double beta, double[] y, int firstY, int strideY) {
    if (!transposed && alpha != 0 && strideX == 1 && strideY == 1
        && DoubleTridiagonalProduct.suits(threads, m, n, kl, ku, lda)) {
      DoubleTridiagonalProduct.multiply(n, alpha, a, offA, x, firstX, beta, y, firstY);
      return;
    }
    if (alpha != 0 && (n > SMALL_COLUMNS || m > SMALL_ROWS)) {
      largeGeneral(threads, transposed, m, n, kl, ku, alpha, a, offA, lda, x, firstX, strideX, beta, y, firstY,
          strideY);
      return;
    }
    DoubleScaling.real(transposed ? n : m, beta, y, firstY, strideY);
    for (int j = 0; alpha != 0 && j < n && j - ku < m; j++) {
      int i = Math.max(0, j - ku);
      int count = Math.min(m - j, kl + 1) + j - i;
      int ia = offA + ku + i - j + j * lda;
      if (transposed) {
        int iy = firstY + j * strideY;
        y[iy] = multiplyAdd(alpha, DoubleColumns.dot(count, a, ia, x, firstX + i * strideX, strideX), y[iy]);
      } else {
        DoubleColumns.axpy(count, alpha * x[firstX + j * strideX], a, ia, y, firstY + i * strideY, strideY);
      }
    }
  }

  private static void largeGeneral(int threads, boolean transposed, int m, int n, int kl, int ku, double alpha,
      double[] a, int offA, int lda, double[] x, int firstX, int strideX, double beta, double[] y, int firstY,
      int strideY) {
    try (Context context = Context.borrow(threads, 2 * (1L + kl + ku) * n)) {
      DoubleBandJob job = DoubleBandJob.take(context);
      job.band.set(transposed, m, n, kl, ku, a, offA + ku, lda);
      job.setInput(alpha, x, firstX, strideX);
      job.setOutput(beta, y, firstY, strideY);
      job.multiply(context, 0, n, transposed ? n : m);
    }
  }

  /** y ← alpha A x + beta y, where A is symmetric, n × n and not empty. */
  public static void symmetric(int threads, boolean upper, int n, int k, double alpha, double[] a, int offA, int lda,
      double[] x, int firstX, int strideX, double beta, double[] y, int firstY, int strideY) {
    int firstA = upper ? offA + k : offA;
    if (alpha == 0) {
      DoubleScaling.real(n, beta, y, firstY, strideY);
    } else if (n <= SMALL_SYMMETRIC) {
      DoubleScaling.real(n, beta, y, firstY, strideY);
      addSmallSymmetric(upper, n, k, alpha, a, firstA, lda, x, firstX, strideX, y, firstY, strideY);
    } else {
      try (Context context = Context.borrow(threads, 4 * (1L + k) * n)) {
        DoubleBandJob job = DoubleBandJob.take(context);
        job.band.set(false, n, n, upper ? 0 : k, upper ? k : 0, a, firstA, lda);
        job.mirror.set(true, n, n, upper ? -1 : k, upper ? k : -1, a, firstA, lda);
        job.setInput(alpha, x, firstX, strideX);
        job.setOutput(beta, y, firstY, strideY);
        job.multiply(context, 0, n, n);
      }
    }
  }

  private static void addSmallSymmetric(boolean upper, int n, int k, double alpha, double[] a, int firstA, int lda,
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
        y[iy] = multiplyAdd(a[ia], factor, y[iy]);
        sum = multiplyAdd(a[ia], x[ix], sum);
      }
      y[firstY + j * strideY] = multiplyAdd(alpha, sum, y[firstY + j * strideY]);
    }
  }
}
