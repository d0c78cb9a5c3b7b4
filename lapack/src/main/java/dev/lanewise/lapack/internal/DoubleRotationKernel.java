package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector kernel behind {@link DoubleRotationStrip}, which describes it. */
final class DoubleRotationKernel {
  private DoubleRotationKernel() {}

  static void sweep(double[] log, int from, int to, double[] strip, int first, int stride) {
    int cell = first;
    DoubleVector x0 = TYPE.cast(fromArray(SPECIES, strip, cell));
    DoubleVector x1 = TYPE.cast(fromArray(SPECIES, strip, cell + LANES));
    DoubleVector x2 = TYPE.cast(fromArray(SPECIES, strip, cell + 2 * LANES));
    DoubleVector x3 = TYPE.cast(fromArray(SPECIES, strip, cell + 3 * LANES));
    for (int l = from; l != to; l += 2, cell += stride) {
      DoubleVector c = TYPE.cast(broadcast(SPECIES, log[l]));
      DoubleVector s = TYPE.cast(broadcast(SPECIES, log[l + 1]));
      DoubleVector minusS = TYPE.cast(broadcast(SPECIES, -log[l + 1]));
      DoubleVector y0 = TYPE.cast(fromArray(SPECIES, strip, cell + stride));
      DoubleVector y1 = TYPE.cast(fromArray(SPECIES, strip, cell + stride + LANES));
      DoubleVector y2 = TYPE.cast(fromArray(SPECIES, strip, cell + stride + 2 * LANES));
      DoubleVector y3 = TYPE.cast(fromArray(SPECIES, strip, cell + stride + 3 * LANES));
      TYPE.cast(x0).fma(c, y0.mul(s)).intoArray(strip, cell);
      TYPE.cast(x1).fma(c, y1.mul(s)).intoArray(strip, cell + LANES);
      TYPE.cast(x2).fma(c, y2.mul(s)).intoArray(strip, cell + 2 * LANES);
      TYPE.cast(x3).fma(c, y3.mul(s)).intoArray(strip, cell + 3 * LANES);
      x0 = TYPE.cast(x0).fma(minusS, y0.mul(c));
      x1 = TYPE.cast(x1).fma(minusS, y1.mul(c));
      x2 = TYPE.cast(x2).fma(minusS, y2.mul(c));
      x3 = TYPE.cast(x3).fma(minusS, y3.mul(c));
    }
    TYPE.cast(x0).intoArray(strip, cell);
    TYPE.cast(x1).intoArray(strip, cell + LANES);
    TYPE.cast(x2).intoArray(strip, cell + 2 * LANES);
    TYPE.cast(x3).intoArray(strip, cell + 3 * LANES);
  }
}
