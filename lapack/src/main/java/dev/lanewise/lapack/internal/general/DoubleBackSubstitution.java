package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * Solves (T − λ) x = 0 for a group of adjacent eigenvalues of a Schur form T. Each x goes to the column of X with its
 * eigenvalue's number, or for a conjugate pair to two columns, so X is upper triangular.
 *
 * <p>The rows are halved again and again. Only the diagonal of T − λ depends on λ, so between two halves one GEMM
 * serves the whole group. Where an element would grow beyond {@link DoubleSylvester#LIMIT}, its vector is first scaled
 * down, and so no sum can overflow.
 */
final class DoubleBackSubstitution extends Reusable {
  private static final int LEAF = Tuning.SUBSTITUTION_ROWS.value();

  private static final Kind<DoubleBackSubstitution> KIND = new Kind<>(DoubleBackSubstitution.class) {
    @Override
    protected DoubleBackSubstitution create() {
      return new DoubleBackSubstitution();
    }
  };

  private final DoubleSylvester sylvester = new DoubleSylvester();
  private final DoubleEigenvector vector = new DoubleEigenvector();
  private final double[] quotient = new double[2];

  private DoubleSchurForm t;
  private DoubleView x;
  private int firstColumn;
  private int endColumn;
  private double floor;

  // The eigenvalue of the vector at hand. A smaller pivot than the least is within its rounding error.
  private double lambdaRe;
  private double lambdaIm;
  private double leastPivot;

  private DoubleBackSubstitution() {}

  /**
   * Fills a range of columns of X, which splits no pair. The largest |re| + |im| of each vector is 1.
   *
   * @param floor the least pivot for any eigenvalue
   */
  static void solve(Context context, DoubleSchurForm t, double floor, DoubleView x, int from, int to) {
    DoubleBackSubstitution group = context.take(KIND);
    group.t = t;
    group.floor = floor;
    group.x = x.ownedBy(context);
    group.firstColumn = from;
    group.endColumn = to;
    DoubleMatrices.clear(Region.ALL, group.x.block(0, from, x.rows(), to - from));
    group.solveRows(context, 0, to);
    for (int j = from; j < to; j += t.blockFrom(j)) {
      group.vector.at(x, j, t.blockFrom(j), j + t.blockFrom(j)).normalizeLargest();
    }
  }

  /** Solves for a range of rows, from which the terms of all later rows have been subtracted. */
  private void solveRows(Context context, int top, int bottom) {
    if (bottom - top <= LEAF) {
      for (int j = Math.max(firstColumn, top); j < endColumn; j += t.blockFrom(j)) {
        solveLeaf(j, t.blockFrom(j), top, bottom);
      }
      return;
    }
    int middle = top + Math.max(LEAF, (bottom - top) / (2 * LEAF) * LEAF);
    middle -= t.blockFrom(middle - 1) - 1;
    solveRows(context, middle, bottom);
    int mark = context.mark();
    int left = Math.max(firstColumn, middle);
    gemm(context, -1, t.h.ownedBy(context).block(top, middle, middle - top, bottom - middle),
        x.block(middle, left, bottom - middle, endColumn - left), 1,
        x.block(top, left, middle - top, endColumn - left));
    context.release(mark);
    solveRows(context, top, middle);
  }

  /** Does that for the one vector that has so many columns from j on. */
  private void solveLeaf(int j, int width, int top, int bottom) {
    vector.at(x, j, width, j + width);
    lambdaRe = t.re(j, j);
    lambdaIm = t.eigenvalueIm(j);
    leastPivot = Math.max(floor, EPSILON * (Math.abs(lambdaRe) + Math.abs(lambdaIm)));
    for (int i = Math.min(bottom, j + width); i > top;) {
      int order = t.blockBefore(i);
      i -= order;
      if (i == j) {
        begin(j, width);
      } else if (order == 1) {
        divide(i);
      } else {
        divideByBlock(i, width);
      }
      for (int l = i; l < i + order; l++) {
        subtractColumn(l, top, i - top, width);
      }
    }
  }

  /** Sets the elements in the eigenvalue's own rows. Those of [a b; c a] are (1, i im / b), or (−im / c, i). */
  private void begin(int j, int width) {
    if (width == 1) {
      vector.set(j, 1, 0);
    } else {
      boolean firstIsLarger = t.size(j, j + 1) >= t.size(j + 1, j);
      vector.set(j, firstIsLarger ? 1 : -lambdaIm / t.re(j + 1, j), 0);
      vector.set(j + 1, 0, firstIsLarger ? lambdaIm / t.re(j, j + 1) : 1);
    }
  }

  /** x(i) ← x(i) / (T(i, i) − λ). */
  private void divide(int i) {
    double pivotRe = t.re(i, i) - lambdaRe;
    double pivotIm = t.im(i, i) - lambdaIm;
    if (Math.abs(pivotRe) + Math.abs(pivotIm) < leastPivot) {
      pivotRe = leastPivot;
      pivotIm = 0;
    }
    vector.scale(DoubleSylvester.scaleFor(vector.size(i), Math.abs(pivotRe) + Math.abs(pivotIm)));
    if (pivotIm == 0) {
      vector.set(i, vector.re(i) / pivotRe, vector.im(i) / pivotRe);
    } else {
      storeQuotient(vector.re(i), vector.im(i), pivotRe, pivotIm, quotient, 0);
      vector.set(i, quotient[0], quotient[1]);
    }
  }

  /** The same for a 2 × 2 block. On the two parts of a complex x, λ acts from the right as [re im; −im re]. */
  private void divideByBlock(int i, int width) {
    for (int l = 0; l < 2; l++) {
      sylvester.a[l] = t.re(i + l, i);
      sylvester.a[l + 2] = t.re(i + l, i + 1);
      sylvester.c[l] = vector.re(i + l);
      sylvester.c[l + 2] = vector.im(i + l);
    }
    sylvester.b[0] = sylvester.b[3] = lambdaRe;
    sylvester.b[1] = -lambdaIm;
    sylvester.b[2] = lambdaIm;
    vector.scale(sylvester.solve(2, width, leastPivot));
    vector.set(i, sylvester.c[0], sylvester.c[2]);
    vector.set(i + 1, sylvester.c[1], sylvester.c[3]);
  }

  /** x ← x − x(l) T(:, l), on so many rows from {@code top} on. */
  private void subtractColumn(int l, int top, int rows, int width) {
    int stride = x.rowStride();
    int first = vector.cell(top);
    DoubleStrided.subtractMultiple(t.complex, rows, vector.re(l), vector.im(l), t.cells, t.cell(top, l), stride,
        x.array(), first, stride);
    if (width == 2) {
      DoubleStrided.subtractMultiple(false, rows, vector.im(l), 0, t.cells, t.cell(top, l), 1, x.array(),
          first + x.columnStride(), 1);
    }
  }

  @Override
  protected void forget() {
    vector.forget();
  }
}
