package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Tuning;

/**
 * Gaussian and Cholesky elimination in place and in scalars, for matrices that are too small or bands that are too narrow
 * to pay for vectors. An element's neighbours are {@code down} and {@code right} cells away.
 *
 * <p>The inner loops run to an end cell and not to a count. C2 then leaves them as they are, where it would otherwise
 * unroll them at a cost that a few turns never repay.
 */
public final class DoubleElimination {
  private static final int ORDER = Tuning.SCALAR_ORDER.value();
  private static final int CHOLESKY_ORDER = Tuning.SCALAR_CHOLESKY_ORDER.value();

  private DoubleElimination() {}

  /** Tells whether a dense matrix is done here before it could be copied for the vector kernels. */
  public static boolean suits(DoubleView a) {
    return Math.max(a.rows(), a.columns()) <= (a.isComplex() ? ORDER * 3 / 4 : ORDER);
  }

  /** The same for Cholesky's method, whose vector kernels have no pivots to wait for and so pay sooner. */
  public static boolean suitsCholesky(DoubleView a) {
    return a.rows() <= (a.isComplex() ? CHOLESKY_ORDER * 3 / 4 : CHOLESKY_ORDER);
  }

  /** Overwrites a dense matrix with L and U. Returns the number of the first pivot that is 0, or 0. */
  public static int lu(DoubleView matrix, int[] pivots, int offPivots) {
    double[] a = matrix.array();
    boolean complex = matrix.isComplex();
    int m = matrix.rows();
    int n = matrix.columns();
    int down = matrix.rowStride();
    int right = matrix.columnStride();
    int info = 0;
    for (int j = 0, pivot = matrix.first(); j < Math.min(m, n); j++, pivot += down + right) {
      int below = DoubleStrided.largest(complex, m - j, a, pivot, down);
      pivots[offPivots + j] = j + below + 1;
      if (below != 0) {
        for (int cell = pivot - j * right, end = cell + n * right; cell != end; cell += right) {
          DoubleStrided.swapElements(complex, a, cell, cell + below * down);
        }
      }
      if (DoubleStrided.size(complex, a, pivot) != 0) {
        DoubleStrided.divide(complex, m - j - 1, a[pivot], complex ? a[pivot + 1] : 0, a, pivot + down, down);
        subtractOuter(complex, m - j - 1, n - j - 1, a, pivot, down, right);
      } else if (info == 0) {
        info = j + 1;
      }
    }
    return info;
  }

  /** Subtracts the product of the column below a pivot and the row after it from the block that they span. */
  public static void subtractOuter(boolean complex, int rows, int columns, double[] a, int pivot, int down, int right) {
    int end = pivot + (rows + 1) * down;
    int left = columns;
    int to = right;
    if (complex) {
      for (; left > 0; left--, to += right) {
        subtractComplex(a[pivot + to], a[pivot + to + 1], a, pivot + down, end, down, to);
      }
      return;
    }
    for (; left > 3; left -= 4, to += 4 * right) {
      double u0 = -a[pivot + to];
      double u1 = -a[pivot + to + right];
      double u2 = -a[pivot + to + 2 * right];
      double u3 = -a[pivot + to + 3 * right];
      for (int x = pivot + down; x != end; x += down) {
        double l = a[x];
        int y = x + to;
        a[y] = multiplyAdd(l, u0, a[y]);
        a[y + right] = multiplyAdd(l, u1, a[y + right]);
        a[y + 2 * right] = multiplyAdd(l, u2, a[y + 2 * right]);
        a[y + 3 * right] = multiplyAdd(l, u3, a[y + 3 * right]);
      }
    }
    for (; left > 0; left--, to += right) {
      subtractReal(a[pivot + to], a, pivot + down, end, down, to);
    }
  }

  /**
   * Overwrites a lower triangle of order n, with so many diagonals below the main one, with its Cholesky factor. Returns
   * the order of the first bad minor, or 0.
   */
  public static int cholesky(boolean complex, int n, int below, double[] a, int first, int down, int right) {
    for (int j = 0, pivot = first; j < n; j++, pivot += down + right) {
      double diagonal = a[pivot];
      if (complex) {
        a[pivot + 1] = 0;
      }
      boolean positive = diagonal > 0;
      if (!positive) {
        return j + 1;
      }
      // The update takes x xᴴ / d from the column as it stands, so the next step need not wait for the square root.
      int end = pivot + (Math.min(below, n - 1 - j) + 1) * down;
      double root = Math.sqrt(diagonal);
      double scale = 1 / root;
      a[pivot] = root;
      if (complex) {
        for (int x = pivot + down, to = right; x != end; x += down, to += right) {
          subtractComplex(a[x] / diagonal, -a[x + 1] / diagonal, a, x, end, down, to);
          a[x] *= scale;
          a[x + 1] *= scale;
        }
      } else {
        subtractRealTriangle(diagonal, scale, a, pivot + down, end, down, right);
      }
    }
    return 0;
  }

  /** A22 ← A22 − x xᵀ / d on the lower triangle, two columns at a time, and x ← scale x. */
  private static void subtractRealTriangle(double d, double scale, double[] a, int firstX, int end, int down,
      int right) {
    for (int x = firstX, to = right; x != end; x += down, to += 2 * right) {
      double x0 = a[x];
      double u0 = -x0 / d;
      a[x + to] = multiplyAdd(x0, u0, a[x + to]);
      a[x] = x0 * scale;
      x += down;
      if (x == end) {
        return;
      }
      addToTwo(u0, -a[x] / d, a, x, end, down, to, right);
      a[x] *= scale;
    }
  }

  /**
   * Subtracts x wᵀ from a lower triangle of order n, whose first column lies {@code toTriangle} cells after x. w is
   * contiguous.
   */
  public static void subtractLowerOuter(boolean complex, int n, double[] w, int firstW, double[] a, int firstX,
      int down, int toTriangle, int right) {
    int end = firstX + n * down;
    if (complex) {
      for (int x = firstX, to = toTriangle, iw = firstW; x != end; x += down, to += right, iw += 2) {
        subtractComplex(w[iw], w[iw + 1], a, x, end, down, to);
      }
      return;
    }
    for (int x = firstX, to = toTriangle, iw = firstW; x != end; x += down, to += 2 * right, iw += 2) {
      double u0 = -w[iw];
      a[x + to] = multiplyAdd(a[x], u0, a[x + to]);
      x += down;
      if (x == end) {
        return;
      }
      addToTwo(u0, -w[iw + 1], a, x, end, down, to, right);
    }
  }

  /** Adds u0 x and u1 x to two neighbouring columns, of which the first lies {@code toY} cells after x. */
  private static void addToTwo(double u0, double u1, double[] a, int firstX, int end, int down, int toY, int right) {
    for (int x = firstX; x != end; x += down) {
      double xi = a[x];
      a[x + toY] = multiplyAdd(xi, u0, a[x + toY]);
      a[x + toY + right] = multiplyAdd(xi, u1, a[x + toY + right]);
    }
  }

  /** y ← y − u x, where each element of y lies {@code toY} cells after that of x. */
  private static void subtractReal(double u, double[] a, int firstX, int end, int stride, int toY) {
    for (int x = firstX; x != end; x += stride) {
      a[x + toY] = multiplyAdd(a[x], -u, a[x + toY]);
    }
  }

  private static void subtractComplex(double uRe, double uIm, double[] a, int firstX, int end, int stride, int toY) {
    double minusRe = -uRe;
    double minusIm = -uIm;
    for (int x = firstX; x != end; x += stride) {
      double re = a[x];
      double im = a[x + 1];
      int y = x + toY;
      a[y] = multiplyAdd(uIm, im, multiplyAdd(minusRe, re, a[y]));
      a[y + 1] = multiplyAdd(minusIm, re, multiplyAdd(minusRe, im, a[y + 1]));
    }
  }
}
