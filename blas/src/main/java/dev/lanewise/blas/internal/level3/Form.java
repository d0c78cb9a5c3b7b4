package dev.lanewise.blas.internal.level3;

/** How a column-major array stands for a factor. */
public enum Form {
  /** It holds the factor. */
  PLAIN,
  /** It holds the factor's transpose. */
  TRANSPOSED,
  /** It holds the upper triangle of a symmetric factor. */
  SYMMETRIC_UPPER,
  /** It holds the lower triangle of a symmetric factor. */
  SYMMETRIC_LOWER;

  /** Returns {@link #TRANSPOSED} or {@link #PLAIN}. */
  public static Form of(boolean transposed) {
    return transposed ? TRANSPOSED : PLAIN;
  }

  boolean isSymmetric() {
    return this == SYMMETRIC_UPPER || this == SYMMETRIC_LOWER;
  }
}
