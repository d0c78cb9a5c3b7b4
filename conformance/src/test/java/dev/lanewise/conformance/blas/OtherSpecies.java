package dev.lanewise.conformance.blas;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Another library's vector code, on species that Lanewise does not use. The Vector API has one set of type profiles for
 * the whole JVM, so after this the compiler can no longer guess the class of a vector.
 */
final class OtherSpecies {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_MAX;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_MAX;

  private OtherSpecies() {}

  static void run() {
    double[] doubles = new double[DOUBLES.length()];
    float[] floats = new float[FLOATS.length()];
    for (int i = 0; i < 20_000; i++) {
      onDoubles(doubles);
      onFloats(floats);
    }
  }

  private static void onDoubles(double[] array) {
    DoubleVector x = DoubleVector.fromArray(DOUBLES, array, 0);
    DoubleVector y = x.fma(DoubleVector.broadcast(DOUBLES, 2), DoubleVector.zero(DOUBLES)).add(x).mul(x).abs().max(x);
    y.blend(x.mul(3), y.compare(VectorOperators.GT, x)).intoArray(array, 0);
    array[0] = y.reduceLanes(VectorOperators.ADD) + y.lane(0);
  }

  private static void onFloats(float[] array) {
    FloatVector x = FloatVector.fromArray(FLOATS, array, 0);
    FloatVector y = x.fma(FloatVector.broadcast(FLOATS, 2), FloatVector.zero(FLOATS)).add(x).mul(x).abs().max(x);
    y.blend(x.mul(3), y.compare(VectorOperators.GT, x)).intoArray(array, 0);
    array[0] = y.reduceLanes(VectorOperators.ADD) + y.lane(0);
  }
}
