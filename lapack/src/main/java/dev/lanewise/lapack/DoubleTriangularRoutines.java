package dev.lanewise.lapack;

import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.dense.DoubleCondition;
import dev.lanewise.lapack.internal.dense.DoubleTriangles;

/** The routines of {@link Lapack} on triangular matrices. */
final class DoubleTriangularRoutines {
  private DoubleTriangularRoutines() {}

  /**
   * Solves op(A) X = B, where A is n × n and triangular, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0, or the number of the first 0 on the diagonal; B is then unchanged
   */
  static int dtrtrs(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int nrhs, double[] a,
      int offA, int lda, double[] b, int offB, int ldb) {
    return trtrs("dtrtrs", REAL, threads, layout, uplo, trans, diag, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  /** As {@code dtrtrs}, for a complex system. */
  static int ztrtrs(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, int nrhs, double[] a,
      int offA, int lda, double[] b, int offB, int ldb) {
    return trtrs("ztrtrs", COMPLEX, threads, layout, uplo, trans, diag, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  private static int trtrs(String routine, boolean complex, int threads, Layout layout, Uplo uplo, Transpose trans,
      Diag diag, int n, int nrhs, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    notNull(routine, "trans", trans);
    notNull(routine, "diag", diag);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * nrhs)) {
      DoubleView triangle = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = diag == UNIT ? 0 : DoubleMatrices.firstZeroOnDiagonal(triangle);
      if (info == 0 && nrhs > 0) {
        DoubleTriangles.solve(context, trans == NO_TRANS ? uplo : DoubleTriangles.opposite(uplo), diag,
            DoubleTriangles.op(trans, triangle), x);
      }
      return info;
    }
  }

  /**
   * Overwrites the n × n triangular matrix A with its inverse.
   *
   * @return 0, or the number of the first 0 on the diagonal; A is then unchanged
   */
  static int dtrtri(int threads, Layout layout, Uplo uplo, Diag diag, int n, double[] a, int offA, int lda) {
    return trtri("dtrtri", REAL, threads, layout, uplo, diag, n, a, offA, lda);
  }

  /** As {@code dtrtri}, for a complex matrix. */
  static int ztrtri(int threads, Layout layout, Uplo uplo, Diag diag, int n, double[] a, int offA, int lda) {
    return trtri("ztrtri", COMPLEX, threads, layout, uplo, diag, n, a, offA, lda);
  }

  private static int trtri(String routine, boolean complex, int threads, Layout layout, Uplo uplo, Diag diag, int n,
      double[] a, int offA, int lda) {
    notNull(routine, "uplo", uplo);
    notNull(routine, "diag", diag);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n / 3)) {
      DoubleView triangle = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      int info = diag == UNIT ? 0 : DoubleMatrices.firstZeroOnDiagonal(triangle);
      if (info == 0) {
        DoubleTriangles.invert(context, uplo, diag, triangle);
      }
      return info;
    }
  }

  /**
   * Estimates the reciprocal condition number of the n × n triangular matrix A.
   *
   * <p>The norm is {@link Norm#ONE} or {@link Norm#INFINITY}. {@code rcond[0]} gets an estimate of 1 / (‖A‖ ‖A⁻¹‖) that
   * is not too small, and seldom more than 3 times too large. It is 0 for a singular matrix.
   *
   * @return 0
   */
  static int dtrcon(int threads, Layout layout, Norm norm, Uplo uplo, Diag diag, int n, double[] a, int offA, int lda,
      double[] rcond, int offRcond) {
    return trcon("dtrcon", REAL, threads, layout, norm, uplo, diag, n, a, offA, lda, rcond, offRcond);
  }

  /** As {@code dtrcon}, for a complex matrix. rcond is real. */
  static int ztrcon(int threads, Layout layout, Norm norm, Uplo uplo, Diag diag, int n, double[] a, int offA, int lda,
      double[] rcond, int offRcond) {
    return trcon("ztrcon", COMPLEX, threads, layout, norm, uplo, diag, n, a, offA, lda, rcond, offRcond);
  }

  private static int trcon(String routine, boolean complex, int threads, Layout layout, Norm norm, Uplo uplo, Diag diag,
      int n, double[] a, int offA, int lda, double[] rcond, int offRcond) {
    boolean oneNorm = LapackChecks.isOneNorm(routine, norm);
    notNull(routine, "uplo", uplo);
    notNull(routine, "diag", diag);
    LapackChecks.square(routine, layout, n, lda);
    checkSpan(routine, "rcond", REAL, rcond, offRcond, 1);
    if (n == 0) {
      rcond[offRcond] = 1;
      return 0;
    }
    try (Context context = Context.borrow(threads, 5L * n * n)) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      // The ∞-norm of A is the 1-norm of Aᵀ.
      DoubleView triangle = oneNorm ? stored : stored.transpose();
      boolean lower = (uplo == LOWER) == oneNorm;
      double anorm = DoubleNorms.triangular(context, lower ? LOWER : UPPER, diag, triangle);
      rcond[offRcond] = anorm > 0
          ? DoubleCondition.reciprocal(context, anorm, lower ? triangle : null, diag, lower ? null : triangle, diag)
          : 0;
      return 0;
    }
  }
}
