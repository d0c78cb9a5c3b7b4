package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernels")
class DoubleComplexDotTest {
  @Test
  void scalarLoopsGiveTheBitsOfTheKernel() {
    assumeTrue(Platform.VECTOR);
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[40 * LANES + 2];
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.scalb(random.nextDouble() - 0.5, random.nextInt(8));
    }
    for (int cells = LANES; cells <= 20 * LANES; cells += LANES) {
      double[] scalar = new double[2 * LANES + 1];
      double[] vector = scalar.clone();
      DoubleComplexDot.productsByLanes(cells, x, 2, x, cells, scalar, 1);
      DoubleComplexReductionKernels.products(cells, x, 2, x, cells, vector, 1);
      assertThat(scalar).isEqualTo(vector);
    }
  }
}
