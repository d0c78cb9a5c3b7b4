package dev.lanewise.lapack;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.dense.DoubleCondition;
import dev.lanewise.lapack.internal.dense.DoubleLu;

/** The routines of {@link Lapack} on general matrices. */
final class DoubleLuRoutines {
  private DoubleLuRoutines() {}

  /**
   * Solves A X = B, where A is n × n and B is n × nrhs. A and ipiv get what {@code dgetrf} gives, and B gets X.
   *
   * @return 0, or the number of the first pivot that is exactly 0; B is then unchanged
   */
  static int dgesv(int threads, Layout layout, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv, int offIpiv,
      double[] b, int offB, int ldb) {
    return gesv("dgesv", REAL, threads, layout, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dgesv}, for a complex system. */
  static int zgesv(int threads, Layout layout, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv, int offIpiv,
      double[] b, int offB, int ldb) {
    return gesv("zgesv", COMPLEX, threads, layout, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  private static int gesv(String routine, boolean complex, int threads, Layout layout, int n, int nrhs, double[] a,
      int offA, int lda, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * ((long) n + nrhs))) {
      DoubleView lu = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, n);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = DoubleLu.factor(context, lu, ipiv, offIpiv);
      if (info == 0 && nrhs > 0) {
        DoubleLu.solve(context, NO_TRANS, lu, ipiv, offIpiv, x);
      }
      return info;
    }
  }

  /**
   * Factors the m × n matrix A = P L U with partial pivoting. A gets U, and below it L without its unit diagonal.
   *
   * <p>ipiv gets min(m, n) pivots: row i was exchanged with row {@code ipiv[i - 1]}, in the order of i.
   *
   * @return 0, or the number of the first pivot that is exactly 0; the factors are then complete, but U is singular
   */
  static int dgetrf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv) {
    return getrf("dgetrf", REAL, threads, layout, m, n, a, offA, lda, ipiv, offIpiv);
  }

  /** As {@code dgetrf}, for a complex matrix. */
  static int zgetrf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv) {
    return getrf("zgetrf", COMPLEX, threads, layout, m, n, a, offA, lda, ipiv, offIpiv);
  }

  private static int getrf(String routine, boolean complex, int threads, Layout layout, int m, int n, double[] a,
      int offA, int lda, int[] ipiv, int offIpiv) {
    if (!LapackChecks.rectangle(routine, layout, m, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) m * n * Math.min(m, n))) {
      DoubleView lu = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, Math.min(m, n));
      return DoubleLu.factor(context, lu, ipiv, offIpiv);
    }
  }

  /**
   * Solves op(A) X = B with the factors from {@code dgetrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dgetrs(int threads, Layout layout, Transpose trans, int n, int nrhs, double[] a, int offA, int lda,
      int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return getrs("dgetrs", REAL, threads, layout, trans, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dgetrs}, for a complex system. */
  static int zgetrs(int threads, Layout layout, Transpose trans, int n, int nrhs, double[] a, int offA, int lda,
      int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return getrs("zgetrs", COMPLEX, threads, layout, trans, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  private static int getrs(String routine, boolean complex, int threads, Layout layout, Transpose trans, int n,
      int nrhs, double[] a, int offA, int lda, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    notNull(routine, "trans", trans);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * nrhs)) {
      DoubleView lu = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      LapackChecks.pivots(routine, ipiv, offIpiv, n);
      DoubleLu.solve(context, trans, lu, ipiv, offIpiv, x);
      return 0;
    }
  }

  /**
   * Overwrites the factors from {@code dgetrf} with the inverse of the n × n matrix A.
   *
   * @return 0, or the number of the first pivot that is exactly 0; the factors are then unchanged
   */
  static int dgetri(int threads, Layout layout, int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv) {
    return getri("dgetri", REAL, threads, layout, n, a, offA, lda, ipiv, offIpiv);
  }

  /** As {@code dgetri}, for a complex matrix. */
  static int zgetri(int threads, Layout layout, int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv) {
    return getri("zgetri", COMPLEX, threads, layout, n, a, offA, lda, ipiv, offIpiv);
  }

  private static int getri(String routine, boolean complex, int threads, Layout layout, int n, double[] a, int offA,
      int lda, int[] ipiv, int offIpiv) {
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n)) {
      DoubleView lu = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      LapackChecks.pivots(routine, ipiv, offIpiv, n);
      int info = DoubleMatrices.firstZeroOnDiagonal(lu);
      if (info == 0) {
        DoubleLu.invert(context, lu, ipiv, offIpiv);
      }
      return info;
    }
  }

  /**
   * Estimates the reciprocal condition number of A from the factors of {@code dgetrf}.
   *
   * <p>The norm is {@link Norm#ONE} or {@link Norm#INFINITY}, and anorm is that norm of A before it was factored, which
   * must be finite. {@code rcond[0]} gets an estimate of 1 / (‖A‖ ‖A⁻¹‖) that is not too small, and seldom more than 3
   * times too large. It is 0 for a singular matrix.
   *
   * @return 0, or 1 if the factors hold NaN; the estimate is then NaN
   */
  static int dgecon(int threads, Layout layout, Norm norm, int n, double[] a, int offA, int lda, double anorm,
      double[] rcond, int offRcond) {
    return gecon("dgecon", REAL, threads, layout, norm, n, a, offA, lda, anorm, rcond, offRcond);
  }

  /** As {@code dgecon}, for a complex matrix. rcond is real. */
  static int zgecon(int threads, Layout layout, Norm norm, int n, double[] a, int offA, int lda, double anorm,
      double[] rcond, int offRcond) {
    return gecon("zgecon", COMPLEX, threads, layout, norm, n, a, offA, lda, anorm, rcond, offRcond);
  }

  private static int gecon(String routine, boolean complex, int threads, Layout layout, Norm norm, int n, double[] a,
      int offA, int lda, double anorm, double[] rcond, int offRcond) {
    boolean oneNorm = LapackChecks.isOneNorm(routine, norm);
    LapackChecks.square(routine, layout, n, lda);
    if (anorm < 0 || !Double.isFinite(anorm)) {
      throw LapackChecks.illegal(routine, "anorm", Double.toString(anorm), "finite and at least 0");
    }
    checkSpan(routine, "rcond", REAL, rcond, offRcond, 1);
    if (n == 0 || anorm == 0) {
      rcond[offRcond] = n == 0 ? 1 : 0;
      return 0;
    }
    try (Context context = Context.borrow(threads, 10L * n * n)) {
      DoubleView lu = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      // The ∞-norm of L U is the 1-norm of Uᵀ Lᵀ, and interchanges change neither.
      rcond[offRcond] = oneNorm ? DoubleCondition.reciprocal(context, anorm, lu, UNIT, lu, NON_UNIT)
          : DoubleCondition.reciprocal(context, anorm, lu.transpose(), NON_UNIT, lu.transpose(), UNIT);
      return Double.isNaN(rcond[offRcond]) ? 1 : 0;
    }
  }
}
