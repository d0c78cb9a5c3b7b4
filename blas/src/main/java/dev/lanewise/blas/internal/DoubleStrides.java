package dev.lanewise.blas.internal;

import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/** Copies between vectors of any strides, which count cells. A vector's view is n × 1. */
public final class DoubleStrides {
  /** Fewer elements are copied before {@code System.arraycopy} has begun. */
  private static final int ARRAYCOPY_FROM = 4;

  private DoubleStrides() {}

  /** Returns the index of element 0 of a vector whose offset and increment are as at the API. */
  public static int indexOfFirst(int n, int offset, int inc) {
    return inc < 0 ? offset - (n - 1) * inc : offset;
  }

  /** y ← x for real vectors, from the first element to the last. The stride of y must not be 0. */
  public static void copy(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    if (n >= ARRAYCOPY_FROM && strideX == 1 && strideY == 1) {
      System.arraycopy(x, firstX, y, firstY, n);
      return;
    }
    int odd = n & 1;
    if (odd == 1) {
      y[firstY] = x[firstX];
    }
    // Each round copies two elements, since the loop itself costs as much as one copy.
    int end = firstY + n * strideY;
    for (int ix = firstX + odd * strideX, iy = firstY + odd * strideY; iy != end; ix += strideX, iy += strideY) {
      y[iy] = x[ix];
      ix += strideX;
      iy += strideY;
      y[iy] = x[ix];
    }
  }

  /** y ← x for complex vectors, from the first element to the last. */
  public static void copyComplex(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    if (n >= ARRAYCOPY_FROM && strideX == 2 && strideY == 2) {
      System.arraycopy(x, firstX, y, firstY, 2 * n);
      return;
    }
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double re = x[ix];
      double im = x[ix + 1];
      y[iy] = re;
      y[iy + 1] = im;
    }
  }

  /** y ← x, where either may be conjugated. This scatters what {@link #gather} has gathered. */
  public static void copy(DoubleView x, DoubleView y) {
    int n = x.rows();
    if (!x.isComplex()) {
      copy(n, x.array(), x.first(), x.rowStride(), y.array(), y.first(), y.rowStride());
      return;
    }
    copyComplex(n, x.array(), x.first(), x.rowStride(), y.array(), y.first(), y.rowStride());
    if (x.isConjugated() != y.isConjugated()) {
      DoubleScaling.real(n, -1, y.array(), y.first() + 1, y.rowStride());
    }
  }

  /** Returns a copy of x in the context's workspace, which is contiguous and not conjugated. */
  public static DoubleView gather(Context context, DoubleView x) {
    DoubleView copy = workspace(context, x.isComplex(), x.rows());
    copy(x, copy);
    return copy;
  }

  /** Returns a contiguous vector in the context's workspace, which holds anything. */
  public static DoubleView workspace(Context context, boolean complex, int n) {
    double[] array = DoubleWorkspace.take(context, complex ? 2L * n : n);
    return DoubleView.columnMajor(context, complex, n, 1, array, DoubleWorkspace.START, Math.max(1, n));
  }
}
