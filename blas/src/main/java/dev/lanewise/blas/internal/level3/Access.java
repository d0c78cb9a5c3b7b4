package dev.lanewise.blas.internal.level3;

/** How a micro-kernel reads its factors. Cell i of column p of A is always at {@code i + p * lda}. */
enum Access {
  /** As {@link #BY_COLUMNS}, but both leading dimensions are those of packing, and constants to the compiler. */
  PACKED,

  /** Element (p, j) of B is at {@code p * cells + j * ldb}. */
  BY_COLUMNS,

  /** Element (p, j) of B is at {@code p * ldb + j * cells}. */
  BY_ROWS;

  /** Returns the distance from one row of B to the next. */
  int rowStep(int cells, int ldb) {
    return this == BY_ROWS ? ldb : cells;
  }

  /** Returns the distance from one column of B to the next. */
  int columnStep(int cells, int ldb) {
    return this == BY_ROWS ? cells : ldb;
  }
}
