package dev.lanewise.blas.internal.level2;

/** What one pass over a rectangle A does, with a vector u along its columns and a vector v across them. */
enum Sweep {
  /** u ← u + alpha A v. */
  AXPYS,
  /** The same without the columns where v is 0, which the reference's triangular routines do not read. */
  NONZERO_AXPYS,
  /** v ← v + alpha Aᵀ u. */
  DOTS,
  /** A ← A + alpha u vᵀ. The columns where v is 0 stay as they are. */
  RANK_ONE;

  /** Tells whether it writes u. Then its rows are independent of each other, and otherwise its columns. */
  boolean writesAlongColumns() {
    return this == AXPYS || this == NONZERO_AXPYS;
  }
}
