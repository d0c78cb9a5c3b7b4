package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * Sums of at least one vector. In the long ones n is a multiple of the lanes, and four running sums hide the latency of
 * an addition. {@link DoubleSumLoops} and {@link DoubleShortSums} mirror the order of every operation.
 *
 * <p>At the end the upper half of the lanes is added to the lower, until one is left. Each kernel spells that out, as a
 * vector that is passed to a method may be boxed.
 */
final class DoubleSumKernels {
  private static final VectorShuffle<Double> DOWN_BY_8 = VectorShuffle.iota(SPECIES, 8, 1, true);
  private static final VectorShuffle<Double> DOWN_BY_4 = VectorShuffle.iota(SPECIES, 4, 1, true);

  private DoubleSumKernels() {}

  static double dot(int n, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      s0 = TYPE.cast(fromArray(SPECIES, x, firstX + i)).fma(fromArray(SPECIES, y, firstY + i), s0);
      s1 = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES)).fma(fromArray(SPECIES, y, firstY + i + LANES), s1);
      s2 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 2 * LANES)).fma(fromArray(SPECIES, y, firstY + i + 2 * LANES),
          s2);
      s3 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 3 * LANES)).fma(fromArray(SPECIES, y, firstY + i + 3 * LANES),
          s3);
    }
    DoubleVector lanes = TYPE.cast(s0).add(s1).add(TYPE.cast(s2).add(s3));
    for (int i = unrolled; i < n; i += LANES) {
      lanes = TYPE.cast(fromArray(SPECIES, x, firstX + i)).fma(fromArray(SPECIES, y, firstY + i), lanes);
    }
    lanes = TYPE.cast(lanes);
    DoubleVector eight = LANES > 8 ? lanes.rearrange(DOWN_BY_8).add(lanes) : lanes;
    DoubleVector four = LANES > 4 ? eight.rearrange(DOWN_BY_4).add(eight) : eight;
    return LANES > 2 ? (four.lane(0) + four.lane(2)) + (four.lane(1) + four.lane(3)) : four.lane(0) + four.lane(1);
  }

  static double asum(int n, double[] x, int firstX) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      s0 = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs().add(s0);
      s1 = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES)).abs().add(s1);
      s2 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 2 * LANES)).abs().add(s2);
      s3 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 3 * LANES)).abs().add(s3);
    }
    DoubleVector lanes = TYPE.cast(s0).add(s1).add(TYPE.cast(s2).add(s3));
    for (int i = unrolled; i < n; i += LANES) {
      lanes = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs().add(lanes);
    }
    lanes = TYPE.cast(lanes);
    DoubleVector eight = LANES > 8 ? lanes.rearrange(DOWN_BY_8).add(lanes) : lanes;
    DoubleVector four = LANES > 4 ? eight.rearrange(DOWN_BY_4).add(eight) : eight;
    return LANES > 2 ? (four.lane(0) + four.lane(2)) + (four.lane(1) + four.lane(3)) : four.lane(0) + four.lane(1);
  }

  static double shortDot(int n, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector lanes = DoubleVector.zero(SPECIES);
    int whole = n & -LANES;
    int i = 0;
    do {
      lanes = TYPE.cast(fromArray(SPECIES, x, firstX + i)).fma(fromArray(SPECIES, y, firstY + i), lanes);
      i = nextVector(i);
    } while (i < whole);
    lanes = TYPE.cast(lanes);
    DoubleVector eight = LANES > 8 ? lanes.rearrange(DOWN_BY_8).add(lanes) : lanes;
    DoubleVector four = LANES > 4 ? eight.rearrange(DOWN_BY_4).add(eight) : eight;
    double sum =
        LANES > 2 ? (four.lane(0) + four.lane(2)) + (four.lane(1) + four.lane(3)) : four.lane(0) + four.lane(1);
    return DoubleShortSums.dotInOrder(sum, n - whole, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  static double shortAsum(int n, double[] x, int firstX) {
    DoubleVector lanes = DoubleVector.zero(SPECIES);
    int whole = n & -LANES;
    int i = 0;
    do {
      lanes = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs().add(lanes);
      i = nextVector(i);
    } while (i < whole);
    lanes = TYPE.cast(lanes);
    DoubleVector eight = LANES > 8 ? lanes.rearrange(DOWN_BY_8).add(lanes) : lanes;
    DoubleVector four = LANES > 4 ? eight.rearrange(DOWN_BY_4).add(eight) : eight;
    double sum =
        LANES > 2 ? (four.lane(0) + four.lane(2)) + (four.lane(1) + four.lane(3)) : four.lane(0) + four.lane(1);
    return DoubleShortSums.asumInOrder(sum, n - whole, x, firstX + whole, 1);
  }

  /** Returns i + LANES in a way that keeps the compiler from counting the steps: see {@link DoubleShortSums}. */
  private static int nextVector(int i) {
    return (i | (LANES - 1)) + 1;
  }
}
