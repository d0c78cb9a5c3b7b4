package dev.lanewise.lapack;

import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.checkSpan;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.general.DoubleEigenvectors;
import dev.lanewise.lapack.internal.general.DoubleGeneralEigenproblem;
import dev.lanewise.lapack.internal.general.DoubleSpectrum;

/** The routines of {@link Lapack} on the eigenvalues, Schur forms and eigenvectors of general matrices. */
final class DoubleGeneralEigenRoutines {
  private DoubleGeneralEigenRoutines() {}

  /**
   * Finds the eigenvalues wr + i wi of the n × n matrix A, and if asked its left eigenvectors, with yᴴ A = λ yᴴ, and
   * its right ones, with A x = λ x. A must be finite, and is destroyed.
   *
   * <p>Conjugate eigenvalues are adjacent, and the one with the positive imaginary part comes first. Column j of VL or
   * VR gets the vector of a real eigenvalue j. For a pair, columns j and j + 1 get the real and the imaginary part of
   * the first one's vector, and the second one's is its conjugate. Each vector has the norm 1, and its largest element
   * is real.
   *
   * @return 0, or if the iteration did not converge, the number of leading eigenvalues that may be wrong; there are
   *         then no vectors
   */
  static int dgeev(int threads, Layout layout, Vectors jobvl, Vectors jobvr, int n, double[] a, int offA, int lda,
      double[] wr, int offWr, double[] wi, int offWi, double[] vl, int offVl, int ldvl, double[] vr, int offVr,
      int ldvr) {
    return geev("dgeev", REAL, threads, layout, jobvl, jobvr, n, a, offA, lda, wr, offWr, wi, offWi, vl, offVl, ldvl,
        vr, offVr, ldvr);
  }

  /** As {@code dgeev}, for a complex matrix. w gets the eigenvalues, and each vector has one column. */
  static int zgeev(int threads, Layout layout, Vectors jobvl, Vectors jobvr, int n, double[] a, int offA, int lda,
      double[] w, int offW, double[] vl, int offVl, int ldvl, double[] vr, int offVr, int ldvr) {
    return geev("zgeev", COMPLEX, threads, layout, jobvl, jobvr, n, a, offA, lda, w, offW, null, 0, vl, offVl, ldvl, vr,
        offVr, ldvr);
  }

  private static int geev(String routine, boolean complex, int threads, Layout layout, Vectors jobvl, Vectors jobvr,
      int n, double[] a, int offA, int lda, double[] w, int offW, double[] wi, int offWi, double[] vl, int offVl,
      int ldvl, double[] vr, int offVr, int ldvr) {
    boolean left = notNull(routine, "jobvl", jobvl) == Vectors.VECTORS;
    boolean right = notNull(routine, "jobvr", jobvr) == Vectors.VECTORS;
    LapackChecks.square(routine, layout, n, lda);
    atLeast(routine, "ldvl", ldvl, left ? Math.max(1, n) : 1);
    atLeast(routine, "ldvr", ldvr, right ? Math.max(1, n) : 1);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n))) {
      DoubleView given = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleSpectrum spectrum = spectrum(context, routine, complex, n, w, offW, wi, offWi);
      DoubleView y = left ? matrix(context, routine, "vl", complex, layout, n, n, vl, offVl, ldvl) : null;
      DoubleView x = right ? matrix(context, routine, "vr", complex, layout, n, n, vr, offVr, ldvr) : null;
      double largest = DoubleFiniteInput.general(routine, "a", given);
      return DoubleGeneralEigenproblem.of(context, given, largest, left || right).decompose(context, spectrum, y, x);
    }
  }

  /**
   * Overwrites the n × n matrix A, which must be finite, with its Schur form T, where A = VS T VSᵀ and VS is
   * orthogonal.
   *
   * <p>T is upper triangular but for 2 × 2 blocks [a b; c a] with b c &lt; 0, whose eigenvalues are a ± √(b c). wr and
   * wi get the eigenvalues in the order of T. If they are sorted, those that {@code select} selects come first, and
   * sdim gets their number. A conjugate pair is selected if either of the two is. Otherwise sdim gets 0, and
   * {@code select} may be null.
   *
   * @return 0; or up to n as from {@code dgeev}; or n + 1 if two eigenvalues were too close to be exchanged; or n + 2
   *         if the rounding errors of sorting have changed which are selected, so that those no longer all come first
   */
  static int dgees(int threads, Layout layout, Vectors jobvs, Sort sort, EigenvalueSelector select, int n, double[] a,
      int offA, int lda, int[] sdim, int offSdim, double[] wr, int offWr, double[] wi, int offWi, double[] vs,
      int offVs, int ldvs) {
    return gees("dgees", REAL, threads, layout, jobvs, sort, select, n, a, offA, lda, sdim, offSdim, wr, offWr, wi,
        offWi, vs, offVs, ldvs);
  }

  /** As {@code dgees}, for a complex matrix. A = VS T VSᴴ, where T is upper triangular, and w gets its diagonal. */
  static int zgees(int threads, Layout layout, Vectors jobvs, Sort sort, EigenvalueSelector select, int n, double[] a,
      int offA, int lda, int[] sdim, int offSdim, double[] w, int offW, double[] vs, int offVs, int ldvs) {
    return gees("zgees", COMPLEX, threads, layout, jobvs, sort, select, n, a, offA, lda, sdim, offSdim, w, offW, null,
        0, vs, offVs, ldvs);
  }

  private static int gees(String routine, boolean complex, int threads, Layout layout, Vectors jobvs, Sort sort,
      EigenvalueSelector select, int n, double[] a, int offA, int lda, int[] sdim, int offSdim, double[] w, int offW,
      double[] wi, int offWi, double[] vs, int offVs, int ldvs) {
    boolean vectors = notNull(routine, "jobvs", jobvs) == Vectors.VECTORS;
    EigenvalueSelector first = notNull(routine, "sort", sort) == Sort.NONE ? null : notNull(routine, "select", select);
    LapackChecks.square(routine, layout, n, lda);
    atLeast(routine, "ldvs", ldvs, vectors ? Math.max(1, n) : 1);
    Checks.span(routine, "sdim", Checks.length(sdim), offSdim, 1);
    if (n == 0) {
      sdim[offSdim] = 0;
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n))) {
      DoubleView given = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleSpectrum spectrum = spectrum(context, routine, complex, n, w, offW, wi, offWi);
      DoubleView z = vectors ? matrix(context, routine, "vs", complex, layout, n, n, vs, offVs, ldvs) : null;
      double largest = DoubleFiniteInput.general(routine, "a", given);
      DoubleGeneralEigenproblem problem = DoubleGeneralEigenproblem.of(context, given, largest, vectors);
      int info = problem.schur(context, first, spectrum, z);
      sdim[offSdim] = problem.selected();
      return info;
    }
  }

  /**
   * Finds the eigenvalues of the n × n upper Hessenberg matrix H, and if asked overwrites it with its Schur form T,
   * where H = Q T Qᵀ. T, wr and wi are as from {@code dgees}.
   *
   * <p>H is triangular outside the rows and columns from ilo to ihi, and what lies below its subdiagonal is not read.
   * With {@link Basis#IDENTITY} Z gets Q. With {@link Basis#VECTORS} its rows from ilo to ihi are multiplied by Q,
   * which turns the result of {@code dorghr} into the Schur vectors of the matrix that was reduced.
   *
   * @return 0, or i if the iteration did not converge for the eigenvalues from ilo to i, whose rows of H are then still
   *         Hessenberg; if H is not finite, it is ihi and nothing is written
   */
  static int dhseqr(int threads, Layout layout, SchurJob job, Basis compz, int n, int ilo, int ihi, double[] h,
      int offH, int ldh, double[] wr, int offWr, double[] wi, int offWi, double[] z, int offZ, int ldz) {
    return hseqr("dhseqr", REAL, threads, layout, job, compz, n, ilo, ihi, h, offH, ldh, wr, offWr, wi, offWi, z, offZ,
        ldz);
  }

  /** As {@code dhseqr}, for a complex matrix. H = Q T Qᴴ, where T is upper triangular, and w gets its diagonal. */
  static int zhseqr(int threads, Layout layout, SchurJob job, Basis compz, int n, int ilo, int ihi, double[] h,
      int offH, int ldh, double[] w, int offW, double[] z, int offZ, int ldz) {
    return hseqr("zhseqr", COMPLEX, threads, layout, job, compz, n, ilo, ihi, h, offH, ldh, w, offW, null, 0, z, offZ,
        ldz);
  }

  private static int hseqr(String routine, boolean complex, int threads, Layout layout, SchurJob job, Basis compz,
      int n, int ilo, int ihi, double[] h, int offH, int ldh, double[] w, int offW, double[] wi, int offWi, double[] z,
      int offZ, int ldz) {
    notNull(routine, "layout", layout);
    boolean whole = notNull(routine, "job", job) == SchurJob.SCHUR;
    boolean vectors = notNull(routine, "compz", compz) != Basis.NONE;
    LapackChecks.balancedRange(routine, n, ilo, ihi);
    atLeast(routine, "ldh", ldh, Math.max(1, n));
    atLeast(routine, "ldz", ldz, vectors ? Math.max(1, n) : 1);
    if (n == 0) {
      return 0;
    }
    try (Context context = Context.borrow(threads, work(n))) {
      DoubleView given = matrix(context, routine, "h", complex, layout, n, n, h, offH, ldh);
      DoubleSpectrum spectrum = spectrum(context, routine, complex, n, w, offW, wi, offWi);
      DoubleView basis = vectors ? matrix(context, routine, "z", complex, layout, n, n, z, offZ, ldz) : null;
      return DoubleGeneralEigenproblem.ofHessenberg(context, given, ilo - 1, ihi, vectors)
          .iterate(context, whole, spectrum, compz == Basis.VECTORS, basis);
    }
  }

  /**
   * Finds eigenvectors of the n × n Schur form T, as {@code dhseqr} leaves it. T is only read.
   *
   * <p>VL and VR have mm columns. The vectors fill the first m of them as in {@code dgeev}, and each is scaled so that
   * its largest |re| + |im| is 1. {@code select} has n elements, and is only used with {@link HowMany#SELECTED}. A
   * conjugate pair is selected if either of the two is marked, and afterwards only the first one is.
   *
   * @return 0
   */
  static int dtrevc(int threads, Layout layout, Sides side, HowMany howmny, boolean[] select, int offSelect, int n,
      double[] t, int offT, int ldt, double[] vl, int offVl, int ldvl, double[] vr, int offVr, int ldvr, int mm,
      int[] m, int offM) {
    return trevc("dtrevc", REAL, threads, layout, side, howmny, select, offSelect, n, t, offT, ldt, vl, offVl, ldvl, vr,
        offVr, ldvr, mm, m, offM);
  }

  /** As {@code dtrevc}, for a complex, upper triangular T. */
  static int ztrevc(int threads, Layout layout, Sides side, HowMany howmny, boolean[] select, int offSelect, int n,
      double[] t, int offT, int ldt, double[] vl, int offVl, int ldvl, double[] vr, int offVr, int ldvr, int mm,
      int[] m, int offM) {
    return trevc("ztrevc", COMPLEX, threads, layout, side, howmny, select, offSelect, n, t, offT, ldt, vl, offVl, ldvl,
        vr, offVr, ldvr, mm, m, offM);
  }

  private static int trevc(String routine, boolean complex, int threads, Layout layout, Sides side, HowMany howmny,
      boolean[] select, int offSelect, int n, double[] t, int offT, int ldt, double[] vl, int offVl, int ldvl,
      double[] vr, int offVr, int ldvr, int mm, int[] m, int offM) {
    notNull(routine, "layout", layout);
    boolean left = notNull(routine, "side", side) != Sides.RIGHT;
    boolean right = side != Sides.LEFT;
    boolean some = notNull(routine, "howmny", howmny) == HowMany.SELECTED;
    atLeast(routine, "n", n, 0);
    atLeast(routine, "ldt", ldt, Math.max(1, n));
    LapackChecks.leadingDimension(routine, "ldvl", ldvl, layout, left ? n : 0, left ? mm : 0);
    LapackChecks.leadingDimension(routine, "ldvr", ldvr, layout, right ? n : 0, right ? mm : 0);
    atLeast(routine, "mm", mm, some ? 0 : n);
    Checks.span(routine, "select", Checks.length(select), offSelect, some ? n : 0);
    Checks.span(routine, "m", Checks.length(m), offM, 1);
    try (Context context = Context.borrow(threads, work(n))) {
      DoubleView given = matrix(context, routine, "t", complex, layout, n, n, t, offT, ldt);
      checkBlocks(routine, given);
      DoubleEigenvectors vectors = DoubleEigenvectors.ofCopy(context, given, some ? select : null, offSelect);
      int count = vectors.columns();
      atLeast(routine, "mm", mm, count);
      DoubleView y = left ? matrix(context, routine, "vl", complex, layout, n, count, vl, offVl, ldvl) : null;
      DoubleView x = right ? matrix(context, routine, "vr", complex, layout, n, count, vr, offVr, ldvr) : null;
      vectors.store(context, howmny == HowMany.BACK_TRANSFORMED, y, x);
      m[offM] = count;
      return 0;
    }
  }

  /** Checks that no two 2 × 2 blocks of a real Schur form overlap. */
  private static void checkBlocks(String routine, DoubleView t) {
    for (int k = 2; k < t.rows() && !t.isComplex(); k++) {
      double below = t.array()[t.cell(k, k - 1)];
      if (below != 0 && t.array()[t.cell(k - 1, k - 2)] != 0) {
        throw LapackChecks.illegal(routine, "t(" + k + ", " + (k - 1) + ")", Double.toString(below),
            "0 in a Schur form, since t(" + (k - 1) + ", " + (k - 2) + ") is not");
      }
    }
  }

  /** Returns the place of n eigenvalues: w in a complex routine, and wr and wi in a real one. */
  private static DoubleSpectrum spectrum(Context context, String routine, boolean complex, int n, double[] w, int offW,
      double[] wi, int offWi) {
    checkSpan(routine, complex ? "w" : "wr", complex, w, offW, n);
    if (complex) {
      return DoubleSpectrum.of(context, w, 2 * offW, w, 2 * offW + 1, 2);
    }
    checkSpan(routine, "wi", REAL, wi, offWi, n);
    return DoubleSpectrum.of(context, w, offW, wi, offWi, 1);
  }

  private static long work(int n) {
    return 20L * n * n * Math.min(n, 1 << 16);
  }
}
