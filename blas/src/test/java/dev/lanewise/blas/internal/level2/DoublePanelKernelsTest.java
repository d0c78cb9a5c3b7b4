package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.internal.DoubleStrides;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The vector kernels give the bits of the scalar ones, which serve until they are compiled. */
@Tag("kernels")
class DoublePanelKernelsTest {
  private static final int LDA = 60 * LANES;

  /** A panel of each width. */
  private static final int COLUMNS = 8 + 4 + 2 + 1;

  private final double[] a = random(1, COLUMNS * LDA);
  private final double[] x = random(2, LDA);

  /** Dense columns go in strips of every height, and packed or tall ones in panels. */
  @Property
  void axpys(@ForAll @IntRange(min = 1, max = 52) int vectors, @ForAll @IntRange(max = 1) int growth) {
    int m = rows(vectors);
    double[] vector = random(3, LDA);
    double[] scalar = vector.clone();
    DoubleAxpys.add(m, COLUMNS, 0.7, a, 0, LDA, -growth, x, 0, 1, vector, 0, 1);
    for (int j = 0; j < COLUMNS; j++) {
      DoubleAxpys.scalar1(m, 0.7, a, Columns.start(0, LDA, -growth, j), 0, 0, x, j, 1, scalar, 0, 1);
    }
    assertThat(vector).isEqualTo(scalar);
  }

  @Property
  void dots(@ForAll @IntRange(min = 1, max = 20) int vectors, @ForAll @IntRange(max = 1) int growth) {
    int m = rows(vectors);
    double[] vector = random(3, COLUMNS);
    double[] scalar = vector.clone();
    DoubleDots.add(m, COLUMNS, 0.7, a, 0, LDA, -growth, x, 0, 1, vector, 0, 1);
    DoubleLaneSums.addDots(m, COLUMNS, 0.7, a, 0, LDA, -growth, x, 0, scalar, 0, 1);
    assertThat(vector).isEqualTo(scalar);
  }

  @Property
  void symmetricPanel(@ForAll @IntRange(max = 33) int extraRows, @ForAll boolean upper) {
    int m = LANES + extraRows;
    int down = upper ? -1 : 1;
    int top = upper ? m + 3 : 0;
    double[] vector = random(3, LDA);
    double[] scalar = vector.clone();
    DoubleSymmetricPanel.add4(m, 0.7, a, top, LDA, 1, down, x, top, down, vector, top, down);
    DoubleSymmetricPanel.laneByLane4(m, upper ? -top : 4, 0.7, a, top, LDA, 1, down, x, top, scalar, top);
    assertThat(vector).isEqualTo(scalar);
  }

  /** A stride sends a call to the scalar kernel. */
  @Property
  void updates(@ForAll @IntRange(min = 1, max = 20) int vectors) {
    int m = rows(vectors);
    double[] spread = new double[2 * LDA];
    DoubleStrides.copy(LDA, x, 0, 1, spread, 0, 2);
    assertThat(updated(m, x, 1)).isEqualTo(updated(m, spread, 2));
  }

  /** Returns a number of rows that takes so many vectors, with a head of varying length. */
  private static int rows(int vectors) {
    return vectors * LANES - (vectors - 1) % LANES;
  }

  private double[] updated(int m, double[] u, int inc) {
    double[] updated = a.clone();
    DoubleRankOne.add4(m, 3, updated, 0, LDA, 0, u, 0, inc, 0.1, 0.2, 0.3, 0.7);
    DoubleRankOne.add1(m, 3, updated, 4 * LDA, 0, 0, u, 0, inc, 0.1);
    DoubleRankTwo.add4(m, 3, updated, 5 * LDA, LDA, 0, u, 0, inc, 0.1, 0.2, 0.3, 0.7, u, inc, inc, 0.9, 1.1, 1.3, 1.7);
    DoubleRankTwo.add1(m, 3, updated, 9 * LDA, 0, 0, u, 0, inc, 0.1, u, inc, inc, 0.9);
    DoubleGer.updatePanels(m, 5, 3, u, 0, inc, x, 0, 1, updated, 10 * LDA, LDA);
    return updated;
  }

  static double[] random(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = 2 * random.nextDouble() - 1;
    }
    return values;
  }
}
