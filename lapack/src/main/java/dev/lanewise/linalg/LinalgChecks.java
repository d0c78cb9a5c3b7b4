package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.lapack.Norm;

/** The checks of {@link Matrix} and its decompositions. A message begins with the method that the user called. */
final class LinalgChecks {
  /** The longest array that every JVM can make. */
  private static final int MOST_ELEMENTS = Integer.MAX_VALUE - 8;

  /** By how much of the largest element the triangles of a symmetric matrix may differ. */
  private static final double ASYMMETRY = 1e-8;

  private LinalgChecks() {}

  /** Returns the number of elements in a matrix of this shape, which must fit in an array. */
  static int size(String operation, int rows, int columns) {
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException(operation + ": the shape is " + shape(rows, columns)
          + ", but sizes must be at least 0");
    }
    if ((long) rows * columns > MOST_ELEMENTS) {
      throw new IllegalArgumentException(operation + ": a " + shape(rows, columns) + " matrix has "
          + (long) rows * columns + " elements, but an array holds at most " + MOST_ELEMENTS);
    }
    return rows * columns;
  }

  /** Returns the length that all the rows must have. */
  static int commonLength(double[][] rows) {
    notNull("of", "rows", rows);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null) {
        throw new NullPointerException("of: row " + i + " is null, but it must not be");
      }
      if (rows[i].length != rows[0].length) {
        throw new IllegalArgumentException("of: the array is ragged: row " + i + " has " + rows[i].length
            + " elements, but row 0 has " + rows[0].length);
      }
    }
    return rows.length == 0 ? 0 : rows[0].length;
  }

  static void element(String operation, Matrix a, int i, int j) {
    if (i < 0 || i >= a.rows() || j < 0 || j >= a.columns()) {
      throw outside(operation, "element " + place(i, j), a);
    }
  }

  /** Checks the index of a row, a column or the like, after which the operation is named. */
  static void index(String operation, Matrix a, int index, int count) {
    if (index < 0 || index >= count) {
      throw outside(operation, operation + " " + index, a);
    }
  }

  static void block(Matrix a, int i, int j, int rows, int columns) {
    if (i < 0 || j < 0 || rows < 0 || columns < 0 || rows > a.rows() - i || columns > a.columns() - j) {
      throw outside("block", shape(rows, columns) + " block at " + place(i, j), a);
    }
  }

  static void square(String operation, Matrix a) {
    if (a.rows() != a.columns()) {
      throw wrongShape(operation, a, "be square");
    }
  }

  static void sameShape(String operation, Matrix a, Matrix b) {
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
      throw new IllegalArgumentException(operation + ": the matrices are " + shape(a) + " and " + shape(b)
          + ", but they must have the same shape");
    }
  }

  /** Checks the length of b in A x = b, where A has this shape. Returns a view of it as a column. */
  static Matrix rightSide(String operation, int rows, int columns, double[] b) {
    if (notNull(operation, "b", b).length != rows) {
      throw mismatch(operation, rows, columns, "the right-hand side has " + b.length + " elements", rows);
    }
    return Matrix.wrap(COL_MAJOR, rows, 1, b);
  }

  /** Checks B in A X = B, where A has this shape. */
  static void rightSides(String operation, int rows, int columns, Matrix b) {
    if (notNull(operation, "b", b).rows() != rows) {
      throw mismatch(operation, rows, columns, "the right-hand side has " + b.rows() + " rows", rows);
    }
    size(operation, columns, b.columns());
    finite(operation, "the right-hand side", b);
  }

  /** Refuses NaN and infinity. Returns the largest magnitude of an element. */
  static double finite(String operation, String name, Matrix a) {
    double largest = a.norm(Norm.MAX);
    for (int i = 0; !Double.isFinite(largest) && i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        if (!Double.isFinite(a.get(i, j))) {
          throw new IllegalArgumentException(operation + ": element " + place(i, j) + " of " + name + " is "
              + a.get(i, j) + ", but it must be finite");
        }
      }
    }
    return largest;
  }

  /** Checks that a matrix is square, finite, and symmetric but for rounding errors. */
  static void symmetric(String operation, Matrix a) {
    square(operation, a);
    double allowed = ASYMMETRY * finite(operation, "the matrix", a);
    for (int i = 0; i < a.rows(); i++) {
      mirrored(operation, a, i, allowed);
    }
  }

  static void converged(String operation, int info) {
    if (info != 0) {
      throw new ArithmeticException(operation + ": the iteration did not converge");
    }
  }

  static IllegalArgumentException wrongShape(String operation, Matrix a, String demand) {
    return new IllegalArgumentException(operation + ": the matrix is " + shape(a) + ", but it must " + demand);
  }

  static IllegalArgumentException mismatch(String operation, int rows, int columns, String found, int needed) {
    return new IllegalArgumentException(operation + ": " + found + ", but a " + shape(rows, columns) + " matrix needs "
        + needed);
  }

  static String shape(Matrix a) {
    return shape(a.rows(), a.columns());
  }

  static String shape(int rows, int columns) {
    return rows + " x " + columns;
  }

  private static void mirrored(String operation, Matrix a, int i, double allowed) {
    for (int j = 0; j < i; j++) {
      if (Math.abs(a.get(i, j) - a.get(j, i)) > allowed) {
        throw new IllegalArgumentException(operation + ": the matrix is not symmetric: element " + place(i, j) + " is "
            + a.get(i, j) + ", but element " + place(j, i) + " is " + a.get(j, i));
      }
    }
  }

  private static IndexOutOfBoundsException outside(String operation, String part, Matrix a) {
    return new IndexOutOfBoundsException(operation + ": a " + shape(a) + " matrix has no " + part
        + "; indices count from 0");
  }

  private static String place(int i, int j) {
    return "(" + i + ", " + j + ")";
  }
}
