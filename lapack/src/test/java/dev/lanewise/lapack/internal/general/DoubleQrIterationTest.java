package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Platform;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleQrIterationTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Example
  void theKernelsHaveTheBitsOfTheLoops() {
    assumeTrue(Platform.VECTOR);
    DoubleShortLoops.GATE.rehearse();
    DoubleShortReflector r = new DoubleShortReflector();
    for (int cells = LANES; cells < 4 * LANES; cells++) {
      for (int order = 2; order <= 3; order++) {
        boolean complex = cells % 2 == 0 && LANES > 2;
        r.generate(complex, order, draw(6), 0);
        double[] inLoops = draw(3 * cells + 4);
        double[] inVectors = inLoops.clone();
        int last = 1 + (order - 1) * (cells + 1);
        if (complex) {
          DoubleShortLoops.complexColumns(r, cells, inLoops, 1, cells + 2, last);
          DoubleShortKernels.complexColumns(r, cells, inVectors, 1, cells + 2, last);
        } else {
          DoubleShortLoops.columns(r, cells, inLoops, 1, cells + 2, last);
          DoubleShortKernels.columns(r, cells, inVectors, 1, cells + 2, last);
        }
        assertThat(inVectors).isEqualTo(inLoops);
      }
    }
  }

  /** No finite matrix is known to reach the limit, so this gives the iteration one that the routines keep from it. */
  @Example
  void theIterationHasALimit() {
    int n = 12;
    double[] h = draw(n * n);
    h[n] = Double.NaN;
    h[8 + 7 * n] = 0;
    try (Context context = Context.borrow(1, 0)) {
      DoubleView view = DoubleView.real(context, n, n, h, 0, n);
      DoubleHessenberg.clearReflectors(view);
      assertThat(DoubleQrIteration.iterate(context, DoubleSchurForm.of(context, view, true, null), 0, n)).isEqualTo(8);
    }
  }

  private double[] draw(int cells) {
    double[] x = new double[cells];
    for (int i = 0; i < cells; i++) {
      x[i] = random.nextInt(-1000, 1000) / 999.0;
    }
    return x;
  }
}
