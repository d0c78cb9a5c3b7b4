package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkMatrix;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.band.DoubleComplexTridiagonal;
import dev.lanewise.lapack.internal.band.DoubleTridiagonal;

/** The routines of {@link Lapack} on tridiagonal matrices. They need no workspace, and run on the calling thread. */
final class DoubleTridiagonalRoutines {
  private DoubleTridiagonalRoutines() {}

  /**
   * Solves A X = B with partial pivoting, where A is tridiagonal and B is n × nrhs. dl, d and du are as in
   * {@code dgttrf}, and are overwritten. B gets X.
   *
   * @return 0, or the number of the first pivot that is exactly 0; B then holds no solution
   */
  static int dgtsv(Layout layout, int n, int nrhs, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu,
      double[] b, int offB, int ldb) {
    return gtsv("dgtsv", REAL, layout, n, nrhs, dl, offDl, d, offD, du, offDu, b, offB, ldb);
  }

  /** As {@code dgtsv}, for a complex system. */
  static int zgtsv(Layout layout, int n, int nrhs, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu,
      double[] b, int offB, int ldb) {
    return gtsv("zgtsv", COMPLEX, layout, n, nrhs, dl, offDl, d, offD, du, offDu, b, offB, ldb);
  }

  private static int gtsv(String routine, boolean complex, Layout layout, int n, int nrhs, double[] dl, int offDl,
      double[] d, int offD, double[] du, int offDu, double[] b, int offB, int ldb) {
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    if (n == 0) {
      return 0;
    }
    checkDiagonals(routine, complex, n, dl, offDl, d, offD, du, offDu);
    try (Context context = Context.borrow(1, 8L * n * nrhs)) {
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      return complex ? DoubleComplexTridiagonal.eliminateAndSolve(dl, 2 * offDl, d, 2 * offD, du, 2 * offDu, x)
          : DoubleTridiagonal.eliminateAndSolve(dl, offDl, d, offD, du, offDu, x);
    }
  }

  /**
   * Factors the tridiagonal matrix A = P L U with partial pivoting.
   *
   * <p>d is the main diagonal of n elements, and dl and du have the n − 1 below and above it. dl gets the multipliers.
   * d, du and du2 get the three diagonals of U, the last with n − 2 elements. ipiv gets n pivots.
   *
   * @return 0, or the number of the first pivot that is exactly 0; the factors are then complete, but U is singular
   */
  static int dgttrf(int n, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu, double[] du2,
      int offDu2, int[] ipiv, int offIpiv) {
    return gttrf("dgttrf", REAL, n, dl, offDl, d, offD, du, offDu, du2, offDu2, ipiv, offIpiv);
  }

  /** As {@code dgttrf}, for a complex matrix. */
  static int zgttrf(int n, double[] dl, int offDl, double[] d, int offD, double[] du, int offDu, double[] du2,
      int offDu2, int[] ipiv, int offIpiv) {
    return gttrf("zgttrf", COMPLEX, n, dl, offDl, d, offD, du, offDu, du2, offDu2, ipiv, offIpiv);
  }

  private static int gttrf(String routine, boolean complex, int n, double[] dl, int offDl, double[] d, int offD,
      double[] du, int offDu, double[] du2, int offDu2, int[] ipiv, int offIpiv) {
    atLeast(routine, "n", n, 0);
    if (n == 0) {
      return 0;
    }
    checkDiagonals(routine, complex, n, dl, offDl, d, offD, du, offDu);
    checkSpan(routine, "du2", complex, du2, offDu2, n - 2);
    LapackChecks.roomForPivots(routine, ipiv, offIpiv, n);
    return complex
        ? DoubleComplexTridiagonal.factor(n, dl, 2 * offDl, d, 2 * offD, du, 2 * offDu, du2, 2 * offDu2, ipiv, offIpiv)
        : DoubleTridiagonal.factor(n, dl, offDl, d, offD, du, offDu, du2, offDu2, ipiv, offIpiv);
  }

  /**
   * Solves op(A) X = B with the factors from {@code dgttrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dgttrs(Layout layout, Transpose trans, int n, int nrhs, double[] dl, int offDl, double[] d, int offD,
      double[] du, int offDu, double[] du2, int offDu2, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gttrs("dgttrs", REAL, layout, trans, n, nrhs, dl, offDl, d, offD, du, offDu, du2, offDu2, ipiv, offIpiv, b,
        offB, ldb);
  }

  /** As {@code dgttrs}, for a complex system. */
  static int zgttrs(Layout layout, Transpose trans, int n, int nrhs, double[] dl, int offDl, double[] d, int offD,
      double[] du, int offDu, double[] du2, int offDu2, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gttrs("zgttrs", COMPLEX, layout, trans, n, nrhs, dl, offDl, d, offD, du, offDu, du2, offDu2, ipiv, offIpiv,
        b, offB, ldb);
  }

  private static int gttrs(String routine, boolean complex, Layout layout, Transpose trans, int n, int nrhs,
      double[] dl, int offDl, double[] d, int offD, double[] du, int offDu, double[] du2, int offDu2, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    notNull(routine, "trans", trans);
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    checkDiagonals(routine, complex, n, dl, offDl, d, offD, du, offDu);
    checkSpan(routine, "du2", complex, du2, offDu2, n - 2);
    checkMatrix(routine, "b", complex, layout, n, nrhs, b, offB, ldb);
    LapackChecks.tridiagonalPivots(routine, ipiv, offIpiv, n);
    int down = rowStride(layout, ldb);
    for (int j = 0, offX = offB; j < nrhs; j++, offX += columnStride(layout, ldb)) {
      // A = (P L) U, so a solve with A begins with L, and one with its transpose ends with it.
      if (trans == NO_TRANS) {
        solveWithL(complex, trans, n, dl, offDl, ipiv, offIpiv, b, offX, down);
      }
      if (complex) {
        DoubleComplexTridiagonal.solveWithU(trans, n, d, 2 * offD, du, 2 * offDu, du2, 2 * offDu2, b, 2 * offX,
            2 * down);
      } else {
        DoubleTridiagonal.solveWithU(trans != NO_TRANS, n, d, offD, du, offDu, du2, offDu2, b, offX, down);
      }
      if (trans != NO_TRANS) {
        solveWithL(complex, trans, n, dl, offDl, ipiv, offIpiv, b, offX, down);
      }
    }
    return 0;
  }

  private static void solveWithL(boolean complex, Transpose trans, int n, double[] dl, int offDl, int[] ipiv,
      int offIpiv, double[] x, int offX, int incX) {
    if (complex) {
      DoubleComplexTridiagonal.solveWithL(trans, n, dl, 2 * offDl, ipiv, offIpiv, x, 2 * offX, 2 * incX);
    } else {
      DoubleTridiagonal.solveWithL(trans != NO_TRANS, n, dl, offDl, ipiv, offIpiv, x, offX, incX);
    }
  }

  /**
   * Solves A X = B, where A is tridiagonal, symmetric and positive definite, and B is n × nrhs. d and e get what
   * {@code dpttrf} gives, and B gets X.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; B is then unchanged
   */
  static int dptsv(Layout layout, int n, int nrhs, double[] d, int offD, double[] e, int offE, double[] b, int offB,
      int ldb) {
    return ptsv("dptsv", REAL, layout, n, nrhs, d, offD, e, offE, b, offB, ldb);
  }

  /** As {@code dptsv}, for a Hermitian matrix. d is real, and e is below the diagonal. */
  static int zptsv(Layout layout, int n, int nrhs, double[] d, int offD, double[] e, int offE, double[] b, int offB,
      int ldb) {
    return ptsv("zptsv", COMPLEX, layout, n, nrhs, d, offD, e, offE, b, offB, ldb);
  }

  private static int ptsv(String routine, boolean complex, Layout layout, int n, int nrhs, double[] d, int offD,
      double[] e, int offE, double[] b, int offB, int ldb) {
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    checkMatrix(routine, "b", complex, layout, n, nrhs, b, offB, ldb);
    int info = pttrf(routine, complex, n, d, offD, e, offE);
    return info != 0 ? info : pttrs(routine, complex, layout, LOWER, n, nrhs, d, offD, e, offE, b, offB, ldb);
  }

  /**
   * Factors the tridiagonal, symmetric and positive definite matrix A = L D Lᵀ. d is the main diagonal of n elements,
   * and gets D. e has the n − 1 beside it, and gets those of L.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; the factors are then incomplete
   */
  static int dpttrf(int n, double[] d, int offD, double[] e, int offE) {
    return pttrf("dpttrf", REAL, n, d, offD, e, offE);
  }

  /**
   * As {@code dpttrf}, for a Hermitian matrix, whose d is real. If e is below the diagonal, it gets L of A = L D Lᴴ. If
   * it is above, it gets U of A = Uᴴ D U.
   */
  static int zpttrf(int n, double[] d, int offD, double[] e, int offE) {
    return pttrf("zpttrf", COMPLEX, n, d, offD, e, offE);
  }

  private static int pttrf(String routine, boolean complex, int n, double[] d, int offD, double[] e, int offE) {
    atLeast(routine, "n", n, 0);
    if (n == 0) {
      return 0;
    }
    checkSpan(routine, "d", REAL, d, offD, n);
    checkSpan(routine, "e", complex, e, offE, n - 1);
    return complex ? DoubleComplexTridiagonal.factorDefinite(n, d, offD, e, 2 * offE)
        : DoubleTridiagonal.factorDefinite(n, d, offD, e, offE);
  }

  /**
   * Solves A X = B with the factors from {@code dpttrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dpttrs(Layout layout, int n, int nrhs, double[] d, int offD, double[] e, int offE, double[] b, int offB,
      int ldb) {
    return pttrs("dpttrs", REAL, layout, LOWER, n, nrhs, d, offD, e, offE, b, offB, ldb);
  }

  /** As {@code dpttrs}, with the factors from {@code zpttrf}. d is real, and e lies in the triangle {@code uplo}. */
  static int zpttrs(Layout layout, Uplo uplo, int n, int nrhs, double[] d, int offD, double[] e, int offE, double[] b,
      int offB, int ldb) {
    return pttrs("zpttrs", COMPLEX, layout, uplo, n, nrhs, d, offD, e, offE, b, offB, ldb);
  }

  private static int pttrs(String routine, boolean complex, Layout layout, Uplo uplo, int n, int nrhs, double[] d,
      int offD, double[] e, int offE, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    checkSpan(routine, "d", REAL, d, offD, n);
    checkSpan(routine, "e", complex, e, offE, n - 1);
    checkMatrix(routine, "b", complex, layout, n, nrhs, b, offB, ldb);
    int down = rowStride(layout, ldb);
    for (int j = 0, offX = offB; j < nrhs; j++, offX += columnStride(layout, ldb)) {
      if (complex) {
        DoubleComplexTridiagonal.solveDefinite(uplo, n, d, offD, e, 2 * offE, b, 2 * offX, 2 * down);
      } else {
        DoubleTridiagonal.solveDefinite(n, d, offD, e, offE, b, offX, down);
      }
    }
    return 0;
  }

  private static void checkDiagonals(String routine, boolean complex, int n, double[] dl, int offDl, double[] d,
      int offD, double[] du, int offDu) {
    checkSpan(routine, "dl", complex, dl, offDl, n - 1);
    checkSpan(routine, "d", complex, d, offD, n);
    checkSpan(routine, "du", complex, du, offDu, n - 1);
  }

  /** Returns the elements from one row of B to the next. */
  private static int rowStride(Layout layout, int ldb) {
    return layout == COL_MAJOR ? 1 : ldb;
  }

  /** Returns the elements from one column of B to the next. */
  private static int columnStride(Layout layout, int ldb) {
    return layout == COL_MAJOR ? ldb : 1;
  }
}
