package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.layoutOfOp;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.level3.DoubleDirectGemm;
import dev.lanewise.blas.internal.level3.DoubleLevel3;
import dev.lanewise.core.Context;

/** The matrix-matrix routines of {@link Blas}: their checks, and the turn from arrays to views. */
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
    Layout ofA = layoutOfOp(layout, notNull(routine, "transA", transA));
    Layout ofB = layoutOfOp(layout, notNull(routine, "transB", transB));
    atLeast(routine, "m", m, 0);
    if (!Level3Checks.product(routine, layout, ofA, ofB, m, n, k, alpha == 0, length(a), offA, lda, length(b), offB,
        ldb, beta == 1, length(c), offC, ldc)) {
      return;
    }
    // Read as column-major, a row-major array holds the transpose, and Cᵀ = Bᵀ Aᵀ.
    boolean done = layout == COL_MAJOR
        ? DoubleDirectGemm.tryMultiply(threads, ofA != layout, ofB != layout, m, n, k, alpha, a, offA, lda, b, offB,
            ldb, beta, c, offC, ldc)
        : DoubleDirectGemm.tryMultiply(threads, ofB != layout, ofA != layout, n, m, k, alpha, b, offB, ldb, a, offA,
            lda, beta, c, offC, ldc);
    if (!done) {
      try (Context context = Context.borrow(threads, 2L * m * n * k)) {
        DoubleLevel3.gemm(context, alpha, view(context, ofA, m, k, a, offA, lda),
            view(context, ofB, k, n, b, offB, ldb), beta, view(context, layout, m, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(B) + beta C on one triangle of C, where op(A) is n × k, op(B) is k × n and C is n × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void dgemmtr(int threads, Layout layout, Uplo uplo, Transpose transA, Transpose transB, int n, int k,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC,
      int ldc) {
    String routine = "dgemmtr";
    Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "transA", transA));
    Layout ofB = layoutOfOp(layout, notNull(routine, "transB", transB));
    if (Level3Checks.product(routine, layout, ofA, ofB, n, n, k, alpha == 0, length(a), offA, lda, length(b), offB, ldb,
        beta == 1, length(c), offC, ldc)) {
      try (Context context = Context.borrow(threads, (long) n * n * k)) {
        DoubleLevel3.gemmtr(context, uplo, alpha, view(context, ofA, n, k, a, offA, lda),
            view(context, ofB, k, n, b, offB, ldb), beta, view(context, layout, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where B and C are m × n. A is
   * symmetric, and only its triangle {@code uplo} is read.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void dsymm(int threads, Layout layout, Side side, Uplo uplo, int m, int n, double alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (Level3Checks.symmetric("dsymm", layout, side, uplo, m, n, alpha == 0, length(a), offA, lda, length(b), offB,
        ldb, beta == 1, length(c), offC, ldc)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, 2L * m * n * order)) {
        DoubleLevel3.hemm(context, side, uplo, alpha, view(context, layout, order, order, a, offA, lda),
            view(context, layout, m, n, b, offB, ldb), beta, view(context, layout, m, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(A)ᵀ + beta C on one triangle of C, where op(A) is n × k and C is n × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A is not.
   */
  static void dsyrk(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, double alpha, double[] a,
      int offA, int lda, double beta, double[] c, int offC, int ldc) {
    String routine = "dsyrk";
    Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (Level3Checks.product(routine, layout, ofA, layoutOfOp(ofA, Transpose.TRANS), n, n, k, alpha == 0, length(a),
        offA, lda, length(a), offA, lda, beta == 1, length(c), offC, ldc)) {
      try (Context context = Context.borrow(threads, (long) n * n * k)) {
        DoubleLevel3.herk(context, uplo, alpha, view(context, ofA, n, k, a, offA, lda), beta,
            view(context, layout, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(B)ᵀ + alpha op(B) op(A)ᵀ + beta C on one triangle of C, where op(A) and op(B) are n × k and C is
   * n × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void dsyr2k(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, double alpha, double[] a,
      int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    String routine = "dsyr2k";
    Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (Level3Checks.product(routine, layout, ofA, layoutOfOp(ofA, Transpose.TRANS), n, n, k, alpha == 0, length(a),
        offA, lda, length(b), offB, ldb, beta == 1, length(c), offC, ldc)) {
      try (Context context = Context.borrow(threads, 2L * n * n * k)) {
        DoubleLevel3.her2k(context, uplo, alpha, view(context, ofA, n, k, a, offA, lda),
            view(context, ofA, n, k, b, offB, ldb), beta, view(context, layout, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * B ← alpha op(A) B on the left side, or alpha B op(A) on the right, where B is m × n and A is triangular.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void dtrmm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (Level3Checks.triangular("dtrmm", layout, side, uplo, transA, diag, m, n, alpha == 0, length(a), offA, lda,
        length(b), offB, ldb)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, (long) m * n * order)) {
        DoubleLevel3.trmm(context, side, Level3Checks.triangleOfOp(uplo, transA), diag, alpha,
            view(context, layoutOfOp(layout, transA), order, order, a, offA, lda),
            view(context, layout, m, n, b, offB, ldb));
      }
    }
  }

  /**
   * Solves op(A) X = alpha B on the left side, or X op(A) = alpha B on the right, and overwrites the m × n matrix B with
   * X. A is triangular. There is no test for a singular A: it gives infinities or NaN.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void dtrsm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (Level3Checks.triangular("dtrsm", layout, side, uplo, transA, diag, m, n, alpha == 0, length(a), offA, lda,
        length(b), offB, ldb)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, (long) m * n * order)) {
        DoubleLevel3.trsm(context, side, Level3Checks.triangleOfOp(uplo, transA), diag, alpha,
            view(context, layoutOfOp(layout, transA), order, order, a, offA, lda),
            view(context, layout, m, n, b, offB, ldb));
      }
    }
  }

  private static DoubleView view(Context context, Layout layout, int rows, int columns, double[] a, int offA, int lda) {
    return layout == COL_MAJOR ? DoubleView.real(context, rows, columns, a, offA, lda)
        : DoubleView.real(context, columns, rows, a, offA, lda).transpose();
  }
}
