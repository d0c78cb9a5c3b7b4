package dev.lanewise.blas.internal.level3;

/** How a micro-kernel reads its factors. The cells of a column of A are always adjacent. */
enum Access {
  /** As {@link #BY_COLUMNS}, but both strides are those of packing, and constants to the compiler. */
  PACKED,

  /** The elements of a column of B are adjacent, and {@code strideB} leads to the next column. */
  BY_COLUMNS,

  /** The elements of a row of B are adjacent, and {@code strideB} leads to the next row. */
  BY_ROWS;

  /** Returns the cells from one row of B to the next, for elements of so many cells. */
  int rowStride(int cells, int strideB) {
    return this == BY_ROWS ? strideB : cells;
  }

  /** Returns the cells from one column of B to the next. */
  int columnStride(int cells, int strideB) {
    return this == BY_ROWS ? cells : strideB;
  }
}
