package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.core.Context;

/** y ← y + alpha A x for a symmetric matrix, of which one column-major triangle is stored, dense or packed. */
public final class DoubleSymv {
  private DoubleSymv() {}

  /** Tells whether a product gains nothing by threads or copies, so that {@link #addPanels} does all of it. */
  public static boolean worksInPlace(int n, int strideX, int strideY) {
    return n < DoubleRectangle.COPY_ROWS || (strideX == 1 && strideY == 1 && Columns.parts(n) == 1);
  }

  /** Does any product. The caller releases what this takes from the context. */
  public static void add(Context context, DoubleOperands operands) {
    int n = operands.a.rows;
    if (worksInPlace(n, operands.x.stride, operands.y.stride)) {
      addPart(operands, 0, 0, n);
      return;
    }
    // Every part of the triangle adds to all of y under it. So each fills sums of its own, whoever runs it.
    int parts = Columns.parts(n);
    operands.x.moveToCopy(context, 0, n);
    operands.y.moveToSums(context, n, parts);
    if (parts == 1) {
      addPart(operands, 0, 0, n);
    } else {
      context.take(Parts.KIND).runParts(context, operands, parts);
    }
    operands.y.addSums(n, parts);
  }

  private static void addPart(DoubleOperands operands, int part, int from, int to) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    addPanels(a.upper, a.rows, from, to, operands.alphaRe, a.array, a.baseA, a.lda, x.array, x.first, x.stride, y.array,
        y.cell(part * a.rows), y.stride);
  }

  /**
   * Calls the kernels for the columns from {@code from} to {@code to - 1}, and their mirror images. The columns are
   * counted as in {@link Columns}, and {@code lda} may be {@link Columns#PACKED}.
   */
  public static void addPanels(boolean upper, int n, int from, int to, double alpha, double[] a, int offA, int lda,
      double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int down = upper ? -1 : 1;
    int corner = Columns.corner(down, n, offA, lda);
    int step = Columns.step(down, n, lda);
    int growth = Columns.growth(down, lda);
    int downX = down * strideX;
    int downY = down * strideY;
    int cornerX = Columns.top(down, n, firstX, strideX);
    int cornerY = Columns.top(down, n, firstY, strideY);
    // The panels come in the array's order, which is much easier on the prefetcher.
    int last = to == n ? Columns.tip(n) : to - PANEL;
    for (int j = upper ? last : from; j >= from && j <= last; j += down * PANEL) {
      int diagonal = Columns.start(corner, step, growth, j) + j * down;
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
    void runPart(DoubleOperands operands, int part, int from, int to) {
      addPart(operands, part, from, to);
    }
  }
}
