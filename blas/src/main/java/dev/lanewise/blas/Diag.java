package dev.lanewise.blas;

/** What is on the diagonal of a triangular matrix. */
public enum Diag {
  /** What the array holds there. */
  NON_UNIT,
  /** Ones. The array's own diagonal is not read. */
  UNIT
}
