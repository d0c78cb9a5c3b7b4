package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Tuning;

/**
 * y ← alpha A x + beta y for a square tridiagonal A without padding, and contiguous vectors: the product in a time step
 * of a one-dimensional problem. It has the bits of {@link DoubleBandJob}. It is faster because it passes over y once, and
 * because C2 drops the range checks of a loop whose strides are constants.
 */
public final class DoubleTridiagonalProduct {
  private static final int THREADED_ORDER = Tuning.BAND_THREADED_ELEMENTS.value() / 3;

  private DoubleTridiagonalProduct() {}

  /** Tells whether a band of this shape is done here. One that is worth threads is not. */
  public static boolean suits(int threads, int m, int n, int kl, int ku, int lda) {
    return kl == 1 && ku == 1 && lda == 3 && m == n && n > 1 && (threads == 1 || n <= THREADED_ORDER);
  }

  /** Does the product for a shape that {@link #suits}. */
  public static void multiply(int n, double alpha, double[] a, int offA, double[] x, int offX, double beta, double[] y,
      int offY) {
    int last = n - 1;
    double before = alpha * x[offX];
    double here = alpha * x[offX + 1];
    y[offY] = multiplyAdd(a[offA + 3], here, multiplyAdd(a[offA + 1], before, scaled(beta, y, offY)));
    for (int i = 1; i < last; i++) {
      double after = alpha * x[offX + i + 1];
      double sum = multiplyAdd(a[offA + 3 * i - 1], before, scaled(beta, y, offY + i));
      y[offY + i] = multiplyAdd(a[offA + 3 * i + 3], after, multiplyAdd(a[offA + 3 * i + 1], here, sum));
      before = here;
      here = after;
    }
    double sum = multiplyAdd(a[offA + 3 * last - 1], before, scaled(beta, y, offY + last));
    y[offY + last] = multiplyAdd(a[offA + 3 * last + 1], here, sum);
  }

  private static double scaled(double beta, double[] y, int cell) {
    return beta == 0 ? 0 : beta * y[cell];
  }
}
