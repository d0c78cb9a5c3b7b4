package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.ALIGNED;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.COPY_COLUMNS;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.COPY_ROWS;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.isZero;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleScratch;

/**
 * Runs a {@link ComplexSweep} over a window of a matrix in {@link Columns}: the rows from {@code top} to
 * {@code bottom - 1} of the columns from {@code left} to {@code right - 1}, as far as they lie within kl diagonals below
 * the main one and ku above. So a dense matrix is a band that is wide enough, and a triangle one with kl or ku of 0, or
 * of -1 without its diagonal. Positions count complex elements, and are those of row and column 0 whatever the window.
 */
final class DoubleComplexSweep {
  /** The fewest rows that go to a vector kernel. */
  static final int VECTOR_ROWS = Math.max(4, LANES / 2);

  /** So much of u stays in the second cache while the columns pass. */
  private static final int BLOCK_ROWS = 4096;

  private DoubleComplexSweep() {}

  /** Sweeps a whole m × n matrix, in blocks of rows for which u is contiguous. */
  static void whole(int threads, ComplexSweep sweep, int m, int n, int kl, int ku, Conjugate conjugate, double alphaRe,
      double alphaIm, double[] a, int at, int step, int growth, double[] u, int atU, int incU, double[] v, int atV,
      int incV) {
    for (int top = 0; top < m; top += BLOCK_ROWS) {
      int rows = Math.min(BLOCK_ROWS, m - top);
      if (incU == 1 || rows < COPY_ROWS || Math.min(n, kl + ku) < COPY_COLUMNS) {
        window(threads, sweep, top, top + rows, 0, n, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
            incU, v, atV, incV);
      } else {
        try (DoubleScratch scratch = DoubleScratch.borrow(2 * rows)) {
          double[] copy = scratch.array(2 * rows);
          DoubleComplexVectors.copy(rows, u, atU + top * incU, incU, copy, ALIGNED, 1);
          window(threads, sweep, top, top + rows, 0, n, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, copy,
              ALIGNED - top, 1, v, atV, incV);
          if (sweep == ComplexSweep.AXPYS) {
            DoubleComplexVectors.copy(rows, copy, ALIGNED, 1, u, atU + top * incU, incU);
          }
        }
      }
    }
  }

  /** Sweeps a window, on threads if they pay. It borrows no scratch. */
  static void window(int threads, ComplexSweep sweep, int top, int bottom, int left, int right, int kl, int ku,
      Conjugate conjugate, double alphaRe, double alphaIm, double[] a, int at, int step, int growth, double[] u,
      int atU, int incU, double[] v, int atV, int incV) {
    int tasks =
        threads == 1 ? 1 : DoubleComplexJob.tasks(threads, sweep, bottom - top, Math.min(right - left, kl + ku + 1));
    if (tasks < 2) {
      alone(sweep, top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU, incU, v,
          atV, incV);
    } else {
      DoubleComplexJob.sweep(threads, tasks, sweep, top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a,
          at, step, growth, u, atU, incU, v, atV, incV);
    }
  }

  /** Sweeps a window on the calling thread. */
  static void alone(ComplexSweep sweep, int top, int bottom, int left, int right, int kl, int ku, Conjugate conjugate,
      double alphaRe, double alphaIm, double[] a, int at, int step, int growth, double[] u, int atU, int incU,
      double[] v, int atV, int incV) {
    if (sweep == ComplexSweep.AXPYS) {
      DoubleComplexAxpys.add(top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
          incU, v, atV, incV);
    } else if (sweep == ComplexSweep.DOTS) {
      DoubleComplexDots.add(top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
          incU, v, atV, incV);
    } else if (sweep == ComplexSweep.HERMITIAN_PRODUCT) {
      DoubleComplexHermitian.addProduct(bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth,
          u, atU, incU, v, atV, incV);
    } else {
      betweenZeros(sweep, top, bottom, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
          incU, v, atV, incV);
    }
  }

  /** Takes one run of columns from each that is skipped to the next. */
  private static void betweenZeros(ComplexSweep sweep, int top, int bottom, int left, int right, int kl, int ku,
      Conjugate conjugate, double alphaRe, double alphaIm, double[] a, int at, int step, int growth, double[] u,
      int atU, int incU, double[] v, int atV, int incV) {
    boolean rankTwo = sweep == ComplexSweep.HERMITIAN_RANK_TWO;
    for (int j = left, end; j < right; j = end + 1) {
      end = j;
      while (end < right && (!isZero(v, atV + end * incV) || (rankTwo && !isZero(u, atU + end * incU)))) {
        end++;
      }
      if (sweep == ComplexSweep.NONZERO_AXPYS) {
        DoubleComplexAxpys.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
            incU, v, atV, incV);
      } else if (rankTwo) {
        DoubleComplexRankTwo.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
            incU, v, atV, incV);
      } else {
        DoubleComplexRankOne.add(top, bottom, j, end, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU,
            incU, v, atV, incV);
      }
    }
    for (int j = left; sweep.isHermitian() && j < right; j++) {
      a[2 * (Columns.start(at, step, growth, j) + j) + 1] = 0;
    }
  }
}
