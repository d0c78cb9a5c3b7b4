package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.Dense.Shape;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SameBitsTest {
  /** Enough panels for two threads to share out. Eight work inside the products, and one updates all panels at once. */
  private static final int N = Math.max(41, 4 * Tuning.NARROWEST_PANEL.value() + 7);

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF, generation = GenerationMode.EXHAUSTIVE)
  void threadsAndOffsetsChangeNothing(@ForAll Precision precision, @ForAll Layout layout) {
    Dense a = new Trial(precision, layout, 1).uniform(N, N);
    Dense definite = a.plus(N, Dense.identity(N));
    Dense failing = definite.only((i, j) -> i != j || i != N / 2);
    List<Dense> alone = factorizations(new Trial(precision, layout, 1).withThreads(1), a, definite, failing);
    for (int threads : layout == COL_MAJOR ? new int[]{2, 8} : new int[]{2}) {
      List<Dense> shared = factorizations(new Trial(precision, layout, threads).withThreads(threads), a, definite,
          failing);
      for (int i = 0; i < alone.size(); i++) {
        assertThat(Arrays.deepEquals(shared.get(i).re, alone.get(i).re)
            && Arrays.deepEquals(shared.get(i).im, alone.get(i).im)).as("result %d on %d threads", i, threads).isTrue();
      }
    }
  }

  private static List<Dense> factorizations(Trial trial, Dense a, Dense definite, Dense failing) {
    Operand lu = trial.matrix(a);
    trial.run("getrf", N, N, lu, new Pivots(N));
    Operand cholesky = trial.matrix(definite, Shape.triangle(LOWER));
    trial.run("potrf", LOWER, N, cholesky);
    Operand incomplete = trial.matrix(failing, Shape.triangle(UPPER));
    assertThat(trial.call("potrf", UPPER, N, incomplete)).isEqualTo(N / 2 + 1);
    Operand qr = trial.matrix(a);
    trial.run("geqrf", N, N, qr, trial.vector(N));
    Operand indefinite = trial.matrix(a, Shape.triangle(UPPER));
    trial.run("hetrf", UPPER, N, indefinite, new Pivots(N));
    return List.of(lu.read(), cholesky.read(), incomplete.read(), qr.read(), indefinite.read());
  }
}
