package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * Works in place on a panel X of {@link #ROWS} cells in a column, packed like GEMM's A, with an upper triangle T that is
 * packed like GEMM's B. The order of T is a multiple of {@code ORDER}. All but the small triangles on its diagonal goes
 * to GEMM's micro-kernel. The subclasses do those, for real and for complex elements.
 */
abstract class DoublePanel {
  static final int ROWS = 2 * LANES;

  /** The cells of an element. */
  final int cells;

  /** The distance between two columns of X. */
  final int ld;

  DoublePanel(int cells) {
    this.cells = cells;
    ld = cells * ROWS;
  }

  /** X ← alpha X T⁻¹, where what lies above T's diagonal is packed with the opposite sign. */
  final void solve(int order, double alpha, double[] packed, int atX, int atT) {
    for (int j = 0; j < order; j += ORDER) {
      addColumnsBefore(j, 1, alpha, packed, atX, atT);
      solveTriangle(packed, atX + j * ld, atT + j * (cells + PACKED_LDB));
    }
  }

  /** X ← alpha X T. It goes backwards, since each column needs the old values of those before it. */
  void multiply(int order, double alpha, double[] packed, int atX, int atT) {
    for (int j = order - ORDER; j >= 0; j -= ORDER) {
      multiplyTriangle(packed, atX + j * ld, atT + j * (cells + PACKED_LDB));
      addColumnsBefore(j, alpha, alpha, packed, atX, atT);
    }
  }

  /** X₂ ← alpha X₁ T₁₂ + beta X₂, where X₁ has the columns before j and X₂ the next {@code ORDER}. */
  private void addColumnsBefore(int j, double alpha, double beta, double[] packed, int atX, int atT) {
    if (j > 0 || beta != 1) {
      DoubleTiling.PACKED.tile(ROWS, ORDER).multiply(1, ROWS, j * cells, alpha, 0, packed, atX, 0, ROWS, packed,
          atT + j * PACKED_LDB, PACKED_LDB, beta, packed, atX + j * ld, ld);
    }
  }

  /**
   * Packs column j of T.
   *
   * @param at the element of {@code a} that is its top
   * @param down the distance from one element to the next
   * @param unit whether the diagonal is 1, and must not be read
   */
  abstract void packColumn(int j, boolean solves, boolean conjugated, boolean unit, double[] a, int at, int down,
      double[] packed, int atColumn);

  /** It divides, as the reciprocal of a tiny diagonal element would overflow. */
  abstract void solveTriangle(double[] packed, int atX, int atT);

  abstract void multiplyTriangle(double[] packed, int atX, int atT);

  /** Returns start + Σ x(p) t(p) over p &lt; count, for a row x of the panel's cells and a column t of T's. */
  static double addProducts(int count, double start, double[] packed, int atX, int atColumn) {
    double sum = start;
    for (int p = 0; p < count; p++) {
      sum = multiplyAdd(packed[atX + p * ROWS], packed[atColumn + p], sum);
    }
    return sum;
  }
}
