package dev.lanewise.vecmath.kernels;

import dev.lanewise.core.Platform;
import jdk.incubator.vector.DoubleVector;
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
  public static final Class<? extends DoubleVector> TYPE = DoubleVector.zero(DOUBLES).getClass();

  /** The species of their bits. */
  public static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

  /** How many lanes they have. */
  public static final int COUNT = DOUBLES.length();

  /**
   * Whether a table is looked up by one permutation. Before JDK 24, {@code selectFrom} checks its indexes, which is
   * slower than blending and can leave a whole loop with boxed vectors.
   */
  public static final boolean PERMUTES = COUNT >= 4 && Runtime.version().feature() >= 24;

  private Lanes() {}

  /** Returns a vector of the bits of a table's entries, over and over. */
  public static LongVector repeat(double[] table) {
    double[] lanes = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      lanes[i] = table[i % table.length];
    }
    return DoubleVector.fromArray(DOUBLES, lanes, 0).reinterpretAsLongs();
  }
}
