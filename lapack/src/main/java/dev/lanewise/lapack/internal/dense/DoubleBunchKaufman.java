package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemmtr;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * A = L D Lᴴ, or L D Lᵀ, with Bunch and Kaufman's pivot blocks of order 1 and 2.
 *
 * <p>A pivot may come from any later column, so a panel leaves the rest of A as it is. It keeps its columns of L and of
 * W = L D, and brings a column up to date only when it looks at it. At its end the rest gets A ← A − L Wᴴ. As in LAPACK,
 * a stored column of L has not had the later interchanges.
 */
public final class DoubleBunchKaufman extends Reusable {
  private static final int PANEL = Tuning.PIVOTED_PANEL.value();

  /** With this threshold, elements grow no more in one block of order 2 than in two of order 1. */
  static final double ALPHA = (1 + Math.sqrt(17)) / 8;

  private static final Kind<DoubleBunchKaufman> KIND = new Kind<>(DoubleBunchKaufman.class) {
    @Override
    protected DoubleBunchKaufman create() {
      return new DoubleBunchKaufman();
    }
  };

  private DoubleIndefinite matrix;
  private DoubleView a;
  private DoubleLeaf l;
  private DoubleLeaf w;
  private int info;

  /** The panel's first row and column, from which the indices below count, and the rows from there on. */
  private int start;
  private int rows;

  private DoubleBunchKaufman() {}

  /** Overwrites the matrix with L and D, and sets its pivots. Returns the number of the first pivot that is 0, or 0. */
  public static int factor(Context context, DoubleIndefinite matrix) {
    if (DoubleElimination.suits(matrix.stored())) {
      return DoubleTinyBunchKaufman.factor(context, matrix);
    }
    DoubleBunchKaufman method = context.take(KIND);
    method.matrix = matrix;
    method.a = matrix.stored();
    method.info = 0;
    method.factorAll(context);
    return method.info;
  }

  /**
   * Tells whether a diagonal element that is small beside its column is the pivot after all.
   *
   * @param inColumn the size of the largest element below it
   * @param inRow the largest size in that element's row, beside the diagonal
   */
  static boolean keepsDiagonal(double diagonal, double inColumn, double inRow) {
    return diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow);
  }

  private void factorAll(Context context) {
    int n = a.rows();
    // A block of order 2 may reach one column beyond the panel.
    int room = Math.min(n, PANEL + 1);
    l = DoubleLeaf.take(context, a.isComplex(), n, room);
    w = DoubleLeaf.take(context, a.isComplex(), n, room);
    DoubleView copies = n > PANEL ? DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), n, 2 * room) : null;
    int mark = context.mark();
    for (start = 0; start < n; context.release(mark)) {
      rows = n - start;
      l.reshape(rows, room);
      w.reshape(rows, room);
      int width = 0;
      while (width < Math.min(rows, PANEL)) {
        width += eliminate(width);
      }
      start += width;
      if (start < n) {
        int rest = n - start;
        DoubleView l21 = copyBelow(l, copies.block(0, 0, rest, width));
        DoubleView w21 = copyBelow(w, copies.block(0, room, rest, width));
        gemmtr(context, matrix.uplo(), -1, l21, matrix.flip(w21), 1, matrix.block(a, start, start, rest, rest));
      }
    }
  }

  /** Chooses the pivot block at column k, and eliminates with it. Returns its order. */
  private int eliminate(int k) {
    fetch(k, k, k);
    double diagonal = w.size(k, k);
    int row = k + 1 < rows ? w.largest(k, k + 1, rows) : k;
    double inColumn = row == k ? 0 : w.size(row, k);
    if (Math.max(diagonal, inColumn) == 0 || Double.isNaN(diagonal)) {
      return skip(k);
    }
    if (diagonal >= ALPHA * inColumn) {
      return eliminateOne(k, k);
    }
    fetch(k + 1, k, row);
    double inRow = w.size(w.largest(k + 1, k, row), k + 1);
    if (row + 1 < rows) {
      inRow = Math.max(inRow, w.size(w.largest(k + 1, row + 1, rows), k + 1));
    }
    if (keepsDiagonal(diagonal, inColumn, inRow)) {
      return eliminateOne(k, k);
    }
    if (w.size(row, k + 1) >= ALPHA * inRow) {
      w.copyColumn(k, k, rows, w, k + 1);
      return eliminateOne(k, row);
    }
    return eliminateTwo(k, row);
  }

  /** Puts column j of what is left of the matrix, from row k on and up to date, into a column of W. */
  private void fetch(int column, int k, int j) {
    w.loadColumn(column, k, j, a.array(), cell(j, k), matrix.right(a), matrix.isHermitian());
    w.loadColumn(column, j, rows, a.array(), cell(j, j), matrix.down(a), false);
    w.subtractCombination(column, k, rows, l, 0, k, w, j, matrix.isHermitian());
    if (matrix.isHermitian()) {
      w.set(j, column, w.re(j, column), 0);
    }
  }

  /** Leaves a column without a pivot as it is, and out of all updates. */
  private int skip(int k) {
    info = info != 0 ? info : matrix.index(start + k, a.rows()) + 1;
    matrix.setPivot(start + k, 1, start + k);
    store(w, k);
    l.clearColumn(k, k, rows);
    w.clearColumn(k, k, rows);
    return 1;
  }

  private int eliminateOne(int k, int row) {
    interchange(k, 1, row);
    l.copyColumn(k, k, rows, w, k);
    l.divide(k, k + 1, rows, w.re(k, k), w.im(k, k));
    store(l, k);
    return 1;
  }

  private int eliminateTwo(int k, int row) {
    interchange(k, 2, row);
    store(w, k);
    store(w, k + 1);
    // Each row of L is that of W times D⁻¹.
    matrix.solveWithBlock(start + k, true, rows - k - 2, a.array(), cell(k + 2, k), cell(k + 2, k + 1), matrix.down(a));
    l.loadColumn(k, k + 2, rows, a.array(), cell(k + 2, k), matrix.down(a), false);
    l.loadColumn(k + 1, k + 2, rows, a.array(), cell(k + 2, k + 1), matrix.down(a), false);
    return 2;
  }

  /** Exchanges row and column p with the last of the pivot block. W has the block's columns, so A only needs p's. */
  private void interchange(int k, int order, int p) {
    matrix.setPivot(start + k, order, start + p);
    int last = k + order - 1;
    if (p == last) {
      return;
    }
    double[] array = a.array();
    int down = matrix.down(a);
    DoubleStrided.copy(a.isComplex(), 1, array, cell(last, last), down, array, cell(p, p), down);
    DoubleStrided.copy(a.isComplex(), p - last - 1, array, cell(last + 1, last), down, array, cell(p, last + 1),
        matrix.right(a));
    if (matrix.isHermitian()) {
      DoubleStrided.conjugate(p - last - 1, array, cell(p, last + 1), matrix.right(a));
    }
    DoubleStrided.copy(a.isComplex(), rows - p - 1, array, cell(p + 1, last), down, array, cell(p + 1, p), down);
    l.swapRows(last, p, k);
    w.swapRows(last, p, k + order);
  }

  private void store(DoubleLeaf leaf, int k) {
    leaf.storeColumn(k, k, rows, a.array(), cell(k, k), matrix.down(a), false);
  }

  /** Copies the rows of a leaf below its triangle, in the order in which A stores them. */
  private DoubleView copyBelow(DoubleLeaf leaf, DoubleView copy) {
    for (int j = 0; j < copy.columns(); j++) {
      leaf.storeColumn(j, copy.columns(), rows, copy.array(), matrix.cell(copy, 0, j), matrix.down(copy), false);
    }
    return copy;
  }

  private int cell(int i, int j) {
    return matrix.cell(a, start + i, start + j);
  }

  @Override
  protected void forget() {}
}
