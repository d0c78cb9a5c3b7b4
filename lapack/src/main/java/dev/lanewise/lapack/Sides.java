package dev.lanewise.lapack;

/** The eigenvectors of a general matrix that are wanted. */
public enum Sides {
  /** The vectors x with A x = λ x. */
  RIGHT,
  /** The vectors y with yᴴ A = λ yᴴ. */
  LEFT,
  /** Those of both sides. */
  BOTH
}
