package dev.lanewise.lapack;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class LuTest {
  @Property(seed = "1")
  void theFactorsGiveTheMatrix(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size();
    int n = trial.size();
    int k = Math.min(m, n);
    Dense a = trial.rounded(trial.awkward(m, n).times(trial.scale()));
    Operand lu = trial.matrix(a);
    Pivots pivots = new Pivots(k);
    trial.run("getrf", m, n, lu, pivots);

    for (int i = 0; i < k; i++) {
      assertThat(pivots.get(i)).isBetween(i + 1, m);
      a.swapRows(i, pivots.get(i) - 1);
    }
    Dense factors = lu.read();
    Dense l = factors.only((i, j) -> i > j).block(0, 0, m, k).plus(1, Dense.identity(k).block(0, 0, m, k));
    trial.assertClose(l.times(factors.only(Shape.triangle(UPPER)).block(0, 0, k, n)), a, k, a.norm());
    // Pivoting by |re| + |im| bounds the multipliers by √2.
    assertThat(l.only((i, j) -> l.magnitude(i, j) > (precision.isComplex() ? 1.415 : 1.0001)).norm()).isZero();
  }

  @Property(seed = "1")
  void solvesInvertsAndEstimates(@ForAll Precision precision, @ForAll Layout layout, @ForAll Transpose trans,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    int nrhs = trial.rightSides();
    Dense a = trial.awkward(n, n);
    Dense b = trial.uniform(n, nrhs);
    Operand lu = trial.matrix(a);
    Operand x = trial.matrix(b);
    Pivots pivots = new Pivots(n);
    trial.run("gesv", n, nrhs, lu, pivots, x);
    trial.assertSolves(a, x.read(), b);

    x = trial.matrix(b);
    trial.run("getrs", trans, n, nrhs, lu, pivots, x);
    trial.assertSolves(a.op(trans), x.read(), b);

    Operand rcond = trial.realScalar();
    trial.run("gecon", trans == NO_TRANS ? Norm.ONE : Norm.INFINITY, n, lu, a.op(trans).norm(), rcond);
    trial.run("getri", n, lu, pivots);
    Dense inverse = lu.read();
    trial.assertSolves(inverse, a, Dense.identity(n));
    trial.assertEstimates(rcond, n == 0 ? 1 : a.op(trans).norm(), n == 0 ? 1 : inverse.op(trans).norm());
  }

  @Property(seed = "1")
  void aColumnOfZerosIsReported(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    int zero = trial.random.nextInt(n);
    Dense a = trial.uniform(n, n).only((i, j) -> j != zero && j != zero + 20);
    Dense b = trial.uniform(n, 2);
    Operand lu = trial.matrix(a);
    Operand x = trial.matrix(b);
    Pivots pivots = new Pivots(n);
    assertThat(trial.call("gesv", n, 2, lu, pivots, x)).isEqualTo(zero + 1);
    trial.assertClose(x.read(), b, 0, 0);
    Dense factors = lu.read();
    assertThat(trial.call("getri", n, lu, pivots)).isEqualTo(zero + 1);
    trial.assertClose(lu.read(), factors, 0, 0);
    Operand rcond = trial.realScalar();
    trial.run("gecon", Norm.ONE, n, lu, a.norm(), rcond);
    assertThat(rcond.read().norm()).isZero();
  }

  @Property(seed = "1")
  void aTriangleSolvesInvertsAndEstimates(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo,
      @ForAll Diag diag, @ForAll Transpose trans, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    int nrhs = trial.rightSides();
    Shape stored = (i, j) -> i == j ? diag == NON_UNIT : Shape.triangle(uplo).has(i, j);
    Dense ones = Dense.identity(n).times(diag == UNIT ? 1 : 0);
    double scale = diag == UNIT ? 1 : trial.scale();
    Dense drawn = trial.uniform(n, n).times(2 / Math.sqrt(n)).plus(3, Dense.identity(n)).times(scale);
    Dense a = trial.rounded(drawn).only(stored).plus(1, ones);
    Dense b = trial.uniform(n, nrhs);
    Operand triangle = trial.matrix(a, stored);
    Operand x = trial.matrix(b);
    trial.run("trtrs", uplo, trans, diag, n, nrhs, triangle, x);
    trial.assertSolves(a.op(trans), x.read(), b);

    Operand rcond = trial.realScalar();
    trial.run("trcon", trans == NO_TRANS ? Norm.ONE : Norm.INFINITY, uplo, diag, n, triangle, rcond);
    trial.run("trtri", uplo, diag, n, triangle);
    Dense inverse = triangle.read().plus(1, ones);
    trial.assertSolves(inverse, a, Dense.identity(n));
    trial.assertEstimates(rcond, a.op(trans).norm(), inverse.op(trans).norm());

    int zero = trial.random.nextInt(n);
    triangle.write(new Dense(n, n), (i, j) -> i == j && i >= zero);
    int info = diag == UNIT ? 0 : zero + 1;
    assertThat(trial.call("trtrs", uplo, trans, diag, n, nrhs, triangle, x)).isEqualTo(info);
    assertThat(trial.call("trtri", uplo, diag, n, triangle)).isEqualTo(info);
  }
}
