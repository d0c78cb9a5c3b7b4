package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * The kernel for any tile without vectors. It defines the bits of every kernel: each element is one chain of
 * multiply-adds in the order of p, then {@link #store}. So the shape of the tiles has no effect on the result.
 */
final class DoubleScalarKernel {
  private DoubleScalarKernel() {}

  /** C ← alpha A B + beta C, where element (p, j) of B is at {@code offB + p * rowStep + j * columnStep}. */
  static void multiply(int m, int n, int k, double alpha, double[] a, int offA, int lda, double[] b, int offB,
      int rowStep, int columnStep, double beta, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j += 2) {
      // An odd last column is done as both columns of a pair, and stored once.
      int next = j + 1 < n ? columnStep : 0;
      int atB = offB + j * columnStep;
      int atC = offC + j * ldc;
      int i = 0;
      for (; i < m - 3; i += 4) {
        fourRows(k, alpha, a, offA + i, lda, b, atB, rowStep, next, beta, c, atC + i, ldc);
      }
      for (; i < m; i++) {
        oneRow(k, alpha, a, offA + i, lda, b, atB, rowStep, next, beta, c, atC + i, ldc);
      }
    }
  }

  /** The same for the transpose of A, which suits only a tiny product. */
  static void multiplyTransposed(int m, int n, int k, double alpha, double[] a, int offA, int lda, double[] b, int offB,
      int rowStep, int columnStep, double beta, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j += 2) {
      int next = j + 1 < n ? columnStep : 0;
      for (int i = 0; i < m; i++) {
        oneRow(k, alpha, a, offA + i * lda, 1, b, offB + j * columnStep, rowStep, next, beta, c, offC + i + j * ldc,
            ldc);
      }
    }
  }

  private static void fourRows(int k, double alpha, double[] a, int offA, int lda, double[] b, int offB, int rowStep,
      int next, double beta, double[] c, int offC, int ldc) {
    double left0 = 0, left1 = 0, left2 = 0, left3 = 0;
    double right0 = 0, right1 = 0, right2 = 0, right3 = 0;
    for (int p = 0, atA = offA, atB = offB; p < k; p++, atA += lda, atB += rowStep) {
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
    store(alpha, left0, beta, c, offC);
    store(alpha, left1, beta, c, offC + 1);
    store(alpha, left2, beta, c, offC + 2);
    store(alpha, left3, beta, c, offC + 3);
    if (next != 0) {
      store(alpha, right0, beta, c, offC + ldc);
      store(alpha, right1, beta, c, offC + ldc + 1);
      store(alpha, right2, beta, c, offC + ldc + 2);
      store(alpha, right3, beta, c, offC + ldc + 3);
    }
  }

  private static void oneRow(int k, double alpha, double[] a, int offA, int lda, double[] b, int offB, int rowStep,
      int next, double beta, double[] c, int offC, int ldc) {
    double left = 0;
    double right = 0;
    for (int p = 0, atA = offA, atB = offB; p < k; p++, atA += lda, atB += rowStep) {
      left = multiplyAdd(a[atA], b[atB], left);
      right = multiplyAdd(a[atA], b[atB + next], right);
    }
    store(alpha, left, beta, c, offC);
    if (next != 0) {
      store(alpha, right, beta, c, offC + ldc);
    }
  }

  static void store(double alpha, double sum, double beta, double[] c, int at) {
    c[at] = multiplyAdd(alpha, sum, beta == 0 ? 0 : c[at] * beta);
  }
}
