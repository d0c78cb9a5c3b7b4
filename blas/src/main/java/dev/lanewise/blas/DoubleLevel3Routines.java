package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.layoutOfOp;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.level3.DoubleDetour;
import dev.lanewise.blas.internal.level3.DoubleGemm;
import dev.lanewise.blas.internal.level3.DoubleTriangular;
import dev.lanewise.blas.internal.level3.Form;
import dev.lanewise.blas.internal.level3.Part;

/**
 * The matrix-matrix routines of {@link Blas}: their checks, and the turn to column-major. Read as column-major, a
 * row-major array holds the transpose, so the factors change places, as in Cᵀ = Bᵀ Aᵀ, and so do the triangles.
 */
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
    if (Level3Checks.product(routine, layout, ofA, ofB, m, n, k, alpha == 0, length(a), offA, lda, length(b), offB, ldb,
        beta == 1, length(c), offC, ldc)) {
      multiply(threads, layout, Part.ALL, Form.of(ofA != layout), Form.of(ofB != layout), m, n, k, alpha, a, offA, lda,
          b, offB, ldb, beta, c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "transA", transA));
    Layout ofB = layoutOfOp(layout, notNull(routine, "transB", transB));
    if (Level3Checks.product(routine, layout, ofA, ofB, n, n, k, alpha == 0, length(a), offA, lda, length(b), offB, ldb,
        beta == 1, length(c), offC, ldc)) {
      multiply(threads, layout, part, Form.of(ofA != layout), Form.of(ofB != layout), n, n, k, alpha, a, offA, lda, b,
          offB, ldb, beta, c, offC, ldc);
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
    String routine = "dsymm";
    if (!Level3Checks.symmetric(routine, layout, side, uplo, m, n, alpha == 0, length(a), offA, lda, length(b), offB,
        ldb, beta == 1, length(c), offC, ldc)) {
      return;
    }
    Form ofA = upperInColumns(routine, layout, uplo) ? Form.SYMMETRIC_UPPER : Form.SYMMETRIC_LOWER;
    if (side == Side.LEFT) {
      multiply(threads, layout, Part.ALL, ofA, Form.PLAIN, m, n, m, alpha, a, offA, lda, b, offB, ldb, beta, c, offC,
          ldc);
    } else {
      multiply(threads, layout, Part.ALL, Form.PLAIN, ofA, m, n, n, alpha, b, offB, ldb, a, offA, lda, beta, c, offC,
          ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (Level3Checks.product(routine, layout, ofA, layoutOfOp(ofA, Transpose.TRANS), n, n, k, alpha == 0, length(a),
        offA, lda, length(a), offA, lda, beta == 1, length(c), offC, ldc)) {
      multiply(threads, layout, part, Form.of(ofA != layout), Form.of(ofA == layout), n, n, k, alpha, a, offA, lda, a,
          offA, lda, beta, c, offC, ldc);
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
    Part part = Level3Checks.triangle(routine, layout, uplo);
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (Level3Checks.product(routine, layout, ofA, layoutOfOp(ofA, Transpose.TRANS), n, n, k, alpha == 0, length(a),
        offA, lda, length(b), offB, ldb, beta == 1, length(c), offC, ldc)) {
      Form first = Form.of(ofA != layout);
      Form second = Form.of(ofA == layout);
      boolean byColumns = layout == COL_MAJOR;
      if (!DoubleDetour.trySymmetricSum(threads, part, byColumns ? first : second, byColumns ? second : first, n, k,
          alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc)) {
        multiply(threads, layout, part, first, second, n, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
        multiply(threads, layout, part, first, second, n, n, k, alpha, b, offB, ldb, a, offA, lda, 1, c, offC, ldc);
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
    triangular("dtrmm", false, threads, layout, side, uplo, transA, diag, m, n, alpha, a, offA, lda, b, offB, ldb);
  }

  /**
   * Solves op(A) X = alpha B on the left side, or X op(A) = alpha B on the right, and overwrites the m × n matrix B with
   * X. A is triangular. There is no test for a singular A: it gives infinities or NaN.
   *
   * <p>If alpha is 0, neither A nor B is read.
   */
  static void dtrsm(int threads, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m, int n,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    triangular("dtrsm", true, threads, layout, side, uplo, transA, diag, m, n, alpha, a, offA, lda, b, offB, ldb);
  }

  private static void multiply(int threads, Layout layout, Part part, Form formA, Form formB, int m, int n, int k,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC,
      int ldc) {
    if (layout == COL_MAJOR) {
      DoubleGemm.multiply(threads, part, formA, formB, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
    } else {
      DoubleGemm.multiply(threads, part, formB, formA, n, m, k, alpha, b, offB, ldb, a, offA, lda, beta, c, offC, ldc);
    }
  }

  private static void triangular(String routine, boolean solves, int threads, Layout layout, Side side, Uplo uplo,
      Transpose transA, Diag diag, int m, int n, double alpha, double[] a, int offA, int lda, double[] b, int offB,
      int ldb) {
    if (Level3Checks.triangular(routine, layout, side, uplo, transA, diag, m, n, alpha == 0, length(a), offA, lda,
        length(b), offB, ldb)) {
      boolean byColumns = layout == COL_MAJOR;
      DoubleTriangular.apply(threads, solves, (side == Side.LEFT) == byColumns, upperInColumns(routine, layout, uplo),
          Form.of(transA != Transpose.NO_TRANS), diag == Diag.UNIT, byColumns ? m : n, byColumns ? n : m, alpha, a,
          offA, lda, b, offB, ldb);
    }
  }
}
