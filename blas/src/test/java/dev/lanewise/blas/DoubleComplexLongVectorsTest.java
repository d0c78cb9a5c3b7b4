package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleComplexReductionsTest.dot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleComplexUpdatesTest.Update;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;

/** Complex vectors that are cut into blocks, and into parts for threads. */
class DoubleComplexLongVectorsTest {
  private static final int SPLIT = (512 << 10) / (2 * Double.BYTES) + 1001;
  private static final int[] THREADS = {1, 2, 8};

  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void updatesHaveTheSameBitsOnOneThreadAndOnMany() {
    for (int[] inc : new int[][]{{1, 1}, {2, -1}, {1, 0}, {0, 1}}) {
      DoubleComplexStrided x = new DoubleComplexStrided(random, SPLIT, inc[0]);
      DoubleComplexStrided y = new DoubleComplexStrided(random, SPLIT, inc[1]);
      DoubleComplexStrided expectedX = x.moved(x.offset, x.inc);
      DoubleComplexStrided expectedY = y.moved(y.offset, y.inc);
      for (Update update : Update.values()) {
        update.call(Blas.getInstance().withThreads(1), expectedX, expectedY);
        update.call(Blas.getInstance().withThreads(random.nextInt(2, 9)), x, y);
        assertThat(Arrays.mismatch(x.array, expectedX.array)).as("first wrong cell of x in %s", update).isEqualTo(-1);
        assertThat(Arrays.mismatch(y.array, expectedY.array)).as("first wrong cell of y in %s", update).isEqualTo(-1);
      }
    }
  }

  /** Sums of small integers are exact, so one element that is lost or taken twice shows. */
  @Example
  void sumsTakeEveryElementOnce() {
    for (int n : new int[]{10_003, SPLIT}) {
      for (int inc = 1; inc <= 2; inc++) {
        DoubleComplexStrided x = integers(n, inc);
        DoubleComplexStrided y = integers(n, inc == 1 ? 1 : -1);
        double re = 0;
        double im = 0;
        double asum = 0;
        double squares = 0;
        for (int i = 0; i < n; i++) {
          Complex xi = x.get(i);
          re += xi.re() * y.get(i).re() + xi.im() * y.get(i).im();
          im += xi.re() * y.get(i).im() - xi.im() * y.get(i).re();
          asum += Math.abs(xi.re()) + Math.abs(xi.im());
          squares += xi.re() * xi.re() + xi.im() * xi.im();
        }
        assertThat(sums(3, x, y)).containsExactly(re, im, asum, Math.sqrt(squares));
      }
    }
  }

  @Example
  void sumsHaveTheSameBitsOnAnyThreadsAndOffsets() {
    for (int inc = 1; inc <= 2; inc++) {
      DoubleComplexStrided x = new DoubleComplexStrided(random, SPLIT, inc);
      DoubleComplexStrided y = new DoubleComplexStrided(random, SPLIT, 1);
      double[] expected = sums(1, x, y);
      for (int threads : THREADS) {
        assertThat(sums(threads, x.moved(threads, inc), y.moved(5, 1))).isEqualTo(expected);
      }
    }
  }

  @Example
  void izamaxFindsTheFirstOfEqualsAmongPartsThatStartWithNaN() {
    for (int threads : THREADS) {
      DoubleComplexStrided x = DoubleComplexStrided.of(1, threads == 2 ? 2 : 1, new double[2 * SPLIT]);
      Arrays.fill(x.array, 4, x.array.length, Double.NaN);
      int first = random.nextInt(SPLIT / 4, SPLIT / 2);
      x.set(first / 2, 1, 1);
      x.set(first, -2, 1);
      x.set(first + SPLIT / 2, 0, 3);
      assertThat(Blas.getInstance().withThreads(threads).izamax(SPLIT, x.array, 1, x.inc)).isEqualTo(first);
    }
  }

  private DoubleComplexStrided integers(int n, int inc) {
    double[] parts = new double[2 * n];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (double) random.nextInt(-3, 4);
    }
    return DoubleComplexStrided.of(1, inc, parts);
  }

  private static double[] sums(int threads, DoubleComplexStrided x, DoubleComplexStrided y) {
    Blas blas = Blas.getInstance().withThreads(threads);
    Complex dot = dot(blas, true, x, y);
    return new double[]{dot.re(), dot.im(), blas.dzasum(x.n, x.array, x.offset, x.inc),
        blas.dznrm2(x.n, x.array, x.offset, x.inc)};
  }
}
