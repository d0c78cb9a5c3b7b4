package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Works in place on a panel X of {@link #HEIGHT} cells in a column, packed like GEMM's A, with an upper triangle T that
 * is packed like GEMM's B. The order of T is a multiple of {@code ORDER}. All but the small triangles on its diagonal
 * goes to GEMM's micro-kernel. The subclasses do those, for real and for complex elements.
 */
abstract class DoublePanel {
  static final int HEIGHT = 2 * LANES;

  private static final DoubleTile TILE = DoubleTiling.PACKED.tile(HEIGHT, ORDER);

  /** The cells of an element. */
  final int cells;

  /** The cells from one column of X to the next. */
  final int stride;

  DoublePanel(int cells) {
    this.cells = cells;
    stride = cells * HEIGHT;
  }

  /** Tells whether {@link DoubleColumnPanel} should do so many rows, because no vector kernel is ready for them. */
  final boolean leavesToColumnLoops(int rows, int order) {
    return DoubleColumnLoops.pay(rows * cells, order, order * cells / 2)
        && TILE.server((long) rows * order * order * cells * cells) == null;
  }

  /** X ← alpha X T⁻¹, where what lies above T's diagonal is packed with the opposite sign. */
  final void solve(int order, double alpha, double[] packed, int firstX, int firstT) {
    for (int j = 0; j < order; j += ORDER) {
      addColumnsBefore(j, 1, alpha, packed, firstX, firstT);
      solveTriangle(packed, firstX + j * stride, firstT + j * (cells + PACKED_STRIDE));
    }
  }

  /** X ← alpha X T. It goes backwards, since each column needs the old values of those before it. */
  void multiply(int order, double alpha, double[] packed, int firstX, int firstT) {
    for (int j = order - ORDER; j >= 0; j -= ORDER) {
      multiplyTriangle(packed, firstX + j * stride, firstT + j * (cells + PACKED_STRIDE));
      addColumnsBefore(j, alpha, alpha, packed, firstX, firstT);
    }
  }

  /** X₂ ← alpha X₁ T₁₂ + beta X₂, where X₁ has the columns before j and X₂ the next {@code ORDER}. */
  private void addColumnsBefore(int j, double alpha, double beta, double[] packed, int firstX, int firstT) {
    if (j > 0 || beta != 1) {
      TILE.multiply(1, HEIGHT, j * cells, alpha, 0, packed, firstX, 0, HEIGHT, packed, firstT + j * PACKED_STRIDE,
          PACKED_STRIDE, beta, packed, firstX + j * stride, stride);
    }
  }

  /** Packs the elements of a column of T that lie above the diagonal, with a sign for each part. */
  abstract void packAbove(int count, double sign, double signOfIm, double[] t, int first, int strideT, double[] packed,
      int firstPacked);

  abstract void packDiagonal(boolean solves, double re, double im, double[] packed, int first);

  /** It divides, as the reciprocal of a tiny diagonal element would overflow. */
  abstract void solveTriangle(double[] packed, int firstX, int firstT);

  abstract void multiplyTriangle(double[] packed, int firstX, int firstT);

  /** Returns start + Σ x(p) t(p) over p &lt; count, for a row x of the panel's cells and a column t of T's. */
  static double addProducts(int count, double start, double[] packed, int firstX, int firstT) {
    double sum = start;
    for (int p = 0; p < count; p++) {
      sum = multiplyAdd(packed[firstX + p * HEIGHT], packed[firstT + p], sum);
    }
    return sum;
  }
}
