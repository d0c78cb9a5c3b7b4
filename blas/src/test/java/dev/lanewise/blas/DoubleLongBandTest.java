package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Bands that are cut into tasks and chunks, and large enough for threads. */
class DoubleLongBandTest {
  /** Orders and diagonals beside the main one. */
  private static final int[][] SIZES = {{45_001, 2}, {9_500, 13}, {8_300, 37}, {601, 251}};

  private interface Call {
    void on(Blas blas, DoubleBanded a, DoubleStrided x, DoubleStrided y);
  }

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void resultsAreWithinTheErrorBound() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      for (Uplo uplo : Uplo.values()) {
        Transpose trans = uplo == Uplo.UPPER ? NO_TRANS : TRANS;
        DoubleBandTest.checkGeneral(random, COL_MAJOR, trans, n, n + 400, k / 3, k - k / 3);
        DoubleBandTest.checkSymmetric(random, COL_MAJOR, uplo, n, k);
        DoubleBandTest.checkTriangular(random, COL_MAJOR, uplo, trans, Diag.UNIT, n, k, 1);
        DoubleBandTest.checkTriangular(random, Layout.ROW_MAJOR, uplo, NO_TRANS, Diag.NON_UNIT, n, k, -2);
        DoubleBandTest.checkTriangular(random, Layout.ROW_MAJOR, uplo, TRANS, Diag.NON_UNIT, n, k, 3);
      }
    }
  }

  @Test
  void bitsDependOnNeitherThreadsNorOffsets() {
    for (int[] size : SIZES) {
      int n = size[0];
      int k = size[1];
      for (Uplo uplo : Uplo.values()) {
        DoubleBanded band = DoubleBanded.triangle(random, COL_MAJOR, uplo, Diag.NON_UNIT, n, k);
        DoubleBanded moved = band.moved(5, 3);
        assertSameBits(band, moved, (blas, a, x, y) -> blas.dsbmv(COL_MAJOR, uplo, n, k, 0.7, a.array, a.offset, a.ld,
            x.array, x.offset, x.inc, -1.3, y.array, y.offset, y.inc));
        for (Transpose trans : new Transpose[]{NO_TRANS, TRANS}) {
          assertSameBits(band, moved, (blas, a, x, y) -> blas.dgbmv(COL_MAJOR, trans, n, n, a.kl, a.ku, 0.7, a.array,
              a.offset, a.ld, x.array, x.offset, x.inc, -1.3, y.array, y.offset, y.inc));
          assertSameBits(band, moved, (blas, a, x, y) -> blas.dtbmv(COL_MAJOR, uplo, trans, Diag.NON_UNIT, n, k,
              a.array, a.offset, a.ld, y.array, y.offset, y.inc));
          assertSameBits(band, moved, (blas, a, x, y) -> blas.dtbsv(COL_MAJOR, uplo, trans, Diag.NON_UNIT, n, k,
              a.array, a.offset, a.ld, y.array, y.offset, y.inc));
        }
      }
    }
  }

  private void assertSameBits(DoubleBanded a, DoubleBanded moved, Call call) {
    int inc = random.nextInt(3) == 0 ? -2 : 1;
    DoubleStrided x = new DoubleStrided(random, a.n, inc);
    DoubleStrided before = new DoubleStrided(random, a.n, inc);
    DoubleStrided alone = before.moved(0, inc);
    call.on(Blas.getInstance().withThreads(1), a, x, alone);
    for (int threads : new int[]{2, 3, 8}) {
      DoubleStrided y = before.moved(threads, inc);
      call.on(Blas.getInstance().withThreads(threads), moved, x.moved(threads + 1, inc), y);
      assertThat(y.elements()).isEqualTo(alone.elements());
    }
  }
}
