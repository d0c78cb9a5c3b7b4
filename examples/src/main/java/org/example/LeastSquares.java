package org.example;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.Blas;
import java.util.Locale;

/** Fits a parabola to points, by a Cholesky factorization of the normal equations. */
final class LeastSquares {
  private LeastSquares() {}

  public static void main(String[] arguments) {
    int m = 1000;
    int n = 3;
    double[] a = new double[m * n];
    double[] y = new double[m];
    for (int i = 0; i < m; i++) {
      double t = (double) i / m;
      a[i] = 1;
      a[i + m] = t;
      a[i + 2 * m] = t * t;
      y[i] = 2 - 3 * t + 5 * t * t;
    }

    Blas blas = Blas.getInstance();
    double[] r = new double[n * n];
    double[] x = new double[n];
    blas.dsyrk(COL_MAJOR, UPPER, TRANS, n, m, 1, a, m, 0, r, n);
    blas.dgemv(COL_MAJOR, TRANS, m, n, 1, a, m, y, 1, 0, x, 1);
    // Column by column, r becomes the R of RᵀR = AᵀA. The forms with offsets reach into it.
    for (int j = 0; j < n; j++) {
      blas.dtrsv(COL_MAJOR, UPPER, TRANS, NON_UNIT, j, r, 0, n, r, j * n, 1);
      r[j + j * n] = Math.sqrt(r[j + j * n] - blas.ddot(j, r, j * n, 1, r, j * n, 1));
    }
    blas.dtrsv(COL_MAJOR, UPPER, TRANS, NON_UNIT, n, r, n, x, 1);
    blas.dtrsv(COL_MAJOR, UPPER, NO_TRANS, NON_UNIT, n, r, n, x, 1);
    System.out.printf(Locale.ROOT, "y = %.3f %+.3f t %+.3f t^2%n", x[0], x[1], x[2]);
  }
}
