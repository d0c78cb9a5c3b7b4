package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.Uplo;

/** The part of a matrix that is read or written. */
enum Part {
  /** Every element. */
  ALL,
  /** The diagonal and what is above it. */
  UPPER,
  /** The diagonal and what is below it. */
  LOWER;

  static Part of(Uplo uplo) {
    return uplo == Uplo.UPPER ? UPPER : LOWER;
  }

  /** Returns the same elements as a part of the transposed matrix. */
  Part transpose() {
    return this == ALL ? ALL : this == UPPER ? LOWER : UPPER;
  }

  /** Returns the first row, from {@code top} on, that the part has in a column. */
  int firstRow(int column, int top) {
    return this == LOWER ? Math.max(top, column) : top;
  }

  /** Returns the row after the last one, before {@code bottom}, that the part has in a column. */
  int endRow(int column, int bottom) {
    return this == UPPER ? Math.min(bottom, column + 1) : bottom;
  }
}
