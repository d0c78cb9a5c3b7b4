package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;

/**
 * Transposes in vectors without moving a lane, which is slow in the Vector API. Element r of a new column is element r
 * of the vector that starts r elements before its place in row r, so the column is a blend of one load for each row.
 * Those loads lie between the first and the last cell of the block, or with a negative stride up to a
 * vector beyond them.
 */
final class DoubleTransposer extends VectorGate {
  static final DoubleTransposer REAL = new DoubleTransposer("dgemm", 1);
  static final DoubleTransposer COMPLEX = new DoubleTransposer("zgemm", 2);

  private final int height;

  /** The work for a column grows with the square of its height. */
  private final boolean pays;

  /** Loaded at its first use. It has no state, so a race for it is harmless. */
  private Kernel kernel;
  private double[] rehearsed;

  /** Takes as many rows at a time as a vector has elements. The build writes them. */
  abstract static class Kernel {
    abstract void transpose(int rows, int columns, double sign, double[] from, int firstFrom, int strideFrom,
        double[] to,
        int firstTo, int strideTo);
  }

  private DoubleTransposer(String routine, int cells) {
    super(routine + " transposition");
    height = LANES / cells;
    pays = LANES > 2 && (cells > 1 || Platform.VECTOR_BITS <= 256);
  }

  /**
   * To ← Fromᵀ if vectors can do that, where To has the rows and columns. A sign of -1 conjugates.
   *
   * @return whether they could
   */
  boolean tryToTranspose(int rows, int columns, double sign, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    if (!pays || rows < height || !admits(4L * rows * columns)) {
      return false;
    }
    kernel().transpose(rows, columns, sign, from, firstFrom, strideFrom, to, firstTo, strideTo);
    return true;
  }

  @Override
  protected void rehearse() {
    if (rehearsed == null) {
      rehearsed = new double[64 * LANES];
    }
    kernel().transpose(2 * height + 1, 12, 1, rehearsed, 0, 2 * LANES, rehearsed, 0, 3 * LANES);
  }

  private Kernel kernel() {
    Kernel loaded = kernel;
    if (loaded == null) {
      loaded = DoubleTransposers.of(height);
      kernel = loaded;
    }
    return loaded;
  }
}
