package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.internal.level2.DoublePanelKernelsTest.random;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/**
 * Narrow complex bands that are long enough for their own kernels. They are compared with the dense routines on small
 * integers, where every order of summation gives the same result. All cells outside the band hold NaN.
 */
@Tag("kernels")
class DoubleComplexNarrowBandTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final Complex ALPHA = new Complex(2, -1);
  private static final Complex BETA = new Complex(1, 3);

  private SplittableRandom random;
  private int inc;
  private double[] dense;
  private double[] band;

  @Property(tries = 100, seed = "1")
  void theFallbacksGiveTheBitsOfTheKernels(@ForAll long seed, @ForAll BandOutput output, @ForAll boolean realAlpha) {
    int width = 1 + start(seed);
    int ku = random.nextInt(width);
    int kl = width - 1 - ku;
    int n = width + 3 * LANES;
    double[] a = random(seed, 2 * width * n);
    double[] x = random(seed + 1, 2 * n);
    double sign = random.nextBoolean() ? 1 : -1;
    double im = realAlpha ? 0 : 0.3;
    int step = 2 * (width - 1);
    double[][] y = {x.clone(), x.clone(), x.clone(), x.clone()};
    DoubleComplexBandRows.multiply(output, 0, n, n, kl, ku, sign, 0.7, im, a, 2 * ku, step, y[0], 0, 2, x, 0, 2);
    DoubleComplexBandRows.inScalars(output, 0, n, n, kl, ku, sign, 0.7, im, a, 2 * ku, step, y[1], 0, 2, x, 0, 2);
    DoubleComplexBandDots.multiply(output, 0, n, 0, n, kl, ku, sign, 0.7, im, a, 2 * ku, step, x, 0, y[2], 0);
    DoubleComplexBandDots.inScalars(output, 0, n, 0, n, kl, ku, sign, 0.7, im, a, 2 * ku, step, x, 0, y[3], 0);
    assertThat(y[0]).isEqualTo(y[1]);
    assertThat(y[2]).isEqualTo(y[3]);
    assertThat(VectorGate.opened().contains("zgbmv rows")).isEqualTo(Platform.VECTOR && LANES > 2);
  }

  @Property(tries = 100, seed = "2")
  void generalProducts(@ForAll long seed, @ForAll Transpose trans) {
    int k = start(seed);
    int ku = random.nextInt(k + 1);
    int m = length(k);
    int n = length(k);
    fill(m, n, k - ku, ku);
    double[] x = vector(Math.max(m, n));
    double[] y = vector(Math.max(m, n));
    double[] expected = y.clone();
    BLAS.zgemv(COL_MAJOR, trans, m, n, ALPHA, dense, m, x, inc, BETA, expected, inc);
    BLAS.zgbmv(COL_MAJOR, trans, m, n, k - ku, ku, ALPHA, band, k + 1, x, inc, BETA, y, inc);
    assertSame(y, expected);
  }

  @Property(tries = 60, seed = "3")
  void hermitianProducts(@ForAll long seed, @ForAll Uplo uplo) {
    int k = start(seed);
    int n = length(k);
    fill(n, n, uplo == Uplo.UPPER ? 0 : k, uplo == Uplo.UPPER ? k : 0);
    double[] x = vector(n);
    double[] y = vector(n);
    double[] expected = y.clone();
    BLAS.zhemv(COL_MAJOR, uplo, n, ALPHA, dense, n, x, inc, BETA, expected, inc);
    BLAS.zhbmv(COL_MAJOR, uplo, n, k, ALPHA, band, k + 1, x, inc, BETA, y, inc);
    assertSame(y, expected);
  }

  /** Half of the tries without transposition have a column of NaN, which a 0 in x must hide. */
  @Property(tries = 200, seed = "4")
  void aSolveUndoesAProduct(@ForAll long seed, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll Diag diag) {
    int k = start(seed);
    int n = length(k);
    fill(n, n, uplo == Uplo.UPPER ? 0 : k, uplo == Uplo.UPPER ? k : 0);
    double[] x = vector(n);
    if (trans == Transpose.NO_TRANS && random.nextBoolean()) {
      int j = random.nextInt(n);
      Arrays.fill(band, 2 * j * (k + 1), 2 * (j + 1) * (k + 1), Double.NaN);
      int cell = 2 * (inc > 0 ? j * inc : (j + 1 - n) * inc);
      Arrays.fill(x, cell, cell + 2, 0);
    }
    double[] original = x.clone();
    double[] product = x.clone();
    BLAS.ztrmv(COL_MAJOR, uplo, trans, diag, n, dense, n, product, inc);
    BLAS.ztbmv(COL_MAJOR, uplo, trans, diag, n, k, band, k + 1, x, inc);
    assertSame(x, product);
    BLAS.ztbsv(COL_MAJOR, uplo, trans, diag, n, k, band, k + 1, x, inc);
    assertSame(x, original);
  }

  /** Starts a try, and returns how many diagonals it has beside the main one. */
  private int start(long seed) {
    random = new SplittableRandom(seed);
    inc = new int[]{1, 1, 1, 2, -1}[random.nextInt(5)];
    return random.nextInt(random.nextBoolean() ? 5 : 22);
  }

  private int length(int k) {
    return 4 * (k + 1) + LANES + random.nextInt(20);
  }

  /** The diagonal holds ±2 ± 2i, by which a division is exact. */
  private void fill(int m, int n, int kl, int ku) {
    dense = new double[2 * m * n];
    band = new double[2 * (kl + ku + 1) * n];
    Arrays.fill(band, Double.NaN);
    for (int j = 0; j < n; j++) {
      for (int cell = 2 * Math.max(0, j - ku); cell < 2 * Math.min(m, j + kl + 1); cell++) {
        double value = (double) (cell / 2 == j ? 4 * random.nextInt(2) - 2 : random.nextInt(-3, 4));
        dense[2 * j * m + cell] = value;
        band[2 * (ku + j * (kl + ku)) + cell] = value;
      }
    }
  }

  /** Returns odd integers, so that no element is 0. */
  private double[] vector(int n) {
    double[] x = new double[2 * n * Math.abs(inc)];
    for (int cell = 0; cell < x.length; cell++) {
      x[cell] = (double) (2 * random.nextInt(-2, 2) + 1);
    }
    return x;
  }

  private static void assertSame(double[] actual, double[] expected) {
    double[] errors = new double[actual.length];
    for (int cell = 0; cell < errors.length; cell++) {
      errors[cell] = Math.abs(actual[cell] - expected[cell]);
    }
    assertThat(errors).isEqualTo(new double[errors.length]);
  }
}
