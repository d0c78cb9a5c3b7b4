package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

/** The two loops around the micro-kernel, which cut a block of C into tiles. */
final class DoubleTiling {
  /** The fewest cells in a column of a tile that is not {@link #PACKED}. */
  static final int LEAST_HEIGHT = DoubleMicroKernel.MASKS ? 1 : LANES;

  static final DoubleTiling PACKED = new DoubleTiling(Elements.REAL, Access.PACKED);
  static final DoubleTiling BY_COLUMNS = new DoubleTiling(Elements.REAL, Access.BY_COLUMNS);
  static final DoubleTiling BY_ROWS = new DoubleTiling(Elements.REAL, Access.BY_ROWS);

  /** In place of A's stride: A is packed, as one contiguous panel for each row of tiles. */
  static final int PANELS = 0;

  final Elements elements;
  final Access access;

  /** The cells of an element. */
  final int cells;

  /** The elements in a vector. */
  final int lanes;

  /** The rows of a full tile, which are a power of two, and its columns. */
  final int mr;
  final int nr;

  /** The fewest cells in a column of a tile. Packed tiles have no masks: C2 boxes vectors in so wide a masked kernel. */
  final int leastHeight;

  /** By vectors and columns. The masked tiles count as 0 vectors. */
  private final DoubleTile[][] tiles;

  private DoubleTiling(Elements elements, Access access) {
    this.elements = elements;
    this.access = access;
    cells = elements.cells;
    lanes = LANES / cells;
    mr = DoubleMicroKernels.vectors(access) * lanes;
    nr = DoubleMicroKernels.columns(access) / cells;
    leastHeight = access == Access.PACKED ? LANES : LEAST_HEIGHT;
    tiles = new DoubleTile[mr / lanes + 1][nr];
    for (int vectors = mr / lanes; vectors >= leastHeight / LANES; vectors--) {
      for (int columns = nr; columns > 0; columns--) {
        // The widest packed tile whose panels have the same stride. It is made first, so its own stand-in is null.
        DoubleTile standIn = access == Access.PACKED ? tiles[Math.max(2, vectors)][nr - 1] : null;
        tiles[vectors][columns - 1] = new DoubleTile(elements, access, vectors, columns, standIn);
      }
    }
  }

  /** Returns the tiling for packed factors. */
  static DoubleTiling packed(boolean complex) {
    return complex ? OfComplex.PACKED : PACKED;
  }

  /** Returns the tiling that reads B where it lies. Only a transposed B may be conjugated. */
  static DoubleTiling inPlace(boolean complex, boolean transposedB, boolean conjugatedB) {
    if (!complex) {
      return transposedB ? BY_ROWS : BY_COLUMNS;
    }
    return conjugatedB ? OfComplex.CONJUGATED : transposedB ? OfComplex.BY_ROWS : OfComplex.BY_COLUMNS;
  }

  /** C ← alpha A B + beta C, where m is 0 or has {@link #leastHeight}. A packed A is in {@link #PANELS}. */
  void multiply(int m, int n, int k, double alpha, double alphaIm, double[] a, int firstA, int strideA, double[] b,
      int firstB, int strideB, double beta, double[] c, int firstC, int strideC) {
    int columnStride = access.columnStride(cells, strideB);
    boolean inPanels = strideA == PANELS;
    int nextA = mr * cells * (inPanels ? k : 1);
    for (int j = 0, columns; j < n; j += columns) {
      columns = nextColumns(n - j);
      for (int i = 0, rows, count; i < m; i += count * rows) {
        rows = nextRows(m - i);
        count = rows < mr ? 1 : fullTiles(m - i);
        tile(rows, columns).multiply(count, rows * cells, k, alpha, alphaIm, a,
            firstA + (inPanels ? panelStart(i, k) : i * cells), nextA, inPanels ? panelStride(rows) : strideA, b,
            firstB + j * columnStride, strideB, beta, c, firstC + i * cells + j * strideC, strideC);
      }
    }
  }

  DoubleTile tile(int rows, int columns) {
    return tiles[rows < lanes ? 0 : (rows * cells + LANES - 1) / LANES][columns - 1];
  }

  /**
   * Tells whether {@link DoubleColumnLoops} should do an m × n block, because no vector kernel is ready for its main
   * tile. So much work is then reported to that tile's gate.
   */
  boolean leavesToColumnLoops(int m, int n, int k, long work) {
    return m >= lanes && DoubleColumnLoops.pay(m * cells, n * cells, k)
        && tile(nextRows(m), nextColumns(n)).server(work) == null;
  }

  /** If the last tile would not fill a vector, one vector moves to it from the tile above, so that it needs no mask. */
  int nextRows(int rowsLeft) {
    if (rowsLeft <= mr) {
      return rowsLeft;
    }
    return rowsLeft < mr + lanes ? mr - lanes : mr;
  }

  /** The last two tiles share their columns evenly: a very narrow tile waits on the latency of its few sums. */
  int nextColumns(int columnsLeft) {
    if (columnsLeft <= nr) {
      return columnsLeft;
    }
    return columnsLeft < 2 * nr ? (columnsLeft + 1) / 2 : nr;
  }

  /** Returns the cells before the panel that starts at row i, if A has k columns. Each has room for a full tile. */
  int panelStart(int i, int k) {
    return Split.roundUp(i, mr) * cells * k;
  }

  /**
   * Returns the cells from one column of a panel to the next. A packed tile of one vector has the stride of two, so that
   * the kernel for two can stand in for it.
   */
  int panelStride(int rows) {
    return Math.max(Split.roundUp(rows * cells, LANES), access == Access.PACKED ? 2 * LANES : 0);
  }

  /** Returns how many full tiles {@link #nextRows} gives, one after the other. */
  private int fullTiles(int rowsLeft) {
    int rest = rowsLeft & (mr - 1);
    return (rowsLeft >> Integer.numberOfTrailingZeros(mr)) - (rest > 0 && rest < lanes ? 1 : 0);
  }

  /** A class of its own, which a program without complex products never loads. */
  private static final class OfComplex {
    static final DoubleTiling PACKED = new DoubleTiling(Elements.COMPLEX, Access.PACKED);
    static final DoubleTiling BY_COLUMNS = new DoubleTiling(Elements.COMPLEX, Access.BY_COLUMNS);
    static final DoubleTiling BY_ROWS = new DoubleTiling(Elements.COMPLEX, Access.BY_ROWS);
    static final DoubleTiling CONJUGATED = new DoubleTiling(Elements.CONJUGATED, Access.BY_ROWS);
  }
}
