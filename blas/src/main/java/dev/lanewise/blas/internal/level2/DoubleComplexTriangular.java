package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.ALIGNED;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.isZero;

import dev.lanewise.blas.internal.DoubleScratch;

/**
 * Products and solves with a column-major triangle, in place. They go along the diagonal in blocks. The rest of a
 * block's columns is a sweep, which comes first if it needs x as it was or gives what the block needs.
 */
public final class DoubleComplexTriangular {
  /** The columns of the outer blocks of a large triangle, whose sweeps are worth threads. */
  private static final int BLOCK = 256;

  private DoubleComplexTriangular() {}

  /**
   * x ← op(A) x, or op(A)⁻¹ x for a solve, where A has k diagonals beside the main one, and op may transpose it and may
   * conjugate it. Without transposition, the columns where x is 0 are not read.
   */
  public static void apply(int threads, boolean solve, Triangle storage, boolean upper, boolean transposed,
      boolean conjugated, boolean unit, int n, int k, double[] a, int offA, int lda, double[] x, int offX, int incX) {
    int at = storage.at(upper, k, offA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int width = Math.min(k, n - 1);
    int block = width < 4 * BLOCK ? PANEL : BLOCK;
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    int atX = Columns.origin(n, offX, incX);
    if (incX == 1 || !DoubleComplexVectors.areWorthCopies(n, width)) {
      blocks(threads, block, solve, upper, transposed, unit, 0, n, width, conjugate, a, at, step, growth, x, atX, incX);
      return;
    }
    try (DoubleScratch scratch = DoubleScratch.borrow(2 * n)) {
      double[] copy = scratch.array(2 * n);
      DoubleComplexVectors.copy(n, x, atX, incX, copy, ALIGNED, 1);
      blocks(threads, block, solve, upper, transposed, unit, 0, n, width, conjugate, a, at, step, growth, copy, ALIGNED,
          1);
      DoubleComplexVectors.copy(n, copy, ALIGNED, 1, x, atX, incX);
    }
  }

  /** Applies the triangle of the rows and columns from {@code first} to {@code end - 1}, in blocks of so many columns. */
  private static void blocks(int threads, int block, boolean solve, boolean upper, boolean transposed, boolean unit,
      int first, int end, int k, Conjugate conjugate, double[] a, int at, int step, int growth, double[] x, int atX,
      int incX) {
    if (Math.min(k, end - first) <= DoubleComplexSweep.WIDE) {
      columns(solve, upper, transposed, unit, first, end, k, conjugate, a, at, step, growth, x, atX, incX);
      return;
    }
    ComplexSweep sweep = transposed ? ComplexSweep.DOTS : ComplexSweep.NONZERO_AXPYS;
    boolean sweepsFirst = solve == transposed;
    int blocks = (end - first + block - 1) / block;
    for (int done = 0; done < blocks; done++) {
      // Blocks count from the longest columns on, so that a short one has nothing beside it.
      int inward = (sweepsFirst ? blocks - 1 - done : done) * block;
      int left = upper ? Math.max(first, end - inward - block) : first + inward;
      int right = upper ? end - inward : Math.min(end, left + block);
      if (!sweepsFirst) {
        blocks(1, PANEL, solve, upper, transposed, unit, left, right, k, conjugate, a, at, step, growth, x, atX, incX);
      }
      DoubleComplexSweep.window(threads, sweep, upper ? Math.max(first, left - k) : right,
          upper ? left : Math.min(end, right + k), left, right, upper ? 0 : k, upper ? k : 0,
          conjugate, solve ? -1 : 1, 0, a, at, step, growth, x, atX, incX, x, atX, incX);
      if (sweepsFirst) {
        blocks(1, PANEL, solve, upper, transposed, unit, left, right, k, conjugate, a, at, step, growth, x, atX, incX);
      }
    }
  }

  /** The same column by column. */
  private static void columns(boolean solve, boolean upper, boolean transposed, boolean unit, int first, int end, int k,
      Conjugate conjugate, double[] a, int at, int step, int growth, double[] x, int atX, int incX) {
    boolean sweepsFirst = solve == transposed;
    int next = upper == sweepsFirst ? 1 : -1;
    for (int j = next > 0 ? first : end - 1; j >= first && j < end; j += next) {
      if (!transposed && isZero(x, atX + j * incX)) {
        continue;
      }
      int diagonal = 2 * (Columns.start(at, step, growth, j) + j);
      int ix = 2 * (atX + j * incX);
      if (!unit && !sweepsFirst) {
        applyDiagonal(solve, a[diagonal], conjugate.signOfA * a[diagonal + 1], x, ix);
      }
      int from = upper ? Math.max(first, j - k) : j + 1;
      int to = upper ? j : Math.min(end, j + k + 1);
      if (from < to && transposed) {
        DoubleComplexDots.add1(from, to, j, conjugate, solve ? -1 : 1, 0, a, at, step, growth, x, atX, incX, x, atX,
            incX);
      } else if (from < to) {
        DoubleComplexAxpys.add1(from, to, j, conjugate, solve ? -1 : 1, 0, a, at, step, growth, x, atX, incX, x, atX,
            incX);
      }
      if (!unit && sweepsFirst) {
        applyDiagonal(solve, a[diagonal], conjugate.signOfA * a[diagonal + 1], x, ix);
      }
    }
  }

  private static void applyDiagonal(boolean solve, double aRe, double aIm, double[] x, int ix) {
    double re = x[ix];
    double im = x[ix + 1];
    if (solve) {
      storeQuotient(re, im, aRe, aIm, x, ix);
    } else {
      x[ix] = productRe(aRe, aIm, re, im);
      x[ix + 1] = productIm(aRe, aIm, re, im);
    }
  }
}
