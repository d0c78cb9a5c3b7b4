package dev.lanewise.blas;

import dev.lanewise.core.Checks;

/** Checks of a dense matrix. */
final class MatrixChecks {
  private MatrixChecks() {}

  /** Returns the layout in which the array of A holds op(A). */
  static Layout layoutOfOp(Layout layout, Transpose trans) {
    return (layout == Layout.COL_MAJOR) == (trans == Transpose.NO_TRANS) ? Layout.COL_MAJOR : Layout.ROW_MAJOR;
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

  /** The same for a triangle that is upper or lower when read as column-major. A unit diagonal needs no cells. */
  static void triangle(String routine, String name, int length, int offset, int ld, int order, boolean upper,
      boolean unit) {
    if (order > (unit ? 1 : 0)) {
      long lastOfDiagonal = (order - 1L) * ld + order;
      Checks.span(routine, name, length, offset, unit ? lastOfDiagonal - (upper ? 1 : ld) : lastOfDiagonal);
    }
  }
}
