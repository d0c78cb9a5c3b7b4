package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.isZero;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledIm;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Tuning;

/**
 * Calls the kernels of a {@link ComplexSweep} on a window of a matrix in {@link Columns}: the rows from {@code top} to
 * {@code bottom - 1} of the columns from {@code left} to {@code right - 1}, as far as they lie within kl diagonals below
 * the main one and ku above. So a dense matrix is a band that is wide enough, and a triangle is one with kl or ku of 0,
 * or of -1 without its diagonal. {@code firstA}, {@code firstU} and {@code firstV} belong to row and column 0 of the
 * matrix, whatever the window.
 */
final class DoubleComplexWindow {
  /** The fewest rows that go to a vector kernel. */
  static final int VECTOR_ROWS = Math.max(4, LANES / 2);

  /** Whether C2 can exchange the parts of the numbers in a vector. It cannot rearrange two lanes, and would box them. */
  static final boolean VECTORS_SWAP = LANES > 2;

  private static final int CHUNK_ELEMENTS = Tuning.HEMV_CHUNK_ELEMENTS.value();

  private DoubleComplexWindow() {}

  static void sweep(ComplexSweep sweep, int top, int bottom, int left, int right, int kl, int ku, Conjugate conjugate,
      double alphaRe, double alphaIm, double[] a, int firstA, int step, int growth, double[] u, int firstU, int strideU,
      double[] v, int firstV, int strideV) {
    if (sweep == ComplexSweep.AXPYS) {
      DoubleComplexAxpys.add(top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
          firstU, strideU, v, firstV, strideV);
    } else if (sweep == ComplexSweep.DOTS) {
      DoubleComplexDots.add(top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
          firstU, strideU, v, firstV, strideV);
    } else if (sweep == ComplexSweep.HERMITIAN_PRODUCT) {
      addHermitian(bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth,
          u, firstU, strideU, v, firstV, strideV);
    } else if (sweep == ComplexSweep.NARROW_ROWS) {
      DoubleComplexBandRows.multiply(BandOutput.ADD, top, bottom, right, kl, ku, conjugate.signOfA, alphaRe, alphaIm, a,
          firstA, step, u, firstU, strideU, v, firstV, strideV);
    } else if (sweep == ComplexSweep.NARROW_DOTS) {
      DoubleComplexBandDots.multiply(BandOutput.ADD, top, bottom, left, right, kl, ku, conjugate.signOfA, alphaRe,
          alphaIm, a, firstA, step, u, firstU, v, firstV);
    } else if (sweep == ComplexSweep.NARROW_HERMITIAN_PRODUCT) {
      DoubleComplexNarrowBand.addHermitian(bottom, kl, ku, conjugate.signOfA, alphaRe, alphaIm, a, firstA, step, u,
          firstU, strideU, v, firstV, strideV);
    } else {
      betweenZeros(sweep, top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
          firstU, strideU, v, firstV, strideV);
    }
  }

  /** Calls the kernels on the runs of columns between those that the sweep skips. */
  private static void betweenZeros(ComplexSweep sweep, int top, int bottom, int left, int right, int kl, int ku,
      Conjugate conjugate, double alphaRe, double alphaIm, double[] a, int firstA, int step, int growth, double[] u,
      int firstU, int strideU, double[] v, int firstV, int strideV) {
    boolean rankTwo = sweep == ComplexSweep.HERMITIAN_RANK_TWO;
    for (int j = left, end; j < right; j = end + 1) {
      end = j;
      while (end < right && (!isZero(v, firstV + end * strideV) || (rankTwo && !isZero(u, firstU + end * strideU)))) {
        end++;
      }
      if (sweep == ComplexSweep.NONZERO_AXPYS) {
        DoubleComplexAxpys.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
            firstU, strideU, v, firstV, strideV);
      } else if (rankTwo) {
        DoubleComplexRankTwo.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
            firstU, strideU, v, firstV, strideV);
      } else {
        DoubleComplexRankOne.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u,
            firstU, strideU, v, firstV, strideV);
      }
    }
    for (int j = left; sweep.isHermitian() && j < right; j++) {
      a[Columns.start(firstA, step, growth, j) + 2 * j + 1] = 0;
    }
  }

  /** {@link ComplexSweep#HERMITIAN_PRODUCT} for some columns and their mirror images. kl and ku leave the diagonal out. */
  private static void addHermitian(int n, int left, int right, int kl, int ku, Conjugate conjugate, double alphaRe,
      double alphaIm, double[] a, int firstA, int step, int growth, double[] u, int firstU, int strideU, double[] v,
      int firstV, int strideV) {
    Conjugate mirrored = Conjugate.matrixIf(conjugate != Conjugate.A);
    int chunk = Math.max(PANEL, CHUNK_ELEMENTS / (kl + ku + 2) & -PANEL);
    for (int from = left; from < right; from += chunk) {
      int to = Math.min(right, from + chunk);
      DoubleComplexAxpys.add(0, n, from, to, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, u, firstU,
          strideU, v, firstV, strideV);
      DoubleComplexDots.add(0, n, from, to, kl, ku, mirrored, alphaRe, alphaIm, a, firstA, step, growth, v, firstV,
          strideV, u, firstU, strideU);
      addDiagonal(from, to, alphaRe, alphaIm, a, firstA, step, growth, u, firstU, strideU, v, firstV, strideV);
    }
  }

  /** u ← u + alpha D v, where D holds the real parts of the diagonal of A. */
  static void addDiagonal(int from, int to, double alphaRe, double alphaIm, double[] a, int firstA, int step,
      int growth, double[] u, int firstU, int strideU, double[] v, int firstV, int strideV) {
    int ia = Columns.start(firstA, step, growth, from) + 2 * from;
    int iu = firstU + from * strideU;
    int iv = firstV + from * strideV;
    for (int j = from; j < to; ia += step + j * growth + 2, iu += strideU, iv += strideV, j++) {
      double diagonal = a[ia];
      double re = v[iv];
      double im = v[iv + 1];
      u[iu] = multiplyAdd(diagonal, scaledRe(alphaRe, alphaIm, re, im), u[iu]);
      u[iu + 1] = multiplyAdd(diagonal, scaledIm(alphaRe, alphaIm, re, im), u[iu + 1]);
    }
  }
}
