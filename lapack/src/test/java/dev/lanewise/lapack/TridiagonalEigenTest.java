package dev.lanewise.lapack;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.lapack.Hermitians.assertEigenpairs;
import static dev.lanewise.lapack.Hermitians.diagonalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import dev.lanewise.lapack.Hermitians.Kind;
import java.util.Arrays;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class TridiagonalEigenTest {
  @Property(seed = "1")
  void reducesFormsAndMultiplies(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo,
      @ForAll Kind kind, @ForAll Side side, @ForAll boolean adjoint, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    Dense a = Hermitians.dense(trial, kind, n);
    Operand reduced = trial.matrix(a, Shape.triangle(uplo)).withNanInImaginaryDiagonal();
    Operand d = trial.diagonal(new Dense(n, n), 0, true);
    Operand e = trial.diagonal(new Dense(n, n), 1, true);
    Operand tau = trial.vector(Math.max(0, n - 1));
    trial.run("hetrd", uplo, n, reduced, d, e, tau);

    Dense stored = reduced.read();
    Dense t = d.read().plus(1, e.read()).plus(1, e.read().adjoint());
    assertThat(stored.only(Shape.band(1, 1)).plus(-1, t.only(Shape.triangle(uplo))).norm()).isZero();
    Dense q = fromReflectors(uplo, stored, tau.read());
    trial.assertClose(q.adjoint().times(q), Dense.identity(n), n, 2);
    trial.assertClose(a.times(q), q.times(t), n, 2 * a.norm());

    Operand formed = trial.matrix(BandTest.nans(n, n));
    formed.write(stored, Shape.triangle(uplo));
    trial.run("ungtr", uplo, n, formed, tau);
    trial.assertClose(formed.read(), q, n, 2);

    int others = trial.rightSides();
    Dense c = side == LEFT ? trial.uniform(n, others) : trial.uniform(others, n);
    Transpose trans = adjoint ? CONJ_TRANS : NO_TRANS;
    Operand product = trial.matrix(c);
    trial.run("unmtr", side, uplo, trans, c.rows, c.columns, reduced, tau, product);
    trial.assertClose(product.read(), side == LEFT ? q.op(trans).times(c) : c.times(q.op(trans)), n, 2 * c.norm());
    assertThat(reduced.read().plus(-1, stored).norm()).isZero();
  }

  @Property(seed = "2", tries = 90)
  void solvesTheHardKinds(@ForAll Precision precision, @ForAll Layout layout, @ForAll Kind kind,
      @ForAll boolean fromIdentity, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = 1 + trial.size();
    Dense t = trial.rounded(Hermitians.tridiagonal(trial, kind, n).times(trial.scale()));
    Dense q = fromIdentity ? Dense.identity(n) : trial.rounded(Hermitians.reflector(trial, n));
    Dense a = q.times(t).times(q.adjoint());
    Operand alone = trial.diagonal(t, 0, true);
    trial.run("steqr", Basis.NONE, n, alone, trial.diagonal(t, 1, true), trial.matrix(new Dense(0, 0)));
    assertThat(diagonalOf(alone.read())).isSorted();
    for (String name : new String[]{"steqr", "stedc"}) {
      Operand d = trial.diagonal(t, 0, true);
      Operand z = trial.matrix(fromIdentity ? BandTest.nans(n, n) : q);
      trial.run(name, fromIdentity ? Basis.IDENTITY : Basis.VECTORS, n, d, trial.diagonal(t, 1, true), z);
      assertEigenpairs(trial, a, d.read(), z.read());
      trial.assertClose(alone.read(), d.read(), n, t.norm());
    }
  }

  @Example
  void aLongSecondDifferenceHasItsKnownEigenvalues() {
    int n = 3000;
    double[] d = new double[n];
    double[] e = new double[n - 1];
    Arrays.fill(d, 2);
    Arrays.fill(e, -1);
    assertThat(Lapack.getInstance().dsterf(n, d, e)).isZero();
    double[] exact = new double[n];
    Arrays.setAll(exact, i -> 2 - 2 * Math.cos((i + 1) * Math.PI / (n + 1)));
    assertThat(d).containsExactly(exact, within(1e-13));
  }

  @Example
  void blocksOfAnyScaleKeepTheirOwnAccuracy() {
    double[] d = {2e300, 2e300, 2e-300, 2e-300};
    assertThat(Lapack.getInstance().dsterf(4, d, new double[]{1e300, 0, 1e-300})).isZero();
    assertThat(new double[]{d[0] / 1e-300, d[1] / 3e-300, d[2] / 1e300, d[3] / 3e300})
        .containsOnly(new double[]{1}, within(1e-15));
  }

  @Example
  void whatIsNotFiniteIsReportedThroughInfo() {
    int n = 70;
    for (Trial trial : Trial.all()) {
      for (int above = 0; above < 2; above++) {
        Dense t = trial.rounded(Hermitians.tridiagonal(trial, Kind.RANDOM, n));
        t.re[n / 2][n / 2 + above] = trial.random.nextBoolean() ? Double.NaN : Double.POSITIVE_INFINITY;
        for (String name : new String[]{"steqr", "stedc"}) {
          for (Basis compz : Basis.values()) {
            assertThat(trial.call(name, compz, n, trial.diagonal(t, 0, true), trial.diagonal(t, 1, true),
                trial.matrix(Dense.identity(n)))).as("%s %s", name, compz).isPositive();
          }
        }
      }
    }
  }

  /** Multiplies the reflectors out, as LAPACK's manual defines them. */
  private static Dense fromReflectors(Uplo uplo, Dense stored, Dense tau) {
    int n = stored.rows;
    Dense q = Dense.identity(n);
    for (int step = 0; step < n - 1; step++) {
      int k = uplo == LOWER ? step : n - 2 - step;
      int one = uplo == LOWER ? k + 1 : k;
      Dense v = stored.block(0, uplo == LOWER ? k : k + 1, n, 1).only((i, j) -> uplo == LOWER ? i > one : i < one);
      v.re[one][0] = 1;
      q = q.plus(-1, q.times(v).times(tau.block(k, 0, 1, 1)).times(v.adjoint()));
    }
    return q;
  }
}
