package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;

import dev.lanewise.lapack.Lapack;

/** The decomposition A = L Lᵀ of a symmetric positive definite matrix. It takes half the work of {@link Lu}. */
public final class Cholesky extends Decomposition {
  private final double[] factor;

  Cholesky(Matrix a) {
    super(a);
    LinalgChecks.symmetric("cholesky", a);
    factor = a.toArray(COL_MAJOR);
    int order = Lapack.getInstance().dpotrf(COL_MAJOR, LOWER, n, factor, ld());
    if (order > 0) {
      throw new ArithmeticException("cholesky: the matrix is not positive definite: it fails at row and column "
          + (order - 1) + ", where its leading " + LinalgChecks.shape(order, order) + " block ends");
    }
  }

  /** Returns L, which is lower triangular with a positive diagonal. */
  public Matrix l() {
    return lowerTriangle(factor);
  }

  /** Returns the natural logarithm of the determinant of A. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(factor[i + i * n]);
    }
    return 2 * sum;
  }

  @Override
  Matrix solveChecked(Matrix b) {
    double[] x = b.toArray(COL_MAJOR);
    Lapack.getInstance().dpotrs(COL_MAJOR, LOWER, n, b.columns(), factor, ld(), x, ld());
    return Matrix.wrap(COL_MAJOR, n, b.columns(), x);
  }
}
