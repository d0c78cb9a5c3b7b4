package dev.lanewise.netlib.internal;

import static dev.lanewise.blas.Layout.COL_MAJOR;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Checks;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Norm;
import java.util.Arrays;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The routines in which F2J's callers, its own routines among them, rely on more than {@link Lapack} promises. The
 * adapters call these in their place.
 */
public final class DoubleLapackConventions {
  /** The largest system for which F2J's dlatdf calls dgecon. */
  private static final int LARGEST_NULL_VECTOR = 8;

  private DoubleLapackConventions() {}

  /** Gives 0 for a size below 1, whatever the other arguments are. */
  public static double dlange(String norm, int m, int n, double[] a, int offA, int lda, double[] work, int offWork) {
    return m <= 0 || n <= 0 ? 0 : FortranLapack.dlange(norm, m, n, a, offA, leading(lda, m, n), work, offWork);
  }

  /** Gives 0 for a size below 1, whatever the other arguments are. */
  public static double dlansy(String norm, String uplo, int n, double[] a, int offA, int lda, double[] work,
      int offWork) {
    return n <= 0 ? 0 : FortranLapack.dlansy(norm, uplo, n, a, offA, leading(lda, n, n), work, offWork);
  }

  /** Does nothing if there is no column, or no row to exchange. */
  public static void dlaswp(int n, double[] a, int offA, int lda, int k1, int k2, int[] ipiv, int offIpiv, int incX) {
    if (n > 0 && k1 <= k2) {
      FortranLapack.dlaswp(n, a, offA, lda, k1, k2, ipiv, offIpiv, incX);
    }
  }

  /** Copies all of A for any letter but U and L. A and B may share cells, as they do in ARPACK. */
  public static void dlacpy(String uplo, int m, int n, double[] a, int offA, int lda, double[] b, int offB, int ldb) {
    if (m <= 0 || n <= 0) {
      return;
    }
    Uplo triangle = Flags.startsWith("dlacpy", "uplo", uplo, 'U') ? Uplo.UPPER
        : Flags.startsWith("dlacpy", "uplo", uplo, 'L') ? Uplo.LOWER : null;
    if (a == b) {
      DoubleOverlaps.copyColumns(triangle, m, n, a, offA, leading(lda, m, n), offB, leading(ldb, m, n));
    } else {
      Lapack.getInstance().dlacpy(COL_MAJOR, triangle, m, n, a, offA, leading(lda, m, n), b, offB, leading(ldb, m, n));
    }
  }

  /** Reports a norm that is not finite through info, and leaves in work what F2J's dlatdf reads there. */
  public static void dgecon(String norm, int n, double[] a, int offA, int lda, double anorm, doubleW rcond,
      double[] work, int offWork, int[] iwork, int offIwork, intW info) {
    FortranLapack.dgecon(norm, n, a, offA, lda, finiteOrZero(anorm), rcond, work, offWork, iwork, offIwork, info);
    reportIfNotFinite(anorm, rcond, info);
    if (anorm == 1 && n <= LARGEST_NULL_VECTOR && Flags.norm("dgecon", "norm", norm) == Norm.INFINITY
        && offWork >= 0 && 2L * n <= Checks.length(work) - (long) offWork) {
      leaveNullVector(n, a, offA, lda, work, offWork);
    }
  }

  /** Reports a norm that is not finite through info. */
  public static void dpocon(String uplo, int n, double[] a, int offA, int lda, double anorm, doubleW rcond,
      double[] work, int offWork, int[] iwork, int offIwork, intW info) {
    FortranLapack.dpocon(uplo, n, a, offA, lda, finiteOrZero(anorm), rcond, work, offWork, iwork, offIwork, info);
    reportIfNotFinite(anorm, rcond, info);
  }

  /** Leaves the compact form of the vectors to F2J, since only its own routines can read that. */
  public static void dbdsdc(String uplo, String compq, int n, double[] d, int offD, double[] e, int offE, double[] u,
      int offU, int ldu, double[] vt, int offVt, int ldvt, double[] q, int offQ, int[] iq, int offIq, double[] work,
      int offWork, int[] iwork, int offIwork, intW info) {
    if (!Flags.startsWith("dbdsdc", "compq", compq, 'P')) {
      FortranLapack.dbdsdc(uplo, compq, n, d, offD, e, offE, u, offU, ldu, vt, offVt, ldvt, q, offQ, iq, offIq, work,
          offWork, iwork, offIwork, info);
      return;
    }
    try {
      Originals.routine("org.netlib.lapack", "dbdsdc").invokeExact(uplo, compq, n, d, offD, e, offE, u, offU, ldu, vt,
          offVt, ldvt, q, offQ, iq, offIq, work, offWork, iwork, offIwork, info);
    } catch (Throwable failure) {
      throw Originals.unchecked(failure);
    }
  }

  /** Fortran never looks at the leading dimension of a single column. */
  private static int leading(int ld, int rows, int columns) {
    return columns == 1 ? rows : ld;
  }

  /** With a norm of 0 the routines check their arguments, and give 0. */
  private static double finiteOrZero(double anorm) {
    return anorm < Double.POSITIVE_INFINITY ? anorm : 0;
  }

  private static void reportIfNotFinite(double anorm, doubleW rcond, intW info) {
    if (!Double.isFinite(anorm)) {
      rcond.val = 1 / anorm;
      info.val = 1;
    }
  }

  /** Writes the column of (L U)⁻ᵀ that has the largest 1-norm into the second n cells of work. */
  private static void leaveNullVector(int n, double[] lu, int offLu, int ld, double[] work, int offWork) {
    Blas blas = Blas.getInstance();
    double largest = 0;
    for (int j = 0; j < n; j++) {
      Arrays.fill(work, offWork, offWork + n, 0);
      work[offWork + j] = 1;
      blas.dtrsv(COL_MAJOR, Uplo.UPPER, Transpose.TRANS, Diag.NON_UNIT, n, lu, offLu, ld, work, offWork, 1);
      blas.dtrsv(COL_MAJOR, Uplo.LOWER, Transpose.TRANS, Diag.UNIT, n, lu, offLu, ld, work, offWork, 1);
      double size = blas.dasum(n, work, offWork, 1);
      if (j == 0 || size > largest) {
        largest = size;
        System.arraycopy(work, offWork, work, offWork + n, n);
      }
    }
  }
}
