package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.DoubleVector;

/** The two passes of {@link DoubleLargest} over whole vectors: n is a multiple of the lanes. */
final class DoubleLargestKernels {
  private DoubleLargestKernels() {}

  /** Returns the largest magnitude, or {@link DoubleLargest#NONE} if all are NaN. */
  static double magnitude(int n, double[] x, int firstX) {
    DoubleVector m0 = DoubleVector.broadcast(SPECIES, DoubleLargest.NONE);
    DoubleVector m1 = m0;
    DoubleVector m2 = m0;
    DoubleVector m3 = m0;
    // Comparing and blending passes over a NaN, and on x86 takes a third of the instructions of Java's max.
    int unrolled = n & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      DoubleVector x0 = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs();
      DoubleVector x1 = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES)).abs();
      DoubleVector x2 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 2 * LANES)).abs();
      DoubleVector x3 = TYPE.cast(fromArray(SPECIES, x, firstX + i + 3 * LANES)).abs();
      m0 = TYPE.cast(m0).blend(x0, x0.compare(GT, m0));
      m1 = TYPE.cast(m1).blend(x1, x1.compare(GT, m1));
      m2 = TYPE.cast(m2).blend(x2, x2.compare(GT, m2));
      m3 = TYPE.cast(m3).blend(x3, x3.compare(GT, m3));
    }
    for (int i = unrolled; i < n; i += LANES) {
      DoubleVector x0 = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs();
      m0 = TYPE.cast(m0).blend(x0, x0.compare(GT, m0));
    }
    return TYPE.cast(m0).max(m1).max(TYPE.cast(m2).max(m3)).reduceLanes(MAX);
  }

  /** Returns where the first vector with an element of this magnitude starts, or 0 if there is none. */
  static int find(int n, double magnitude, double[] x, int firstX) {
    DoubleVector wanted = DoubleVector.broadcast(SPECIES, magnitude);
    for (int i = 0; i < n; i += LANES) {
      if (TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs().compare(EQ, wanted).anyTrue()) {
        return i;
      }
    }
    return 0;
  }
}
