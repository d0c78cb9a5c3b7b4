package dev.lanewise.blas;

import static dev.lanewise.blas.MatrixChecks.leadingDimension;
import static dev.lanewise.blas.MatrixChecks.matrix;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;

/** Checks of the matrix-matrix routines, in every precision. Each tells whether the call has anything to do. */
final class Level3Checks {
  private Level3Checks() {}

  /** Checks the two arguments that name a triangle of C. */
  static void triangle(String routine, Layout layout, Uplo uplo) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
  }

  /** Returns the triangle of op(A). */
  static Uplo triangleOfOp(Uplo uplo, Transpose trans) {
    return (uplo == Uplo.UPPER) == (trans == Transpose.NO_TRANS) ? Uplo.UPPER : Uplo.LOWER;
  }

  /** Checks all of C ← alpha A B + beta C but m and the enums. */
  static boolean product(String routine, Layout ofC, Layout ofA, Layout ofB, int m, int n, int k, boolean alphaIsZero,
      int lengthA, int offA, int lda, int lengthB, int offB, int ldb, boolean betaIsOne, int lengthC, int offC,
      int ldc) {
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    leadingDimension(routine, "lda", lda, ofA, m, k);
    leadingDimension(routine, "ldb", ldb, ofB, k, n);
    leadingDimension(routine, "ldc", ldc, ofC, m, n);
    int depth = alphaIsZero ? 0 : k;
    if (m == 0 || n == 0 || (depth == 0 && betaIsOne)) {
      return false;
    }
    matrix(routine, "a", lengthA, offA, lda, ofA, m, depth);
    matrix(routine, "b", lengthB, offB, ldb, ofB, depth, n);
    matrix(routine, "c", lengthC, offC, ldc, ofC, m, n);
    return true;
  }

  /** Checks a product in which A is symmetric or Hermitian. */
  static boolean symmetric(String routine, Layout layout, Side side, Uplo uplo, int m, int n, boolean alphaIsZero,
      int lengthA, int offA, int lda, int lengthB, int offB, int ldb, boolean betaIsOne, int lengthC, int offC,
      int ldc) {
    notNull(routine, "layout", layout);
    int order = notNull(routine, "side", side) == Side.LEFT ? m : n;
    notNull(routine, "uplo", uplo);
    squareAndRectangle(routine, layout, order, m, n, lda, ldb);
    leadingDimension(routine, "ldc", ldc, layout, m, n);
    if (m == 0 || n == 0 || (alphaIsZero && betaIsOne)) {
      return false;
    }
    if (!alphaIsZero) {
      matrix(routine, "a", lengthA, offA, lda, layout, order, order);
      matrix(routine, "b", lengthB, offB, ldb, layout, m, n);
    }
    matrix(routine, "c", lengthC, offC, ldc, layout, m, n);
    return true;
  }

  /** Checks a product or a solve in which A is triangular. */
  static boolean triangular(String routine, Layout layout, Side side, Uplo uplo, Transpose transA, Diag diag, int m,
      int n, boolean alphaIsZero, int lengthA, int offA, int lda, int lengthB, int offB, int ldb) {
    notNull(routine, "layout", layout);
    int order = notNull(routine, "side", side) == Side.LEFT ? m : n;
    boolean upper = upperInColumns(routine, layout, uplo);
    notNull(routine, "transA", transA);
    boolean unit = notNull(routine, "diag", diag) == Diag.UNIT;
    squareAndRectangle(routine, layout, order, m, n, lda, ldb);
    if (m == 0 || n == 0) {
      return false;
    }
    if (!alphaIsZero) {
      MatrixChecks.triangle(routine, lengthA, offA, lda, order, upper, unit);
    }
    matrix(routine, "b", lengthB, offB, ldb, layout, m, n);
    return true;
  }

  private static void squareAndRectangle(String routine, Layout layout, int order, int m, int n, int lda, int ldb) {
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, order, order);
    leadingDimension(routine, "ldb", ldb, layout, m, n);
  }
}
