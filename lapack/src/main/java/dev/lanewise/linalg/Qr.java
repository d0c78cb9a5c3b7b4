package dev.lanewise.linalg;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.Blas;
import dev.lanewise.lapack.Lapack;
import java.util.Arrays;

/**
 * The thin decomposition A = Q R of an m × n matrix. It solves by least squares, for which the columns of A must be
 * independent. {@link Svd} solves with any matrix.
 */
public final class Qr extends Decomposition {
  private final double[] factors;
  private final double[] tau;

  /** The number of leading columns that are independent. */
  private final int independent;

  Qr(Matrix a) {
    super(a);
    LinalgChecks.finite("qr", "the matrix", a);
    factors = a.toArray(COL_MAJOR);
    tau = new double[Math.min(m, n)];
    Lapack.getInstance().dgeqrf(COL_MAJOR, m, n, factors, ld(), tau);
    // Column j of R has the length of that of A, and r(j, j) is its distance from the span of those before it.
    int j = 0;
    while (j < tau.length
        && Math.abs(factors[j + j * m]) > tolerance(m, n) * Blas.getInstance().dnrm2(j, factors, j * m, 1)) {
      j++;
    }
    independent = j;
  }

  /** Returns Q, which is m × min(m, n) and has orthonormal columns. */
  public Matrix q() {
    int k = tau.length;
    double[] q = Arrays.copyOf(factors, m * k);
    Lapack.getInstance().dorgqr(COL_MAJOR, m, k, k, q, ld(), tau);
    return Matrix.wrap(COL_MAJOR, m, k, q);
  }

  /** Returns R, which is min(m, n) × n and upper triangular. */
  public Matrix r() {
    return upperTriangle(factors);
  }

  @Override
  Matrix solveChecked(Matrix b) {
    if (m < n) {
      throw LinalgChecks.wrongShape("solve", Matrix.wrap(COL_MAJOR, m, n, factors),
          "have no more columns than rows; leastSquares takes any shape");
    }
    if (independent < n) {
      throw dependentColumn("solve", m == n ? "is singular" : "does not have full rank", independent);
    }
    double[] x = b.toArray(COL_MAJOR);
    Lapack lapack = Lapack.getInstance();
    lapack.dormqr(COL_MAJOR, LEFT, TRANS, m, b.columns(), n, factors, ld(), tau, x, ld());
    lapack.dtrtrs(COL_MAJOR, UPPER, NO_TRANS, NON_UNIT, n, b.columns(), factors, ld(), x, ld());
    return Matrix.wrap(COL_MAJOR, m, b.columns(), x).block(0, 0, n, b.columns()).copy();
  }
}
