package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Context;

/**
 * Level 2 on real or complex views, for callers that hold a context. A vector is an n × 1 view of any stride, and any
 * view may be transposed or conjugated. Nothing is checked, any size may be 0, and the output must overlap no input.
 * {@code uplo} names a triangle of the view, not of its array.
 */
public final class DoubleLevel2 {
  private DoubleLevel2() {}

  /** y ← alpha A x + beta y. If beta is 0, y is not read. If alpha is 0 or x is empty, y is only scaled. */
  public static void gemv(Context context, double alpha, DoubleView a, DoubleView x, double beta, DoubleView y) {
    gemv(context, alpha, 0, a, x, beta, 0, y);
  }

  /** The same with complex scalars. For real views their imaginary parts must be 0. */
  public static void gemv(Context context, double alphaRe, double alphaIm, DoubleView a, DoubleView x, double betaRe,
      double betaIm, DoubleView y) {
    boolean complex = a.isComplex();
    double sign = y.isConjugated() ? -1 : 1;
    if (complex) {
      DoubleScaling.complex(y.rows(), betaRe, sign * betaIm, y.array(), y.first(), y.rowStride());
    } else {
      DoubleScaling.real(y.rows(), betaRe, y.array(), y.first(), y.rowStride());
    }
    if ((alphaRe == 0 && alphaIm == 0) || a.rows() == 0 || a.columns() == 0) {
      return;
    }
    int mark = context.mark();
    boolean transposed = a.isTransposed();
    DoubleOperands operands = DoubleOperands.stored(context, a).withY(y);
    if (complex) {
      // For a conjugated y, the array gets conj(alpha) conj(A) conj(x).
      operands.withAlpha(alphaRe, sign * alphaIm, Conjugate.matrixIf(a.isConjugated() != y.isConjugated()))
          .withX(plain(context, y.isConjugated() ? x.conjugate() : x));
      DoubleComplexSweep.whole(context, transposed ? ComplexSweep.DOTS : ComplexSweep.AXPYS, operands);
    } else {
      DoubleRectangle.sweep(context, transposed ? Sweep.DOTS : Sweep.AXPYS, operands.withAlpha(alphaRe).withX(x));
    }
    context.release(mark);
  }

  /** A ← A + alpha x yᵀ. */
  public static void ger(Context context, double alpha, DoubleView x, DoubleView y, DoubleView a) {
    if (alpha == 0 || a.rows() == 0 || a.columns() == 0) {
      return;
    }
    int mark = context.mark();
    DoubleOperands operands = DoubleOperands.stored(context, a);
    DoubleView u = a.isTransposed() ? y : x;
    DoubleView v = a.isTransposed() ? x : y;
    if (a.isComplex()) {
      u = a.isConjugated() ? u.conjugate() : u;
      v = a.isConjugated() ? v.conjugate() : v;
      // The kernels conjugate only one factor, so if both are conjugated, v is copied.
      Conjugate conjugate = u.isConjugated() ? Conjugate.U : v.isConjugated() ? Conjugate.V : Conjugate.NOTHING;
      DoubleComplexSweep.whole(context, ComplexSweep.RANK_ONE,
          operands.withAlpha(alpha, 0, conjugate).withX(u).withY(u.isConjugated() ? plain(context, v) : v));
    } else {
      DoubleRectangle.sweep(context, Sweep.RANK_ONE, operands.withAlpha(alpha).withX(u).withY(v));
    }
    context.release(mark);
  }

  /** x ← A⁻¹ x, where A is triangular. */
  public static void trsv(Context context, Uplo uplo, Diag diag, DoubleView a, DoubleView x) {
    triangular(context, true, uplo, diag, a, x);
  }

  /** x ← A x, where A is triangular. */
  public static void trmv(Context context, Uplo uplo, Diag diag, DoubleView a, DoubleView x) {
    triangular(context, false, uplo, diag, a, x);
  }

  /** y ← alpha A x + beta y, where A is Hermitian or real symmetric, and only its triangle {@code uplo} is read. */
  public static void hemv(Context context, Uplo uplo, double alpha, DoubleView a, DoubleView x, double beta,
      DoubleView y) {
    int n = a.rows();
    DoubleScaling.scale(beta, 0, y);
    if (n == 0 || alpha == 0) {
      return;
    }
    int mark = context.mark();
    DoubleOperands operands = storedTriangle(context, uplo, a).withY(y);
    if (a.isComplex()) {
      // The transpose of a Hermitian matrix is its conjugate.
      Conjugate conjugate = Conjugate.matrixIf(a.isTransposed() ^ a.isConjugated() ^ y.isConjugated());
      DoubleComplexHemv.add(context,
          operands.withAlpha(alpha, 0, conjugate).withX(plain(context, y.isConjugated() ? x.conjugate() : x)));
    } else {
      DoubleSymv.add(context, operands.withAlpha(alpha).withX(x));
    }
    context.release(mark);
  }

  private static void triangular(Context context, boolean solve, Uplo uplo, Diag diag, DoubleView a, DoubleView x) {
    int n = a.rows();
    if (n == 0) {
      return;
    }
    int mark = context.mark();
    DoubleOperands operands = storedTriangle(context, uplo, a).withX(x);
    Walk walk = Walk.of(solve, operands.a.upper, a.isTransposed());
    if (a.isComplex()) {
      DoubleComplexTriangularWalk.apply(context, walk, diag == Diag.UNIT,
          Conjugate.matrixIf(a.isConjugated() != x.isConjugated()), operands);
    } else {
      DoubleTriangularWalk.apply(context, walk, diag == Diag.UNIT, operands);
    }
    context.release(mark);
  }

  /** Returns operands with the column-major triangle that the array of A holds. */
  private static DoubleOperands storedTriangle(Context context, Uplo uplo, DoubleView a) {
    int n = a.rows();
    boolean upper = (uplo == Uplo.UPPER) != a.isTransposed();
    return a.isComplex()
        ? DoubleOperands.complexTriangle(context, Triangle.DENSE, upper, n, n, a.array(), a.first(), a.ld())
        : DoubleOperands.realTriangle(context, upper, n, a.array(), a.first(), a.ld());
  }

  /** Returns the elements of x in a view that is not conjugated, which may take a copy. */
  private static DoubleView plain(Context context, DoubleView x) {
    return x.isConjugated() ? DoubleStrides.gather(context, x) : x;
  }
}
