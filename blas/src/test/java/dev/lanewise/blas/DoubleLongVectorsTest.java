package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleUpdatesTest.Update;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;

/** Vectors that are cut into blocks, and into parts for threads. */
class DoubleLongVectorsTest {
  private static final int SPLIT = 150_001;
  private static final int[] THREADS = {1, 2, 3, 8};
  private static final int[][] STRIDES = {{1, 1}, {-2, 1}, {1, 0}, {0, 1}};

  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void updatesFollowTheDefinitionOnAnyThreads() {
    for (int[] inc : STRIDES) {
      for (Update update : Update.values()) {
        update.check(Blas.getInstance().withThreads(random.nextInt(2, 9)), new DoubleStrided(random, SPLIT, inc[0]),
            new DoubleStrided(random, SPLIT, inc[1]));
      }
    }
  }

  /** Sums of small integers are exact, so one element that is lost or taken twice shows. */
  @Example
  void sumsTakeEveryElementOnce() {
    for (int n : new int[]{20_003, SPLIT, 2_200_001}) {
      for (int inc = 1; inc <= 2; inc++) {
        DoubleStrided x = new DoubleStrided(random, n, inc);
        DoubleStrided y = new DoubleStrided(random, n, inc == 1 ? 1 : -1);
        double dot = 0;
        double asum = 0;
        for (int i = 0; i < n; i++) {
          x.set(i, (double) random.nextInt(-3, 4));
          y.set(i, (double) random.nextInt(-3, 4));
          dot += x.get(i) * y.get(i);
          asum += Math.abs(x.get(i));
        }
        assertThat(Blas.getInstance().ddot(n, x.array, x.offset, x.inc, y.array, y.offset, y.inc)).isEqualTo(dot);
        assertThat(Blas.getInstance().dasum(n, x.array, x.offset, x.inc)).isEqualTo(asum);
      }
    }
  }

  @Example
  void sumsHaveTheSameBitsOnAnyThreadsAndOffsets() {
    DoubleStrided x = new DoubleStrided(random, SPLIT, 1);
    DoubleStrided y = new DoubleStrided(random, SPLIT, 1);
    double[] expected = sums(1, x, y);
    for (int threads : THREADS) {
      assertThat(sums(threads, x.moved(threads, 1), y.moved(5, 1))).isEqualTo(expected);
    }
  }

  @Example
  void idamaxFindsTheFirstOfEqualsAmongPartsThatStartWithNaN() {
    for (int threads : THREADS) {
      double[] x = new double[SPLIT];
      Arrays.fill(x, 1, SPLIT, Double.NaN);
      int first = random.nextInt(SPLIT / 4, SPLIT / 2);
      x[first / 2] = 1;
      x[first] = -2;
      x[first + SPLIT / 2] = 2;
      assertThat(Blas.getInstance().withThreads(threads).idamax(SPLIT, x, 1)).isEqualTo(first);
    }
  }

  private static double[] sums(int threads, DoubleStrided x, DoubleStrided y) {
    Blas blas = Blas.getInstance().withThreads(threads);
    return new double[]{blas.ddot(x.n, x.array, x.offset, 1, y.array, y.offset, 1),
        blas.dasum(x.n, x.array, x.offset, 1), blas.dnrm2(x.n, x.array, x.offset, 1)};
  }
}
