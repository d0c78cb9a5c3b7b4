package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The dot products of floats in double. */
@Tag("kernels")
class MixedDotTest {
  private static final Blas BLAS = Blas.getInstance();

  @Property(tries = 300, seed = "1")
  void sumsAreWithinTheErrorBoundOfDouble(@ForAll @IntRange(max = 150) int n, @ForAll boolean contiguous,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    FloatStrided x = new FloatStrided(random, n, contiguous ? 1 : random.nextInt(-3, 4));
    FloatStrided y = new FloatStrided(random, n, contiguous ? 1 : random.nextInt(-3, 4));
    double dot = assertAccurate(x, y);
    assertThat(BLAS.sdsdot(n, 0.3f, x.array, x.offset, x.inc, y.array, y.offset, y.inc))
        .isEqualTo((float) (0.3f + dot));
  }

  @Example
  void longSumsHaveTheSameBitsOnAnyThreadsAndOffsets() {
    SplittableRandom random = new SplittableRandom(2);
    for (int incY : new int[]{1, -2}) {
      FloatStrided x = new FloatStrided(random, 140_001, 1);
      FloatStrided y = new FloatStrided(random, x.n, incY);
      double dot = assertAccurate(x, y);
      for (int threads : new int[]{1, 2, 3, 8}) {
        assertThat(BLAS.withThreads(threads).dsdot(x.n, x.moved(threads, 1).array, threads, 1, y.array, y.offset, incY))
            .isEqualTo(dot);
      }
    }
    assertThat(VectorGate.opened().contains("dsdot")).isEqualTo(Platform.VECTOR);
  }

  @Example
  void emptySumsReadNothing() {
    assertThat(BLAS.sdsdot(0, 1.5f, null, 1, null, 1)).isEqualTo(1.5f);
    assertThat(BLAS.dsdot(-1, null, 1, null, 1)).isZero();
  }

  private static double assertAccurate(FloatStrided x, FloatStrided y) {
    ExactSum sum = new ExactSum();
    for (int i = 0; i < x.n; i++) {
      sum.add(x.get(i), y.get(i));
    }
    double dot = BLAS.dsdot(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
    sum.assertCloseTo(dot, 0, 0);
    return dot;
  }
}
