package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.DoubleLanes;
import jdk.incubator.vector.VectorShuffle;

/** Sums of a column times x in the order of the lanes, which {@code DoubleLaneLoops} spells out. */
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
    return DoubleLaneLoops.dot(DoubleHead.rows(m), m, a, firstA, x, firstX);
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
