package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

/** The two loops around the micro-kernel, which cut a block of C into tiles. */
final class DoubleTiling {
  static final DoubleTiling PACKED = new DoubleTiling(Elements.REAL, Access.PACKED);
  static final DoubleTiling BY_COLUMNS = new DoubleTiling(Elements.REAL, Access.BY_COLUMNS);
  static final DoubleTiling BY_ROWS = new DoubleTiling(Elements.REAL, Access.BY_ROWS);

  /** In place of A's leading dimension: A is packed, as one contiguous panel for each row of tiles. */
  static final int PANELS = 0;

  final Elements elements;
  final Access access;

  /** The size of a full tile. Its rows are a power of two. */
  final int rows;
  final int columns;

  /** By vectors and columns. */
  private final DoubleTile[][] tiles;

  private DoubleTiling(Elements elements, Access access) {
    this.elements = elements;
    this.access = access;
    rows = DoubleKernels.vectors(access) * LANES;
    columns = DoubleKernels.columns(access) / elements.cells;
    tiles = new DoubleTile[rows / LANES][columns];
    for (int vectors = 1; vectors <= tiles.length; vectors++) {
      for (int width = 1; width <= columns; width++) {
        tiles[vectors - 1][width - 1] = new DoubleTile(elements, access, vectors, width);
      }
    }
  }

  /** Returns the tiling for packed factors. */
  static DoubleTiling packed(int cells) {
    return cells == 1 ? PACKED : OfComplex.PACKED;
  }

  /** Returns the tiling that reads a B where it lies. It is not mirrored. */
  static DoubleTiling reading(int cells, Form b) {
    if (b == Form.PLAIN) {
      return cells == 1 ? BY_COLUMNS : OfComplex.BY_COLUMNS;
    }
    return cells == 1 ? BY_ROWS : b == Form.ADJOINT ? OfComplex.CONJUGATED : OfComplex.BY_ROWS;
  }

  /** C ← alpha A B + beta C, where m is 0 or at least a vector. With {@link Access#PACKED}, lda is {@link #PANELS}. */
  void multiply(int m, int n, int k, double alpha, double alphaIm, double[] a, int offA, int lda, double[] b, int offB,
      int ldb,
      double beta, double[] c, int offC, int ldc) {
    int columnStep = access.columnStep(elements.cells, ldb);
    int stepOfA = lda == PANELS ? k : 1;
    for (int j = 0, width; j < n; j += width) {
      width = nextWidth(n - j);
      for (int i = 0, height, count; i < m; i += count * height) {
        height = nextHeight(m - i);
        count = height < rows ? 1 : fullTiles(m - i);
        tile(height, width).multiply(count, height, k, alpha, alphaIm, a, offA + i * stepOfA, height * stepOfA,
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

  /** A class of its own, which a program without complex products never loads. */
  private static final class OfComplex {
    static final DoubleTiling PACKED = new DoubleTiling(Elements.COMPLEX, Access.PACKED);
    static final DoubleTiling BY_COLUMNS = new DoubleTiling(Elements.COMPLEX, Access.BY_COLUMNS);
    static final DoubleTiling BY_ROWS = new DoubleTiling(Elements.COMPLEX, Access.BY_ROWS);
    static final DoubleTiling CONJUGATED = new DoubleTiling(Elements.CONJUGATED, Access.BY_ROWS);
  }
}
