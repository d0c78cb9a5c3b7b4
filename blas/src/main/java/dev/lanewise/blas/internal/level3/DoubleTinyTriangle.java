package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;

/** What {@link DoubleRealPanel} does with one small triangle, but where the matrices lie. */
final class DoubleTinyTriangle {
  private DoubleTinyTriangle() {}

  /** X ← alpha X T⁻¹ or X ← alpha X T. A lower T is walked from its far corner, which makes it an upper one. */
  static void apply(boolean solves, boolean upper, boolean unit, double alpha, DoubleView t, DoubleView x) {
    int order = t.rows();
    int corner = upper ? 0 : order - 1;
    int direction = upper ? 1 : -1;
    double[] arrayT = t.array();
    double[] arrayX = x.array();
    int firstT = t.cell(corner, corner);
    int firstX = x.cell(0, corner);
    int downT = direction * t.rowStride();
    int acrossT = direction * t.columnStride();
    int downX = x.rowStride();
    int acrossX = direction * x.columnStride();
    for (int step = 0; step != order; step++) {
      // A solve needs the new values of the columns before j, and a product the old ones.
      int j = solves ? step : order - 1 - step;
      int top = firstT + j * acrossT;
      double diagonal = unit ? 1 : arrayT[top + j * downT];
      for (int row = firstX, end = firstX + x.rows() * downX; row != end; row += downX) {
        int cell = row + j * acrossX;
        double sum = solves ? scaled(alpha, arrayX[cell]) : arrayX[cell] * diagonal;
        for (int inX = row, inT = top; inX != cell; inX += acrossX, inT += downT) {
          sum = multiplyAdd(arrayX[inX], solves ? -arrayT[inT] : arrayT[inT], sum);
        }
        arrayX[cell] = solves ? sum / diagonal : scaled(alpha, sum);
      }
    }
  }

  private static double scaled(double alpha, double x) {
    return alpha == 1 ? x : alpha * x;
  }
}
