package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.symmetric.DoubleFusedLoops.BLOCK;
import static dev.lanewise.lapack.internal.symmetric.DoubleFusedLoops.GROUP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

/** Each kernel gives the bits of its fallback, and leaves every other cell as it was. */
@Tag("kernels")
class DoubleFusedKernelsTest {
  @Example
  void theBitsAreThoseOfTheFallbacks() {
    assumeTrue(Platform.VECTOR && LANES == BLOCK);
    for (int n = BLOCK; n <= 5 * BLOCK; n += BLOCK) {
      for (int j = 0; j < n; j += GROUP) {
        assertThat(results(false, true, j, n)).isDeepEqualTo(results(false, false, j, n));
        assertThat(results(true, true, j + 1, n)).isDeepEqualTo(results(true, false, j + 1, n));
      }
    }
  }

  private static double[][] results(boolean complex, boolean inVectors, int j, int n) {
    SplittableRandom random = new SplittableRandom(j + n);
    double[] a = new double[3 + GROUP * n];
    fill(random, a);
    DoubleSplitVector v = vector(random, n);
    DoubleSplitVector w = vector(random, n);
    DoubleSplitVector u = vector(random, n);
    DoubleSplitVector y = vector(random, n);
    double[] sums = new double[START + 2 * n * LANES];
    int top = j - j % BLOCK;
    if (complex && inVectors) {
      DoubleFusedKernels.complexColumn(j, n, a, 3, v, w, u, y, sums);
    } else if (complex) {
      DoubleFusedLoops.complexColumnInScalars(j, top, n, a, 3, v, w, u, y, sums);
    } else if (inVectors) {
      DoubleFusedKernels.realColumns(j, n, a, 3, v.re, w.re, u.re, y.re, sums);
    } else {
      DoubleFusedLoops.realColumnsInScalars(j, top, n, a, 3, v.re, w.re, u.re, y.re, sums);
    }
    // The sums of the last block's columns are not used.
    return new double[][]{a, y.re, y.im, Arrays.copyOf(sums, START + (complex ? 2 : 1) * (n - BLOCK) * LANES)};
  }

  private static DoubleSplitVector vector(SplittableRandom random, int n) {
    DoubleSplitVector x = new DoubleSplitVector();
    x.reset(true, n);
    fill(random, x.re);
    fill(random, x.im);
    return x;
  }

  private static void fill(SplittableRandom random, double[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = random.nextDouble() - 0.5;
    }
  }
}
