package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/**
 * The products of {@link DoubleTiles}, with the same bits, unrolled for one width. The masks are constants, the
 * elements of a column share their bounds checks, and y slides along in registers. Each width is compiled on its own.
 */
final class DoubleNarrowTiles extends VectorGate {
  /** The widths that have kernels. Below them, scalars are as fast. */
  static final int NARROWEST = 4;
  static final int WIDEST = 24;

  private static final DoubleNarrowTiles[] COLUMNS = gates(false);
  private static final DoubleNarrowTiles[] DOTS = gates(true);

  private final int width;
  private final boolean transposed;

  private DoubleNarrowTiles(int width, boolean transposed) {
    super("dgbmv tiles of " + width + (transposed ? " diagonals, transposed" : " diagonals"));
    this.width = width;
    this.transposed = transposed;
  }

  private static DoubleNarrowTiles[] gates(boolean transposed) {
    DoubleNarrowTiles[] gates = new DoubleNarrowTiles[WIDEST + 1];
    for (int width = NARROWEST; width <= WIDEST; width++) {
      gates[width] = new DoubleNarrowTiles(width, transposed);
    }
    return gates;
  }

  /** Returns how many rows the last vector reaches beyond the band. They must be the caller's to write. */
  static int overhang(int width) {
    return (1 - width) & (LANES - 1);
  }

  /** Adds the terms of {@code count} whole columns from j on. That is a multiple of {@code LANES}. */
  static void add(DoubleBandProduct product, int j, int count) {
    DoubleBand band = product.band;
    int width = band.width();
    boolean transposed = band.transposed;
    int i = j - band.ku;
    int ix = product.firstX + (transposed ? i : j);
    int iy = product.firstY + (transposed ? j : i);
    if ((transposed ? DOTS : COLUMNS)[width].admits(2L * count * width)) {
      DoubleTileKernels.vectors().addNarrow(transposed, width, count, product.alpha, band.a, band.index(i, j), band.ld,
          product.x, ix, product.y, iy);
    } else if (!transposed && width <= DoubleNarrowBand.WIDEST) {
      DoubleNarrowBands.of(width).addColumns(count, product.alpha, band.a, band.index(i, j), band.ld + 1, product.x, ix,
          1, product.y, iy, 1);
    } else if (width >= LANES) {
      // The kernel for any width may be ready before this one.
      DoubleTiles.add(product, i, j + count + band.kl + overhang(width), j, j + count);
    } else {
      DoubleTiles.addInScalars(product, i, j + count + band.kl, j, j + count);
    }
  }

  @Override
  protected void rehearse() {
    for (int count = LANES; count <= Stage.COUNT; count *= 4) {
      DoubleTileKernels.vectors().addNarrow(transposed, width, count, 1, Stage.A, 0, width - 1, Stage.X, 0, Stage.Y, 0);
    }
  }

  /** The data of the rehearsals, which take place one after the other. */
  private static final class Stage {
    static final int COUNT = 16 * LANES;
    static final double[] A = new double[COUNT * WIDEST + LANES];
    static final double[] X = new double[COUNT + WIDEST + LANES];
    static final double[] Y = new double[X.length];
  }
}
