package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Checks;

/** Checks of sizes, flags and pivots, in every precision. */
final class LapackChecks {
  // The values of the argument "complex", by which a real routine and a complex one share their code.
  static final boolean REAL = false;
  static final boolean COMPLEX = true;

  // The values of the argument "hermitian".
  static final boolean SYMMETRIC = false;
  static final boolean HERMITIAN = true;

  private LapackChecks() {}

  /** Checks that the leading dimension leaves room for a column, or for a row in {@link Layout#ROW_MAJOR}. */
  static void leadingDimension(String routine, String name, int ld, Layout layout, long rows, int columns) {
    atLeast(routine, name, ld, Math.max(1, layout == COL_MAJOR ? rows : columns));
  }

  /** Checks the layout and the sizes of an m × n matrix A. Tells whether it has any element. */
  static boolean rectangle(String routine, Layout layout, int m, int n, int lda) {
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    leadingDimension(routine, "lda", lda, layout, m, n);
    return m > 0 && n > 0;
  }

  /** The same for an n × n matrix. */
  static boolean square(String routine, Layout layout, int n, int lda) {
    atLeast(routine, "n", n, 0);
    return rectangle(routine, layout, n, n, lda);
  }

  /** The same for a packed triangle. */
  static boolean packed(String routine, Layout layout, Uplo uplo, int n) {
    notNull(routine, "layout", layout);
    notNull(routine, "uplo", uplo);
    atLeast(routine, "n", n, 0);
    return n > 0;
  }

  /** Checks the layout and the sizes of A X = B, where A is dense. */
  static void system(String routine, Layout layout, int n, int nrhs, int lda, int ldb) {
    atLeast(routine, "n", n, 0);
    atLeast(routine, "nrhs", nrhs, 0);
    square(routine, layout, n, lda);
    leadingDimension(routine, "ldb", ldb, layout, n, nrhs);
  }

  /** The same where A has no leading dimension. */
  static void system(String routine, Layout layout, int n, int nrhs, int ldb) {
    notNull(routine, "layout", layout);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "nrhs", nrhs, 0);
    leadingDimension(routine, "ldb", ldb, layout, n, nrhs);
  }

  static void between(String routine, String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw illegal(routine, name, Integer.toString(value), "from " + least + " to " + most);
    }
  }

  /** Checks n, and the rows from ilo to ihi outside which a balanced matrix is triangular. */
  static void balancedRange(String routine, int n, int ilo, int ihi) {
    atLeast(routine, "n", n, 0);
    between(routine, "ilo", ilo, 1, Math.max(1, n));
    between(routine, "ihi", ihi, Math.min(ilo, n), n);
  }

  /** Checks the norm of a condition number. Tells whether it is the 1-norm. */
  static boolean isOneNorm(String routine, Norm norm) {
    if (notNull(routine, "norm", norm) != Norm.ONE && norm != Norm.INFINITY) {
      throw illegal(routine, "norm", norm.name(), "ONE or INFINITY");
    }
    return norm == Norm.ONE;
  }

  /** Checks the flag of a routine that has no plain transpose in complex. Tells whether it asks for the adjoint. */
  static boolean isAdjoint(String routine, boolean complex, Transpose trans) {
    if (notNull(routine, "trans", trans) == TRANS && complex) {
      throw illegal(routine, "trans", trans.name(), "NO_TRANS or CONJ_TRANS");
    }
    return trans != NO_TRANS;
  }

  /** Checks that there is room for so many pivots. */
  static void roomForPivots(String routine, int[] ipiv, int offIpiv, long count) {
    Checks.span(routine, "ipiv", Checks.length(ipiv), offIpiv, count);
  }

  /** Checks that n pivots name rows of a matrix of order n. */
  static void pivots(String routine, int[] ipiv, int offIpiv, int n) {
    roomForPivots(routine, ipiv, offIpiv, n);
    for (int i = offIpiv; i < offIpiv + n; i++) {
      pivot(routine, ipiv, i, 1, n);
    }
  }

  /** Checks that each pivot of a tridiagonal matrix names its own row or the next. The last one is not read. */
  static void tridiagonalPivots(String routine, int[] ipiv, int offIpiv, int n) {
    roomForPivots(routine, ipiv, offIpiv, n - 1);
    // A solve takes only a few cycles for each row, so the first pass has no branch.
    int distances = 0;
    for (int i = 0; i < n - 1; i++) {
      distances |= ipiv[offIpiv + i] - (i + 1);
    }
    for (int i = 0; distances >>> 1 != 0 && i < n - 1; i++) {
      pivot(routine, ipiv, offIpiv + i, i + 1, i + 2);
    }
  }

  /** Checks that the pivots of an indefinite matrix name rows that were still to do, with the negative ones in pairs. */
  static void blockPivots(String routine, Uplo uplo, int[] ipiv, int offIpiv, int n) {
    roomForPivots(routine, ipiv, offIpiv, n);
    for (int k = 0, order; k < n; k += order) {
      int index = offIpiv + k;
      order = ipiv[index] < 0 && k + 1 < n ? 2 : 1;
      int least = uplo == LOWER ? k + order : 1;
      int most = uplo == LOWER ? n : k + 1;
      if (order == 1) {
        pivot(routine, ipiv, index, least, most);
      } else {
        pivot(routine, ipiv, index, -most, -least);
        pivot(routine, ipiv, index + 1, ipiv[index], ipiv[index]);
      }
    }
  }

  static void pivot(String routine, int[] ipiv, int index, int least, int most) {
    if (ipiv[index] < least || ipiv[index] > most) {
      throw illegalPivot(routine, ipiv, index, least, most);
    }
  }

  private static IllegalArgumentException illegalPivot(String routine, int[] ipiv, int index, int least, int most) {
    return illegal(routine, "ipiv[" + index + "]", Integer.toString(ipiv[index]),
        least == most ? Integer.toString(least) : "from " + least + " to " + most);
  }

  static IllegalArgumentException illegal(String routine, String name, String value, String needed) {
    return new IllegalArgumentException(routine + ": " + name + " = " + value + ", but it must be " + needed);
  }
}
