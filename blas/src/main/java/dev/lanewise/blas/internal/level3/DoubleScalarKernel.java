package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * The kernel for any tile without vectors. It defines the bits of every kernel: each element is one chain of
 * multiply-adds in the order of p, then {@link #store}. So the shape of the tiles has no effect on the result.
 */
final class DoubleScalarKernel {
  private DoubleScalarKernel() {}

  /** C ← alpha A B + beta C, where element (p, j) of B is at {@code firstB + p rowStride + j columnStride}. */
  static void multiply(int m, int n, int k, double alpha, double[] a, int firstA, int strideA, double[] b, int firstB,
      int rowStride, int columnStride, double beta, double[] c, int firstC, int strideC) {
    for (int j = 0; j < n; j += 2) {
      // An odd last column is done as both columns of a pair, and stored once.
      int next = j + 1 < n ? columnStride : 0;
      int atB = firstB + j * columnStride;
      int atC = firstC + j * strideC;
      int i = 0;
      for (; i < m - 3; i += 4) {
        fourRows(k, alpha, a, firstA + i, strideA, b, atB, rowStride, next, beta, c, atC + i, strideC);
      }
      for (; i < m; i++) {
        oneRow(k, alpha, a, firstA + i, strideA, b, atB, rowStride, next, beta, c, atC + i, strideC);
      }
    }
  }

  /** The same for the transpose of A, which suits only a tiny product. */
  static void multiplyTransposed(int m, int n, int k, double alpha, double[] a, int firstA, int strideA, double[] b,
      int firstB, int rowStride, int columnStride, double beta, double[] c, int firstC, int strideC) {
    for (int j = 0; j < n; j += 2) {
      int next = j + 1 < n ? columnStride : 0;
      for (int i = 0; i < m; i++) {
        oneRow(k, alpha, a, firstA + i * strideA, 1, b, firstB + j * columnStride, rowStride, next, beta, c,
            firstC + i + j * strideC, strideC);
      }
    }
  }

  private static void fourRows(int k, double alpha, double[] a, int firstA, int strideA, double[] b, int firstB,
      int rowStride, int next, double beta, double[] c, int firstC, int strideC) {
    double left0 = 0, left1 = 0, left2 = 0, left3 = 0;
    double right0 = 0, right1 = 0, right2 = 0, right3 = 0;
    for (int p = 0, atA = firstA, atB = firstB; p < k; p++, atA += strideA, atB += rowStride) {
      double left = b[atB];
      double right = b[atB + next];
      left0 = multiplyAdd(a[atA], left, left0);
      right0 = multiplyAdd(a[atA], right, right0);
      left1 = multiplyAdd(a[atA + 1], left, left1);
      right1 = multiplyAdd(a[atA + 1], right, right1);
      left2 = multiplyAdd(a[atA + 2], left, left2);
      right2 = multiplyAdd(a[atA + 2], right, right2);
      left3 = multiplyAdd(a[atA + 3], left, left3);
      right3 = multiplyAdd(a[atA + 3], right, right3);
    }
    store(alpha, left0, beta, c, firstC);
    store(alpha, left1, beta, c, firstC + 1);
    store(alpha, left2, beta, c, firstC + 2);
    store(alpha, left3, beta, c, firstC + 3);
    if (next != 0) {
      store(alpha, right0, beta, c, firstC + strideC);
      store(alpha, right1, beta, c, firstC + strideC + 1);
      store(alpha, right2, beta, c, firstC + strideC + 2);
      store(alpha, right3, beta, c, firstC + strideC + 3);
    }
  }

  private static void oneRow(int k, double alpha, double[] a, int firstA, int strideA, double[] b, int firstB,
      int rowStride, int next, double beta, double[] c, int firstC, int strideC) {
    double left = 0;
    double right = 0;
    for (int p = 0, atA = firstA, atB = firstB; p < k; p++, atA += strideA, atB += rowStride) {
      left = multiplyAdd(a[atA], b[atB], left);
      right = multiplyAdd(a[atA], b[atB + next], right);
    }
    store(alpha, left, beta, c, firstC);
    if (next != 0) {
      store(alpha, right, beta, c, firstC + strideC);
    }
  }

  static void store(double alpha, double sum, double beta, double[] c, int at) {
    c[at] = multiplyAdd(alpha, sum, beta == 0 ? 0 : c[at] * beta);
  }
}
