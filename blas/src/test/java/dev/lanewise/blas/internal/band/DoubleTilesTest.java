package dev.lanewise.blas.internal.band;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleTilesTest {
  @Property(tries = 100, seed = "1")
  void scalarAndVectorTilesGiveTheSameBits(@ForAll boolean transposed, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 9 * LANES;
    int ku = random.nextInt(3 * LANES);
    int kl = Math.max(LANES - 1 - ku, random.nextInt(5 * LANES));
    DoubleBand band = new DoubleBand();
    band.set(transposed, n, n, kl, ku, draw(random, n * (kl + ku + 1)), ku, kl + ku + 1);
    int top = (-ku & (LANES - 1)) + LANES * random.nextInt(3);
    int bottom = top + LANES * random.nextInt(1, 7);
    double[] x = draw(random, n);
    double[] inScalars = draw(random, n);
    double[] inVectors = inScalars.clone();

    DoubleTiles.addInScalars(product(band, x, inScalars), top, bottom, 0, n);
    DoubleTiles.add(product(band, x, inVectors), top, bottom, 0, n);

    assertThat(inVectors).isEqualTo(inScalars);
  }

  @Example
  void narrowTilesGiveTheBitsOfTheScalarKernels() {
    SplittableRandom random = new SplittableRandom(2);
    int n = 100;
    for (int width = DoubleNarrowTiles.NARROWEST; width <= DoubleNarrowTiles.WIDEST; width++) {
      for (boolean transposed : new boolean[]{false, true}) {
        DoubleBand band = new DoubleBand();
        band.set(transposed, n, n, width - 3, 2, draw(random, n * width), 2, width);
        double[] x = draw(random, n);
        double[] inScalars = draw(random, n);
        double[] inVectors = inScalars.clone();
        double[] inGeneralTiles = inScalars.clone();

        DoubleTiles.addInScalars(product(band, x, inScalars), 0, n, 5, 5 + 3 * LANES);
        DoubleNarrowTiles.add(product(band, x, inVectors), 5, 3 * LANES);

        assertThat(inVectors).isEqualTo(inScalars);
        if (width >= LANES) {
          int bottom = 5 + 3 * LANES + band.kl + DoubleNarrowTiles.overhang(width);
          DoubleTiles.add(product(band, x, inGeneralTiles), 5 - band.ku, bottom, 5, 5 + 3 * LANES);
          assertThat(inGeneralTiles).isEqualTo(inScalars);
        }
      }
    }
  }

  @Example
  void callsReachTheVectorKernelsWhereThereAreAny() {
    for (Transpose trans : Transpose.values()) {
      for (int k : new int[]{4, 16}) {
        Blas.getInstance().dgbmv(Layout.COL_MAJOR, trans, 64, 64, k, k, 1, new double[33 * 64], 33, new double[64], 1,
            0, new double[64], 1);
      }
    }
    for (String kernel : new String[]{"dgbmv tiles", "dgbmv tiles of 9 diagonals"}) {
      assertThat(VectorGate.opened().contains(kernel)).isEqualTo(Platform.VECTOR);
      assertThat(VectorGate.opened().contains(kernel + ", transposed")).isEqualTo(Platform.VECTOR);
    }
  }

  private static DoubleBandProduct product(DoubleBand band, double[] x, double[] y) {
    DoubleBandProduct product = new DoubleBandProduct();
    product.band = band;
    product.setInput(0.7, x, 0, 1);
    product.setOutput(y, 0, 1);
    return product;
  }

  private static double[] draw(SplittableRandom random, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = 2 * random.nextDouble() - 1;
    }
    return values;
  }
}
