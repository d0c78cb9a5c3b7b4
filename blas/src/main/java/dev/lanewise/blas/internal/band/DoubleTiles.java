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
  /** The integers from -2 LANES on. A vector loaded from here tells how far each lane is below an edge of the band. */
  static final double[] DEPTHS = new double[4 * LANES];

  static {
    for (int i = 0; i < DEPTHS.length; i++) {
      DEPTHS[i] = i - 2 * LANES;
    }
  }

  /** With fewer diagonals, the fallback gains nothing by taking four columns at a time. */
  private static final int FEWEST_FOR_PANELS = 11;

  private static final DoubleTiles COLUMNS = new DoubleTiles("dgbmv tiles", false);
  private static final DoubleTiles DOTS = new DoubleTiles("dgbmv tiles, transposed", true);

  /**
   * The vector kernels. Each takes a rectangle of whole tiles, laid so that the band's top edge runs through the
   * corners of tiles. The strides of x and y are 1.
   */
  interface Kernels {
    /** y ← y + alpha A x. */
    void addColumns(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x,
        int firstX, double[] y, int firstY);

    /** y ← y + alpha Aᵀ x. */
    void addDots(DoubleBand band, int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x,
        int firstX, double[] y, int firstY);

    /** The kernels of {@link DoubleNarrowTiles}. The indices are those of the first column's first elements. */
    void addNarrow(boolean transposed, int width, int count, double alpha, double[] a, int ia, int ld, double[] x,
        int ix, double[] y, int iy);
  }

  private final boolean transposed;

  private DoubleTiles(String name, boolean transposed) {
    super(name);
    this.transposed = transposed;
  }

  /** Adds the terms of a rectangle as in {@link Kernels}. */
  static void add(DoubleBandProduct product, int firstRow, int endRow, int firstColumn, int endColumn) {
    DoubleTiles gate = product.band.transposed ? DOTS : COLUMNS;
    if (gate.admits(2L * (endColumn - firstColumn) * product.band.width())) {
      addInVectors(product, firstRow, endRow, firstColumn, endColumn);
    } else {
      addInScalars(product, firstRow, endRow, firstColumn, endColumn);
    }
  }

  private static void addInVectors(DoubleBandProduct product, int firstRow, int endRow, int firstColumn,
      int endColumn) {
    if (product.band.transposed) {
      DoubleTileKernels.vectors().addDots(product.band, firstRow, endRow, firstColumn, endColumn, product.alpha,
          product.x, product.firstX, product.y, product.firstY);
    } else {
      DoubleTileKernels.vectors().addColumns(product.band, firstRow, endRow, firstColumn, endColumn, product.alpha,
          product.x, product.firstX, product.y, product.firstY);
    }
  }

  /** The fallback of the vector kernels. */
  static void addInScalars(DoubleBandProduct product, int firstRow, int endRow, int firstColumn, int endColumn) {
    DoubleBand band = product.band;
    if (band.transposed) {
      dotsInScalars(product, firstRow, endRow, firstColumn, endColumn);
      return;
    }
    int j = firstColumn;
    for (; band.width() >= FEWEST_FOR_PANELS && j <= endColumn - 4; j += 4) {
      panelInScalars(product, firstRow, endRow, j);
    }
    DoubleColumns.addProduct(false, firstRow, endRow, j, endColumn, band.kl, band.ku, product.alpha, band.a,
        band.firstA, band.ld, product.x, product.firstX, 1, product.y, product.firstY, 1);
  }

  private static void dotsInScalars(DoubleBandProduct product, int firstRow, int endRow, int firstColumn,
      int endColumn) {
    DoubleBand band = product.band;
    double[] y = product.y;
    for (int j = firstColumn; j < endColumn; j++) {
      int top = Math.max(firstRow, j - band.ku);
      int count = Math.max(0, Math.min(endRow, j + band.kl + 1) - top);
      // A sum by halves has the same bits whichever lane the column begins in.
      double sum = DoubleTileKernels.dot(count, band.a, band.index(top, j), product.x, product.firstX + top);
      y[product.firstY + j] = multiplyAdd(product.alpha, sum, y[product.firstY + j]);
    }
  }

  /** Takes four columns from j on. Each element of y is loaded once, and gets its terms from left to right. */
  private static void panelInScalars(DoubleBandProduct product, int firstRow, int endRow, int j) {
    DoubleBand band = product.band;
    double[] a = band.a;
    double[] y = product.y;
    int firstY = product.firstY;
    int ld = band.ld;
    int ia = band.index(0, j);
    double x0 = product.alpha * product.x[product.firstX + j];
    double x1 = product.alpha * product.x[product.firstX + j + 1];
    double x2 = product.alpha * product.x[product.firstX + j + 2];
    double x3 = product.alpha * product.x[product.firstX + j + 3];
    // Column j has the rows from top to bottom - 1, and each further column is one row lower.
    int top = j - band.ku;
    int bottom = j + band.kl + 1;
    for (int i = Math.max(firstRow, top), end = Math.min(endRow, top + 3); i < end; i++) {
      double sum = multiplyAdd(a[ia + i], x0, y[firstY + i]);
      sum = i > top ? multiplyAdd(a[ia + ld + i], x1, sum) : sum;
      y[firstY + i] = i > top + 1 ? multiplyAdd(a[ia + 2 * ld + i], x2, sum) : sum;
    }
    for (int i = Math.max(firstRow, top + 3), end = Math.min(endRow, bottom); i < end; i++) {
      double sum = multiplyAdd(a[ia + ld + i], x1, multiplyAdd(a[ia + i], x0, y[firstY + i]));
      y[firstY + i] = multiplyAdd(a[ia + 3 * ld + i], x3, multiplyAdd(a[ia + 2 * ld + i], x2, sum));
    }
    for (int i = Math.max(firstRow, bottom), end = Math.min(endRow, bottom + 3); i < end; i++) {
      double sum = i == bottom ? multiplyAdd(a[ia + ld + i], x1, y[firstY + i]) : y[firstY + i];
      sum = i <= bottom + 1 ? multiplyAdd(a[ia + 2 * ld + i], x2, sum) : sum;
      y[firstY + i] = multiplyAdd(a[ia + 3 * ld + i], x3, sum);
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
    // Each band enters and leaves the rectangle, so that every loop is both run and skipped.
    for (int width = LANES; width <= Stage.LDA; width = 4 * width + 1) {
      Stage.PRODUCT.band.set(transposed, Stage.N, Stage.N, width - 1 - LANES, LANES, Stage.A, LANES, Stage.LDA);
      addInVectors(Stage.PRODUCT, 2 * LANES, Stage.N - 3 * LANES, 0, Stage.N);
    }
  }

  /** The data of the rehearsals, which take place one after the other. */
  private static final class Stage {
    static final int N = 24 * LANES;
    static final int LDA = 16 * LANES + 5;
    static final DoubleBandProduct PRODUCT = new DoubleBandProduct();
    static final double[] A = new double[N * LDA];

    static {
      PRODUCT.band = new DoubleBand();
      PRODUCT.setInput(1, new double[N], 0, 1);
      PRODUCT.setOutput(new double[N], 0, 1);
    }
  }
}
