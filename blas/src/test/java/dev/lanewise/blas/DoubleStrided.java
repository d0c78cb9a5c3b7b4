package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A vector for a test, with any stride. It ends at its array's end, and every other cell of the array holds NaN. With
 * a stride of 0 all its elements are one cell.
 */
final class DoubleStrided {
  final int n;
  final int offset;
  final int inc;
  final double[] array;

  /** Draws the elements from -1 to 1, and draws the offset too. */
  DoubleStrided(SplittableRandom random, int n, int inc) {
    this(n, random.nextInt(4), inc);
    for (int i = 0; i < n; i++) {
      set(i, 2 * random.nextDouble() - 1);
    }
  }

  private DoubleStrided(int n, int offset, int inc) {
    this.n = n;
    this.offset = offset;
    this.inc = inc;
    array = new double[n == 0 ? 0 : offset + (n - 1) * Math.abs(inc) + 1];
    Arrays.fill(array, Double.NaN);
  }

  /** Returns a vector of these elements. */
  static DoubleStrided of(int offset, int inc, double... elements) {
    DoubleStrided vector = new DoubleStrided(elements.length, offset, inc);
    for (int i = 0; i < elements.length; i++) {
      vector.set(i, elements[i]);
    }
    return vector;
  }

  /** Returns the same vector in a new array, at another offset and with another stride. */
  DoubleStrided moved(int newOffset, int newInc) {
    return of(newOffset, newInc, elements());
  }

  double get(int i) {
    return array[index(i)];
  }

  void set(int i, double value) {
    array[index(i)] = value;
  }

  /** Returns the elements from first to last. */
  double[] elements() {
    double[] elements = new double[n];
    for (int i = 0; i < n; i++) {
      elements[i] = get(i);
    }
    return elements;
  }

  void assertNothingElseWritten() {
    double[] rest = array.clone();
    for (int i = 0; i < n; i++) {
      rest[index(i)] = Double.NaN;
    }
    int written = 0;
    for (double cell : rest) {
      written += Double.isNaN(cell) ? 0 : 1;
    }
    assertThat(written).as("cells written outside the vector").isZero();
  }

  private int index(int i) {
    return offset + (inc < 0 ? i - (n - 1) : i) * inc;
  }
}
