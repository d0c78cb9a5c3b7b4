package dev.lanewise.blas;

import dev.lanewise.blas.DoubleMatrix.Cells;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

@Tag("kernels")
class DoubleGemmTest {
  @Property(tries = 300, seed = "1")
  void dgemmIsWithinTheErrorBound(@ForAll Layout layout, @ForAll Transpose transA, @ForAll Transpose transB,
      @ForAll @IntRange(max = 40) int m, @ForAll @IntRange(max = 40) int n, @ForAll @IntRange(max = 20) int k,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleMatrix a = DoubleMatrix.ofOp(random, layout, transA, m, k);
    DoubleMatrix b = DoubleMatrix.ofOp(random, layout, transB, k, n);
    DoubleMatrix before = new DoubleMatrix(random, layout, m, n, Cells.ALL);
    DoubleMatrix c = before.moved(1, 1);

    Blas.getInstance().dgemm(layout, transA, transB, m, n, k, 0.7, a.array, a.offset, a.ld, b.array, b.offset, b.ld,
        -1.3, c.array, c.offset, c.ld);

    c.assertNothingElseWritten();
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        ExactSum sum = new ExactSum();
        for (int p = 0; p < k; p++) {
          sum.add(a.get(transA, i, p), b.get(transB, p, j));
        }
        sum.times(0.7).add(-1.3, before.get(i, j)).assertCloseTo(c.get(i, j), i, j);
      }
    }
  }
}
