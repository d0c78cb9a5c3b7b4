package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.layoutOfOp;
import static dev.lanewise.blas.MatrixChecks.leadingDimension;
import static dev.lanewise.blas.MatrixChecks.matrix;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;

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
    if (checkProduct(routine, layout, ofA, ofB, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc)) {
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
    Part part = triangle(notNull(routine, "layout", layout), notNull(routine, "uplo", uplo));
    Layout ofA = layoutOfOp(layout, notNull(routine, "transA", transA));
    Layout ofB = layoutOfOp(layout, notNull(routine, "transB", transB));
    if (checkProduct(routine, layout, ofA, ofB, n, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc)) {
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
    notNull(routine, "layout", layout);
    int order = notNull(routine, "side", side) == Side.LEFT ? m : n;
    Form ofA =
        triangle(layout, notNull(routine, "uplo", uplo)) == Part.UPPER ? Form.SYMMETRIC_UPPER : Form.SYMMETRIC_LOWER;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, order, order);
    leadingDimension(routine, "ldb", ldb, layout, m, n);
    leadingDimension(routine, "ldc", ldc, layout, m, n);
    if (m == 0 || n == 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    if (alpha != 0) {
      matrix(routine, "a", length(a), offA, lda, layout, order, order);
      matrix(routine, "b", length(b), offB, ldb, layout, m, n);
    }
    matrix(routine, "c", length(c), offC, ldc, layout, m, n);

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
    Part part = triangle(notNull(routine, "layout", layout), notNull(routine, "uplo", uplo));
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (checkProduct(routine, layout, ofA, other(ofA), n, n, k, alpha, a, offA, lda, a, offA, lda, beta, c, offC,
        ldc)) {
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
    Part part = triangle(notNull(routine, "layout", layout), notNull(routine, "uplo", uplo));
    Layout ofA = layoutOfOp(layout, notNull(routine, "trans", trans));
    if (checkProduct(routine, layout, ofA, other(ofA), n, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC,
        ldc)) {
      Form first = Form.of(ofA != layout);
      Form second = Form.of(ofA == layout);
      multiply(threads, layout, part, first, second, n, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
      multiply(threads, layout, part, first, second, n, n, k, alpha, b, offB, ldb, a, offA, lda, 1, c, offC, ldc);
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

  /** Checks all of a product but m and the enums, and tells whether it changes C. */
  private static boolean checkProduct(String routine, Layout ofC, Layout ofA, Layout ofB, int m, int n, int k,
      double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC,
      int ldc) {
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    leadingDimension(routine, "lda", lda, ofA, m, k);
    leadingDimension(routine, "ldb", ldb, ofB, k, n);
    leadingDimension(routine, "ldc", ldc, ofC, m, n);
    int depth = alpha == 0 ? 0 : k;
    if (m == 0 || n == 0 || (depth == 0 && beta == 1)) {
      return false;
    }
    matrix(routine, "a", length(a), offA, lda, ofA, m, depth);
    matrix(routine, "b", length(b), offB, ldb, ofB, depth, n);
    matrix(routine, "c", length(c), offC, ldc, ofC, m, n);
    return true;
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
    boolean byColumns = notNull(routine, "layout", layout) == COL_MAJOR;
    boolean left = notNull(routine, "side", side) == Side.LEFT;
    boolean upper = triangle(layout, notNull(routine, "uplo", uplo)) == Part.UPPER;
    boolean transposed = notNull(routine, "transA", transA) != Transpose.NO_TRANS;
    boolean unit = notNull(routine, "diag", diag) == Diag.UNIT;
    int order = left ? m : n;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, order, order);
    leadingDimension(routine, "ldb", ldb, layout, m, n);
    if (m == 0 || n == 0) {
      return;
    }
    if (alpha != 0) {
      MatrixChecks.triangle(routine, length(a), offA, lda, order, upper, unit);
    }
    matrix(routine, "b", length(b), offB, ldb, layout, m, n);

    DoubleTriangular.apply(threads, solves, left == byColumns, upper, transposed, unit, byColumns ? m : n,
        byColumns ? n : m, alpha, a, offA, lda, b, offB, ldb);
  }

  /** Returns the triangle that the array holds when it is read as column-major. */
  private static Part triangle(Layout layout, Uplo uplo) {
    return (uplo == Uplo.UPPER) == (layout == COL_MAJOR) ? Part.UPPER : Part.LOWER;
  }

  private static Layout other(Layout layout) {
    return layoutOfOp(layout, Transpose.TRANS);
  }
}
