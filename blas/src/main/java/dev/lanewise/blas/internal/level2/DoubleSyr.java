package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.Columns.TIP;
import static dev.lanewise.blas.internal.level2.DoubleRuns.fourNonzeros;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;

/** The updates of rank one and two of a symmetric matrix, of which one column-major triangle is stored. */
public final class DoubleSyr {
  private DoubleSyr() {}

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, or A ← A + alpha x xᵀ if y is null and incY is 1. A column stays as it is if every
   * vector is 0 there. {@code lda} may be {@link Columns#PACKED}.
   */
  public static void update(int threads, boolean upper, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int firstX = indexOfFirst(n, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    if (n < DoubleRectangle.COPY_ROWS || (incX == 1 && incY == 1 && (threads == 1 || Columns.parts(n) == 1))) {
      int down = upper ? -1 : 1;
      updateColumns(0, n, n, alpha, a, Columns.corner(down, n, offA, lda), Columns.step(down, n, lda),
          Columns.growth(down, lda), down, x, firstX, incX, y, firstY, incY);
      return;
    }
    try (Context context = Context.borrow(threads, 2L * n * n)) {
      context.take(Parts.KIND).runParts(context, alpha, DoubleColumnView.realTriangle(context, upper, n, a, offA, lda),
          contiguous(context, n, x, firstX, incX), y == null ? null : contiguous(context, n, y, firstY, incY));
    }
  }

  private static DoubleView contiguous(Context context, int n, double[] x, int firstX, int strideX) {
    DoubleView view = vector(context, false, n, x, firstX, strideX);
    return strideX == 1 ? view : DoubleStrides.gather(context, view);
  }

  /** Calls the kernels for the columns from {@code from} to {@code to - 1}. */
  private static void updateColumns(int from, int to, int n, double alpha, double[] a, int firstA, int step, int growth,
      int down, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int downX = down * strideX;
    int downY = down * strideY;
    int cornerX = Columns.top(down, n, firstX, strideX);
    int cornerY = Columns.top(down, n, firstY, strideY);
    for (int j = from, width; j < to; j += width) {
      int diagonal = Columns.start(firstA, step, growth, j) + j * down;
      int topX = cornerX + j * downX;
      int topY = cornerY + j * downY;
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
  private static void underPanel(int n, double alpha, double[] a, int firstA, int step, int growth, int down,
      double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int i = Columns.firstInArray(down, PANEL, n);
    if (y == null) {
      DoubleRankOne.add4(n - PANEL, alpha, a, firstA + i * down, step, growth,
          x, firstX + i * strideX, down * strideX, x[firstX], x[firstX + strideX], x[firstX + 2 * strideX],
          x[firstX + 3 * strideX]);
    } else {
      DoubleRankTwo.add4(n - PANEL, alpha, a, firstA + i * down, step, growth,
          x, firstX + i * strideX, down * strideX, y[firstY], y[firstY + strideY], y[firstY + 2 * strideY],
          y[firstY + 3 * strideY],
          y, firstY + i * strideY, down * strideY, x[firstX], x[firstX + strideX], x[firstX + 2 * strideX],
          x[firstX + 3 * strideX]);
    }
  }

  /** The same for a panel of one column. */
  private static void underColumn(int n, double alpha, double[] a, int firstA, int down, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    int i = Columns.firstInArray(down, 1, n);
    if (y == null) {
      DoubleRankOne.add1(n - 1, alpha, a, firstA + i * down, 0, 0, x, firstX + i * strideX, down * strideX, x[firstX]);
    } else {
      DoubleRankTwo.add1(n - 1, alpha, a, firstA + i * down, 0, 0, x, firstX + i * strideX, down * strideX, y[firstY],
          y, firstY + i * strideY, down * strideY, x[firstX]);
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
      updateColumns(from, to, a.rows, alpha, a.array, a.first, a.step, a.growth, a.down, x.array(), x.first(), 1,
          y == null ? null : y.array(), y == null ? 0 : y.first(), 1);
    }
  }
}
