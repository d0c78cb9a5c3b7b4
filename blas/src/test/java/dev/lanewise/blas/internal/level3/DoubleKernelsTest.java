package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each vector kernel has the bits of the scalar kernel that serves until it is compiled. */
@Tag("kernels")
class DoubleKernelsTest {
  private static final int DEPTH = Math.min(19, DoubleBlocking.KC);
  private static final int FIRST_T = 2 * DoubleTriangleKernels.ORDER * DoublePanel.HEIGHT;

  private final SplittableRandom random = new SplittableRandom(1);

  @BeforeAll
  static void needsVectors() {
    assumeTrue(Platform.VECTOR);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyTile(boolean complex) {
    for (DoubleTiling tiling : DoubleEdges.tilings(complex)) {
      assertThat(tiling.leastHeight).isEqualTo(DoubleMicroKernel.MASKS && tiling.access != Access.PACKED ? 1 : LANES);
      for (int m = Split.count(tiling.leastHeight, tiling.cells); m <= tiling.mr; m++) {
        for (int n = 1; n <= tiling.nr; n++) {
          assertSameBits(tiling, tiling.tile(m, n), m, n, 0, 0);
          assertSameBits(tiling, tiling.tile(m, n), m, n, -0.4, 0.3);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStandInDoesTheWorkOfEachPackedEdge(boolean complex) {
    DoubleTiling tiling = DoubleTiling.packed(complex);
    for (int m = tiling.lanes; m <= tiling.mr; m++) {
      for (int n = 1; n < tiling.nr; n++) {
        assertSameBits(tiling, tiling.tile(m, n).standIn, m, n, -0.4, 0.3);
      }
    }
  }

  private void assertSameBits(DoubleTiling tiling, DoubleTile server, int m, int n, double alphaIm, double beta) {
    int height = m * tiling.cells;
    int strideA = tiling.panelStride(m);
    int strideB = tiling.cells * (tiling.access == Access.BY_ROWS ? n : PACKED_STRIDE);
    double[] a = random(strideA * DEPTH);
    double[] b = random(strideB * (tiling.access == Access.BY_ROWS ? DEPTH : tiling.nr));
    double[] vector = random(height * n);
    double[] scalar = vector.clone();

    server.kernel().multiply(1, height - LANES, n, DEPTH, 0.7, alphaIm, a, 0, 0, strideA, b, 0, strideB, beta, vector,
        0, height);
    tiling.tile(m, n).multiplyByScalars(height, DEPTH, 0.7, alphaIm, a, 0, strideA, b, 0, strideB, beta, scalar, 0,
        height);

    assertThat(vector).as("%s on %d × %d", server, m, n).isEqualTo(scalar);
  }

  /** The vector kernels are called by name, so that no closed gate can put the fallback in their place. */
  @Test
  void theTriangles() {
    assertSameChange(packed -> {
      DoubleTriangleKernels.solve(packed, 0, FIRST_T);
      DoubleTriangleKernels.solve(packed, LANES, FIRST_T);
    }, packed -> DoubleRealPanel.solveByScalars(packed, 0, FIRST_T));
    assertSameChange(packed -> {
      DoubleTriangleKernels.multiply(packed, 0, FIRST_T);
      DoubleTriangleKernels.multiply(packed, LANES, FIRST_T);
    }, packed -> DoubleRealPanel.multiplyByScalars(packed, 0, FIRST_T));
    assertSameChange(packed -> DoubleComplexPanel.Vectors.solve(packed, 0, FIRST_T),
        packed -> DoubleComplexPanel.solveByScalars(packed, 0, FIRST_T));
    assertSameChange(packed -> DoubleComplexPanel.Vectors.multiply(packed, 0, FIRST_T),
        packed -> DoubleComplexPanel.multiplyByScalars(packed, 0, FIRST_T));
    assertSameChange(packed -> DoubleComplexPanel.Vectors.timesI(1, packed, 0),
        packed -> DoubleComplexPanel.timesI(DoublePanel.HEIGHT, packed, 0, packed, DoublePanel.HEIGHT));
  }

  private void assertSameChange(Consumer<double[]> vectorKernel, Consumer<double[]> fallback) {
    double[] before = random(FIRST_T + DoubleTriangleKernels.ORDER * PACKED_STRIDE);
    double[] vector = before.clone();
    double[] scalar = before.clone();
    vectorKernel.accept(vector);
    fallback.accept(scalar);
    assertThat(vector).isEqualTo(scalar).isNotEqualTo(before);
  }

  /** A rehearsal that throws leaves its gate closed for good, which tests with open gates would never see. */
  @Test
  void everyKindOfRehearsalRuns() {
    assertThatCode(() -> {
      if (LANES >= 4) {
        DoubleTransposer.REAL.rehearse();
        DoubleTransposer.COMPLEX.rehearse();
      }
      DoubleRowDotTile.NARROW.rehearse();
      DoubleRowDotTile.WIDE.rehearse();
      for (DoubleTiling tiling : List.of(DoubleTiling.PACKED, DoubleTiling.BY_ROWS, DoubleTiling.packed(true))) {
        tiling.tile(tiling.mr, tiling.nr).rehearse();
        tiling.tile(Split.count(tiling.leastHeight, tiling.cells), 1).rehearse();
      }
    }).doesNotThrowAnyException();
  }

  @Test
  void theDotProducts() {
    int count = 35 * LANES;
    double[] a = random(4 * count);
    double[] b = random(4 * count);
    for (int rows = 1; rows <= 4; rows++) {
      for (int columns = 1; columns <= 4; columns++) {
        double[] vector = new double[16 * LANES];
        double[] scalar = vector.clone();
        if (columns <= 2) {
          DoubleRowDotKernels.sum2(count, a, 0, count, rows, b, 0, count, columns, vector);
        } else {
          DoubleRowDotKernels.sum4(count, a, 0, count, rows, b, 0, count, columns, vector);
        }
        DoubleRowDotTile.sumByScalars(count, a, 0, count, rows, b, 0, count, columns, scalar);
        assertThat(vector).isEqualTo(scalar);
      }
    }
  }

  @Test
  void transpositionReadsNothingPastTheBlock() {
    for (int rows = 1; rows <= 2 * LANES + 1; rows++) {
      for (int columns = 1; columns <= 9; columns++) {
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
