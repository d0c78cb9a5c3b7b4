package dev.lanewise.lapack;

import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.lapack.DoubleArguments.matrix;
import static dev.lanewise.lapack.DoubleArguments.vector;
import static dev.lanewise.lapack.LapackChecks.COMPLEX;
import static dev.lanewise.lapack.LapackChecks.REAL;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Checks;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.general.DoubleBalancing;
import dev.lanewise.lapack.internal.general.DoubleHessenberg;

/** The routines of {@link Lapack} that prepare a general matrix for the QR iteration, and undo that on its vectors. */
final class DoubleHessenbergRoutines {
  private DoubleHessenbergRoutines() {}

  /**
   * Overwrites the n × n matrix A with a similar one whose eigenvalues can often be found more accurately. It is upper
   * triangular outside the rows and columns from ilo to ihi. A must be finite if it is to be scaled.
   *
   * <p>From ilo to ihi, element j of scale gets the factor by which column j was multiplied and row j divided.
   * Elsewhere it gets the number of the row and column that were exchanged with j, for j from n down to ihi + 1, and
   * then from 1 up to ilo − 1. All these count from 1.
   *
   * @return 0
   */
  static int dgebal(int threads, Layout layout, Balance job, int n, double[] a, int offA, int lda, int[] ilo,
      int offIlo, int[] ihi, int offIhi, double[] scale, int offScale) {
    return gebal("dgebal", REAL, threads, layout, job, n, a, offA, lda, ilo, offIlo, ihi, offIhi, scale, offScale);
  }

  /** As {@code dgebal}, for a complex matrix. scale is real. */
  static int zgebal(int threads, Layout layout, Balance job, int n, double[] a, int offA, int lda, int[] ilo,
      int offIlo, int[] ihi, int offIhi, double[] scale, int offScale) {
    return gebal("zgebal", COMPLEX, threads, layout, job, n, a, offA, lda, ilo, offIlo, ihi, offIhi, scale, offScale);
  }

  private static int gebal(String routine, boolean complex, int threads, Layout layout, Balance job, int n, double[] a,
      int offA, int lda, int[] ilo, int offIlo, int[] ihi, int offIhi, double[] scale, int offScale) {
    notNull(routine, "job", job);
    LapackChecks.square(routine, layout, n, lda);
    Checks.span(routine, "ilo", Checks.length(ilo), offIlo, 1);
    Checks.span(routine, "ihi", Checks.length(ihi), offIhi, 1);
    try (Context context = Context.borrow(threads, (long) n * n)) {
      DoubleView given = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView steps = vector(context, routine, "scale", REAL, n, scale, offScale);
      if (DoubleBalancing.scales(job)) {
        DoubleFiniteInput.general(routine, "a", given);
      }
      DoubleBalancing balancing = DoubleBalancing.balance(context, job, given, steps);
      ilo[offIlo] = balancing.start() + 1;
      ihi[offIhi] = balancing.end();
      return 0;
    }
  }

  /**
   * Turns m left or right eigenvectors of a balanced matrix, which are the columns of the n × m matrix V, into those of
   * the matrix that {@code dgebal} was given. job, ilo, ihi and scale are those of that call.
   *
   * @return 0
   */
  static int dgebak(int threads, Layout layout, Balance job, Side side, int n, int ilo, int ihi, double[] scale,
      int offScale, int m, double[] v, int offV, int ldv) {
    return gebak("dgebak", REAL, threads, layout, job, side, n, ilo, ihi, scale, offScale, m, v, offV, ldv);
  }

  /** As {@code dgebak}, after {@code zgebal}. scale is real. */
  static int zgebak(int threads, Layout layout, Balance job, Side side, int n, int ilo, int ihi, double[] scale,
      int offScale, int m, double[] v, int offV, int ldv) {
    return gebak("zgebak", COMPLEX, threads, layout, job, side, n, ilo, ihi, scale, offScale, m, v, offV, ldv);
  }

  private static int gebak(String routine, boolean complex, int threads, Layout layout, Balance job, Side side, int n,
      int ilo, int ihi, double[] scale, int offScale, int m, double[] v, int offV, int ldv) {
    notNull(routine, "layout", layout);
    notNull(routine, "job", job);
    notNull(routine, "side", side);
    LapackChecks.balancedRange(routine, n, ilo, ihi);
    atLeast(routine, "m", m, 0);
    LapackChecks.leadingDimension(routine, "ldv", ldv, layout, n, m);
    if (n == 0 || m == 0 || job == Balance.NONE) {
      return 0;
    }
    try (Context context = Context.borrow(threads, (long) n * m)) {
      DoubleView steps = vector(context, routine, "scale", REAL, n, scale, offScale);
      DoubleView vectors = matrix(context, routine, "v", complex, layout, n, m, v, offV, ldv);
      if (DoubleBalancing.permutes(job)) {
        checkRows(routine, n, scale, offScale, offScale + ilo - 1);
        checkRows(routine, n, scale, offScale + ihi, offScale + n);
      }
      DoubleBalancing.recorded(context, job, ilo - 1, ihi, steps).undo(context, side, vectors);
      return 0;
    }
  }

  /** Checks that a range of cells holds numbers of rows. */
  private static void checkRows(String routine, int n, double[] scale, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      if (!(scale[cell] >= 1 && scale[cell] <= n)) {
        throw LapackChecks.illegal(routine, "scale[" + cell + "]", Double.toString(scale[cell]), "from 1 to " + n);
      }
    }
  }

  /**
   * Reduces the n × n matrix A = Q H Qᵀ to the upper Hessenberg form H. A gets H, and below its subdiagonal the
   * Householder vectors of Q without their leading 1. tau gets their n − 1 scalars, as from {@code dgeqrf}.
   *
   * <p>A is upper triangular outside the rows and columns from ilo to ihi. They come from {@code dgebal}, or are 1 and
   * n.
   *
   * @return 0
   */
  static int dgehrd(int threads, Layout layout, int n, int ilo, int ihi, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return hessenberg("dgehrd", REAL, /* formsQ= */ false, threads, layout, n, ilo, ihi, a, offA, lda, tau, offTau);
  }

  /** As {@code dgehrd}, for a complex matrix A = Q H Qᴴ. */
  static int zgehrd(int threads, Layout layout, int n, int ilo, int ihi, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return hessenberg("zgehrd", COMPLEX, /* formsQ= */ false, threads, layout, n, ilo, ihi, a, offA, lda, tau, offTau);
  }

  /**
   * Overwrites the n × n matrix A with Q, from the reflectors that {@code dgehrd} left in it with the same ilo and ihi.
   *
   * @return 0
   */
  static int dorghr(int threads, Layout layout, int n, int ilo, int ihi, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return hessenberg("dorghr", REAL, /* formsQ= */ true, threads, layout, n, ilo, ihi, a, offA, lda, tau, offTau);
  }

  /** As {@code dorghr}, with the reflectors from {@code zgehrd}. */
  static int zunghr(int threads, Layout layout, int n, int ilo, int ihi, double[] a, int offA, int lda, double[] tau,
      int offTau) {
    return hessenberg("zunghr", COMPLEX, /* formsQ= */ true, threads, layout, n, ilo, ihi, a, offA, lda, tau, offTau);
  }

  private static int hessenberg(String routine, boolean complex, boolean formsQ, int threads, Layout layout, int n,
      int ilo, int ihi, double[] a, int offA, int lda, double[] tau, int offTau) {
    LapackChecks.balancedRange(routine, n, ilo, ihi);
    if (!LapackChecks.square(routine, layout, n, lda)) {
      return 0;
    }
    try (Context context = Context.borrow(threads, 3L * n * n * (ihi - ilo))) {
      DoubleView given = matrix(context, routine, "a", complex, layout, n, n, a, offA, lda);
      DoubleView scalars = vector(context, routine, "tau", complex, n - 1, tau, offTau);
      if (formsQ) {
        DoubleHessenberg.formQ(context, given, ilo - 1, ihi, scalars, given);
      } else {
        DoubleHessenberg.reduce(context, given, ilo - 1, ihi, scalars);
      }
      return 0;
    }
  }
}
