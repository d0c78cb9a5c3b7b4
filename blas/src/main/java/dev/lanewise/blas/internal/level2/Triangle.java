package dev.lanewise.blas.internal.level2;

/**
 * The ways to store a complex, column-major triangle, as the {@code firstA}, {@code step} and {@code growth} of
 * {@link Columns}. Here rows count downward in both triangles: element (i, j) starts at {@code start(j) + 2 * i}.
 */
public enum Triangle {
  /** In a square. */
  DENSE,
  /** Without gaps. */
  PACKED,
  /** The main diagonal and k more. A column starts one element less than lda after the one before. */
  BAND;

  /** {@code baseA} is the cell where the storage begins, which is twice the offset at the API. */
  int first(boolean upper, int k, int baseA) {
    return this == BAND && upper ? baseA + 2 * k : baseA;
  }

  int step(boolean upper, int n, int lda) {
    if (this == PACKED) {
      return upper ? 2 : 2 * (n - 1);
    }
    return 2 * (this == BAND ? lda - 1 : lda);
  }

  int growth(boolean upper) {
    if (this == PACKED) {
      return upper ? 2 : -2;
    }
    return 0;
  }
}
