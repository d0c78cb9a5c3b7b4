package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.lapack.internal.singular.DoubleBidiagonalLoops.GROUP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleBidiagonalKernelsTest {
  @Example
  void theBitsAreThoseOfTheFallback() {
    assumeTrue(Platform.VECTOR);
    for (int rows : new int[]{LANES, 3 * LANES, 512 + LANES}) {
      DoubleBidiagonalLoops real = operands(rows);
      DoubleBidiagonalKernels.real(real, 0, GROUP * real.ld, 0, GROUP);
      assertSameAsFallback(false, real);

      DoubleBidiagonalLoops complex = operands(rows);
      DoubleBidiagonalKernels.complexUpdate(complex, 0, 0);
      DoubleBidiagonalKernels.complexSum(complex, GROUP * complex.ld, GROUP);
      assertSameAsFallback(true, complex);
    }
  }

  private static void assertSameAsFallback(boolean complex, DoubleBidiagonalLoops actual) {
    DoubleBidiagonalLoops expected = operands(actual.rows);
    expected.advanceInScalars(complex, 0, GROUP * expected.ld, 0, GROUP);
    assertThat(actual.cells).isEqualTo(expected.cells).isNotEqualTo(operands(actual.rows).cells);
    assertThat(actual.sums).isEqualTo(expected.sums);
  }

  /** Returns two groups of columns, then room for v, x, h and z. */
  private static DoubleBidiagonalLoops operands(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    DoubleBidiagonalLoops loops = new DoubleBidiagonalLoops();
    loops.rows = rows;
    loops.ld = rows + 3;
    loops.firstV = 2 * GROUP * loops.ld;
    loops.firstZ = loops.firstV + 6 * loops.ld;
    loops.cells = filled(random, loops.firstZ + 2 * loops.ld);
    loops.p = filled(random, 2 * GROUP);
    loops.q = filled(random, 2 * GROUP);
    return loops;
  }

  private static double[] filled(SplittableRandom random, int length) {
    double[] cells = new double[length];
    for (int i = 0; i < length; i++) {
      cells[i] = random.nextDouble() - 0.5;
    }
    return cells;
  }
}
