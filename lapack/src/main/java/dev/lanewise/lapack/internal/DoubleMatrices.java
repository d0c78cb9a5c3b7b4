package dev.lanewise.lapack.internal;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.DoubleWorkspace;
import java.util.Arrays;

/**
 * Reads, writes and moves the elements of real and complex views. A real element has the imaginary part 0. Only the
 * methods on single elements take conjugated views.
 */
public final class DoubleMatrices {
  private DoubleMatrices() {}

  /** Takes a matrix from the context that holds anything, with the kind of elements and of storage of another. */
  public static DoubleView workspace(Context context, DoubleView like, int rows, int columns) {
    return like.isTransposed() ? columnMajorWorkspace(context, like.isComplex(), columns, rows).transpose()
        : columnMajorWorkspace(context, like.isComplex(), rows, columns);
  }

  /** Takes a column-major matrix from the context that holds anything. */
  public static DoubleView columnMajorWorkspace(Context context, boolean complex, int rows, int columns) {
    // Columns that lie a multiple of a large power of 2 apart would share a few sets of the cache.
    int ld = Math.max(1, rows % 64 == 0 ? rows + 8 : rows);
    double[] array = DoubleWorkspace.take(context, (complex ? 2L : 1L) * ld * columns);
    return DoubleView.columnMajor(context, complex, rows, columns, array, DoubleWorkspace.START, ld);
  }

  /** Returns the real part of A(i, j). */
  public static double re(DoubleView a, int i, int j) {
    return a.array()[a.cell(i, j)];
  }

  /** Returns the imaginary part of A(i, j). */
  public static double im(DoubleView a, int i, int j) {
    if (!a.isComplex()) {
      return 0;
    }
    double stored = a.array()[a.cell(i, j) + 1];
    return a.isConjugated() ? -stored : stored;
  }

  /** Returns |A(i, j)|. */
  public static double magnitude(DoubleView a, int i, int j) {
    return a.isComplex() ? DoubleMath.hypotenuse(re(a, i, j), im(a, i, j)) : Math.abs(re(a, i, j));
  }

  /** A(i, j) ← re + i im. */
  public static void set(DoubleView a, int i, int j, double re, double im) {
    int cell = a.cell(i, j);
    a.array()[cell] = re;
    if (a.isComplex()) {
      a.array()[cell + 1] = a.isConjugated() ? 0 - im : im;
    }
  }

  /** Returns the number of the first 0 on the diagonal, counted from 1, or 0 if there is none. */
  public static int firstZeroOnDiagonal(DoubleView a) {
    for (int j = 0; j < a.columns(); j++) {
      if (re(a, j, j) == 0 && im(a, j, j) == 0) {
        return j + 1;
      }
    }
    return 0;
  }

  /** To ← From, in a region. It is fast where both are stored in the same direction. */
  public static void copy(Region region, DoubleView from, DoubleView to) {
    if (to.isTransposed()) {
      copy(region.transpose(), from.transpose(), to.transpose());
      return;
    }
    for (int j = 0; j < to.columns(); j++) {
      int i = region.firstRow(j, to.rows());
      DoubleStrided.copy(to.isComplex(), region.endRow(j, to.rows()) - i, from.array(), from.cell(i, j),
          from.rowStride(), to.array(), to.cell(i, j), to.rowStride());
    }
  }

  /** A ← 0, in a region. */
  public static void clear(Region region, DoubleView a) {
    if (a.isTransposed()) {
      clear(region.transpose(), a.transpose());
      return;
    }
    for (int j = 0; j < a.columns(); j++) {
      int from = a.cell(region.firstRow(j, a.rows()), j);
      int to = a.cell(region.endRow(j, a.rows()), j);
      if (from < to) {
        Arrays.fill(a.array(), from, to, 0);
      }
    }
  }

  /** Writes ones on the diagonal, and zeros in a region beside it. */
  public static void setIdentity(Region region, DoubleView a) {
    clear(region, a);
    for (int j = 0; j < Math.min(a.rows(), a.columns()); j++) {
      set(a, j, j, 1, 0);
    }
  }

  /** A ← factor A. */
  public static void scale(double factor, DoubleView a) {
    if (factor != 1) {
      multiplyCells(factor, 0, 1, a);
    }
  }

  /** Overwrites A with its complex conjugate. */
  public static void conjugate(DoubleView a) {
    if (a.isComplex()) {
      multiplyCells(-1, 1, 2, a);
    }
  }

  /** Exchanges rows i and k. */
  public static void swapRows(DoubleView a, int i, int k) {
    if (i != k) {
      DoubleStrided.swap(a.isComplex(), a.columns(), a.array(), a.cell(i, 0), a.columnStride(), a.cell(k, 0),
          a.columnStride());
    }
  }

  private static void multiplyCells(double factor, int first, int stride, DoubleView a) {
    DoubleView stored = a.isTransposed() ? a.transpose() : a;
    double[] array = a.array();
    for (int j = 0; j < stored.columns(); j++) {
      for (int cell = stored.cell(0, j) + first, end = stored.cell(stored.rows(), j); cell < end; cell += stride) {
        array[cell] *= factor;
      }
    }
  }
}
