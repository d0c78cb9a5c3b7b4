package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.band.DoubleBandCholesky;
import dev.lanewise.lapack.internal.band.DoubleBandLu;
import dev.lanewise.lapack.internal.band.DoubleBandMatrix;

/** The routines of {@link Lapack} on band matrices. */
final class DoubleBandSolverRoutines {
  private DoubleBandSolverRoutines() {}

  /**
   * Solves A X = B, where A is an n × n band matrix and B is n × nrhs. ab and ipiv are as in {@code dgbtrf}, and B gets
   * X.
   *
   * @return 0, or the number of the first pivot that is exactly 0; B is then unchanged
   */
  static int dgbsv(int threads, Layout layout, int n, int kl, int ku, int nrhs, double[] ab, int offAb, int ldab,
      int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gbsv("dgbsv", REAL, threads, layout, n, kl, ku, nrhs, ab, offAb, ldab, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dgbsv}, for a complex system. */
  static int zgbsv(int threads, Layout layout, int n, int kl, int ku, int nrhs, double[] ab, int offAb, int ldab,
      int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gbsv("zgbsv", COMPLEX, threads, layout, n, kl, ku, nrhs, ab, offAb, ldab, ipiv, offIpiv, b, offB, ldb);
  }

  private static int gbsv(String routine, boolean complex, int threads, Layout layout, int n, int kl, int ku, int nrhs,
      double[] ab, int offAb, int ldab, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    checkGeneralSystem(routine, layout, n, kl, ku, nrhs, ldab, ldb);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kl + ku, kl + nrhs))) {
      DoubleBandMatrix lu =
          DoubleArguments.band(context, routine, complex, layout, n, n, kl, (long) kl + ku, ab, offAb, ldab);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, n);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = DoubleBandLu.factor(context, lu, ipiv, offIpiv);
      if (info == 0) {
        DoubleBandLu.solve(NO_TRANS, lu, ipiv, offIpiv, x);
      }
      return info;
    }
  }

  /**
   * Factors the m × n band matrix A = P L U with partial pivoting. A has kl diagonals below the main one and ku above.
   *
   * <p>ab has 2 kl + ku + 1 rows and n columns. Counting from 0, A(i, j) is in row kl + ku + i − j and column j. The
   * first kl rows need not be set: they get the diagonals that pivoting adds to U. ipiv gets min(m, n) pivots.
   *
   * @return 0, or the number of the first pivot that is exactly 0; the factors are then complete, but U is singular
   */
  static int dgbtrf(int threads, Layout layout, int m, int n, int kl, int ku, double[] ab, int offAb, int ldab,
      int[] ipiv, int offIpiv) {
    return gbtrf("dgbtrf", REAL, threads, layout, m, n, kl, ku, ab, offAb, ldab, ipiv, offIpiv);
  }

  /** As {@code dgbtrf}, for a complex matrix. */
  static int zgbtrf(int threads, Layout layout, int m, int n, int kl, int ku, double[] ab, int offAb, int ldab,
      int[] ipiv, int offIpiv) {
    return gbtrf("zgbtrf", COMPLEX, threads, layout, m, n, kl, ku, ab, offAb, ldab, ipiv, offIpiv);
  }

  private static int gbtrf(String routine, boolean complex, int threads, Layout layout, int m, int n, int kl, int ku,
      double[] ab, int offAb, int ldab, int[] ipiv, int offIpiv) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    checkWidths(routine, n, kl, ku);
    leadingDimension(routine, "ldab", ldab, layout, 2L * kl + ku + 1, n);
    if (m == 0 || n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kl + ku, kl))) {
      DoubleBandMatrix lu =
          DoubleArguments.band(context, routine, complex, layout, m, n, kl, (long) kl + ku, ab, offAb, ldab);
      LapackChecks.roomForPivots(routine, ipiv, offIpiv, Math.min(m, n));
      return DoubleBandLu.factor(context, lu, ipiv, offIpiv);
    }
  }

  /**
   * Solves op(A) X = B with the factors from {@code dgbtrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dgbtrs(int threads, Layout layout, Transpose trans, int n, int kl, int ku, int nrhs, double[] ab,
      int offAb, int ldab, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gbtrs("dgbtrs", REAL, threads, layout, trans, n, kl, ku, nrhs, ab, offAb, ldab, ipiv, offIpiv, b, offB, ldb);
  }

  /** As {@code dgbtrs}, for a complex system. */
  static int zgbtrs(int threads, Layout layout, Transpose trans, int n, int kl, int ku, int nrhs, double[] ab,
      int offAb, int ldab, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    return gbtrs("zgbtrs", COMPLEX, threads, layout, trans, n, kl, ku, nrhs, ab, offAb, ldab, ipiv, offIpiv, b, offB,
        ldb);
  }

  private static int gbtrs(String routine, boolean complex, int threads, Layout layout, Transpose trans, int n, int kl,
      int ku, int nrhs, double[] ab, int offAb, int ldab, int[] ipiv, int offIpiv, double[] b, int offB, int ldb) {
    notNull(routine, "trans", trans);
    checkGeneralSystem(routine, layout, n, kl, ku, nrhs, ldab, ldb);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kl + ku, nrhs))) {
      DoubleBandMatrix lu =
          DoubleArguments.band(context, routine, complex, layout, n, n, kl, (long) kl + ku, ab, offAb, ldab);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      if (kl > 0) {
        LapackChecks.pivots(routine, ipiv, offIpiv, n);
      }
      DoubleBandLu.solve(trans, lu, ipiv, offIpiv, x);
      return 0;
    }
  }

  /**
   * Solves A X = B, where A is an n × n symmetric positive definite band matrix and B is n × nrhs. ab is as in
   * {@code dpbtrf}, and B gets X.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; B is then unchanged
   */
  static int dpbsv(int threads, Layout layout, Uplo uplo, int n, int kd, int nrhs, double[] ab, int offAb, int ldab,
      double[] b, int offB, int ldb) {
    return pbsv("dpbsv", REAL, threads, layout, uplo, n, kd, nrhs, ab, offAb, ldab, b, offB, ldb);
  }

  /** As {@code dpbsv}, for a Hermitian matrix. The imaginary parts of its diagonal count as 0. */
  static int zpbsv(int threads, Layout layout, Uplo uplo, int n, int kd, int nrhs, double[] ab, int offAb, int ldab,
      double[] b, int offB, int ldb) {
    return pbsv("zpbsv", COMPLEX, threads, layout, uplo, n, kd, nrhs, ab, offAb, ldab, b, offB, ldb);
  }

  private static int pbsv(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int kd,
      int nrhs, double[] ab, int offAb, int ldab, double[] b, int offB, int ldb) {
    checkDefinite(routine, layout, uplo, n, kd, nrhs, ldab);
    leadingDimension(routine, "ldb", ldb, layout, n, nrhs);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kd, kd + nrhs))) {
      DoubleBandMatrix factor = triangle(context, routine, complex, layout, uplo, n, kd, ab, offAb, ldab);
      DoubleView x = matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb);
      int info = DoubleBandCholesky.factor(context, uplo, factor);
      if (info == 0) {
        DoubleBandCholesky.solve(uplo, factor, x);
      }
      return info;
    }
  }

  /**
   * Factors the symmetric positive definite band matrix A = L Lᵀ or Uᵀ U, which has kd diagonals on each side of the
   * main one.
   *
   * <p>ab has kd + 1 rows and n columns, holds the triangle {@code uplo}, and gets the factor. Counting from 0, A(i, j)
   * is in column j, and in row kd + i − j for an upper triangle or i − j for a lower one.
   *
   * @return 0, or the order of the first leading minor that is not positive, or is NaN; the factor is then incomplete
   */
  static int dpbtrf(int threads, Layout layout, Uplo uplo, int n, int kd, double[] ab, int offAb, int ldab) {
    return pbtrf("dpbtrf", REAL, threads, layout, uplo, n, kd, ab, offAb, ldab);
  }

  /** As {@code dpbtrf}, for a Hermitian matrix. The imaginary parts of its diagonal count as 0. */
  static int zpbtrf(int threads, Layout layout, Uplo uplo, int n, int kd, double[] ab, int offAb, int ldab) {
    return pbtrf("zpbtrf", COMPLEX, threads, layout, uplo, n, kd, ab, offAb, ldab);
  }

  private static int pbtrf(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int kd,
      double[] ab, int offAb, int ldab) {
    checkDefinite(routine, layout, uplo, n, kd, 0, ldab);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kd, kd))) {
      DoubleBandMatrix factor = triangle(context, routine, complex, layout, uplo, n, kd, ab, offAb, ldab);
      return DoubleBandCholesky.factor(context, uplo, factor);
    }
  }

  /**
   * Solves A X = B with the factor from {@code dpbtrf}, and overwrites the n × nrhs matrix B with X.
   *
   * @return 0
   */
  static int dpbtrs(int threads, Layout layout, Uplo uplo, int n, int kd, int nrhs, double[] ab, int offAb, int ldab,
      double[] b, int offB, int ldb) {
    return pbtrs("dpbtrs", REAL, threads, layout, uplo, n, kd, nrhs, ab, offAb, ldab, b, offB, ldb);
  }

  /** As {@code dpbtrs}, with the factor from {@code zpbtrf}. */
  static int zpbtrs(int threads, Layout layout, Uplo uplo, int n, int kd, int nrhs, double[] ab, int offAb, int ldab,
      double[] b, int offB, int ldb) {
    return pbtrs("zpbtrs", COMPLEX, threads, layout, uplo, n, kd, nrhs, ab, offAb, ldab, b, offB, ldb);
  }

  private static int pbtrs(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int kd,
      int nrhs, double[] ab, int offAb, int ldab, double[] b, int offB, int ldb) {
    checkDefinite(routine, layout, uplo, n, kd, nrhs, ldab);
    leadingDimension(routine, "ldb", ldb, layout, n, nrhs);
    if (n == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n, kd, nrhs))) {
      DoubleBandMatrix factor = triangle(context, routine, complex, layout, uplo, n, kd, ab, offAb, ldab);
      DoubleBandCholesky.solve(uplo, factor, matrix(context, routine, "b", complex, layout, n, nrhs, b, offB, ldb));
      return 0;
    }
  }

  private static void checkWidths(String routine, int n, int kl, int ku) {
    atLeast(routine, "n", n, 0);
    atLeast(routine, "kl", kl, 0);
    atLeast(routine, "ku", ku, 0);
  }

  private static void checkGeneralSystem(String routine, Layout layout, int n, int kl, int ku, int nrhs, int ldab,
      int ldb) {
    notNull(routine, "layout", layout);
    checkWidths(routine, n, kl, ku);
    atLeast(routine, "nrhs", nrhs, 0);
    leadingDimension(routine, "ldab", ldab, layout, 2L * kl + ku + 1, n);
    leadingDimension(routine, "ldb", ldb, layout, n, nrhs);
  }

  private static void checkDefinite(String routine, Layout layout, Uplo uplo, int n, int kd, int nrhs, int ldab) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "kd", kd, 0);
    atLeast(routine, "nrhs", nrhs, 0);
    leadingDimension(routine, "ldab", ldab, layout, kd + 1L, n);
  }

  private static DoubleBandMatrix triangle(Context context, String routine, boolean complex, Layout layout, Uplo uplo,
      int n, int kd, double[] ab, int offAb, int ldab) {
    return DoubleArguments.band(context, routine, complex, layout, n, n, uplo == LOWER ? kd : 0, uplo == UPPER ? kd : 0,
        ab, offAb, ldab);
  }

  /** Returns roughly the operations of n steps that each update a block of this size. */
  private static long work(int n, int rows, int columns) {
    return 2 * (rows + 1L) * (columns + 1L) * n;
  }
}
