package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleStrided.largest;
import static dev.lanewise.lapack.internal.DoubleStrided.size;
import static dev.lanewise.lapack.internal.dense.DoubleBunchKaufman.ALPHA;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * {@link DoubleBunchKaufman} in place and in scalars, for a matrix that is too small to pay for panels. Each pivot block
 * updates the rest at once.
 */
final class DoubleTinyBunchKaufman extends Reusable {
  private static final Kind<DoubleTinyBunchKaufman> KIND = new Kind<>(DoubleTinyBunchKaufman.class) {
    @Override
    protected DoubleTinyBunchKaufman create() {
      return new DoubleTinyBunchKaufman();
    }
  };

  private DoubleIndefinite matrix;
  private double[] a;
  private boolean complex;
  private int n;
  private int info;

  /** The cell of the mirrored element (0, 0), and the cells to its neighbours. */
  private int origin;
  private int down;
  private int right;

  /** The pivot block's columns of W = L D. */
  private double[] w;

  private DoubleTinyBunchKaufman() {}

  /** Overwrites the matrix with L and D, and sets its pivots. Returns the number of the first pivot that is 0, or 0. */
  static int factor(Context context, DoubleIndefinite matrix) {
    DoubleView stored = matrix.stored();
    DoubleTinyBunchKaufman method = context.take(KIND);
    method.matrix = matrix;
    method.a = stored.array();
    method.complex = stored.isComplex();
    method.n = stored.rows();
    method.info = 0;
    method.origin = matrix.cell(stored, 0, 0);
    method.down = matrix.down(stored);
    method.right = matrix.right(stored);
    method.w = DoubleWorkspace.take(context, 4L * method.n);
    for (int k = 0; k < method.n;) {
      k += method.eliminate(k);
    }
    return method.info;
  }

  /** Chooses the pivot block at column k, and eliminates with it. Returns its order. */
  private int eliminate(int k) {
    double diagonal = sizeOfDiagonal(k);
    int row = k + 1 < n ? k + 1 + largest(complex, n - k - 1, a, cell(k + 1, k), down) : k;
    double inColumn = row == k ? 0 : size(complex, a, cell(row, k));
    if (Math.max(diagonal, inColumn) == 0 || Double.isNaN(diagonal)) {
      info = info != 0 ? info : matrix.index(k, n) + 1;
      matrix.setPivot(k, 1, k);
      return 1;
    }
    int order = 1;
    int pivot = k;
    boolean dominates = diagonal >= ALPHA * inColumn;
    if (!dominates) {
      double inRow = largestSize(row - k, cell(row, k), right);
      if (row + 1 < n) {
        inRow = Math.max(inRow, largestSize(n - row - 1, cell(row + 1, row), down));
      }
      if (!DoubleBunchKaufman.keepsDiagonal(diagonal, inColumn, inRow)) {
        pivot = row;
        order = sizeOfDiagonal(row) >= ALPHA * inRow ? 1 : 2;
      }
    }
    matrix.setPivot(k, order, pivot);
    if (pivot != k + order - 1) {
      interchange(k, k + order - 1, pivot);
    }
    update(k, order);
    return order;
  }

  /** Turns the columns below the pivot block into those of L, and subtracts L Wᴴ from the rest. */
  private void update(int k, int order) {
    int rest = n - k - order;
    int cells = complex ? 2 : 1;
    int top = cell(k + order, k);
    for (int j = 0; j < order; j++) {
      DoubleStrided.copy(complex, rest, a, top + j * right, down, w, START + j * cells * n, cells);
    }
    if (order == 1) {
      DoubleStrided.divide(complex, rest, a[top - down], complex ? a[top - down + 1] : 0, a, top, down);
    } else {
      matrix.solveWithBlock(k, true, rest, a, top, top + right, down);
    }
    if (matrix.isHermitian()) {
      for (int j = 0; j < order; j++) {
        DoubleStrided.conjugate(rest, w, START + j * cells * n, cells);
      }
    }
    for (int j = 0; j < order; j++) {
      DoubleElimination.subtractLowerOuter(complex, rest, w, START + j * cells * n, a, top + j * right, down,
          (order - j) * right, right);
    }
  }

  /** Exchanges rows and columns i and p, where k ≤ i &lt; p, in the part of the triangle from column k on. */
  private void interchange(int k, int i, int p) {
    DoubleStrided.swap(complex, i - k, a, cell(i, k), right, cell(p, k), right);
    DoubleStrided.swapElements(complex, a, cell(i, i), cell(p, p));
    DoubleStrided.swap(complex, p - i - 1, a, cell(i + 1, i), down, cell(p, i + 1), right);
    DoubleStrided.swap(complex, n - p - 1, a, cell(p + 1, i), down, cell(p + 1, p), down);
    if (matrix.isHermitian()) {
      DoubleStrided.conjugate(p - i, a, cell(i + 1, i), down);
      DoubleStrided.conjugate(p - i - 1, a, cell(p, i + 1), right);
    }
  }

  /** Returns the size of a diagonal element, which it makes real if the matrix is Hermitian. */
  private double sizeOfDiagonal(int k) {
    if (matrix.isHermitian()) {
      a[cell(k, k) + 1] = 0;
    }
    return size(complex, a, cell(k, k));
  }

  private double largestSize(int count, int first, int stride) {
    return size(complex, a, first + largest(complex, count, a, first, stride) * stride);
  }

  private int cell(int i, int j) {
    return origin + i * down + j * right;
  }

  @Override
  protected void forget() {
    a = null;
    w = null;
  }
}
