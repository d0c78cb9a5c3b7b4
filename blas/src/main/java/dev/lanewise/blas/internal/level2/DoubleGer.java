package dev.lanewise.blas.internal.level2;

/** The rank-one update of a column-major matrix. */
public final class DoubleGer {
  private DoubleGer() {}

  /** A ← A + alpha x yᵀ, where A is m × n. The columns where y is 0 stay as they are. */
  public static void update(int threads, int m, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int atX = Columns.origin(m, offX, incX);
    int atY = Columns.origin(n, offY, incY);
    if (DoubleRectangle.isSmall(m, n)) {
      DoubleRectangle.rankOne(m, n, alpha, a, offA, lda, 0, x, atX, incX, y, atY, incY);
    } else {
      DoubleRectangle.sweep(threads, Sweep.RANK_ONE, m, n, alpha, a, offA, lda, 0, x, atX, incX, y, atY, incY);
    }
  }
}
