package dev.lanewise.blas.internal.level3;

/** How a column-major array stands for a factor. */
public enum Form {
  /** It holds the factor. */
  PLAIN,
  /** It holds the factor's transpose. */
  TRANSPOSED,
  /** It holds the conjugate transpose of a complex factor. */
  ADJOINT,
  /** It holds the upper triangle of a symmetric factor. */
  SYMMETRIC_UPPER,
  /** It holds the lower triangle of a symmetric factor. */
  SYMMETRIC_LOWER,
  /** It holds the upper triangle of a Hermitian factor. */
  HERMITIAN_UPPER,
  /** It holds the lower triangle of a Hermitian factor. */
  HERMITIAN_LOWER;

  /** Returns {@link #TRANSPOSED} or {@link #PLAIN}. */
  public static Form of(boolean transposed) {
    return transposed ? TRANSPOSED : PLAIN;
  }

  boolean isTransposed() {
    return this == TRANSPOSED || this == ADJOINT;
  }

  /** Tells whether one triangle stands for both. */
  boolean isMirrored() {
    return this != PLAIN && !isTransposed();
  }

  boolean isHermitian() {
    return this == HERMITIAN_UPPER || this == HERMITIAN_LOWER;
  }
}
