package dev.lanewise.blas;

import static dev.lanewise.blas.Transpose.NO_TRANS;

/** The flags, sizes and strides of a dense or packed Level 2 call. A routine ignores those that it does not take. */
record Level2Shape(Routine routine, boolean packed, Layout layout, Uplo uplo, Transpose trans, Diag diag, int m, int n,
    int incX, int incY) {

  /** The dense routines. All but GEMV and GER have a packed form too. */
  enum Routine {
    GEMV, SYMV, TRMV, TRSV, GER, SYR, SYR2;

    boolean isGeneral() {
      return this == GEMV || this == GER;
    }

    boolean isTriangular() {
      return this == TRMV || this == TRSV;
    }

    boolean writesMatrix() {
      return this == GER || this == SYR || this == SYR2;
    }
  }

  Level2Shape {
    packed &= !routine.isGeneral();
    m = routine.isGeneral() ? m : n;
    diag = routine.isTriangular() ? diag : Diag.NON_UNIT;
    trans = routine == Routine.GEMV || routine.isTriangular() ? trans : NO_TRANS;
  }

  /** Returns a column-major square with contiguous vectors. */
  static Level2Shape square(Routine routine, boolean packed, Uplo uplo, Transpose trans, int n) {
    return new Level2Shape(routine, packed, Layout.COL_MAJOR, uplo, trans, Diag.NON_UNIT, n, n, 1, 1);
  }

  int lengthOfX() {
    return routine == Routine.GEMV && trans == NO_TRANS ? n : m;
  }

  int lengthOfY() {
    return routine == Routine.GEMV && trans == NO_TRANS ? m : n;
  }

  /** Tells whether the matrix stores this element. */
  boolean has(int i, int j) {
    return routine.isGeneral() || (i == j ? diag == Diag.NON_UNIT : (i < j) == (uplo == Uplo.UPPER));
  }
}
