package dev.lanewise.lapack;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.dense.DoubleCholesky;
import dev.lanewise.lapack.internal.dense.DoubleCondition;
import dev.lanewise.lapack.internal.dense.DoublePackedCholesky;

/** The routines of {@link Lapack} on positive definite matrices, dense or packed. */
final class DoubleCholeskyRoutines {
  private DoubleCholeskyRoutines() {}

  /**
   * Solves A X = B, where A is n × n, symmetric and positive definite, and B is n × nrhs. The triangle {@code uplo} of
   * A gets what {@code dpotrf} gives, and B gets X.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; B is then unchanged
   */
  static int dposv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb) {
    return posv("dposv", REAL, threads, layout, uplo, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  /** As {@code dposv}, for a Hermitian matrix. The imaginary parts of its diagonal count as 0. */
  static int zposv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb) {
    return posv("zposv", COMPLEX, threads, layout, uplo, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  private static int posv(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int nrhs,
      double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * ((long) n + nrhs))) {
      DoubleView factor = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = DoubleCholesky.factor(context, uplo, factor);
      if (info == 0 && nrhs > 0) {
        DoubleCholesky.solve(context, uplo, factor, x);
      }
      return info;
    }
  }

  /**
   * Factors the symmetric positive definite matrix A = L Lᵀ or Uᵀ U. Only the triangle {@code uplo} is read, and it
   * gets the factor.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; the factor is then incomplete
   */
  static int dpotrf(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda) {
    return potrf("dpotrf", REAL, threads, layout, uplo, n, a, offA, lda);
  }

  /** As {@code dpotrf}, for a Hermitian matrix A = L Lᴴ or Uᴴ U. The imaginary parts of its diagonal count as 0. */
  static int zpotrf(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda) {
    return potrf("zpotrf", COMPLEX, threads, layout, uplo, n, a, offA, lda);
  }

  private static int potrf(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] a,
      int offA, int lda) {
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n / 3)) {
      return DoubleCholesky.factor(context, uplo, matrix(context, routine, "a", complex, layout, n, n, a, offA, lda));
    }
  }

  /**
   * Solves A X = B with the factor from {@code dpotrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dpotrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb) {
    return potrs("dpotrs", REAL, threads, layout, uplo, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  /** As {@code dpotrs}, with the factor from {@code zpotrf}. */
  static int zpotrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, double[] b,
      int offB, int ldb) {
    return potrs("zpotrs", COMPLEX, threads, layout, uplo, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  private static int potrs(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int nrhs,
      double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * nrhs)) {
      DoubleView factor = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleCholesky.solve(context, uplo, factor,
          matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb));
      return 0;
    }
  }

  /**
   * Overwrites the factor from {@code dpotrf} with the same triangle of the inverse of A.
   *
   * @return 0, or the number of the first 0 on the diagonal of the factor, which is then unchanged
   */
  static int dpotri(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda) {
    return potri("dpotri", REAL, threads, layout, uplo, n, a, offA, lda);
  }

  /** As {@code dpotri}, with the factor from {@code zpotrf}. */
  static int zpotri(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda) {
    return potri("zpotri", COMPLEX, threads, layout, uplo, n, a, offA, lda);
  }

  private static int potri(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] a,
      int offA, int lda) {
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n)) {
      DoubleView factor = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      int info = DoubleMatrices.firstZeroOnDiagonal(factor);
      if (info == 0) {
        DoubleCholesky.invert(context, uplo, factor);
      }
      return info;
    }
  }

  /**
   * Estimates the reciprocal condition number of A in the 1-norm, from the factor of {@code dpotrf}.
   *
   * <p>anorm is that norm of A before it was factored. {@code rcond[0]} gets an estimate of 1 / (‖A‖ ‖A⁻¹‖) that is not
   * too small, and seldom more than 3 times too large. It is 0 for a singular matrix.
   *
   * @return 0
   */
  static int dpocon(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double anorm,
      double[] rcond, int offRcond) {
    return pocon("dpocon", REAL, threads, layout, uplo, n, a, offA, lda, anorm, rcond, offRcond);
  }

  /** As {@code dpocon}, with the factor from {@code zpotrf}. rcond is real. */
  static int zpocon(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double anorm,
      double[] rcond, int offRcond) {
    return pocon("zpocon", COMPLEX, threads, layout, uplo, n, a, offA, lda, anorm, rcond, offRcond);
  }

  private static int pocon(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] a,
      int offA, int lda, double anorm, double[] rcond, int offRcond) {
    notNull(routine, "uplo", uplo);
    LapackChecks.square(routine, layout, n, lda);
    if (anorm < 0 || Double.isNaN(anorm)) {
      throw LapackChecks.illegal(routine, "anorm", Double.toString(anorm), "at least 0");
    }
    checkSpan(routine, "rcond", REAL, rcond, offRcond, 1);
    if (n == 0 || anorm == 0) {
      rcond[offRcond] = n == 0 ? 1 : 0;
      return 0;
    }
    try (Context context = Context.borrow(threads, 10L * n * n)) {
      DoubleView factor = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView l = uplo == LOWER ? factor : factor.adjoint();
      rcond[offRcond] = DoubleCondition.reciprocal(context, anorm, l, NON_UNIT, l.adjoint(), NON_UNIT);
      return 0;
    }
  }

  /** As {@code dposv}, with the triangle in packed storage. */
  static int dppsv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] ap, int offAp, double[] b, int offB,
      int ldb) {
    return ppsv("dppsv", REAL, threads, layout, uplo, n, nrhs, ap, offAp, b, offB, ldb);
  }

  /** As {@code zposv}, with the triangle in packed storage. */
  static int zppsv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] ap, int offAp, double[] b, int offB,
      int ldb) {
    return ppsv("zppsv", COMPLEX, threads, layout, uplo, n, nrhs, ap, offAp, b, offB, ldb);
  }

  private static int ppsv(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int nrhs,
      double[] ap, int offAp, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * ((long) n + nrhs))) {
      DoublePackedCholesky triangle = packed(context, routine, complex, layout, uplo, n, ap, offAp);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = triangle.factor(context);
      if (info == 0) {
        triangle.solve(context, x);
      }
      return info;
    }
  }

  /** As {@code dpotrf}, with the triangle in packed storage. */
  static int dpptrf(int threads, Layout layout, Uplo uplo, int n, double[] ap, int offAp) {
    return pptrf("dpptrf", REAL, threads, layout, uplo, n, ap, offAp);
  }

  /** As {@code zpotrf}, with the triangle in packed storage. */
  static int zpptrf(int threads, Layout layout, Uplo uplo, int n, double[] ap, int offAp) {
    return pptrf("zpptrf", COMPLEX, threads, layout, uplo, n, ap, offAp);
  }

  private static int pptrf(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] ap,
      int offAp) {
    if (!LapackChecks.packed(routine, layout, uplo, n)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n / 3)) {
      return packed(context, routine, complex, layout, uplo, n, ap, offAp).factor(context);
    }
  }

  /** As {@code dpotrs}, with the triangle in packed storage. */
  static int dpptrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] ap, int offAp, double[] b,
      int offB, int ldb) {
    return pptrs("dpptrs", REAL, threads, layout, uplo, n, nrhs, ap, offAp, b, offB, ldb);
  }

  /** As {@code zpotrs}, with the triangle in packed storage. */
  static int zpptrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] ap, int offAp, double[] b,
      int offB, int ldb) {
    return pptrs("zpptrs", COMPLEX, threads, layout, uplo, n, nrhs, ap, offAp, b, offB, ldb);
  }

  private static int pptrs(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int nrhs,
      double[] ap, int offAp, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * nrhs)) {
      DoublePackedCholesky factor = packed(context, routine, complex, layout, uplo, n, ap, offAp);
      factor.solve(context, matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb));
      return 0;
    }
  }

  /** As {@code dpotri}, with the triangle in packed storage. */
  static int dpptri(int threads, Layout layout, Uplo uplo, int n, double[] ap, int offAp) {
    return pptri("dpptri", REAL, threads, layout, uplo, n, ap, offAp);
  }

  /** As {@code zpotri}, with the triangle in packed storage. */
  static int zpptri(int threads, Layout layout, Uplo uplo, int n, double[] ap, int offAp) {
    return pptri("zpptri", COMPLEX, threads, layout, uplo, n, ap, offAp);
  }

  private static int pptri(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] ap,
      int offAp) {
    if (!LapackChecks.packed(routine, layout, uplo, n)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n)) {
      return packed(context, routine, complex, layout, uplo, n, ap, offAp).invert(context);
    }
  }

  private static DoublePackedCholesky packed(Context context, String routine, boolean complex, Layout layout, Uplo uplo,
      int n, double[] ap, int offAp) {
    checkSpan(routine, "ap", complex, ap, offAp, n * (n + 1L) / 2);
    return DoublePackedCholesky.of(context, complex, layout, uplo, n, ap, offAp);
  }
}
