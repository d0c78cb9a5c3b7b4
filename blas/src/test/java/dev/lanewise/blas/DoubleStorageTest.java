package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.blas.DoubleMatrix.Cells;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DoubleStorageTest {
  @Property(tries = 300, seed = "1")
  void aBandGoesToDenseAndBack(@ForAll Layout layout, @ForAll @IntRange(max = 9) int m,
      @ForAll @IntRange(max = 9) int n, @ForAll @IntRange(max = 10) int kl, @ForAll @IntRange(max = 10) int ku,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleBanded band = DoubleBanded.general(random, layout, m, n, kl, ku);
    DoubleMatrix dense = new DoubleMatrix(random, layout, m, n, Cells.ALL);
    double[] back = new double[band.array.length];
    Arrays.fill(back, Double.NaN);

    Storage.bandToDense(layout, m, n, kl, ku, band.array, band.offset, band.ld, dense.array, dense.offset, dense.ld);
    Storage.denseToBand(layout, m, n, kl, ku, dense.array, dense.offset, dense.ld, back, band.offset, band.ld);

    dense.assertNothingElseWritten();
    assertThat(back).isEqualTo(band.array);
    double[] tight = dense.moved(0, 0).array;
    assertThat(Storage.bandToDense(layout, m, n, kl, ku, Storage.denseToBand(layout, m, n, kl, ku, tight)))
        .isEqualTo(tight);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        assertThat(dense.get(i, j)).isEqualTo(band.get(i, j));
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void aTriangleGoesToPackedAndBack(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll @IntRange(max = 9) int n,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleMatrix triangle = new DoubleMatrix(random, layout, n, n, Cells.triangle(uplo, Diag.NON_UNIT));
    DoubleStrided packed = new DoubleStrided(random, n * (n + 1) / 2, 1);
    DoubleMatrix back = new DoubleMatrix(random, layout, n, n, Cells.ALL);

    Storage.denseToPacked(layout, uplo, n, triangle.array, triangle.offset, triangle.ld, packed.array, packed.offset);
    Storage.packedToDense(layout, uplo, n, packed.array, packed.offset, back.array, back.offset, back.ld);

    packed.assertNothingElseWritten();
    back.assertNothingElseWritten();
    assertThat(Storage.packedToDense(layout, uplo, n, packed.elements())).isEqualTo(back.moved(0, 0).array);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        assertThat(back.get(i, j)).isEqualTo(triangle.has(i, j) ? triangle.get(i, j) : 0);
      }
    }
  }

  @Example
  void packedCellsAreInTheOrderOfCblas() {
    double[] rows = {11, 12, 13, 21, 22, 23, 31, 32, 33};
    double[] columns = {11, 21, 31, 12, 22, 32, 13, 23, 33};
    assertThat(Storage.denseToPacked(COL_MAJOR, UPPER, 3, columns)).containsExactly(11, 12, 22, 13, 23, 33);
    assertThat(Storage.denseToPacked(COL_MAJOR, LOWER, 3, columns)).containsExactly(11, 21, 31, 22, 32, 33);
    assertThat(Storage.denseToPacked(ROW_MAJOR, UPPER, 3, rows)).containsExactly(11, 12, 13, 22, 23, 33);
    assertThat(Storage.denseToPacked(ROW_MAJOR, LOWER, 3, rows)).containsExactly(11, 21, 22, 31, 32, 33);
  }

  @Example
  void aBadCallNamesItsArgumentAndWritesNothing() {
    double[] in = new double[9];
    double[] out = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    Class<IllegalArgumentException> illegal = IllegalArgumentException.class;
    Class<IndexOutOfBoundsException> outside = IndexOutOfBoundsException.class;
    refused(NullPointerException.class, "denseToBand: layout", () -> Storage.denseToBand(null, 3, 3, 1, 1, in));
    refused(NullPointerException.class, "packedToDense: uplo", () -> Storage.packedToDense(COL_MAJOR, null, 3, in));
    refused(NullPointerException.class, "bandToDense: band",
        () -> Storage.bandToDense(COL_MAJOR, 3, 3, 1, 1, (double[]) null));
    refused(illegal, "denseToBand: m = -1", () -> Storage.denseToBand(COL_MAJOR, -1, 3, 1, 1, in));
    refused(illegal, "denseToBand: n = -1", () -> Storage.denseToBand(COL_MAJOR, 3, -1, 1, 1, in));
    refused(illegal, "bandToDense: kl = -1", () -> Storage.bandToDense(COL_MAJOR, 3, 3, -1, 1, in));
    refused(illegal, "bandToDense: ku = -1", () -> Storage.bandToDense(COL_MAJOR, 3, 3, 1, -1, in));
    refused(illegal, "denseToPacked: n = -1", () -> Storage.denseToPacked(COL_MAJOR, UPPER, -1, in));
    refused(illegal, "denseToBand: kl + ku + 1", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1 << 30, 1 << 30, in));
    refused(illegal, "denseToBand: the length of band", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1 << 30, 0, in));
    refused(illegal, "bandToDense: the length of dense", () -> Storage.bandToDense(COL_MAJOR, 1 << 30, 3, 1, 1, in));
    refused(illegal, "denseToBand: ldDense = 2", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1, 1, in, 0, 2, out, 0, 3));
    refused(illegal, "denseToBand: ldBand = 2", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1, 1, in, 0, 3, out, 0, 2));
    refused(illegal, "bandToDense: ldBand = 2", () -> Storage.bandToDense(ROW_MAJOR, 3, 3, 1, 1, in, 0, 2, out, 0, 3));
    refused(illegal, "bandToDense: ldDense = 2", () -> Storage.bandToDense(ROW_MAJOR, 2, 3, 1, 1, in, 0, 3, out, 0, 2));
    refused(illegal, "denseToPacked: ldDense", () -> Storage.denseToPacked(COL_MAJOR, UPPER, 3, in, 0, 2, out, 0));
    refused(illegal, "packedToDense: ldDense", () -> Storage.packedToDense(COL_MAJOR, UPPER, 3, in, 0, out, 0, 2));
    refused(outside, "denseToBand: dense", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1, 1, in, 1, 3, out, 0, 3));
    refused(outside, "denseToBand: band", () -> Storage.denseToBand(COL_MAJOR, 3, 3, 1, 1, in, 0, 3, out, 2, 3));
    refused(outside, "bandToDense: offBand", () -> Storage.bandToDense(COL_MAJOR, 3, 3, 1, 1, in, -1, 3, out, 0, 3));
    refused(outside, "bandToDense: dense", () -> Storage.bandToDense(COL_MAJOR, 3, 3, 1, 1, in, 0, 3, out, 1, 3));
    refused(outside, "denseToPacked: dense", () -> Storage.denseToPacked(COL_MAJOR, UPPER, 1 << 20, in));
    refused(outside, "denseToPacked: packed", () -> Storage.denseToPacked(COL_MAJOR, UPPER, 3, in, 0, 3, out, 4));
    refused(outside, "packedToDense: packed", () -> Storage.packedToDense(COL_MAJOR, UPPER, 3, in, 4, out, 0, 3));
    refused(outside, "packedToDense: dense", () -> Storage.packedToDense(COL_MAJOR, UPPER, 3, in, 0, out, 1, 3));
    assertThat(out).containsOnly(1);
  }

  private static void refused(Class<? extends RuntimeException> type, String start, Runnable call) {
    assertThatThrownBy(call::run).isExactlyInstanceOf(type).hasMessageStartingWith(start);
  }
}
