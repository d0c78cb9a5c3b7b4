package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** One shape of tile, served by its micro-kernel once that is compiled, and by the scalar kernel until then. */
final class DoubleTile extends VectorGate {
  /** Deep enough for the compiler to see which loop is hot. */
  private static final int REHEARSED_DEPTH = 32;

  /** Calls without a tile cost nothing, and bring the kernel to the compiler several times as soon. */
  private static final int EMPTY_CALLS = 30;

  private final Elements elements;
  private final Access access;
  private final int vectors;
  private final int columns;

  /** Loaded at its first use. It has no state, so a race for it is harmless. */
  private DoubleKernel kernel;

  DoubleTile(Elements elements, Access access, int vectors, int columns) {
    super((elements == Elements.REAL ? "dgemm " : "zgemm ") + kernelName(elements, access, vectors, columns));
    this.elements = elements;
    this.access = access;
    this.vectors = vectors;
    this.columns = columns;
  }

  /** C ← alpha A B + beta C on so many tiles, one below the other, whose rows of A lie {@code nextA} apart. */
  void multiply(int tiles, int rows, int k, double alpha, double alphaIm, double[] a, int offA, int nextA, int lda,
      double[] b,
      int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (admits(2L * tiles * rows * columns * k * elements.cells)) {
      int stepB = access == Access.PACKED ? 1 : ldb;
      kernel().multiply(tiles, rows - LANES, k, alpha, alphaIm, a, offA, nextA, lda, b, offB, stepB, beta, c, offC,
          ldc);
    } else {
      for (int tile = 0; tile < tiles; tile++) {
        multiplyByScalars(rows, columns, k, alpha, alphaIm, a, offA + tile * nextA, lda, b, offB, ldb, beta, c,
            offC + tile * rows, ldc);
      }
    }
  }

  /** The same on a block of any size, with this tile's elements and access. */
  void multiplyByScalars(int m, int n, int k, double alpha, double alphaIm, double[] a, int offA, int lda, double[] b,
      int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    int rowStep = access.rowStep(elements.cells, ldb);
    int columnStep = access.columnStep(elements.cells, ldb);
    if (elements == Elements.REAL) {
      DoubleScalarKernel.multiply(m, n, k, alpha, a, offA, lda, b, offB, rowStep, columnStep, beta, c, offC, ldc);
    } else {
      DoubleComplexScalarKernel.multiply(elements == Elements.CONJUGATED ? -1 : 1, m, n, k, alpha, alphaIm, a, offA,
          lda, b, offB, rowStep, columnStep, beta, c, offC, ldc);
    }
  }

  @Override
  protected void startOver() {
    kernel().compileAfresh();
  }

  @Override
  protected void rehearse() {
    int last = (vectors - 1) * LANES;
    rehearse(1, last, REHEARSED_DEPTH, 0);
    rehearse(1, Math.max(0, last - 1), 2, 1);
    for (int call = 0; call < EMPTY_CALLS; call++) {
      rehearse(0, last, 0, 0);
    }
  }

  private void rehearse(int tiles, int last, int k, double beta) {
    double[] zeros = Rehearsal.ZEROS;
    int rows = vectors * LANES;
    // One beta of 0 and one of 1 show both branches for the imaginary part of alpha as well.
    kernel().multiply(tiles, last, k, 1, beta, zeros, 0, 0, rows, zeros, 0, 1, beta, zeros, 0, rows);
  }

  private DoubleKernel kernel() {
    DoubleKernel loaded = kernel;
    if (loaded == null) {
      loaded = DoubleKernels.named(kernelName(elements, access, vectors, columns));
      kernel = loaded;
    }
    return loaded;
  }

  private static String kernelName(Elements elements, Access access, int vectors, int columns) {
    return elements + "_" + access + "_" + vectors + "x" + columns;
  }

  private static final class Rehearsal {
    static final double[] ZEROS = new double[Math.max(DoubleTiling.PACKED.columns * DoubleBlocking.PACKED_LDB,
        DoubleTiling.BY_COLUMNS.rows * REHEARSED_DEPTH)];
  }
}
