package dev.lanewise.lapack;

import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.DoubleArguments.vector;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.between;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.symmetric.DoubleDefinitePencil;
import dev.lanewise.lapack.internal.symmetric.DoubleHermitianEigenproblem;

/** The drivers of {@link Lapack} for the eigenvalues of symmetric and Hermitian matrices. They share one method. */
final class DoubleSymmetricEigenRoutines {
  private DoubleSymmetricEigenRoutines() {}

  /**
   * Finds the eigenvalues of a symmetric matrix, of which A holds one triangle. w gets them in ascending order.
   *
   * <p>With {@link Vectors#VECTORS}, all of A gets the orthonormal eigenvectors as its columns. Otherwise the triangle is
   * destroyed. NaN or infinity in the triangle is an illegal argument.
   *
   * @return 0, or a positive number if the iteration did not converge
   */
  static int dsyev(int threads, Layout layout, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] w, int offW) {
    return syev("dsyev", REAL, threads, layout, jobz, uplo, n, a, offA, lda, w, offW);
  }

  /** As {@code dsyev}, for a Hermitian matrix. w is real, and the imaginary parts of the diagonal are not read. */
  static int zheev(int threads, Layout layout, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] w, int offW) {
    return syev("zheev", COMPLEX, threads, layout, jobz, uplo, n, a, offA, lda, w, offW);
  }

  /** The same as {@code dsyev}: both use divide and conquer. */
  static int dsyevd(int threads, Layout layout, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] w, int offW) {
    return syev("dsyevd", REAL, threads, layout, jobz, uplo, n, a, offA, lda, w, offW);
  }

  /** The same as {@code zheev}: both use divide and conquer. */
  static int zheevd(int threads, Layout layout, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] w, int offW) {
    return syev("zheevd", COMPLEX, threads, layout, jobz, uplo, n, a, offA, lda, w, offW);
  }

  private static int syev(String routine, boolean complex, int threads, Layout layout, Vectors jobz, Uplo uplo, int n,
      double[] a, int offA, int lda, double[] w, int offW) {
    notNull(routine, "layout", layout);
    boolean withVectors = notNull(routine, "jobz", jobz) == Vectors.VECTORS;
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 4L * n * n * n)) {
      DoubleView matrix = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      checkSpan(routine, "w", REAL, w, offW, n);
      double largest = DoubleFiniteInput.hermitian(routine, "a", uplo, matrix);
      DoubleHermitianEigenproblem problem =
          DoubleHermitianEigenproblem.prepare(context, uplo, matrix, withVectors ? n : 0);
      int info = problem.findValues(context, largest);
      if (info == 0) {
        problem.storeValues(0, n, w, offW);
        if (withVectors) {
          problem.storeVectors(context, 0, matrix);
        }
      }
      return info;
    }
  }

  /**
   * Finds some or all of the eigenvalues of a symmetric matrix, of which A holds one triangle. That is destroyed, and
   * NaN or infinity in it is an illegal argument.
   *
   * <p>{@link Range#VALUES} takes the eigenvalues with vl &lt; λ ≤ vu, and {@link Range#INDICES} those from number il to
   * number iu, counted from 1. {@code m[0]} gets their count, and w gets them in ascending order. They always have full
   * accuracy, so abstol is not read.
   *
   * <p>With {@link Vectors#VECTORS}, the first columns of Z get their orthonormal vectors, and isuppz gets the first and
   * the last row in which each is not 0, counted from 1. w, Z and isuppz need room for iu − il + 1 eigenvalues with
   * {@link Range#INDICES}, and otherwise for n.
   *
   * @return 0, or a positive number if the iteration did not converge
   */
  static int dsyevr(int threads, Layout layout, Vectors jobz, Range range, Uplo uplo, int n, double[] a, int offA,
      int lda, double vl, double vu, int il, int iu, double abstol, int[] m, int offM, double[] w, int offW, double[] z,
      int offZ, int ldz, int[] isuppz, int offIsuppz) {
    return syevr("dsyevr", REAL, threads, layout, jobz, range, uplo, n, a, offA, lda, vl, vu, il, iu, m, offM, w, offW,
        z, offZ, ldz, isuppz, offIsuppz);
  }

  /** As {@code dsyevr}, for a Hermitian matrix. w is real, and the imaginary parts of the diagonal are not read. */
  static int zheevr(int threads, Layout layout, Vectors jobz, Range range, Uplo uplo, int n, double[] a, int offA,
      int lda, double vl, double vu, int il, int iu, double abstol, int[] m, int offM, double[] w, int offW, double[] z,
      int offZ, int ldz, int[] isuppz, int offIsuppz) {
    return syevr("zheevr", COMPLEX, threads, layout, jobz, range, uplo, n, a, offA, lda, vl, vu, il, iu, m, offM, w,
        offW, z, offZ, ldz, isuppz, offIsuppz);
  }

  private static int syevr(String routine, boolean complex, int threads, Layout layout, Vectors jobz, Range range,
      Uplo uplo, int n, double[] a, int offA, int lda, double vl, double vu, int il, int iu, int[] m, int offM,
      double[] w, int offW, double[] z, int offZ, int ldz, int[] isuppz, int offIsuppz) {
    notNull(routine, "layout", layout);
    boolean withVectors = notNull(routine, "jobz", jobz) == Vectors.VECTORS;
    notNull(routine, "range", range);
    notNull(routine, "uplo", uplo);
    LapackChecks.square(routine, layout, n, lda);
    int most = mostInRange(routine, range, n, vl, vu, il, iu);
    leadingDimension(routine, "ldz", ldz, layout, withVectors ? n : 0, withVectors ? most : 0);
    Checks.span(routine, "m", Checks.length(m), offM, 1);
    if (n == 0) {
      m[offM] = 0;
      return 0;
    }
    int mostVectors = withVectors ? most : 0;
    try (Context context = Context.borrow(threads, 4L * n * n * n)) {
      DoubleView matrix = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      checkSpan(routine, "w", REAL, w, offW, most);
      DoubleView room = matrix(context, routine, "z", complex, layout, n, mostVectors, z, offZ, ldz);
      Checks.span(routine, "isuppz", Checks.length(isuppz), offIsuppz, 2L * mostVectors);
      double largest = DoubleFiniteInput.hermitian(routine, "a", uplo, matrix);
      DoubleHermitianEigenproblem problem = DoubleHermitianEigenproblem.prepare(context, uplo, matrix, mostVectors);
      int info = problem.findValues(context, largest);
      int first = range == Range.VALUES ? problem.countUpTo(vl) : range == Range.INDICES ? il - 1 : 0;
      int count = info != 0 ? 0 : range == Range.VALUES ? problem.countUpTo(vu) - first : most;
      m[offM] = count;
      problem.storeValues(first, count, w, offW);
      if (withVectors && count > 0) {
        DoubleView vectors = room.block(0, 0, n, count);
        problem.storeVectors(context, first, vectors);
        storeSupports(vectors, isuppz, offIsuppz);
      }
      return info;
    }
  }

  /** Checks the bounds that a range uses. Returns how many eigenvalues it can hold. */
  private static int mostInRange(String routine, Range range, int n, double vl, double vu, int il, int iu) {
    if (range == Range.VALUES && n > 0 && !(vu > vl)) {
      throw Double.isNaN(vl) ? LapackChecks.illegal(routine, "vl", "NaN", "a number")
          : LapackChecks.illegal(routine, "vu", Double.toString(vu), "more than vl = " + vl);
    }
    if (range != Range.INDICES) {
      return n;
    }
    between(routine, "il", il, 1, Math.max(1, n));
    between(routine, "iu", iu, Math.min(n, il), n);
    return iu - il + 1;
  }

  private static void storeSupports(DoubleView z, int[] isuppz, int offIsuppz) {
    for (int j = 0; j < z.columns(); j++) {
      int top = 0;
      int bottom = z.rows() - 1;
      while (top < bottom && DoubleMatrices.magnitude(z, top, j) == 0) {
        top++;
      }
      while (top < bottom && DoubleMatrices.magnitude(z, bottom, j) == 0) {
        bottom--;
      }
      isuppz[offIsuppz + 2 * j] = top + 1;
      isuppz[offIsuppz + 2 * j + 1] = bottom + 1;
    }
  }

  /**
   * Solves A x = λ B x if itype is 1, A B x = λ x if it is 2, and B A x = λ x if it is 3. A is symmetric and B is
   * positive definite, and the same triangle of each is read. NaN or infinity there is an illegal argument.
   *
   * <p>w gets the eigenvalues in ascending order, and B its Cholesky factor. With {@link Vectors#VECTORS}, all of A gets
   * the eigenvectors Z, with Zᵀ B Z = I, or Zᵀ B⁻¹ Z = I if itype is 3. Otherwise its triangle is destroyed.
   *
   * @return 0; n + i if the leading minor of order i of B is not positive; or from 1 to n if the problem overflows or
   *         the iteration did not converge
   */
  static int dsygv(int threads, Layout layout, int itype, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] b, int offB, int ldb, double[] w, int offW) {
    return sygv("dsygv", REAL, threads, layout, itype, jobz, uplo, n, a, offA, lda, b, offB, ldb, w, offW);
  }

  /** As {@code dsygv}, for Hermitian matrices. w is real, and the imaginary parts of the diagonals are not read. */
  static int zhegv(int threads, Layout layout, int itype, Vectors jobz, Uplo uplo, int n, double[] a, int offA, int lda,
      double[] b, int offB, int ldb, double[] w, int offW) {
    return sygv("zhegv", COMPLEX, threads, layout, itype, jobz, uplo, n, a, offA, lda, b, offB, ldb, w, offW);
  }

  /** The same as {@code dsygv}: both use divide and conquer. */
  static int dsygvd(int threads, Layout layout, int itype, Vectors jobz, Uplo uplo, int n, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, double[] w, int offW) {
    return sygv("dsygvd", REAL, threads, layout, itype, jobz, uplo, n, a, offA, lda, b, offB, ldb, w, offW);
  }

  /** The same as {@code zhegv}: both use divide and conquer. */
  static int zhegvd(int threads, Layout layout, int itype, Vectors jobz, Uplo uplo, int n, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, double[] w, int offW) {
    return sygv("zhegvd", COMPLEX, threads, layout, itype, jobz, uplo, n, a, offA, lda, b, offB, ldb, w, offW);
  }

  private static int sygv(String routine, boolean complex, int threads, Layout layout, int itype, Vectors jobz,
      Uplo uplo, int n, double[] a, int offA, int lda, double[] b, int offB, int ldb, double[] w, int offW) {
    notNull(routine, "layout", layout);
    between(routine, "itype", itype, 1, 3);
    boolean withVectors = notNull(routine, "jobz", jobz) == Vectors.VECTORS;
    notNull(routine, "uplo", uplo);
    LapackChecks.square(routine, layout, n, lda);
    atLeast(routine, "ldb", ldb, Math.max(1, n));
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 6L * n * n * n)) {
      DoubleView matrix = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView definite = matrix(context, routine, "b", complex, layout, n, n, b, offB, ldb);
      DoubleView values = vector(context, routine, "w", REAL, n, w, offW);
      DoubleFiniteInput.hermitian(routine, "a", uplo, matrix);
      DoubleFiniteInput.hermitian(routine, "b", uplo, definite);
      return DoubleDefinitePencil.solve(context, itype, withVectors, uplo, matrix, definite, values);
    }
  }
}
