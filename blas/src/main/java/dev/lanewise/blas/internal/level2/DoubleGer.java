package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.core.Context;

/** A ← A + alpha x yᵀ for a real column-major m × n matrix. The columns where y is 0 stay as they are. */
public final class DoubleGer {
  private DoubleGer() {}

  /** Does the update, and borrows a context if it needs one. */
  public static void update(int threads, int m, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int firstX = indexOfFirst(m, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    if (DoubleRectangle.isOneCall(threads, m, n, incX)) {
      updatePanels(m, n, alpha, x, firstX, incX, y, firstY, incY, a, offA, lda);
      return;
    }
    try (Context context = Context.borrow(threads, 2L * m * n)) {
      DoubleRectangle.sweep(context, Sweep.RANK_ONE, DoubleOperands.real(context, m, n, a, offA, lda, 0)
          .withAlpha(alpha).withX(x, firstX, incX).withY(y, firstY, incY));
    }
  }

  /** Calls the kernel for short columns, or else those for a panel and for one column. */
  static void updatePanels(int m, int n, double alpha, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY, double[] a, int firstA, int lda) {
    if (strideX == 1 && DoubleStrips.addRankOne(m, n, alpha, a, firstA, lda, x, firstX, y, firstY, strideY)) {
      return;
    }
    int j = 0;
    while (j < n) {
      int iy = firstY + j * strideY;
      if (n - j >= PANEL && fourNonzeros(y, iy, strideY)) {
        DoubleRankOne.add4(m, alpha, a, firstA + j * lda, lda, 0, x, firstX, strideX, y[iy], y[iy + strideY],
            y[iy + 2 * strideY], y[iy + 3 * strideY]);
        j += PANEL;
      } else {
        if (y[iy] != 0) {
          DoubleRankOne.add1(m, alpha, a, firstA + j * lda, 0, 0, x, firstX, strideX, y[iy]);
        }
        j++;
      }
    }
  }

  /** Tells whether none of the first four elements is 0, so that a panel skips none of its columns. */
  static boolean fourNonzeros(double[] x, int first, int stride) {
    return x[first] != 0 && x[first + stride] != 0 && x[first + 2 * stride] != 0 && x[first + 3 * stride] != 0;
  }
}
