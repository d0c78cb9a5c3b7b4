package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/** A dense, packed or band matrix in {@link Columns}. It comes from a context, and its fields are only read. */
final class DoubleColumnView extends Reusable {
  private static final Kind<DoubleColumnView> KIND = new Kind<>(DoubleColumnView.class) {
    @Override
    protected DoubleColumnView create() {
      return new DoubleColumnView();
    }
  };

  int rows;
  int columns;
  double[] array;
  int first;
  int step;
  int growth;

  /** For a real triangle, -1 if it is an upper one that is counted backward, and otherwise 1. */
  int down;

  /** For a complex matrix, the diagonals below and above the main one that count. A -1 leaves out the main one. */
  int kl;
  int ku;

  private DoubleColumnView() {}

  static DoubleColumnView of(Context context, int rows, int columns, double[] array, int first, int step, int growth) {
    DoubleColumnView view = context.take(KIND);
    view.rows = rows;
    view.columns = columns;
    view.array = array;
    view.first = first;
    view.step = step;
    view.growth = growth;
    view.down = 1;
    return view.withDiagonals(rows, columns);
  }

  /** Views the column-major matrix that the array of A holds, which is Aᵀ if A is transposed. */
  static DoubleColumnView stored(Context context, DoubleView a) {
    boolean turn = a.isTransposed();
    return of(context, turn ? a.columns() : a.rows(), turn ? a.rows() : a.columns(), a.array(), a.first(),
        a.ld() * a.cellsPerElement(), 0);
  }

  /** Views a real triangle as a lower one. {@code lda} may be {@link Columns#PACKED}. */
  static DoubleColumnView realTriangle(Context context, boolean upper, int n, double[] a, int offA, int lda) {
    int down = upper ? -1 : 1;
    DoubleColumnView view = of(context, n, n, a, Columns.corner(down, n, offA, lda), Columns.step(down, n, lda),
        Columns.growth(down, lda));
    view.down = down;
    return view;
  }

  /** Makes a view that was just made a band, and returns it. */
  DoubleColumnView withDiagonals(int kl, int ku) {
    this.kl = kl;
    this.ku = ku;
    return this;
  }

  /** Returns the cell of row 0 in column j. */
  int start(int j) {
    return Columns.start(first, step, growth, j);
  }

  /** Returns the cells from column j to the next. */
  int stepAfter(int j) {
    return step + j * growth;
  }

  @Override
  protected void forget() {
    array = null;
  }
}
