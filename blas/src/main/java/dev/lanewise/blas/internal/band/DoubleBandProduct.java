package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;

/**
 * y ← y + alpha op(A) x, and the choice of kernels by the width of A.
 *
 * <p>Up to 3 diagonals take {@link DoubleNarrowBand}, 4 to 24 take {@link DoubleNarrowTiles}, and more take
 * {@link DoubleTiles}. With strided vectors up to 10 take the first, and more work on contiguous copies.
 */
final class DoubleBandProduct extends Reusable {
  private static final Kind<DoubleBandProduct> KIND = new Kind<>(DoubleBandProduct.class) {
    @Override
    protected DoubleBandProduct create() {
      return new DoubleBandProduct();
    }
  };

  DoubleBand band;
  double alpha;
  double[] x;
  int firstX;
  int strideX;
  double[] y;
  int firstY;
  int strideY;

  void setInput(double alpha, double[] x, int firstX, int strideX) {
    this.alpha = alpha;
    this.x = x;
    this.firstX = firstX;
    this.strideX = strideX;
  }

  void setOutput(double[] y, int firstY, int strideY) {
    this.y = y;
    this.firstY = firstY;
    this.strideY = strideY;
  }

  /**
   * Adds the terms of the part of A that lies in a rectangle, which may reach beyond the matrix. Tiles are laid from its
   * first column on, and from the row in which the band begins there.
   */
  void add(Context context, int firstRow, int endRow, int firstColumn, int endColumn) {
    int top = Math.max(firstRow, 0);
    int bottom = Math.min(endRow, band.rows);
    int left = Math.max(Math.max(firstColumn, 0), top - band.kl);
    int right = Math.min(Math.min(endColumn, band.columns), bottom + Math.min(band.ku, band.columns - bottom));
    if (top >= bottom || left >= right || band.width() <= 0) {
      return;
    }
    boolean contiguous = strideX == 1 && strideY == 1;
    if (band.width() <= (contiguous ? DoubleNarrowTiles.WIDEST : DoubleNarrowBand.WIDEST)) {
      addNarrow(top, bottom, left, right);
    } else if (contiguous) {
      addTiled(firstColumn, top, bottom, left, right);
    } else {
      addGathered(context, firstColumn, Math.max(top, left - band.ku), Math.min(bottom, right + band.kl), left, right);
    }
  }

  /** Takes the whole columns in unrolled kernels, and those that the rectangle cuts in plain loops. */
  private void addNarrow(int top, int bottom, int left, int right) {
    int width = band.width();
    int j = Math.min(Math.max(left, top + band.ku), right);
    if (left < j) {
      addPlain(top, bottom, left, j);
    }
    int tiled = (Math.min(right, bottom - band.kl - DoubleNarrowTiles.overhang(width)) - j) & -LANES;
    if (tiled > 0 && width >= DoubleNarrowTiles.NARROWEST && strideX == 1 && strideY == 1) {
      DoubleNarrowTiles.add(this, j, tiled);
      j += tiled;
    }
    int whole = Math.min(right, bottom - band.kl) - j;
    if (whole > 0 && width <= DoubleNarrowBand.WIDEST) {
      DoubleNarrowBand kernels = DoubleNarrowBands.of(width);
      int i = j - band.ku;
      if (band.transposed) {
        kernels.addDots(whole, alpha, band.a, band.index(i, j), band.ld + 1, x, firstX + i * strideX, strideX, y,
            firstY + j * strideY, strideY);
      } else {
        kernels.addColumns(whole, alpha, band.a, band.index(i, j), band.ld + 1, x, firstX + j * strideX, strideX, y,
            firstY + i * strideY, strideY);
      }
      j += whole;
    }
    if (j < right) {
      addPlain(top, bottom, j, right);
    }
  }

  /** Takes the whole tiles of the grid through column {@code grid}, and the frame around them in plain loops. */
  private void addTiled(int grid, int top, int bottom, int left, int right) {
    int tilesLeft = left + ((grid - left) & (LANES - 1));
    int tilesRight = tilesLeft + ((right - tilesLeft) & -LANES);
    int tilesTop = top + ((grid - band.ku - top) & (LANES - 1));
    int tilesBottom = tilesTop + ((bottom - tilesTop) & -LANES);
    if (tilesLeft >= tilesRight || tilesTop >= tilesBottom) {
      addPlain(top, bottom, left, right);
      return;
    }
    if (left < tilesLeft) {
      addPlain(top, bottom, left, tilesLeft);
    }
    if (top < tilesTop && tilesLeft - band.ku < tilesTop) {
      addPlain(top, tilesTop, tilesLeft, Math.min(tilesRight, tilesTop + band.ku));
    }
    DoubleTiles.add(this, tilesTop, tilesBottom, tilesLeft, tilesRight);
    if (tilesBottom < bottom && tilesBottom - band.kl < tilesRight) {
      addPlain(tilesBottom, bottom, Math.max(tilesLeft, tilesBottom - band.kl), tilesRight);
    }
    if (tilesRight < right) {
      addPlain(top, bottom, tilesRight, right);
    }
  }

  private void addPlain(int top, int bottom, int left, int right) {
    DoubleColumns.addProduct(band.transposed, top, bottom, left, right, band.kl, band.ku, alpha, band.a, band.firstA,
        band.ld, x, firstX, strideX, y, firstY, strideY);
  }

  /** Runs the tiles on contiguous copies of strided vectors. */
  private void addGathered(Context context, int grid, int top, int bottom, int left, int right) {
    int fromX = band.transposed ? top : left;
    int countX = (band.transposed ? bottom : right) - fromX;
    int fromY = band.transposed ? left : top;
    int countY = (band.transposed ? right : bottom) - fromY;
    if (countX > DoubleWorkspace.MOST_KEPT - countY) {
      addPlain(top, bottom, left, right);
      return;
    }
    int mark = context.mark();
    double[] copies = DoubleWorkspace.take(context, countX + countY);
    int copyOfY = START + countX;
    DoubleStrides.copy(countX, x, firstX + fromX * strideX, strideX, copies, START, 1);
    DoubleStrides.copy(countY, y, firstY + fromY * strideY, strideY, copies, copyOfY, 1);
    DoubleBandProduct onCopies = context.take(KIND);
    onCopies.band = band;
    onCopies.setInput(alpha, copies, START - fromX, 1);
    onCopies.setOutput(copies, copyOfY - fromY, 1);
    onCopies.add(context, top, bottom, grid, right);
    DoubleStrides.copy(countY, copies, copyOfY, 1, y, firstY + fromY * strideY, strideY);
    context.release(mark);
  }

  @Override
  protected void forget() {
    x = null;
    y = null;
  }
}
