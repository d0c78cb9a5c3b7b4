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

  /** y ← y + alpha op(A) x, for {@code count} whole columns from j on. That is a multiple of {@code LANES}. */
  static void add(DoubleBand band, int j, int count, double alpha, double[] x, int offX, double[] y, int offY) {
    int width = band.width();
    boolean transposed = band.transposed;
    int i = j - band.ku;
    int at = band.index(i, j);
    if ((transposed ? DOTS : COLUMNS)[width].admits(2L * count * width)) {
      DoubleTileKernels.vectors().addNarrow(transposed, width, count, alpha, band.a, at, band.ld, x,
          offX + (transposed ? i : j), y, offY + (transposed ? j : i));
    } else if (!transposed && width <= DoubleNarrowBand.WIDEST) {
      DoubleNarrowBands.of(width).addColumns(count, alpha, band.a, at, band.ld + 1, x, offX + j, 1, y, offY + i, 1);
    } else {
      DoubleTiles.addInScalars(band, i, j + count + band.kl, j, j + count, alpha, x, offX, y, offY);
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
