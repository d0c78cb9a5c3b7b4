package dev.lanewise.blas.internal.level2;

/** The product of a column-major matrix and a vector. */
public final class DoubleGemv {
  private DoubleGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n. An offset is that of the vector's lowest cell. If beta is 0, y
   * is not read; if alpha is 0 or x is empty, y is only scaled. It may borrow scratch, so the caller must hold none.
   */
  public static void multiply(int threads, boolean trans, int m, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    DoubleVectors.scale(trans ? n : m, beta, y, offY, incY);
    if (alpha == 0 || m == 0 || n == 0) {
      return;
    }
    int atX = Columns.origin(trans ? m : n, offX, incX);
    int atY = Columns.origin(trans ? n : m, offY, incY);
    if (DoubleRectangle.isSmall(m, n)) {
      if (trans) {
        DoubleDots.add(m, n, alpha, a, offA, lda, 0, x, atX, incX, y, atY, incY);
      } else {
        DoubleAxpys.add(m, n, alpha, a, offA, lda, 0, x, atX, incX, y, atY, incY);
      }
    } else if (trans) {
      DoubleRectangle.sweep(threads, Sweep.DOTS, m, n, alpha, a, offA, lda, 0, x, atX, incX, y, atY, incY);
    } else {
      DoubleRectangle.sweep(threads, Sweep.AXPYS, m, n, alpha, a, offA, lda, 0, y, atY, incY, x, atX, incX);
    }
  }
}
