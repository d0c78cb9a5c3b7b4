package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.core.Context;

/** The product of a real column-major matrix and a vector, for gemv and for a gemm with a unit dimension. */
public final class DoubleGemv {
  private DoubleGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n. If beta is 0, y is not read; if alpha is 0 or x is empty, y is
   * only scaled. It borrows a context if it needs one.
   */
  public static void multiply(int threads, boolean trans, int m, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    int lengthY = trans ? n : m;
    int firstX = indexOfFirst(trans ? m : n, offX, incX);
    int firstY = indexOfFirst(lengthY, offY, incY);
    DoubleScaling.real(lengthY, beta, y, firstY, incY);
    if (alpha == 0 || m == 0 || n == 0) {
      return;
    }
    if (!DoubleRectangle.isOneCall(threads, m, n, trans ? incX : incY) || (!trans && DoubleAlignedAxpys.suit(m, n))) {
      try (Context context = Context.borrow(threads, 2L * m * n)) {
        DoubleRectangle.sweep(context, trans ? Sweep.DOTS : Sweep.AXPYS, DoubleOperands
            .real(context, m, n, a, offA, lda, 0).withAlpha(alpha).withX(x, firstX, incX).withY(y, firstY, incY));
      }
    } else if (trans) {
      DoubleDots.add(m, n, alpha, a, offA, lda, 0, x, firstX, incX, y, firstY, incY);
    } else {
      DoubleAxpys.add(m, n, alpha, a, offA, lda, 0, x, firstX, incX, y, firstY, incY);
    }
  }
}
