package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.level3.DoubleGemm;

/** The matrix-matrix routines of {@link Blas}: their checks, and the turn to column-major. */
final class DoubleLevel3Routines {
  private DoubleLevel3Routines() {}

  /**
   * C ← alpha op(A) op(B) + beta C, where op(A) is m × k, op(B) is k × n and C is m × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void dgemm(int threads, Layout layout, Transpose transA, Transpose transB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    String routine = "dgemm";
    notNull(routine, "layout", layout);
    Layout ofA = MatrixChecks.layoutOfOp(layout, notNull(routine, "transA", transA));
    Layout ofB = MatrixChecks.layoutOfOp(layout, notNull(routine, "transB", transB));
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    MatrixChecks.leadingDimension(routine, "lda", lda, ofA, m, k);
    MatrixChecks.leadingDimension(routine, "ldb", ldb, ofB, k, n);
    MatrixChecks.leadingDimension(routine, "ldc", ldc, layout, m, n);
    int depth = alpha == 0 ? 0 : k;
    if (m == 0 || n == 0 || (depth == 0 && beta == 1)) {
      return;
    }
    MatrixChecks.matrix(routine, "a", length(a), offA, lda, ofA, m, depth);
    MatrixChecks.matrix(routine, "b", length(b), offB, ldb, ofB, depth, n);
    MatrixChecks.matrix(routine, "c", length(c), offC, ldc, layout, m, n);

    if (layout == COL_MAJOR) {
      DoubleGemm.multiply(threads, transA != NO_TRANS, transB != NO_TRANS, m, n, depth, alpha, a, offA, lda, b, offB,
          ldb, beta, c, offC, ldc);
    } else {
      // Read as column-major, the arrays hold the transposes, and Cᵀ = op(B)ᵀ op(A)ᵀ.
      DoubleGemm.multiply(threads, transB != NO_TRANS, transA != NO_TRANS, n, m, depth, alpha, b, offB, ldb, a, offA,
          lda, beta, c, offC, ldc);
    }
  }
}
