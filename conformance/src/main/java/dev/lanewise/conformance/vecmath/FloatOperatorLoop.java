package dev.lanewise.conformance.vecmath;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators.Binary;
import jdk.incubator.vector.VectorOperators.Operator;
import jdk.incubator.vector.VectorOperators.Unary;
import jdk.incubator.vector.VectorSpecies;

/** {@link OperatorLoop} on floats. One class for both would cost the peer its exact vector types. */
final class FloatOperatorLoop implements ArrayFunction<float[]> {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final Operator OPERATOR = Specialized.constant(MethodHandles.lookup(), 0, Operator.class);

  @Override
  public void apply(float[] x, float[] y, float[] z) {
    int i = 0;
    for (; i < SPECIES.loopBound(x.length); i += SPECIES.length()) {
      compute(x, y, z, i);
    }
    if (i < x.length) {
      float[] last = new float[SPECIES.length()];
      compute(Arrays.copyOfRange(x, i, i + last.length), Arrays.copyOfRange(y, i, i + last.length), last, 0);
      System.arraycopy(last, 0, z, i, x.length - i);
    }
  }

  private static void compute(float[] x, float[] y, float[] z, int i) {
    FloatVector first = FloatVector.fromArray(SPECIES, x, i);
    if (OPERATOR instanceof Unary unary) {
      first.lanewise(unary).intoArray(z, i);
    } else {
      first.lanewise((Binary) OPERATOR, FloatVector.fromArray(SPECIES, y, i)).intoArray(z, i);
    }
  }
}
