package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleScratch;

/**
 * op(A) for a column-major band matrix A, and the choice of kernels by its width.
 *
 * <p>Band storage is a dense matrix whose leading dimension is {@code lda - 1}, of which only the elements with
 * {@code -ku <= i - j <= kl} count. A negative kl or ku leaves out the main diagonal and those next to it.
 *
 * <p>Up to 3 diagonals take {@link DoubleNarrowBand}, 4 to 24 take {@link DoubleNarrowTiles}, and more take
 * {@link DoubleTiles}. With strided vectors up to 10 take the first, and more work on adjacent copies.
 *
 * <p>Throughout this package a vector's offset is the index of its element 0, also with a negative stride.
 */
final class DoubleBand {
  /** The elements in a page of memory. */
  private static final int PAGE = 4096 / Double.BYTES;

  private static final int LINE = 64 / Double.BYTES;

  /** So many elements are unlikely to be in any cache. */
  private static final int IN_MEMORY = (32 << 20) / Double.BYTES;

  /** LANES, hidden from the compiler, which would cut a counted loop in three: too much for a few tiles. */
  int tileStep = LANES;

  boolean transposed;
  int kl;
  int ku;
  double[] a;
  int origin;
  int ld;

  /** The rows and columns that the band reaches. Every cell of this rectangle lies within the array. */
  private int rows;
  private int columns;

  /** Keeps the compiler from dropping the loads of {@link #touchPages}. Nothing reads it. */
  double touched;

  /** Makes this op(A) for the m × n matrix whose element (0, 0) is {@code a[origin]}. */
  void set(boolean transposed, int m, int n, int kl, int ku, double[] a, int origin, int lda) {
    this.transposed = transposed;
    this.kl = Math.min(kl, m - 1);
    this.ku = Math.min(ku, n - 1);
    this.a = a;
    this.origin = origin;
    ld = lda - 1;
    rows = n + Math.min(m - n, kl);
    columns = m + Math.min(n - m, ku);
  }

  int width() {
    return kl + ku + 1;
  }

  int index(int i, int j) {
    return origin + i + j * ld;
  }

  /**
   * Loads a cell from each page of some columns. A processor prefetches only within a page, so a kernel that streams
   * from memory would wait at the start of each. These loads wait side by side, which saves about a sixth of the time.
   */
  void touchPages(int firstColumn, int endColumn) {
    touch(firstColumn, endColumn, Math.max(PAGE, ld + 1));
  }

  /**
   * The same for few enough columns to stay in a cache. The tiles of a wide band read many short streams, which no
   * prefetcher follows, so such a band is fetched whole, in one stream.
   */
  void touchForProduct(int firstColumn, int endColumn) {
    boolean wide = ld >= 16 * LINE && ld <= PAGE && ld < width() + LINE;
    touch(firstColumn, endColumn, wide && (long) ld * columns >= IN_MEMORY ? LINE : Math.max(PAGE, ld + 1));
  }

  private void touch(int firstColumn, int endColumn, int step) {
    long lda = ld + 1L;
    int end = (int) Math.min(a.length, origin + endColumn * lda);
    double sum = 0;
    for (long at = origin + Math.max(0, firstColumn) * lda; at < end; at += step) {
      sum += a[(int) at];
    }
    touched = sum;
  }

  /**
   * y ← y + alpha op(A) x, with only the part of A that lies in a rectangle. The rectangle may reach beyond the matrix.
   * Tiles are laid from its first column on, and from the row in which the band begins there.
   */
  void add(int firstRow, int endRow, int firstColumn, int endColumn, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY) {
    int top = Math.max(firstRow, 0);
    int bottom = Math.min(endRow, rows);
    int left = Math.max(Math.max(firstColumn, 0), top - kl);
    int right = Math.min(Math.min(endColumn, columns), bottom + Math.min(ku, columns - bottom));
    if (top >= bottom || left >= right || width() <= 0) {
      return;
    }
    boolean adjacent = incX == 1 && incY == 1;
    if (width() <= (adjacent ? DoubleNarrowTiles.WIDEST : DoubleNarrowBand.WIDEST)) {
      addNarrow(top, bottom, left, right, alpha, x, offX, incX, y, offY, incY);
    } else if (adjacent) {
      addTiled(firstColumn, top, bottom, left, right, alpha, x, offX, y, offY);
    } else {
      addGathered(firstColumn, Math.max(top, left - ku), Math.min(bottom, right + kl), left, right, alpha, x,
          offX, incX, y, offY, incY);
    }
  }

  /** Takes the whole columns in unrolled kernels, and those that the rectangle cuts in plain loops. */
  private void addNarrow(int top, int bottom, int left, int right, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY) {
    int width = width();
    int j = Math.min(Math.max(left, top + ku), right);
    if (left < j) {
      addPlain(top, bottom, left, j, alpha, x, offX, incX, y, offY, incY);
    }
    int tiled = (Math.min(right, bottom - kl - DoubleNarrowTiles.overhang(width)) - j) & -LANES;
    if (tiled > 0 && width >= DoubleNarrowTiles.NARROWEST && incX == 1 && incY == 1) {
      DoubleNarrowTiles.add(this, j, tiled, alpha, x, offX, y, offY);
      j += tiled;
    }
    int whole = Math.min(right, bottom - kl) - j;
    if (whole > 0 && width <= DoubleNarrowBand.WIDEST) {
      DoubleNarrowBand kernels = DoubleNarrowBands.of(width);
      int i = j - ku;
      if (transposed) {
        kernels.addDots(whole, alpha, a, index(i, j), ld + 1, x, offX + i * incX, incX, y, offY + j * incY, incY);
      } else {
        kernels.addColumns(whole, alpha, a, index(i, j), ld + 1, x, offX + j * incX, incX, y, offY + i * incY, incY);
      }
      j += whole;
    }
    if (j < right) {
      addPlain(top, bottom, j, right, alpha, x, offX, incX, y, offY, incY);
    }
  }

  /** Takes the whole tiles of the grid through column {@code grid}, and the frame around them in plain loops. */
  private void addTiled(int grid, int top, int bottom, int left, int right, double alpha, double[] x, int offX,
      double[] y, int offY) {
    int tilesLeft = left + ((grid - left) & (LANES - 1));
    int tilesRight = tilesLeft + ((right - tilesLeft) & -LANES);
    int tilesTop = top + ((grid - ku - top) & (LANES - 1));
    int tilesBottom = tilesTop + ((bottom - tilesTop) & -LANES);
    if (tilesLeft >= tilesRight || tilesTop >= tilesBottom) {
      addPlain(top, bottom, left, right, alpha, x, offX, 1, y, offY, 1);
      return;
    }
    if (left < tilesLeft) {
      addPlain(top, bottom, left, tilesLeft, alpha, x, offX, 1, y, offY, 1);
    }
    if (top < tilesTop && tilesLeft - ku < tilesTop) {
      addPlain(top, tilesTop, tilesLeft, Math.min(tilesRight, tilesTop + ku), alpha, x, offX, 1, y, offY, 1);
    }
    DoubleTiles.add(this, tilesTop, tilesBottom, tilesLeft, tilesRight, alpha, x, offX, y, offY);
    if (tilesBottom < bottom && tilesBottom - kl < tilesRight) {
      addPlain(tilesBottom, bottom, Math.max(tilesLeft, tilesBottom - kl), tilesRight, alpha, x, offX, 1, y, offY, 1);
    }
    if (tilesRight < right) {
      addPlain(top, bottom, tilesRight, right, alpha, x, offX, 1, y, offY, 1);
    }
  }

  /** Runs the tiles on adjacent copies of strided vectors. */
  private void addGathered(int grid, int top, int bottom, int left, int right, double alpha, double[] x, int offX,
      int incX, double[] y, int offY, int incY) {
    int firstX = transposed ? top : left;
    int countX = (transposed ? bottom : right) - firstX;
    int firstY = transposed ? left : top;
    int countY = (transposed ? right : bottom) - firstY;
    if (countX > DoubleScratch.LIMIT - countY) {
      addPlain(top, bottom, left, right, alpha, x, offX, incX, y, offY, incY);
      return;
    }
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] copies = scratch.array(countX + countY);
      int atX = DoubleScratch.ALIGNED;
      int atY = atX + countX;
      DoubleColumns.copy(countX, x, offX + firstX * incX, incX, copies, atX, 1);
      DoubleColumns.copy(countY, y, offY + firstY * incY, incY, copies, atY, 1);
      add(top, bottom, grid, right, alpha, copies, atX - firstX, 1, copies, atY - firstY, 1);
      DoubleColumns.copy(countY, copies, atY, 1, y, offY + firstY * incY, incY);
    }
  }

  private void addPlain(int top, int bottom, int left, int right, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY) {
    for (int j = left; j < right; j++) {
      int i = Math.max(top, j - ku);
      int count = Math.min(bottom - j, kl + 1) + j - i;
      if (transposed) {
        int iy = offY + j * incY;
        y[iy] = multiplyAdd(alpha, DoubleColumns.dot(count, a, index(i, j), x, offX + i * incX, incX), y[iy]);
      } else {
        DoubleColumns.axpy(count, alpha * x[offX + j * incX], a, index(i, j), y, offY + i * incY, incY);
      }
    }
  }
}
