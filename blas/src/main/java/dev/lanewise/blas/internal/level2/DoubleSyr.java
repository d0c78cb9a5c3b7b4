package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleScratch.ALIGNED;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.Columns.TIP;
import static dev.lanewise.blas.internal.level2.DoubleVectors.fourNonzeros;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Pool;

/** The updates of rank one and two of a symmetric matrix, of which one column-major triangle is stored. */
public final class DoubleSyr {
  /** Copies of strided vectors pay from this size on. */
  private static final int COPY_SIZE = 24;

  private DoubleSyr() {}

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, or A ← A + alpha x xᵀ if y is null and incY is 1. A column stays as it is if every
   * vector is 0 there. {@code lda} may be {@link Columns#PACKED}.
   */
  public static void update(int threads, boolean upper, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int down = upper ? -1 : 1;
    if (n >= COPY_SIZE && (incX != 1 || incY != 1)) {
      updateFromCopies(threads, upper, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
    } else if (threads == 1 || Columns.parts(n) == 1) {
      updateColumns(0, n, down, n, alpha, a, offA, lda, x, offX, incX, y, offY, incY);
    } else {
      try (Parts job = Parts.POOL.borrow()) {
        job.runParts(threads, down, n, alpha, a, offA, lda, x, offX, y, offY);
      }
    }
  }

  private static void updateFromCopies(int threads, boolean upper, int n, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] a, int offA, int lda) {
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] copies = scratch.array(2 * n);
      DoubleVectors.gather(n, x, Columns.origin(n, offX, incX), incX, copies, ALIGNED);
      if (y != null) {
        DoubleVectors.gather(n, y, Columns.origin(n, offY, incY), incY, copies, ALIGNED + n);
      }
      update(threads, upper, n, alpha, copies, ALIGNED, 1, y == null ? null : copies, ALIGNED + n, 1, a, offA, lda);
    }
  }

  /** Updates the columns from {@code from} to {@code to - 1}. */
  private static void updateColumns(int from, int to, int down, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double[] y, int offY, int incY) {
    int at = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    int downX = down * incX;
    int downY = down * incY;
    int atX = Columns.origin(n, offX, downX);
    int atY = Columns.origin(n, offY, downY);
    for (int j = from, width; j < to; j += width) {
      int diagonal = Columns.start(at, step, growth, j) + j * down;
      int topX = atX + j * downX;
      int topY = atY + j * downY;
      if (n - j <= TIP) {
        width = n - j;
      } else if (to - j >= PANEL && (fourNonzeros(x, topX, downX) || (y != null && fourNonzeros(y, topY, downY)))) {
        width = PANEL;
        underPanel(n - j, alpha, a, diagonal, step + j * growth, growth, down, x, topX, downX, y, topY, downY);
      } else {
        width = 1;
        if (x[topX] != 0 || (y != null && y[topY] != 0)) {
          underColumn(n - j, alpha, a, diagonal, down, x, topX, downX, y, topY, downY);
        }
      }
      if (y == null) {
        DoubleSmallTriangles.rankOne(width, alpha, a, diagonal, step + j * growth, growth, down, x, topX, downX);
      } else {
        DoubleSmallTriangles.rankTwo(width, alpha, a, diagonal, step + j * growth, growth, down, x, topX, downX, y,
            topY, downY);
      }
    }
  }

  /** Updates the rectangle of the first panel of a triangle of size n. */
  private static void underPanel(int n, double alpha, double[] a, int at, int step, int growth, int down, double[] x,
      int atX, int incX, double[] y, int atY, int incY) {
    int i = Columns.firstInArray(down, PANEL, n);
    if (y == null) {
      DoubleRankOne.add4(n - PANEL, alpha, a, at + i * down, step, growth,
          x, atX + i * incX, down * incX, x[atX], x[atX + incX], x[atX + 2 * incX], x[atX + 3 * incX]);
    } else {
      DoubleRankTwo.add4(n - PANEL, alpha, a, at + i * down, step, growth,
          x, atX + i * incX, down * incX, y[atY], y[atY + incY], y[atY + 2 * incY], y[atY + 3 * incY],
          y, atY + i * incY, down * incY, x[atX], x[atX + incX], x[atX + 2 * incX], x[atX + 3 * incX]);
    }
  }

  /** The same for a panel of one column. */
  private static void underColumn(int n, double alpha, double[] a, int at, int down, double[] x, int atX, int incX,
      double[] y, int atY, int incY) {
    int i = Columns.firstInArray(down, 1, n);
    if (y == null) {
      DoubleRankOne.add1(n - 1, alpha, a, at + i * down, 0, 0, x, atX + i * incX, down * incX, x[atX]);
    } else {
      DoubleRankTwo.add1(n - 1, alpha, a, at + i * down, 0, 0, x, atX + i * incX, down * incX, y[atY],
          y, atY + i * incY, down * incY, x[atX]);
    }
  }

  private static final class Parts extends DoubleTriangleJob {
    static final Pool<Parts> POOL = new Pool<>() {
      @Override
      protected Parts create() {
        return new Parts();
      }
    };

    @Override
    void run(int part, int from, int to) {
      updateColumns(from, to, down, n, alpha, a, offA, lda, x, offX, 1, y, offY, 1);
    }
  }
}
