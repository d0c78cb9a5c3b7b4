package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Matrices for the tests, and comparisons by plain loops. */
final class Samples {
  private Samples() {}

  static Matrix rows(double[]... rows) {
    return Matrix.of(rows);
  }

  static double[] row(double... elements) {
    return elements;
  }

  /** Returns random elements, stored as {@link #stored} chooses. */
  static Matrix random(int m, int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return stored(Matrix.of(m, n, (i, j) -> random.nextDouble(-1, 1)), seed);
  }

  /** Returns an equal matrix, in the layout that the seed picks, as a block among NaN. */
  static Matrix stored(Matrix a, long seed) {
    double[] cells = new double[(a.rows() + 3) * (a.columns() + 2)];
    Arrays.fill(cells, Double.NaN);
    Matrix block = Matrix.wrap(seed % 2 == 0 ? COL_MAJOR : ROW_MAJOR, a.rows() + 3, a.columns() + 2, cells)
        .block(2, 1, a.rows(), a.columns());
    block.set(a);
    return block;
  }

  static Matrix product(Matrix a, Matrix b) {
    return Matrix.of(a.rows(), b.columns(), (i, j) -> {
      double sum = 0;
      for (int k = 0; k < a.columns(); k++) {
        sum += a.get(i, k) * b.get(k, j);
      }
      return sum;
    });
  }

  static void assertClose(Matrix actual, Matrix expected, double tolerance) {
    assertThat(LinalgChecks.shape(actual)).isEqualTo(LinalgChecks.shape(expected));
    double largest = 0;
    for (int i = 0; i < actual.rows(); i++) {
      for (int j = 0; j < actual.columns(); j++) {
        largest = Math.max(largest, Math.abs(actual.get(i, j) - expected.get(i, j)));
      }
    }
    assertThat(largest <= tolerance).as("a difference of %s", largest).isTrue();
  }
}
