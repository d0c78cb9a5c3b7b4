package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;

/**
 * The factors of a matrix A, with which systems are solved for any number of right-hand sides.
 *
 * <p>A decomposition is immutable and thread-safe. A later change to A does not reach it, and the factors that it
 * returns are copies.
 */
public abstract sealed class Decomposition permits Lu, Cholesky, Qr, Svd, SymmetricEigen, Eigen {
  /** The rows of A. */
  final int m;

  /** The columns of A. */
  final int n;

  Decomposition(Matrix a) {
    m = a.rows();
    n = a.columns();
  }

  /**
   * Returns the x with A x = b. For {@link Qr} and {@link Svd} it minimises ‖A x − b‖.
   *
   * @throws IllegalArgumentException if a shape does not fit, or b holds NaN or infinity
   * @throws ArithmeticException if A is singular, except for {@link Svd}
   */
  public final double[] solve(double[] b) {
    return solve(LinalgChecks.rightSide("solve", m, n, b)).toVector();
  }

  /** As {@link #solve(double[])}, for each column of B. */
  public final Matrix solve(Matrix b) {
    LinalgChecks.rightSides("solve", m, n, b);
    return solveChecked(b);
  }

  abstract Matrix solveChecked(Matrix b);

  /** Returns the relative size up to which a result on a matrix of this shape may be mere rounding error. */
  static double tolerance(int rows, int columns) {
    return Math.max(rows, columns) * Math.ulp(1.0);
  }

  /** Returns the leading dimension of a column-major array with the rows of A. */
  final int ld() {
    return Math.max(1, m);
  }

  /** Returns the first rows of a column-major array of A's shape, with zeros below the diagonal. */
  final Matrix upperTriangle(double[] factors) {
    int k = Math.min(m, n);
    double[] triangle = new double[k * n];
    for (int j = 0; j < n; j++) {
      System.arraycopy(factors, j * m, triangle, j * k, Math.min(j + 1, k));
    }
    return Matrix.wrap(COL_MAJOR, k, n, triangle);
  }

  /** Returns the first columns of such an array, with zeros above the diagonal. */
  final Matrix lowerTriangle(double[] factors) {
    int k = Math.min(m, n);
    double[] triangle = new double[m * k];
    for (int j = 0; j < k; j++) {
      System.arraycopy(factors, j * m + j, triangle, j * m + j, m - j);
    }
    return Matrix.wrap(COL_MAJOR, m, k, triangle);
  }

  /** Returns B with each row i divided by {@code divisors[i]}. */
  static Matrix dividedByRows(Matrix b, double[] divisors) {
    double[] quotients = b.toArray(COL_MAJOR);
    for (int first = 0; first < quotients.length; first += b.rows()) {
      for (int i = 0; i < b.rows(); i++) {
        quotients[first + i] /= divisors[i];
      }
    }
    return Matrix.wrap(COL_MAJOR, b.rows(), b.columns(), quotients);
  }

  static ArithmeticException dependentColumn(String operation, String fault, int j) {
    return new ArithmeticException(operation + ": the matrix " + fault + ": column " + j
        + (j == 0 ? " is zero" : " is a combination of those before it, within rounding errors")
        + "; leastSquares and pseudoInverse take any matrix");
  }
}
