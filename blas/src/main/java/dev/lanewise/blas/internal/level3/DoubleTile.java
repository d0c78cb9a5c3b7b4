package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** One shape of tile. Until its micro-kernel is compiled, that of a larger tile serves, or else the scalar kernel. */
final class DoubleTile extends VectorGate {
  /** Deep enough for the compiler to see which loop is hot. */
  private static final int REHEARSED_DEPTH = 16;

  /** Calls without a tile cost next to nothing, and bring the kernel to the compilers many times as soon. */
  private static final int EMPTY_CALLS = 200;

  private final Elements elements;
  private final Access access;
  private final int vectors;
  private final int columns;

  /** The larger tile whose kernel can do this one's work, or null. */
  final DoubleTile standIn;

  /** Loaded at its first use. It has no state, so a race for it is harmless. */
  private DoubleMicroKernel kernel;

  DoubleTile(Elements elements, Access access, int vectors, int columns, DoubleTile standIn) {
    super((elements == Elements.REAL ? "dgemm " : "zgemm ") + kernelName(elements, access, vectors, columns));
    this.elements = elements;
    this.access = access;
    this.vectors = vectors;
    this.columns = columns;
    this.standIn = standIn;
  }

  /** Returns the tile whose vector kernel does so much of this one's work now, or null. */
  DoubleTile server(long work) {
    return admits(work) ? this : standIn != null && standIn.admits(0) ? standIn : null;
  }

  /** C ← alpha A B + beta C on so many tiles of so many cells in a column, whose parts of A lie {@code nextA} apart. */
  void multiply(int tiles, int height, int k, double alpha, double alphaIm, double[] a, int firstA, int nextA,
      int strideA, double[] b, int firstB, int strideB, double beta, double[] c, int firstC, int strideC) {
    DoubleTile server = server(2L * tiles * height * columns * k * elements.cells);
    if (server != null) {
      server.kernel().multiply(tiles, height - LANES, columns, k, alpha, alphaIm, a, firstA, nextA, strideA, b, firstB,
          strideB, beta, c, firstC, strideC);
    } else {
      for (int tile = 0; tile < tiles; tile++) {
        multiplyByScalars(height, k, alpha, alphaIm, a, firstA + tile * nextA, strideA, b, firstB, strideB, beta, c,
            firstC + tile * height, strideC);
      }
    }
  }

  /** The same on one tile, without vectors. */
  void multiplyByScalars(int height, int k, double alpha, double alphaIm, double[] a, int firstA, int strideA,
      double[] b, int firstB, int strideB, double beta, double[] c, int firstC, int strideC) {
    int rowStride = access.rowStride(elements.cells, strideB);
    int columnStride = access.columnStride(elements.cells, strideB);
    if (elements == Elements.REAL) {
      DoubleScalarKernel.multiply(height, columns, k, alpha, a, firstA, strideA, b, firstB, rowStride, columnStride,
          beta, c, firstC, strideC);
    } else {
      DoubleComplexScalarKernel.multiply(elements == Elements.CONJUGATED ? -1 : 1, height, columns, k, alpha, alphaIm,
          a, firstA, strideA, b, firstB, rowStride, columnStride, beta, c, firstC, strideC);
    }
  }

  @Override
  protected void rehearse() {
    int last = vectors == 0 ? 2 - LANES : (vectors - 1) * LANES;
    rehearse(1, last, REHEARSED_DEPTH, 0, 0);
    if (vectors == 0) {
      // A masked load or store has another path where the whole vector would pass the end of the array.
      rehearse(1, last, 1, 1, Zeros.CELLS.length - 2);
    } else {
      rehearse(1, Math.max(0, last - 1), 1, 1, 0);
    }
    if (access == Access.PACKED) {
      kernel().multiply(1, last, 1, 0, 1, 0, Zeros.CELLS, 0, 0, 0, Zeros.CELLS, 0, 1, 0, Zeros.CELLS, 0, 0);
    }
    for (int call = 0; call < EMPTY_CALLS; call++) {
      rehearse(0, last, 0, 0, 0);
    }
  }

  private void rehearse(int tiles, int last, int k, double beta, int first) {
    double[] zeros = Zeros.CELLS;
    // One beta of 0 and one of 1 show both branches for the imaginary part of alpha as well.
    kernel().multiply(tiles, last, columns, k, 1, beta, zeros, first, 0, 0, zeros, 0, 1, beta, zeros, first, 0);
  }

  DoubleMicroKernel kernel() {
    DoubleMicroKernel loaded = kernel;
    if (loaded == null) {
      loaded = DoubleMicroKernels.named(kernelName(elements, access, vectors, columns));
      kernel = loaded;
    }
    return loaded;
  }

  private static String kernelName(Elements elements, Access access, int vectors, int columns) {
    return elements + "_" + access + "_" + vectors + "x" + columns;
  }

  /** A, B and C of every rehearsal. */
  private static final class Zeros {
    static final double[] CELLS = new double[DoubleTiling.PACKED.nr * DoubleBlocking.PACKED_STRIDE
        + DoubleTiling.BY_COLUMNS.mr * REHEARSED_DEPTH];
  }
}
