package dev.lanewise.blas.internal.level2;

/** What one pass over a complex matrix A does. */
enum ComplexSweep {
  /** y ← y + alpha A x. */
  AXPYS,
  /** The same without the columns where x is 0. */
  NONZERO_AXPYS,
  /** y ← y + alpha Aᵀ x. */
  DOTS,
  /** A ← A + alpha x yᵀ, without the columns where y is 0. */
  RANK_ONE,
  /** {@link #RANK_ONE} on a triangle, whose diagonal becomes real. */
  HERMITIAN_RANK_ONE,
  /** The same with a second term, conj(alpha) y xᵀ, and without the columns where x and y are both 0. */
  HERMITIAN_RANK_TWO,
  /** {@link #AXPYS} on a narrow band, with all its columns. */
  NARROW_ROWS,
  /** {@link #DOTS} on a narrow band, with contiguous vectors. */
  NARROW_DOTS;

  /**
   * Tells whether y is the vector that runs along the columns, and so a task takes rows. Otherwise that vector is x,
   * and a task takes columns.
   */
  boolean writesAlongColumns() {
    return this == AXPYS || this == NONZERO_AXPYS || this == NARROW_ROWS;
  }

  boolean isHermitian() {
    return this == HERMITIAN_RANK_ONE || this == HERMITIAN_RANK_TWO;
  }
}
