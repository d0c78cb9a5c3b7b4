package dev.lanewise.blas.internal.band;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Blas;
import dev.lanewise.core.Platform;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleTridiagonalProductTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Padding sends the same band the general way, which threads take too. */
  @Example
  void hasTheBitsOfAPaddedBand() {
    for (int n = 2; n < 3 * LANES + 4; n++) {
      double[] tight = cells(3 * n + 1);
      tight[1] = Double.NaN;
      tight[3 * n] = Double.NaN;
      double[] padded = new double[4 * n];
      for (int j = 0; j < n; j++) {
        System.arraycopy(tight, 1 + 3 * j, padded, 4 * j, 3);
      }
      double[] x = cells(n + 2);
      for (double beta : new double[]{0, 1, 0.3}) {
        double[] y = cells(n + 4);
        if (beta == 0) {
          Arrays.fill(y, Double.NaN);
        }
        double[] expected = y.clone();
        double[] inVectors = y.clone();
        Blas.getInstance().dgbmv(COL_MAJOR, NO_TRANS, n, n, 1, 1, 0.7, padded, 0, 4, x, 2, 1, beta, expected, 3, 1);
        DoubleTridiagonalProduct.multiply(n, 0.7, tight, 1, x, 2, beta, y, 3);
        assertThat(y).isEqualTo(expected);
        if (Platform.VECTOR && n > 2) {
          int end = 1 + ((n - 3) & -LANES);
          DoubleTridiagonalProduct.Vectors.rows(end, 0.7, tight, 1, x, 2, beta, inVectors, 3);
          assertThat(Arrays.copyOfRange(inVectors, 4, 3 + end)).isEqualTo(Arrays.copyOfRange(expected, 4, 3 + end));
        }
      }
    }
  }

  private double[] cells(int count) {
    double[] cells = new double[count];
    for (int i = 0; i < count; i++) {
      cells[i] = random.nextDouble() - 0.5;
    }
    return cells;
  }
}
