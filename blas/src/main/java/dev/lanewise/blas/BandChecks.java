package dev.lanewise.blas;

import dev.lanewise.core.Checks;

/** Checks of a band matrix. */
final class BandChecks {
  private BandChecks() {}

  /** Checks that an array reaches the last element of an m × n band matrix. */
  static void band(String routine, String name, int length, int offset, int ld, Layout layout, int m, int n, int kl,
      int ku) {
    Checks.span(routine, name, length, offset,
        layout == Layout.COL_MAJOR ? extent(m, n, kl, ku, ku, ld) : extent(n, m, ku, kl, kl, ld));
  }

  /** The same for a triangle that is upper or lower when read as column-major. A unit diagonal need not be stored. */
  static void triangle(String routine, String name, int length, int offset, int ld, boolean upper, boolean unit, int n,
      int k) {
    int inner = unit ? -1 : 0;
    if (!unit || k > 0) {
      Checks.span(routine, name, length, offset,
          upper ? extent(n, n, inner, k, k, ld) : extent(n, n, k, inner, 0, ld));
    }
  }

  /** Returns the elements from the offset to the end of a column-major band whose main diagonal is in row {@code main}. */
  private static long extent(int m, int n, int kl, int ku, int main, int ld) {
    long lastColumn = Math.min(n - 1L, m - 1L + ku);
    long lastRow = Math.min(m - 1L, lastColumn + kl);
    return lastColumn < 0 || lastRow < 0 ? 0 : lastColumn * ld + main + lastRow - lastColumn + 1;
  }
}
