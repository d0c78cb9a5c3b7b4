package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernels")
class MixedDotKernelTest {
  @Test
  void theScalarLoopGivesTheBitsOfTheKernel() {
    assumeTrue(Platform.VECTOR);
    SplittableRandom random = new SplittableRandom(1);
    for (int n = LANES; n <= 70 * LANES; n += LANES) {
      float[] x = new float[2 * n + 1 + LANES];
      for (int i = 0; i < x.length; i++) {
        x[i] = Math.scalb(random.nextFloat() - 0.5f, random.nextInt(20));
      }
      assertThat(MixedDot.byLanes(n, x, 1, x, n + 1)).isEqualTo(MixedDotKernel.dot(n, x, 1, x, n + 1));
    }
  }
}
