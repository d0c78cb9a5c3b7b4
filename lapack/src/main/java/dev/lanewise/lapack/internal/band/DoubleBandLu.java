package dev.lanewise.lapack.internal.band;

import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.dense.DoubleLu;
import dev.lanewise.lapack.internal.leaf.DoubleLeafLoops;

/**
 * LU with partial pivoting in a band. Interchanges widen U by as many diagonals as L has, and the band's storage has room
 * for them. As in LAPACK, a column of L has not had the later interchanges, which would take it out of the band.
 */
public final class DoubleBandLu {
  private static final int PANEL = Tuning.BAND_PANEL.value();

  private DoubleBandLu() {}

  /** Overwrites the band, which is not empty, with L and U. Returns the number of the first pivot that is 0, or 0. */
  public static int factor(Context context, DoubleBandMatrix a, int[] pivots, int offPivots) {
    int reach = Math.min(a.below, a.rows - 1);
    if (!a.isColumnMajor() && (reach >= PANEL || reach * (a.complex ? 2 : 1) >= LANES)) {
      // Vectors and Level 3 need contiguous columns.
      DoubleBandMatrix copy = a.inColumnMajor(context);
      int info = factor(context, copy, pivots, offPivots);
      copy.copyTo(a);
      return info;
    }
    return reach >= PANEL ? factorInPanels(context, a, pivots, offPivots)
        : factorByColumns(context, a, pivots, offPivots);
  }

  /** B ← op(A)⁻¹ B, from the factors of A. */
  public static void solve(Transpose trans, DoubleBandMatrix lu, int[] pivots, int offPivots, DoubleView b) {
    for (int l = 0; l < b.columns(); l++) {
      if (trans == NO_TRANS) {
        solveWithL(lu, pivots, offPivots, b.array(), b.cell(0, l), b.rowStride());
        lu.solveTriangle(UPPER, trans, b, l);
      } else {
        lu.solveTriangle(UPPER, trans, b, l);
        solveWithTransposedL(trans == CONJ_TRANS, lu, pivots, offPivots, b.array(), b.cell(0, l), b.rowStride());
      }
    }
  }

  private static void solveWithL(DoubleBandMatrix lu, int[] pivots, int offPivots, double[] x, int firstX,
      int strideX) {
    for (int j = 0; j < lu.rows - 1 && lu.below > 0; j++) {
      int xj = firstX + j * strideX;
      DoubleStrided.swapElements(lu.complex, x, xj, firstX + (pivots[offPivots + j] - 1) * strideX);
      DoubleStrided.subtractMultiple(lu.complex, Math.min(lu.below, lu.rows - 1 - j), x[xj], lu.complex ? x[xj + 1] : 0,
          lu.array, lu.cell(j + 1, j), lu.down, x, xj + strideX, strideX);
    }
  }

  private static void solveWithTransposedL(boolean conjugated, DoubleBandMatrix lu, int[] pivots, int offPivots,
      double[] x, int firstX, int strideX) {
    for (int j = lu.rows - 2; j >= 0 && lu.below > 0; j--) {
      int count = Math.min(lu.below, lu.rows - 1 - j);
      int xj = firstX + j * strideX;
      DoubleStrided.subtractDot(lu.complex, conjugated, count, lu.array, lu.cell(j + count, j), -lu.down, x,
          xj + count * strideX, -strideX, xj);
      DoubleStrided.swapElements(lu.complex, x, xj, firstX + (pivots[offPivots + j] - 1) * strideX);
    }
  }

  private static int factorByColumns(Context context, DoubleBandMatrix a, int[] pivots, int offPivots) {
    double[] array = a.array;
    boolean complex = a.complex;
    double[] multipliers = DoubleWorkspace.take(context, 4L * Math.min(a.below, a.rows));
    int info = 0;
    int lastColumn = 0;
    clearFill(a, 0, a.above);
    for (int j = 0; j < Math.min(a.rows, a.columns); j++) {
      clearFill(a, (long) j + a.above, 1);
      int count = Math.min(a.below, a.rows - 1 - j);
      int diagonal = a.cell(j, j);
      int pivot = DoubleStrided.largest(complex, count + 1, array, diagonal, a.down);
      pivots[offPivots + j] = j + pivot + 1;
      if (DoubleStrided.size(complex, array, diagonal + pivot * a.down) == 0) {
        info = info == 0 ? j + 1 : info;
        continue;
      }
      lastColumn = Math.max(lastColumn, lastColumnOfRow(a, j + pivot));
      if (pivot != 0) {
        DoubleStrided.swap(complex, lastColumn - j + 1, array, diagonal, a.right, diagonal + pivot * a.down, a.right);
      }
      DoubleStrided.divide(complex, count, array[diagonal], complex ? array[diagonal + 1] : 0, array, diagonal + a.down,
          a.down);
      eliminate(a, diagonal, count, lastColumn - j, multipliers);
    }
    return info;
  }

  /** Subtracts the product of the column below a diagonal element and the row after it. */
  private static void eliminate(DoubleBandMatrix a, int diagonal, int rows, int columns, double[] multipliers) {
    double[] array = a.array;
    int column = diagonal + a.down;
    int row = diagonal + a.right;
    if (!a.isColumnMajor() || rows * (a.complex ? 2 : 1) < LANES) {
      // The row is longer than the column, so the transpose has the longer inner loop.
      DoubleElimination.subtractOuter(a.complex, /* rows= */ columns, /* columns= */ rows, array, diagonal,
          /* down= */ a.right, /* right= */ a.down);
    } else if (a.complex) {
      // x u = re(u) x + im(u) (i x), which is two real products.
      int plain = DoubleWorkspace.START;
      int turned = plain + 2 * rows;
      for (int cell = 0; cell < 2 * rows; cell += 2) {
        multipliers[plain + cell] = array[column + cell];
        multipliers[plain + cell + 1] = array[column + cell + 1];
        multipliers[turned + cell] = -array[column + cell + 1];
        multipliers[turned + cell + 1] = array[column + cell];
      }
      DoubleLeafLoops.subtractTwoOuters(2 * rows, columns, multipliers, plain, turned, array, row, a.right, array,
          column + a.right, a.right, false);
    } else {
      DoubleLeafLoops.subtractOuter(rows, columns, array, column, array, row, a.right, array, column + a.right, a.right,
          false);
    }
  }

  /** A panel and its rows of U reach out of the band, so they are worked on in dense copies. The rest is within it. */
  private static int factorInPanels(Context context, DoubleBandMatrix a, int[] pivots, int offPivots) {
    int order = Math.min(a.rows, a.columns);
    DoubleView panels = DoubleMatrices.columnMajorWorkspace(context, a.complex,
        PANEL + Math.min(a.below, a.rows), PANEL);
    DoubleView strips = DoubleMatrices.columnMajorWorkspace(context, a.complex, PANEL, Math.min(a.above, a.columns));
    int mark = context.mark();
    int info = 0;
    int lastColumn = 0;
    clearFill(a, 0, a.above);
    for (int j = 0, width; j < order; j += width, context.release(mark)) {
      width = Math.min(PANEL, order - j);
      int count = Math.min(a.below, a.rows - j - width);
      clearFill(a, (long) j + a.above, width);
      DoubleView panel = panels.block(0, 0, width + count, width);
      a.load(j, j, panel);
      int zero = DoubleLu.factor(context, panel, pivots, offPivots + j);
      info = info == 0 && zero != 0 ? j + zero : info;
      for (int i = 0; i < width; i++) {
        lastColumn = Math.max(lastColumn, lastColumnOfRow(a, j + pivots[offPivots + j + i] - 1));
      }

      DoubleView a12 = strips.block(0, 0, width, lastColumn + 1 - j - width);
      DoubleView a22 = a.block(context, j + width, j + width, count, a12.columns());
      a.load(j, j + width, a12);
      interchange(a12, a22, pivots, offPivots + j);
      trsm(context, LEFT, LOWER, UNIT, 1, panel.block(0, 0, width, width), a12);
      gemm(context, -1, panel.block(width, 0, count, width), a12, 1, a22);
      a.store(j, j + width, a12);

      for (int i = width - 1; i >= 0; i--) {
        DoubleMatrices.swapRows(panel.block(0, 0, panel.rows(), i), i, pivots[offPivots + j + i] - 1);
        pivots[offPivots + j + i] += j;
      }
      a.store(j, j, panel);
    }
    return info;
  }

  /** Applies a panel's interchanges to the matrix that has A12 above A22. */
  private static void interchange(DoubleView a12, DoubleView a22, int[] pivots, int offPivots) {
    double[] top = a12.array();
    for (int i = 0; i < a12.rows(); i++) {
      int pivot = pivots[offPivots + i] - 1;
      if (pivot < a12.rows()) {
        DoubleMatrices.swapRows(a12, i, pivot);
        continue;
      }
      for (int j = 0; j < a12.columns(); j++) {
        for (int part = 0; part < a12.cellsPerElement(); part++) {
          int other = a22.cell(pivot - a12.rows(), j) + part;
          double held = top[a12.cell(i, j) + part];
          top[a12.cell(i, j) + part] = a22.array()[other];
          a22.array()[other] = held;
        }
      }
    }
  }

  /** Returns how far row i reached before any interchange. */
  private static int lastColumnOfRow(DoubleBandMatrix a, int i) {
    return i + Math.min(a.above - a.below, a.columns - 1 - i);
  }

  /** Clears the room for the diagonals that interchanges add, in those of so many columns that exist. */
  private static void clearFill(DoubleBandMatrix a, long first, int count) {
    int end = (int) Math.min(a.columns, first + count);
    for (int j = (int) Math.min(first, end); j < end; j++) {
      int from = Math.max(0, j - a.above);
      DoubleStrided.clear(a.complex, Math.min(a.rows, j - a.above + a.below) - from, a.array, a.cell(from, j), a.down);
    }
  }
}
