package dev.lanewise.core;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The kernels' species, in a class that only vector kernels load: the Vector API may be missing. */
public final class DoubleLanes {
  /** Vectors of {@link DoubleMath#LANES} elements. */
  public static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_128.withShape(VectorShape.forBitSize(Platform.VECTOR_BITS));

  /**
   * The class of those vectors. Cast a vector to it that a loop has carried: otherwise C2 loses track of its class, and
   * boxes it once the program uses another species as well.
   */
  public static final Class<? extends DoubleVector> TYPE = DoubleVector.zero(SPECIES).getClass();

  /** The exact class of a mask, for the same reason. */
  public static final Class<? extends VectorMask<Double>> MASK_TYPE = SPECIES.maskType();

  private DoubleLanes() {}
}
