package dev.lanewise.blas.internal;

/** A way through the columns of a triangle that changes x in place. */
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

  /** Whether it solves, and does not multiply. */
  public final boolean solves;

  /** Whether the stored triangle is an upper one. */
  public final boolean upper;

  /** Whether the triangle is transposed. */
  public final boolean transposed;

  /** Whether it starts at column 0. A product must use each element of x before that changes, and a solve after. */
  public final boolean ascending;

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
