package dev.lanewise.lapack;

/** What is wanted of a Hessenberg matrix. */
public enum SchurJob {
  /** Only its eigenvalues. */
  EIGENVALUES,
  /** Its Schur form as well. */
  SCHUR
}
