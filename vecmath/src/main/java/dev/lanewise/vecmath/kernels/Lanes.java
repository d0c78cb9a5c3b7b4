package dev.lanewise.vecmath.kernels;

import dev.lanewise.core.DoubleLanes;
import dev.lanewise.core.FloatLanes;
import dev.lanewise.core.Platform;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of the derived loops. */
public final class Lanes {
  /** The species of doubles. */
  public static final VectorSpecies<Double> DOUBLES = DoubleLanes.SPECIES;

  /** Their class, to which every vector is cast: see {@link DoubleLanes#TYPE}. */
  public static final Class<? extends DoubleVector> DOUBLE_TYPE = DoubleLanes.TYPE;

  /** The species of their bits. */
  public static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

  /** Their class. */
  public static final Class<? extends LongVector> LONG_TYPE = LongVector.zero(LONGS).getClass();

  /** The species of floats. */
  public static final VectorSpecies<Float> FLOATS = FloatLanes.SPECIES;

  /** Their class. */
  public static final Class<? extends FloatVector> FLOAT_TYPE = FloatLanes.TYPE;

  /** The species of their bits. */
  public static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);

  /** Their class. */
  public static final Class<? extends IntVector> INT_TYPE = IntVector.zero(INTS).getClass();

  /** The species of as many floats as a vector holds doubles. */
  public static final VectorSpecies<Float> NARROW =
      VectorSpecies.of(float.class, VectorShape.forBitSize(Platform.VECTOR_BITS / 2));

  /** Their class. */
  public static final Class<? extends FloatVector> NARROW_TYPE = FloatVector.zero(NARROW).getClass();

  /** The class of a mask of doubles. */
  public static final Class<? extends VectorMask<Double>> DOUBLE_MASK_TYPE = DoubleLanes.MASK_TYPE;

  /** The class of a mask of floats. */
  public static final Class<? extends VectorMask<Float>> FLOAT_MASK_TYPE = FloatLanes.MASK_TYPE;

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
