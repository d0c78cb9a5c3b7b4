package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleQr;

/**
 * scale A = Q B Wᵀ for a tall or square A in any layout, which is destroyed. A matrix that is much taller than wide is
 * first factored by QR, which runs at the speed of GEMM, and only its triangle is made bidiagonal.
 */
final class DoubleBidiagonalForm extends Reusable {
  private static final Kind<DoubleBidiagonalForm> KIND = new Kind<>(DoubleBidiagonalForm.class) {
    @Override
    protected DoubleBidiagonalForm create() {
      return new DoubleBidiagonalForm();
    }
  };

  DoubleBidiagonal b;

  private DoubleView a;

  /** What is made bidiagonal: A, or its triangle R. */
  private DoubleView reduced;

  private DoubleFusedBidiagonalization fused;
  private DoubleView leftScalars;
  private DoubleView rightScalars;

  /** Null if there is no QR factorization. */
  private DoubleQr qr;

  private DoubleView qrScalars;

  private DoubleBidiagonalForm() {}

  /** Takes the workspace for reducing A, which is not empty, to B. */
  static DoubleBidiagonalForm prepare(Context context, DoubleView a, DoubleBidiagonal b) {
    boolean complex = a.isComplex();
    int m = a.rows();
    int n = a.columns();
    DoubleBidiagonalForm form = context.take(KIND);
    DoubleView scalars = columnMajorWorkspace(context, complex, n, 3);
    form.a = a;
    form.b = b;
    form.leftScalars = scalars;
    form.rightScalars = scalars.block(0, 1, n - 1, 1);
    if (!DoubleBidiagonalization.isTiny(a) && 2L * m >= 3L * n) {
      form.qrScalars = scalars.block(0, 2, n, 1);
      form.qr = DoubleQr.prepare(context, a, form.qrScalars);
      form.reduced = columnMajorWorkspace(context, complex, n, n);
    } else {
      form.reduced = a;
    }
    form.fused = DoubleBidiagonalization.prepare(context, form.reduced);
    return form;
  }

  /** Takes the workspace for multiplying C by Q, where C has the rows of A. */
  DoubleReflectorProduct left(Context context, DoubleView c) {
    if (qr == null) {
      return DoubleReflectorProduct.prepare(context, reduced, leftScalars, c, null);
    }
    DoubleView top = c.block(0, 0, b.order, c.columns());
    return DoubleReflectorProduct.prepare(context, a, qrScalars, c,
        DoubleReflectorProduct.prepare(context, reduced, leftScalars, top, null));
  }

  /** The same for W, where C has as many rows as A has columns. */
  DoubleReflectorProduct right(Context context, DoubleView c) {
    // The reflectors lie in the rows, from the second column on.
    int n = b.order - 1;
    return DoubleReflectorProduct.prepare(context, reduced.block(0, 1, n, n).transpose(), rightScalars,
        c.block(1, 0, n, c.columns()), null);
  }

  /** Sets B and the reflectors. */
  void reduce(Context context, double scale) {
    DoubleMatrices.scale(scale, a);
    if (qr != null) {
      qr.factor(context);
      DoubleMatrices.copy(Region.UPPER, a.block(0, 0, b.order, b.order), reduced);
      DoubleMatrices.clear(Region.STRICTLY_LOWER, reduced);
    }
    DoubleBidiagonalization.reduce(context, fused, reduced, leftScalars, rightScalars, b);
  }

  @Override
  protected void forget() {
    qr = null;
  }
}
