package dev.lanewise.lapack;

/** How a general matrix is prepared for its eigenvalues. */
public enum Balance {
  /** It stays as it is. */
  NONE,
  /** Rows and columns are permuted, to isolate the eigenvalues that need no arithmetic. */
  PERMUTE,
  /** Rows and columns are scaled by powers of 2, so that each row has about the norm of its column. */
  SCALE,
  /** It is permuted and then scaled. */
  BOTH
}
