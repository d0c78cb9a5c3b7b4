package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.layoutOfOp;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.internal.DoubleComplexMath.isOne;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.level3.DoubleComplexGemm.tryAsGemv;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.complexLength;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.level3.DoubleComplexGemm;
import dev.lanewise.blas.internal.level3.DoubleDetour;
import dev.lanewise.blas.internal.level3.DoubleTriangular;
import dev.lanewise.blas.internal.level3.Form;
import dev.lanewise.blas.internal.level3.Part;

/** The complex matrix-matrix routines of {@link Blas}. They turn to column-major as {@link DoubleLevel3Routines} do. */
final class DoubleComplexLevel3Routines {
  private DoubleComplexLevel3Routines() {}

  /**
   * C ← alpha op(A) op(B) + beta C, where op(A) is m × k, op(B) is k × n and C is m × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zgemm(int threads, Layout layout, Transpose transA, Transpose transB, int m, int n, int k, Complex alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    general("zgemm", threads, notNull("zgemm", "layout", layout), Part.ALL, transA, transB, m, n, k, alpha, a, offA,
        lda, b, offB, ldb, beta, c, offC, ldc);
  }

  /**
   * C ← alpha op(A) op(B) + beta C on one triangle of C, where op(A) is n × k, op(B) is k × n and C is n × n.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zgemmtr(int threads, Layout layout, Uplo uplo, Transpose transA, Transpose transB, int n, int k,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC,
      int ldc) {
    general("zgemmtr", threads, layout, Level3Checks.triangle("zgemmtr", layout, uplo), transA, transB, n, n, k, alpha,
        a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
  }

  /**
   * C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where B and C are m × n. A is
   * symmetric, and only its triangle {@code uplo} is read.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zsymm(int threads, Layout layout, Side side, Uplo uplo, int m, int n, Complex alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    mirrored("zsymm", Form.SYMMETRIC_UPPER, Form.SYMMETRIC_LOWER, threads, layout, side, uplo, m, n, alpha, a, offA,
        lda, b, offB, ldb, beta, c, offC, ldc);
  }

  /**
   * C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where B and C are m × n. A is
   * Hermitian, and only its triangle {@code uplo} is read. The imaginary parts of its diagonal count as 0.
   *
   * <p>If beta is 0, C is not read. If alpha is 0, A and B are not.
   */
  static void zhemm(int threads, Layout layout, Side side, Uplo uplo, int m, int n, Complex alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    mirrored("zhemm", Form.HERMITIAN_UPPER, Form.HERMITIAN_LOWER, threads, layout, side, uplo, m, n, alpha, a, offA,
        lda, b, offB, ldb, beta, c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    general(routine, threads, layout, part, trans, opposite(routine, trans, TRANS), n, n, k, alpha, a, offA, lda, a,
        offA, lda, beta, c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Transpose second = opposite(routine, trans, CONJ_TRANS);
    if (check(routine, layout, trans, second, n, n, k, alpha == 0, a, offA, lda, a, offA, lda, beta == 1, c, offC,
        ldc)) {
      multiply(threads, layout, part, form(trans), form(second), n, n, k, alpha, 0, a, offA, lda, a, offA, lda, beta, 0,
          c, offC, ldc);
      DoubleComplexGemm.makeDiagonalReal(n, c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Transpose second = opposite(routine, trans, TRANS);
    if (check(routine, layout, trans, second, n, n, k, isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b, offB,
        ldb, isOne(notNull(routine, "beta", beta)), c, offC, ldc)) {
      rankTwoK(threads, layout, part, form(trans), form(second), n, k, alpha, alpha.im(), a, offA, lda, b, offB, ldb,
          beta.re(), beta.im(), c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Transpose second = opposite(routine, trans, CONJ_TRANS);
    if (check(routine, layout, trans, second, n, n, k, isZero(notNull(routine, "alpha", alpha)), a, offA, lda, b, offB,
        ldb, beta == 1, c, offC, ldc)) {
      rankTwoK(threads, layout, part, form(trans), form(second), n, k, alpha, -alpha.im(), a, offA, lda, b, offB, ldb,
          beta, 0, c, offC, ldc);
      DoubleComplexGemm.makeDiagonalReal(n, c, offC, ldc);
    }
  }

  /**
   * B ← alpha op(A) B on the left side, or alpha B op(A) on the right, where B is m × n and A is triangular.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void ztrmm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    triangular("ztrmm", false, threads, layout, side, uplo, transA, diag, m, n, alpha, a, offA, lda, b, offB, ldb);
  }

  /**
   * Solves op(A) X = alpha B on the left side, or X op(A) = alpha B on the right, and overwrites the m × n matrix B with
   * X. A is triangular. There is no test for a singular A: it gives infinities or NaN.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void ztrsm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    triangular("ztrsm", true, threads, layout, side, uplo, transA, diag, m, n, alpha, a, offA, lda, b, offB, ldb);
  }

  /** Checks and runs a product on a part of C, and tells whether there was anything to do. */
  private static boolean general(String routine, int threads, Layout layout, Part part, Transpose transA,
      Transpose transB, int m, int n, int k, Complex alpha, double[] a, int offA, int lda, double[] b, int offB,
      int ldb, Complex beta, double[] c, int offC, int ldc) {
    notNull(routine, "transA", transA);
    notNull(routine, "transB", transB);
    atLeast(routine, part == Part.ALL ? "m" : "n", m, 0);
    boolean changes = check(routine, layout, transA, transB, m, n, k, isZero(notNull(routine, "alpha", alpha)), a, offA,
        lda, b, offB, ldb, isOne(notNull(routine, "beta", beta)), c, offC, ldc);
    if (!changes) {
      return false;
    }
    Form ofA = form(transA);
    Form ofB = form(transB);
    boolean done = layout == COL_MAJOR
        ? tryAsGemv(threads, ofA, ofB, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc)
        : tryAsGemv(threads, ofB, ofA, n, m, k, alpha, b, offB, ldb, a, offA, lda, beta, c, offC, ldc);
    if (!done) {
      multiply(threads, layout, part, ofA, ofB, m, n, k, alpha.re(), alpha.im(), a, offA, lda, b,
          offB, ldb, beta.re(), beta.im(), c, offC, ldc);
    }
    return true;
  }

  /** C ← alpha A B + alpha' B A + beta C, with each form in its place. The imaginary part of alpha' is given. */
  private static void rankTwoK(int threads, Layout layout, Part part, Form first, Form second, int n, int k,
      Complex alpha, double otherIm, double[] a, int offA, int lda, double[] b, int offB, int ldb, double betaRe,
      double betaIm, double[] c, int offC, int ldc) {
    boolean byColumns = layout == COL_MAJOR;
    // Read by columns, the row-major term that begins with A is the second one.
    if (!DoubleDetour.tryComplexSum(threads, part, byColumns ? first : second, byColumns ? second : first, n, k,
        alpha.re(), byColumns ? alpha.im() : otherIm, a, offA, lda, b, offB, ldb, betaRe, betaIm, c, offC, ldc)) {
      multiply(threads, layout, part, first, second, n, n, k, alpha.re(), alpha.im(), a, offA, lda, b, offB, ldb,
          betaRe, betaIm, c, offC, ldc);
      multiply(threads, layout, part, first, second, n, n, k, alpha.re(), otherIm, b, offB, ldb, a, offA, lda, 1, 0, c,
          offC, ldc);
    }
  }

  private static void mirrored(String routine, Form upper, Form lower, int threads, Layout layout, Side side, Uplo uplo,
      int m, int n, Complex alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta,
      double[] c, int offC, int ldc) {
    if (!Level3Checks.symmetric(routine, layout, side, uplo, m, n, isZero(notNull(routine, "alpha", alpha)),
        complexLength(a), offA, lda, complexLength(b), offB, ldb, isOne(notNull(routine, "beta", beta)),
        complexLength(c), offC, ldc)) {
      return;
    }
    Form ofA = upperInColumns(routine, layout, uplo) ? upper : lower;
    if (side == Side.LEFT) {
      multiply(threads, layout, Part.ALL, ofA, Form.PLAIN, m, n, m, alpha.re(), alpha.im(), a, offA, lda, b, offB, ldb,
          beta.re(), beta.im(), c, offC, ldc);
    } else {
      multiply(threads, layout, Part.ALL, Form.PLAIN, ofA, m, n, n, alpha.re(), alpha.im(), b, offB, ldb, a, offA, lda,
          beta.re(), beta.im(), c, offC, ldc);
    }
  }

  private static void triangular(String routine, boolean solves, int threads, Layout layout, Side side, Uplo uplo,
      Transpose transA, Diag diag, int m, int n, Complex alpha, double[] a, int offA, int lda, double[] b, int offB,
      int ldb) {
    if (Level3Checks.triangular(routine, layout, side, uplo, transA, diag, m, n,
        isZero(notNull(routine, "alpha", alpha)), complexLength(a), offA, lda, complexLength(b), offB, ldb)) {
      boolean byColumns = layout == COL_MAJOR;
      DoubleTriangular.apply(threads, solves, (side == Side.LEFT) == byColumns, upperInColumns(routine, layout, uplo),
          form(transA), diag == Diag.UNIT, byColumns ? m : n, byColumns ? n : m, alpha, a, offA, lda, b, offB, ldb);
    }
  }

  private static boolean check(String routine, Layout layout, Transpose transA, Transpose transB, int m, int n, int k,
      boolean alphaIsZero, double[] a, int offA, int lda, double[] b, int offB, int ldb, boolean betaIsOne, double[] c,
      int offC, int ldc) {
    return Level3Checks.product(routine, layout, layoutOfOp(layout, transA), layoutOfOp(layout, transB), m, n, k,
        alphaIsZero, complexLength(a), offA, lda, complexLength(b), offB, ldb, betaIsOne, complexLength(c), offC, ldc);
  }

  private static void multiply(int threads, Layout layout, Part part, Form formA, Form formB, int m, int n, int k,
      double alphaRe, double alphaIm, double[] a, int offA, int lda, double[] b, int offB, int ldb, double betaRe,
      double betaIm, double[] c, int offC, int ldc) {
    if (layout == COL_MAJOR) {
      DoubleComplexGemm.multiply(threads, part, formA, formB, m, n, k, alphaRe, alphaIm, a, offA, lda, b, offB, ldb,
          betaRe, betaIm, c, offC, ldc);
    } else {
      DoubleComplexGemm.multiply(threads, part, formB, formA, n, m, k, alphaRe, alphaIm, b, offB, ldb, a, offA, lda,
          betaRe, betaIm, c, offC, ldc);
    }
  }

  /** Returns what a rank update does to its second factor, and refuses the kind of transpose that it doesn't have. */
  private static Transpose opposite(String routine, Transpose trans, Transpose kind) {
    if (notNull(routine, "trans", trans) != NO_TRANS && trans != kind) {
      throw new IllegalArgumentException(routine + ": trans = " + trans + ", but it must be NO_TRANS or " + kind);
    }
    return trans == NO_TRANS ? kind : NO_TRANS;
  }

  private static Form form(Transpose trans) {
    return trans == CONJ_TRANS ? Form.ADJOINT : Form.of(trans == TRANS);
  }
}
