package dev.lanewise.lapack.internal.band;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * A band matrix in LAPACK's storage, addressed by the rows and columns of the matrix. In a column-major array, a block
 * within the band is a dense matrix. In a row-major one the diagonals are contiguous instead.
 */
public final class DoubleBandMatrix extends Reusable {
  /** So many columns change their layout at a time, so that they stay in L1. */
  private static final int COPIED_COLUMNS = 64;

  /** Up to this order, plain loops solve before tbsv has begun. */
  private static final int SHORT_BAND = 16;

  /** Up to so many complex diagonals beside the main one, an axpy for each column is faster than tbsv. */
  private static final int NARROW_COMPLEX_BAND = 32;

  private static final Kind<DoubleBandMatrix> KIND = new Kind<>(DoubleBandMatrix.class) {
    @Override
    protected DoubleBandMatrix create() {
      return new DoubleBandMatrix();
    }
  };

  double[] array;
  boolean complex;
  int rows;
  int columns;

  /** The stored diagonals on each side of the main one. */
  int below;
  int above;

  /** The cells from element (i, j) to (i + 1, j), and to (i, j + 1). */
  int down;
  int right;

  private DoubleView stored;
  private int origin;
  private boolean transposed;

  private DoubleBandMatrix() {}

  /** Views the band of a matrix with so many rows, of whose diagonals {@code ab} has one in each row. */
  public static DoubleBandMatrix of(Context context, DoubleView ab, int rows, int below, int above) {
    DoubleBandMatrix band = context.take(KIND);
    band.stored = ab;
    band.array = ab.array();
    band.complex = ab.isComplex();
    band.rows = rows;
    band.columns = ab.columns();
    band.below = below;
    band.above = above;
    band.origin = ab.first() + above * ab.rowStride();
    band.down = ab.rowStride();
    band.right = ab.columnStride() - ab.rowStride();
    band.transposed = false;
    return band;
  }

  /** Returns the transpose of a square band that is not itself one. */
  DoubleBandMatrix transpose(Context context) {
    DoubleBandMatrix band = of(context, stored, rows, below, above);
    band.below = above;
    band.above = below;
    band.down = right;
    band.right = down;
    band.transposed = true;
    return band;
  }

  int cell(int i, int j) {
    return origin + i * down + j * right;
  }

  boolean isColumnMajor() {
    return !stored.isTransposed();
  }

  /** Views a block within a column-major band. */
  DoubleView block(Context context, int i, int j, int m, int n) {
    return transposed ? DoubleView.columnMajor(context, complex, n, m, array, cell(i, j), stored.ld() - 1).transpose()
        : DoubleView.columnMajor(context, complex, m, n, array, cell(i, j), stored.ld() - 1);
  }

  /** Copies the block that starts at (i, j) to a dense matrix, with zeros for what is outside the band. */
  void load(int i, int j, DoubleView dense) {
    DoubleMatrices.clear(Region.ALL, dense);
    transfer(true, i, j, dense);
  }

  /** Copies what is inside the band back. */
  void store(int i, int j, DoubleView dense) {
    transfer(false, i, j, dense);
  }

  private void transfer(boolean loads, int i, int j, DoubleView dense) {
    for (int l = 0; l < dense.columns(); l++) {
      int from = Math.max(0, j + l - above - i);
      int count = Math.min(dense.rows() - 1, j + l - i + below) + 1 - from;
      if (loads) {
        DoubleStrided.copy(complex, count, array, cell(i + from, j + l), down, dense.array(), dense.cell(from, l),
            dense.rowStride());
      } else {
        DoubleStrided.copy(complex, count, dense.array(), dense.cell(from, l), dense.rowStride(), array,
            cell(i + from, j + l), down);
      }
    }
  }

  /** Returns a column-major copy in workspace, for {@link #copyTo} to bring back. */
  DoubleBandMatrix inColumnMajor(Context context) {
    DoubleView room = DoubleMatrices.columnMajorWorkspace(context, complex, below + above + 1, columns);
    DoubleBandMatrix copy = of(context, room, rows, below, above);
    copyTo(copy);
    return copy;
  }

  /** Copies every stored element to a band of the same shape. */
  void copyTo(DoubleBandMatrix other) {
    for (int first = 0, end; first < columns; first = end) {
      end = first + Math.min(COPIED_COLUMNS, columns - first);
      // Diagonal d holds the elements (j + d, j).
      for (int d = -Math.min(above, end - 1); d <= Math.min(below, rows - 1 - first); d++) {
        int from = Math.max(first, -d);
        int to = (int) Math.min(end, (long) rows - d);
        DoubleStrided.copy(complex, to - from, array, cell(from + d, from), down + right, other.array,
            other.cell(from + d, from), other.down + other.right);
      }
    }
  }

  /** x ← op(T)⁻¹ x, where T is the triangle {@code uplo} of a square band that is no transpose. x is column l of B. */
  void solveTriangle(Uplo uplo, Transpose trans, DoubleView b, int l) {
    int k = uplo == UPPER ? above : below;
    int offset = uplo == UPPER ? stored.first() : origin;
    boolean fillsVectors = k >= DoubleStrided.LONG_COMPLEX_VECTOR;
    if (complex && fillsVectors && k <= NARROW_COMPLEX_BAND && trans == NO_TRANS && down == 2 && b.rowStride() == 2) {
      substituteByColumns(uplo, b.array(), b.cell(0, l));
    } else if (!isColumnMajor() || rows <= SHORT_BAND || (complex && !fillsVectors)) {
      substitute(uplo, trans, b.array(), b.cell(0, l), b.rowStride());
    } else if (complex) {
      BLAS.ztbsv(COL_MAJOR, uplo, trans, NON_UNIT, rows, k, array, offset / 2, stored.ld(), b.array(), b.cell(0, l) / 2,
          b.rowStride() / 2);
    } else {
      BLAS.dtbsv(COL_MAJOR, uplo, trans, NON_UNIT, rows, k, array, offset, stored.ld(), b.array(), b.cell(0, l),
          b.rowStride());
    }
  }

  /** The same in plain loops, which also take a band that is stored by diagonals. */
  private void substitute(Uplo uplo, Transpose trans, double[] x, int firstX, int strideX) {
    int k = uplo == UPPER ? above : below;
    boolean forwards = (uplo == LOWER) == (trans == NO_TRANS);
    int step = forwards ? 1 : -1;
    int along = step * (trans == NO_TRANS ? right : down);
    for (int done = 0, i = forwards ? 0 : rows - 1; done < rows; done++, i += step) {
      // The element that was solved last comes last in the sum, so that the next sum need not wait for it.
      int count = Math.min(k, done);
      int diagonal = cell(i, i);
      int target = firstX + i * strideX;
      DoubleStrided.subtractDot(complex, trans == CONJ_TRANS, count, array, diagonal - count * along, along, x,
          target - count * step * strideX, step * strideX, target);
      if (complex) {
        double im = array[diagonal + 1];
        DoubleStrided.divideElement(array[diagonal], trans == CONJ_TRANS ? -im : im, x, target);
      } else {
        x[target] /= array[diagonal];
      }
    }
  }

  /** x ← T⁻¹ x for contiguous complex columns, whose multiples are subtracted in vectors. */
  private void substituteByColumns(Uplo uplo, double[] x, int firstX) {
    for (int done = 0; done < rows; done++) {
      int j = uplo == LOWER ? done : rows - 1 - done;
      int count = Math.min(uplo == LOWER ? below : above, rows - 1 - done);
      int toTop = uplo == LOWER ? 2 : -2 * count;
      int diagonal = cell(j, j);
      int xj = firstX + 2 * j;
      DoubleStrided.divideElement(array[diagonal], array[diagonal + 1], x, xj);
      DoubleStrided.subtractMultiple(true, count, x[xj], x[xj + 1], array, diagonal + toTop, 2, x, xj + toTop, 2);
    }
  }

  @Override
  protected void forget() {
    array = null;
  }
}
