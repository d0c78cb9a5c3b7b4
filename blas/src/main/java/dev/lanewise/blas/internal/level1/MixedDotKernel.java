package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.F2D;

import dev.lanewise.core.FloatLanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link MixedDot} on whole vectors of doubles. Four running sums hide the latency of an addition.
 *
 * <p>It converts only the lower half of each load, and so reads {@code LANES} floats beyond the n. Loading half a vector
 * would bring in a second species of floats, after which JDK 17 boxes the vectors of every float kernel.
 */
final class MixedDotKernel {
  private static final VectorSpecies<Float> FLOATS = FloatLanes.SPECIES;
  private static final Class<? extends FloatVector> FLOAT_TYPE = FloatLanes.TYPE;

  private MixedDotKernel() {}

  static double dot(int n, float[] x, int firstX, float[] y, int firstY) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      DoubleVector x0 = TYPE.cast(FLOAT_TYPE.cast(fromArray(FLOATS, x, firstX + i)).convert(F2D, 0));
      DoubleVector x1 = TYPE.cast(FLOAT_TYPE.cast(fromArray(FLOATS, x, firstX + i + LANES)).convert(F2D, 0));
      DoubleVector x2 = TYPE.cast(FLOAT_TYPE.cast(fromArray(FLOATS, x, firstX + i + 2 * LANES)).convert(F2D, 0));
      DoubleVector x3 = TYPE.cast(FLOAT_TYPE.cast(fromArray(FLOATS, x, firstX + i + 3 * LANES)).convert(F2D, 0));
      s0 = x0.fma(FLOAT_TYPE.cast(fromArray(FLOATS, y, firstY + i)).convert(F2D, 0), s0);
      s1 = x1.fma(FLOAT_TYPE.cast(fromArray(FLOATS, y, firstY + i + LANES)).convert(F2D, 0), s1);
      s2 = x2.fma(FLOAT_TYPE.cast(fromArray(FLOATS, y, firstY + i + 2 * LANES)).convert(F2D, 0), s2);
      s3 = x3.fma(FLOAT_TYPE.cast(fromArray(FLOATS, y, firstY + i + 3 * LANES)).convert(F2D, 0), s3);
    }
    for (int i = unrolled; i < n; i += LANES) {
      DoubleVector x0 = TYPE.cast(FLOAT_TYPE.cast(fromArray(FLOATS, x, firstX + i)).convert(F2D, 0));
      s0 = x0.fma(FLOAT_TYPE.cast(fromArray(FLOATS, y, firstY + i)).convert(F2D, 0), s0);
    }
    DoubleVector lanes = TYPE.cast(s0).add(s1).add(TYPE.cast(s2).add(s3));
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += lanes.lane(lane);
    }
    return sum;
  }
}
