package dev.lanewise.blas;

import static dev.lanewise.blas.internal.level2.Columns.PACKED;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.core.Checks;

/** Checks of a dense or packed matrix. */
final class MatrixChecks {
  private MatrixChecks() {}

  /** Returns the layout in which the array of A holds op(A). */
  static Layout layoutOfOp(Layout layout, Transpose trans) {
    return (layout == Layout.COL_MAJOR) == (trans == Transpose.NO_TRANS) ? Layout.COL_MAJOR : Layout.ROW_MAJOR;
  }

  /** Checks both arguments, and tells whether the array holds an upper triangle when it is read as column-major. */
  static boolean upperInColumns(String routine, Layout layout, Uplo uplo) {
    return (notNull(routine, "layout", layout) == Layout.COL_MAJOR) == (notNull(routine, "uplo", uplo) == Uplo.UPPER);
  }

  /** Checks that the leading dimension leaves room for a column, or for a row in {@link Layout#ROW_MAJOR}. */
  static void leadingDimension(String routine, String name, int ld, Layout layout, int rows, int columns) {
    Checks.atLeast(routine, name, ld, Math.max(1, layout == Layout.COL_MAJOR ? rows : columns));
  }

  /** Checks that an array reaches from the matrix's first element to its last. */
  static void matrix(String routine, String name, int length, int offset, int ld, Layout layout, int rows,
      int columns) {
    if (rows > 0 && columns > 0) {
      Checks.span(routine, name, length, offset,
          layout == Layout.COL_MAJOR ? (columns - 1L) * ld + rows : (rows - 1L) * ld + columns);
    }
  }

  /**
   * The same for the triangle A, which is upper or lower when read as column-major. {@code lda} may be {@code PACKED}.
   * A unit diagonal need not be stored, so that such a triangle ends above or left of the last element.
   */
  static void triangle(String routine, int length, int offset, int lda, int order, boolean upper, boolean unit) {
    if (order > (unit ? 1 : 0)) {
      boolean packed = lda == PACKED;
      long elements = packed ? order * (order + 1L) / 2 : (order - 1L) * lda + order;
      Checks.span(routine, packed ? "ap" : "a", length, offset,
          unit ? elements - (upper || packed ? 1 : lda) : elements);
    }
  }
}
