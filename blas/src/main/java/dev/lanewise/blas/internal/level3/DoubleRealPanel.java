package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** The small triangles of a panel with real elements. */
final class DoubleRealPanel extends DoublePanel {
  private static final long WORK_OF_A_TRIANGLE = (long) ROWS * ORDER * ORDER;

  private static final VectorGate GATE = new VectorGate("dtrsm and dtrmm triangles") {
    private final double[] packed = new double[ORDER * Math.max(ROWS, PACKED_LDB)];

    @Override
    protected void rehearse() {
      DoubleTriangleKernels.solve(packed, 0, 0);
      DoubleTriangleKernels.multiply(packed, 0, 0);
    }
  };

  DoubleRealPanel() {
    super(1);
  }

  @Override
  void packColumn(int j, boolean solves, boolean conjugated, boolean unit, double[] a, int at, int down,
      double[] packed, int atColumn) {
    double sign = solves ? -1 : 1;
    for (int i = 0; i < j; i++, at += down) {
      packed[atColumn + i] = sign * a[at];
    }
    packed[atColumn + j] = unit ? 1 : a[at];
  }

  @Override
  void solveTriangle(double[] packed, int atX, int atT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      DoubleTriangleKernels.solve(packed, atX, atT);
      DoubleTriangleKernels.solve(packed, atX + LANES, atT);
    } else {
      solveByScalars(packed, atX, atT);
    }
  }

  @Override
  void multiplyTriangle(double[] packed, int atX, int atT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      DoubleTriangleKernels.multiply(packed, atX, atT);
      DoubleTriangleKernels.multiply(packed, atX + LANES, atT);
    } else {
      multiplyByScalars(packed, atX, atT);
    }
  }

  static void solveByScalars(double[] packed, int atX, int atT) {
    for (int j = 0; j < ORDER; j++) {
      int column = atT + j * PACKED_LDB;
      for (int i = atX; i < atX + ROWS; i++) {
        packed[i + j * ROWS] = addProducts(j, packed[i + j * ROWS], packed, i, column) / packed[column + j];
      }
    }
  }

  static void multiplyByScalars(double[] packed, int atX, int atT) {
    for (int j = ORDER - 1; j >= 0; j--) {
      int column = atT + j * PACKED_LDB;
      for (int i = atX; i < atX + ROWS; i++) {
        packed[i + j * ROWS] = addProducts(j, packed[i + j * ROWS] * packed[column + j], packed, i, column);
      }
    }
  }
}
