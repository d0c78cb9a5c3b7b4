package dev.lanewise.lapack;

import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.HERMITIAN;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.SYMMETRIC;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.dense.DoubleBunchKaufman;
import dev.lanewise.lapack.internal.dense.DoubleIndefinite;
import dev.lanewise.lapack.internal.dense.DoubleIndefiniteSolver;

/** The routines of {@link Lapack} on symmetric and Hermitian matrices that need not be definite. */
final class DoubleIndefiniteRoutines {
  private DoubleIndefiniteRoutines() {}

  /**
   * Solves A X = B, where A is n × n and symmetric, and B is n × nrhs. The triangle {@code uplo} of A and ipiv get what
   * {@code dsytrf} gives, and B gets X.
   *
   * @return 0, or the number of a pivot that is exactly 0 or NaN; B is then unchanged
   */
  static int dsysv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sysv("dsysv", REAL, SYMMETRIC, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dsysv}, for a complex matrix with A = Aᵀ. */
  static int zsysv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sysv("zsysv", COMPLEX, SYMMETRIC, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dsysv}, for a Hermitian matrix A = L D Lᴴ or U D Uᴴ. The imaginary parts of its diagonal count as 0. */
  static int zhesv(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sysv("zhesv", COMPLEX, HERMITIAN, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  private static int sysv(String routine, boolean complex, boolean hermitian, int threads, Layout layout, Uplo uplo,
      int n, int nrhs, double[] a, int offA, int lda, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * ((long) n + nrhs))) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, n);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      DoubleIndefinite factors = DoubleIndefinite.of(context, hermitian, uplo, stored, ipiv, offIpiv);
      DoubleIndefiniteSolver solver = DoubleIndefiniteSolver.prepare(context, factors, x);
      int info = DoubleBunchKaufman.factor(context, factors);
      if (info == 0 && nrhs > 0) {
        solver.solve(context);
      }
      return info;
    }
  }

  /**
   * Factors the symmetric matrix A = L D Lᵀ or U D Uᵀ with Bunch and Kaufman's pivoting, where D has blocks of order 1
   * and 2. Only the triangle {@code uplo} is read, and it gets D and the multipliers.
   *
   * <p>ipiv gets n pivots. A positive one marks a block of order 1, and names the row and column that were exchanged
   * with its own. Two equal negative ones mark a block of order 2, and name what was exchanged with its second row in
   * L, or its first in U.
   *
   * @return 0, or the number of a pivot that is exactly 0 or NaN: the first in L, and the last in U. The factors are
   *         then complete, but D is singular
   */
  static int dsytrf(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv) {
    return sytrf("dsytrf", REAL, SYMMETRIC, threads, layout, uplo, n, a, offA, lda, ipiv, offIpiv);
  }

  /** As {@code dsytrf}, for a complex matrix with A = Aᵀ. */
  static int zsytrf(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv) {
    return sytrf("zsytrf", COMPLEX, SYMMETRIC, threads, layout, uplo, n, a, offA, lda, ipiv, offIpiv);
  }

  /** As {@code dsytrf}, for a Hermitian matrix A = L D Lᴴ or U D Uᴴ. The imaginary parts of its diagonal count as 0. */
  static int zhetrf(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv) {
    return sytrf("zhetrf", COMPLEX, HERMITIAN, threads, layout, uplo, n, a, offA, lda, ipiv, offIpiv);
  }

  private static int sytrf(String routine, boolean complex, boolean hermitian, int threads, Layout layout, Uplo uplo,
      int n, double[] a, int offA, int lda, int[] ipiv, int offIpiv) {
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * n / 3)) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, n);
      return DoubleBunchKaufman.factor(context, DoubleIndefinite.of(context, hermitian, uplo, stored, ipiv, offIpiv));
    }
  }

  /**
   * Solves A X = B with the factors from {@code dsytrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dsytrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sytrs("dsytrs", REAL, SYMMETRIC, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dsytrs}, for a complex matrix with A = Aᵀ. */
  static int zsytrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sytrs("zsytrs", COMPLEX, SYMMETRIC, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB,
        ldb);
  }

  /** As {@code dsytrs}, for a Hermitian matrix A = L D Lᴴ or U D Uᴴ. The imaginary parts of its diagonal count as 0. */
  static int zhetrs(int threads, Layout layout, Uplo uplo, int n, int nrhs, double[] a, int offA, int lda, int[] ipiv,
      int offIpiv, double[] b, int offB, int ldb) {
    return sytrs("zhetrs", COMPLEX, HERMITIAN, threads, layout, uplo, n, nrhs, a, offA, lda, ipiv, offIpiv, b, offB,
        ldb);
  }

  private static int sytrs(String routine, boolean complex, boolean hermitian, int threads, Layout layout, Uplo uplo,
      int n, int nrhs, double[] a, int offA, int lda, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    notNull(routine, "uplo", uplo);
    LapackChecks.system(routine, layout, n, nrhs, lda, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * n * nrhs)) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      LapackChecks.blockPivots(routine, uplo, ipiv, offIpiv, n);
      DoubleIndefinite factors = DoubleIndefinite.of(context, hermitian, uplo, stored, ipiv, offIpiv);
      DoubleIndefiniteSolver.prepare(context, factors, x).solve(context);
      return 0;
    }
  }
}
