package dev.lanewise.vecmath.kernels;

import dev.lanewise.core.Platform;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of the derived loops. */
public final class Lanes {
  /** The species of doubles. */
  public static final VectorSpecies<Double> DOUBLES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(Platform.VECTOR_BITS));

  /**
   * Their class, to which a vector is cast before it is stored. Otherwise C2 of JDK 17 takes the class from a profile
   * that the whole program shares, and boxes the vector once the program has used other species.
   */
  public static final Class<? extends DoubleVector> DOUBLE_TYPE = DoubleVector.zero(DOUBLES).getClass();

  /** The species of their bits. */
  public static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

  /** The species of floats. */
  public static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);

  /** Their class. */
  public static final Class<? extends FloatVector> FLOAT_TYPE = FloatVector.zero(FLOATS).getClass();

  /** The species of their bits. */
  public static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);

  /** The species of as many floats as a vector holds doubles. */
  public static final VectorSpecies<Float> NARROW =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Platform.VECTOR_BITS / 2));

  /** Their class. */
  public static final Class<? extends FloatVector> NARROW_TYPE = FloatVector.zero(NARROW).getClass();

  /** How many doubles a vector holds. */
  public static final int DOUBLE_COUNT = DOUBLES.length();

  /** How many floats it holds. */
  public static final int FLOAT_COUNT = FLOATS.length();

  /**
   * Whether a table is looked up by one permutation. Before JDK 24, {@code selectFrom} checks its indexes, which is
   * slower than blending and can leave a whole loop with boxed vectors.
   */
  public static final boolean PERMUTES = DOUBLE_COUNT >= 4 && Runtime.version().feature() >= 24;

  private Lanes() {}

  /** Returns a vector of the bits of a table's entries, over and over. */
  public static LongVector repeat(double[] table) {
    double[] lanes = new double[DOUBLE_COUNT];
    for (int i = 0; i < DOUBLE_COUNT; i++) {
      lanes[i] = table[i % table.length];
    }
    return DoubleVector.fromArray(DOUBLES, lanes, 0).reinterpretAsLongs();
  }
}
