package dev.lanewise.lapack;

/** One of the two orthogonal factors of A = Q B Pᴴ, where B is bidiagonal. */
public enum BidiagonalFactor {
  /** The left factor Q. */
  Q,
  /** The right factor, as Pᴴ. */
  P
}
