package dev.lanewise.lapack;

/** The order of the eigenvalues on the diagonal of a Schur form. */
public enum Sort {
  /** Any order. */
  NONE,
  /** Those that an {@link EigenvalueSelector} selects come first. */
  SORTED
}
