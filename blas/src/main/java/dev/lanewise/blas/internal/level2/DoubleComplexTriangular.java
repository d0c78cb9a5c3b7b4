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

    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    int atX = Columns.origin(n, offX, incX);
    if (incX == 1 || !DoubleComplexVectors.areWorthCopies(n, width)) {
      blocks(threads, solve, upper, transposed, unit, n, width, conjugate, a, at, step, growth, x, atX, incX);
      return;
    }
    try (DoubleScratch scratch = DoubleScratch.borrow(2 * n)) {
      double[] copy = scratch.array(2 * n);
      DoubleComplexVectors.copy(n, x, atX, incX, copy, ALIGNED, 1);
      blocks(threads, solve, upper, transposed, unit, n, width, conjugate, a, at, step, growth, copy, ALIGNED,
          1);
      DoubleComplexVectors.copy(n, copy, ALIGNED, 1, x, atX, incX);
    }
  }

  /** Takes the whole triangle, in blocks if it is large. */
  private static void blocks(int threads, boolean solve, boolean upper, boolean transposed, boolean unit, int n, int k,
      Conjugate conjugate, double[] a, int at, int step, int growth, double[] x, int atX, int incX) {
    if (k < 4 * BLOCK) {
      panels(solve, upper, transposed, unit, 0, n, k, conjugate, a, at, step, growth, x, atX, incX);
      return;
    }
    boolean sweepsFirst = solve == transposed;
    for (int done = 0; done < n; done += BLOCK) {
      int left = upper == sweepsFirst ? done : Math.max(0, n - done - BLOCK);
      int right = upper == sweepsFirst ? Math.min(n, done + BLOCK) : n - done;
      if (!sweepsFirst) {
        panels(solve, upper, transposed, unit, left, right, k, conjugate, a, at, step, growth, x, atX, incX);
      }
      DoubleComplexSweep.window(threads, transposed ? ComplexSweep.DOTS : ComplexSweep.NONZERO_AXPYS,
          upper ? Math.max(0, left - k) : right, upper ? left : Math.min(n, right + k), left, right, upper ? 0 : k,
          upper ? k : 0,
          conjugate, solve ? -1 : 1, 0, a, at, step, growth, x, atX, incX, x, atX, incX);
      if (sweepsFirst) {
        panels(solve, upper, transposed, unit, left, right, k, conjugate, a, at, step, growth, x, atX, incX);
      }
    }
  }

  /** Takes the triangle of the rows and columns from {@code first} to {@code end - 1}. The shortest columns are left over. */
  private static void panels(boolean solve, boolean upper, boolean transposed, boolean unit, int first, int end, int k,
      Conjugate conjugate, double[] a, int at, int step, int growth, double[] x, int atX, int incX) {
    boolean sweepsFirst = solve == transposed;
    int rest = k < PANEL - 1 ? end - first : (end - first) % PANEL;
    int restFirst = upper ? first : end - rest;
    if (rest > 0 && sweepsFirst) {
      columns(solve, upper, transposed, unit, restFirst, restFirst + rest, k, conjugate, a, at, step, growth, x, atX,
          incX);
    }
    double alpha = solve ? -1 : 1;
    double sign = conjugate.signOfA;
    int kl = upper ? 0 : k;
    int ku = k - kl;
    int down = upper ? -2 : 2;
    for (int done = sweepsFirst ? rest : 0, all = end - first - (sweepsFirst ? 0 : rest); done != all; done += PANEL) {
      int left = upper == sweepsFirst ? first + done : end - done - PANEL;
      int right = left + PANEL;
      // An upper triangle is a lower one from its last column backward.
      int j = upper ? right - 1 : left;
      int diagonal = 2 * (Columns.start(at, step, growth, j) + j);
      int toNext = down * (step + (upper ? j - 1 : j) * growth);
      int ix = 2 * (atX + j * incX);
      if (!sweepsFirst && solve) {
        DoubleComplexBlocks.solve(a, diagonal, toNext, x, ix, down * incX, 2 * growth, down, unit, sign);
      } else if (!sweepsFirst) {
        DoubleComplexBlocks.multiplyTransposed(a, diagonal, toNext, x, ix, down * incX, 2 * growth, down, unit, sign);
      }
      int top = upper ? first : right;
      int bottom = upper ? left : end;
      if (top < bottom && transposed) {
        DoubleComplexDots.add4(top, bottom, left, right, kl, ku, conjugate, alpha, 0, a, at, step, growth, x, atX, incX,
            x, atX, incX);
      } else if (top < bottom && DoubleComplexVectors.fourNonzeros(x, atX + left * incX, incX)) {
        DoubleComplexAxpys.add4(top, bottom, left, right, kl, ku, conjugate, alpha, 0, a, at, step, growth, x, atX,
            incX, x, atX, incX);
      } else if (top < bottom) {
        DoubleComplexSweep.alone(ComplexSweep.NONZERO_AXPYS, top, bottom, left, right, kl, ku, conjugate, alpha, 0, a,
            at, step, growth, x, atX, incX, x, atX, incX);
      }
      if (sweepsFirst && solve) {
        DoubleComplexBlocks.solveTransposed(a, diagonal, toNext, x, ix, down * incX, 2 * growth, down, unit, sign);
      } else if (sweepsFirst) {
        DoubleComplexBlocks.multiply(a, diagonal, toNext, x, ix, down * incX, 2 * growth, down, unit, sign);
      }
    }
    if (rest > 0 && !sweepsFirst) {
      columns(solve, upper, transposed, unit, restFirst, restFirst + rest, k, conjugate, a, at, step, growth, x, atX,
          incX);
    }
  }

  /** The same column by column, where these have at most two elements beside the diagonal. */
  private static void columns(boolean solve, boolean upper, boolean transposed, boolean unit, int first, int end, int k,
      Conjugate conjugate, double[] a, int at, int step, int growth, double[] x, int atX, int incX) {
    boolean sweepsFirst = solve == transposed;
    double alpha = solve ? -1 : 1;
    double sign = conjugate.signOfA;
    int down = upper ? -2 : 2;
    int next = upper == sweepsFirst ? 1 : -1;
    for (int j = next > 0 ? first : end - 1; j >= first && j < end; j += next) {
      if (!transposed && isZero(x, atX + j * incX)) {
        continue;
      }
      int diagonal = 2 * (Columns.start(at, step, growth, j) + j);
      int ix = 2 * (atX + j * incX);
      if (!unit && !sweepsFirst) {
        applyDiagonal(solve, a[diagonal], sign * a[diagonal + 1], x, ix);
      }
      int beside = Math.min(k, upper ? j - first : end - 1 - j);
      if (beside > 0) {
        addTerm(transposed, alpha, sign, a, diagonal + down, x, ix, ix + down * incX);
      }
      if (beside > 1) {
        addTerm(transposed, alpha, sign, a, diagonal + 2 * down, x, ix, ix + 2 * down * incX);
      }
      if (!unit && sweepsFirst) {
        applyDiagonal(solve, a[diagonal], sign * a[diagonal + 1], x, ix);
      }
    }
  }

  /** x(row) += alpha a x(column), or the other way round if transposed. */
  private static void addTerm(boolean transposed, double alpha, double sign, double[] a, int at, double[] x, int column,
      int row) {
    double aRe = alpha * a[at];
    double aIm = alpha * sign * a[at + 1];
    int from = transposed ? row : column;
    int to = transposed ? column : row;
    double re = x[from];
    double im = x[from + 1];
    x[to] += productRe(aRe, aIm, re, im);
    x[to + 1] += productIm(aRe, aIm, re, im);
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
