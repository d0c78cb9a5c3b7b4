package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import java.util.SplittableRandom;

/** The flags, sizes and strides of a complex Level 2 call. A routine ignores those that it does not take. */
record ComplexLevel2Shape(Routine routine, Layout layout, Uplo uplo, Transpose trans, Diag diag, int m, int n, int kl,
    int ku, int incX, int incY) {
  private static final int[] STRIDES = {1, 1, 1, 1, -1, 2, -3};

  /** The routines, whose names tell their matrix and what they do. */
  enum Routine {
    GEMV, GBMV, HEMV, HBMV, HPMV, TRMV, TBMV, TPMV, TRSV, TBSV, TPSV, GERU, GERC, HER, HPR, HER2, HPR2;

    boolean isGeneral() {
      return name().charAt(0) == 'G';
    }

    boolean isHermitian() {
      return name().charAt(0) == 'H';
    }

    boolean isTriangular() {
      return name().charAt(0) == 'T';
    }

    boolean isBand() {
      return name().charAt(1) == 'B';
    }

    boolean isPacked() {
      return name().charAt(1) == 'P';
    }

    boolean solves() {
      return name().endsWith("SV");
    }

    boolean writesMatrix() {
      return !name().endsWith("V");
    }
  }

  /** Makes kl and ku those of the stored cells. A triangular or Hermitian band takes the larger one as its k. */
  ComplexLevel2Shape {
    m = routine.isGeneral() ? m : n;
    diag = routine.isTriangular() ? diag : Diag.NON_UNIT;
    trans = routine.isHermitian() || routine.writesMatrix() ? NO_TRANS : trans;
    kl = routine.isBand() ? kl : m;
    ku = routine.isBand() ? ku : n;
    if (!routine.isGeneral()) {
      int k = Math.max(kl, ku);
      kl = uplo == Uplo.UPPER ? 0 : k;
      ku = k - kl;
    }
  }

  /** Draws a shape around the vector lengths, the panels, and the least sizes for panels in a band and for copies. */
  static ComplexLevel2Shape any(Routine routine, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int sizes = random.nextBoolean() ? 12 : 45;
    int widths = random.nextBoolean() ? 6 : 36;
    return new ComplexLevel2Shape(routine, any(random, Layout.values()), any(random, Uplo.values()),
        any(random, Transpose.values()), any(random, Diag.values()), random.nextInt(sizes), random.nextInt(sizes),
        random.nextInt(widths), random.nextInt(widths), STRIDES[random.nextInt(STRIDES.length)],
        STRIDES[random.nextInt(STRIDES.length)]);
  }

  /** Returns a column-major square with contiguous vectors. */
  static ComplexLevel2Shape square(Routine routine, Uplo uplo, Transpose trans, int n, int k) {
    return new ComplexLevel2Shape(routine, COL_MAJOR, uplo, trans, Diag.NON_UNIT, n, n, k, k, 1, 1);
  }

  int k() {
    return kl + ku;
  }

  int lengthOfX() {
    return trans == NO_TRANS && !routine.writesMatrix() ? n : m;
  }

  int lengthOfY() {
    return trans == NO_TRANS && !routine.writesMatrix() ? m : n;
  }

  int leastLda() {
    return routine.isBand() ? kl + ku + 1 : Math.max(1, layout == COL_MAJOR ? m : n);
  }

  /** Tells whether the matrix stores this element. */
  boolean has(int i, int j) {
    return i - j <= kl && j - i <= ku && (i != j || diag == Diag.NON_UNIT);
  }

  /** Returns where an element is, by the formulas of the manual. */
  int index(int i, int j, int lda) {
    boolean columnMajor = layout == COL_MAJOR;
    int line = columnMajor ? j : i;
    int along = columnMajor ? i : j;
    if (routine.isPacked()) {
      return along + line * (columnMajor == (uplo == Uplo.UPPER) ? line + 1 : 2 * n - line - 1) / 2;
    }
    return along + line * lda + (routine.isBand() ? (columnMajor ? ku : kl) - line : 0);
  }

  private static <T> T any(SplittableRandom random, T[] values) {
    return values[random.nextInt(values.length)];
  }
}
