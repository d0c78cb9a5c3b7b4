package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.isZero;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/**
 * Products and solves with a complex column-major triangle, in place. They go along the diagonal in blocks. The rest
 * of a block's columns is a sweep. It comes before the block in A x, which needs the old x, and in A⁻ᵀ x, where the
 * block needs its result. In A⁻¹ x and Aᵀ x it comes after.
 */
public final class DoubleComplexTriangularWalk {
  private static final int SLAB = Tuning.TRSV_SLAB_COLUMNS.value();

  /** A triangle with so many diagonals is first cut into slabs. */
  private static final int SLAB_DIAGONALS = 4 * SLAB;

  private DoubleComplexTriangularWalk() {}

  /**
   * x ← op(A) x, or op(A)⁻¹ x for a solve, where A has k diagonals beside the main one, and op may transpose it and may
   * conjugate it. Without transposition, the columns where x is 0 are not read.
   */
  public static void apply(int threads, boolean solve, Triangle storage, boolean upper, boolean transposed,
      boolean conjugated, boolean unit, int n, int k, double[] a, int offA, int lda, double[] x, int offX, int incX) {
    int firstA = storage.first(upper, k, offA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int width = Math.min(k, n - 1);
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    int firstX = 2 * indexOfFirst(n, offX, incX);
    if (width < SLAB_DIAGONALS && (incX == 1 || !DoubleComplexVectors.areWorthCopies(n, width))) {
      if (storage != Triangle.BAND || !DoubleComplexNarrowBand.tryWalk(Walk.of(solve, upper, transposed), unit, n,
          width, conjugate.signOfA, a, firstA, step, x, firstX, 2 * incX)) {
        panels(solve, upper, transposed, unit, 0, n, width, conjugate, a, firstA, step, growth, x, firstX, 2 * incX);
      }
      return;
    }
    try (Context context = Context.borrow(threads, 8L * n * width)) {
      apply(context, Walk.of(solve, upper, transposed), unit, conjugate,
          DoubleColumnView.of(context, n, n, a, firstA, step, growth).withDiagonals(upper ? 0 : width,
              upper ? width : 0),
          vector(context, true, n, x, firstX, incX));
    }
  }

  /** The same on views. The caller releases what this takes from the context. */
  static void apply(Context context, Walk walk, boolean unit, Conjugate conjugate, DoubleColumnView a, DoubleView x) {
    int k = a.kl + a.ku;
    if (x.rowStride() != 2 && DoubleComplexVectors.areWorthCopies(a.rows, k)) {
      DoubleView copy = DoubleStrides.gather(context, x);
      apply(context, walk, unit, conjugate, a, copy);
      DoubleStrides.copy(copy, x);
    } else if (k < SLAB_DIAGONALS) {
      if (!DoubleComplexNarrowBand.tryWalk(walk, unit, a.rows, k, conjugate.signOfA, a.array, a.first, a.step,
          x.array(), x.first(), x.rowStride())) {
        diagonalBlock(walk, unit, conjugate, a, x, 0, a.rows);
      }
    } else {
      slabs(context, walk, unit, conjugate, a, x);
    }
  }

  private static void slabs(Context context, Walk walk, boolean unit, Conjugate conjugate, DoubleColumnView a,
      DoubleView x) {
    int n = a.rows;
    boolean sweepsFirst = walk.solves == walk.transposed;
    DoubleComplexSweep sweep = DoubleComplexSweep.of(context,
        walk.transposed ? ComplexSweep.DOTS : ComplexSweep.NONZERO_AXPYS, conjugate, walk.solves ? -1 : 1, 0, a, x, x);
    for (int done = 0; done < n; done += SLAB) {
      int left = walk.ascending ? done : Math.max(0, n - done - SLAB);
      int right = walk.ascending ? Math.min(n, done + SLAB) : n - done;
      if (!sweepsFirst) {
        diagonalBlock(walk, unit, conjugate, a, x, left, right);
      }
      if (walk.upper) {
        sweep.window(context, Math.max(0, left - a.ku), left, left, right);
      } else {
        sweep.window(context, right, Math.min(n, right + a.kl), left, right);
      }
      if (sweepsFirst) {
        diagonalBlock(walk, unit, conjugate, a, x, left, right);
      }
    }
  }

  private static void diagonalBlock(Walk walk, boolean unit, Conjugate conjugate, DoubleColumnView a, DoubleView x,
      int first, int end) {
    panels(walk.solves, walk.upper, walk.transposed, unit, first, end, a.kl + a.ku, conjugate, a.array, a.first, a.step,
        a.growth, x.array(), x.first(), x.rowStride());
  }

  /**
   * Calls the kernels for the triangle of the rows and columns from {@code first} to {@code end - 1}. The columns that
   * fill no panel are the shortest ones.
   */
  private static void panels(boolean solve, boolean upper, boolean transposed, boolean unit, int first, int end, int k,
      Conjugate conjugate, double[] a, int firstA, int step, int growth, double[] x, int firstX, int strideX) {
    boolean sweepsFirst = solve == transposed;
    int rest = k < PANEL - 1 ? end - first : (end - first) % PANEL;
    int restFirst = upper ? first : end - rest;
    if (rest > 0 && sweepsFirst) {
      columns(solve, upper, transposed, unit, restFirst, restFirst + rest, k, conjugate, a, firstA, step, growth, x,
          firstX, strideX);
    }
    double alpha = solve ? -1 : 1;
    double sign = conjugate.signOfA;
    int kl = upper ? 0 : k;
    int ku = k - kl;
    int next = upper ? -1 : 1;
    int down = 2 * next;
    for (int done = sweepsFirst ? rest : 0, all = end - first - (sweepsFirst ? 0 : rest); done != all; done += PANEL) {
      int left = upper == sweepsFirst ? first + done : end - done - PANEL;
      int right = left + PANEL;
      // An upper triangle is a lower one from its last column backward.
      int j = upper ? right - 1 : left;
      int diagonal = Columns.start(firstA, step, growth, j) + 2 * j;
      int toNext = next * (step + (upper ? j - 1 : j) * growth);
      int ix = firstX + j * strideX;
      if (!sweepsFirst && solve) {
        DoubleComplexBlocks.solve(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      } else if (!sweepsFirst) {
        DoubleComplexBlocks.multiplyTransposed(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      }
      int top = upper ? first : right;
      int bottom = upper ? left : end;
      if (top < bottom && transposed) {
        DoubleComplexDots.add4(top, bottom, left, right, kl, ku, conjugate, alpha, 0, a, firstA, step, growth, x,
            firstX, strideX, x, firstX, strideX);
      } else if (top < bottom && DoubleComplexVectors.fourNonzeros(x, firstX + left * strideX, strideX)) {
        DoubleComplexAxpys.add4(top, bottom, left, right, kl, ku, conjugate, alpha, 0, a, firstA, step, growth, x,
            firstX, strideX, x, firstX, strideX);
      } else if (top < bottom) {
        DoubleComplexWindow.sweep(ComplexSweep.NONZERO_AXPYS, top, bottom, left, right, kl, ku, conjugate, alpha, 0, a,
            firstA, step, growth, x, firstX, strideX, x, firstX, strideX);
      }
      if (sweepsFirst && solve) {
        DoubleComplexBlocks.solveTransposed(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      } else if (sweepsFirst) {
        DoubleComplexBlocks.multiply(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      }
    }
    if (rest > 0 && !sweepsFirst) {
      columns(solve, upper, transposed, unit, restFirst, restFirst + rest, k, conjugate, a, firstA, step, growth, x,
          firstX, strideX);
    }
  }

  /** The same column by column, where these have at most two elements beside the diagonal. */
  private static void columns(boolean solve, boolean upper, boolean transposed, boolean unit, int first, int end, int k,
      Conjugate conjugate, double[] a, int firstA, int step, int growth, double[] x, int firstX, int strideX) {
    boolean sweepsFirst = solve == transposed;
    double alpha = solve ? -1 : 1;
    double sign = conjugate.signOfA;
    int down = upper ? -2 : 2;
    int away = upper ? -strideX : strideX;
    int next = upper == sweepsFirst ? 1 : -1;
    for (int j = next > 0 ? first : end - 1; j >= first && j < end; j += next) {
      if (!transposed && isZero(x, firstX + j * strideX)) {
        continue;
      }
      int diagonal = Columns.start(firstA, step, growth, j) + 2 * j;
      int ix = firstX + j * strideX;
      if (!unit && !sweepsFirst) {
        applyDiagonal(solve, a[diagonal], sign * a[diagonal + 1], x, ix);
      }
      int beside = Math.min(k, upper ? j - first : end - 1 - j);
      if (beside > 0) {
        addTerm(transposed, alpha, sign, a, diagonal + down, x, ix, ix + away);
      }
      if (beside > 1) {
        addTerm(transposed, alpha, sign, a, diagonal + 2 * down, x, ix, ix + 2 * away);
      }
      if (!unit && sweepsFirst) {
        applyDiagonal(solve, a[diagonal], sign * a[diagonal + 1], x, ix);
      }
    }
  }

  /** x(row) += alpha a x(column), or the other way round if transposed. */
  private static void addTerm(boolean transposed, double alpha, double sign, double[] a, int ia, double[] x, int column,
      int row) {
    double aRe = alpha * a[ia];
    double aIm = alpha * sign * a[ia + 1];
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
