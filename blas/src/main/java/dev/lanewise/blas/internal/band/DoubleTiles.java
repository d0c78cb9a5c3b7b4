package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;

/**
 * Products with a band that is at least a vector wide, in square tiles of {@code LANES} columns by one vector.
 *
 * <p>The columns of a tile share one load of the vector that runs down them. A tile that an edge of the band crosses
 * loads whole vectors too, and then blends the old sums back into the lanes that lie outside, so what those cells hold
 * has no effect. The template TileKernels writes the kernels.
 */
final class DoubleTiles extends VectorGate {
  /** The whole numbers from -2 LANES on: how far each lane is below an edge. Loading them spares registers. */
  static final double[] DEPTHS = new double[4 * LANES];

  static {
    for (int i = 0; i < DEPTHS.length; i++) {
      DEPTHS[i] = i - 2 * LANES;
    }
  }

  private static final DoubleTiles COLUMNS = new DoubleTiles("dgbmv tiles", false);
  private static final DoubleTiles DOTS = new DoubleTiles("dgbmv tiles, transposed", true);

  /**
   * The vector kernels. Each takes a rectangle of whole tiles, laid so that the band's top edge runs through the
   * corners of tiles. The strides of x and y are 1.
   */
  interface Kernels {
    /** y ← y + alpha A x. */
    void addColumns(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x,
        int offX, double[] y, int offY);

    /** y ← y + alpha Aᵀ x. */
    void addDots(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x,
        int offX, double[] y, int offY);

    /** The kernels of {@link DoubleNarrowTiles}. The indices are those of the first column's first elements. */
    void addNarrow(boolean transposed, int width, int count, double alpha, double[] a, int at, int ld, double[] x,
        int ix, double[] y, int iy);
  }

  private final boolean transposed;

  private DoubleTiles(String name, boolean transposed) {
    super(name);
    this.transposed = transposed;
  }

  /** y ← y + alpha op(A) x, for a rectangle as in {@link Kernels}. */
  static void add(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x,
      int offX, double[] y, int offY) {
    DoubleTiles tiles = band.transposed ? DOTS : COLUMNS;
    if (tiles.admits(2L * (endColumn - firstColumn) * band.width())) {
      tiles.addInVectors(band, firstRow, endRow, firstColumn, endColumn, alpha, x, offX, y, offY);
    } else {
      addInScalars(band, firstRow, endRow, firstColumn, endColumn, alpha, x, offX, y, offY);
    }
  }

  private void addInVectors(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha,
      double[] x, int offX, double[] y, int offY) {
    if (transposed) {
      DoubleTileKernels.vectors().addDots(band, firstRow, endRow, firstColumn, endColumn, alpha, x, offX, y, offY);
    } else {
      DoubleTileKernels.vectors().addColumns(band, firstRow, endRow, firstColumn, endColumn, alpha, x, offX, y, offY);
    }
  }

  /** Gives the bits of the vector kernels. */
  static void addInScalars(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha,
      double[] x, int offX, double[] y, int offY) {
    for (int j = firstColumn; j < endColumn; j++) {
      int top = Math.max(firstRow, j - band.ku);
      int count = Math.max(0, Math.min(endRow, j + band.kl + 1) - top);
      if (band.transposed) {
        // A sum by halves has the same bits whichever lane the column begins in.
        double sum = DoubleTileKernels.dot(count, band.a, band.index(top, j), x, offX + top);
        y[offY + j] = multiplyAdd(alpha, sum, y[offY + j]);
      } else {
        DoubleColumns.axpy(count, alpha * x[offX + j], band.a, band.index(top, j), y, offY + top, 1);
      }
    }
  }

  /** Returns for each lane the one that lies {@code half} lanes away in the same group of {@code 2 half}. */
  static int[] partners(int half) {
    int[] partners = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      partners[lane] = lane ^ half;
    }
    return partners;
  }

  /** Tells for each lane whether it lies above its partner. */
  static boolean[] highLanes(int half) {
    boolean[] high = new boolean[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      high[lane] = (lane & half) != 0;
    }
    return high;
  }

  @Override
  protected void rehearse() {
    // Each band enters and leaves the rectangle, so that every loop turns from 0 times on.
    for (int width = LANES; width <= Stage.LDA; width = 4 * width + 1) {
      Stage.BAND.set(transposed, Stage.N, Stage.N, width - 1 - LANES, LANES, Stage.A, LANES, Stage.LDA);
      addInVectors(Stage.BAND, 2 * LANES, Stage.N - 3 * LANES, 0, Stage.N, 1, Stage.X, 0, Stage.Y, 0);
    }
  }

  /** The data of the rehearsals, which take place one after the other. */
  private static final class Stage {
    static final int N = 24 * LANES;
    static final int LDA = 16 * LANES + 5;
    static final DoubleBand BAND = new DoubleBand();
    static final double[] A = new double[N * LDA];
    static final double[] X = new double[N];
    static final double[] Y = new double[N];
  }
}
