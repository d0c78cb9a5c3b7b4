package dev.lanewise.blas.internal.level2;

/**
 * One way to address dense and packed matrices. Column 0 starts at {@code at}, column 1 {@code step} cells later, and
 * each further step is {@code growth} longer than the one before: by 0 in dense storage, and by ±1 in packed storage.
 *
 * <p>Triangles are all read as lower ones. An upper triangle is one too if rows, columns and vectors are counted from
 * the last to the first. So element (i, j) is at {@code start(j) + i * down}, where {@code down} is -1 for an upper
 * triangle and 1 for a lower one.
 */
public final class Columns {
  /** Stands for the leading dimension of a packed triangle. */
  public static final int PACKED = 0;

  /** The columns that the routines for triangles take at a time. */
  static final int PANEL = 4;

  /** The most columns in the tip of a triangle, which is unrolled as a whole. */
  static final int TIP = 8;

  /** The fewest elements that are worth a task of their own: some 15 microseconds from the last cache. */
  static final int TASK_ELEMENTS = 1 << 17;

  /** The most parts of a triangle. So many vectors, and one more, fit the scratch for any n that an array allows. */
  private static final int MOST_PARTS = 12;

  private Columns() {}

  /** Returns where row 0 of column j is. A packed triangle has under 2^16 columns, so j (j - 1) fits 32 bits. */
  static int start(int at, int step, int growth, int j) {
    return at + j * step + ((j * (j - 1)) >>> 1) * growth;
  }

  /** Returns {@code at} for a triangle. */
  static int corner(int down, int n, int offA, int lda) {
    if (down > 0) {
      return offA;
    }
    return offA + n - 1 + (lda == PACKED ? (n * (n - 1)) >>> 1 : (n - 1) * lda);
  }

  /** Returns {@code step} for a triangle. */
  static int step(int down, int n, int lda) {
    return down * (lda == PACKED ? n - 1 : lda);
  }

  /** Returns {@code growth} for a triangle. */
  static int growth(int down, int lda) {
    return lda == PACKED ? -down : 0;
  }

  /** Returns the first column of a triangle's tip, which is where a panel ends. */
  static int tip(int n) {
    return Math.max(0, (n - TIP + PANEL - 1) & -PANEL);
  }

  /** Returns which of the rows from {@code from} to {@code n - 1} comes first in the array. Kernels start there. */
  static int firstInArray(int down, int from, int n) {
    return down > 0 ? from : n - 1;
  }

  /** Returns where element 0 of a vector is, whose lowest cell is at {@code offset}. */
  static int origin(int n, int offset, int inc) {
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }

  /** Returns into how many tasks a triangle is cut. That depends on nothing but its size. */
  static int parts(int n) {
    return (int) Math.max(1, Math.min(MOST_PARTS, (long) n * n / (2 * TASK_ELEMENTS)));
  }

  /** Returns the first column of a part, so that all parts have about the same area. */
  static int firstColumn(int n, int part, int parts) {
    return part == parts ? n : (int) (n * (1 - Math.sqrt(1 - (double) part / parts))) & -PANEL;
  }
}
