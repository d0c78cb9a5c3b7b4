package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

/**
 * What is worth packing for a shape, and how deep its blocks are. The depth decides the rounding, so it follows from
 * the whole product alone, never from a thread's share.
 */
final class DoublePlan {
  /** Packing a factor pays once each of its elements is used in more than so many rows or columns of C. */
  static final int FEW_ROWS = 2 * DoubleTiling.BY_COLUMNS.rows;
  static final int FEW_COLUMNS = 2 * DoubleTiling.BY_COLUMNS.columns;

  /** Up to this size in every dimension nothing is packed that can be read where it lies. */
  static final int SMALL = 3 * DoubleTiling.BY_COLUMNS.rows;

  /** The depth for a large factor that is read across its columns: each is a stream for the processor to prefetch. */
  static final int STREAMED_DEPTH = 16;

  boolean packsA;
  boolean packsB;
  DoubleTiling tiling;

  /** The size of a block of A. */
  int rows;
  int depth;

  /** So many columns of B are packed at a time, just before their first use. */
  int strip;

  static boolean isSmall(int m, int n, int k) {
    return m <= SMALL && n <= SMALL && k <= DoubleBlocking.DEPTH;
  }

  /** Tells whether scalar code is done before a product with fewer rows than a vector could be padded. */
  static boolean isTiny(int m, int n, int k) {
    return isSmall(m, n, k) && m * n * k <= 400;
  }

  /** Tells whether scalar code is done before a transposed A could be packed. */
  static boolean isTooTinyToPack(int m, int n, int k) {
    return isSmall(m, n, k) && m * n * k <= 130;
  }

  /** Plans a product of elements of so many cells, in which m counts cells. */
  void make(Form a, Form b, int cells, int m, int n, int k) {
    boolean small = m <= SMALL && n <= SMALL;
    boolean fewRows = m <= FEW_ROWS || small;
    boolean fewColumns = n <= FEW_COLUMNS / cells || small;
    packsA = a != Form.PLAIN || !fewColumns || m < LANES;
    packsB = b.isMirrored() || (!fewRows && (packsA || b.isTransposed()));
    tiling = packsA && packsB ? DoubleTiling.packed(cells) : DoubleTiling.reading(cells, packsB ? Form.PLAIN : b);
    boolean streamsA = !packsA && !fewRows;
    boolean streamsB = tiling.access == Access.BY_ROWS && !fewColumns;
    int deepest = streamsA || streamsB ? STREAMED_DEPTH : DoubleBlocking.DEPTH;
    // Layers of nearly equal depth, in whole turns of an unrolled kernel.
    depth = k <= deepest ? k : (Split.count(k, Split.count(k, deepest)) + 3) & -4;
    rows = Math.max(tiling.rows, DoubleBlocking.BLOCK_OF_A / depth);
    strip = !packsB ? n : tiling.columns * (b == Form.PLAIN ? 2 : 8);
  }
}
