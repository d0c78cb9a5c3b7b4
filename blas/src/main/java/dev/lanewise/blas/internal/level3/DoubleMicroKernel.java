package dev.lanewise.blas.internal.level3;

import dev.lanewise.core.Platform;

/** A micro-kernel: it keeps one tile of C, so many vectors by so many columns, in registers. The build writes them. */
abstract class DoubleMicroKernel {
  /** Whether the full tile for 16 registers is unrolled. JDK 17 would spill its sums, or fail to compile it. */
  static final boolean UNROLLS = Platform.VECTOR_REGISTERS == 16 && Runtime.version().feature() >= 25;

  /** Whether there are kernels for fewer rows than a vector. Masks need AVX-512, and older JDKs box some. */
  static final boolean MASKS = Platform.VECTOR && Platform.VECTOR_BITS == 512 && Runtime.version().feature() >= 25;

  /**
   * C ← alpha A B + beta C on so many tiles, one below the other, with the bits of {@link DoubleScalarKernel}.
   *
   * @param last the cell of a column at which a tile's last vector starts. It overlaps the one before if the rows don't
   *     fill it, so that no mask is needed. It is negative for a masked kernel, whose rows fill no whole vector.
   * @param columns the tile's own width. A kernel for {@link Access#PACKED} also takes less: it still reads all its
   *     columns of B, but stores only so many.
   * @param alphaIm the imaginary part of alpha, which a real kernel ignores
   * @param nextA the cells in A from one tile to the next
   */
  abstract void multiply(int tiles, int last, int columns, int k, double alpha, double alphaIm, double[] a, int firstA,
      int nextA, int strideA, double[] b, int firstB, int strideB, double beta, double[] c, int firstC, int strideC);
}
