package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleLanes.SPECIES;
import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;

import jdk.incubator.vector.DoubleVector;

/**
 * Sums over whole vectors: n is a multiple of the lanes. Four running sums hide the latency of an addition.
 * {@link DoubleSumLoops} mirrors the order of every operation.
 */
final class DoubleSumKernels {
  private DoubleSumKernels() {}

  static double dot(int n, double[] x, int atX, double[] y, int atY) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      s0 = fromArray(SPECIES, x, atX + i).fma(fromArray(SPECIES, y, atY + i), s0);
      s1 = fromArray(SPECIES, x, atX + i + LANES).fma(fromArray(SPECIES, y, atY + i + LANES), s1);
      s2 = fromArray(SPECIES, x, atX + i + 2 * LANES).fma(fromArray(SPECIES, y, atY + i + 2 * LANES), s2);
      s3 = fromArray(SPECIES, x, atX + i + 3 * LANES).fma(fromArray(SPECIES, y, atY + i + 3 * LANES), s3);
    }
    for (int i = unrolled; i < n; i += LANES) {
      s0 = fromArray(SPECIES, x, atX + i).fma(fromArray(SPECIES, y, atY + i), s0);
    }
    DoubleVector lanes = s0.lanewise(ADD, s1).add(s2.lanewise(ADD, s3));
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += lanes.lane(lane);
    }
    return sum;
  }

  static double asum(int n, double[] x, int atX) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      s0 = fromArray(SPECIES, x, atX + i).abs().add(s0);
      s1 = fromArray(SPECIES, x, atX + i + LANES).abs().add(s1);
      s2 = fromArray(SPECIES, x, atX + i + 2 * LANES).abs().add(s2);
      s3 = fromArray(SPECIES, x, atX + i + 3 * LANES).abs().add(s3);
    }
    for (int i = unrolled; i < n; i += LANES) {
      s0 = fromArray(SPECIES, x, atX + i).abs().add(s0);
    }
    DoubleVector lanes = s0.lanewise(ADD, s1).add(s2.lanewise(ADD, s3));
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += lanes.lane(lane);
    }
    return sum;
  }
}
