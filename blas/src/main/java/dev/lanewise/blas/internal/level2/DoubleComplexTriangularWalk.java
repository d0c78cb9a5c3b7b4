package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.isZero;

import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/**
 * Products and solves with a complex column-major triangle, in place. They go along the diagonal in blocks. The rest
 * of a block's columns is a sweep. It comes before the block in A x, which needs the old x, and in A⁻ᵀ x, where the
 * block needs its result. In A⁻¹ x and Aᵀ x it comes after. Without transposition, the columns where x is 0 are not read.
 */
public final class DoubleComplexTriangularWalk {
  private static final int SLAB = Tuning.TRSV_SLAB_COLUMNS.value();

  /** A triangle with so many diagonals is first cut into slabs. */
  private static final int SLAB_DIAGONALS = 4 * SLAB;

  private DoubleComplexTriangularWalk() {}

  /** Tells whether a walk gains nothing by slabs or a copy, where A has k diagonals beside the main one. */
  public static boolean worksInPlace(int n, int k, int strideX) {
    int width = Math.min(k, n - 1);
    return width < SLAB_DIAGONALS && !DoubleComplexVectors.areWorthCopies(n, width, strideX, strideX);
  }

  /** Does any walk. The caller releases what this takes from the context. */
  public static void apply(Context context, Walk walk, boolean unit, Conjugate conjugate, DoubleOperands operands) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    boolean copies = DoubleComplexVectors.areWorthCopies(a.rows, a.kl + a.ku, x.stride, x.stride);
    if (copies) {
      x.moveToCopy(context, 0, a.rows);
    }
    // The sweeps add one part of x to another, or in a solve subtract it.
    operands.withAlpha(walk.solves ? -1 : 1, 0, conjugate).withY(x.array, x.first, x.stride);
    if (a.kl + a.ku >= SLAB_DIAGONALS) {
      slabs(context, walk, unit, operands);
    } else if (a.storage != Triangle.BAND || !DoubleComplexNarrowBand.tryWalk(walk, unit, conjugate, a.rows, a.k,
        a.array, a.baseA, a.lda, x.array, x.first, x.stride)) {
      diagonalBlock(walk, unit, operands, 0, a.rows);
    }
    if (copies) {
      x.writeBack(0, a.rows);
    }
  }

  private static void slabs(Context context, Walk walk, boolean unit, DoubleOperands operands) {
    DoubleColumnView a = operands.a;
    int n = a.rows;
    boolean sweepsFirst = walk.solves == walk.transposed;
    ComplexSweep sweep = walk.transposed ? ComplexSweep.DOTS : ComplexSweep.NONZERO_AXPYS;
    for (int done = 0; done < n; done += SLAB) {
      int left = walk.ascending ? done : Math.max(0, n - done - SLAB);
      int right = walk.ascending ? Math.min(n, done + SLAB) : n - done;
      if (!sweepsFirst) {
        diagonalBlock(walk, unit, operands, left, right);
      }
      if (walk.upper) {
        DoubleComplexSweep.window(context, sweep, operands, Math.max(0, left - a.ku), left, left, right);
      } else {
        DoubleComplexSweep.window(context, sweep, operands, right, Math.min(n, right + a.kl), left, right);
      }
      if (sweepsFirst) {
        diagonalBlock(walk, unit, operands, left, right);
      }
    }
  }

  private static void diagonalBlock(Walk walk, boolean unit, DoubleOperands operands, int first, int end) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    walkPanels(walk, unit, operands.conjugate, a.storage, a.rows, a.k, first, end, a.array, a.baseA, a.lda, x.array,
        x.first, x.stride);
  }

  /**
   * Calls the kernels for the rows and columns from {@code first} to {@code end - 1} of an n × n triangle, which has so
   * many {@code diagonals} beside the main one. The columns that fill no panel are the shortest ones.
   */
  public static void walkPanels(Walk walk, boolean unit, Conjugate conjugate, Triangle storage, int n, int diagonals,
      int first, int end, double[] a, int baseA, int lda, double[] x, int firstX, int strideX) {
    boolean solve = walk.solves;
    boolean upper = walk.upper;
    boolean transposed = walk.transposed;
    boolean sweepsFirst = solve == transposed;
    int firstA = storage.first(upper, diagonals, baseA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int k = Math.min(diagonals, n - 1);
    int rest = k < PANEL - 1 ? end - first : (end - first) % PANEL;
    int restFirst = upper ? first : end - rest;
    if (rest > 0 && sweepsFirst) {
      columns(walk, unit, restFirst, restFirst + rest, k, conjugate, a, firstA, step, growth, x,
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
        for (int column = left; column < right; column++) {
          if (!isZero(x, firstX + column * strideX)) {
            DoubleComplexAxpys.add1(top, bottom, column, column + 1, kl, ku, conjugate, alpha, 0, a, firstA, step,
                growth, x, firstX, strideX, x, firstX, strideX);
          }
        }
      }
      if (sweepsFirst && solve) {
        DoubleComplexBlocks.solveTransposed(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      } else if (sweepsFirst) {
        DoubleComplexBlocks.multiply(a, diagonal, toNext, x, ix, next * strideX, growth, down, unit, sign);
      }
    }
    if (rest > 0 && !sweepsFirst) {
      columns(walk, unit, restFirst, restFirst + rest, k, conjugate, a, firstA, step, growth, x,
          firstX, strideX);
    }
  }

  /** The kernel for columns that have at most two elements beside the diagonal. */
  private static void columns(Walk walk, boolean unit, int first, int end, int k, Conjugate conjugate, double[] a,
      int firstA, int step, int growth, double[] x, int firstX, int strideX) {
    boolean solve = walk.solves;
    boolean upper = walk.upper;
    boolean transposed = walk.transposed;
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
