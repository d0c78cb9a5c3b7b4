package dev.lanewise.blas.internal.level2;

import dev.lanewise.core.Tuning;

/**
 * One way to address dense, packed and band matrices. Column 0 starts at the cell {@code firstA}, and column 1 starts
 * {@code step} cells later. Each further step is {@code growth} cells longer than the one before: by 0 in dense and
 * band storage, and by ±1 element in packed storage.
 *
 * <p>Real triangles are all read as lower ones. An upper triangle is one too if rows, columns and vectors are counted
 * from the last to the first. So element (i, j) is at {@code start(j) + i * down}, where {@code down} is -1 for an
 * upper triangle and 1 for a lower one.
 */
public final class Columns {
  /** Stands for the leading dimension of a packed triangle. */
  public static final int PACKED = 0;

  /** The columns that the routines for triangles take at a time. */
  static final int PANEL = 4;

  /** The most columns in the tip: the last, shortest columns of a triangle, which are unrolled as a whole. */
  static final int TIP = 8;

  static final int TASK_ELEMENTS = Tuning.LEVEL2_TASK_ELEMENTS.value();

  /** The most parts of a triangle. A product needs a vector of workspace for each. */
  private static final int MOST_PARTS = 12;

  private Columns() {}

  /** Returns where row 0 of column j is. A packed triangle has under 2^16 columns, so j (j - 1) fits 32 bits. */
  static int start(int firstA, int step, int growth, int j) {
    return firstA + j * step + ((j * (j - 1)) >>> 1) * growth;
  }

  /** Returns {@code firstA} for a triangle. */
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

  /** Returns the first column of a triangle's tip. The columns before it make whole panels. */
  static int tip(int n) {
    return Math.max(0, (n - TIP + PANEL - 1) & -PANEL);
  }

  /** Returns which of the rows from {@code from} to {@code n - 1} comes first in the array. Kernels start there. */
  static int firstInArray(int down, int from, int n) {
    return down > 0 ? from : n - 1;
  }

  /** Returns the cell of the element that goes with row 0 of a triangle, which for an upper one is the last. */
  static int top(int down, int n, int first, int stride) {
    return down > 0 ? first : first + (n - 1) * stride;
  }

  /** Returns into how many tasks a triangle is cut. That depends on nothing but its size. */
  static int parts(int n) {
    return (int) Math.max(1, Math.min(MOST_PARTS, (long) n * n / (2L * TASK_ELEMENTS)));
  }

  /** Returns the first column of a part, so that all parts have about the same area. */
  static int firstColumn(int n, int part, int parts) {
    return part == parts ? n : (int) (n * (1 - Math.sqrt(1 - (double) part / parts))) & -PANEL;
  }
}
