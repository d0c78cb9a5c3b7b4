package dev.lanewise.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Zeros, infinities and the ends of arrays, on each kind of band kernel. */
@Tag("kernels")
class DoubleBandEdgesTest {
  private static final Blas BLAS = Blas.getInstance();

  /** Orders and diagonals beside the main one: for the plain loops, the unrolled kernels and both kinds of tiles. */
  private static final int[][] SIZES = {{4, 1}, {40, 1}, {70, 3}, {70, 14}, {100, 40}};

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void withBetaZeroYIsNotRead() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      double[] a = filled((k + 1) * n, 0);
      for (int inc : new int[]{1, -1}) {
        double[][] ys = {filled(n, Double.NaN), filled(n, Double.NaN), filled(n, Double.NaN)};
        BLAS.dgbmv(COL_MAJOR, NO_TRANS, n, n, k, 0, 1, a, k + 1, filled(n, 0), 1, 0, ys[0], inc);
        BLAS.dgbmv(COL_MAJOR, TRANS, n, n, k, 0, 1, a, k + 1, filled(n, 0), 1, 0, ys[1], inc);
        BLAS.dsbmv(COL_MAJOR, UPPER, n, k, 1, a, k + 1, filled(n, 0), 1, 0, ys[2], inc);
        assertThat(Arrays.asList(ys)).allSatisfy(y -> assertThat(y).containsOnly(0));
      }
    }
  }

  @Test
  void withAlphaZeroNeitherANorXIsRead() {
    double[] y = {3};
    BLAS.dgbmv(COL_MAJOR, NO_TRANS, 1, 1, 0, 0, 0, filled(1, Double.NaN), 1, null, 1, 2, y, 1);
    BLAS.dsbmv(COL_MAJOR, LOWER, 1, 0, 0, null, 1, filled(1, Double.NaN), 1, 2, y, 1);
    assertThat(y).containsExactly(12);
  }

  @Test
  void aUnitDiagonalAloneNeedsNoArray() {
    double[] x = {3, 4};
    BLAS.dtbmv(COL_MAJOR, UPPER, NO_TRANS, UNIT, 2, 0, null, 1, x, 1);
    BLAS.dtbsv(COL_MAJOR, LOWER, TRANS, UNIT, 1, 5, null, 6, x, 1);
    assertThat(x).containsExactly(3, 4);
  }

  @Test
  void anInfinityInXReachesOnlyItsBand() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      for (Transpose trans : new Transpose[]{NO_TRANS, TRANS}) {
        double[] x = filled(n, 1);
        x[n / 2] = Double.POSITIVE_INFINITY;
        double[] y = new double[n];
        BLAS.dgbmv(COL_MAJOR, trans, n, n, k, k, 1, filled((2 * k + 1) * n, 1), 2 * k + 1, x, 1, 0, y, 1);
        for (int i = 0; i < n; i++) {
          double finite = Math.min(i, k) + 1 + Math.min(n - 1 - i, k);
          assertThat(y[i]).isEqualTo(Math.abs(i - n / 2) <= k ? Double.POSITIVE_INFINITY : finite);
        }
      }
    }
  }

  /** The reference skips such a column, and so never divides by its pivot. */
  @Test
  void aColumnWhoseElementOfXIsZeroHasNoEffect() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      for (Uplo uplo : Uplo.values()) {
        DoubleBanded a = DoubleBanded.triangle(random, COL_MAJOR, uplo, NON_UNIT, n, k);
        int j = n / 2;
        for (int d = 0; d <= k; d++) {
          a.set(uplo == UPPER ? j - d : j + d, j, Double.NaN);
        }
        double[] product = filled(n, 1);
        product[j] = 0;
        double[] solution = new double[n];
        solution[uplo == UPPER ? j - 1 : j + 1] = 1;
        BLAS.dtbmv(COL_MAJOR, uplo, NO_TRANS, NON_UNIT, n, k, a.array, a.offset, a.ld, product, 0, 1);
        BLAS.dtbsv(COL_MAJOR, uplo, NO_TRANS, NON_UNIT, n, k, a.array, a.offset, a.ld, solution, 0, 1);
        assertThat(product).doesNotContain(Double.NaN);
        assertThat(solution).doesNotContain(Double.NaN);
      }
    }
  }

  /** A product with the reciprocal would overflow. */
  @Test
  void dtbsvDividesByASubnormalPivot() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      for (Transpose trans : new Transpose[]{NO_TRANS, TRANS}) {
        double[] a = new double[(k + 1) * n];
        for (int j = 0; j < n; j++) {
          a[j * (k + 1)] = Double.MIN_VALUE;
        }
        double[] x = filled(n, 3 * Double.MIN_VALUE);
        BLAS.dtbsv(COL_MAJOR, LOWER, trans, NON_UNIT, n, k, a, k + 1, x, 1);
        assertThat(x).containsOnly(3);
      }
    }
  }

  @Test
  void aBandMayBeFarWiderThanItsMatrix() {
    int k = Integer.MAX_VALUE - 1;
    double[] x = {2};
    double[] y = new double[40];
    BLAS.dgbmv(COL_MAJOR, NO_TRANS, 40, 1, k, 0, 1, filled(40, 3), k + 1, x, 1, 0, y, 1);
    assertThat(y).containsOnly(6);
    BLAS.dsbmv(COL_MAJOR, LOWER, 1, k, 1, filled(1, 5), k + 1, x, 1, 0, y, 1);
    BLAS.dtbsv(COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 1, k, x, k + 1, y, 1);
    assertThat(y[0]).isEqualTo(5);
  }

  @Test
  void anArrayThatLacksItsLastElementIsRefused() {
    for (Layout layout : Layout.values()) {
      double[] x = filled(9, 1);
      for (int m : new int[]{2, 5, 9}) {
        DoubleBanded a = DoubleBanded.general(random, layout, m, 5, 1, 2);
        assertRefused(x, () -> BLAS.dgbmv(layout, NO_TRANS, m, 5, 1, 2, 1, a.array, a.offset + 1, a.ld, filled(5, 1), 0,
            1, 0, x, 0, 1));
      }
      for (Uplo uplo : Uplo.values()) {
        for (Diag diag : Diag.values()) {
          DoubleBanded a = DoubleBanded.triangle(random, layout, uplo, diag, 5, 2);
          assertRefused(x, () -> BLAS.dtbmv(layout, uplo, TRANS, diag, 5, 2, a.array, a.offset + 1, a.ld, x, 0, 1));
        }
      }
    }
  }

  @Test
  void aSpanThatOverflowsIntIsRefused() {
    int huge = 1 << 30;
    double[] a = filled(10, 1);
    double[] x = filled(5, 1);
    double[] y = filled(5, 1);
    assertRefused(y, () -> BLAS.dgbmv(COL_MAJOR, NO_TRANS, 5, 5, 0, 0, 1, a, huge, x, 1, 0, y, 1));
    assertRefused(y, () -> BLAS.dgbmv(COL_MAJOR, TRANS, 5, 5, 0, 0, 1, a, 1, x, huge, 0, y, 1));
    assertRefused(y, () -> BLAS.dsbmv(COL_MAJOR, UPPER, 5, 0, 1, a, huge, x, 1, 0, y, 1));
    assertRefused(y, () -> BLAS.dsbmv(COL_MAJOR, UPPER, 5, 0, 1, a, 1, x, 1, 0, y, -huge));
    assertRefused(y, () -> BLAS.dtbmv(COL_MAJOR, LOWER, TRANS, NON_UNIT, 5, 1, a, huge, y, 1));
    assertRefused(y, () -> BLAS.dtbsv(COL_MAJOR, LOWER, TRANS, NON_UNIT, 5, 1, a, 2, y, huge));
    assertThatThrownBy(() -> BLAS.dgbmv(COL_MAJOR, TRANS, 5, 5, huge, huge, 1, a, 1, x, 1, 0, y, 1))
        .isInstanceOf(IllegalArgumentException.class).hasMessage("dgbmv: lda = 1, but it must be at least 2147483649");
  }

  private static void assertRefused(double[] ones, Runnable call) {
    assertThatThrownBy(call::run).isExactlyInstanceOf(IndexOutOfBoundsException.class).hasMessageContaining("holds");
    assertThat(ones).containsOnly(1);
  }

  private static double[] filled(int count, double value) {
    double[] array = new double[count];
    Arrays.fill(array, value);
    return array;
  }
}
