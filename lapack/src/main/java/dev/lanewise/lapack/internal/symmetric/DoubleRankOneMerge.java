package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleSecularEquation;

/**
 * Joins two solved halves of a block of a {@link DoubleTridiagonalDivision}. In the basis Y of their eigenvectors, the
 * block is D + rho z zᵀ, where z is made of the two rows of Y that meet in the middle.
 *
 * <p>A column whose z is negligible, or can be rotated away, is already an eigenvector: it deflates. The others are the
 * poles of a secular equation, and are multiplied by its eigenvectors U. Most of them are 0 in one half of the rows, so
 * each half takes a product of its own with the columns that are not.
 */
final class DoubleRankOneMerge extends Reusable {
  // The halves of the rows in which a column is not 0.
  private static final int UPPER_HALF = 1;
  private static final int LOWER_HALF = 2;
  private static final int BOTH_HALVES = UPPER_HALF | LOWER_HALF;
  private static final int DEFLATED = 0;

  private static final Kind<DoubleRankOneMerge> KIND = new Kind<>(DoubleRankOneMerge.class) {
    @Override
    protected DoubleRankOneMerge create() {
      return new DoubleRankOneMerge();
    }
  };

  private DoubleView d;
  private DoubleView y;
  private int[] ascending;
  private DoubleSecularEquation equation;
  private double[] cellsOfU;
  private double[] cellsOfHalves;

  // For each column of Y.
  private double[] z = {};
  private int[] halves;

  // Lists of columns, in the order of their eigenvalues.
  private int[] poles;
  private int[] deflated;
  private int[] merged;

  /** The rows of U go with the columns of the upper half, of both halves, and of the lower half, in that order. */
  private int[] poleOfRow;

  // The block at hand.
  private int first;
  private int order;
  private int poleCount;
  private int deflatedCount;
  private int upperColumns;
  private int lowerColumns;

  private DoubleRankOneMerge() {}

  /** Takes the workspace for all merges of a division. */
  static DoubleRankOneMerge prepare(Context context, DoubleView d, DoubleView y, int[] ascending) {
    int n = d.rows();
    DoubleRankOneMerge merge = context.take(KIND);
    merge.d = d;
    merge.y = y;
    merge.ascending = ascending;
    merge.equation = DoubleSecularEquation.take(context, n);
    merge.cellsOfU = DoubleWorkspace.take(context, (long) n * n);
    // A rotation that fills the other half of one column deflates a column of that half, so both halves stay square.
    merge.cellsOfHalves = DoubleWorkspace.take(context, (long) n * n / 2 + 1);
    if (merge.z.length < n) {
      merge.grow(n + n / 4);
    }
    return merge;
  }

  private void grow(int length) {
    halves = new int[length];
    poles = new int[length];
    deflated = new int[length];
    merged = new int[length];
    poleOfRow = new int[length];
    z = new double[length];
  }

  /** Adds a column to a range of a list that is in the order of d. The range grows by one at its end. */
  static void insert(int column, int[] list, int from, int end, DoubleView d) {
    double[] values = d.array();
    int place = end;
    for (; place > from && values[d.first() + list[place - 1]] > values[d.first() + column]; place--) {
      list[place] = list[place - 1];
    }
    list[place] = column;
  }

  /**
   * Finds the eigenvalues of a block whose halves were joined by this element, and lists them in order. The roots go to
   * the block's first columns, which are not valid until {@link #formVectors}. Tells whether they have converged.
   */
  boolean findValues(int first, int order, double coupling) {
    this.first = first;
    this.order = order;
    int half = order / 2;
    int middle = first + half;
    for (int j = first; j < first + order; j++) {
      halves[j] = j < middle ? UPPER_HALF : LOWER_HALF;
      double element = DoubleMatrices.re(y, j < middle ? middle - 1 : middle, j);
      z[j] = Math.sqrt(0.5) * (j >= middle && coupling < 0 ? -element : element);
    }
    mergeLists(ascending, first, middle, ascending, middle, first + order, merged);
    double rho = 2 * Math.abs(coupling);
    deflate(rho);
    for (int i = 0; i < poleCount; i++) {
      equation.set(i, value(poles[i]), z[poles[i]]);
    }
    if (poleCount > 0 && !equation.findEigenvalues(poleCount, rho)) {
      return false;
    }
    setPolesAside();
    moveDeflatedToTheEnd();
    for (int i = 0; i < poleCount; i++) {
      poles[i] = first + i;
      setValue(first + i, equation.value(i));
    }
    mergeLists(poles, 0, poleCount, deflated, 0, deflatedCount, ascending);
    return true;
  }

  /** Forms the eigenvectors of the last block for a range of the list {@code ascending}. */
  void formVectors(Context context, int from, int count) {
    int firstRoot = poleCount;
    int endRoot = 0;
    for (int i = from; i < from + count; i++) {
      int root = ascending[i] - first;
      if (root < poleCount) {
        firstRoot = Math.min(firstRoot, root);
        endRoot = Math.max(endRoot, root + 1);
      }
    }
    int roots = endRoot - firstRoot;
    if (roots > 0) {
      int mark = context.mark();
      int half = order / 2;
      DoubleView u = DoubleView.real(context, poleCount, poleCount, cellsOfU, START, poleCount);
      equation.vectors(poleOfRow, u);
      DoubleView upper = DoubleView.real(context, half, upperColumns, cellsOfHalves, START, half);
      DoubleView lower =
          DoubleView.real(context, order - half, lowerColumns, cellsOfHalves, firstOfLower(), order - half);
      gemm(context, 1, upper, u.block(0, firstRoot, upperColumns, roots), 0,
          y.block(first, first + firstRoot, half, roots));
      gemm(context, 1, lower, u.block(poleCount - lowerColumns, firstRoot, lowerColumns, roots), 0,
          y.block(first + half, first + firstRoot, order - half, roots));
      context.release(mark);
    }
  }

  /** Merges ranges of two lists into the block's range of a third. */
  private void mergeLists(int[] one, int fromOne, int endOne, int[] other, int fromOther, int endOther, int[] to) {
    for (int i = fromOne, k = fromOther, place = first; place < first + order; place++) {
      boolean takesOne = k == endOther || (i < endOne && value(one[i]) <= value(other[k]));
      to[place] = takesOne ? one[i++] : other[k++];
    }
  }

  /** Shares the columns out between the lists {@code poles} and {@code deflated}. */
  private void deflate(double rho) {
    double norm = Math.max(rho, Math.max(-value(merged[first]), value(merged[first + order - 1])));
    double tolerance = Math.max(SMALL, 2 * EPSILON * norm);
    poleCount = 0;
    deflatedCount = 0;
    for (int i = first; i < first + order; i++) {
      int column = merged[i];
      if (rho * Math.abs(z[column]) <= tolerance) {
        retire(column);
      } else {
        if (poleCount > 0 && rotatesAway(poles[poleCount - 1], column, tolerance)) {
          retire(poles[--poleCount]);
        }
        poles[poleCount++] = column;
      }
    }
  }

  private void retire(int column) {
    halves[column] = DEFLATED;
    insert(column, deflated, 0, deflatedCount++, d);
  }

  /** Rotates all the z of column j into the later column k, if the element that this puts beside D is negligible. */
  private boolean rotatesAway(int j, int k, double tolerance) {
    double gap = value(k) - value(j);
    if (Math.abs(gap * z[j] * z[k]) > tolerance * (z[j] * z[j] + z[k] * z[k])) {
      return false;
    }
    double length = DoubleMath.hypotenuse(z[j], z[k]);
    double cosine = z[k] / length;
    double sine = z[j] / length;
    BLAS.drot(order, y.array(), y.cell(first, k), 1, y.array(), y.cell(first, j), 1, cosine, sine);
    double lower = value(j);
    setValue(j, lower + sine * sine * gap);
    setValue(k, Math.max(lower, value(k) - sine * sine * gap));
    z[k] = length;
    halves[k] |= halves[j];
    return true;
  }

  /** Chooses the order of the rows of U, and copies the halves of the poles' columns that are not 0 in that order. */
  private void setPolesAside() {
    int upperOnly = listRows(UPPER_HALF, 0);
    upperColumns = listRows(BOTH_HALVES, upperOnly);
    lowerColumns = listRows(LOWER_HALF, upperColumns) - upperOnly;
    int half = order / 2;
    for (int row = 0; row < poleCount; row++) {
      int top = y.cell(first, poles[poleOfRow[row]]);
      if (row < upperColumns) {
        System.arraycopy(y.array(), top, cellsOfHalves, START + row * half, half);
      }
      if (row >= upperOnly) {
        System.arraycopy(y.array(), top + half, cellsOfHalves, firstOfLower() + (row - upperOnly) * (order - half),
            order - half);
      }
    }
  }

  /** Gives the poles of one kind the rows from one on. Returns the row after them. */
  private int listRows(int kind, int from) {
    int row = from;
    for (int i = 0; i < poleCount; i++) {
      if (halves[poles[i]] == kind) {
        poleOfRow[row++] = i;
      }
    }
    return row;
  }

  private int firstOfLower() {
    return START + order / 2 * upperColumns;
  }

  /** Frees the first columns for the roots: each deflated one among them takes the place of a pole further on. */
  private void moveDeflatedToTheEnd() {
    int free = first + poleCount;
    for (int i = 0; i < deflatedCount; i++) {
      int column = deflated[i];
      if (column < first + poleCount) {
        while (halves[free] == DEFLATED) {
          free++;
        }
        System.arraycopy(y.array(), y.cell(first, column), y.array(), y.cell(first, free), order);
        setValue(free, value(column));
        deflated[i] = free++;
      }
    }
  }

  private double value(int column) {
    return d.array()[d.first() + column];
  }

  private void setValue(int column, double value) {
    d.array()[d.first() + column] = value;
  }

  @Override
  protected void forget() {
    cellsOfU = null;
    cellsOfHalves = null;
  }
}
