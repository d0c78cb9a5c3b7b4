package dev.lanewise.lapack;

import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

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
class BandTest {
  @Property(seed = "1", tries = 160)
  void theFactorsGiveTheMatrix(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size();
    int n = trial.size();
    int kl = trial.size() / trial.random.nextInt(1, 5);
    int ku = trial.size() / trial.random.nextInt(1, 5);
    int zero = trial.random.nextBoolean() ? n : trial.random.nextInt(n + 1);
    Dense a = trial.uniform(m, n).only(Shape.band(kl, ku)).only((i, j) -> j != zero);
    a = trial.rounded(a.times(trial.scale()));
    Operand band = withRoom(trial, a, kl, ku);
    Pivots pivots = new Pivots(Math.min(m, n));
    assertThat(trial.call("gbtrf", m, n, kl, ku, band, pivots)).isEqualTo(zero < Math.min(m, n) ? zero + 1 : 0);

    Dense factors = band.read();
    int k = Math.min(m, n);
    Dense l = new Dense(m, k);
    for (int j = 0; j < k; j++) {
      assertThat(pivots.get(j)).isBetween(j + 1, Math.min(m, j + 1 + kl));
      a.swapRows(j, pivots.get(j) - 1);
      l.swapRows(j, pivots.get(j) - 1);
      l.re[j][j] = 1;
      for (int i = j + 1; i < m; i++) {
        l.copy(i, j, factors, i, j);
      }
    }
    trial.assertClose(l.times(factors.only(Shape.triangle(UPPER)).block(0, 0, k, n)), a, k, a.norm());
  }

  @Property(seed = "1")
  void solves(@ForAll Precision precision, @ForAll Layout layout, @ForAll Transpose trans, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    int kl = trial.size() / trial.random.nextInt(1, 8);
    int ku = trial.size() / trial.random.nextInt(1, 8);
    int nrhs = trial.rightSides();
    // Without the shift, a random band that is nearly a triangle has an inverse that overflows.
    Dense a = trial.uniform(n, n).only(Shape.band(kl, ku)).plus(0.25 * Math.abs(kl - ku), Dense.identity(n));
    a = trial.rounded(a);
    Dense b = trial.uniform(n, nrhs);
    Operand band = withRoom(trial, a, kl, ku);
    Operand x = trial.matrix(b);
    Pivots pivots = new Pivots(n);
    trial.run("gbsv", n, kl, ku, nrhs, band, pivots, x);
    trial.assertSolves(a, x.read(), b);
    x = trial.matrix(b);
    trial.run("gbtrs", trans, n, kl, ku, nrhs, band, pivots, x);
    trial.assertSolves(a.op(trans), x.read(), b);
  }

  @Property(seed = "1", tries = 160)
  void solvesTridiagonals(@ForAll Precision precision, @ForAll Layout layout, @ForAll Transpose trans,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    int nrhs = trial.rightSides();
    int zero = trial.random.nextInt(4) > 0 ? n : trial.random.nextInt(n + 1);
    int info = zero < n ? zero + 1 : 0;
    Dense a = trial.rounded(trial.uniform(n, n).only(Shape.band(1, 1)).only((i, j) -> j != zero).times(trial.scale()));
    Dense b = trial.rounded(a.op(trans).times(trial.uniform(n, nrhs)));
    Operand dl = trial.diagonal(a, -1, false);
    Operand d = trial.diagonal(a, 0, false);
    Operand du = trial.diagonal(a, 1, false);
    Operand du2 = trial.diagonal(nans(n, n), 2, false);
    Pivots pivots = new Pivots(n);
    assertThat(trial.call("gttrf", n, dl, d, du, du2, pivots)).isEqualTo(info);
    assertThat(dl.read().plus(1, d.read()).plus(1, du.read()).plus(1, du2.read()).norm()).isFinite();
    Operand x = trial.matrix(b);
    Operand y = trial.matrix(b);
    Dense opA = info == 0 ? a.op(trans) : a;
    assertThat(trial.call("gtsv", n, nrhs, trial.diagonal(opA, -1, false), trial.diagonal(opA, 0, false),
        trial.diagonal(opA, 1, false), y)).isEqualTo(info);
    if (info == 0) {
      trial.run("gttrs", trans, n, nrhs, dl, d, du, du2, pivots, x);
      trial.assertSolves(opA, x.read(), b);
      trial.assertSolves(opA, y.read(), b);
    }
  }

  @Property(seed = "1")
  void solvesDefiniteTridiagonals(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    int nrhs = trial.rightSides();
    Dense a = trial.definite(n, 1);
    Dense b = trial.uniform(n, nrhs);
    Operand d = trial.diagonal(a, 0, true);
    Operand e = trial.diagonal(a, uplo == UPPER ? 1 : -1, false);
    Operand x = trial.matrix(b);
    trial.run("pttrf", n, d, e);
    Dense l = (uplo == UPPER ? e.read().adjoint() : e.read()).plus(1, Dense.identity(n));
    trial.assertClose(l.times(d.read()).times(l.adjoint()), a, 1, a.norm());
    if (precision.isComplex()) {
      trial.run("pttrs", uplo, n, nrhs, d, e, x);
    } else {
      trial.run("pttrs", n, nrhs, d, e, x);
    }
    trial.assertSolves(a, x.read(), b);
    x = trial.matrix(b);
    trial.run("ptsv", n, nrhs, trial.diagonal(a, 0, true), trial.diagonal(a, -1, false), x);
    trial.assertSolves(a, x.read(), b);

    int bad = trial.random.nextInt(n);
    a.re[bad][bad] = trial.random.nextBoolean() ? 0 : Double.NaN;
    assertThat(trial.call("ptsv", n, nrhs, trial.diagonal(a, 0, true), trial.diagonal(a, -1, false), x))
        .isEqualTo(bad + 1);
  }

  /** Stores a band with NaN in the room for the diagonals that pivoting adds. */
  static Operand withRoom(Trial trial, Dense a, int kl, int ku) {
    Operand band = trial.band(a, kl, kl + ku);
    band.write(nans(a.rows, a.columns), (i, j) -> j - i > ku);
    return band;
  }

  static Dense nans(int m, int n) {
    return new Dense(m, n).times(Double.NaN);
  }
}
