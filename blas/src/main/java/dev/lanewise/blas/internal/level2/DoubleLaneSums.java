package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.DoubleLanes;
import jdk.incubator.vector.VectorShuffle;

/**
 * The order in which the vector kernels sum a column times x, and the same in scalar code. Each lane keeps a sum, which
 * starts with its product in the {@link DoubleHead}. Then the upper half of the lanes is added to the lower half until
 * one lane is left.
 */
final class DoubleLaneSums {
  private DoubleLaneSums() {}

  /** y ← y + alpha Aᵀ x with the bits of the vector kernels, for m of {@code LANES} or more. */
  static void addDots(int m, int n, double alpha, double[] a, int at, int step, int growth, double[] x, int atX,
      double[] y, int atY, int incY) {
    for (int j = 0; j < n; j++) {
      int iy = atY + j * incY;
      y[iy] = multiplyAdd(alpha, dot(m, a, Columns.start(at, step, growth, j), x, atX), y[iy]);
    }
  }

  /** Returns a column times x. */
  static double dot(int m, double[] a, int at, double[] x, int atX) {
    return sum(0, 1, m, a, at, x, atX);
  }

  /** Returns the sum of the lanes that lie {@code gap} apart, from {@code lane} on. */
  private static double sum(int lane, int gap, int m, double[] a, int at, double[] x, int atX) {
    if (gap < LANES / 2) {
      return sum(lane, 2 * gap, m, a, at, x, atX) + sum(lane + gap, 2 * gap, m, a, at, x, atX);
    }
    int headRows = DoubleHead.rows(m);
    double low = lane < headRows ? a[at + lane] * x[atX + lane] : 0;
    double high = lane + gap < headRows ? a[at + lane + gap] * x[atX + lane + gap] : 0;
    for (int i = headRows + lane; i < m; i += LANES) {
      low = multiplyAdd(a[at + i], x[atX + i], low);
      high = multiplyAdd(a[at + i + LANES / 2], x[atX + i + LANES / 2], high);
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
