package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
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
    int mark = context.mark();
    boolean transposed = a.isTransposed();
    int m = transposed ? a.columns() : a.rows();
    int n = transposed ? a.rows() : a.columns();
    if (a.isComplex()) {
      DoubleView u = like(context, y, x);
      double sign = y.isConjugated() ? -1 : 1;
      DoubleComplexGemv.multiply(context.threads(), transposed, a.isConjugated() != y.isConjugated(), m, n,
          new Complex(alphaRe, sign * alphaIm), a.array(), a.first() / 2, a.ld(), u.array(), off(u), inc(u),
          new Complex(betaRe, sign * betaIm), y.array(), off(y), inc(y));
    } else {
      DoubleGemv.multiply(context.threads(), transposed, m, n, alphaRe, a.array(), a.first(), a.ld(), x.array(), off(x),
          inc(x), betaRe, y.array(), off(y), inc(y));
    }
    context.release(mark);
  }

  /** A ← A + alpha x yᵀ. */
  public static void ger(Context context, double alpha, DoubleView x, DoubleView y, DoubleView a) {
    if (alpha == 0 || a.rows() == 0 || a.columns() == 0) {
      return;
    }
    int mark = context.mark();
    DoubleView u = a.isTransposed() ? y : x;
    DoubleView v = a.isTransposed() ? x : y;
    if (a.isComplex()) {
      boolean conjugateV = v.isConjugated() != a.isConjugated();
      u = conjugateV ? like(context, a, u) : u;
      Conjugate conjugate =
          conjugateV ? Conjugate.V : u.isConjugated() != a.isConjugated() ? Conjugate.U : Conjugate.NOTHING;
      DoubleComplexGer.update(context.threads(), conjugate, u.rows(), v.rows(), new Complex(alpha, 0), u.array(),
          off(u), inc(u), v.array(), off(v), inc(v), a.array(), a.first() / 2, a.ld());
    } else {
      DoubleGer.update(context.threads(), u.rows(), v.rows(), alpha, u.array(), off(u), inc(u), v.array(), off(v),
          inc(v), a.array(), a.first(), a.ld());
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
    if (n == 0) {
      return;
    }
    int mark = context.mark();
    boolean upper = (uplo == Uplo.UPPER) != a.isTransposed();
    if (a.isComplex()) {
      DoubleView u = like(context, y, x);
      DoubleComplexHermitian.multiply(context.threads(), Triangle.DENSE, upper,
          a.isTransposed() ^ a.isConjugated() ^ y.isConjugated(), n, n, new Complex(alpha, 0), a.array(), a.first() / 2,
          a.ld(), u.array(), off(u), inc(u), new Complex(1, 0), y.array(), off(y), inc(y));
    } else {
      DoubleSymv.multiply(context.threads(), upper, n, alpha, a.array(), a.first(), a.ld(), x.array(), off(x), inc(x),
          1, y.array(), off(y), inc(y));
    }
    context.release(mark);
  }

  private static void triangular(Context context, boolean solve, Uplo uplo, Diag diag, DoubleView a, DoubleView x) {
    int n = a.rows();
    boolean upper = (uplo == Uplo.UPPER) != a.isTransposed();
    if (n > 0 && a.isComplex()) {
      DoubleComplexTriangular.apply(context.threads(), solve, Triangle.DENSE, upper, a.isTransposed(),
          a.isConjugated() != x.isConjugated(), diag == Diag.UNIT, n, n, a.array(), a.first() / 2, a.ld(), x.array(),
          off(x), inc(x));
    } else if (n > 0) {
      DoubleTriangular.apply(context.threads(), solve, upper, a.isTransposed(), diag == Diag.UNIT, n, a.array(),
          a.first(), a.ld(), x.array(), off(x), inc(x));
    }
  }

  /** Returns x, or a copy of it, as a view that is conjugated exactly if the output is. */
  private static DoubleView like(Context context, DoubleView output, DoubleView x) {
    if (x.isConjugated() == output.isConjugated()) {
      return x;
    }
    DoubleView copy = DoubleStrides.workspace(context, true, x.rows());
    copy = output.isConjugated() ? copy.conjugate() : copy;
    DoubleStrides.copy(x, copy);
    return copy;
  }

  private static int off(DoubleView x) {
    return (inc(x) < 0 ? x.cell(x.rows() - 1, 0) : x.first()) / x.cellsPerElement();
  }

  private static int inc(DoubleView x) {
    return x.isTransposed() ? x.ld() : 1;
  }
}
