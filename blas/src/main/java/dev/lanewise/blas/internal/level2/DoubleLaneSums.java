package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.DoubleLanes;
import jdk.incubator.vector.VectorShuffle;

/**
 * The order in which the vector kernels sum a column times x, and the same as a fallback. Each lane keeps a sum, which
 * starts with its product in the {@link DoubleHead}. Then the upper half of the lanes is added to the lower half until
 * one lane is left.
 */
final class DoubleLaneSums {
  private DoubleLaneSums() {}

  /** y ← y + alpha Aᵀ x with the bits of the vector kernels, for m of {@code LANES} or more. */
  static void addDots(int m, int n, double alpha, double[] a, int firstA, int step, int growth, double[] x, int firstX,
      double[] y, int firstY, int strideY) {
    for (int j = 0; j < n; j++) {
      int iy = firstY + j * strideY;
      y[iy] = multiplyAdd(alpha, dot(m, a, Columns.start(firstA, step, growth, j), x, firstX), y[iy]);
    }
  }

  /** Returns a column times x. */
  static double dot(int m, double[] a, int firstA, double[] x, int firstX) {
    return sum(0, 1, m, a, firstA, x, firstX);
  }

  /** Returns the sum of the lanes that lie {@code gap} apart, from {@code lane} on. */
  private static double sum(int lane, int gap, int m, double[] a, int firstA, double[] x, int firstX) {
    if (gap < LANES / 2) {
      return sum(lane, 2 * gap, m, a, firstA, x, firstX) + sum(lane + gap, 2 * gap, m, a, firstA, x, firstX);
    }
    int headRows = DoubleHead.rows(m);
    double low = lane < headRows ? a[firstA + lane] * x[firstX + lane] : 0;
    double high = lane + gap < headRows ? a[firstA + lane + gap] * x[firstX + lane + gap] : 0;
    for (int i = headRows + lane; i < m; i += LANES) {
      low = multiplyAdd(a[firstA + i], x[firstX + i], low);
      high = multiplyAdd(a[firstA + i + LANES / 2], x[firstX + i + LANES / 2], high);
    }
    return low + high;
  }

  /** Shuffles that exchange the lanes that lie so far apart. */
  static final class Swaps {
    static final VectorShuffle<Double> BY_8 = by(8);
    static final VectorShuffle<Double> BY_4 = by(4);
    static final VectorShuffle<Double> BY_2 = by(2);

    private Swaps() {}

    private static VectorShuffle<Double> by(int gap) {
      int[] sources = new int[LANES];
      for (int lane = 0; lane < LANES; lane++) {
        sources[lane] = (lane ^ gap) % LANES;
      }
      return VectorShuffle.fromArray(DoubleLanes.SPECIES, sources, 0);
    }
  }
}
