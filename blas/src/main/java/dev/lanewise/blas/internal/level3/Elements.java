package dev.lanewise.blas.internal.level3;

/** What a micro-kernel multiplies. */
enum Elements {
  REAL(1),
  COMPLEX(2),

  /** As {@link #COMPLEX}, with the conjugate of B. */
  CONJUGATED(2);

  /** The cells of one element. */
  final int cells;

  Elements(int cells) {
    this.cells = cells;
  }
}
