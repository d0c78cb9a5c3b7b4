package dev.lanewise.conformance.vecmath;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators.Binary;
import jdk.incubator.vector.VectorOperators.Operator;
import jdk.incubator.vector.VectorOperators.Unary;
import jdk.incubator.vector.VectorSpecies;

/** A loop over one of the Vector API's own operators, to be {@link Specialized}. */
final class OperatorLoop implements ArrayFunction<double[]> {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final Operator OPERATOR = Specialized.constant(MethodHandles.lookup(), 0, Operator.class);

  @Override
  public void apply(double[] x, double[] y, double[] z) {
    int i = 0;
    for (; i < SPECIES.loopBound(x.length); i += SPECIES.length()) {
      compute(x, y, z, i);
    }
    if (i < x.length) {
      double[] last = new double[SPECIES.length()];
      compute(Arrays.copyOfRange(x, i, i + last.length), Arrays.copyOfRange(y, i, i + last.length), last, 0);
      System.arraycopy(last, 0, z, i, x.length - i);
    }
  }

  private static void compute(double[] x, double[] y, double[] z, int i) {
    DoubleVector first = DoubleVector.fromArray(SPECIES, x, i);
    if (OPERATOR instanceof Unary unary) {
      first.lanewise(unary).intoArray(z, i);
    } else {
      first.lanewise((Binary) OPERATOR, DoubleVector.fromArray(SPECIES, y, i)).intoArray(z, i);
    }
  }
}
