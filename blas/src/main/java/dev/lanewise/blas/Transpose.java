package dev.lanewise.blas;

/** What op(A) means in a routine's formula. */
public enum Transpose {
  /** A itself. */
  NO_TRANS,
  /** The transpose of A. */
  TRANS,
  /** The conjugate transpose of A. For a real matrix it is the transpose. */
  CONJ_TRANS
}
