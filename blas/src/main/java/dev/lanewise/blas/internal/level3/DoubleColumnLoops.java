package dev.lanewise.blas.internal.level3;

import dev.lanewise.core.Platform;
import dev.lanewise.core.Tuning;

/**
 * The loops of Level 3's fallback, which C2 vectorises by itself. It does so only if all arrays of a loop have the same
 * index, so each column is an array of its own. Each element is still one chain of multiply-adds in the order of k, and
 * has the bits of {@link DoubleScalarKernel}. A loop covers the cells from {@code start} to {@code end}, and may
 * leave anything in the others.
 */
final class DoubleColumnLoops {
  /** So many sums are formed at a time. With more, or with a deeper step, JDK 17 no longer vectorises the loop. */
  static final int SUMS = 3;

  /** The most cells in a column. */
  static final int MOST_HEIGHT =
      Math.min(Tuning.FALLBACK_MC_BYTES.value() / Double.BYTES, DoubleBlocking.cellsWithinHeap(Integer.MAX_VALUE)
          / DoubleBlocking.KC);

  /** A block of rows can be up to two tiles higher than its fair share, or than one tile. */
  private static final double[] ZEROS = new double[MOST_HEIGHT + 3 * DoubleTiling.BY_COLUMNS.mr];

  private static final int LEAST_HEIGHT = Tuning.FALLBACK_LEAST_HEIGHT.value();
  private static final int LEAST_WORK = Tuning.FALLBACK_LEAST_WORK.value();

  /**
   * C2 vectorises a loop only if it was long while it was profiled, and never looks again. So the first calls cover at
   * least so many cells, even in a program that begins with small matrices. Every array has room for that.
   */
  static final int PROFILED_HEIGHT = Math.min(2048 / Double.BYTES, MOST_HEIGHT);
  private static final int PROFILED_CALLS = 100_000;

  /**
   * The very first calls also come with empty ones, so that C2 compiles the main loop at once for its many calls. It would
   * otherwise begin with a version for entry in mid-loop, which makes the first product take half as long again.
   */
  private static final int CALLS_WITH_EMPTY_ONES = 1000;
  private static final int EMPTY_CALLS = 32;

  /** The main loop's calls so far, up to {@link #PROFILED_CALLS}. A race for it is harmless. */
  private static int calls;

  private DoubleColumnLoops() {}

  /** Tells whether these loops beat scalar tiles on n columns of sums, which have so many cells and k terms. */
  static boolean pay(int height, int n, int k) {
    return Platform.FMA && height >= LEAST_HEIGHT && n > 1 && (long) height * n * k >= LEAST_WORK;
  }

  /**
   * sums[s + j] += Σ a[p] b(p, j) for three j, and p from {@code front} to {@code back}. The factors b(0, j) lie at the
   * three given cells, and b(p, j) is p strides further.
   */
  static void addProducts(int start, int end, double[][] a, int front, int back, double[] b, int first0, int first1,
      int first2, int stride, double[][] sums, int s) {
    int from = calls < PROFILED_CALLS ? 0 : start;
    int to = stretched(end);
    if (calls < PROFILED_CALLS) {
      int count = Split.count(back - front, 3);
      for (int call = 0; calls < CALLS_WITH_EMPTY_ONES && call < EMPTY_CALLS * count; call++) {
        addThree(0, 0, a, 0, 1 + call % 3, b, 0, 0, 0, 0, sums, s);
      }
      calls += count;
    }
    for (int p = front; p < back; p += 3) {
      addThree(from, to, a, p, back, b, first0, first1, first2, stride, sums, s);
    }
  }

  /** The same for one sum, whose factors are adjacent. */
  static void addProducts(int start, int end, double[][] a, int front, int back, double[] b, int first, double[] sum) {
    for (int p = front; p < back; p++) {
      addMultiple(start, stretched(end), a[p], b[first + p], sum);
    }
  }

  private static void addMultiple(int start, int end, double[] a, double b, double[] sum) {
    for (int i = start; i < end; i++) {
      sum[i] = Math.fma(a[i], b, sum[i]);
    }
  }

  /**
   * Adds the terms p, p + 1 and p + 2. A term from {@code back} on is 0 times -0, which changes no sum, not even -0.
   *
   * <p>This method must keep more than 325 bytes of code, so that C2 never inlines it: a copy may not be vectorised.
   */
  private static void addThree(int start, int end, double[][] a, int p, int back, double[] b, int first0, int first1,
      int first2, int stride, double[][] sums, int s) {
    boolean second = p + 1 < back;
    boolean third = p + 2 < back;
    double[] a0 = a[p];
    double[] a1 = second ? a[p + 1] : ZEROS;
    double[] a2 = third ? a[p + 2] : ZEROS;
    double b00 = b[first0 + p * stride];
    double b01 = b[first1 + p * stride];
    double b02 = b[first2 + p * stride];
    double b10 = second ? b[first0 + (p + 1) * stride] : -0.0;
    double b11 = second ? b[first1 + (p + 1) * stride] : -0.0;
    double b12 = second ? b[first2 + (p + 1) * stride] : -0.0;
    double b20 = third ? b[first0 + (p + 2) * stride] : -0.0;
    double b21 = third ? b[first1 + (p + 2) * stride] : -0.0;
    double b22 = third ? b[first2 + (p + 2) * stride] : -0.0;
    double[] sum0 = sums[s], sum1 = sums[s + 1], sum2 = sums[s + 2];
    if (start >= end) {
      return; // In the loop's profile, this would count as a short loop.
    }
    for (int i = start; i < end; i++) {
      // All loads come before the stores, since the compiler cannot know that the arrays differ.
      double x0 = a0[i], x1 = a1[i], x2 = a2[i];
      double s0 = sum0[i], s1 = sum1[i], s2 = sum2[i];
      sum0[i] = Math.fma(x2, b20, Math.fma(x1, b10, Math.fma(x0, b00, s0)));
      sum1[i] = Math.fma(x2, b21, Math.fma(x1, b11, Math.fma(x0, b01, s1)));
      sum2[i] = Math.fma(x2, b22, Math.fma(x1, b12, Math.fma(x0, b02, s2)));
    }
  }

  /** y ← alpha x + beta y. It reads y even if beta is 0. */
  static void update(int start, int end, double alpha, double[] x, double beta, double[] y) {
    for (int i = start, to = stretched(end); i < to; i++) {
      y[i] = Math.fma(alpha, x[i], y[i] * beta);
    }
  }

  /** y ← beta y. */
  static void multiply(int start, int end, double beta, double[] y) {
    for (int i = start, to = stretched(end); i < to; i++) {
      y[i] *= beta;
    }
  }

  /** y ← y / divisor. */
  static void divide(int start, int end, double divisor, double[] y) {
    for (int i = start, to = stretched(end); i < to; i++) {
      y[i] /= divisor;
    }
  }

  private static int stretched(int end) {
    return calls < PROFILED_CALLS ? Math.max(end, PROFILED_HEIGHT) : end;
  }
}
