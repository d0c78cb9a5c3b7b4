package dev.lanewise.bench.lapack;

import dev.lanewise.blas.Uplo;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The numbers in an array argument. They are doubles in every precision, and each library gets a copy of its own. */
final class Operand {
  /** What an array holds. A leading dimension follows a matrix, and nothing follows the others. */
  enum Kind {
    MATRIX, VECTOR, PIVOTS
  }

  final Kind kind;
  final int rows;
  final int columns;

  /** The cells of one element. */
  final int parts;

  /** Column by column, without padding. */
  final double[] cells;

  /** Makes one of zeros. */
  Operand(Kind kind, int rows, int columns, int parts) {
    this.kind = kind;
    this.rows = rows;
    this.columns = columns;
    this.parts = parts;
    this.cells = new double[rows * columns * parts];
  }

  /** Returns a real vector with these elements. */
  static Operand vector(int n, IntToDoubleFunction element) {
    Operand vector = new Operand(Kind.VECTOR, n, 1, 1);
    Arrays.setAll(vector.cells, element);
    return vector;
  }

  /** Returns the cell of an element, or of its real part. */
  int at(int row, int column) {
    return (row + column * rows) * parts;
  }

  /** Returns zeros in the same shape. */
  Operand blank() {
    return new Operand(kind, rows, columns, parts);
  }

  /** Sets an element to one of another operand. */
  void set(int row, int column, Operand from, int fromRow, int fromColumn) {
    System.arraycopy(from.cells, from.at(fromRow, fromColumn), cells, at(row, column), parts);
  }

  /** Returns the transpose, whose cells are this matrix in row-major order. */
  Operand transpose() {
    Operand transpose = new Operand(kind, columns, rows, parts);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        transpose.set(j, i, this, i, j);
      }
    }
    return transpose;
  }

  /** Returns it with zeros in the other triangle, whose elements would dwarf an inverse's in a comparison. */
  Operand triangle(Uplo uplo) {
    Operand triangle = blank();
    for (int j = 0; j < columns; j++) {
      int first = at(uplo == Uplo.UPPER ? 0 : j, j);
      int end = at(uplo == Uplo.UPPER ? j + 1 : rows, j);
      System.arraycopy(cells, first, triangle.cells, first, end - first);
    }
    return triangle;
  }

  /** Tells whether no cell differs by more than this share of the largest. Pivots must be equal, and NaN never is. */
  boolean agreesWith(Operand other, double tolerance) {
    double largest = 0;
    double largestError = 0;
    for (int i = 0; i < cells.length; i++) {
      largest = Math.max(largest, Math.abs(cells[i]));
      largestError = Math.max(largestError, Math.abs(cells[i] - other.cells[i]));
    }
    return largestError <= (kind == Kind.PIVOTS ? 0 : tolerance * largest);
  }
}
