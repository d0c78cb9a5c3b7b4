package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.band.DoubleBandMatrix;

/** Turns the arrays of a call into views, once it has checked that they are long enough. */
final class DoubleArguments {
  private DoubleArguments() {}

  /** Returns the view of a matrix whose layout and sizes have been checked. */
  static DoubleView matrix(Context context, String routine, String name, boolean complex, Layout layout, int rows,
      int columns, double[] array, int offset, int ld) {
    checkMatrix(routine, name, complex, layout, rows, columns, array, offset, ld);
    return view(context, complex, layout, rows, columns, array, offset, ld);
  }

  /** Returns a vector as an n × 1 matrix. */
  static DoubleView vector(Context context, String routine, String name, boolean complex, int n, double[] array,
      int offset) {
    return matrix(context, routine, name, complex, COL_MAJOR, n, 1, array, offset, Math.max(1, n));
  }

  /** Returns the band of an m × n matrix, which is not empty, with so many stored diagonals on each side. */
  static DoubleBandMatrix band(Context context, String routine, boolean complex, Layout layout, int m, int n, int below,
      long above, double[] ab, int offAb, int ldab) {
    // The array ends with the last element of the last column, or in ROW_MAJOR with that of the lowest diagonal.
    long column = layout == COL_MAJOR ? Math.min(n - 1, m - 1 + above) : Math.min(n - 1, Math.max(0, m - 1 - below));
    long row = Math.min(Integer.MAX_VALUE, above + Math.min(below, m - 1 - column));
    checkSpan(routine, "ab", complex, ab, offAb,
        layout == COL_MAJOR ? column * ldab + row + 1 : row * ldab + column + 1);
    DoubleView stored = view(context, complex, layout, (int) row + 1, n, ab, offAb, ldab);
    return DoubleBandMatrix.of(context, stored, m, below, (int) above);
  }

  static void checkMatrix(String routine, String name, boolean complex, Layout layout, int rows, int columns,
      double[] array, int offset, int ld) {
    if (rows > 0 && columns > 0) {
      checkSpan(routine, name, complex, array, offset,
          layout == COL_MAJOR ? (columns - 1L) * ld + rows : (rows - 1L) * ld + columns);
    }
  }

  /** Checks that an array holds so many elements from the offset on. */
  static void checkSpan(String routine, String name, boolean complex, double[] array, int offset, long count) {
    Checks.span(routine, name, complex ? Checks.complexLength(array) : Checks.length(array), offset, count);
  }

  private static DoubleView view(Context context, boolean complex, Layout layout, int rows, int columns, double[] array,
      int offset, int ld) {
    int first = complex ? 2 * offset : offset;
    return layout == COL_MAJOR ? DoubleView.columnMajor(context, complex, rows, columns, array, first, ld)
        : DoubleView.columnMajor(context, complex, columns, rows, array, first, ld).transpose();
  }
}
