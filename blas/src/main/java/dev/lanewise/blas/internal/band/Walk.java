package dev.lanewise.blas.internal.band;

/** A way through the columns of a triangular band that changes x in place. */
public enum Walk {
  /** x ← U x. */
  MULTIPLY_UPPER(false, true, false),
  /** x ← Uᵀ x. */
  MULTIPLY_UPPER_TRANSPOSED(false, true, true),
  /** x ← L x. */
  MULTIPLY_LOWER(false, false, false),
  /** x ← Lᵀ x. */
  MULTIPLY_LOWER_TRANSPOSED(false, false, true),
  /** x ← U⁻¹ x. */
  SOLVE_UPPER(true, true, false),
  /** x ← U⁻ᵀ x. */
  SOLVE_UPPER_TRANSPOSED(true, true, true),
  /** x ← L⁻¹ x. */
  SOLVE_LOWER(true, false, false),
  /** x ← L⁻ᵀ x. */
  SOLVE_LOWER_TRANSPOSED(true, false, true);

  private static final Walk[] ALL = values();

  final boolean solves;
  final boolean upper;
  final boolean transposed;

  /** A product must use each element of x before it changes, and a solve after. */
  final boolean ascending;

  Walk(boolean solves, boolean upper, boolean transposed) {
    this.solves = solves;
    this.upper = upper;
    this.transposed = transposed;
    ascending = (upper != transposed) != solves;
  }

  /** Returns the walk for a solve or a product with a column-major triangle. */
  public static Walk of(boolean solves, boolean upper, boolean transposed) {
    return ALL[(solves ? 4 : 0) + (upper ? 0 : 2) + (transposed ? 1 : 0)];
  }
}
