package dev.lanewise.lapack.internal.dense;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.IntWorkspace;

/** The row interchanges of partial pivoting. */
public final class DoubleInterchanges {
  private static final int CELLS_IN_A_LINE = 64 / Double.BYTES;

  /** Columns of fewer cache lines belong to a matrix that is in the cache anyway. */
  private static final int MANY_LINES = 32;

  /** So many columns pay for turning the interchanges into one permutation. */
  private static final int GATHERED_COLUMNS = Tuning.LEAF_COLUMNS.value();

  private DoubleInterchanges() {}

  /**
   * Exchanges {@code count} rows of A, one after the other, each with the row that its pivot names. Pivots count from 1.
   *
   * @param step 1 to go down from {@code firstRow}, and -1 to go up
   * @param firstPivot where the pivot of the first row is
   * @param pivotStride the distance to the pivot of the next row
   */
  public static void apply(DoubleView a, int firstRow, int count, int step, int[] pivots, int firstPivot,
      int pivotStride) {
    if (a.isTransposed() && a.columns() > 1) {
      for (int i = 0; i < count; i++) {
        DoubleMatrices.swapRows(a, firstRow + i * step, pivots[firstPivot + i * pivotStride] - 1);
      }
      return;
    }
    // All interchanges go through a few columns while those are in the cache: four real ones or two complex ones.
    double[] array = a.array();
    int down = a.rowStride();
    int group = a.isComplex() ? 2 : 4;
    int toSecond = a.isComplex() ? 1 : a.columnStride();
    int toThird = group / 2 * a.columnStride();
    int highest = step > 0 ? firstRow : firstRow - count + 1;
    int lines = (a.rows() - highest) / CELLS_IN_A_LINE * a.cellsPerElement();
    boolean scattered = lines >= MANY_LINES && count >= lines / 2;
    int j = 0;
    for (; j + group <= a.columns(); j += group) {
      int top = a.cell(0, j);
      for (int l = 0; l < group && scattered; l++) {
        prefetch(array, a.cell(highest, j + l), a.cell(a.rows(), j + l));
      }
      for (int i = 0; i < count; i++) {
        int one = top + (firstRow + i * step) * down;
        int other = top + (pivots[firstPivot + i * pivotStride] - 1) * down;
        DoubleStrided.swapCells(array, one, other);
        DoubleStrided.swapCells(array, one + toSecond, other + toSecond);
        DoubleStrided.swapCells(array, one + toThird, other + toThird);
        DoubleStrided.swapCells(array, one + toThird + toSecond, other + toThird + toSecond);
      }
    }
    for (; j < a.columns(); j++) {
      for (int top = a.cell(0, j), end = top + a.cellsPerElement(); top < end; top++) {
        for (int i = 0; i < count; i++) {
          DoubleStrided.swapCells(array, top + (firstRow + i * step) * down,
              top + (pivots[firstPivot + i * pivotStride] - 1) * down);
        }
      }
    }
  }

  /**
   * Reads a cell of each cache line in a range. The interchanges would visit most of them, but in an order that the
   * processor cannot foresee, and would wait for each.
   */
  private static void prefetch(double[] array, int from, int to) {
    double sum = 0;
    for (int cell = from; cell < to; cell += CELLS_IN_A_LINE) {
      sum += array[cell];
    }
    // The sum must seem to matter, or the compiler drops the reads.
    if (sum == Double.MAX_VALUE) {
      Thread.onSpinWait();
    }
  }

  /** Applies the interchanges of the rows from {@code from} up to {@code to}, in that order. */
  public static void forwards(DoubleView a, int from, int to, int[] pivots, int offPivots) {
    apply(a, from, to - from, 1, pivots, offPivots + from, 1);
  }

  /**
   * The same for pivots that name no row above {@code from}. Where they move most of the rows, it is faster to find out
   * once where each row comes from, and to fill each column from a copy of itself.
   */
  static void forwardsBelow(Context context, DoubleView a, int from, int to, int[] pivots, int offPivots) {
    int rows = a.rows() - from;
    if (a.isTransposed() || a.columns() < GATHERED_COLUMNS || to - from < rows * 2L / 3) {
      forwards(a, from, to, pivots, offPivots);
      return;
    }
    int mark = context.mark();
    int[] sources = IntWorkspace.take(context, rows);
    double[] copy = DoubleWorkspace.take(context, (long) rows * a.cellsPerElement());
    for (int i = 0; i < rows; i++) {
      sources[i] = DoubleWorkspace.START + i * a.cellsPerElement();
    }
    for (int i = 0; i < to - from; i++) {
      int other = pivots[offPivots + from + i] - 1 - from;
      int held = sources[i];
      sources[i] = sources[other];
      sources[other] = held;
    }
    for (int j = 0; j < a.columns(); j++) {
      System.arraycopy(a.array(), a.cell(from, j), copy, DoubleWorkspace.START, rows * a.cellsPerElement());
      gather(a.isComplex(), rows, copy, sources, a.array(), a.cell(from, j));
    }
    context.release(mark);
  }

  private static void gather(boolean complex, int n, double[] x, int[] sources, double[] y, int firstY) {
    if (complex) {
      for (int i = 0; i < n; i++) {
        int source = sources[i];
        y[firstY + 2 * i] = x[source];
        y[firstY + 2 * i + 1] = x[source + 1];
      }
    } else {
      for (int i = 0; i < n; i++) {
        y[firstY + i] = x[sources[i]];
      }
    }
  }

  /** Undoes the interchanges of all rows. */
  static void backwards(DoubleView a, int[] pivots, int offPivots) {
    apply(a, a.rows() - 1, a.rows(), -1, pivots, offPivots + a.rows() - 1, -1);
  }
}
