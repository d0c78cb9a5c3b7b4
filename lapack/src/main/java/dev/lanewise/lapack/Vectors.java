package dev.lanewise.lapack;

/** Whether a routine computes vectors besides the eigenvalues. */
public enum Vectors {
  /** Eigenvalues only. */
  NONE,
  /** The vectors too. */
  VECTORS
}
