package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.Columns.TIP;
import static dev.lanewise.blas.internal.level2.DoubleGer.fourNonzeros;

import dev.lanewise.core.Context;

/**
 * The updates of a symmetric matrix, of which one column-major triangle is stored, dense or packed. A column stays as
 * it is if every vector is 0 there.
 */
public final class DoubleSyr {
  private DoubleSyr() {}

  /**
   * A ← A + alpha x yᵀ + alpha y xᵀ, or A ← A + alpha x xᵀ if y is null and incY is 1. {@code lda} may be
   * {@link Columns#PACKED}. It borrows a context if it needs one.
   */
  public static void update(int threads, boolean upper, int n, double alpha, double[] x, int offX, int incX, double[] y,
      int offY, int incY, double[] a, int offA, int lda) {
    int firstX = indexOfFirst(n, offX, incX);
    int firstY = indexOfFirst(n, offY, incY);
    if (n <= TIP) {
      int down = upper ? -1 : 1;
      int corner = Columns.corner(down, n, offA, lda);
      int step = Columns.step(down, n, lda);
      int growth = Columns.growth(down, lda);
      int cornerX = Columns.top(down, n, firstX, incX);
      if (y == null) {
        DoubleSmallTriangles.rankOne(n, alpha, a, corner, step, growth, down, x, cornerX, down * incX);
      } else {
        DoubleSmallTriangles.rankTwo(n, alpha, a, corner, step, growth, down, x, cornerX, down * incX, y,
            Columns.top(down, n, firstY, incY), down * incY);
      }
    } else if (needsContext(threads, n, incX, incY)) {
      try (Context context = Context.borrow(threads, 2L * n * n)) {
        update(context, DoubleOperands.realTriangle(context, upper, n, a, offA, lda).withAlpha(alpha)
            .withX(x, firstX, incX).withY(y, firstY, incY));
      }
    } else if (y == null) {
      rankOnePanels(upper, n, 0, n, alpha, x, firstX, incX, a, offA, lda);
    } else {
      rankTwoPanels(upper, n, 0, n, alpha, x, firstX, incX, y, firstY, incY, a, offA, lda);
    }
  }

  /** Tells whether an update gains by copies or threads. */
  private static boolean needsContext(int threads, int n, int incX, int incY) {
    return n >= DoubleRectangle.COPY_ROWS && (incX != 1 || incY != 1 || (threads > 1 && Columns.parts(n) > 1));
  }

  private static void update(Context context, DoubleOperands operands) {
    int n = operands.a.rows;
    if (operands.x.stride != 1) {
      operands.x.moveToCopy(context, 0, n);
    }
    if (operands.y.stride != 1) {
      operands.y.moveToCopy(context, 0, n);
    }
    int parts = Columns.parts(n);
    if (parts == 1) {
      updatePart(operands, 0, n);
    } else {
      context.take(Parts.KIND).runParts(context, operands, parts);
    }
  }

  private static void updatePart(DoubleOperands operands, int from, int to) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    if (y.array == null) {
      rankOnePanels(a.upper, a.rows, from, to, operands.alphaRe, x.array, x.first, x.stride, a.array, a.baseA, a.lda);
    } else {
      rankTwoPanels(a.upper, a.rows, from, to, operands.alphaRe, x.array, x.first, x.stride, y.array, y.first, y.stride,
          a.array, a.baseA, a.lda);
    }
  }

  /**
   * Calls the kernels of A ← A + alpha x xᵀ for the columns from {@code from} to {@code to - 1}. The columns are counted
   * as in {@link Columns}, and {@code lda} may be {@link Columns#PACKED}.
   */
  private static void rankOnePanels(boolean upper, int n, int from, int to, double alpha, double[] x, int firstX,
      int strideX, double[] a, int offA, int lda) {
    int down = upper ? -1 : 1;
    int growth = Columns.growth(down, lda);
    int firstStep = Columns.step(down, n, lda);
    int corner = Columns.corner(down, n, offA, lda);
    int downX = down * strideX;
    for (int j = from, width; j < to; j += width) {
      int diagonal = Columns.start(corner, firstStep, growth, j) + j * down;
      int step = firstStep + j * growth;
      int ix = Columns.top(down, n, firstX, strideX) + j * downX;
      width = n - j;
      if (width > TIP) {
        width = to - j >= PANEL && fourNonzeros(x, ix, downX) ? PANEL : 1;
        int i = Columns.firstInArray(down, width, n - j);
        if (width == PANEL) {
          DoubleRankOne.add4(n - j - PANEL, alpha, a, diagonal + i * down, step, growth, x, ix + i * downX, strideX,
              x[ix], x[ix + downX], x[ix + 2 * downX], x[ix + 3 * downX]);
        } else if (x[ix] != 0) {
          DoubleRankOne.add1(n - j - 1, alpha, a, diagonal + i * down, 0, 0, x, ix + i * downX, strideX, x[ix]);
        }
      }
      DoubleSmallTriangles.rankOne(width, alpha, a, diagonal, step, growth, down, x, ix, downX);
    }
  }

  /** The same for A ← A + alpha x yᵀ + alpha y xᵀ. */
  private static void rankTwoPanels(boolean upper, int n, int from, int to, double alpha, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY, double[] a, int offA, int lda) {
    int down = upper ? -1 : 1;
    int growth = Columns.growth(down, lda);
    int firstStep = Columns.step(down, n, lda);
    int corner = Columns.corner(down, n, offA, lda);
    int downX = down * strideX;
    int downY = down * strideY;
    for (int j = from, width; j < to; j += width) {
      int diagonal = Columns.start(corner, firstStep, growth, j) + j * down;
      int step = firstStep + j * growth;
      int ix = Columns.top(down, n, firstX, strideX) + j * downX;
      int iy = Columns.top(down, n, firstY, strideY) + j * downY;
      width = n - j;
      if (width > TIP) {
        width = to - j >= PANEL && (fourNonzeros(x, ix, downX) || fourNonzeros(y, iy, downY)) ? PANEL : 1;
        int i = Columns.firstInArray(down, width, n - j);
        if (width == PANEL) {
          DoubleRankTwo.add4(n - j - PANEL, alpha, a, diagonal + i * down, step, growth,
              x, ix + i * downX, strideX, y[iy], y[iy + downY], y[iy + 2 * downY], y[iy + 3 * downY],
              y, iy + i * downY, strideY, x[ix], x[ix + downX], x[ix + 2 * downX], x[ix + 3 * downX]);
        } else if (x[ix] != 0 || y[iy] != 0) {
          DoubleRankTwo.add1(n - j - 1, alpha, a, diagonal + i * down, 0, 0, x, ix + i * downX, strideX, y[iy],
              y, iy + i * downY, strideY, x[ix]);
        }
      }
      DoubleSmallTriangles.rankTwo(width, alpha, a, diagonal, step, growth, down, x, ix, downX, y, iy, downY);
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
    void runPart(DoubleOperands operands, int part, int from, int to) {
      updatePart(operands, from, to);
    }
  }
}
