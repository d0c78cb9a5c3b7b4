package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A {@link DoubleStrided} of complex elements, which its offset and stride count. */
final class DoubleComplexStrided {
  final int n;
  final int offset;
  final int inc;
  final double[] array;

  /** Draws both parts of the elements from -1 to 1, and draws the offset too. */
  DoubleComplexStrided(SplittableRandom random, int n, int inc) {
    this(n, random.nextInt(4), inc);
    for (int i = 0; i < n; i++) {
      set(i, 2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
    }
  }

  private DoubleComplexStrided(int n, int offset, int inc) {
    this.n = n;
    this.offset = offset;
    this.inc = inc;
    array = new double[n == 0 ? 0 : 2 * (offset + (n - 1) * Math.abs(inc) + 1)];
    Arrays.fill(array, Double.NaN);
  }

  /** Returns the vector with these parts: real, imaginary, real and so on. */
  static DoubleComplexStrided of(int offset, int inc, double... parts) {
    DoubleComplexStrided vector = new DoubleComplexStrided(parts.length / 2, offset, inc);
    for (int i = 0; i < vector.n; i++) {
      vector.set(i, parts[2 * i], parts[2 * i + 1]);
    }
    return vector;
  }

  /** Returns the same vector in a new array, at another offset and with another stride. */
  DoubleComplexStrided moved(int newOffset, int newInc) {
    return of(newOffset, newInc, elements());
  }

  Complex get(int i) {
    return new Complex(array[cell(i)], array[cell(i) + 1]);
  }

  void set(int i, double re, double im) {
    array[cell(i)] = re;
    array[cell(i) + 1] = im;
  }

  /** Returns the elements from first to last, interleaved. */
  double[] elements() {
    double[] parts = new double[2 * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(array, cell(i), parts, 2 * i, 2);
    }
    return parts;
  }

  void assertNothingElseWritten() {
    assertThat(Arrays.mismatch(array, moved(offset, inc).array)).as("first cell written outside the vector")
        .isEqualTo(-1);
  }

  private int cell(int i) {
    return 2 * (offset + (inc < 0 ? i - (n - 1) : i) * inc);
  }
}
