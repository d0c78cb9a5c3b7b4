package dev.lanewise.bench.lapack;

import dev.lanewise.blas.Uplo;

/**
 * The sizes and flags of a case. A routine takes those that it has.
 *
 * @param group the cases with which it shares a mean
 * @param label what tells it from the others in its group
 * @param m the rows of A
 * @param n its columns
 * @param k its diagonals on each side of the main one, if it is a band
 * @param nrhs the columns of B
 * @param uplo the triangle that is stored
 * @param pivots whether LU of a band has rows to exchange
 * @param vectors whether eigenvectors or singular vectors are wanted
 */
record Shape(String group, String label, int m, int n, int k, int nrhs, Uplo uplo, boolean pivots, boolean vectors) {
  static final String DENSE = "dense";
  static final String ROW_MAJOR = "row-major";

  static Shape square(int n) {
    return new Shape(DENSE, "n=" + n, n, n, 0, 1, Uplo.LOWER, false, false);
  }

  /** So small that the checks of the arguments count. */
  static Shape tiny(int n) {
    return new Shape("tiny", "n=" + n, n, n, 0, 1, Uplo.LOWER, false, false);
  }

  static Shape tall(int m, int n) {
    return new Shape("tall", m + "x" + n, m, n, 0, 1, Uplo.LOWER, false, false);
  }

  static Shape band(int k, int n) {
    return new Shape("band", (2 * k + 1) + "x" + n, n, n, k, 1, Uplo.LOWER, false, false);
  }

  Shape inRowMajor() {
    return new Shape(ROW_MAJOR, label, m, n, k, nrhs, uplo, pivots, vectors);
  }

  Shape with(Uplo triangle) {
    return new Shape(group, triangle + " " + label, m, n, k, nrhs, triangle, pivots, vectors);
  }

  Shape withColumns(int count) {
    return new Shape(group, "nrhs " + count + " " + label, m, n, k, count, uplo, pivots, vectors);
  }

  Shape withPivots(boolean exchanges) {
    return new Shape(group, (exchanges ? "pivoting " : "dominant ") + label, m, n, k, nrhs, uplo, exchanges, vectors);
  }

  Shape withVectors(boolean wanted) {
    return new Shape(group, (wanted ? "vectors " : "values ") + label, m, n, k, nrhs, uplo, pivots, wanted);
  }

  /** Returns n³, without overflow. */
  double cube() {
    return (double) n * n * n;
  }

  /** Returns the operations of a solve with one triangle. */
  double substitution() {
    return (double) n * n * nrhs;
  }

  /** Returns the operations of QR by reflections. */
  double reflections() {
    return 2.0 * n * n * (m - n / 3.0);
  }
}
