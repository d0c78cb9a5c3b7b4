package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each vector kernel has the bits of the scalar kernel that serves until it is compiled. */
@Tag("kernels")
class DoubleKernelsTest {
  private static final int DEPTH = 19;
  private static final int AT_T = 2 * DoubleTriangleKernels.ORDER * DoublePanel.ROWS;

  private final SplittableRandom random = new SplittableRandom(1);

  @BeforeAll
  static void needsVectors() {
    assumeTrue(Platform.VECTOR);
  }

  @Test
  void everyTile() {
    for (int cells = 1; cells <= 2; cells++) {
      for (DoubleTiling tiling : DoubleEdges.tilings(cells)) {
        for (int m = LANES; m <= tiling.rows; m += cells) {
          for (int n = 1; n <= tiling.columns; n++) {
            assertSameBits(tiling, m, n, 0, 0);
            assertSameBits(tiling, m, n, -0.4, 0.3);
          }
        }
      }
    }
  }

  private void assertSameBits(DoubleTiling tiling, int m, int n, double alphaIm, double beta) {
    int lda = DoubleTiling.wholeVectors(m);
    int ldb = tiling.elements.cells * (tiling.access == Access.BY_ROWS ? n : PACKED_LDB);
    double[] a = random(lda * DEPTH);
    double[] b = random(ldb * (tiling.access == Access.BY_ROWS ? DEPTH : n));
    double[] vector = random(m * n);
    double[] scalar = vector.clone();
    DoubleTile tile = tiling.tile(m, n);

    tile.multiply(1, m, DEPTH, 0.7, alphaIm, a, 0, 0, lda, b, 0, ldb, beta, vector, 0, m);
    tile.multiplyByScalars(m, n, DEPTH, 0.7, alphaIm, a, 0, lda, b, 0, ldb, beta, scalar, 0, m);

    assertThat(vector).as("%s on %d rows", tile, m).isEqualTo(scalar);
    assertThat(VectorGate.opened()).contains(tile.toString());
  }

  @Test
  void theTriangles() {
    double[] vector = random(AT_T + DoubleTriangleKernels.ORDER * PACKED_LDB);
    double[] scalar = vector.clone();
    new DoubleRealPanel().solveTriangle(vector, 0, AT_T);
    DoubleRealPanel.solveByScalars(scalar, 0, AT_T);
    assertThat(vector).isEqualTo(scalar);
    new DoubleRealPanel().multiplyTriangle(vector, 0, AT_T);
    DoubleRealPanel.multiplyByScalars(scalar, 0, AT_T);
    assertThat(vector).isEqualTo(scalar);
    new DoubleComplexPanel().solveTriangle(vector, 0, AT_T);
    DoubleComplexPanel.solveByScalars(scalar, 0, AT_T);
    assertThat(vector).isEqualTo(scalar);
    new DoubleComplexPanel().multiplyTriangle(vector, 0, AT_T);
    DoubleComplexPanel.multiplyByScalars(scalar, 0, AT_T);
    assertThat(vector).isEqualTo(scalar);
  }

  @Test
  void transpositionReadsNothingPastTheBlock() {
    for (int rows = 1; rows <= 2 * LANES + 1; rows++) {
      for (int columns = 1; columns <= 3; columns++) {
        double[] real = random(rows * columns);
        double[] complex = random(2 * rows * columns);
        double[] transposed = new double[real.length];
        double[] adjoint = new double[complex.length];
        DoubleCopy.transposed(rows, columns, real, 0, columns, transposed, 0, rows);
        DoubleComplexCopy.transposed(rows, columns, -1, complex, 0, 2 * columns, adjoint, 0, 2 * rows);
        for (int to = 0; to < real.length; to++) {
          int from = to % rows * columns + to / rows;
          assertThat(new double[]{transposed[to], adjoint[2 * to], adjoint[2 * to + 1]})
              .containsExactly(real[from], complex[2 * from], -complex[2 * from + 1]);
        }
      }
    }
  }

  private double[] random(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextDouble() - 0.5;
    }
    return values;
  }
}
