package dev.lanewise.lapack;

/** In which basis a routine on a reduced matrix, such as a tridiagonal one, gives its vectors. */
public enum Basis {
  /** It computes no vectors. */
  NONE,
  /** It gives the vectors of the reduced matrix itself, and does not read their array. */
  IDENTITY,
  /** The array holds the matrix that did the reduction, and gets the vectors of the original matrix. */
  VECTORS
}
