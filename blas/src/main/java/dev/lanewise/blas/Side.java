package dev.lanewise.blas;

/** On which side of a product the symmetric or triangular matrix A stands. */
public enum Side {
  /** As in A B. */
  LEFT,
  /** As in B A. */
  RIGHT
}
