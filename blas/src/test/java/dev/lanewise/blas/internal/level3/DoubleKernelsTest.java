package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleMath.LANES;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.List;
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
    for (DoubleTiling tiling : List.of(DoubleTiling.PACKED, DoubleTiling.BY_COLUMNS, DoubleTiling.BY_ROWS)) {
      double[] a = random(tiling.rows * DEPTH);
      double[] b = random(tiling.columns * PACKED_LDB);
      for (int m = LANES; m <= tiling.rows; m++) {
        for (int n = 1; n <= tiling.columns; n++) {
          for (double beta : new double[]{0, 0.3}) {
            int lda = DoubleTiling.wholeVectors(m);
            int ldb = tiling == DoubleTiling.BY_ROWS ? n : PACKED_LDB;
            double[] vector = random(m * n);
            double[] scalar = vector.clone();

            tiling.tile(m, n).multiply(1, m, DEPTH, 0.7, a, 0, 0, lda, b, 0, ldb, beta, vector, 0, m);
            DoubleScalarKernel.multiply(m, n, DEPTH, 0.7, a, 0, lda, b, 0, tiling.access.rowStep(ldb),
                tiling.access.columnStep(ldb), beta, scalar, 0, m);

            assertThat(vector).as("%s on %d rows", tiling.tile(m, n), m).isEqualTo(scalar);
          }
        }
      }
    }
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
  void theComplexPackingInPlace() {
    for (int cells = LANES; cells <= 4 * LANES; cells += 2) {
      for (double alphaIm : new double[]{0, 0.3}) {
        double[] vector = random(2 * cells);
        double[] scalar = vector.clone();
        DoubleComplexCopy.expand(cells / 2, 1, 0.7, alphaIm, vector, 0, 0, vector, 0, cells);
        DoubleComplexCopy.expandColumn(cells, 0.7, alphaIm, scalar, 0, scalar, 0, cells);
        assertThat(vector).as("%d cells", cells).isEqualTo(scalar);
      }
    }
    assertThat(VectorGate.opened()).contains("zgemm packing");
  }

  private double[] random(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextDouble() - 0.5;
    }
    return values;
  }
}
