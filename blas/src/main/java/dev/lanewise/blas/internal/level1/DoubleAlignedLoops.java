package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * {@link DoubleUpdates} on the same cells of two arrays, in loops that the compiler turns into vector code itself.
 *
 * <p>It knows an array's address, as Java code cannot, and so aligns the stores: in cache that is up to twice as fast.
 * It does so only while both arrays have one index, for otherwise they might overlap. Short calls must stay away, since
 * it goes by the lengths that it has seen.
 */
final class DoubleAlignedLoops {
  private DoubleAlignedLoops() {}

  static void copy(int from, int to, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] = x[i];
    }
  }

  static void swap(int from, int to, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      double xi = x[i];
      x[i] = y[i];
      y[i] = xi;
    }
  }

  static void multiply(int from, int to, double alpha, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] = alpha * x[i];
    }
  }

  static void axpy(int from, int to, double alpha, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] = multiplyAdd(alpha, x[i], y[i]);
    }
  }

  static void axpby(int from, int to, double alpha, double beta, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] = multiplyAdd(alpha, x[i], beta * y[i]);
    }
  }

  static void rotate(int from, int to, double h11, double h21, double h12, double h22, double[] x, double[] y) {
    for (int i = from; i < to; i++) {
      double xi = x[i];
      double yi = y[i];
      y[i] = multiplyAdd(h21, xi, h22 * yi);
      x[i] = multiplyAdd(h11, xi, h12 * yi);
    }
  }
}
