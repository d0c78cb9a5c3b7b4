package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/** The product of a vector and a symmetric matrix, of which one column-major triangle is stored, dense or packed. */
public final class DoubleSymv {
  private DoubleSymv() {}

  /** y ← alpha A x + beta y. {@code lda} may be {@link Columns#PACKED}. */
  public static void multiply(int threads, boolean upper, int n, double alpha, double[] a, int offA, int lda,
      double[] x, int offX, int incX, double beta, double[] y, int offY, int incY) {
    int firstX = indexOfFirst(n, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    DoubleScaling.real(n, beta, y, firstY, incY);
    if (alpha == 0) {
      return;
    }
    if (worksInPlace(n, incX, incY)) {
      int down = upper ? -1 : 1;
      addColumns(0, n, n, alpha, a, Columns.corner(down, n, offA, lda), Columns.step(down, n, lda),
          Columns.growth(down, lda), down, x, firstX, incX, y, firstY, incY);
      return;
    }
    try (Context context = Context.borrow(threads, 2L * n * n)) {
      add(context, alpha, DoubleColumnView.realTriangle(context, upper, n, a, offA, lda),
          vector(context, false, n, x, firstX, incX), vector(context, false, n, y, firstY, incY));
    }
  }

  /** y ← y + alpha A x. The caller releases what this takes from the context. */
  static void add(Context context, double alpha, DoubleColumnView a, DoubleView x, DoubleView y) {
    int n = a.rows;
    if (worksInPlace(n, x.rowStride(), y.rowStride())) {
      addColumns(0, n, n, alpha, a.array, a.first, a.step, a.growth, a.down, x.array(), x.first(), x.rowStride(),
          y.array(), y.first(), y.rowStride());
      return;
    }
    // Every part of the triangle adds to all of y under it. So each fills a column of sums, whoever runs it.
    int parts = Columns.parts(n);
    DoubleView sums = DoubleView.real(context, n, parts, DoubleWorkspace.take(context, (long) n * parts), START, n);
    DoubleScaling.real(n * parts, 0, sums.array(), START, 1);
    context.take(Parts.KIND).runParts(context, alpha, a, DoubleStrides.gather(context, x), sums);
    for (int part = 0; part < parts; part++) {
      DoubleStrides.add(sums.array(), sums.cell(0, part), y);
    }
  }

  private static boolean worksInPlace(int n, int strideX, int strideY) {
    return n < DoubleRectangle.COPY_ROWS || (strideX == 1 && strideY == 1 && Columns.parts(n) == 1);
  }

  /** Calls the kernels for the columns from {@code from} to {@code to - 1}, and their mirror images. */
  private static void addColumns(int from, int to, int n, double alpha, double[] a, int firstA, int step, int growth,
      int down, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int downX = down * strideX;
    int downY = down * strideY;
    int cornerX = Columns.top(down, n, firstX, strideX);
    int cornerY = Columns.top(down, n, firstY, strideY);
    // The panels come in the array's order, which is much easier on the prefetcher.
    int last = to == n ? Columns.tip(n) : to - PANEL;
    for (int j = down > 0 ? from : last; j >= from && j <= last; j += down * PANEL) {
      int diagonal = Columns.start(firstA, step, growth, j) + j * down;
      if (n - j > Columns.TIP) {
        DoubleSymmetricPanel.add4(n - j - PANEL, alpha, a, diagonal, step + j * growth, growth, down, x,
            cornerX + j * downX, downX, y, cornerY + j * downY, downY);
      } else {
        DoubleSmallTriangles.addProduct(n - j, alpha, a, diagonal, step + j * growth, growth, down, x,
            cornerX + j * downX, downX, y, cornerY + j * downY, downY);
      }
    }
  }

  private static final class Parts extends DoubleTriangleJob {
    static final Kind<Parts> KIND = new Kind<>(Parts.class) {
      @Override
      protected Parts create() {
        return new Parts();
      }
    };

    @Override
    void runPart(int part, int from, int to) {
      addColumns(from, to, a.rows, alpha, a.array, a.first, a.step, a.growth, a.down, x.array(), x.first(), 1,
          y.array(), y.cell(0, part), 1);
    }
  }
}
