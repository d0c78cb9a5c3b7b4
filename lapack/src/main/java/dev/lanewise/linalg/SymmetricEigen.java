package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;

import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Vectors;

/**
 * The decomposition A = V Λ Vᵀ of a symmetric matrix, whose eigenvalues are real. A counts as singular if the magnitude
 * of one is at most n 2⁻⁵² times the largest.
 */
public final class SymmetricEigen extends Decomposition {
  private final double[] values;
  private final Matrix v;

  SymmetricEigen(Matrix a) {
    super(a);
    LinalgChecks.symmetric("symmetricEigen", a);
    double[] vectors = a.toArray(COL_MAJOR);
    values = new double[n];
    LinalgChecks.converged("symmetricEigen",
        Lapack.getInstance().dsyevd(COL_MAJOR, Vectors.VECTORS, LOWER, n, vectors, ld(), values));
    v = Matrix.wrap(COL_MAJOR, n, n, vectors);
  }

  /** Returns the eigenvalues on the diagonal of Λ, from the lowest up. */
  public double[] values() {
    return values.clone();
  }

  /** Returns V, which is orthogonal. Column j is the eigenvector of {@code values()[j]}. */
  public Matrix v() {
    return v.copy();
  }

  @Override
  Matrix solveChecked(Matrix b) {
    for (int j = 0; j < n; j++) {
      if (Math.abs(values[j]) <= tolerance(n, n) * Math.max(-values[0], values[n - 1])) {
        throw new ArithmeticException("solve: the matrix is singular: eigenvalue " + j + " is " + values[j]
            + ", which is 0 within rounding errors; leastSquares and pseudoInverse take any matrix");
      }
    }
    return v.times(dividedByRows(v.transpose().times(b), values));
  }
}
