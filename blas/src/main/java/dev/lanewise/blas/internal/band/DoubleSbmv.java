package dev.lanewise.blas.internal.band;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.core.Context;

/** The product with a symmetric column-major band matrix. It borrows a context if it needs one. */
public final class DoubleSbmv {
  /** Up to this order, plain loops are done before a job is set up. */
  private static final int SMALL_ORDER = 20;

  private DoubleSbmv() {}

  /** y ← alpha A x + beta y, where A is n × n and not empty, and has k diagonals on each side of the main one. */
  public static void multiply(int threads, boolean upper, int n, int k, double alpha, double[] a, int offA, int lda,
      double[] x, int firstX, int strideX, double beta, double[] y, int firstY, int strideY) {
    int firstA = upper ? offA + k : offA;
    if (alpha == 0) {
      DoubleScaling.real(n, beta, y, firstY, strideY);
    } else if (n <= SMALL_ORDER) {
      DoubleScaling.oneByOne(n, beta, y, firstY, strideY);
      DoubleColumns.addSymmetric(upper, n, k, alpha, a, firstA, lda, x, firstX, strideX, y, firstY, strideY);
    } else {
      try (Context context = Context.borrow(threads, 4 * (1L + k) * n)) {
        DoubleBandJob job = DoubleBandJob.take(context);
        job.setSymmetric(upper, n, k, a, firstA, lda);
        job.setInput(alpha, x, firstX, strideX);
        job.setOutput(beta, y, firstY, strideY);
        job.multiply(context, 0, n, n);
      }
    }
  }
}
