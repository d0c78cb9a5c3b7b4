package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleMath.multiplyAdd;

/** The general product of column-major matrices. */
public final class DoubleGemm {
  private DoubleGemm() {}

  /** C ← alpha op(A) op(B) + beta C. */
  public static void multiply(int threads, boolean transA, boolean transB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        double sum = 0;
        for (int p = 0; p < k; p++) {
          sum = multiplyAdd(a[offA + (transA ? p + i * lda : i + p * lda)],
              b[offB + (transB ? j + p * ldb : p + j * ldb)], sum);
        }
        int at = offC + i + j * ldc;
        c[at] = (k == 0 ? 0 : alpha * sum) + (beta == 0 ? 0 : beta * c[at]);
      }
    }
  }
}
