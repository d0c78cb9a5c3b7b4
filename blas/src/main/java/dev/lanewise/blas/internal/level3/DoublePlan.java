package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.KC;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Tuning;

/**
 * What is worth packing for a shape, and how deep its layers are. The depth decides the rounding, so it follows from
 * the whole product alone, never from a thread's share. A height is the number of cells in a column of C.
 */
final class DoublePlan {
  private static final int TILE_HEIGHT = DoubleMicroKernels.vectors(Access.BY_COLUMNS) * LANES;

  /** Up to this height, packing B does not pay. Up to this number of real columns, packing A does not. */
  static final int FEW_ROWS = Tuning.GEMM_FEW_TILES.value() * TILE_HEIGHT;
  static final int FEW_COLUMNS = Tuning.GEMM_FEW_TILES.value() * DoubleMicroKernels.columns(Access.BY_COLUMNS);

  /** Up to this height and width, neither does. */
  static final int SMALL = Tuning.GEMM_SMALL_TILES.value() * TILE_HEIGHT;

  static final int STREAMED_KC = Tuning.GEMM_STREAMED_KC.value();

  private static final int STREAMED_C = Tuning.GEMM_STREAMED_C_BYTES.value() / Double.BYTES;

  boolean packsA;
  boolean packsB;
  DoubleTiling tiling;

  /** The rows and columns of a block of A. */
  int mc;
  int kc;

  /** So many columns of B are packed at a time, just before their first use. */
  int strip;

  /** Tells whether a product is a single block, whose factors can be read where they lie. */
  static boolean isSmall(int height, int n, int k) {
    return height <= SMALL && n <= SMALL && k <= KC;
  }

  /** Tells whether a micro-kernel can read the matrix as its A. */
  static boolean isReadableAsA(DoubleView a) {
    return a != null && !a.isTransposed() && !a.isConjugated();
  }

  /** The same for B. */
  static boolean isReadableAsB(DoubleView b) {
    return b != null && (b.isTransposed() || !b.isConjugated());
  }

  void make(DoublePacker a, DoublePacker b, boolean complex, int m, int n, int k) {
    int cells = complex ? 2 : 1;
    int height = m * cells;
    boolean small = height <= SMALL && n <= SMALL;
    boolean fewRows = height <= FEW_ROWS || small;
    boolean fewColumns = n <= FEW_COLUMNS / cells || small;
    DoubleView matrixB = b.matrix();
    packsA = !isReadableAsA(a.matrix()) || !fewColumns || height < DoubleTiling.LEAST_HEIGHT;
    packsB = !isReadableAsB(matrixB) || (!fewRows && (packsA || matrixB.isTransposed()));
    if (packsA && packsB) {
      tiling = DoubleTiling.packed(complex);
    } else {
      tiling = DoubleTiling.inPlace(complex, !packsB && matrixB.isTransposed(), !packsB && matrixB.isConjugated());
    }
    boolean streamsA = !packsA && !fewRows;
    boolean streamsB = tiling.access == Access.BY_ROWS && !fewColumns;
    int deepest = streamsA || streamsB ? STREAMED_KC : KC;
    // Layers of nearly equal depth, in whole turns of an unrolled kernel.
    kc = k <= deepest ? k : Split.roundUp(Split.count(k, Split.count(k, deepest)), 4);
    mc = Math.max(tiling.mr, DoubleBlocking.MC_KC / kc / cells);
    if (!packsB) {
      strip = n;
    } else if (!complex && k <= 2 * STREAMED_KC && (long) m * n >= STREAMED_C) {
      // The time goes into reading and writing C, which the processor prefetches better for a narrow tile.
      strip = DoubleTiling.BY_COLUMNS.nr;
    } else {
      strip = tiling.nr * (matrixB != null && !matrixB.isTransposed() ? 2 : 8);
    }
  }
}
