package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRotationStrip.HEIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleRotationsTest {
  private static final int COLUMNS = 7;

  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void aLogGivesTheBitsOfRotatingAtOnce() {
    for (int rows : new int[]{1, 9, 2 * HEIGHT + 1}) {
      for (int kind = 0; kind < 4; kind++) {
        compare(kind < 2, kind % 2 == 0, rows);
      }
    }
  }

  private void compare(boolean complex, boolean transposed, int rows) {
    double[] actual = cells(2 * rows * COLUMNS);
    double[] expected = actual.clone();
    try (Context context = Context.borrow(2, 0)) {
      DoubleView z =
          transposed ? DoubleView.columnMajor(context, complex, COLUMNS, rows, actual, 0, COLUMNS).transpose()
              : DoubleView.columnMajor(context, complex, rows, COLUMNS, actual, 0, rows);
      DoubleRotations rotations = DoubleRotations.on(context, z);
      // The walk mostly keeps its direction, and fills the log several times.
      for (int count = 0, j = 0, k = 1; count < 1500; count++) {
        rotations.make(random.nextDouble() - 0.5, random.nextDouble() - 0.5);
        double c = rotations.cosine();
        double s = rotations.sine();
        rotations.add(j, k, c, s);
        for (int part = 0; part < rows * z.cellsPerElement(); part++) {
          int x = z.cell(part % rows, j) + part / rows;
          int y = z.cell(part % rows, k) + part / rows;
          double old = expected[x];
          expected[x] = multiplyAdd(old, c, expected[y] * s);
          expected[y] = multiplyAdd(old, -s, expected[y] * c);
        }
        int next = 2 * k - j;
        j = k;
        k = next >= 0 && next < COLUMNS ? next : (j + random.nextInt(1, COLUMNS)) % COLUMNS;
      }
      rotations.flush();
    }
    assertThat(actual).isEqualTo(expected);
  }

  @Example
  void theKernelGivesTheBitsOfItsFallback() {
    assumeTrue(Platform.VECTOR);
    double[] log = cells(2 * COLUMNS);
    double[] actual = cells(COLUMNS * HEIGHT);
    double[] expected = actual.clone();
    DoubleRotationKernel.sweep(log, 2, 2 * COLUMNS, actual, (COLUMNS - 1) * HEIGHT, -HEIGHT);
    for (int i = 0; i < HEIGHT; i += 4) {
      DoubleRotationStrip.sweepInScalars(log, 2, 2 * COLUMNS, expected, (COLUMNS - 1) * HEIGHT + i, -HEIGHT);
    }
    assertThat(actual).isEqualTo(expected);
  }

  @Example
  void rotationsAreMadeAtBothEndsOfTheRange() {
    try (Context context = Context.borrow(1, 0)) {
      DoubleRotations rotations = DoubleRotations.on(context, null);
      for (double unit : new double[]{Double.MIN_VALUE, 1, Double.MAX_VALUE / 8}) {
        assertThat(rotations.make(-3 * unit, 4 * unit) / unit).isCloseTo(5, within(8 * EPSILON));
        assertThat(rotations.cosine()).isCloseTo(-0.6, within(EPSILON));
        assertThat(rotations.sine()).isCloseTo(0.8, within(EPSILON));
      }
      assertThat(rotations.make(0, 0)).isZero();
      assertThat(rotations.cosine()).isOne();
    }
  }

  private double[] cells(int length) {
    double[] cells = new double[length];
    for (int i = 0; i < length; i++) {
      cells[i] = random.nextDouble() - 0.5;
    }
    return cells;
  }
}
