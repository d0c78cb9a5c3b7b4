package dev.lanewise.blas.internal.level2;

/**
 * The ways to store a column-major triangle, as the {@code at}, {@code step} and {@code growth} of {@link Columns}.
 * Here rows count downward in both triangles: element (i, j) is at {@code start(j) + i}.
 */
public enum Triangle {
  /** In a square. */
  DENSE,
  /** Without gaps. */
  PACKED,
  /** The main diagonal and k more. A column starts one cell less than lda after the one before. */
  BAND;

  int at(boolean upper, int k, int offA) {
    return this == BAND && upper ? offA + k : offA;
  }

  int step(boolean upper, int n, int lda) {
    if (this == PACKED) {
      return upper ? 1 : n - 1;
    }
    return this == BAND ? lda - 1 : lda;
  }

  int growth(boolean upper) {
    if (this == PACKED) {
      return upper ? 1 : -1;
    }
    return 0;
  }
}
