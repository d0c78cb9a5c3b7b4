package dev.lanewise.lapack;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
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
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.orthogonal.DoubleLeastSquares;
import dev.lanewise.lapack.internal.orthogonal.DoublePivotedQr;
import dev.lanewise.lapack.internal.orthogonal.DoubleQr;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/** The routines of {@link Lapack} on orthogonal factors. LQ is QR of the transpose, with tau conjugated. */
final class DoubleOrthogonalRoutines {
  // The values of the argument "lq".
  private static final boolean QR = false;
  private static final boolean LQ = true;

  private DoubleOrthogonalRoutines() {}

  /**
   * Solves op(A) X = B, where A is m × n and has full rank: by least squares if op(A) has more rows than columns, and
   * with the least norm if it has fewer.
   *
   * <p>B has max(m, n) rows and nrhs columns. Its first rows hold the right-hand sides, and get X. After least squares,
   * the rows below X have the norm of each residual. A gets what {@code dgeqrf} gives if m ≥ n, and else what
   * {@code dgelqf} gives. If A is all zeros, so is X.
   *
   * @return 0, or the number of the first exact 0 on the diagonal of the triangular factor; B is then unchanged
   */
  static int dgels(int threads, Layout layout, Transpose trans, int m, int n, int nrhs, double[] a, int offA, int lda,
      double[] b, int offB, int ldb) {
    return gels("dgels", REAL, threads, layout, trans, m, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  /** As {@code dgels}, for a complex system. trans must not be {@link Transpose#TRANS}. */
  static int zgels(int threads, Layout layout, Transpose trans, int m, int n, int nrhs, double[] a, int offA, int lda,
      double[] b, int offB, int ldb) {
    return gels("zgels", COMPLEX, threads, layout, trans, m, n, nrhs, a, offA, lda, b, offB, ldb);
  }

  private static int gels(String routine, boolean complex, int threads, Layout layout, Transpose trans, int m, int n,
      int nrhs, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    boolean adjoint = LapackChecks.isAdjoint(routine, complex, trans);
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "nrhs", nrhs, 0);
    leadingDimension(routine, "lda", lda, layout, m, n);
    int rows = Math.max(m, n);
    leadingDimension(routine, "ldb", ldb, layout, rows, nrhs);
    if (rows == 0 || nrhs == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 2L * m * n * ((long) Math.min(m, n) + nrhs))) {
      DoubleView factors = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView x = matrix(context, routine, "b", complex, layout, rows, nrhs, b, offB, ldb);
      return DoubleLeastSquares.solve(context, adjoint, factors, x);
    }
  }

  /**
   * Factors the m × n matrix A = Q R. A gets R, and below it the min(m, n) Householder vectors v without their leading
   * 1.
   *
   * <p>Q = H1 H2 …, where H = I − tau v vᵀ, and tau gets one element for each. {@code dorgqr} forms Q, and
   * {@code dormqr} multiplies by it.
   *
   * @return 0
   */
  static int dgeqrf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] tau, int offTau) {
    return factor("dgeqrf", REAL, QR, threads, layout, m, n, a, offA, lda, tau, offTau);
  }

  /** As {@code dgeqrf}, for a complex matrix, with H = I − tau v vᴴ. The diagonal of R is real. */
  static int zgeqrf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] tau, int offTau) {
    return factor("zgeqrf", COMPLEX, QR, threads, layout, m, n, a, offA, lda, tau, offTau);
  }

  /**
   * Factors the m × n matrix A = L Q. A gets L, and in the rows after it the min(m, n) Householder vectors v without
   * their leading 1.
   *
   * <p>Q = … H2 H1, where H = I − tau v vᵀ, and tau gets one element for each. {@code dorglq} forms Q, and
   * {@code dormlq} multiplies by it.
   *
   * @return 0
   */
  static int dgelqf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] tau, int offTau) {
    return factor("dgelqf", REAL, LQ, threads, layout, m, n, a, offA, lda, tau, offTau);
  }

  /** As {@code dgelqf}, for a complex matrix. Q = … H2ᴴ H1ᴴ with H = I − tau v vᴴ, and A gets the conjugates of v. */
  static int zgelqf(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] tau, int offTau) {
    return factor("zgelqf", COMPLEX, LQ, threads, layout, m, n, a, offA, lda, tau, offTau);
  }

  private static int factor(String routine, boolean complex, boolean lq, int threads, Layout layout, int m, int n,
      double[] a, int offA, int lda, double[] tau, int offTau) {
    if (!LapackChecks.rectangle(routine, layout, m, n, lda)) {
      return 0;
    }
    int k = Math.min(m, n);
    try (Context context = Context.borrow(threads, 2L * m * n * k)) {
      DoubleView factors = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, k, tau, offTau);
      DoubleQr.prepare(context, lq ? factors.transpose() : factors, lq ? scalars.conjugate() : scalars).factor(context);
      return 0;
    }
  }

  /**
   * Factors the m × n matrix A P = Q R with column pivoting, so that the magnitudes on the diagonal of R fall and show
   * the rank. A and tau get what {@code dgeqrf} gives.
   *
   * <p>jpvt has n elements, and is read: a column whose element is not 0 is moved to the front and stays there.
   * Afterwards column j of A P is column {@code jpvt[j - 1]} of A.
   *
   * @return 0
   */
  static int dgeqp3(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, int[] jpvt, int offJpvt,
      double[] tau, int offTau) {
    return geqp3("dgeqp3", REAL, threads, layout, m, n, a, offA, lda, jpvt, offJpvt, tau, offTau);
  }

  /** As {@code dgeqp3}, for a complex matrix. */
  static int zgeqp3(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, int[] jpvt, int offJpvt,
      double[] tau, int offTau) {
    return geqp3("zgeqp3", COMPLEX, threads, layout, m, n, a, offA, lda, jpvt, offJpvt, tau, offTau);
  }

  private static int geqp3(String routine, boolean complex, int threads, Layout layout, int m, int n, double[] a,
      int offA, int lda, int[] jpvt, int offJpvt, double[] tau, int offTau) {
    LapackChecks.rectangle(routine, layout, m, n, lda);
    int k = Math.min(m, n);
    try (Context context = Context.borrow(threads, 2L * m * n * k)) {
      DoubleView factors = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      Checks.span(routine, "jpvt", Checks.length(jpvt), offJpvt, n);
      DoublePivotedQr.factor(context, factors, jpvt, offJpvt, vector(context, routine, "tau", complex, k, tau, offTau));
      return 0;
    }
  }

  /**
   * Overwrites the m × n matrix A with the first n columns of Q, from the k reflectors that {@code dgeqrf} or
   * {@code dgeqp3} left in its first columns. It needs m ≥ n ≥ k.
   *
   * @return 0
   */
  static int dorgqr(int threads, Layout layout, int m, int n, int k, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return form("dorgqr", REAL, QR, threads, layout, m, n, k, a, offA, lda, tau, offTau);
  }

  /** As {@code dorgqr}, with the reflectors from {@code zgeqrf} or {@code zgeqp3}. */
  static int zungqr(int threads, Layout layout, int m, int n, int k, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return form("zungqr", COMPLEX, QR, threads, layout, m, n, k, a, offA, lda, tau, offTau);
  }

  /**
   * Overwrites the m × n matrix A with the first m rows of Q, from the k reflectors that {@code dgelqf} left in its
   * first rows. It needs n ≥ m ≥ k.
   *
   * @return 0
   */
  static int dorglq(int threads, Layout layout, int m, int n, int k, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return form("dorglq", REAL, LQ, threads, layout, m, n, k, a, offA, lda, tau, offTau);
  }

  /** As {@code dorglq}, with the reflectors from {@code zgelqf}. */
  static int zunglq(int threads, Layout layout, int m, int n, int k, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return form("zunglq", COMPLEX, LQ, threads, layout, m, n, k, a, offA, lda, tau, offTau);
  }

  private static int form(String routine, boolean complex, boolean lq, int threads, Layout layout, int m, int n, int k,
      double[] a, int offA, int lda, double[] tau, int offTau) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    if (lq) {
      atLeast(routine, "n", n, m);
    } else {
      LapackChecks.between(routine, "n", n, 0, m);
    }
    LapackChecks.between(routine, "k", k, 0, Math.min(m, n));
    leadingDimension(routine, "lda", lda, layout, m, n);
    if (m == 0 || n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 2L * m * n * (k + 1L))) {
      DoubleView q = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, k, tau, offTau);
      DoubleReflectors.form(context, lq ? q.transpose() : q, k, lq ? scalars.conjugate() : scalars);
      return 0;
    }
  }

  /**
   * C ← op(Q) C on the left side, or C op(Q) on the right, where C is m × n. Q is the product of the k reflectors that
   * {@code dgeqrf} or {@code dgeqp3} left in A, which is m × k on the left side and n × k on the right. A is only read.
   *
   * @return 0
   */
  static int dormqr(int threads, Layout layout, Side side, Transpose trans, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return multiply("dormqr", REAL, QR, threads, layout, side, trans, m, n, k, a, offA, lda, tau, offTau, c, offC, ldc);
  }

  /**
   * As {@code dormqr}, with the reflectors from {@code zgeqrf} or {@code zgeqp3}. trans must not be
   * {@link Transpose#TRANS}.
   */
  static int zunmqr(int threads, Layout layout, Side side, Transpose trans, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return multiply("zunmqr", COMPLEX, QR, threads, layout, side, trans, m, n, k, a, offA, lda, tau, offTau, c, offC,
        ldc);
  }

  /**
   * C ← op(Q) C on the left side, or C op(Q) on the right, where C is m × n. Q is the product of the k reflectors that
   * {@code dgelqf} left in A, which is k × m on the left side and k × n on the right. A is only read.
   *
   * @return 0
   */
  static int dormlq(int threads, Layout layout, Side side, Transpose trans, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return multiply("dormlq", REAL, LQ, threads, layout, side, trans, m, n, k, a, offA, lda, tau, offTau, c, offC, ldc);
  }

  /** As {@code dormlq}, with the reflectors from {@code zgelqf}. trans must not be {@link Transpose#TRANS}. */
  static int zunmlq(int threads, Layout layout, Side side, Transpose trans, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau, double[] c, int offC, int ldc) {
    return multiply("zunmlq", COMPLEX, LQ, threads, layout, side, trans, m, n, k, a, offA, lda, tau, offTau, c, offC,
        ldc);
  }

  private static int multiply(String routine, boolean complex, boolean lq, int threads, Layout layout, Side side,
      Transpose trans, int m, int n, int k, double[] a, int offA, int lda, double[] tau, int offTau, double[] c,
      int offC, int ldc) {
    notNull(routine, "layout", layout);
    int order = notNull(routine, "side", side) == LEFT ? m : n;
    boolean adjoint = LapackChecks.isAdjoint(routine, complex, trans);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    LapackChecks.between(routine, "k", k, 0, order);
    leadingDimension(routine, "lda", lda, layout, lq ? k : order, lq ? order : k);
    leadingDimension(routine, "ldc", ldc, layout, m, n);
    if (m == 0 || n == 0 || k == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 4L * m * n * k)) {
      DoubleView v = matrix(context, routine, "a", complex, layout, lq ? k : order, lq ? order : k, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, k, tau, offTau);
      DoubleView product = matrix(context, routine, "c", complex, layout, m, n, c, offC, ldc);
      // The Q of LQ is the transpose of that of QR, and Qᵀ C = (Cᵀ Q)ᵀ.
      DoubleReflectors q = lq
          ? DoubleReflectors.prepare(context, v.transpose(), scalars.conjugate(), side == LEFT ? RIGHT : LEFT,
              product.transpose())
          : DoubleReflectors.prepare(context, v, scalars, side, product);
      q.multiply(context, adjoint);
      return 0;
    }
  }
}
