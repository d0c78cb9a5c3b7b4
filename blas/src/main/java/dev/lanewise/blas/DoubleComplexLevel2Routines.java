package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.startTogether;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.internal.DoubleComplexMath.isOne;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.level2.DoubleOperands.complexTriangle;
import static dev.lanewise.blas.internal.level2.Triangle.BAND;
import static dev.lanewise.blas.internal.level2.Triangle.DENSE;
import static dev.lanewise.blas.internal.level2.Triangle.PACKED;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.complexLength;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.core.Checks.notZero;
import static dev.lanewise.core.Checks.vector;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.Walk;
import dev.lanewise.blas.internal.level2.Columns;
import dev.lanewise.blas.internal.level2.Conjugate;
import dev.lanewise.blas.internal.level2.DoubleComplexGemv;
import dev.lanewise.blas.internal.level2.DoubleComplexGer;
import dev.lanewise.blas.internal.level2.DoubleComplexHemv;
import dev.lanewise.blas.internal.level2.DoubleComplexHer;
import dev.lanewise.blas.internal.level2.DoubleComplexNarrowBand;
import dev.lanewise.blas.internal.level2.DoubleComplexTriangularWalk;
import dev.lanewise.blas.internal.level2.Triangle;
import dev.lanewise.blas.internal.level3.DoubleComplexDirectGemm;
import dev.lanewise.core.Context;

/**
 * The complex matrix-vector routines of {@link Blas}: their checks, and the turn to column-major. Read as column-major,
 * a row-major array holds the transpose, which for a Hermitian matrix is the conjugate.
 */
final class DoubleComplexLevel2Routines {
  private DoubleComplexLevel2Routines() {}

  /**
   * y ← alpha op(A) x + beta y, where A is m × n.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, A and x are not. If m or n is 0, y stays as it is.
   */
  static void zgemv(int threads, Layout layout, Transpose trans, int m, int n, Complex alpha, double[] a, int offA,
      int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    String routine = "zgemv";
    boolean columnMajor = notNull(routine, "layout", layout) == COL_MAJOR;
    boolean plain = notNull(routine, "trans", trans) == NO_TRANS;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    notNull(routine, "alpha", alpha);
    MatrixChecks.leadingDimension(routine, "lda", lda, layout, m, n);
    if (leavesY(routine, alpha, incX, beta, incY) || m == 0 || n == 0) {
      return;
    }
    if (!isZero(alpha)) {
      MatrixChecks.matrix(routine, "a", complexLength(a), offA, lda, layout, m, n);
      vector(routine, "x", complexLength(x), offX, plain ? n : m, incX);
    }
    vector(routine, "y", complexLength(y), offY, plain ? m : n, incY);
    int rows = columnMajor ? m : n;
    int columns = columnMajor ? n : m;
    boolean transposed = plain != columnMajor;
    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(plain ? m : n, y, offY, incY)) {
        zgemv(threads, layout, trans, m, n, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset,
            copy.inc);
      }
    } else if (!transposed && trans != CONJ_TRANS && incX > 0 && incY == 1
        && DoubleComplexDirectGemm.suitsGemv(rows, columns)) {
      DoubleComplexDirectGemm.gemv(rows, columns, alpha, a, offA, lda, x, offX, incX, beta, y, offY);
    } else {
      DoubleComplexGemv.multiply(threads, transposed, trans == CONJ_TRANS, rows, columns, alpha, a, offA, lda, x, offX,
          incX, beta, y, offY, incY);
    }
  }

  /**
   * y ← alpha op(A) x + beta y, where A is an m × n band matrix with kl diagonals below the main one and ku above.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least kl + ku + 1. If beta is 0, y is not read. If
   * alpha is 0, A and x are not. If m or n is 0, y stays as it is.
   */
  static void zgbmv(int threads, Layout layout, Transpose trans, int m, int n, int kl, int ku, Complex alpha,
      double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    String routine = "zgbmv";
    boolean turn = notNull(routine, "layout", layout) != COL_MAJOR;
    boolean plain = notNull(routine, "trans", trans) == NO_TRANS;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "kl", kl, 0);
    atLeast(routine, "ku", ku, 0);
    notNull(routine, "alpha", alpha);
    atLeast(routine, "lda", lda, 1L + kl + ku);
    if (leavesY(routine, alpha, incX, beta, incY) || m == 0 || n == 0) {
      return;
    }
    if (!isZero(alpha)) {
      BandChecks.band(routine, "a", complexLength(a), offA, lda, layout, m, n, kl, ku);
      vector(routine, "x", complexLength(x), offX, plain ? n : m, incX);
    }
    vector(routine, "y", complexLength(y), offY, plain ? m : n, incY);
    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(plain ? m : n, y, offY, incY)) {
        zgbmv(threads, layout, trans, m, n, kl, ku, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset,
            copy.inc);
      }
    } else {
      DoubleComplexGemv.multiplyBand(threads, plain == turn, trans == CONJ_TRANS, turn ? n : m, turn ? m : n,
          turn ? ku : kl, turn ? kl : ku, alpha, a, offA, lda, x, offX, incX, beta, y, offY, incY);
    }
  }

  /**
   * y ← alpha A x + beta y, where A is Hermitian and n × n, and its triangle {@code uplo} is stored.
   *
   * <p>The imaginary parts of the diagonal are not read. If beta is 0, y is not read. If alpha is 0, A and x are not.
   */
  static void zhemv(int threads, Layout layout, Uplo uplo, int n, Complex alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    hermitianProduct("zhemv", threads, DENSE, layout, uplo, n, n, alpha, a, offA, lda, x, offX, incX, beta, y, offY,
        incY);
  }

  /**
   * y ← alpha A x + beta y, where A is a Hermitian n × n band matrix with k diagonals on each side of the main one.
   *
   * <p>One triangle of A is in {@linkplain Storage band storage}, and lda is at least k + 1. The imaginary parts of the diagonal are not read. If beta is 0, y is not read. If alpha is 0, A and x are not.
   */
  static void zhbmv(Layout layout, Uplo uplo, int n, int k, Complex alpha, double[] a, int offA, int lda, double[] x,
      int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    hermitianProduct("zhbmv", 1, BAND, layout, uplo, n, k, alpha, a, offA, lda, x, offX, incX, beta, y, offY, incY);
  }

  /**
   * y ← alpha A x + beta y, where A is Hermitian and n × n. {@code ap} holds the n (n + 1) / 2 elements of its triangle
   * {@code uplo} without gaps, column after column or row after row.
   *
   * <p>The imaginary parts of the diagonal are not read. If beta is 0, y is not read. If alpha is 0, A and x are not.
   */
  static void zhpmv(int threads, Layout layout, Uplo uplo, int n, Complex alpha, double[] ap, int offAp, double[] x,
      int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    hermitianProduct("zhpmv", threads, PACKED, layout, uplo, n, n, alpha, ap, offAp, 0, x, offX, incX, beta, y, offY,
        incY);
  }

  /**
   * x ← op(A) x, where A is triangular and n × n.
   */
  static void ztrmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] a, int offA,
      int lda, double[] x, int offX, int incX) {
    triangular("ztrmv", threads, /* solve= */ false, DENSE, layout, uplo, trans, diag, n, n, a, offA, lda, x, offX,
        incX);
  }

  /**
   * x ← op(A) x, where A is a triangular n × n band matrix with k diagonals beside the main one.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least k + 1.
   */
  static void ztbmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int k, double[] a,
      int offA, int lda, double[] x, int offX, int incX) {
    triangular("ztbmv", threads, /* solve= */ false, BAND, layout, uplo, trans, diag, n, k, a, offA, lda, x, offX,
        incX);
  }

  /**
   * x ← op(A) x, where A is triangular and n × n, and packed as for {@code zhpmv}.
   */
  static void ztpmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] ap, int offAp,
      double[] x, int offX, int incX) {
    triangular("ztpmv", threads, /* solve= */ false, PACKED, layout, uplo, trans, diag, n, n, ap, offAp, 0, x, offX,
        incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is triangular and n × n.
   *
   * <p>Nothing tests whether A is singular: a 0 on its diagonal may give infinities and NaN.
   */
  static void ztrsv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] a, int offA,
      int lda, double[] x, int offX, int incX) {
    triangular("ztrsv", threads, /* solve= */ true, DENSE, layout, uplo, trans, diag, n, n, a, offA, lda, x, offX,
        incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is a triangular n × n band matrix with k diagonals beside the main one.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least k + 1.
   *
   * <p>Nothing tests whether A is singular: a 0 on its diagonal may give infinities and NaN.
   */
  static void ztbsv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int k, double[] a,
      int offA, int lda, double[] x, int offX, int incX) {
    triangular("ztbsv", threads, /* solve= */ true, BAND, layout, uplo, trans, diag, n, k, a, offA, lda, x, offX, incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is triangular and n × n, and packed as for {@code zhpmv}.
   *
   * <p>Nothing tests whether A is singular: a 0 on its diagonal may give infinities and NaN.
   */
  static void ztpsv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] ap, int offAp,
      double[] x, int offX, int incX) {
    triangular("ztpsv", threads, /* solve= */ true, PACKED, layout, uplo, trans, diag, n, n, ap, offAp, 0, x, offX,
        incX);
  }

  /** A ← A + alpha x yᵀ, where A is m × n. If alpha is 0, nothing is read. */
  static void zgeru(int threads, Layout layout, int m, int n, Complex alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    generalUpdate("zgeru", threads, /* conjugated= */ false, layout, m, n, alpha, x, offX, incX, y, offY, incY, a, offA,
        lda);
  }

  /** A ← A + alpha x yᴴ, where A is m × n. If alpha is 0, nothing is read. */
  static void zgerc(int threads, Layout layout, int m, int n, Complex alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    generalUpdate("zgerc", threads, /* conjugated= */ true, layout, m, n, alpha, x, offX, incX, y, offY, incY, a, offA,
        lda);
  }

  /**
   * A ← A + alpha x xᴴ, where A is Hermitian and n × n, and its triangle {@code uplo} is stored.
   *
   * <p>The imaginary parts of the diagonal become 0. If alpha is 0, nothing is read or written.
   */
  static void zher(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] a, int offA, int lda) {
    rankOne("zher", threads, DENSE, layout, uplo, n, alpha, x, offX, incX, a, offA, lda);
  }

  /**
   * A ← A + alpha x xᴴ, where A is Hermitian and n × n, and packed as for {@code zhpmv}.
   *
   * <p>The imaginary parts of the diagonal become 0. If alpha is 0, nothing is read or written.
   */
  static void zhpr(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] ap, int offAp) {
    rankOne("zhpr", threads, PACKED, layout, uplo, n, alpha, x, offX, incX, ap, offAp, 0);
  }

  /**
   * A ← A + alpha x yᴴ + conj(alpha) y xᴴ, where A is Hermitian and n × n, and its triangle {@code uplo} is stored.
   *
   * <p>The imaginary parts of the diagonal become 0. If alpha is 0, nothing is read or written.
   */
  static void zher2(int threads, Layout layout, Uplo uplo, int n, Complex alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] a, int offA, int lda) {
    rankTwo("zher2", threads, DENSE, layout, uplo, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
  }

  /**
   * A ← A + alpha x yᴴ + conj(alpha) y xᴴ, where A is Hermitian and n × n, and packed as for {@code zhpmv}.
   *
   * <p>The imaginary parts of the diagonal become 0. If alpha is 0, nothing is read or written.
   */
  static void zhpr2(int threads, Layout layout, Uplo uplo, int n, Complex alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] ap, int offAp) {
    rankTwo("zhpr2", threads, PACKED, layout, uplo, n, alpha, x, offX, incX, y, offY, incY, ap, offAp, 0);
  }

  private static void hermitianProduct(String routine, int threads, Triangle storage, Layout layout, Uplo uplo, int n,
      int k, Complex alpha, double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y,
      int offY, int incY) {
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    notNull(routine, "alpha", alpha);
    checkLda(routine, storage, n, k, lda);
    if (leavesY(routine, alpha, incX, beta, incY) || n == 0) {
      return;
    }
    if (!isZero(alpha)) {
      checkTriangle(routine, storage, upper, /* unit= */ false, n, k, a, offA, lda);
      vector(routine, "x", complexLength(x), offX, n, incX);
    }
    vector(routine, "y", complexLength(y), offY, n, incY);
    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(n, y, offY, incY)) {
        hermitianProduct(routine, threads, storage, layout, uplo, n, k, alpha, a, offA, lda, x, offX, incX, beta,
            copy.array, copy.offset, copy.inc);
      }
      return;
    }
    int firstX = 2 * indexOfFirst(n, offX, incX);
    int firstY = 2 * indexOfFirst(n, offY, incY);
    DoubleScaling.complex(n, beta.re(), beta.im(), y, firstY, 2 * incY);
    if (isZero(alpha)) {
      return;
    }
    Conjugate conjugate = Conjugate.matrixIf(layout != COL_MAJOR);
    if (DoubleComplexHemv.worksInPlace(storage, n, k, 2 * incX, 2 * incY)) {
      DoubleComplexHemv.addChunks(storage, upper, conjugate, n, k, 0, n, alpha.re(), alpha.im(), a, 2 * offA, lda, x,
          firstX, 2 * incX, y, firstY, 2 * incY);
    } else {
      try (Context context = Context.borrow(threads, 16L * n * Math.min(k, n))) {
        DoubleComplexHemv.add(context, complexTriangle(context, storage, upper, n, k, a, 2 * offA, lda)
            .withAlpha(alpha.re(), alpha.im(), conjugate).withX(x, firstX, 2 * incX).withY(y, firstY, 2 * incY));
      }
    }
  }

  private static void triangular(String routine, int threads, boolean solve, Triangle storage, Layout layout, Uplo uplo,
      Transpose trans, Diag diag, int n, int k, double[] a, int offA, int lda, double[] x, int offX, int incX) {
    boolean upper = upperInColumns(routine, layout, uplo);
    boolean transposed = MatrixChecks.layoutOfOp(layout, notNull(routine, "trans", trans)) != COL_MAJOR;
    boolean unit = notNull(routine, "diag", diag) == Diag.UNIT;
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    checkLda(routine, storage, n, k, lda);
    notZero(routine, "incX", incX);
    if (n == 0) {
      return;
    }
    checkTriangle(routine, storage, upper, unit, n, k, a, offA, lda);
    vector(routine, "x", complexLength(x), offX, n, incX);
    if (startTogether(x, offX, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(n, x, offX, incX)) {
        triangular(routine, threads, solve, storage, layout, uplo, trans, diag, n, k, a, offA, lda, copy.array,
            copy.offset, copy.inc);
      }
      return;
    }
    Walk walk = Walk.of(solve, upper, transposed);
    Conjugate conjugate = Conjugate.matrixIf(trans == CONJ_TRANS);
    int firstX = 2 * indexOfFirst(n, offX, incX);
    if (!DoubleComplexTriangularWalk.worksInPlace(n, k, 2 * incX)) {
      try (Context context = Context.borrow(threads, 8L * n * Math.min(k, n))) {
        DoubleComplexTriangularWalk.apply(context, walk, unit, conjugate,
            complexTriangle(context, storage, upper, n, k, a, 2 * offA, lda).withX(x, firstX, 2 * incX));
      }
    } else if (storage != BAND
        || !DoubleComplexNarrowBand.tryWalk(walk, unit, conjugate, n, k, a, 2 * offA, lda, x, firstX, 2 * incX)) {
      DoubleComplexTriangularWalk.walkPanels(walk, unit, conjugate, storage, n, k, 0, n, a, 2 * offA, lda, x, firstX,
          2 * incX);
    }
  }

  private static void generalUpdate(String routine, int threads, boolean conjugated, Layout layout, int m, int n,
      Complex alpha, double[] x, int offX, int incX, double[] y, int offY, int incY, double[] a, int offA, int lda) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    notNull(routine, "alpha", alpha);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    MatrixChecks.leadingDimension(routine, "lda", lda, layout, m, n);
    if (m == 0 || n == 0 || isZero(alpha)) {
      return;
    }
    vector(routine, "x", complexLength(x), offX, m, incX);
    vector(routine, "y", complexLength(y), offY, n, incY);
    MatrixChecks.matrix(routine, "a", complexLength(a), offA, lda, layout, m, n);
    if (startTogether(x, offX, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexInput(m, x, offX, incX)) {
        generalUpdate(routine, threads, conjugated, layout, m, n, alpha, copy.array, copy.offset, copy.inc, y, offY,
            incY, a, offA, lda);
      }
    } else if (startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, y, offY, incY)) {
        generalUpdate(routine, threads, conjugated, layout, m, n, alpha, x, offX, incX, copy.array, copy.offset,
            copy.inc, a, offA, lda);
      }
    } else if (layout == COL_MAJOR) {
      DoubleComplexGer.update(threads, conjugated ? Conjugate.V : Conjugate.NOTHING, m, n, alpha, x, offX, incX, y,
          offY, incY, a, offA, lda);
    } else {
      DoubleComplexGer.update(threads, conjugated ? Conjugate.U : Conjugate.NOTHING, n, m, alpha, y, offY, incY, x,
          offX, incX, a, offA, lda);
    }
  }

  private static void rankOne(String routine, int threads, Triangle storage, Layout layout, Uplo uplo, int n,
      double alpha, double[] x, int offX, int incX, double[] a, int offA, int lda) {
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    checkLda(routine, storage, n, n, lda);
    if (n != 0 && alpha != 0) {
      vector(routine, "x", complexLength(x), offX, n, incX);
      checkTriangle(routine, storage, upper, /* unit= */ false, n, n, a, offA, lda);
      if (startTogether(x, offX, a, offA)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, x, offX, incX)) {
          rankOne(routine, threads, storage, layout, uplo, n, alpha, copy.array, copy.offset, copy.inc, a, offA, lda);
        }
      } else {
        DoubleComplexHer.update(threads, /* rankTwo= */ false, storage, upper, layout != COL_MAJOR, n, alpha, 0,
            x, offX, incX, x, offX, incX, a, offA, lda);
      }
    }
  }

  private static void rankTwo(String routine, int threads, Triangle storage, Layout layout, Uplo uplo, int n,
      Complex alpha, double[] x, int offX, int incX, double[] y, int offY, int incY, double[] a, int offA, int lda) {
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notNull(routine, "alpha", alpha);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    checkLda(routine, storage, n, n, lda);
    if (n != 0 && !isZero(alpha)) {
      vector(routine, "x", complexLength(x), offX, n, incX);
      vector(routine, "y", complexLength(y), offY, n, incY);
      checkTriangle(routine, storage, upper, /* unit= */ false, n, n, a, offA, lda);
      if (startTogether(x, offX, a, offA)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, x, offX, incX)) {
          rankTwo(routine, threads, storage, layout, uplo, n, alpha, copy.array, copy.offset, copy.inc, y, offY, incY,
              a, offA, lda);
        }
      } else if (startTogether(y, offY, a, offA)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, y, offY, incY)) {
          rankTwo(routine, threads, storage, layout, uplo, n, alpha, x, offX, incX, copy.array, copy.offset, copy.inc,
              a, offA, lda);
        }
      } else {
        DoubleComplexHer.update(threads, /* rankTwo= */ true, storage, upper, layout != COL_MAJOR, n, alpha.re(),
            alpha.im(), x, offX, incX, y, offY, incY, a, offA, lda);
      }
    }
  }

  /** Checks the last arguments of a product, and tells whether its scalars leave y as it is. */
  private static boolean leavesY(String routine, Complex alpha, int incX, Complex beta, int incY) {
    notZero(routine, "incX", incX);
    notNull(routine, "beta", beta);
    notZero(routine, "incY", incY);
    return isZero(alpha) && isOne(beta);
  }

  private static void checkLda(String routine, Triangle storage, int n, int k, int lda) {
    if (storage != PACKED) {
      atLeast(routine, "lda", lda, storage == BAND ? 1L + k : Math.max(1, n));
    }
  }

  private static void checkTriangle(String routine, Triangle storage, boolean upper, boolean unit, int n, int k,
      double[] a, int offA, int lda) {
    if (storage == BAND) {
      BandChecks.triangle(routine, "a", complexLength(a), offA, lda, upper, unit, n, k);
    } else {
      MatrixChecks.triangle(routine, complexLength(a), offA, storage == PACKED ? Columns.PACKED : lda, n, upper, unit);
    }
  }
}
