package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;

import dev.lanewise.core.Context;

/** The rank-one update of a real column-major matrix. */
public final class DoubleGer {
  private DoubleGer() {}

  /** A ← A + alpha x yᵀ, where A is m × n. The columns where y is 0 stay as they are. */
  public static void update(int threads, int m, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int firstX = indexOfFirst(m, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    if (DoubleRectangle.isOneCall(threads, m, n, incX)) {
      DoubleRuns.rankOne(m, n, alpha, a, offA, lda, 0, x, firstX, incX, y, firstY, incY);
      return;
    }
    try (Context context = Context.borrow(threads, 2L * m * n)) {
      DoubleRectangle.sweep(context, Sweep.RANK_ONE, alpha, DoubleColumnView.of(context, m, n, a, offA, lda, 0),
          vector(context, false, m, x, firstX, incX), vector(context, false, n, y, firstY, incY));
    }
  }
}
