package dev.lanewise.lapack.internal;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;

/** The elements of a matrix that an operation touches. In a matrix that is not square, a triangle is a trapezoid. */
public enum Region {
  /** Every element. */
  ALL,
  /** The diagonal and what is above it. */
  UPPER,
  /** The diagonal and what is below it. */
  LOWER,
  /** What is above the diagonal. */
  STRICTLY_UPPER,
  /** What is below the diagonal. */
  STRICTLY_LOWER;

  /** Returns a triangle with its diagonal. */
  public static Region of(Uplo uplo) {
    return uplo == Uplo.UPPER ? UPPER : LOWER;
  }

  /** Returns what is stored of a triangular matrix, which leaves out a unit diagonal. */
  public static Region of(Uplo uplo, Diag diag) {
    if (diag == Diag.NON_UNIT) {
      return of(uplo);
    }
    return uplo == Uplo.UPPER ? STRICTLY_UPPER : STRICTLY_LOWER;
  }

  /** Returns the first row of the region in column j of a matrix with so many rows. */
  public int firstRow(int j, int rows) {
    return this == LOWER ? Math.min(j, rows) : this == STRICTLY_LOWER ? Math.min(j + 1, rows) : 0;
  }

  /** Returns the row after its last one. */
  public int endRow(int j, int rows) {
    return this == UPPER ? Math.min(j + 1, rows) : this == STRICTLY_UPPER ? Math.min(j, rows) : rows;
  }

  /** Returns the same elements as they are seen in the transpose. */
  public Region transpose() {
    return switch (this) {
      case ALL -> ALL;
      case UPPER -> LOWER;
      case LOWER -> UPPER;
      case STRICTLY_UPPER -> STRICTLY_LOWER;
      case STRICTLY_LOWER -> STRICTLY_UPPER;
    };
  }
}
