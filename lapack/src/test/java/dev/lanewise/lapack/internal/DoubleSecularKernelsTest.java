package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

/** Each kernel gives the bits of its fallback, with plain poles and with squared ones. */
@Tag("kernels")
class DoubleSecularKernelsTest {
  private static final int ROOM = 5 * LANES;

  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void theBitsAreThoseOfTheFallbacks() {
    assumeTrue(Platform.VECTOR);
    for (int k = 1; k <= ROOM - LANES; k++) {
      compare(0, k);
      compare(1, k);
    }
  }

  private void compare(int s, int k) {
    double[] d = filled(new double[ROOM]);
    double[] weights = filled(new double[ROOM]);
    DoubleSecularSums sums = new DoubleSecularSums(ROOM);
    double[] origins = filled(sums.origins);
    double[] offsets = filled(sums.offsets);
    DoubleSecularKernels.evaluate(s, k, d, weights, k, sums);
    double[][] inVectors = takeResults(k, sums);
    double[] products = new double[ROOM];
    DoubleSecularKernels.products(s, k, d, origins, offsets, products);
    for (int i = 0; i < k; i++) {
      DoubleSecularLoops.evaluateInScalars(s == 1, k, d, weights, i, sums);
      assertThat(products[i]).isEqualTo(DoubleSecularLoops.productInScalars(s == 1, k, d, origins, offsets, i));
    }
    assertThat(inVectors).isDeepEqualTo(takeResults(k, sums));
    if (k >= LANES) {
      double[] actual = new double[ROOM];
      double[] expected = new double[ROOM];
      DoubleSecularKernels.quotients(s, k, weights, d, origins[0], offsets[0], actual, 1);
      DoubleSecularLoops.quotientsInScalars(s == 1, k, weights, d, origins[0], offsets[0], expected, 1);
      assertThat(actual).isEqualTo(expected);
    }
  }

  /** Returns copies of the sums, and spoils them. */
  private double[][] takeResults(int k, DoubleSecularSums sums) {
    double[][] results = {sums.values, sums.magnitudes, sums.slopes, sums.skews};
    double[][] copies = new double[results.length][];
    for (int i = 0; i < results.length; i++) {
      copies[i] = Arrays.copyOf(results[i], k);
      filled(results[i]);
    }
    return copies;
  }

  private double[] filled(double[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = random.nextDouble();
    }
    return cells;
  }
}
