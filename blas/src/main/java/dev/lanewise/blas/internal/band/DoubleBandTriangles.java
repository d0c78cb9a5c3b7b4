package dev.lanewise.blas.internal.band;

import dev.lanewise.blas.internal.Walk;
import dev.lanewise.core.Context;

/**
 * Products and solves with triangular column-major band matrices.
 *
 * <p>As in the reference, a walk that is not transposed skips a column whose element of x is 0, so that an infinity, a
 * NaN or a zero pivot in that column has no effect.
 */
public final class DoubleBandTriangles {
  /** Up to this k, a product with a contiguous x is fastest in scalars. */
  private static final int NARROW_PRODUCT = 7;

  /** Up to this order, plain loops are done before a kernel is chosen. */
  private static final int TINY_ORDER = 8;

  /** Up to this order, a product is done before a job is set up. */
  private static final int SMALL_ORDER = 48;

  private DoubleBandTriangles() {}

  /** Multiplies or solves with an n × n triangle that is not empty and has k diagonals beside the main one. */
  public static void walk(int threads, Walk walk, boolean unit, int n, int k, double[] a, int offA, int lda, double[] x,
      int firstX, int strideX) {
    int firstA = walk.upper ? offA + k : offA;
    if (n <= TINY_ORDER) {
      DoubleNarrowWalk.plain(walk, unit, n, k, 0, n, a, firstA, lda, x, firstX, strideX);
    } else {
      walkUnrolled(threads, walk, unit, n, Math.min(k, n - 1), a, firstA, lda, x, firstX, strideX);
    }
  }

  /** This stands apart so that C2 inlines {@link #walk}, which saves a tiny call a quarter. */
  private static void walkUnrolled(int threads, Walk walk, boolean unit, int n, int k, double[] a, int firstA,
      int lda, double[] x, int firstX, int strideX) {
    boolean narrow = k <= (walk.solves || strideX != 1 ? DoubleNarrowTriangle.WIDEST : NARROW_PRODUCT);
    if (narrow || n <= (walk.solves ? DoubleWideWalk.BLOCK : SMALL_ORDER)) {
      DoubleNarrowWalk.unrolled(walk, unit, n, k, 0, n, a, firstA, lda, x, firstX, strideX);
      return;
    }
    try (Context context = Context.borrow(threads, 2L * k * n)) {
      DoubleWideWalk.of(context, walk, unit, n, k, a, firstA, lda).apply(x, firstX, strideX);
    }
  }
}
