package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.layoutOfOp;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.internal.DoubleComplexMath.isOne;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.complexLength;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.level3.DoubleComplexDirectGemm;
import dev.lanewise.blas.internal.level3.DoubleLevel3;
import dev.lanewise.core.Context;

/** The complex matrix-matrix routines of {@link Blas}: their checks, and the turn from arrays to views. */
final class DoubleComplexLevel3Routines {
  private DoubleComplexLevel3Routines() {}

  /**
   * C ← alpha op(A) op(B) + beta C, where op(A) is m × k, op(B) is k × n and C is m × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zgemm(int threads, Layout layout, Transpose transA, Transpose transB, int m, int n, int k, Complex alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    String routine = "zgemm";
    notNull(routine, "layout", layout);
    notNull(routine, "transA", transA);
    notNull(routine, "transB", transB);
    atLeast(routine, "m", m, 0);
    if (!check(routine, layout, transA, transB, m, n, k, isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b,
        offB, ldb, isOne(notNull(routine, "beta", beta)), c, offC, ldc)) {
      return;
    }
    // Read as column-major, a row-major array holds the transpose, and Cᵀ = Bᵀ Aᵀ.
    boolean done = layout == COL_MAJOR
        ? DoubleComplexDirectGemm.tryMultiply(threads, transA, transB, m, n, k, alpha, a, offA, lda, b,
            offB, ldb, beta, c, offC, ldc)
        : DoubleComplexDirectGemm.tryMultiply(threads, transB, transA, n, m, k, alpha, b, offB, ldb, a,
            offA, lda, beta, c, offC, ldc);
    if (!done) {
      try (Context context = Context.borrow(threads, 8L * m * n * k)) {
        DoubleLevel3.gemm(context, alpha, view(context, layout, transA, m, k, a, offA, lda),
            view(context, layout, transB, k, n, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, m, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(B) + beta C on one triangle of C, where op(A) is n × k, op(B) is k × n and C is n × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zgemmtr(int threads, Layout layout, Uplo uplo, Transpose transA, Transpose transB, int n, int k,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC,
      int ldc) {
    String routine = "zgemmtr";
    Level3Checks.triangle(routine, layout, uplo);
    notNull(routine, "transA", transA);
    notNull(routine, "transB", transB);
    if (check(routine, layout, transA, transB, n, n, k, isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b, offB,
        ldb, isOne(notNull(routine, "beta", beta)), c, offC, ldc)) {
      try (Context context = Context.borrow(threads, 4L * n * n * k)) {
        DoubleLevel3.gemmtr(context, uplo, alpha, view(context, layout, transA, n, k, a, offA, lda),
            view(context, layout, transB, k, n, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where B and C are m × n. A is
   * symmetric, and only its triangle {@code uplo} is read.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zsymm(int threads, Layout layout, Side side, Uplo uplo, int m, int n, Complex alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    String routine = "zsymm";
    if (Level3Checks.symmetric(routine, layout, side, uplo, m, n, isZero(notNull(routine, "alpha", alpha)),
        complexLength(a), offA, lda, complexLength(b), offB, ldb, isOne(notNull(routine, "beta", beta)),
        complexLength(c), offC, ldc)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, 8L * m * n * order)) {
        DoubleLevel3.symm(context, side, uplo, alpha, view(context, layout, NO_TRANS, order, order, a, offA, lda),
            view(context, layout, NO_TRANS, m, n, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, m, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where B and C are m × n. A is
   * Hermitian, and only its triangle {@code uplo} is read. The imaginary parts of its diagonal count as 0.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zhemm(int threads, Layout layout, Side side, Uplo uplo, int m, int n, Complex alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    String routine = "zhemm";
    if (Level3Checks.symmetric(routine, layout, side, uplo, m, n, isZero(notNull(routine, "alpha", alpha)),
        complexLength(a), offA, lda, complexLength(b), offB, ldb, isOne(notNull(routine, "beta", beta)),
        complexLength(c), offC, ldc)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, 8L * m * n * order)) {
        DoubleLevel3.hemm(context, side, uplo, alpha, view(context, layout, NO_TRANS, order, order, a, offA, lda),
            view(context, layout, NO_TRANS, m, n, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, m, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(A)ᵀ + beta C on one triangle of C, where op(A) is n × k and C is n × n. {@code trans} is
   * {@code NO_TRANS} or {@code TRANS}.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A is not.
   */
  static void zsyrk(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, Complex alpha, double[] a,
      int offA, int lda, Complex beta, double[] c, int offC, int ldc) {
    String routine = "zsyrk";
    Level3Checks.triangle(routine, layout, uplo);
    if (check(routine, layout, trans, opposite(routine, trans, TRANS), n, n, k,
        isZero(notNull(routine, "alpha", alpha)), a, offA, lda, a, offA, lda, isOne(notNull(routine, "beta", beta)), c,
        offC, ldc)) {
      try (Context context = Context.borrow(threads, 4L * n * n * k)) {
        DoubleView factor = view(context, layout, trans, n, k, a, offA, lda);
        DoubleLevel3.gemmtr(context, uplo, alpha, factor, factor.transpose(), beta,
            view(context, layout, NO_TRANS, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(A)ᴴ + beta C on one triangle of C, where op(A) is n × k and C is n × n and Hermitian.
   * {@code trans} is {@code NO_TRANS} or {@code CONJ_TRANS}. The imaginary parts of C's diagonal count as 0, and are set
   * to 0 unless beta is 1 and there is nothing to add.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A is not.
   */
  static void zherk(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, double alpha, double[] a,
      int offA, int lda, double beta, double[] c, int offC, int ldc) {
    String routine = "zherk";
    Level3Checks.triangle(routine, layout, uplo);
    if (check(routine, layout, trans, opposite(routine, trans, CONJ_TRANS), n, n, k, alpha == 0, a, offA, lda, a, offA,
        lda, beta == 1, c, offC, ldc)) {
      try (Context context = Context.borrow(threads, 4L * n * n * k)) {
        DoubleLevel3.herk(context, uplo, alpha, view(context, layout, trans, n, k, a, offA, lda), beta,
            view(context, layout, NO_TRANS, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(B)ᵀ + alpha op(B) op(A)ᵀ + beta C on one triangle of C, where op(A) and op(B) are n × k and C is
   * n × n. {@code trans} is {@code NO_TRANS} or {@code TRANS}.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zsyr2k(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, Complex alpha, double[] a,
      int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    String routine = "zsyr2k";
    Level3Checks.triangle(routine, layout, uplo);
    if (check(routine, layout, trans, opposite(routine, trans, TRANS), n, n, k,
        isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b, offB, ldb, isOne(notNull(routine, "beta", beta)), c,
        offC, ldc)) {
      try (Context context = Context.borrow(threads, 8L * n * n * k)) {
        DoubleLevel3.syr2k(context, uplo, alpha, view(context, layout, trans, n, k, a, offA, lda),
            view(context, layout, trans, n, k, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * C ← alpha op(A) op(B)ᴴ + conj(alpha) op(B) op(A)ᴴ + beta C on one triangle of C, where op(A) and op(B) are n × k and
   * C is n × n and Hermitian. {@code trans} is {@code NO_TRANS} or {@code CONJ_TRANS}. The imaginary parts of C's
   * diagonal count as 0, and are set to 0 unless beta is 1 and there is nothing to add.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zher2k(int threads, Layout layout, Uplo uplo, Transpose trans, int n, int k, Complex alpha, double[] a,
      int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    String routine = "zher2k";
    Level3Checks.triangle(routine, layout, uplo);
    if (check(routine, layout, trans, opposite(routine, trans, CONJ_TRANS), n, n, k,
        isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b, offB, ldb, beta == 1, c, offC, ldc)) {
      try (Context context = Context.borrow(threads, 8L * n * n * k)) {
        DoubleLevel3.her2k(context, uplo, alpha, view(context, layout, trans, n, k, a, offA, lda),
            view(context, layout, trans, n, k, b, offB, ldb), beta,
            view(context, layout, NO_TRANS, n, n, c, offC, ldc));
      }
    }
  }

  /**
   * B ← alpha op(A) B on the left side, or alpha B op(A) on the right, where B is m × n and A is triangular.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void ztrmm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    String routine = "ztrmm";
    if (Level3Checks.triangular(routine, layout, side, uplo, transA, diag, m, n,
        isZero(notNull(routine, "alpha", alpha)), complexLength(a), offA, lda, complexLength(b), offB, ldb)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, 4L * m * n * order)) {
        DoubleLevel3.trmm(context, side, Level3Checks.triangleOfOp(uplo, transA), diag, alpha,
            view(context, layout, transA, order, order, a, offA, lda),
            view(context, layout, NO_TRANS, m, n, b, offB, ldb));
      }
    }
  }

  /**
   * Solves op(A) X = alpha B on the left side, or X op(A) = alpha B on the right, and overwrites the m × n matrix B with
   * X. A is triangular. There is no test for a singular A: it gives infinities or NaN.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void ztrsm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    String routine = "ztrsm";
    if (Level3Checks.triangular(routine, layout, side, uplo, transA, diag, m, n,
        isZero(notNull(routine, "alpha", alpha)), complexLength(a), offA, lda, complexLength(b), offB, ldb)) {
      int order = side == Side.LEFT ? m : n;
      try (Context context = Context.borrow(threads, 4L * m * n * order)) {
        DoubleLevel3.trsm(context, side, Level3Checks.triangleOfOp(uplo, transA), diag, alpha,
            view(context, layout, transA, order, order, a, offA, lda),
            view(context, layout, NO_TRANS, m, n, b, offB, ldb));
      }
    }
  }

  private static boolean check(String routine, Layout layout, Transpose transA, Transpose transB, int m, int n, int k,
      boolean alphaIsZero, double[] a, int offA, int lda, double[] b, int offB, int ldb, boolean betaIsOne, double[] c,
      int offC, int ldc) {
    return Level3Checks.product(routine, layout, layoutOfOp(layout, transA), layoutOfOp(layout, transB), m, n, k,
        alphaIsZero, complexLength(a), offA, lda, complexLength(b), offB, ldb, betaIsOne, complexLength(c), offC, ldc);
  }

  /** Returns what a rank update does to its second factor, and refuses the kind of transpose that it doesn't have. */
  private static Transpose opposite(String routine, Transpose trans, Transpose kind) {
    if (notNull(routine, "trans", trans) != NO_TRANS && trans != kind) {
      throw new IllegalArgumentException(routine + ": trans = " + trans + ", but it must be NO_TRANS or " + kind);
    }
    return trans == NO_TRANS ? kind : NO_TRANS;
  }

  /** Returns op(A), which has so many rows and columns. */
  private static DoubleView view(Context context, Layout layout, Transpose trans, int rows, int columns, double[] a,
      int offA, int lda) {
    DoubleView view = layoutOfOp(layout, trans) == COL_MAJOR ? DoubleView.complex(context, rows, columns, a, offA, lda)
        : DoubleView.complex(context, columns, rows, a, offA, lda).transpose();
    return trans == CONJ_TRANS ? view.conjugate() : view;
  }
}
