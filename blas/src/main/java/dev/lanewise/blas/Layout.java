package dev.lanewise.blas;

/** How a matrix lies in its array. */
public enum Layout {
  /** Row after row: element (i, j) is at {@code i * ld + j}. */
  ROW_MAJOR,
  /** Column after column: element (i, j) is at {@code i + j * ld}. */
  COL_MAJOR
}
