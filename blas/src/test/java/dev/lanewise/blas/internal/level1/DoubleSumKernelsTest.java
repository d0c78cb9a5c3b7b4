package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernels")
class DoubleSumKernelsTest {
  @Test
  void scalarLoopsGiveTheBitsOfTheKernels() {
    assumeTrue(Platform.VECTOR);
    SplittableRandom random = new SplittableRandom(1);
    for (int n = LANES; n <= 20 * LANES; n++) {
      double[] x = new double[2 * n + 1];
      for (int i = 0; i < x.length; i++) {
        x[i] = Math.scalb(random.nextDouble() - 0.5, random.nextInt(8));
      }
      int whole = n & -LANES;
      assertThat(DoubleSumLoops.dotByLanes(0, 1, whole, x, 1, x, n)).isEqualTo(DoubleSumKernels.dot(whole, x, 1, x, n));
      assertThat(DoubleSumLoops.asumByLanes(0, 1, whole, x, 1)).isEqualTo(DoubleSumKernels.asum(whole, x, 1));
      assertThat(DoubleShortSums.dot(n, x, 1, 1, x, n, 1)).isEqualTo(DoubleSumKernels.shortDot(n, x, 1, x, n));
      assertThat(DoubleShortSums.asum(n, x, 1, 1)).isEqualTo(DoubleSumKernels.shortAsum(n, x, 1));
    }
  }
}
