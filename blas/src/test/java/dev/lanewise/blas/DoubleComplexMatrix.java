package dev.lanewise.blas;

import dev.lanewise.blas.DoubleMatrix.Cells;
import java.util.SplittableRandom;

/** A random complex matrix for a test: two {@link DoubleMatrix} of one shape, interleaved. */
final class DoubleComplexMatrix {
  final int rows;
  final int columns;
  final int offset;
  final int ld;
  final double[] array;

  private final Layout layout;
  private final DoubleMatrix re;
  private final DoubleMatrix im;

  /** Draws both parts of the elements from -1 to 1, and draws the offset and the padding too. */
  DoubleComplexMatrix(SplittableRandom random, Layout layout, int rows, int columns, Cells cells) {
    this(layout, new DoubleMatrix(random, layout, rows, columns, cells),
        new DoubleMatrix(random, layout, rows, columns, cells), random.nextInt(4), random.nextInt(3));
  }

  private DoubleComplexMatrix(Layout layout, DoubleMatrix realParts, DoubleMatrix imaginaryParts, int offset,
      int padding) {
    this.layout = layout;
    this.offset = offset;
    re = realParts.moved(offset, padding);
    im = imaginaryParts.moved(offset, padding);
    rows = re.rows;
    columns = re.columns;
    ld = re.ld;
    array = new double[2 * re.array.length];
    for (int at = 0; at < re.array.length; at++) {
      array[2 * at] = re.array[at];
      array[2 * at + 1] = im.array[at];
    }
  }

  /** Draws a matrix A of which op(A) has so many rows and columns. */
  static DoubleComplexMatrix ofOp(SplittableRandom random, Layout layout, Transpose trans, int rows, int columns) {
    boolean plain = trans == Transpose.NO_TRANS;
    return new DoubleComplexMatrix(random, layout, plain ? rows : columns, plain ? columns : rows, Cells.ALL);
  }

  /** Returns the same matrix in a new array, at another offset and with other padding. */
  DoubleComplexMatrix moved(int newOffset, int padding) {
    split();
    return new DoubleComplexMatrix(layout, re, im, newOffset, padding);
  }

  boolean has(int i, int j) {
    return re.has(i, j);
  }

  Complex get(int i, int j) {
    return new Complex(array[2 * re.index(i, j)], array[2 * re.index(i, j) + 1]);
  }

  /** Returns an element of op(A). */
  Complex get(Transpose trans, int i, int j) {
    Complex stored = trans == Transpose.NO_TRANS ? get(i, j) : get(j, i);
    return trans == Transpose.CONJ_TRANS ? new Complex(stored.re(), -stored.im()) : stored;
  }

  /** Sets an element, if it is stored. */
  void set(int i, int j, double realPart, double imaginaryPart) {
    if (has(i, j)) {
      array[2 * re.index(i, j)] = realPart;
      array[2 * re.index(i, j) + 1] = imaginaryPart;
    }
  }

  /** Returns the real parts and the imaginary parts, each column by column. */
  double[][] elements() {
    split();
    return new double[][]{re.elements(), im.elements()};
  }

  void assertNothingElseWritten() {
    split();
    re.assertNothingElseWritten();
    im.assertNothingElseWritten();
  }

  /** Brings the two parts up to date with the array. */
  private void split() {
    for (int at = 0; at < re.array.length; at++) {
      re.array[at] = array[2 * at];
      im.array[at] = array[2 * at + 1];
    }
  }
}
