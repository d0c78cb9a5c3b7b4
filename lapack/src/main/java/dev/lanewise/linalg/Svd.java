package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.SingularVectors;

/**
 * The thin singular value decomposition A = U Σ Vᵀ of an m × n matrix. It solves as {@link Matrix#leastSquares(double[])}
 * does, whatever the shape and the rank.
 */
public final class Svd extends Decomposition {
  private final Matrix u;
  private final double[] values;
  private final Matrix v;

  Svd(String operation, Matrix a) {
    super(a);
    LinalgChecks.finite(operation, "the matrix", a);
    int k = Math.min(m, n);
    double[] left = new double[m * k];
    double[] right = new double[k * n];
    values = new double[k];
    LinalgChecks.converged(operation, Lapack.getInstance().dgesdd(COL_MAJOR, SingularVectors.SOME, m, n,
        a.toArray(COL_MAJOR), ld(), values, left, ld(), right, Math.max(1, k)));
    u = Matrix.wrap(COL_MAJOR, m, k, left);
    v = Matrix.wrap(COL_MAJOR, k, n, right).transpose();
  }

  /** Returns U, which is m × min(m, n) and has orthonormal columns. */
  public Matrix u() {
    return u.copy();
  }

  /** Returns the min(m, n) singular values on the diagonal of Σ, from the largest down. */
  public double[] values() {
    return values.clone();
  }

  /** Returns V, not its transpose. It is n × min(m, n) and has orthonormal columns. */
  public Matrix v() {
    return v.copy();
  }

  /** Returns the rank, as {@link Matrix#rank} defines it. */
  public int rank() {
    return rank(m, n, values);
  }

  @Override
  Matrix solveChecked(Matrix b) {
    int rank = rank();
    return v.block(0, 0, n, rank).times(dividedByRows(u.block(0, 0, m, rank).transpose().times(b), values));
  }

  Matrix pseudoInverse() {
    int rank = rank();
    return v.block(0, 0, n, rank).times(dividedByRows(u.block(0, 0, m, rank).transpose(), values));
  }

  /** Returns the singular values alone, which is several times faster. */
  static double[] valuesOf(String operation, Matrix a) {
    LinalgChecks.finite(operation, "the matrix", a);
    double[] values = new double[Math.min(a.rows(), a.columns())];
    LinalgChecks.converged(operation, Lapack.getInstance().dgesdd(COL_MAJOR, SingularVectors.NONE, a.rows(),
        a.columns(), a.toArray(COL_MAJOR), Math.max(1, a.rows()), values, null, 1, null, 1));
    return values;
  }

  static int rank(int rows, int columns, double[] values) {
    int rank = 0;
    while (rank < values.length && values[rank] > tolerance(rows, columns) * values[0]) {
      rank++;
    }
    return rank;
  }
}
