package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;

/** The small triangles of a panel with real elements. */
final class DoubleRealPanel extends DoublePanel {
  static final DoubleRealPanel INSTANCE = new DoubleRealPanel();

  private static final long WORK_OF_A_TRIANGLE = (long) HEIGHT * ORDER * ORDER;

  private static final VectorGate GATE = new VectorGate("dtrsm and dtrmm triangles") {
    private final double[] packed = new double[ORDER * Math.max(HEIGHT, PACKED_STRIDE)];

    @Override
    protected void rehearse() {
      DoubleTriangleKernels.solve(packed, 0, 0);
      DoubleTriangleKernels.multiply(packed, 0, 0);
    }
  };

  private DoubleRealPanel() {
    super(1);
  }

  @Override
  void packAbove(int count, double sign, double signOfIm, double[] t, int first, int strideT, double[] packed,
      int firstPacked) {
    for (int i = 0, cell = first; i < count; i++, cell += strideT) {
      packed[firstPacked + i] = sign * t[cell];
    }
  }

  @Override
  void packDiagonal(boolean solves, double re, double im, double[] packed, int first) {
    packed[first] = re;
  }

  @Override
  void solveTriangle(double[] packed, int firstX, int firstT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      DoubleTriangleKernels.solve(packed, firstX, firstT);
      DoubleTriangleKernels.solve(packed, firstX + LANES, firstT);
    } else {
      solveByScalars(packed, firstX, firstT);
    }
  }

  @Override
  void multiplyTriangle(double[] packed, int firstX, int firstT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      DoubleTriangleKernels.multiply(packed, firstX, firstT);
      DoubleTriangleKernels.multiply(packed, firstX + LANES, firstT);
    } else {
      multiplyByScalars(packed, firstX, firstT);
    }
  }

  static void solveByScalars(double[] packed, int firstX, int firstT) {
    for (int j = 0; j < ORDER; j++) {
      int column = firstT + j * PACKED_STRIDE;
      for (int i = firstX; i < firstX + HEIGHT; i++) {
        packed[i + j * HEIGHT] = addProducts(j, packed[i + j * HEIGHT], packed, i, column) / packed[column + j];
      }
    }
  }

  static void multiplyByScalars(double[] packed, int firstX, int firstT) {
    for (int j = ORDER - 1; j >= 0; j--) {
      int column = firstT + j * PACKED_STRIDE;
      for (int i = firstX; i < firstX + HEIGHT; i++) {
        packed[i + j * HEIGHT] = addProducts(j, packed[i + j * HEIGHT] * packed[column + j], packed, i, column);
      }
    }
  }
}
