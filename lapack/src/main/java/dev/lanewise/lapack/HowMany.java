package dev.lanewise.lapack;

/** Which eigenvectors of a Schur form are wanted, and in which basis. */
public enum HowMany {
  /** All of them. */
  ALL,
  /** All of them, multiplied by the Schur vectors that the output holds on entry. */
  BACK_TRANSFORMED,
  /** Those that the argument {@code select} marks. */
  SELECTED
}
