package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleMath.LANES;

/** The two loops around the micro-kernel, which cut a block of C into tiles. */
final class DoubleTiling {
  static final DoubleTiling PACKED = new DoubleTiling(Access.PACKED);
  static final DoubleTiling BY_COLUMNS = new DoubleTiling(Access.BY_COLUMNS);
  static final DoubleTiling BY_ROWS = new DoubleTiling(Access.BY_ROWS);

  /** In place of A's leading dimension: A is packed, as one contiguous panel for each row of tiles. */
  static final int PANELS = 0;

  final Access access;

  /** The size of a full tile. Its rows are a power of two. */
  final int rows;
  final int columns;

  /** By vectors and columns. */
  private final DoubleTile[][] tiles;

  private DoubleTiling(Access access) {
    this.access = access;
    rows = DoubleKernels.vectors(access) * LANES;
    columns = DoubleKernels.columns(access);
    tiles = new DoubleTile[rows / LANES][columns];
    for (int vectors = 1; vectors <= tiles.length; vectors++) {
      for (int width = 1; width <= columns; width++) {
        tiles[vectors - 1][width - 1] = new DoubleTile(access, vectors, width);
      }
    }
  }

  /** C ← alpha A B + beta C, where m is 0 or at least a vector. With {@link Access#PACKED}, lda is {@link #PANELS}. */
  void multiply(int m, int n, int k, double alpha, double[] a, int offA, int lda, double[] b, int offB, int ldb,
      double beta, double[] c, int offC, int ldc) {
    int columnStep = access.columnStep(ldb);
    int stepOfA = lda == PANELS ? k : 1;
    for (int j = 0, width; j < n; j += width) {
      width = nextWidth(n - j);
      for (int i = 0, height, count; i < m; i += count * height) {
        height = nextHeight(m - i);
        count = height < rows ? 1 : fullTiles(m - i);
        tile(height, width).multiply(count, height, k, alpha, a, offA + i * stepOfA, height * stepOfA,
            lda == PANELS ? wholeVectors(height) : lda, b, offB + j * columnStep, ldb, beta, c, offC + i + j * ldc,
            ldc);
      }
    }
  }

  /** Returns how many full tiles {@link #nextHeight} gives in a row. */
  private int fullTiles(int rowsLeft) {
    int rest = rowsLeft & (rows - 1);
    return (rowsLeft >> Integer.numberOfTrailingZeros(rows)) - (rest > 0 && rest < LANES ? 1 : 0);
  }

  DoubleTile tile(int height, int width) {
    return tiles[(height - 1) / LANES][width - 1];
  }

  /** A tile leaves one of its vectors to the last one, where that would have less than a vector. */
  int nextHeight(int rowsLeft) {
    if (rowsLeft <= rows) {
      return rowsLeft;
    }
    return rowsLeft < rows + LANES ? rows - LANES : rows;
  }

  /** The last two tiles share their columns evenly: a very narrow tile waits on the latency of its few sums. */
  int nextWidth(int columnsLeft) {
    if (columnsLeft <= columns) {
      return columnsLeft;
    }
    return columnsLeft < 2 * columns ? (columnsLeft + 1) / 2 : columns;
  }

  /** Returns the leading dimension of a panel. */
  static int wholeVectors(int rows) {
    return (rows + LANES - 1) & -LANES;
  }
}
