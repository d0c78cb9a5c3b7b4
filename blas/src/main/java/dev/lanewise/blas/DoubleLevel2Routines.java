package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.startTogether;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.MatrixChecks.upperInColumns;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.level2.Columns.PACKED;
import static dev.lanewise.blas.internal.level2.DoubleOperands.realTriangle;
import static dev.lanewise.core.Checks.atLeast;
import static dev.lanewise.core.Checks.length;
import static dev.lanewise.core.Checks.notNull;
import static dev.lanewise.core.Checks.notZero;
import static dev.lanewise.core.Checks.vector;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.level2.DoubleGemv;
import dev.lanewise.blas.internal.level2.DoubleGer;
import dev.lanewise.blas.internal.level2.DoubleSymv;
import dev.lanewise.blas.internal.level2.DoubleSyr;
import dev.lanewise.blas.internal.level2.DoubleTriangularWalk;
import dev.lanewise.core.Context;

/**
 * The dense and packed matrix-vector routines of {@link Blas}: their checks, and the turn to column-major. Read as
 * column-major, a row-major array holds the transpose, in which the other triangle is stored.
 */
final class DoubleLevel2Routines {
  private DoubleLevel2Routines() {}

  /**
   * y ← alpha op(A) x + beta y, where A is m × n.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, A and x are not. If m or n is 0, y stays as it is.
   */
  static void dgemv(int threads, Layout layout, Transpose trans, int m, int n, double alpha, double[] a, int offA,
      int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    String routine = "dgemv";
    boolean columnMajor = notNull(routine, "layout", layout) == COL_MAJOR;
    boolean plain = notNull(routine, "trans", trans) == NO_TRANS;
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    MatrixChecks.leadingDimension(routine, "lda", lda, layout, m, n);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    if (m == 0 || n == 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    if (alpha != 0) {
      MatrixChecks.matrix(routine, "a", length(a), offA, lda, layout, m, n);
      vector(routine, "x", length(x), offX, plain ? n : m, incX);
    }
    vector(routine, "y", length(y), offY, plain ? m : n, incY);
    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      dgemvOnCopy(threads, layout, trans, m, n, alpha, a, offA, lda, x, offX, incX, beta, y, offY, incY);
    } else {
      DoubleGemv.multiply(threads, plain != columnMajor, columnMajor ? m : n, columnMajor ? n : m, alpha, a, offA, lda,
          x, offX, incX, beta, y, offY, incY);
    }
  }

  /**
   * y ← alpha A x + beta y, where A is symmetric and n × n, and its triangle {@code uplo} is stored.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, A and x are not.
   */
  static void dsymv(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    String routine = "dsymv";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    atLeast(routine, "lda", lda, Math.max(1, n));
    symmetricProduct(routine, threads, upper, n, alpha, a, offA, lda, x, offX, incX, beta, y, offY, incY);
  }

  /**
   * y ← alpha A x + beta y, where A is symmetric and n × n. {@code ap} holds the n (n + 1) / 2 elements of its triangle
   * {@code uplo} without gaps, column after column or row after row.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, A and x are not.
   */
  static void dspmv(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] ap, int offAp, double[] x,
      int offX, int incX, double beta, double[] y, int offY, int incY) {
    String routine = "dspmv";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    symmetricProduct(routine, threads, upper, n, alpha, ap, offAp, PACKED, x, offX, incX, beta, y, offY, incY);
  }

  /** x ← op(A) x, where A is triangular and n × n. */
  static void dtrmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] a, int offA,
      int lda, double[] x, int offX, int incX) {
    triangular("dtrmv", threads, /* solve= */ false, layout, uplo, trans, diag, n, a, offA, /* packed= */ false, lda, x,
        offX, incX);
  }

  /** x ← op(A) x, where A is triangular and n × n, and packed as for {@code dspmv}. */
  static void dtpmv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] ap, int offAp,
      double[] x, int offX, int incX) {
    triangular("dtpmv", threads, /* solve= */ false, layout, uplo, trans, diag, n, ap, offAp, /* packed= */ true,
        PACKED, x, offX, incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is triangular and n × n.
   *
   * <p>Nothing tests whether A is singular: a 0 on its diagonal may give infinities and NaN.
   */
  static void dtrsv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] a, int offA,
      int lda, double[] x, int offX, int incX) {
    triangular("dtrsv", threads, /* solve= */ true, layout, uplo, trans, diag, n, a, offA, /* packed= */ false, lda, x,
        offX, incX);
  }

  /**
   * x ← op(A)⁻¹ x, where A is triangular and n × n, and packed as for {@code dspmv}.
   *
   * <p>Nothing tests whether A is singular: a 0 on its diagonal may give infinities and NaN.
   */
  static void dtpsv(int threads, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n, double[] ap, int offAp,
      double[] x, int offX, int incX) {
    triangular("dtpsv", threads, /* solve= */ true, layout, uplo, trans, diag, n, ap, offAp, /* packed= */ true, PACKED,
        x, offX, incX);
  }

  /** A ← A + alpha x yᵀ, where A is m × n. If alpha is 0, nothing is read. */
  static void dger(int threads, Layout layout, int m, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    String routine = "dger";
    notNull(routine, "layout", layout);
    atLeast(routine, "m", m, 0);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    MatrixChecks.leadingDimension(routine, "lda", lda, layout, m, n);
    if (m == 0 || n == 0 || alpha == 0) {
      return;
    }
    vector(routine, "x", length(x), offX, m, incX);
    vector(routine, "y", length(y), offY, n, incY);
    MatrixChecks.matrix(routine, "a", length(a), offA, lda, layout, m, n);
    if (startTogether(x, offX, a, offA) || startTogether(y, offY, a, offA)) {
      dgerOnCopies(threads, layout, m, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
    } else if (layout == COL_MAJOR) {
      DoubleGer.update(threads, m, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
    } else {
      DoubleGer.update(threads, n, m, alpha, y, offY, incY, x, offX, incX, a, offA, lda);
    }
  }

  /**
   * A ← A + alpha x xᵀ, where A is symmetric and n × n, and its triangle {@code uplo} is stored. If alpha is 0, nothing
   * is read.
   */
  static void dsyr(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] a, int offA, int lda) {
    String routine = "dsyr";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    atLeast(routine, "lda", lda, Math.max(1, n));
    rankOne(routine, threads, upper, n, alpha, x, offX, incX, a, offA, lda);
  }

  /**
   * A ← A + alpha x xᵀ, where A is symmetric and n × n, and packed as for {@code dspmv}. If alpha is 0, nothing is
   * read.
   */
  static void dspr(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] ap, int offAp) {
    String routine = "dspr";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    rankOne(routine, threads, upper, n, alpha, x, offX, incX, ap, offAp, PACKED);
  }

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, where A is symmetric and n × n, and its triangle {@code uplo} is stored. If alpha
   * is 0, nothing is read.
   */
  static void dsyr2(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] a, int offA, int lda) {
    String routine = "dsyr2";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    atLeast(routine, "lda", lda, Math.max(1, n));
    rankTwo(routine, threads, upper, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
  }

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, where A is symmetric and n × n, and packed as for {@code dspmv}. If alpha is 0,
   * nothing is read.
   */
  static void dspr2(int threads, Layout layout, Uplo uplo, int n, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] ap, int offAp) {
    String routine = "dspr2";
    boolean upper = upperInColumns(routine, layout, uplo);
    atLeast(routine, "n", n, 0);
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    rankTwo(routine, threads, upper, n, alpha, x, offX, incX, y, offY, incY, ap, offAp, PACKED);
  }

  /** This stands apart so that {@code dgemv} is short enough for C2 to inline, which saves a tiny call a quarter. */
  private static void dgemvOnCopy(int threads, Layout layout, Transpose trans, int m, int n, double alpha, double[] a,
      int offA, int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    try (DoubleStandIn copy = DoubleStandIn.forOutput(trans == NO_TRANS ? m : n, y, offY, incY)) {
      dgemv(threads, layout, trans, m, n, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset, copy.inc);
    }
  }

  /** This stands apart for the same reason. */
  private static void dgerOnCopies(int threads, Layout layout, int m, int n, double alpha, double[] x, int offX,
      int incX, double[] y, int offY, int incY, double[] a, int offA, int lda) {
    try (DoubleStandIn u = DoubleStandIn.forInput(m, x, offX, incX);
        DoubleStandIn v = DoubleStandIn.forInput(n, y, offY, incY)) {
      dger(threads, layout, m, n, alpha, u.array, u.offset, u.inc, v.array, v.offset, v.inc, a, offA, lda);
    }
  }

  private static void symmetricProduct(String routine, int threads, boolean upper, int n, double alpha, double[] a,
      int offA, int lda, double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    notZero(routine, "incX", incX);
    notZero(routine, "incY", incY);
    if (n == 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    if (alpha != 0) {
      MatrixChecks.triangle(routine, length(a), offA, lda, n, upper, /* unit= */ false);
      vector(routine, "x", length(x), offX, n, incX);
    }
    vector(routine, "y", length(y), offY, n, incY);
    if (startTogether(y, offY, x, offX) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(n, y, offY, incY)) {
        symmetricProduct(routine, threads, upper, n, alpha, a, offA, lda, x, offX, incX, beta, copy.array, copy.offset,
            copy.inc);
      }
      return;
    }
    int firstX = indexOfFirst(n, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    DoubleScaling.real(n, beta, y, firstY, incY);
    if (alpha != 0 && DoubleSymv.worksInPlace(n, incX, incY)) {
      DoubleSymv.addPanels(upper, n, 0, n, alpha, a, offA, lda, x, firstX, incX, y, firstY, incY);
    } else if (alpha != 0) {
      try (Context context = Context.borrow(threads, 2L * n * n)) {
        DoubleSymv.add(context, realTriangle(context, upper, n, a, offA, lda).withAlpha(alpha).withX(x, firstX, incX)
            .withY(y, firstY, incY));
      }
    }
  }

  private static void triangular(String routine, int threads, boolean solve, Layout layout, Uplo uplo, Transpose trans,
      Diag diag, int n, double[] a, int offA, boolean packed, int lda, double[] x, int offX, int incX) {
    boolean upper = upperInColumns(routine, layout, uplo);
    boolean transposed = MatrixChecks.layoutOfOp(layout, notNull(routine, "trans", trans)) != COL_MAJOR;
    boolean unit = notNull(routine, "diag", diag) == Diag.UNIT;
    atLeast(routine, "n", n, 0);
    if (!packed) {
      atLeast(routine, "lda", lda, Math.max(1, n));
    }
    notZero(routine, "incX", incX);
    if (n == 0) {
      return;
    }
    MatrixChecks.triangle(routine, length(a), offA, lda, n, upper, unit);
    vector(routine, "x", length(x), offX, n, incX);
    if (startTogether(x, offX, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forOutput(n, x, offX, incX)) {
        triangular(routine, threads, solve, layout, uplo, trans, diag, n, a, offA, packed, lda, copy.array, copy.offset,
            copy.inc);
      }
    } else {
      DoubleTriangularWalk.apply(threads, solve, upper, transposed, unit, n, a, offA, lda, x,
          indexOfFirst(n, offX, incX), incX);
    }
  }

  private static void rankOne(String routine, int threads, boolean upper, int n, double alpha, double[] x, int offX,
      int incX, double[] a, int offA, int lda) {
    if (n == 0 || alpha == 0) {
      return;
    }
    vector(routine, "x", length(x), offX, n, incX);
    MatrixChecks.triangle(routine, length(a), offA, lda, n, upper, /* unit= */ false);
    if (startTogether(x, offX, a, offA)) {
      try (DoubleStandIn copy = DoubleStandIn.forInput(n, x, offX, incX)) {
        rankOne(routine, threads, upper, n, alpha, copy.array, copy.offset, copy.inc, a, offA, lda);
      }
    } else {
      DoubleSyr.update(threads, upper, n, alpha, x, offX, incX, null, 0, 1, a, offA, lda);
    }
  }

  private static void rankTwo(String routine, int threads, boolean upper, int n, double alpha, double[] x, int offX,
      int incX, double[] y, int offY, int incY, double[] a, int offA, int lda) {
    if (n == 0 || alpha == 0) {
      return;
    }
    vector(routine, "x", length(x), offX, n, incX);
    vector(routine, "y", length(y), offY, n, incY);
    MatrixChecks.triangle(routine, length(a), offA, lda, n, upper, /* unit= */ false);
    if (startTogether(x, offX, a, offA) || startTogether(y, offY, a, offA)) {
      try (DoubleStandIn u = DoubleStandIn.forInput(n, x, offX, incX);
          DoubleStandIn v = DoubleStandIn.forInput(n, y, offY, incY)) {
        rankTwo(routine, threads, upper, n, alpha, u.array, u.offset, u.inc, v.array, v.offset, v.inc, a, offA, lda);
      }
    } else {
      DoubleSyr.update(threads, upper, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
    }
  }
}
