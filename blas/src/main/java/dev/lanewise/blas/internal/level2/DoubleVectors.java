package dev.lanewise.blas.internal.level2;

/** What the routines do to their vectors before and after the kernels. */
final class DoubleVectors {
  private DoubleVectors() {}

  /** y ← beta y. If beta is 0, y is not read. */
  static void scale(int n, double beta, double[] y, int offY, int incY) {
    if (beta == 1) {
      return;
    }
    if (incY == 1) {
      for (int i = offY; i < offY + n; i++) {
        y[i] = beta == 0 ? 0 : beta * y[i];
      }
    } else {
      for (int i = 0, iy = offY, gap = Math.abs(incY); i < n; i++, iy += gap) {
        y[iy] = beta == 0 ? 0 : beta * y[iy];
      }
    }
  }

  /** Tells whether none of the four elements from {@code at} on is 0. */
  static boolean fourNonzeros(double[] x, int at, int inc) {
    return x[at] != 0 && x[at + inc] != 0 && x[at + 2 * inc] != 0 && x[at + 3 * inc] != 0;
  }

  /** Copies x, whose element 0 is at {@code atX}, to adjacent cells. */
  static void gather(int n, double[] x, int atX, int incX, double[] to, int at) {
    for (int i = 0, ix = atX; i < n; i++, ix += incX) {
      to[at + i] = x[ix];
    }
  }

  /** Undoes {@link #gather}. */
  static void scatter(int n, double[] from, int at, double[] x, int atX, int incX) {
    for (int i = 0, ix = atX; i < n; i++, ix += incX) {
      x[ix] = from[at + i];
    }
  }
}
