package dev.lanewise.blas.internal.level2;

/** What one pass over a real rectangle A does. */
enum Sweep {
  /** y ← y + alpha A x. */
  AXPYS,
  /** The same without the columns where x is 0, which the reference's triangular routines do not read. */
  NONZERO_AXPYS,
  /** y ← y + alpha Aᵀ x. */
  DOTS,
  /** A ← A + alpha x yᵀ. The columns where y is 0 stay as they are. */
  RANK_ONE;

  /**
   * Tells whether y is the vector that runs along the columns, and so the rows are independent of each other. Otherwise
   * that vector is x, and the columns are independent.
   */
  boolean writesAlongColumns() {
    return this == AXPYS || this == NONZERO_AXPYS;
  }
}
