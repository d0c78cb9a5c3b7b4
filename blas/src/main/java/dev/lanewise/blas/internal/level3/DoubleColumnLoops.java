package dev.lanewise.blas.internal.level3;

import dev.lanewise.core.Platform;
import dev.lanewise.core.Tuning;

/**
 * The loops of Level 3's fallback, which C2 vectorises by itself. It does so only if all arrays of a loop have the same
 * index, so each column is an array of its own. Each element is still one chain of multiply-adds in the order of k, and
 * has the bits of {@link DoubleScalarKernel}. Every loop runs over the cells from {@code start} to {@code end}.
 */
final class DoubleColumnLoops {
  /** So many sums are formed at a time. With more, or with a deeper step, JDK 17 no longer vectorises the loop. */
  static final int SUMS = 3;

  /** The most cells in a column. */
  static final int MOST_HEIGHT =
      Math.min(Tuning.FALLBACK_MC_BYTES.value() / Double.BYTES, DoubleBlocking.cellsWithinHeap(Integer.MAX_VALUE)
          / DoubleBlocking.KC);

  private static final int LEAST_HEIGHT = Tuning.FALLBACK_LEAST_HEIGHT.value();
  private static final int LEAST_WORK = Tuning.FALLBACK_LEAST_WORK.value();

  private DoubleColumnLoops() {}

  /** Tells whether these loops beat scalar tiles on n columns of sums, which have so many cells and k terms. */
  static boolean pay(int height, int n, int k) {
    return Platform.FMA && height >= LEAST_HEIGHT && n > 1 && (long) height * n * k >= LEAST_WORK;
  }

  /**
   * sum<i>j</i> += Σ a[p] b(p, j) over p from {@code front} to {@code back}, where b(p, j) is
   * {@code b[first}<i>j</i>{@code  + p * stride]}.
   */
  static void addProducts(int start, int end, double[][] a, int front, int back, double[] b, int first0, int first1,
      int first2, int stride, double[] sum0, double[] sum1, double[] sum2) {
    int p = front;
    for (; p + 3 <= back; p += 3) {
      int at = p * stride;
      addThree(start, end, a[p], a[p + 1], a[p + 2], b, first0 + at, first1 + at, first2 + at, stride, sum0, sum1,
          sum2);
    }
    for (; p < back; p++) {
      int at = p * stride;
      addOne(start, end, a[p], b[first0 + at], b[first1 + at], b[first2 + at], sum0, sum1, sum2);
    }
  }

  /** The same for one sum, whose factors are adjacent. */
  static void addProducts(int start, int end, double[][] a, int front, int back, double[] b, int first, double[] sum) {
    for (int p = front; p < back; p++) {
      addMultiple(start, end, a[p], b[first + p], sum);
    }
  }

  private static void addMultiple(int start, int end, double[] a, double b, double[] sum) {
    for (int i = start; i < end; i++) {
      sum[i] = Math.fma(a[i], b, sum[i]);
    }
  }

  private static void addThree(int start, int end, double[] a0, double[] a1, double[] a2, double[] b, int first0,
      int first1, int first2, int stride, double[] sum0, double[] sum1, double[] sum2) {
    double b00 = b[first0], b10 = b[first0 + stride], b20 = b[first0 + 2 * stride];
    double b01 = b[first1], b11 = b[first1 + stride], b21 = b[first1 + 2 * stride];
    double b02 = b[first2], b12 = b[first2 + stride], b22 = b[first2 + 2 * stride];
    for (int i = start; i < end; i++) {
      // All loads come before the stores, since the compiler cannot know that the arrays differ.
      double x0 = a0[i], x1 = a1[i], x2 = a2[i];
      double s0 = sum0[i], s1 = sum1[i], s2 = sum2[i];
      sum0[i] = Math.fma(x2, b20, Math.fma(x1, b10, Math.fma(x0, b00, s0)));
      sum1[i] = Math.fma(x2, b21, Math.fma(x1, b11, Math.fma(x0, b01, s1)));
      sum2[i] = Math.fma(x2, b22, Math.fma(x1, b12, Math.fma(x0, b02, s2)));
    }
  }

  private static void addOne(int start, int end, double[] a, double b0, double b1, double b2, double[] sum0,
      double[] sum1, double[] sum2) {
    for (int i = start; i < end; i++) {
      double x = a[i];
      double s0 = sum0[i], s1 = sum1[i], s2 = sum2[i];
      sum0[i] = Math.fma(x, b0, s0);
      sum1[i] = Math.fma(x, b1, s1);
      sum2[i] = Math.fma(x, b2, s2);
    }
  }

  /** y ← alpha x + beta y. It reads y even if beta is 0. */
  static void update(int start, int end, double alpha, double[] x, double beta, double[] y) {
    for (int i = start; i < end; i++) {
      y[i] = Math.fma(alpha, x[i], y[i] * beta);
    }
  }

  /** y ← beta y. */
  static void multiply(int start, int end, double beta, double[] y) {
    for (int i = start; i < end; i++) {
      y[i] *= beta;
    }
  }

  /** y ← y / divisor. */
  static void divide(int start, int end, double divisor, double[] y) {
    for (int i = start; i < end; i++) {
      y[i] /= divisor;
    }
  }
}
