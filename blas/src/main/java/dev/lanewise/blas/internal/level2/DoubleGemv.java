package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;

/** The product of a real column-major matrix and a vector. */
public final class DoubleGemv {
  private DoubleGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n. If beta is 0, y is not read; if alpha is 0 or x is empty, y is
   * only scaled. It borrows a context if it needs one.
   */
  public static void multiply(int threads, boolean trans, int m, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    int lengthX = trans ? m : n;
    int lengthY = trans ? n : m;
    int firstX = indexOfFirst(lengthX, offX, incX);
    int firstY = indexOfFirst(lengthY, offY, incY);
    DoubleScaling.real(lengthY, beta, y, firstY, incY);
    if (alpha == 0 || m == 0 || n == 0) {
      return;
    }
    if (!DoubleRectangle.isOneCall(threads, m, n, trans ? incX : incY) || (!trans && DoubleAlignedAxpys.suit(m, n))) {
      try (Context context = Context.borrow(threads, 2L * m * n)) {
        add(context, trans, alpha, DoubleColumnView.of(context, m, n, a, offA, lda, 0),
            vector(context, false, lengthX, x, firstX, incX), vector(context, false, lengthY, y, firstY, incY));
      }
    } else if (trans) {
      DoubleDots.add(m, n, alpha, a, offA, lda, 0, x, firstX, incX, y, firstY, incY);
    } else {
      DoubleAxpys.add(m, n, alpha, a, offA, lda, 0, x, firstX, incX, y, firstY, incY);
    }
  }

  /** y ← y + alpha op(A) x. */
  static void add(Context context, boolean trans, double alpha, DoubleColumnView a, DoubleView x, DoubleView y) {
    if (trans) {
      DoubleRectangle.sweep(context, Sweep.DOTS, alpha, a, x, y);
    } else {
      DoubleRectangle.sweep(context, Sweep.AXPYS, alpha, a, y, x);
    }
  }
}
