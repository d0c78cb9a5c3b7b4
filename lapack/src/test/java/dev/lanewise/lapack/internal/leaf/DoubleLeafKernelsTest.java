package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.lapack.internal.Region;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

/** Each kernel gives the bits of its fallback, and leaves every other cell as it was. */
@Tag("kernels")
class DoubleLeafKernelsTest {
  private static final int LD = 11 * LANES;
  private static final int X = LANES + 1;
  private static final int A = X + LD;

  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void theBitsAreThoseOfTheFallbacks() {
    assumeTrue(Platform.VECTOR && LANES > 2);
    for (int rows = 1; rows < 9 * LANES; rows++) {
      compare(rows, 1 + rows % 5);
      compareCopies(List.of(Region.values()).get(rows % 5), rows);
    }
  }

  @Example
  void theFirstLargestIsFound() {
    for (int rows = 1; rows < 9 * LANES; rows++) {
      double[] y = cells();
      int wanted = random.nextInt(rows);
      y[X + rows - 1] = Double.NaN;
      y[X + random.nextInt(wanted, rows)] = 3;
      y[X + wanted] = -3;
      Arrays.fill(y, A, A + rows, 0);
      assertThat(DoubleLeafLoops.largest(rows, y, X, X)).isEqualTo(wanted);
      assertThat(DoubleLeafLoops.largest(rows, y, A, X)).isEqualTo(wanted);
    }
  }

  private void compare(int rows, int columns) {
    assertSame(a -> DoubleLeafKernels.subtractCombination(rows, columns, a, A, LD, a, 0, LD, a, X),
        a -> DoubleLeafLoops.subtractCombinationInScalars(rows, columns, a, A, LD, a, 0, LD, a, X));
    double sign = random.nextBoolean() ? 1 : -1;
    assertSame(a -> DoubleLeafKernels.subtractComplexCombination(rows, 2, a, A + LD, LD, a, 0, LD, sign, a, X, LD),
        a -> DoubleLeafLoops.subtractComplexCombinationInScalars(rows, 2, a, A + LD, LD, a, 0, LD, sign, a, X, LD));
    compareLaneProducts(rows, columns);
    assertSame(a -> DoubleReflectorKernels.complexLaneProducts(rows, 2, a, A, LD, a, A + LD, LD, a),
        a -> DoubleReflectorLoops.complexLaneProductsInScalars(rows, 2, a, A, LD, a, A + LD, LD, a));
    assertSame(a -> DoubleReflectorKernels.subtractComplexOuter(rows, 2, 0.3, 0.7, a, X, LD, a, a, A + LD, LD),
        a -> DoubleReflectorLoops.subtractComplexOuterInScalars(rows, 2, 0.3, 0.7, a, X, LD, a, a, A + LD, LD));
    compareSumsOfLanes(columns);
    boolean padded = rows < LANES || random.nextBoolean();
    assertSame(a -> DoubleLeafKernels.subtractOuter(rows, columns, a, X, a, 0, LD, a, A, LD, padded),
        a -> DoubleLeafLoops.subtractOuterInScalars(rows, columns, a, X, a, 0, LD, a, A, LD));
    assertSame(a -> DoubleLeafKernels.subtractTwoOuters(rows, columns, a, X, X + 1, a, 0, LD, a, A, LD, padded),
        a -> DoubleLeafLoops.subtractTwoOutersInScalars(rows, columns, a, X, X + 1, a, 0, LD, a, A, LD));
    assertSame(a -> DoubleLeafKernels.scale(rows, 0.3, a, X), a -> DoubleLeafLoops.scaleInScalars(rows, 0.3, a, X));
    assertSame(a -> DoubleLeafKernels.scaleComplex(rows, 0.3, 0.7, a, X, A),
        a -> DoubleLeafLoops.scaleComplexInScalars(rows, 0.3, 0.7, a, X, A));
  }

  private void compareLaneProducts(int rows, int columns) {
    double[] a = cells();
    double[] inVectors = new double[(columns + DoubleReflectorLoops.GROUP) * LANES];
    double[] inScalars = new double[columns * LANES];
    DoubleReflectorKernels.laneProducts(rows, columns, a, X, a, A, LD, inVectors);
    DoubleReflectorLoops.laneProductsInScalars(rows, columns, a, X, a, A, LD, inScalars);
    assertThat(inVectors).startsWith(inScalars);
  }

  private void compareSumsOfLanes(int count) {
    double[] sums = cells();
    double[] inVectors = new double[count + LANES];
    double[] inScalars = new double[count];
    DoubleReflectorKernels.sumLanes(count, 0.3, sums, inVectors);
    DoubleReflectorLoops.sumLanesInScalars(count, 0.3, sums, inScalars);
    assertThat(inVectors).startsWith(inScalars);
  }

  private void compareCopies(Region region, int rows) {
    int columns = 2;
    int other = X + 4 * LD;
    assertSame(a -> DoubleLeafCopyKernels.copy(region, rows, columns, a, X, LD, a, other, LD + 1),
        a -> forEach(region, rows, columns, (i, j) -> a[other + i + j * (LD + 1)] = a[X + i + j * LD]));
    assertSame(a -> DoubleLeafCopyKernels.split(region, rows, columns, -1, a, other, 2 * rows, a, X, LD),
        a -> forEach(region, rows, columns, (i, j) -> {
          a[X + i + 2 * j * LD] = a[other + 2 * (i + j * rows)];
          a[X + i + (2 * j + 1) * LD] = -a[other + 2 * (i + j * rows) + 1];
        }));
    assertSame(a -> DoubleLeafCopyKernels.join(region, rows, columns, -1, a, X, LD, a, other, 2 * rows),
        a -> forEach(region, rows, columns, (i, j) -> {
          a[other + 2 * (i + j * rows)] = a[X + i + 2 * j * LD];
          a[other + 2 * (i + j * rows) + 1] = -a[X + i + (2 * j + 1) * LD];
        }));
  }

  private static void forEach(Region region, int rows, int columns, BiConsumer<Integer, Integer> element) {
    for (int j = 0; j < columns; j++) {
      for (int i = region.firstRow(j, rows); i < region.endRow(j, rows); i++) {
        element.accept(i, j);
      }
    }
  }

  private void assertSame(Consumer<double[]> kernel, Consumer<double[]> fallback) {
    double[] inVectors = cells();
    double[] inScalars = inVectors.clone();
    kernel.accept(inVectors);
    fallback.accept(inScalars);
    assertThat(inVectors).isEqualTo(inScalars);
  }

  private double[] cells() {
    double[] cells = new double[8 * LD];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = random.nextDouble() - 0.5;
    }
    return cells;
  }
}
