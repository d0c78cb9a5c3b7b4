package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static dev.lanewise.blas.internal.DoubleMath.multiplyAdd;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;

import dev.lanewise.core.VectorGate;

/**
 * Works in place on a packed panel X of {@link #ROWS} rows, with an upper triangle T that is packed like GEMM's B. The
 * order of T is a multiple of {@code ORDER}. All but the small triangles on its diagonal goes to GEMM's micro-kernel.
 */
final class DoublePanel {
  static final int ROWS = 2 * LANES;

  private static final long WORK_OF_A_TRIANGLE = (long) ROWS * ORDER * ORDER;

  private static final VectorGate GATE = new VectorGate("dtrsm and dtrmm triangles") {
    private final double[] packed = new double[ORDER * Math.max(ROWS, PACKED_LDB)];

    @Override
    protected void rehearse() {
      DoubleTriangleKernels.solve(packed, 0, 0);
      DoubleTriangleKernels.multiply(packed, 0, 0);
    }
  };

  private DoublePanel() {}

  /** X ← alpha X T⁻¹, where what lies above T's diagonal is packed with the opposite sign. */
  static void solve(int order, double alpha, double[] packed, int atX, int atT) {
    for (int j = 0; j < order; j += ORDER) {
      addColumnsBefore(j, 1, alpha, packed, atX, atT);
      int x = atX + j * ROWS;
      int t = atT + j + j * PACKED_LDB;
      if (GATE.admits(WORK_OF_A_TRIANGLE)) {
        DoubleTriangleKernels.solve(packed, x, t);
        DoubleTriangleKernels.solve(packed, x + LANES, t);
      } else {
        solveTriangle(packed, x, t);
      }
    }
  }

  /** X ← alpha X T. It goes backwards, since each column needs the old values of those before it. */
  static void multiply(int order, double alpha, double[] packed, int atX, int atT) {
    for (int j = order - ORDER; j >= 0; j -= ORDER) {
      int x = atX + j * ROWS;
      int t = atT + j + j * PACKED_LDB;
      if (GATE.admits(WORK_OF_A_TRIANGLE)) {
        DoubleTriangleKernels.multiply(packed, x, t);
        DoubleTriangleKernels.multiply(packed, x + LANES, t);
      } else {
        multiplyTriangle(packed, x, t);
      }
      addColumnsBefore(j, alpha, alpha, packed, atX, atT);
    }
  }

  /** X₂ ← alpha X₁ T₁₂ + beta X₂, where X₁ has the columns before j and X₂ the next {@code ORDER}. */
  private static void addColumnsBefore(int j, double alpha, double beta, double[] packed, int atX, int atT) {
    if (j > 0 || beta != 1) {
      DoubleTiling.PACKED.tile(ROWS, ORDER).multiply(1, ROWS, j, alpha, packed, atX, 0, ROWS, packed,
          atT + j * PACKED_LDB,
          PACKED_LDB, beta, packed, atX + j * ROWS, ROWS);
    }
  }

  /** It divides, as the reciprocal of a tiny diagonal element would overflow. */
  static void solveTriangle(double[] packed, int atX, int atT) {
    for (int j = 0; j < ORDER; j++) {
      for (int i = atX; i < atX + ROWS; i++) {
        packed[i + j * ROWS] = addRowsAbove(j, packed[i + j * ROWS], packed, i, atT) / packed[atT + j + j * PACKED_LDB];
      }
    }
  }

  static void multiplyTriangle(double[] packed, int atX, int atT) {
    for (int j = ORDER - 1; j >= 0; j--) {
      for (int i = atX; i < atX + ROWS; i++) {
        packed[i + j * ROWS] = addRowsAbove(j, packed[i + j * ROWS] * packed[atT + j + j * PACKED_LDB], packed, i, atT);
      }
    }
  }

  /** Returns start + Σ x(p) T(p, j) over p &lt; j. */
  private static double addRowsAbove(int j, double start, double[] packed, int atX, int atT) {
    double sum = start;
    for (int p = 0; p < j; p++) {
      sum = multiplyAdd(packed[atX + p * ROWS], packed[atT + p + j * PACKED_LDB], sum);
    }
    return sum;
  }
}
