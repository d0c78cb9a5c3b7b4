package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleMath.multiplyAdd;
import static dev.lanewise.blas.internal.DoubleScratch.ALIGNED;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Pool;

/** The updates of rank one and two of a symmetric matrix, of which one column-major triangle is stored. */
public final class DoubleSyr {
  /** Under these sizes, plain loops are done before panels have started, or before strided vectors are copied. */
  private static final int PANEL_SIZE = 14;
  private static final int COPY_SIZE = 24;

  private DoubleSyr() {}

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, or A ← A + alpha x xᵀ if y is null and incY is 1. A column stays as it is if every
   * vector is 0 there. {@code lda} may be {@link Columns#PACKED}.
   */
  public static void update(int threads, boolean upper, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    boolean contiguous = incX == 1 && incY == 1;
    if (n < (contiguous ? PANEL_SIZE : COPY_SIZE)) {
      if (y == null) {
        plainRankOne(upper, n, alpha, x, Columns.origin(n, offX, incX), incX, a, offA, lda);
      } else {
        plainRankTwo(upper, n, alpha, x, Columns.origin(n, offX, incX), incX, y, Columns.origin(n, offY, incY), incY, a,
            offA, lda);
      }
    } else if (contiguous) {
      inPanels(threads, upper ? -1 : 1, n, alpha, x, offX, y, offY, a, offA, lda);
    } else {
      fromCopies(threads, upper ? -1 : 1, n, alpha, x, offX, incX, y, offY, incY, a, offA, lda);
    }
  }

  private static void plainRankOne(boolean upper, int n, double alpha, double[] x, int atX, int incX, double[] a,
      int offA, int lda) {
    for (int j = 0, column = offA; j < n; column += Columns.stepForward(upper, n, lda, j), j++) {
      double xj = x[atX + j * incX];
      if (xj != 0) {
        for (int i = upper ? 0 : j, end = upper ? j + 1 : n; i < end; i++) {
          a[column + i] = multiplyAdd(x[atX + i * incX], alpha * xj, a[column + i]);
        }
      }
    }
  }

  private static void plainRankTwo(boolean upper, int n, double alpha, double[] x, int atX, int incX, double[] y,
      int atY, int incY, double[] a, int offA, int lda) {
    for (int j = 0, column = offA; j < n; column += Columns.stepForward(upper, n, lda, j), j++) {
      double xj = x[atX + j * incX];
      double yj = y[atY + j * incY];
      if (xj != 0 || yj != 0) {
        for (int i = upper ? 0 : j, end = upper ? j + 1 : n; i < end; i++) {
          double half = multiplyAdd(x[atX + i * incX], alpha * yj, a[column + i]);
          a[column + i] = multiplyAdd(y[atY + i * incY], alpha * xj, half);
        }
      }
    }
  }

  private static void inPanels(int threads, int down, int n, double alpha, double[] x, int offX, double[] y, int offY,
      double[] a, int offA, int lda) {
    if (threads == 1 || Columns.parts(n) == 1) {
      updateColumns(0, n, down, n, alpha, a, offA, lda, x, offX, y, offY);
    } else {
      try (Parts job = Parts.POOL.borrow()) {
        job.runParts(threads, down, n, alpha, a, offA, lda, x, offX, y, offY);
      }
    }
  }

  private static void fromCopies(int threads, int down, int n, double alpha, double[] x, int offX, int incX,
      double[] y, int offY, int incY, double[] a, int offA, int lda) {
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] copies = scratch.array(2 * n);
      DoubleVectors.gather(n, x, Columns.origin(n, offX, incX), incX, copies, ALIGNED);
      if (y != null) {
        DoubleVectors.gather(n, y, Columns.origin(n, offY, incY), incY, copies, ALIGNED + n);
      }
      inPanels(threads, down, n, alpha, copies, ALIGNED, y == null ? null : copies, ALIGNED + n, a, offA, lda);
    }
  }

  /** Updates the columns from {@code from} to {@code to - 1}. */
  private static void updateColumns(int from, int to, int down, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, double[] y, int offY) {
    int at = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    for (int j = from; j < to;) {
      int diagonal = Columns.start(at, step, growth, j) + j * down;
      int atX = Columns.origin(n, offX, down) + j * down;
      int atY = Columns.origin(n, offY, down) + j * down;
      if (to - j >= PANEL
          && (DoubleVectors.fourNonzeros(x, atX, down) || (y != null && DoubleVectors.fourNonzeros(y, atY, down)))) {
        panel(n - j, alpha, a, diagonal, step + j * growth, growth, down, x, atX, y, atY);
        j += PANEL;
      } else {
        if (x[atX] != 0 || (y != null && y[atY] != 0)) {
          column(n - j, alpha, a, diagonal, down, x, atX, y, atY);
        }
        j++;
      }
    }
  }

  /** Updates the first panel of a triangle of size n. */
  private static void panel(int n, double alpha, double[] a, int at, int step, int growth, int down, double[] x,
      int atX, double[] y, int atY) {
    int rest = down * Columns.firstInArray(down, PANEL, n);
    if (y == null) {
      DoubleSmallTriangles.rankOne(alpha, a, at, step, growth, down, x, atX, down);
      DoubleRankOne.add4(n - PANEL, alpha, a, at + rest, step, growth,
          x, atX + rest, 1, x[atX], x[atX + down], x[atX + 2 * down], x[atX + 3 * down]);
    } else {
      DoubleSmallTriangles.rankTwo(alpha, a, at, step, growth, down, x, atX, down, y, atY, down);
      DoubleRankTwo.add4(n - PANEL, alpha, a, at + rest, step, growth,
          x, atX + rest, 1, y[atY], y[atY + down], y[atY + 2 * down], y[atY + 3 * down],
          y, atY + rest, 1, x[atX], x[atX + down], x[atX + 2 * down], x[atX + 3 * down]);
    }
  }

  /** Updates the first column of a triangle of size n, to the same bits as {@link #panel}. */
  private static void column(int n, double alpha, double[] a, int at, int down, double[] x, int atX, double[] y,
      int atY) {
    int first = down * Columns.firstInArray(down, 0, n);
    if (y == null) {
      DoubleRankOne.add1(n, alpha, a, at + first, 0, 0, x, atX + first, 1, x[atX]);
    } else {
      DoubleRankTwo.add1(n, alpha, a, at + first, 0, 0, x, atX + first, 1, y[atY], y, atY + first, 1, x[atX]);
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
      updateColumns(from, to, down, n, alpha, a, offA, lda, x, offX, y, offY);
    }
  }
}
