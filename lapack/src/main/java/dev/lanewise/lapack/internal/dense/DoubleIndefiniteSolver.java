package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * Solves with the factors of {@link DoubleBunchKaufman}, in which L is a product P1 L1 P2 L2 … with a term for each pivot
 * block. A few right-hand sides take those terms one by one. For many, the terms of a panel are merged into one
 * permutation and one trapezoid, in a copy.
 */
public final class DoubleIndefiniteSolver extends Reusable {
  private static final int PANEL = Tuning.COPIED_PANEL.value();
  private static final int MANY_RIGHT_SIDES = Tuning.MANY_RIGHT_SIDES.value();

  /** From so many complex elements on, a column pays for a call of BLAS on views. */
  private static final int LONG_COMPLEX_COLUMN = 2 * Tuning.LEAF_ORDER.value();

  private static final Kind<DoubleIndefiniteSolver> KIND = new Kind<>(DoubleIndefiniteSolver.class) {
    @Override
    protected DoubleIndefiniteSolver create() {
      return new DoubleIndefiniteSolver();
    }
  };

  private DoubleIndefinite matrix;
  private DoubleView b;
  private int n;

  /** Room for a merged panel, or null if the terms are taken one by one. */
  private DoubleView room;

  private DoubleIndefiniteSolver() {}

  /** Takes the workspace for a solve. The matrix need not be factored yet. */
  public static DoubleIndefiniteSolver prepare(Context context, DoubleIndefinite matrix, DoubleView b) {
    DoubleIndefiniteSolver solver = context.take(KIND);
    solver.matrix = matrix;
    solver.b = b;
    solver.n = matrix.order();
    solver.room = b.columns() < MANY_RIGHT_SIDES ? null
        : DoubleMatrices.workspace(context, matrix.stored(), solver.n, Math.min(solver.n, PANEL + 1));
    return solver;
  }

  /** B ← A⁻¹ B. */
  public void solve(Context context) {
    int width = room == null ? 1 : PANEL;
    int mark = context.mark();
    for (int from = 0, to = 0; to < n; from = to) {
      for (; to < Math.min(n, from + width); to += matrix.pivotOrder(to)) {
        interchange(to + matrix.pivotOrder(to) - 1);
      }
      solveWithL(context, from, to);
      context.release(mark);
    }
    for (int k = 0; k < n; k += matrix.pivotOrder(k)) {
      solveWithD(k);
    }
    for (int to = n, from = n; from > 0; to = from) {
      while (from > Math.max(0, to - width)) {
        from -= matrix.pivotOrder(from - 1);
      }
      solveWithFlippedL(context, from, to);
      for (int k = to - 1; k >= from; k -= matrix.pivotOrder(k)) {
        interchange(k);
      }
      context.release(mark);
    }
  }

  private void solveWithL(Context context, int from, int to) {
    if (isForPlainLoops(to)) {
      for (int k = from; k < to; k++) {
        subtractColumn(k, to);
      }
      return;
    }
    DoubleView l = panel(context, from, to);
    DoubleView x = rows(b, from, to);
    if (room != null) {
      trsm(context, LEFT, matrix.uplo(), UNIT, 1, rows(l, 0, to - from), x);
    }
    gemm(context, -1, rows(l, to - from, l.rows()), x, 1, rows(b, to, n));
  }

  private void solveWithFlippedL(Context context, int from, int to) {
    if (isForPlainLoops(to)) {
      for (int k = from; k < to; k++) {
        subtractDots(k, to);
      }
      return;
    }
    DoubleView l = panel(context, from, to);
    DoubleView x = rows(b, from, to);
    gemm(context, -1, matrix.flip(rows(l, to - from, l.rows())), rows(b, to, n), 1, x);
    if (room != null) {
      trsm(context, LEFT, DoubleTriangles.opposite(matrix.uplo()), UNIT, 1, matrix.flip(rows(l, 0, to - from)), x);
    }
  }

  /** Tells whether a single term, with its rows from i on, goes faster without views. */
  private boolean isForPlainLoops(int i) {
    return room == null && (!b.isComplex() || n - i < LONG_COMPLEX_COLUMN);
  }

  /** B(i:, :) ← B(i:, :) − L(i:, k) B(k, :). */
  private void subtractColumn(int k, int i) {
    DoubleView l = matrix.stored();
    double[] x = b.array();
    int down = matrix.down(b);
    for (int j = 0, xk = b.cell(matrix.index(k, n), 0); j < b.columns(); j++, xk += b.columnStride()) {
      DoubleStrided.subtractMultiple(b.isComplex(), n - i, x[xk], b.isComplex() ? x[xk + 1] : 0, l.array(),
          matrix.cell(l, i, k), matrix.down(l), x, xk + (i - k) * down, down);
    }
  }

  /** B(k, :) ← B(k, :) − L(i:, k)ᴴ B(i:, :), or with the transpose. */
  private void subtractDots(int k, int i) {
    DoubleView l = matrix.stored();
    int down = matrix.down(b);
    for (int j = 0, xk = b.cell(matrix.index(k, n), 0); j < b.columns(); j++, xk += b.columnStride()) {
      DoubleStrided.subtractDot(b.isComplex(), matrix.isHermitian(), n - i, l.array(), matrix.cell(l, i, k),
          matrix.down(l), b.array(), xk + (i - k) * down, down, xk);
    }
  }

  private void solveWithD(int k) {
    int first = b.cell(matrix.index(k, n), 0);
    if (matrix.pivotOrder(k) == 1) {
      DoubleStrided.divide(b.isComplex(), b.columns(), matrix.re(k, k), matrix.im(k, k), b.array(), first,
          b.columnStride());
    } else {
      matrix.solveWithBlock(k, false, b.columns(), b.array(), first, first + matrix.down(b), b.columnStride());
    }
  }

  /** Returns columns of L from their diagonal on, with the interchanges of all their pivots. */
  private DoubleView panel(Context context, int from, int to) {
    int width = to - from;
    DoubleView stored = matrix.block(matrix.stored(), from, from, n - from, width);
    if (room == null) {
      return stored;
    }
    DoubleView copy = room.block(0, 0, n - from, width);
    int mark = context.mark();
    DoubleMatrices.copy(Region.of(matrix.uplo(), UNIT), rows(stored, 0, width), rows(copy, 0, width));
    DoubleMatrices.copy(Region.ALL, rows(stored, width, n - from), rows(copy, width, n - from));
    context.release(mark);
    for (int j = 0; j < width; j += matrix.pivotOrder(from + j)) {
      int last = j + matrix.pivotOrder(from + j) - 1;
      // What is below the diagonal in a block of order 2 belongs to D.
      DoubleStrided.clear(copy.isComplex(), last - j, copy.array(), matrix.cell(copy, last, j), matrix.down(copy));
      int right = matrix.right(copy);
      DoubleStrided.swap(copy.isComplex(), j, copy.array(), matrix.cell(copy, last, 0), right,
          matrix.cell(copy, matrix.pivotRow(from + j) - from, 0), right);
    }
    return copy;
  }

  /** Does or undoes the interchange of the pivot block whose last row is k. */
  private void interchange(int k) {
    DoubleMatrices.swapRows(b, matrix.index(k, n), matrix.index(matrix.pivotRow(k), n));
  }

  private DoubleView rows(DoubleView a, int from, int to) {
    return matrix.block(a, from, 0, to - from, a.columns());
  }

  @Override
  protected void forget() {}
}
