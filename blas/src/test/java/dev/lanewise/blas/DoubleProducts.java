package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** What the tests of Level 3 share. */
final class DoubleProducts {
  /** A matrix as a formula reads it. */
  interface Elements {
    double get(int i, int j);
  }

  private DoubleProducts() {}

  /** Draws an alpha or a beta: often one of the two that have paths of their own. */
  static double scalar(SplittableRandom random) {
    double[] scalars = {0, 1, 1, -1.3, 0.7, 0.7};
    return scalars[random.nextInt(scalars.length)];
  }

  /** Fills a matrix with NaN if the factor in front of it is 0, since it must not be read then. */
  static DoubleMatrix unreadIfZero(double factor, DoubleMatrix matrix) {
    for (int j = 0; factor == 0 && j < matrix.columns; j++) {
      for (int i = 0; i < matrix.rows; i++) {
        matrix.set(i, j, Double.NaN);
      }
    }
    return matrix;
  }

  /**
   * Runs a call on copies of its output, with other threads and offsets each time, and returns the result once all have
   * the same bits.
   */
  static DoubleMatrix resultOf(DoubleMatrix output, BiConsumer<Blas, DoubleMatrix> call, int... threadCounts) {
    DoubleMatrix first = null;
    for (int threads : threadCounts) {
      DoubleMatrix result = output.moved(threads, threads % 3);
      call.accept(Blas.getInstance().withThreads(threads), result);
      result.assertNothingElseWritten();
      first = first == null ? result : first;
      assertThat(result.elements()).as("on %d threads", threads).isEqualTo(first.elements());
    }
    return first;
  }

  /** Asserts that each stored element of the result is within the rigorous bound of alpha A B + beta C. */
  static void assertProduct(DoubleMatrix result, int k, double alpha, Elements a, Elements b, double beta, Elements c) {
    for (int j = 0; j < result.columns; j++) {
      for (int i = 0; i < result.rows; i++) {
        if (result.has(i, j)) {
          ExactSum sum = new ExactSum();
          for (int p = 0; alpha != 0 && p < k; p++) {
            sum.add(a.get(i, p), b.get(p, j));
          }
          sum.times(alpha).add(beta, beta == 0 ? 0 : c.get(i, j)).assertCloseTo(result.get(i, j), i, j);
        }
      }
    }
  }
}
