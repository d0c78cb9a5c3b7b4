package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.HERMITIAN;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.SYMMETRIC;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.dense.DoubleInterchanges;

/** The routines of {@link Lapack} for norms, copies and interchanges. They run on the calling thread. */
final class DoubleAuxiliaryRoutines {
  private DoubleAuxiliaryRoutines() {}

  /** Returns a norm of the m × n matrix A. It is 0 if A is empty, and NaN if A holds NaN. */
  static double dlange(Layout layout, Norm norm, int m, int n, double[] a, int offA, int lda) {
    return lange("dlange", REAL, layout, norm, m, n, a, offA, lda);
  }

  /** As {@code dlange}, for a complex matrix. */
  static double zlange(Layout layout, Norm norm, int m, int n, double[] a, int offA, int lda) {
    return lange("zlange", COMPLEX, layout, norm, m, n, a, offA, lda);
  }

  private static double lange(String routine, boolean complex, Layout layout, Norm norm, int m, int n, double[] a,
      int offA, int lda) {
    notNull(routine, "norm", norm);
    if (!LapackChecks.rectangle(routine, layout, m, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(1, (long) m * n)) {
      return DoubleNorms.general(context, norm, matrix(context, routine, "a", complex, layout, m, n, a, offA, lda));
    }
  }

  /** Returns a norm of the symmetric n × n matrix A, of which only the triangle {@code uplo} is read. */
  static double dlansy(Layout layout, Norm norm, Uplo uplo, int n, double[] a, int offA, int lda) {
    return lansy("dlansy", REAL, SYMMETRIC, layout, norm, uplo, n, a, offA, lda);
  }

  /** As {@code dlansy}, for a complex matrix with A = Aᵀ. */
  static double zlansy(Layout layout, Norm norm, Uplo uplo, int n, double[] a, int offA, int lda) {
    return lansy("zlansy", COMPLEX, SYMMETRIC, layout, norm, uplo, n, a, offA, lda);
  }

  /** As {@code dlansy}, for a Hermitian matrix. The imaginary parts of its diagonal count as 0. */
  static double zlanhe(Layout layout, Norm norm, Uplo uplo, int n, double[] a, int offA, int lda) {
    return lansy("zlanhe", COMPLEX, HERMITIAN, layout, norm, uplo, n, a, offA, lda);
  }

  private static double lansy(String routine, boolean complex, boolean hermitian, Layout layout, Norm norm, Uplo uplo,
      int n, double[] a, int offA, int lda) {
    notNull(routine, "norm", norm);
    notNull(routine, "uplo", uplo);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(1, (long) n * n)) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      return DoubleNorms.symmetric(context, norm, uplo, hermitian, stored);
    }
  }

  /**
   * Copies the triangle {@code uplo} of the m × n matrix A to B, or all of A if {@code uplo} is null.
   *
   * @return 0
   */
  static int dlacpy(Layout layout, Uplo uplo, int m, int n, double[] a, int offA, int lda, double[] b, int offB,
      int ldb) {
    return lacpy("dlacpy", REAL, layout, uplo, m, n, a, offA, lda, b, offB, ldb);
  }

  /** As {@code dlacpy}, for a complex matrix. */
  static int zlacpy(Layout layout, Uplo uplo, int m, int n, double[] a, int offA, int lda, double[] b, int offB,
      int ldb) {
    return lacpy("zlacpy", COMPLEX, layout, uplo, m, n, a, offA, lda, b, offB, ldb);
  }

  private static int lacpy(String routine, boolean complex, Layout layout, Uplo uplo, int m, int n, double[] a,
      int offA, int lda, double[] b, int offB, int ldb) {
    boolean any = LapackChecks.rectangle(routine, layout, m, n, lda);
    leadingDimension(routine, "ldb", ldb, layout, m, n);
    if (!any) {
      return 0;
    }
    // A trapezoid ends with the row or column of the last diagonal element.
    int rows = uplo == UPPER ? Math.min(m, n) : m;
    int columns = uplo == LOWER ? Math.min(m, n) : n;
    try (Context context = Context.borrow(1, (long) m * n)) {
      DoubleView from = matrix(context, routine, "a", complex, layout, rows, columns, a, offA, lda);
      DoubleView to = matrix(context, routine, "b", complex, layout, rows, columns, b, offB, ldb);
      DoubleMatrices.copy(uplo == null ? Region.ALL : Region.of(uplo), from, to);
      return 0;
    }
  }

  /**
   * Exchanges each row i of A, from k1 to k2, with row {@code ipiv[k1 - 1 + (i - k1) * |incX|]}. Rows count from 1, and
   * have n elements. A negative incX goes from k2 to k1, which undoes the interchanges, and 0 does nothing.
   *
   * @return 0
   */
  static int dlaswp(Layout layout, int n, double[] a, int offA, int lda, int k1, int k2, int[] ipiv, int offIpiv,
      int incX) {
    return laswp("dlaswp", REAL, layout, n, a, offA, lda, k1, k2, ipiv, offIpiv, incX);
  }

  /** As {@code dlaswp}, for a complex matrix. */
  static int zlaswp(Layout layout, int n, double[] a, int offA, int lda, int k1, int k2, int[] ipiv, int offIpiv,
      int incX) {
    return laswp("zlaswp", COMPLEX, layout, n, a, offA, lda, k1, k2, ipiv, offIpiv, incX);
  }

  private static int laswp(String routine, boolean complex, Layout layout, int n, double[] a, int offA, int lda, int k1,
      int k2, int[] ipiv, int offIpiv, int incX) {
    notNull(routine, "layout", layout);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, k2, n);
    atLeast(routine, "k1", k1, 1);
    if (n == 0 || k2 < k1 || incX == 0) {
      return 0;
    }
    int count = k2 - k1 + 1;
    LapackChecks.roomForPivots(routine, ipiv, offIpiv, k1 + (count - 1L) * Math.abs((long) incX));
    int first = offIpiv + k1 - 1;
    int rows = k2;
    for (int i = 0; i < count; i++) {
      int index = first + i * Math.abs(incX);
      LapackChecks.pivot(routine, ipiv, index, 1, layout == COL_MAJOR ? lda : Integer.MAX_VALUE);
      rows = Math.max(rows, ipiv[index]);
    }
    try (Context context = Context.borrow(1, (long) count * n)) {
      DoubleView permuted = matrix(context, routine, "a", complex, layout, rows, n, a, offA, lda);
      if (incX > 0) {
        DoubleInterchanges.apply(permuted, k1 - 1, count, 1, ipiv, first, incX);
      } else {
        DoubleInterchanges.apply(permuted, k2 - 1, count, -1, ipiv, first - (count - 1) * incX, incX);
      }
      return 0;
    }
  }
}
