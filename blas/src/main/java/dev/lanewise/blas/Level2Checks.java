package dev.lanewise.blas;

import static dev.lanewise.blas.internal.level2.Columns.PACKED;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.core.Checks;

/** Checks of the triangle in a matrix-vector routine, dense or packed. */
final class Level2Checks {
  private Level2Checks() {}

  /** Checks both arguments, and tells whether the array holds an upper triangle when it is read as column-major. */
  static boolean upperInColumns(String routine, Layout layout, Uplo uplo) {
    return (notNull(routine, "layout", layout) == Layout.COL_MAJOR) == (notNull(routine, "uplo", uplo) == Uplo.UPPER);
  }

  /** Checks that the array reaches to the last element of a triangle, for n of 1 or more. */
  static void triangle(String routine, int length, int offset, int lda, int n) {
    Checks.span(routine, lda == PACKED ? "ap" : "a", length, offset, cells(lda, n));
  }

  /** The same for a column-major triangle without its diagonal, which ends above or left of the last element. */
  static void strictTriangle(String routine, int length, int offset, int lda, int n, boolean upper) {
    long count = n == 1 ? 0 : cells(lda, n) - (upper || lda == PACKED ? 1 : lda);
    Checks.span(routine, lda == PACKED ? "ap" : "a", length, offset, count);
  }

  private static long cells(int lda, int n) {
    return lda == PACKED ? n * (n + 1L) / 2 : (n - 1L) * lda + n;
  }
}
