package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A random matrix for a test. It ends at its array's end, and every other cell of the array holds NaN. */
final class DoubleMatrix {
  /** Says which elements are stored. */
  interface Cells {
    Cells ALL = (i, j) -> true;

    boolean has(int i, int j);

    static Cells triangle(Uplo uplo, Diag diag) {
      return (i, j) -> i == j ? diag == Diag.NON_UNIT : (i < j) == (uplo == Uplo.UPPER);
    }
  }

  final int rows;
  final int columns;
  final int offset;
  final int ld;
  final double[] array;

  private final Layout layout;
  private final Cells cells;

  /** Draws the elements from -1 to 1, and draws the offset and the padding too. */
  DoubleMatrix(SplittableRandom random, Layout layout, int rows, int columns, Cells cells) {
    this(layout, rows, columns, cells, random.nextInt(4), random.nextInt(3));
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        set(i, j, 2 * random.nextDouble() - 1);
      }
    }
  }

  private DoubleMatrix(Layout layout, int rows, int columns, Cells cells, int offset, int padding) {
    this.layout = layout;
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.offset = offset;
    ld = Math.max(1, layout == Layout.COL_MAJOR ? rows : columns) + padding;
    array = new double[rows == 0 || columns == 0 ? 0 : index(rows - 1, columns - 1) + 1];
    Arrays.fill(array, Double.NaN);
  }

  /** Draws a matrix A of which op(A) has so many rows and columns. */
  static DoubleMatrix ofOp(SplittableRandom random, Layout layout, Transpose trans, int rows, int columns) {
    boolean plain = trans == Transpose.NO_TRANS;
    return new DoubleMatrix(random, layout, plain ? rows : columns, plain ? columns : rows, Cells.ALL);
  }

  /** Returns the same matrix in a new array, at another offset and with other padding. */
  DoubleMatrix moved(int newOffset, int padding) {
    DoubleMatrix moved = new DoubleMatrix(layout, rows, columns, cells, newOffset, padding);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        moved.set(i, j, get(i, j));
      }
    }
    return moved;
  }

  boolean has(int i, int j) {
    return cells.has(i, j);
  }

  double get(int i, int j) {
    return array[index(i, j)];
  }

  /** Returns an element of op(A). */
  double get(Transpose trans, int i, int j) {
    return trans == Transpose.NO_TRANS ? get(i, j) : get(j, i);
  }

  /** Sets an element, if it is stored. */
  void set(int i, int j, double value) {
    if (cells.has(i, j)) {
      array[index(i, j)] = value;
    }
  }

  /** Returns the elements column by column. */
  double[] elements() {
    double[] elements = new double[rows * columns];
    for (int at = 0; at < elements.length; at++) {
      elements[at] = get(at % rows, at / rows);
    }
    return elements;
  }

  void assertNothingElseWritten() {
    double[] rest = array.clone();
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        if (cells.has(i, j)) {
          rest[index(i, j)] = Double.NaN;
        }
      }
    }
    int written = 0;
    for (double cell : rest) {
      written += Double.isNaN(cell) ? 0 : 1;
    }
    assertThat(written).as("cells written outside the matrix").isZero();
  }

  int index(int i, int j) {
    return offset + (layout == Layout.COL_MAJOR ? i + j * ld : i * ld + j);
  }
}
