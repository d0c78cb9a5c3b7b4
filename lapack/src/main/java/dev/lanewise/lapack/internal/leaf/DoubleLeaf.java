package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.level3.DoubleCopy;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import java.util.Arrays;

/**
 * A small or narrow matrix in workspace, on which the unblocked algorithms run.
 *
 * <p>Whatever it was loaded from, its columns are contiguous and padded, so that vectors need no masked loads. A complex
 * column is two real ones, the real parts and then the imaginary parts, so that real kernels do all the work. A real
 * leaf reads imaginary parts as 0 and ignores those that it is given. Ranges of rows and columns exclude their end.
 */
public final class DoubleLeaf extends Reusable {
  private static final int COLUMNS = Tuning.LEAF_COLUMNS.value();
  private static final int ORDER = Tuning.LEAF_ORDER.value();
  private static final int BLOCK = Tuning.LEAF_BLOCK.value();

  /** A vector that ends in the first column may begin above it. */
  private static final int START = DoubleWorkspace.START + LANES;

  /** No leaf is wider. */
  private static final int MOST_COLUMNS =
      Math.max(2 * Math.max(ORDER, COLUMNS) + 1,
          Math.max(Tuning.REFLECTOR_BLOCK.value(), Tuning.PIVOTED_PANEL.value() + 1));

  /** So many rows of a transposed view are copied at a time, so that their cache lines stay in L1. */
  private static final int TRANSPOSED_ROWS = 64;

  private static final Kind<DoubleLeaf> KIND = new Kind<>(DoubleLeaf.class) {
    @Override
    protected DoubleLeaf create() {
      return new DoubleLeaf();
    }
  };

  /** The products of a vector with each column, and before that the sums of their lanes. */
  private final double[] products = new double[2 * MOST_COLUMNS + LANES];
  private final double[] laneSums = new double[(2 * MOST_COLUMNS + DoubleReflectorLoops.GROUP) * LANES];

  private final double[] quotient = new double[2];

  private double[] cells;
  private boolean complex;
  private int rows;
  private int columns;
  private int first;
  private int columnStride;

  /** The cells from a real part to its imaginary part, and 0 in a real leaf. */
  private int toIm;

  private DoubleLeaf() {}

  /** Tells whether a matrix is narrow enough for an unblocked algorithm, or small enough for L1. */
  public static boolean suits(boolean complex, int rows, int columns) {
    return columns <= COLUMNS || (columns <= ORDER && (complex ? 2L : 1L) * rows * columns <= (long) ORDER * ORDER);
  }

  /** Takes a leaf with room for so many rows and columns. */
  public static DoubleLeaf take(Context context, boolean complex, int rows, int columns) {
    return withCells(context, complex, (rows + 3L * LANES) * columns);
  }

  /** Takes a leaf with room for any block that {@link #suits} it of a matrix with so many rows and columns. */
  public static DoubleLeaf takeForBlocks(Context context, boolean complex, int rows, int columns) {
    long narrow = (long) rows * Math.min(columns, COLUMNS);
    long small = Math.min((long) rows * columns, (long) ORDER * ORDER);
    return withCells(context, complex, Math.max(narrow, small) + 3L * LANES * Math.min(columns, ORDER));
  }

  private static DoubleLeaf withCells(Context context, boolean complex, long elements) {
    DoubleLeaf leaf = context.take(KIND);
    leaf.complex = complex;
    leaf.cells = DoubleWorkspace.take(context, complex ? 2 * elements : elements);
    return leaf;
  }

  /** Gives it a new shape, in which it holds anything. */
  public void reshape(int rows, int columns) {
    // Each column ends with a whole vector. An odd number of vectors spreads the columns over the sets of the cache.
    int ld = ((rows + LANES - 1) / LANES | 1) * LANES;
    this.rows = rows;
    this.columns = columns;
    first = START + ld - rows;
    toIm = complex ? ld : 0;
    columnStride = ld + toIm;
  }

  /** Gives it a new shape, and fills it with zeros. */
  public void reshapeToZeros(int rows, int columns) {
    reshape(rows, columns);
    Arrays.fill(cells, START, START + columns * columnStride, 0);
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /**
   * Returns where the block of columns ends that starts at column j. Terms from other blocks are worth a GEMM, which
   * cannot read a complex leaf.
   */
  public int endOfBlock(int j) {
    return complex || columns - j <= 2 * BLOCK ? columns : j + BLOCK;
  }

  /** Views the m × n block at (i, j) of a real leaf. */
  public DoubleView block(Context context, int i, int j, int m, int n) {
    return DoubleView.real(context, m, n, cells, cell(i, j), columnStride);
  }

  /** Returns the real part of element (i, j). */
  public double re(int i, int j) {
    return cells[cell(i, j)];
  }

  /** Returns the imaginary part of element (i, j). */
  public double im(int i, int j) {
    return complex ? cells[cell(i, j) + toIm] : 0;
  }

  /** Returns |re| + |im| of element (i, j), the measure by which LAPACK chooses pivots. */
  public double size(int i, int j) {
    return Math.abs(re(i, j)) + Math.abs(im(i, j));
  }

  /** Sets element (i, j). */
  public void set(int i, int j, double re, double im) {
    int cell = cell(i, j);
    cells[cell + toIm] = im;
    cells[cell] = re;
  }

  /** Takes the shape of A, and the elements in a region of it. */
  public void load(Region region, DoubleView a) {
    reshape(a.rows(), a.columns());
    transfer(true, region, a);
  }

  /** Writes a region of A, which has the leaf's rows and not more than its columns. */
  public void store(Region region, DoubleView a) {
    transfer(false, region, a);
  }

  private void transfer(boolean loads, Region region, DoubleView a) {
    if (a.isTransposed()) {
      transferRows(loads, region, a);
    } else if (!tryInVectors(loads, region, a)) {
      transferInScalars(loads, region, a, 0, rows);
    }
  }

  private boolean tryInVectors(boolean loads, Region region, DoubleView a) {
    int n = a.columns();
    DoubleLeafGate gate = !complex ? DoubleLeafGate.COPY : loads ? DoubleLeafGate.SPLIT : DoubleLeafGate.JOIN;
    if (!gate.takes(rows, n)) {
      return false;
    }
    double sign = a.isConjugated() ? -1 : 1;
    if (complex && loads) {
      DoubleLeafCopyKernels.split(region, rows, n, sign, a.array(), a.first(), a.columnStride(), cells, first, toIm);
    } else if (complex) {
      DoubleLeafCopyKernels.join(region, rows, n, sign, cells, first, toIm, a.array(), a.first(), a.columnStride());
    } else if (loads) {
      DoubleLeafCopyKernels.copy(region, rows, n, a.array(), a.first(), a.columnStride(), cells, first, columnStride);
    } else {
      DoubleLeafCopyKernels.copy(region, rows, n, cells, first, columnStride, a.array(), a.first(), a.columnStride());
    }
    return true;
  }

  /** The cells of a row go to consecutive real columns, in complex too. So whole rows are a real transposition. */
  private void transferRows(boolean loads, Region region, DoubleView a) {
    int n = a.columns();
    boolean endsInWholeRows = region.endRow(0, rows) == rows && !a.isConjugated() && n > 1;
    int firstWhole = endsInWholeRows ? region.firstRow(n - 1, rows) : rows;
    for (int top = 0; top < firstWhole; top += TRANSPOSED_ROWS) {
      transferInScalars(loads, region, a, top, Math.min(firstWhole, top + TRANSPOSED_ROWS));
    }
    int width = n * a.cellsPerElement();
    for (int top = firstWhole, height; top < rows; top += height) {
      height = Math.min(TRANSPOSED_ROWS, rows - top);
      if (loads) {
        DoubleCopy.transposed(height, width, a.array(), a.cell(top, 0), a.rowStride(), cells, cell(top, 0),
            columnStride - toIm);
      } else {
        DoubleCopy.transposedBack(height, width, cells, cell(top, 0), columnStride - toIm, a.array(), a.cell(top, 0),
            a.rowStride());
      }
    }
  }

  private void transferInScalars(boolean loads, Region region, DoubleView a, int top, int bottom) {
    double[] array = a.array();
    int down = a.rowStride();
    int right = a.columnStride();
    for (int j = 0, column = a.first(); j < a.columns(); j++, column += right) {
      int from = Math.max(top, region.firstRow(j, rows));
      int to = Math.min(bottom, region.endRow(j, rows));
      if (loads) {
        loadColumn(j, from, to, array, column + from * down, down, a.isConjugated());
      } else {
        storeColumn(j, from, to, array, column + from * down, down, a.isConjugated());
      }
    }
  }

  /** Reads rows of column j from x, or their conjugates. The stride may be negative. */
  public void loadColumn(int j, int from, int to, double[] x, int firstX, int strideX, boolean conjugated) {
    if (!complex) {
      DoubleStrided.copy(false, to - from, x, firstX, strideX, cells, cell(from, j), 1);
      return;
    }
    double sign = conjugated ? -1 : 1;
    double[] own = cells;
    for (int cell = cell(from, j), ix = firstX, end = ix + Math.max(0, to - from) * strideX; ix != end; ix += strideX) {
      own[cell] = x[ix];
      own[cell++ + toIm] = sign * x[ix + 1];
    }
  }

  /** Writes rows of column j to x, or their conjugates. The stride may be negative. */
  public void storeColumn(int j, int from, int to, double[] x, int firstX, int strideX, boolean conjugated) {
    if (!complex) {
      DoubleStrided.copy(false, to - from, cells, cell(from, j), 1, x, firstX, strideX);
      return;
    }
    double sign = conjugated ? -1 : 1;
    double[] own = cells;
    for (int cell = cell(from, j), ix = firstX, end = ix + Math.max(0, to - from) * strideX; ix != end; ix += strideX) {
      x[ix] = own[cell];
      x[ix + 1] = sign * own[cell++ + toIm];
    }
  }

  /** Copies rows of column l of another leaf, or of this one, to the same rows of column j. */
  public void copyColumn(int j, int from, int to, DoubleLeaf source, int l) {
    System.arraycopy(source.cells, source.cell(from, l), cells, cell(from, j), to - from);
    if (complex) {
      System.arraycopy(source.cells, source.cell(from, l) + source.toIm, cells, cell(from, j) + toIm, to - from);
    }
  }

  /**
   * Copies columns of row i of another leaf to the rows with the same numbers in column j, and moves the source's row j
   * to their place. That is an interchange of the two rows, if row j is only needed here from now on.
   */
  public void takeRow(int j, int from, int to, DoubleLeaf source, int i) {
    double[] own = cells;
    double[] other = source.cells;
    int stride = source.columnStride;
    for (int part = 0; part < (complex ? 2 : 1); part++) {
      int target = cell(from, j) + part * toIm;
      int start = source.cell(i, from) + part * source.toIm;
      for (int cell = start, end = start + (to - from) * stride; cell != end; cell += stride) {
        own[target++] = other[cell];
        other[cell] = other[cell + j - i];
      }
    }
  }

  /** Sets rows of column j to 0. */
  public void clearColumn(int j, int from, int to) {
    Arrays.fill(cells, cell(from, j), cell(to, j), 0);
    if (complex) {
      Arrays.fill(cells, cell(from, j) + toIm, cell(to, j) + toIm, 0);
    }
  }

  /** Exchanges rows i and k in the columns before {@code end}. */
  public void swapRows(int i, int k, int end) {
    double[] own = cells;
    int stride = columnStride - toIm;
    for (int cell = cell(i, 0), last = i == k ? cell : cell(i, end); cell != last; cell += stride) {
      DoubleStrided.swapCells(own, cell, cell + k - i);
    }
  }

  /** Exchanges columns j and l. */
  public void swapColumns(int j, int l) {
    if (j != l) {
      DoubleStrided.swap(false, toIm + rows, cells, cell(0, j), 1, cell(0, l), 1);
    }
  }

  /** Returns the first row of the largest {@link #size} in a range of column j, which is not empty. */
  public int largest(int j, int from, int to) {
    return from + DoubleLeafLoops.largest(to - from, cells, cell(from, j), cell(from, j) + toIm);
  }

  /** Multiplies rows of column j by a real factor. */
  public void scale(int j, int from, int to, double factor) {
    DoubleLeafLoops.scale(to - from, factor, cells, cell(from, j));
    if (complex) {
      DoubleLeafLoops.scale(to - from, factor, cells, cell(from, j) + toIm);
    }
  }

  /** Multiplies rows of column j by a complex factor. */
  public void scale(int j, int from, int to, double re, double im) {
    if (complex) {
      DoubleLeafLoops.scaleComplex(to - from, re, im, cells, cell(from, j), cell(from, j) + toIm);
    } else {
      DoubleLeafLoops.scale(to - from, re, cells, cell(from, j));
    }
  }

  /** Divides rows of column j by a number, by way of its reciprocal where that is safe. */
  public void divide(int j, int from, int to, double re, double im) {
    double square = multiplyAdd(re, re, im * im);
    if (!DoubleRange.isSafe(square)) {
      divideEach(j, from, to, re, im);
    } else if (im == 0) {
      scale(j, from, to, 1 / re);
    } else {
      scale(j, from, to, re / square, -im / square);
    }
  }

  private void divideEach(int j, int from, int to, double re, double im) {
    for (int i = from; i < to; i++) {
      if (im == 0) {
        set(i, j, re(i, j) / re, im(i, j) / re);
      } else {
        storeQuotient(re(i, j), im(i, j), re, im, quotient, 0);
        set(i, j, quotient[0], quotient[1]);
      }
    }
  }

  /**
   * Subtracts Σ A(:, l) W(row, l) from rows of column j, where l runs from {@code firstColumn} to {@code endColumn}. A
   * has the rows of this leaf, and either of A and W may be this leaf.
   *
   * @param conjugated whether the weights are the conjugates of W's elements
   */
  public void subtractCombination(int j, int from, int to, DoubleLeaf a, int firstColumn, int endColumn, DoubleLeaf w,
      int row, boolean conjugated) {
    int count = endColumn - firstColumn;
    if (count == 0 || from == to) {
      return;
    }
    int firstA = a.cell(from, firstColumn);
    if (complex) {
      DoubleLeafLoops.subtractComplexCombination(to - from, count, a.cells, firstA, a.toIm, w.cells,
          w.cell(row, firstColumn), w.toIm, conjugated ? -1 : 1, cells, cell(from, j), toIm);
    } else {
      DoubleLeafLoops.subtractCombination(to - from, count, a.cells, firstA, a.columnStride, w.cells,
          w.cell(row, firstColumn), w.columnStride, cells, cell(from, j));
    }
  }

  /** Returns the Euclidean norm of column j from a row on. */
  public double norm(int j, int from) {
    double re = BLAS.dnrm2(rows - from, cells, cell(from, j), 1);
    return complex ? DoubleMath.hypotenuse(re, BLAS.dnrm2(rows - from, cells, cell(from, j) + toIm, 1)) : re;
  }

  /** Returns the product of column j with itself from a row on, without a care for the range. */
  public double squares(int j, int from) {
    formProducts(this, j, from, j, j + 1);
    return products[0];
  }

  /**
   * Forms xᴴ A(:, l) for a range of this leaf's columns, for {@link #formedRe} and {@link #formedIm}. x is column j of
   * V from a row on, and meets as many rows at the bottom of this leaf.
   */
  public void formProducts(DoubleLeaf v, int j, int from, int firstColumn, int endColumn) {
    formProducts(1, v, j, from, firstColumn, endColumn);
  }

  /** Only real products take the factor. */
  private void formProducts(double factor, DoubleLeaf v, int j, int from, int firstColumn, int endColumn) {
    int length = v.rows - from;
    int firstA = cell(rows - length, firstColumn);
    int count = endColumn - firstColumn;
    if (complex) {
      DoubleReflectorLoops.complexProducts(length, count, v.cells, v.cell(from, j), v.toIm, cells, firstA, toIm,
          laneSums, products);
    } else {
      DoubleReflectorLoops.products(length, count, factor, v.cells, v.cell(from, j), cells, firstA, columnStride,
          laneSums, products);
    }
  }

  /** Returns the real part of the l-th of the last {@linkplain #formProducts products}. */
  public double formedRe(int l) {
    return products[complex ? 2 * l : l];
  }

  /** Returns its imaginary part. */
  public double formedIm(int l) {
    return complex ? products[2 * l + 1] : 0;
  }

  /** A ← (I − tau x xᴴ) A on a range of this leaf's columns, with x as in {@link #formProducts}. */
  public void reflect(DoubleLeaf v, int j, int from, double tauRe, double tauIm, int firstColumn, int endColumn) {
    formProducts(tauRe, v, j, from, firstColumn, endColumn);
    int length = v.rows - from;
    int firstA = cell(rows - length, firstColumn);
    int firstX = v.cell(from, j);
    int count = endColumn - firstColumn;
    if (complex) {
      DoubleReflectorLoops.subtractComplexOuter(length, count, tauRe, tauIm, v.cells, firstX, v.toIm, products, cells,
          firstA, toIm);
    } else {
      DoubleLeafLoops.subtractOuter(length, count, v.cells, firstX, products, 0, 1, cells, firstA, columnStride, true);
    }
  }

  private int cell(int i, int j) {
    return first + i + j * columnStride;
  }

  @Override
  protected void forget() {
    cells = null;
  }
}
