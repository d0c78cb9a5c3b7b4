package dev.lanewise.blas.internal.level3;

/** The part of C that a product updates. */
public enum Part {
  /** Every element. */
  ALL,
  /** The diagonal and what is above it. */
  UPPER,
  /** The diagonal and what is below it. */
  LOWER;

  /** Returns the first row, from {@code top} on, that the part has in a column. */
  int firstRow(int column, int top) {
    return this == LOWER ? Math.max(top, column) : top;
  }

  /** Returns the row after the last one, before {@code bottom}, that the part has in a column. */
  int endRow(int column, int bottom) {
    return this == UPPER ? Math.min(bottom, column + 1) : bottom;
  }
}
