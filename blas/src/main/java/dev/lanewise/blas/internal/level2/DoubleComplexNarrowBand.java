package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Tuning;

/** Which complex bands are narrow, with columns too short for panels, and the triangular routines on those. */
public final class DoubleComplexNarrowBand {
  private static final int WIDEST_PRODUCT = Tuning.COMPLEX_NARROW_DIAGONALS.value();
  private static final int WIDEST_TRIANGLE = Tuning.COMPLEX_NARROW_TRIANGLE_DIAGONALS.value();
  private static final int WIDEST_SOLVE = Tuning.COMPLEX_NARROW_SOLVE_DIAGONALS.value();

  private DoubleComplexNarrowBand() {}

  /** Tells whether a product with so many columns and diagonals is narrow, provided that its vectors are contiguous. */
  static boolean suitsProduct(int n, int diagonals) {
    return diagonals <= WIDEST_PRODUCT && isLong(n, diagonals);
  }

  /** The corners are done in scalars, so most columns must be whole. */
  private static boolean isLong(int n, int diagonals) {
    return n >= 4 * diagonals + LANES;
  }

  /**
   * Multiplies or solves with a triangular band of k further diagonals, if it is narrow, and tells whether it did. A
   * product that would have to skip a column, since x is 0 there, is not done here.
   */
  public static boolean tryWalk(Walk walk, boolean unit, Conjugate conjugate, int n, int k, double[] a, int baseA,
      int lda, double[] x, int firstX, int strideX) {
    if (k == 0 || k >= (walk.solves ? WIDEST_SOLVE : WIDEST_TRIANGLE) || !isLong(n, k + 1)) {
      return false;
    }
    double sign = conjugate.signOfA;
    int firstA = Triangle.BAND.first(walk.upper, k, baseA);
    int step = Triangle.BAND.step(walk.upper, n, lda);
    if (walk.solves) {
      solve(walk, unit, n, k, sign, a, firstA, step, x, firstX, strideX);
      return true;
    }
    if (strideX != 2 || (!walk.transposed && DoubleComplexVectors.nextZero(0, n, x, firstX, 2) < n)) {
      return false;
    }
    BandOutput output = BandOutput.of(unit, walk.ascending);
    int near = unit ? -1 : 0;
    int kl = walk.upper ? near : k;
    int ku = walk.upper ? k : near;
    if (walk.transposed) {
      DoubleComplexBandDots.multiply(output, 0, n, 0, n, kl, ku, sign, 1, 0, a, firstA, step, x, firstX, x, firstX);
    } else {
      DoubleComplexBandRows.multiply(output, 0, n, n, kl, ku, sign, 1, 0, a, firstA, step, x, firstX, strideX, x,
          firstX, strideX);
    }
    return true;
  }

  /**
   * Substitutes row by row of op(A): x(i) = (x(i) - Σ a(i, j) x(j)) / a(i, i). Each unknown waits for the one before, so
   * that one stays in registers and its term comes last. As in the reference, a walk that is not transposed skips the
   * columns where x is 0.
   */
  private static void solve(Walk walk, boolean unit, int n, int k, double sign, double[] a, int firstA, int step,
      double[] x, int firstX, int strideX) {
    int next = walk.ascending ? 1 : -1;
    int alongRow = next * (walk.transposed ? 2 : step);
    int alongX = next * strideX;
    int diagonal = firstA + (walk.ascending ? 0 : (n - 1) * (step + 2));
    int ix = firstX + (walk.ascending ? 0 : (n - 1) * strideX);
    int lastRowWithZero = -1;
    double lastRe = 0;
    double lastIm = 0;
    for (int row = 0; row < n; row++, diagonal += next * (step + 2), ix += alongX) {
      int terms = Math.min(row, k);
      boolean skipsZeros = row <= lastRowWithZero;
      double reRe = 0;
      double imRe = 0;
      double reIm = 0;
      double imIm = 0;
      for (int ia = diagonal - terms * alongRow, jx = ix - terms * alongX; terms > 0 && jx != ix - alongX; ia +=
          alongRow, jx += alongX) {
        if (!skipsZeros || !DoubleComplexVectors.isZero(x, jx)) {
          reRe = multiplyAdd(a[ia], x[jx], reRe);
          imRe = multiplyAdd(a[ia + 1], x[jx], imRe);
          reIm = multiplyAdd(a[ia], x[jx + 1], reIm);
          imIm = multiplyAdd(a[ia + 1], x[jx + 1], imIm);
        }
      }
      double re = x[ix] - multiplyAdd(-sign, imIm, reRe);
      double im = x[ix + 1] - multiplyAdd(sign, imRe, reIm);
      if (terms > 0 && (!skipsZeros || lastRe != 0 || lastIm != 0)) {
        double aRe = -a[diagonal - alongRow];
        double aIm = sign * a[diagonal - alongRow + 1];
        re = multiplyAdd(aIm, lastIm, multiplyAdd(aRe, lastRe, re));
        im = multiplyAdd(aRe, lastIm, multiplyAdd(-aIm, lastRe, im));
      }
      boolean skipped = !walk.transposed && re == 0 && im == 0;
      if (skipped) {
        lastRowWithZero = row + k;
      }
      if (unit || skipped) {
        x[ix] = re;
        x[ix + 1] = im;
      } else {
        storeQuotient(re, im, a[diagonal], sign * a[diagonal + 1], x, ix);
      }
      lastRe = x[ix];
      lastIm = x[ix + 1];
    }
  }
}
