package dev.lanewise.blas.internal.level3;

import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.Platform;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/** A micro-kernel: it keeps one tile of C, so many vectors by so many columns, in registers. The build writes them. */
abstract class DoubleKernel {
  /** Whether the full tile for 16 registers is unrolled. JDK 17 would spill its sums, or fail to compile it. */
  static final boolean UNROLLS = Platform.VECTOR_REGISTERS == 16 && Runtime.version().feature() >= 25;

  /** What a kernel may read in place of a column of C, in the tallest tile. */
  static final double[] ZEROS = new double[4 * DoubleMath.LANES];

  /**
   * C ← alpha A B + beta C on so many tiles, one below the other, with the bits of the scalar kernels.
   *
   * @param last the row at which a tile's last vector starts. It overlaps the one before if the rows don't fill it, so
   *     that no mask is needed: masks are slow without AVX-512, and on JDK 17.
   * @param alphaIm the imaginary part of alpha, which a real kernel ignores
   * @param nextA the distance in A from one tile to the next
   * @param stepB the distance between the columns of B for {@link Access#BY_COLUMNS}, and otherwise between its rows
   */
  abstract void multiply(int tiles, int last, int k, double alpha, double alphaIm, double[] a, int offA, int nextA,
      int lda, double[] b,
      int offB, int stepB, double beta, double[] c, int offC, int ldc);

  /** Returns a constant that {@link #multiply} reads. The compilers fold it, and drop their code when it changes. */
  abstract MutableCallSite tripwire();

  /**
   * Sends the kernel back to the interpreter. That frees it from a dead end in HotSpot: a method that C1 has compiled
   * without profiling, but is too long for C1 to compile with, never gets the profile that C2 waits for.
   */
  final void compileAfresh() {
    tripwire().setTarget(MethodHandles.constant(String.class, ""));
  }

  static MutableCallSite newTripwire() {
    return new MutableCallSite(MethodHandles.constant(String.class, ""));
  }
}
