package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.startTogether;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.core.Checks.notZero;
import static dev.lanewise.core.Checks.vector;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.Walk;
import dev.lanewise.blas.internal.band.DoubleBandJob;
import dev.lanewise.blas.internal.band.DoubleBandTriangles;
import dev.lanewise.blas.internal.band.DoubleColumns;
import dev.lanewise.blas.internal.band.DoubleSbmv;
import dev.lanewise.blas.internal.band.DoubleTridiagonalProduct;
import dev.lanewise.core.Context;

/** The band routines of {@link Blas}: their checks, and the turn to column-major, which transposes the matrix. */
final class DoubleBandRoutines {
  private DoubleBandRoutines() {}

  /**
   * y ← alpha op(A) x + beta y, where A is an m × n band matrix with kl diagonals below the main one and ku above.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least kl + ku + 1. If beta is 0, y is not read. If
   * alpha is 0, A and x are not. If m or n is 0, y stays as it is.
   */
  static void dgbmv(int threads, Layout layout, Transpose trans, int m, int n, int kl, int ku, double alpha, double[] a,
      int offA, int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    String routine = "dgbmv";
    notNull(routine, "layout", layout);
    boolean transposed = notNull(routine, "trans", trans) != NO_TRANS;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "kl", kl, 0);
    atLeast(routine, "ku", ku, 0);
    atLeast(routine, "lda", lda, 1L + kl + ku);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    if (m == 0 || n == 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    int lengthX = transposed ? m : n;
    int lengthY = transposed ? n : m;
    if (alpha != 0) {
      BandChecks.band(routine, "a", length(a), offA, lda, layout, m, n, kl, ku);
      vector(routine, "x", length(x), offX, lengthX, incX);
    }
    vector(routine, "y", length(y), offY, lengthY, incY);

    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(lengthY, y, offY, incY)) {
        dgbmv(threads, layout, trans, m, n, kl, ku, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset,
            copy.inc);
      }
      return;
    }
    boolean turn = layout != COL_MAJOR;
    int rows = turn ? n : m;
    int columns = turn ? m : n;
    int below = turn ? ku : kl;
    int above = turn ? kl : ku;
    int firstX = indexOfFirst(lengthX, offX, incX);
    int firstY = indexOfFirst(lengthY, offY, incY);
    if (alpha == 0) {
      DoubleScaling.real(lengthY, beta, y, firstY, incY);
    } else if (transposed == turn && incX == 1 && incY == 1
        && DoubleTridiagonalProduct.suits(threads, rows, columns, below, above, lda)) {
      DoubleTridiagonalProduct.multiply(n, alpha, a, offA, x, firstX, beta, y, firstY);
    } else if (DoubleColumns.suitGeneral(rows, columns)) {
      DoubleScaling.oneByOne(lengthY, beta, y, firstY, incY);
      DoubleColumns.addGeneral(transposed != turn, rows, columns, below, above, alpha, a, offA + above, lda, x, firstX,
          incX, y, firstY, incY);
    } else {
      try (Context context = Context.borrow(threads, 2 * (1L + kl + ku) * columns)) {
        DoubleBandJob job = DoubleBandJob.take(context);
        job.setGeneral(transposed != turn, rows, columns, below, above, a, offA + above, lda);
        job.setInput(alpha, x, firstX, incX);
        job.setOutput(beta, y, firstY, incY);
        job.multiply(context, 0, columns, lengthY);
      }
    }
  }

  /**
   * y ← alpha A x + beta y, where A is a symmetric n × n band matrix with k diagonals on each side of the main one.
   *
   * <p>One triangle of A is in {@linkplain Storage band storage}, and lda is at least k + 1. If beta is 0, y is not
   * read. If alpha is 0, A and x are not.
   */
  static void dsbmv(int threads, Layout layout, Uplo uplo, int n, int k, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    String routine = "dsbmv";
    boolean upper = upperInColumns(routine, layout, uplo);
    checkSizes(routine, n, k, lda, incX);
    notZero(routine, "incY", incY);
    if (n == 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    if (alpha != 0) {
      BandChecks.triangle(routine, "a", length(a), offA, lda, upper, false, n, k);
      vector(routine, "x", length(x), offX, n, incX);
    }
    vector(routine, "y", length(y), offY, n, incY);

    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(n, y, offY, incY)) {
        dsbmv(threads, layout, uplo, n, k, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset, copy.inc);
      }
    } else {
      DoubleSbmv.multiply(threads, upper, n, k, alpha, a, offA, lda, x, indexOfFirst(n, offX, incX), incX, beta, y,
          indexOfFirst(n, offY, incY), incY);
    }
  }

  /**
   * x ← op(A) x, where A is a triangular n × n band matrix with k diagonals beside the main one.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least k + 1.
   */
  static void dtbmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int k, double[] a,
      int offA, int lda, double[] x, int offX, int incX) {
    triangular("dtbmv", false, threads, layout, uplo, trans, diag, n, k, a, offA, lda, x, offX, incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is a triangular n × n band matrix with k diagonals beside the main one.
   *
   * <p>A is in {@linkplain Storage band storage}, and lda is at least k + 1. There is no test for a singular A: a zero
   * on its diagonal gives infinities or NaN.
   */
  static void dtbsv(Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int k, double[] a, int offA, int lda,
      double[] x, int offX, int incX) {
    triangular("dtbsv", true, 1, layout, uplo, trans, diag, n, k, a, offA, lda, x, offX, incX);
  }

  private static void triangular(String routine, boolean solves, int threads, Layout layout, Uplo uplo, Transpose trans,
      Diag diag, int n, int k, double[] a, int offA, int lda, double[] x, int offX, int incX) {
    boolean upper = upperInColumns(routine, layout, uplo);
    boolean transposed = (notNull(routine, "trans", trans) == NO_TRANS) != (layout == COL_MAJOR);
    boolean unit = notNull(routine, "diag", diag) == Diag.UNIT;
    checkSizes(routine, n, k, lda, incX);
    if (n == 0) {
      return;
    }
    BandChecks.triangle(routine, "a", length(a), offA, lda, upper, unit, n, k);
    vector(routine, "x", length(x), offX, n, incX);

    if (startTogether(x, offX, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(n, x, offX, incX)) {
        triangular(routine, solves, threads, layout, uplo, trans, diag, n, k, a, offA, lda, copy.array, copy.offset,
            copy.inc);
      }
    } else {
      DoubleBandTriangles.walk(threads, Walk.of(solves, upper, transposed), unit, n, k, a, offA, lda, x,
          indexOfFirst(n, offX, incX), incX);
    }
  }

  private static void checkSizes(String routine, int n, int k, int lda, int incX) {
    atLeast(routine, "n", n, 0);
    atLeast(routine, "k", k, 0);
    atLeast(routine, "lda", lda, 1L + k);
    notZero(routine, "incX", incX);
  }

}
