package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleScratch.ALIGNED;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Pool;
import java.util.Arrays;

/** The product of a vector and a symmetric matrix, of which one column-major triangle is stored, dense or packed. */
public final class DoubleSymv {
  /** Copies of strided vectors pay from this size on. */
  private static final int COPY_SIZE = 24;

  private DoubleSymv() {}

  /** y ← alpha A x + beta y. {@code lda} may be {@link Columns#PACKED}. */
  public static void multiply(int threads, boolean upper, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    DoubleVectors.scale(n, beta, y, offY, incY);
    if (alpha == 0) {
      return;
    }
    int down = upper ? -1 : 1;
    if (n < COPY_SIZE || (incX == 1 && incY == 1 && Columns.parts(n) == 1)) {
      addColumns(0, n, down, n, alpha, a, offA, lda, x, offX, incX, y, offY, incY);
    } else {
      addThroughScratch(threads, down, n, alpha, a, offA, lda, x, offX, incX, y, offY, incY);
    }
  }

  /** Every part of the triangle adds to all of y under it. So each fills a vector of its own, whoever runs it. */
  private static void addThroughScratch(int threads, int down, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double[] y, int offY, int incY) {
    int parts = Columns.parts(n);
    try (DoubleScratch scratch = DoubleScratch.borrow()) {
      double[] vectors = scratch.array((1 + parts) * n);
      int sums = ALIGNED + n;
      DoubleVectors.gather(n, x, Columns.origin(n, offX, incX), incX, vectors, ALIGNED);
      Arrays.fill(vectors, sums, sums + parts * n, 0);
      if (parts == 1) {
        addColumns(0, n, down, n, alpha, a, offA, lda, vectors, ALIGNED, 1, vectors, sums, 1);
      } else {
        try (Parts job = Parts.POOL.borrow()) {
          job.runParts(threads, down, n, alpha, a, offA, lda, vectors, ALIGNED, vectors, sums);
        }
      }
      int atY = Columns.origin(n, offY, incY);
      for (int part = 0; part < parts; part++) {
        for (int i = 0; i < n; i++) {
          y[atY + i * incY] += vectors[sums + part * n + i];
        }
      }
    }
  }

  /** Adds the terms of the columns from {@code from} to {@code to - 1}, and of their mirror images. */
  private static void addColumns(int from, int to, int down, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double[] y, int offY, int incY) {
    int at = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    int downX = down * incX;
    int downY = down * incY;
    int atX = Columns.origin(n, offX, downX);
    int atY = Columns.origin(n, offY, downY);
    // The panels come in the array's order, which is much easier on the prefetcher.
    int last = to == n ? Columns.tip(n) : to - PANEL;
    for (int j = down > 0 ? from : last; j >= from && j <= last; j += down * PANEL) {
      int diagonal = Columns.start(at, step, growth, j) + j * down;
      if (n - j > Columns.TIP) {
        DoubleSymmetricPanel.add4(n - j - PANEL, alpha, a, diagonal, step + j * growth, growth, down, x,
            atX + j * downX, downX, y, atY + j * downY, downY);
      } else {
        DoubleSmallTriangles.addProduct(n - j, alpha, a, diagonal, step + j * growth, growth, down, x, atX + j * downX,
            downX, y, atY + j * downY, downY);
      }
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
      addColumns(from, to, down, n, alpha, a, offA, lda, x, offX, 1, y, offY + part * n, 1);
    }
  }
}
