package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class IndefiniteTest {
  @Property(seed = "1", tries = 160)
  void factorsAndSolves(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean hermitian,
      @ForAll Uplo uplo, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    String kind = hermitian ? "he" : "sy";
    Transpose flip = hermitian ? CONJ_TRANS : TRANS;
    int n = trial.size();
    int nrhs = trial.rightSides();
    // Without a diagonal, most pivots are blocks of order 2.
    boolean hollow = n > 3 && trial.random.nextInt(3) == 0;
    Dense drawn = trial.awkward(n, n).only((i, j) -> i != j || !hollow).times(trial.scale());
    Dense a = trial.rounded(drawn).mirror(uplo, flip);
    Dense b = trial.rounded(a.times(trial.uniform(n, nrhs)));
    Operand factors = trial.matrix(a, Shape.triangle(uplo));
    Pivots pivots = new Pivots(n);
    trial.run(kind + "trf", uplo, n, hermitian ? factors.withNanInImaginaryDiagonal() : factors, pivots);
    trial.assertClose(product(uplo, flip, factors.read(), pivots), a, n, a.norm());

    Operand x = trial.matrix(b);
    trial.run(kind + "trs", uplo, n, nrhs, factors, pivots, x);
    trial.assertSolves(a, x.read(), b);
    x = trial.matrix(b);
    trial.run(kind + "sv", uplo, n, nrhs, trial.matrix(a, Shape.triangle(uplo)), pivots, x);
    trial.assertSolves(a, x.read(), b);
  }

  @Property(seed = "1")
  void aRowAndColumnOfZerosAreReported(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    int zero = trial.random.nextInt(n);
    Dense a = trial.uniform(n, n).mirror(uplo, CONJ_TRANS).only((i, j) -> i != zero && j != zero);
    Operand factors = trial.matrix(a, Shape.triangle(uplo));
    Pivots pivots = new Pivots(n);
    int info = (int) trial.call("hetrf", uplo, n, factors, pivots);
    assertThat(info).isBetween(1, n);
    assertThat(factors.read().magnitude(info - 1, info - 1)).isZero();
    trial.assertClose(product(uplo, CONJ_TRANS, factors.read(), pivots), a, n, a.norm());
  }

  /** Multiplies the factors out as LAPACK defines them: L = P1 L1 P2 L2 …, and U the same from the last column on. */
  private static Dense product(Uplo uplo, Transpose flip, Dense factors, Pivots pivots) {
    int n = factors.rows;
    int step = uplo == LOWER ? 1 : -1;
    Dense d = new Dense(n, n);
    Dense l = new Dense(n, n);
    List<int[]> interchanges = new ArrayList<>();
    for (int k = uplo == LOWER ? 0 : n - 1; k >= 0 && k < n;) {
      int last = pivots.get(k) < 0 ? k + step : k;
      int other = Math.abs(pivots.get(k)) - 1;
      l.swapRows(last, other);
      interchanges.add(0, new int[]{last, other});
      for (; k != last + step; k += step) {
        for (int i = k; i >= 0 && i < n; i += step) {
          (i == k || i == last ? d : l).copy(i, k, factors, i, k);
        }
        l.re[k][k] = 1;
      }
    }
    interchanges.forEach(rows -> l.swapRows(rows[0], rows[1]));
    return l.times(d.mirror(uplo, flip)).times(l.op(flip));
  }
}
