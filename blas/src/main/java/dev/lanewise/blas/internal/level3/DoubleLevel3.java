package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/**
 * Level 3 on views, which are all real or all complex. Any view may be transposed or empty, and an input may be
 * conjugated. A triangle is that of the view as it is seen. The output must not overlap an input, and nothing is
 * checked. Each method releases what it takes from the context.
 */
public final class DoubleLevel3 {
  private DoubleLevel3() {}

  /** C ← alpha A B + beta C. If beta is 0, C is not read. If alpha is 0, A and B are not. */
  public static void gemm(Context context, double alpha, DoubleView a, DoubleView b, double beta, DoubleView c) {
    multiply(context, Part.ALL, alpha, a, b, beta, c);
  }

  /** C ← alpha A B + beta C on one triangle of C. */
  public static void gemmtr(Context context, Uplo uplo, double alpha, DoubleView a, DoubleView b, double beta,
      DoubleView c) {
    multiply(context, (uplo == Uplo.UPPER) != c.isTransposed() ? Part.UPPER : Part.LOWER, alpha, a, b, beta, c);
  }

  /** C ← alpha A Aᴴ + beta C on one triangle of C. The imaginary parts of its diagonal become 0. */
  public static void herk(Context context, Uplo uplo, double alpha, DoubleView a, double beta, DoubleView c) {
    int mark = context.mark();
    gemmtr(context, uplo, alpha, a, a.in(context).adjoint(), beta, c);
    if (c.isComplex()) {
      DoubleComplexGemm.makeDiagonalReal(c.rows(), c.array(), c.first() / 2, c.ld());
    }
    context.release(mark);
  }

  /** B ← alpha A⁻¹ B on the left side, or alpha B A⁻¹ on the right, where A is triangular. */
  public static void trsm(Context context, Side side, Uplo uplo, Diag diag, double alpha, DoubleView a, DoubleView b) {
    triangular(context, true, side, uplo, diag, alpha, a, b);
  }

  /** B ← alpha A B on the left side, or alpha B A on the right, where A is triangular. */
  public static void trmm(Context context, Side side, Uplo uplo, Diag diag, double alpha, DoubleView a, DoubleView b) {
    triangular(context, false, side, uplo, diag, alpha, a, b);
  }

  private static void multiply(Context context, Part stored, double alpha, DoubleView left, DoubleView right,
      double beta, DoubleView c) {
    if (c.rows() == 0 || c.columns() == 0) {
      return;
    }
    int mark = context.mark();
    boolean turned = c.isTransposed();
    DoubleView a = withForm(context, turned ? right.in(context).transpose() : left);
    DoubleView b = withForm(context, turned ? left.in(context).transpose() : right);
    if (c.isComplex()) {
      DoubleComplexGemm.multiply(context.threads(), stored, form(a), form(b), a.rows(), b.columns(), a.columns(), alpha,
          0, a.array(), a.first() / 2, a.ld(), b.array(), b.first() / 2, b.ld(), beta, 0, c.array(), c.first() / 2,
          c.ld());
    } else {
      DoubleGemm.multiply(context.threads(), stored, form(a), form(b), a.rows(), b.columns(), a.columns(), alpha,
          a.array(), a.first(), a.ld(), b.array(), b.first(), b.ld(), beta, c.array(), c.first(), c.ld());
    }
    context.release(mark);
  }

  private static void triangular(Context context, boolean solves, Side side, Uplo uplo, Diag diag, double alpha,
      DoubleView triangle, DoubleView b) {
    if (b.rows() == 0 || b.columns() == 0) {
      return;
    }
    int mark = context.mark();
    boolean turned = b.isTransposed();
    DoubleView a = withForm(context, turned ? triangle.in(context).transpose() : triangle);
    boolean left = (side == Side.LEFT) != turned;
    boolean upper = (uplo == Uplo.UPPER) != triangle.isTransposed();
    int m = turned ? b.columns() : b.rows();
    int n = turned ? b.rows() : b.columns();
    if (b.isComplex()) {
      DoubleTriangular.apply(context.threads(), solves, left, upper, form(a), diag == Diag.UNIT, m, n,
          new Complex(alpha, 0), a.array(), a.first() / 2, a.ld(), b.array(), b.first() / 2, b.ld());
    } else {
      DoubleTriangular.apply(context.threads(), solves, left, upper, form(a), diag == Diag.UNIT, m, n, alpha, a.array(),
          a.first(), a.ld(), b.array(), b.first(), b.ld());
    }
    context.release(mark);
  }

  /** Copies a view that is conjugated but not transposed, since no {@link Form} stands for that. */
  private static DoubleView withForm(Context context, DoubleView view) {
    if (!view.isConjugated() || view.isTransposed()) {
      return view;
    }
    double[] copy = DoubleWorkspace.take(context, 2L * view.rows() * view.columns());
    for (int j = 0; j < view.columns(); j++) {
      DoubleComplexCopy.gather(view.rows(), -1, view.array(), view.cell(0, j), 2, copy,
          DoubleWorkspace.START + 2 * j * view.rows());
    }
    return DoubleView.columnMajor(context, true, view.rows(), view.columns(), copy, DoubleWorkspace.START, view.rows());
  }

  private static Form form(DoubleView view) {
    return view.isConjugated() ? Form.ADJOINT : Form.of(view.isTransposed());
  }
}
