package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/**
 * Transposes in vectors, and moves few lanes, which is slow in the Vector API. A load that starts r elements before an
 * element has that in lane r, so a blend of such loads brings pieces of several rows together. For complex elements
 * that is the whole work. Real ones are blended in pieces of four, and shuffles then transpose each 4 × 4 block.
 *
 * <p>The loads lie between the first and the last cell of the block, or with a negative stride up to a vector beyond.
 */
final class DoubleTransposer extends VectorGate {
  static final DoubleTransposer REAL = new DoubleTransposer("dgemm", 1);
  static final DoubleTransposer COMPLEX = new DoubleTransposer("zgemm", 2);

  private final int height;

  private final boolean byQuads;

  /** Loaded at its first use. It has no state, so a race for it is harmless. */
  private Kernel kernel;
  private double[] rehearsed;

  /** Takes as many rows at a time as a vector has elements. The build writes them. */
  abstract static class Kernel {
    abstract void transpose(int rows, int columns, double sign, double[] from, int firstFrom, int strideFrom,
        double[] to, int firstTo, int strideTo);

    /** Returns the lanes of a shuffle that exchanges neighbouring runs of so many lanes. */
    static int[] partners(int run) {
      int[] partners = new int[LANES];
      for (int lane = 0; lane < LANES; lane++) {
        partners[lane] = lane ^ run;
      }
      return partners;
    }
  }

  private DoubleTransposer(String routine, int cells) {
    super(routine + " transposition");
    height = LANES / cells;
    byQuads = cells == 1;
  }

  /**
   * To ← Fromᵀ if vectors can do that, where To has the rows and columns. A sign of -1 conjugates.
   *
   * @return whether they could
   */
  boolean tryToTranspose(int rows, int columns, double sign, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    if (LANES < 4 || rows < height || (byQuads && columns < 4) || !admits(4L * rows * columns)) {
      return false;
    }
    kernel().transpose(rows, columns, sign, from, firstFrom, strideFrom, to, firstTo, strideTo);
    return true;
  }

  @Override
  protected void rehearse() {
    if (rehearsed == null) {
      rehearsed = new double[(4 * LANES + 40) * LANES];
    }
    kernel().transpose(2 * height + 1, 12, 1, rehearsed, 0, 2 * LANES, rehearsed, 0, 3 * LANES);
  }

  private Kernel kernel() {
    Kernel loaded = kernel;
    if (loaded == null) {
      loaded = byQuads ? DoubleTransposers.ofQuads() : DoubleTransposers.of(height);
      kernel = loaded;
    }
    return loaded;
  }
}
