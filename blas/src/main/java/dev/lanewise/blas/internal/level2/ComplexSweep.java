package dev.lanewise.blas.internal.level2;

/** What a pass over a complex matrix does. The vector u has an element for each row, and v one for each column. */
enum ComplexSweep {
  /** u ← u + alpha A v. */
  AXPYS,
  /** The same without the columns where v is 0. */
  NONZERO_AXPYS,
  /** v ← v + alpha Aᵀ u. */
  DOTS,
  /** A ← A + alpha u vᵀ, without the columns where v is 0. */
  RANK_ONE,
  /** u ← u + alpha H v, where A is a triangle of the Hermitian H. */
  HERMITIAN_PRODUCT,
  /** {@link #RANK_ONE} on a triangle, whose diagonal becomes real. */
  HERMITIAN_RANK_ONE,
  /** The same with a second term, conj(alpha) v uᵀ, and without the columns where u and v are both 0. */
  HERMITIAN_RANK_TWO,
  /** {@link #AXPYS} on a narrow band, with all its columns. */
  NARROW_ROWS,
  /** {@link #DOTS} on a narrow band, with contiguous vectors. */
  NARROW_DOTS,
  /** {@link #HERMITIAN_PRODUCT} on a whole narrow band, with contiguous vectors. */
  NARROW_HERMITIAN_PRODUCT;

  /** Tells whether a task takes rows. Otherwise it takes columns. */
  boolean isCutIntoRows() {
    return this == AXPYS || this == NONZERO_AXPYS || this == NARROW_ROWS;
  }

  boolean isHermitian() {
    return this == HERMITIAN_PRODUCT || this == HERMITIAN_RANK_ONE || this == HERMITIAN_RANK_TWO;
  }
}
