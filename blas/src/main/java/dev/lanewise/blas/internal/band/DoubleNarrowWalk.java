package dev.lanewise.blas.internal.band;

import dev.lanewise.blas.internal.Walk;

/**
 * Calls the scalar kernels of a {@link Walk} on the columns from {@code first} to {@code end - 1}. Of each it takes the
 * main diagonal and the k next to it.
 */
final class DoubleNarrowWalk {
  /** Fewer whole columns than this do not pay for filling a window. */
  private static final int FEWEST_WHOLE = 4;

  private DoubleNarrowWalk() {}

  /** Takes the whole columns in an unrolled kernel, if there is one. */
  static void unrolled(Walk walk, boolean unit, int n, int k, int first, int end, double[] a, int firstA,
      int lda, double[] x, int firstX, int strideX) {
    // The matrix's corner cuts the first k columns of an upper triangle short, and the last k of a lower one.
    int firstWhole = walk.upper ? Math.max(first, k) : first;
    int endWhole = walk.upper ? end : Math.min(end, n - k);
    int whole = endWhole - firstWhole;
    int widest = walk.solves && strideX == 1 ? DoubleNarrowTriangle.WIDEST_SOLVE : DoubleNarrowTriangle.WIDEST;
    if (k == 0 || k > widest || whole < FEWEST_WHOLE) {
      plain(walk, unit, n, k, first, end, a, firstA, lda, x, firstX, strideX);
      return;
    }
    int firstShort = walk.upper ? first : endWhole;
    int endShort = walk.upper ? firstWhole : end;
    if (walk.upper == walk.ascending) {
      plain(walk, unit, n, k, firstShort, endShort, a, firstA, lda, x, firstX, strideX);
    }
    int j = walk.ascending ? firstWhole : endWhole - 1;
    int sign = walk.ascending ? 1 : -1;
    int top = firstA + j * lda - (walk.upper ? k : 0);
    DoubleNarrowTriangles.of(k).walk(walk, unit, whole, a, top, sign * lda, x, firstX + j * strideX, sign * strideX);
    if (walk.upper != walk.ascending) {
      plain(walk, unit, n, k, firstShort, endShort, a, firstA, lda, x, firstX, strideX);
    }
  }

  static void plain(Walk walk, boolean unit, int n, int k, int first, int end, double[] a, int firstA,
      int lda, double[] x, int firstX, int strideX) {
    int step = walk.ascending ? 1 : -1;
    int stop = walk.ascending ? end : first - 1;
    for (int j = walk.ascending ? first : end - 1; j != stop; j += step) {
      int count = Math.min(k, walk.upper ? j : n - 1 - j);
      int toFirst = walk.upper ? -count : 1;
      int ia = firstA + j * lda;
      int ix = firstX + j * strideX;
      double value = x[ix];
      if (walk.transposed) {
        double sum = DoubleColumns.dot(count, a, ia + toFirst, x, ix + toFirst * strideX, strideX);
        if (walk.solves) {
          x[ix] = unit ? value - sum : (value - sum) / a[ia];
        } else {
          x[ix] = (unit ? value : value * a[ia]) + sum;
        }
      } else if (value != 0) {
        double result = value;
        if (!unit) {
          result = walk.solves ? value / a[ia] : value * a[ia];
          x[ix] = result;
        }
        DoubleColumns.axpy(count, walk.solves ? -result : value, a, ia + toFirst, x, ix + toFirst * strideX, strideX);
      }
    }
  }
}
