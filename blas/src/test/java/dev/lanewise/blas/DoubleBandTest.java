package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Each result is within the error bound of its sum, with NaN in every cell outside the band. */
@Tag("kernels")
class DoubleBandTest {
  private static final Blas BLAS = Blas.getInstance();

  @Property(tries = 250, seed = "1")
  void dgbmvIsWithinTheErrorBound(@ForAll Layout layout, @ForAll Transpose trans, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    checkGeneral(random, layout, trans, order(random), order(random), reach(random), reach(random));
  }

  @Property(tries = 150, seed = "2")
  void dsbmvIsWithinTheErrorBound(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    checkSymmetric(random, layout, uplo, order(random), reach(random));
  }

  @Property(tries = 250, seed = "3")
  void triangularRoutinesAreWithinTheErrorBound(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll Transpose trans,
      @ForAll Diag diag, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    checkTriangular(random, layout, uplo, trans, diag, order(random), reach(random), stride(random));
  }

  @Example
  void everyUnrolledWidthIsWithinTheErrorBound() {
    SplittableRandom random = new SplittableRandom(4);
    for (int k = 0; k <= 26; k++) {
      for (Transpose trans : new Transpose[]{NO_TRANS, TRANS}) {
        checkGeneral(random, COL_MAJOR, trans, 70, 67, k / 2, k - k / 2);
        for (Uplo uplo : Uplo.values()) {
          checkSymmetric(random, COL_MAJOR, uplo, 70, k);
          for (Diag diag : Diag.values()) {
            checkTriangular(random, COL_MAJOR, uplo, trans, diag, 70, k, (k % 2 == 0) == (diag == Diag.UNIT) ? 1 : -2);
          }
        }
      }
    }
  }

  static void checkGeneral(SplittableRandom random, Layout layout, Transpose trans, int m, int n, int kl, int ku) {
    DoubleBanded a = DoubleBanded.general(random, layout, m, n, kl, ku);
    DoubleStrided x = new DoubleStrided(random, trans == NO_TRANS ? n : m, stride(random));
    DoubleStrided before = new DoubleStrided(random, trans == NO_TRANS ? m : n, 1);
    DoubleStrided y = before.moved(1, stride(random));
    double beta = beta(random);

    BLAS.dgbmv(layout, trans, m, n, kl, ku, 0.7, a.array, a.offset, a.ld, x.array, x.offset, x.inc, beta, y.array,
        y.offset, y.inc);

    y.assertNothingElseWritten();
    for (int i = 0; i < y.n; i++) {
      a.rowTimes(trans, i, x).times(0.7).add(x.n == 0 ? 1 : beta, before.get(i)).assertCloseTo(y.get(i), i, 0);
    }
  }

  static void checkSymmetric(SplittableRandom random, Layout layout, Uplo uplo, int n, int k) {
    DoubleBanded a = DoubleBanded.general(random, layout, n, n, uplo == Uplo.UPPER ? 0 : k, uplo == Uplo.UPPER ? k : 0);
    DoubleStrided x = new DoubleStrided(random, n, stride(random));
    DoubleStrided before = new DoubleStrided(random, n, 1);
    DoubleStrided y = before.moved(1, stride(random));
    double beta = beta(random);

    BLAS.dsbmv(layout, uplo, n, k, 0.7, a.array, a.offset, a.ld, x.array, x.offset, x.inc, beta, y.array, y.offset,
        y.inc);

    y.assertNothingElseWritten();
    for (int i = 0; i < n; i++) {
      a.symmetricRowTimes(i, x).times(0.7).add(beta, before.get(i)).assertCloseTo(y.get(i), i, 0);
    }
  }

  /** A solve is judged by its residual, which has the bound of the product. */
  static void checkTriangular(SplittableRandom random, Layout layout, Uplo uplo, Transpose trans, Diag diag, int n,
      int k, int inc) {
    DoubleBanded a = DoubleBanded.triangle(random, layout, uplo, diag, n, k);
    DoubleStrided before = new DoubleStrided(random, n, 1);
    for (int zeros = random.nextInt(3); zeros > 0 && n > 0; zeros--) {
      before.set(random.nextInt(n), 0);
    }
    DoubleStrided product = before.moved(1, inc);
    DoubleStrided solution = before.moved(2, inc);

    BLAS.dtbmv(layout, uplo, trans, diag, n, k, a.array, a.offset, a.ld, product.array, product.offset, product.inc);
    BLAS.dtbsv(layout, uplo, trans, diag, n, k, a.array, a.offset, a.ld, solution.array, solution.offset, solution.inc);

    product.assertNothingElseWritten();
    solution.assertNothingElseWritten();
    assertThat(solution.elements()).doesNotContain(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < n; i++) {
      a.rowTimes(trans, i, before).assertCloseTo(product.get(i), i, 0);
      a.rowTimes(trans, i, solution).assertCloseTo(before.get(i), i, 0);
    }
  }

  private static int order(SplittableRandom random) {
    return random.nextInt(random.nextInt(4) == 0 ? 18 : 130);
  }

  private static int reach(SplittableRandom random) {
    return random.nextInt(random.nextBoolean() ? 8 : 70);
  }

  private static int stride(SplittableRandom random) {
    return random.nextInt(3) > 0 ? 1 : new int[]{-1, 2, -3}[random.nextInt(3)];
  }

  private static double beta(SplittableRandom random) {
    return new double[]{0, 1, -1.3}[random.nextInt(3)];
  }
}
