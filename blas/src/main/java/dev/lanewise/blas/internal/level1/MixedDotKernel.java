package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleLanes.SPECIES;
import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.F2D;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link MixedDot} on whole vectors of doubles. The conversions set the pace, so two running sums are enough. */
final class MixedDotKernel {
  /** As many floats as a vector has doubles. */
  private static final VectorSpecies<Float> HALF =
      FloatVector.SPECIES_64.withShape(VectorShape.forBitSize(LANES * Float.SIZE));

  private MixedDotKernel() {}

  static double dot(int n, float[] x, int atX, float[] y, int atY) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    int unrolled = n & -(2 * LANES);
    for (int i = 0; i < unrolled; i += 2 * LANES) {
      DoubleVector x0 = (DoubleVector) fromArray(HALF, x, atX + i).convertShape(F2D, SPECIES, 0);
      DoubleVector x1 = (DoubleVector) fromArray(HALF, x, atX + i + LANES).convertShape(F2D, SPECIES, 0);
      s0 = x0.fma(fromArray(HALF, y, atY + i).convertShape(F2D, SPECIES, 0), s0);
      s1 = x1.fma(fromArray(HALF, y, atY + i + LANES).convertShape(F2D, SPECIES, 0), s1);
    }
    for (int i = unrolled; i < n; i += LANES) {
      DoubleVector x0 = (DoubleVector) fromArray(HALF, x, atX + i).convertShape(F2D, SPECIES, 0);
      s0 = x0.fma(fromArray(HALF, y, atY + i).convertShape(F2D, SPECIES, 0), s0);
    }
    DoubleVector lanes = s0.lanewise(ADD, s1);
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += lanes.lane(lane);
    }
    return sum;
  }
}
