package dev.lanewise.blas.internal.level3;

/** What a micro-kernel multiplies. Rows, offsets and leading dimensions count cells; columns and k count elements. */
enum Elements {
  REAL(1),
  COMPLEX(2),

  /** As {@link #COMPLEX}, with the conjugate of B. */
  CONJUGATED(2);

  final int cells;

  Elements(int cells) {
    this.cells = cells;
  }
}
