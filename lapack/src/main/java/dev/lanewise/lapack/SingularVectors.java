package dev.lanewise.lapack;

/** Which singular vectors of an m × n matrix are computed, and where they go. */
public enum SingularVectors {
  /** All m left or all n right ones. */
  ALL,
  /** The first min(m, n), which belong to the singular values. */
  SOME,
  /** The first min(m, n), in place of the matrix. */
  OVERWRITE,
  /** None. */
  NONE
}
