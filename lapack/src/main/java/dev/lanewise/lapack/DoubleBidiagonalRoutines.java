package dev.lanewise.lapack;

import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.DoubleArguments.vector;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;
import static dev.lanewise.lapack.LapackChecks.leadingDimension;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;
import dev.lanewise.lapack.internal.singular.DoubleBidiagonal;
import dev.lanewise.lapack.internal.singular.DoubleBidiagonalQr;
import dev.lanewise.lapack.internal.singular.DoubleBidiagonalSvd;
import dev.lanewise.lapack.internal.singular.DoubleBidiagonalization;

/** The routines of {@link Lapack} that lead to a bidiagonal matrix, and from there to the singular values. */
final class DoubleBidiagonalRoutines {
  private DoubleBidiagonalRoutines() {}

  /**
   * Reduces the m × n matrix A = Q B Pᵀ, where B is bidiagonal: upper if m ≥ n, and else lower. d gets its min(m, n)
   * diagonal elements, and e those beside them.
   *
   * <p>A gets B, below it the reflectors of Q, and above it those of P, without their leading 1. tauq and taup get
   * min(m, n) scalars each. {@code dorgbr} forms Q and Pᵀ.
   *
   * @return 0
   */
  static int dgebrd(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] d, int offD,
      double[] e, int offE, double[] tauq, int offTauq, double[] taup, int offTaup) {
    return gebrd("dgebrd", REAL, threads, layout, m, n, a, offA, lda, d, offD, e, offE, tauq, offTauq, taup, offTaup);
  }

  /** As {@code dgebrd}, for a complex matrix A = Q B Pᴴ. B is real, and A gets the conjugates of P's reflectors. */
  static int zgebrd(int threads, Layout layout, int m, int n, double[] a, int offA, int lda, double[] d, int offD,
      double[] e, int offE, double[] tauq, int offTauq, double[] taup, int offTaup) {
    return gebrd("zgebrd", COMPLEX, threads, layout, m, n, a, offA, lda, d, offD, e, offE, tauq, offTauq, taup,
        offTaup);
  }

  private static int gebrd(String routine, boolean complex, int threads, Layout layout, int m, int n, double[] a,
      int offA, int lda, double[] d, int offD, double[] e, int offE, double[] tauq, int offTauq, double[] taup,
      int offTaup) {
    if (!LapackChecks.rectangle(routine, layout, m, n, lda)) {
      return 0;
    }
    int k = Math.min(m, n);
    try (Context context = Context.borrow(threads, 4L * m * n * k)) {
      DoubleView factors = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView diagonal = vector(context, routine, "d", REAL, k, d, offD);
      DoubleView beside = vector(context, routine, "e", REAL, k - 1, e, offE);
      DoubleView ofColumns = vector(context, routine, "tauq", complex, k, tauq, offTauq);
      DoubleView ofRows = vector(context, routine, "taup", complex, k, taup, offTaup).conjugate();
      DoubleBidiagonal b = DoubleBidiagonal.take(context, k);
      if (m >= n) {
        DoubleBidiagonalization.factor(context, factors, ofColumns, ofRows, b);
      } else {
        DoubleBidiagonalization.factor(context, factors.transpose(), ofRows, ofColumns, b);
      }
      b.store(diagonal, beside);
      return 0;
    }
  }

  /**
   * Overwrites the m × n matrix A with the first n columns of Q or the first m rows of Pᵀ, from the reflectors that
   * {@code dgebrd} left in it, and its tauq or taup.
   *
   * <p>For Q, the reduced matrix was m × k, and m ≥ n ≥ min(m, k). For Pᵀ it was k × n, and n ≥ m ≥ min(n, k).
   *
   * @return 0
   */
  static int dorgbr(int threads, Layout layout, BidiagonalFactor vect, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau) {
    return form("dorgbr", REAL, threads, layout, vect, m, n, k, a, offA, lda, tau, offTau);
  }

  /** As {@code dorgbr}, for Q or Pᴴ from {@code zgebrd}. */
  static int zungbr(int threads, Layout layout, BidiagonalFactor vect, int m, int n, int k, double[] a, int offA,
      int lda, double[] tau, int offTau) {
    return form("zungbr", COMPLEX, threads, layout, vect, m, n, k, a, offA, lda, tau, offTau);
  }

  private static int form(String routine, boolean complex, int threads, Layout layout, BidiagonalFactor vect, int m,
      int n, int k, double[] a, int offA, int lda, double[] tau, int offTau) {
    notNull(routine, "layout", layout);
    boolean ofRows = notNull(routine, "vect", vect) == BidiagonalFactor.P;
    atLeast(routine, "m", m, 0);
    // Where Pᵀ has fewer rows than there are reflectors, it must be square.
    LapackChecks.between(routine, "n", n, ofRows ? m : Math.max(0, Math.min(m, k)),
        ofRows && m >= k ? Integer.MAX_VALUE : m);
    atLeast(routine, "k", k, 0);
    leadingDimension(routine, "lda", lda, layout, m, n);
    if (m == 0 || n == 0) {
      return 0;
    }
    int order = ofRows ? n : m;
    boolean shifted = ofRows ? k >= n : k > m;
    int count = shifted ? order - 1 : k;
    try (Context context = Context.borrow(threads, 2L * m * n * (count + 1L))) {
      DoubleView stored = matrix(context, routine, "a", complex, layout, m, n, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, count, tau, offTau);
      DoubleView q = ofRows ? stored.transpose() : stored;
      if (shifted) {
        formShifted(context, q, ofRows ? scalars.conjugate() : scalars);
      } else {
        DoubleReflectors.form(context, q, count, ofRows ? scalars.conjugate() : scalars);
      }
      return 0;
    }
  }

  /** Forms a square Q whose reflectors start one row below the diagonal, so that its first row and column are e1. */
  private static void formShifted(Context context, DoubleView q, DoubleView tau) {
    int n = q.rows() - 1;
    if (n > 0) {
      DoubleView inner = DoubleMatrices.workspace(context, q, n, n);
      DoubleMatrices.copy(Region.STRICTLY_LOWER, q.block(1, 0, n, n), inner);
      DoubleReflectors.form(context, inner, n, tau);
      DoubleMatrices.copy(Region.ALL, inner, q.block(1, 1, n, n));
    }
    DoubleMatrices.setIdentity(Region.ALL, q.block(0, 0, n + 1, 1));
    DoubleMatrices.setIdentity(Region.ALL, q.block(0, 0, 1, n + 1));
  }

  /**
   * Decomposes the bidiagonal matrix B = Q S Pᵀ of order n, with the finite diagonal d and the n − 1 elements e beside
   * it. d gets the singular values in descending order, each with a small relative error, and e is destroyed.
   *
   * <p>The n × ncvt matrix VT becomes Pᵀ VT, the nru × n matrix U becomes U Q, and the n × ncc matrix C becomes Qᵀ C.
   *
   * @return 0, or how many elements of e did not converge to 0; d and e then hold what is left of B
   */
  static int dbdsqr(int threads, Layout layout, Uplo uplo, int n, int ncvt, int nru, int ncc, double[] d, int offD,
      double[] e, int offE, double[] vt, int offVt, int ldvt, double[] u, int offU, int ldu, double[] c, int offC,
      int ldc) {
    return bdsqr("dbdsqr", REAL, threads, layout, uplo, n, ncvt, nru, ncc, d, offD, e, offE, vt, offVt, ldvt, u, offU,
        ldu, c, offC, ldc);
  }

  /** As {@code dbdsqr}, where VT, U and C are complex. d and e are real. */
  static int zbdsqr(int threads, Layout layout, Uplo uplo, int n, int ncvt, int nru, int ncc, double[] d, int offD,
      double[] e, int offE, double[] vt, int offVt, int ldvt, double[] u, int offU, int ldu, double[] c, int offC,
      int ldc) {
    return bdsqr("zbdsqr", COMPLEX, threads, layout, uplo, n, ncvt, nru, ncc, d, offD, e, offE, vt, offVt, ldvt, u,
        offU, ldu, c, offC, ldc);
  }

  private static int bdsqr(String routine, boolean complex, int threads, Layout layout, Uplo uplo, int n, int ncvt,
      int nru, int ncc, double[] d, int offD, double[] e, int offE, double[] vt, int offVt, int ldvt, double[] u,
      int offU, int ldu, double[] c, int offC, int ldc) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "ncvt", ncvt, 0);
    atLeast(routine, "nru", nru, 0);
    atLeast(routine, "ncc", ncc, 0);
    leadingDimension(routine, "ldvt", ldvt, layout, ncvt > 0 ? n : 0, ncvt);
    leadingDimension(routine, "ldu", ldu, layout, nru, nru > 0 ? n : 0);
    leadingDimension(routine, "ldc", ldc, layout, ncc > 0 ? n : 0, ncc);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 8L * n * n * (8L + ncvt + nru + ncc))) {
      DoubleView diagonal = vector(context, routine, "d", REAL, n, d, offD);
      DoubleView beside = vector(context, routine, "e", REAL, n - 1, e, offE);
      DoubleView right = matrix(context, routine, "vt", complex, layout, n, ncvt, vt, offVt, ldvt);
      DoubleView left = matrix(context, routine, "u", complex, layout, nru, n, u, offU, ldu);
      DoubleView other = matrix(context, routine, "c", complex, layout, n, ncc, c, offC, ldc);
      DoubleBidiagonal b = finiteCopy(context, routine, diagonal, beside);
      int info = DoubleBidiagonalQr.decompose(context, b, uplo == LOWER, nru > 0 ? left : null,
          ncc > 0 ? other.transpose() : null, ncvt > 0 ? right.transpose() : null);
      b.store(diagonal, beside);
      return info;
    }
  }

  /**
   * Decomposes the bidiagonal matrix B = U S Vᵀ of order n by divide and conquer, which for vectors is much faster than
   * {@code dbdsqr}. The errors of the values are small beside the largest. d and e are as there.
   *
   * <p>compq is {@code IDENTITY} for the n × n matrices U and Vᵀ, or {@code NONE}. LAPACK's compact form of the vectors is
   * not offered, so q and iq are not used.
   *
   * @return 0, or a positive number if an iteration did not converge
   */
  @SuppressWarnings("UnusedVariable") // LAPACKE's signature has q and iq.
  static int dbdsdc(int threads, Layout layout, Uplo uplo, Basis compq, int n, double[] d, int offD, double[] e,
      int offE, double[] u, int offU, int ldu, double[] vt, int offVt, int ldvt, double[] q, int offQ, int[] iq,
      int offIq) {
    String routine = "dbdsdc";
    notNull(routine, "layout", layout);
    boolean lower = notNull(routine, "uplo", uplo) == LOWER;
    if (notNull(routine, "compq", compq) == Basis.VECTORS) {
      throw LapackChecks.illegal(routine, "compq", compq.name(), "NONE or IDENTITY");
    }
    atLeast(routine, "n", n, 0);
    int vectors = compq == Basis.IDENTITY ? n : 0;
    leadingDimension(routine, "ldu", ldu, layout, vectors, vectors);
    leadingDimension(routine, "ldvt", ldvt, layout, vectors, vectors);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 4L * n * n * (16L + vectors))) {
      DoubleView diagonal = vector(context, routine, "d", REAL, n, d, offD);
      DoubleView beside = vector(context, routine, "e", REAL, n - 1, e, offE);
      DoubleView left = matrix(context, routine, "u", REAL, layout, vectors, vectors, u, offU, ldu);
      DoubleView right = matrix(context, routine, "vt", REAL, layout, vectors, vectors, vt, offVt, ldvt);
      DoubleBidiagonal b = finiteCopy(context, routine, diagonal, beside);
      int info;
      if (vectors == 0) {
        info = DoubleBidiagonalQr.decompose(context, b, lower, null, null, null);
      } else {
        // A lower B is the transpose of an upper one, whose two sides it exchanges.
        DoubleBidiagonalSvd svd = DoubleBidiagonalSvd.prepare(context, b, true);
        info = svd.decompose(context) ? 0 : 1;
        svd.store(!lower, left);
        svd.store(lower, right.transpose());
      }
      b.store(diagonal, beside);
      return info;
    }
  }

  private static DoubleBidiagonal finiteCopy(Context context, String routine, DoubleView diagonal, DoubleView beside) {
    DoubleFiniteInput.general(routine, "d", diagonal);
    DoubleFiniteInput.general(routine, "e", beside);
    return DoubleBidiagonal.copyOf(context, diagonal, beside);
  }
}
