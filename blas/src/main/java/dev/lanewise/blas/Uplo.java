package dev.lanewise.blas;

/** Which triangle of a matrix is stored. */
public enum Uplo {
  /** The diagonal and what is above it. */
  UPPER,
  /** The diagonal and what is below it. */
  LOWER
}
