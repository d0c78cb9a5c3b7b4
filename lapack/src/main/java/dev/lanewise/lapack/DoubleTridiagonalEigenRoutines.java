package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.DoubleArguments.vector;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.symmetric.DoubleTridiagonalBasis;
import dev.lanewise.lapack.internal.symmetric.DoubleTridiagonalDivision;
import dev.lanewise.lapack.internal.symmetric.DoubleTridiagonalQr;
import dev.lanewise.lapack.internal.symmetric.DoubleTridiagonalization;

/** The routines of {@link Lapack} that reduce a symmetric matrix to tridiagonal form, and find its eigenvalues there. */
final class DoubleTridiagonalEigenRoutines {
  // The values of the argument "divides".
  private static final boolean ITERATES = false;
  private static final boolean DIVIDES = true;

  private DoubleTridiagonalEigenRoutines() {}

  /**
   * Reduces a symmetric matrix, of which A holds one triangle, to A = Q T Qᵀ. d gets the diagonal of the tridiagonal T,
   * and e the n − 1 elements beside it.
   *
   * <p>The triangle gets T, and beyond it the Householder vectors of Q, whose n − 1 scalars go to tau. {@code dorgtr}
   * forms Q, and {@code dormtr} multiplies by it.
   *
   * @return 0
   */
  static int dsytrd(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double[] d, int offD,
      double[] e, int offE, double[] tau, int offTau) {
    return sytrd("dsytrd", REAL, threads, layout, uplo, n, a, offA, lda, d, offD, e, offE, tau, offTau);
  }

  /** As {@code dsytrd}, for a Hermitian matrix A = Q T Qᴴ. d and e are real. */
  static int zhetrd(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double[] d, int offD,
      double[] e, int offE, double[] tau, int offTau) {
    return sytrd("zhetrd", COMPLEX, threads, layout, uplo, n, a, offA, lda, d, offD, e, offE, tau, offTau);
  }

  private static int sytrd(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] a,
      int offA, int lda, double[] d, int offD, double[] e, int offE, double[] tau, int offTau) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 2L * n * n * n)) {
      DoubleView matrix = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView diagonal = vector(context, routine, "d", REAL, n, d, offD);
      DoubleView beside = vector(context, routine, "e", REAL, n - 1, e, offE);
      DoubleView scalars = vector(context, routine, "tau", complex, n - 1, tau, offTau);
      DoubleTridiagonalization.reduce(context, uplo, matrix, diagonal, beside, scalars);
      return 0;
    }
  }

  /**
   * Overwrites all of A with Q, from the reflectors that {@code dsytrd} left in the same triangle.
   *
   * @return 0
   */
  static int dorgtr(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return orgtr("dorgtr", REAL, threads, layout, uplo, n, a, offA, lda, tau, offTau);
  }

  /** As {@code dorgtr}, with the reflectors from {@code zhetrd}. */
  static int zungtr(int threads, Layout layout, Uplo uplo, int n, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return orgtr("zungtr", COMPLEX, threads, layout, uplo, n, a, offA, lda, tau, offTau);
  }

  private static int orgtr(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, double[] a,
      int offA, int lda, double[] tau, int offTau) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 2L * n * n * n)) {
      DoubleView q = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleTridiagonalBasis.form(context, uplo, q, vector(context, routine, "tau", complex, n - 1, tau, offTau));
      return 0;
    }
  }

  /**
   * C ← op(Q) C on the left side, or C op(Q) on the right, where C is m × n. Q is what {@code dsytrd} left in a triangle
   * of A, which has order m on the left side and n on the right. A is only read.
   *
   * @return 0
   */
  static int dormtr(int threads, Layout layout, Side side, Uplo uplo, Transpose trans, int m, int n, double[] a,
      int offA, int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return ormtr("dormtr", REAL, threads, layout, side, uplo, trans, m, n, a, offA, lda, tau, offTau, c, offC, ldc);
  }

  /** As {@code dormtr}, with the reflectors from {@code zhetrd}. trans must not be {@link Transpose#TRANS}. */
  static int zunmtr(int threads, Layout layout, Side side, Uplo uplo, Transpose trans, int m, int n, double[] a,
      int offA, int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return ormtr("zunmtr", COMPLEX, threads, layout, side, uplo, trans, m, n, a, offA, lda, tau, offTau, c, offC, ldc);
  }

  private static int ormtr(String routine, boolean complex, int threads, Layout layout, Side side, Uplo uplo,
      Transpose trans, int m, int n, double[] a, int offA, int lda, double[] tau, int offTau, double[] c, int offC,
      int ldc) {
    notNull(routine, "layout", layout);
    int order = notNull(routine, "side", side) == LEFT ? m : n;
    notNull(routine, "uplo", uplo);
    boolean adjoint = LapackChecks.isAdjoint(routine, complex, trans);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, order, order);
    leadingDimension(routine, "ldc", ldc, layout, m, n);
    if (m == 0 || n == 0 || order == 1) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 2L * m * n * order)) {
      DoubleView reflectors = matrix(context, routine, "a", complex, layout, order, order, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, order - 1, tau, offTau);
      DoubleView product = matrix(context, routine, "c", complex, layout, m, n, c, offC, ldc);
      DoubleTridiagonalBasis.multiply(context, side, uplo, adjoint, reflectors, scalars, product);
      return 0;
    }
  }

  /**
   * Overwrites d with the eigenvalues, in ascending order, of the symmetric tridiagonal matrix that has d on its diagonal
   * and the n − 1 elements of e beside it. e is destroyed.
   *
   * @return 0, or how many elements of e the iteration could not take to 0
   */
  static int dsterf(int n, double[] d, int offD, double[] e, int offE) {
    return tridiagonal("dsterf", REAL, ITERATES, 1, COL_MAJOR, Basis.NONE, n, d, offD, e, offE, null, 0, 1);
  }

  /**
   * As {@code dsterf}, with the eigenvectors by the QR iteration. They go to the columns of Z, which is n × n.
   *
   * <p>With {@link Basis#VECTORS}, Z holds the Q of {@code dorgtr}, and gets the eigenvectors of the matrix that was
   * reduced. {@code dstedc} is much faster for a large matrix.
   *
   * @return 0, or how many elements of e the iteration could not take to 0
   */
  static int dsteqr(int threads, Layout layout, Basis compz, int n, double[] d, int offD, double[] e, int offE,
      double[] z, int offZ, int ldz) {
    return tridiagonal("dsteqr", REAL, ITERATES, threads, layout, compz, n, d, offD, e, offE, z, offZ, ldz);
  }

  /** As {@code dsteqr}, with a complex Z. d and e are real. */
  static int zsteqr(int threads, Layout layout, Basis compz, int n, double[] d, int offD, double[] e, int offE,
      double[] z, int offZ, int ldz) {
    return tridiagonal("zsteqr", COMPLEX, ITERATES, threads, layout, compz, n, d, offD, e, offE, z, offZ, ldz);
  }

  /**
   * As {@code dsteqr}, by divide and conquer.
   *
   * @return 0, or a positive number if the iteration did not converge
   */
  static int dstedc(int threads, Layout layout, Basis compz, int n, double[] d, int offD, double[] e, int offE,
      double[] z, int offZ, int ldz) {
    return tridiagonal("dstedc", REAL, DIVIDES, threads, layout, compz, n, d, offD, e, offE, z, offZ, ldz);
  }

  /** As {@code dstedc}, with a complex Z. d and e are real. */
  static int zstedc(int threads, Layout layout, Basis compz, int n, double[] d, int offD, double[] e, int offE,
      double[] z, int offZ, int ldz) {
    return tridiagonal("zstedc", COMPLEX, DIVIDES, threads, layout, compz, n, d, offD, e, offE, z, offZ, ldz);
  }

  private static int tridiagonal(String routine, boolean complex, boolean divides, int threads, Layout layout,
      Basis compz, int n, double[] d, int offD, double[] e, int offE, double[] z, int offZ, int ldz) {
    notNull(routine, "layout", layout);
    boolean withVectors = notNull(routine, "compz", compz) != Basis.NONE;
    atLeast(routine, "n", n, 0);
    atLeast(routine, "ldz", ldz, withVectors ? Math.max(1, n) : 1);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (withVectors ? 4L * n : 16L) * n * n)) {
      DoubleView diagonal = vector(context, routine, "d", REAL, n, d, offD);
      DoubleView beside = vector(context, routine, "e", REAL, n - 1, e, offE);
      DoubleView vectors = withVectors ? matrix(context, routine, "z", complex, layout, n, n, z, offZ, ldz) : null;
      return divides && withVectors
          ? DoubleTridiagonalDivision.solve(context, diagonal, beside, vectors, compz == Basis.IDENTITY)
          : DoubleTridiagonalQr.solve(context, diagonal, beside, vectors, compz == Basis.IDENTITY);
    }
  }
}
