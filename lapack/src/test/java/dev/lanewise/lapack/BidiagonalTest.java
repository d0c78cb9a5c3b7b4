package dev.lanewise.lapack;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import java.util.Arrays;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class BidiagonalTest {
  private final Lapack lapack = Lapack.getInstance();

  @Property(seed = "1", tries = 100)
  void reducesAndFormsBothFactors(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean square,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size();
    int n = square ? m : trial.size();
    int k = Math.min(m, n);
    int above = m >= n ? 1 : -1;
    Dense a = trial.rounded(trial.awkward(m, n).times(trial.scale()));
    Operand factors = trial.matrix(a);
    Operand d = trial.diagonal(new Dense(k, k), 0, true);
    Operand e = trial.diagonal(new Dense(k, k), above, true);
    Operand tauq = trial.vector(k);
    Operand taup = trial.vector(k);
    trial.run("gebrd", m, n, factors, d, e, tauq, taup);

    Dense stored = factors.read();
    Dense b = d.read().plus(1, e.read());
    trial.assertClose(stored.block(0, 0, k, k).only((i, j) -> i == j || j - i == above), b, 0, 0);
    int columns = trial.random.nextInt(k, m + 1);
    int rows = trial.random.nextInt(k, n + 1);
    Operand q = trial.matrix(BandTest.nans(m, columns));
    q.write(stored, (i, j) -> j < k && i > j + (m >= n ? 0 : 1));
    trial.run("ungbr", BidiagonalFactor.Q, m, columns, n, q, tauq);
    Operand p = trial.matrix(BandTest.nans(rows, n));
    p.write(stored, (i, j) -> i < k && j > i + (m >= n ? 1 : 0));
    trial.run("ungbr", BidiagonalFactor.P, rows, n, m, p, taup);
    SvdTest.assertOrthonormal(trial, q.read());
    SvdTest.assertOrthonormal(trial, p.read().adjoint());
    trial.assertClose(q.read().times(b.block(0, 0, columns, rows)).times(p.read()), a, Math.max(m, n), a.norm());
  }

  @Property(seed = "1")
  void sweepsMultiplyThreeMatrices(@ForAll Precision precision, @ForAll Layout layout, @ForAll Uplo uplo,
      @ForAll Bidiagonals kind, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = Math.min(trial.size(), 100);
    Dense b = scaled(trial, kind, uplo, n);
    Dense c = trial.uniform(n, trial.rightSides());
    Operand d = trial.diagonal(b, 0, true);
    Operand u = trial.matrix(Dense.identity(n));
    Operand vt = trial.matrix(Dense.identity(n));
    Operand product = trial.matrix(c);
    trial.run("bdsqr", uplo, n, n, n, c.columns, d, beside(trial, b, uplo), vt, u, product);
    SvdTest.assertDecomposes(trial, b, u.read(), d.read(), vt.read());
    trial.assertClose(product.read(), u.read().adjoint().times(c), n, c.norm());
  }

  @Property(seed = "1", tries = 200)
  void everyValueHasASmallRelativeError(@ForAll boolean single, @ForAll boolean withVectors, @ForAll Bidiagonals kind,
      @ForAll long seed) {
    Trial trial = new Trial(single ? Precision.S : Precision.D, COL_MAJOR, seed);
    int n = trial.size();
    Dense b = kind.make(trial, n);
    Operand d = trial.diagonal(b, 0, true);
    int rows = withVectors ? 1 : 0;
    Operand none = trial.matrix(new Dense(n, 0));
    trial.run("bdsqr", UPPER, n, 0, rows, 0, d, beside(trial, b, UPPER), none, trial.matrix(new Dense(rows, n)), none);
    Dense values = d.read();
    double relative = 4 * (n + 4) * trial.precision.epsilon();
    double underflow = trial.precision.smallestNormal() / trial.precision.epsilon();
    for (int i = 0; i < n; i++) {
      double value = values.re[i][i];
      assertThat(countBelow(b, value * (1 + relative) + underflow)).as("value %d of %d", i, n).isGreaterThan(n - 1 - i);
      if (value > 2 * underflow) {
        assertThat(countBelow(b, value * (1 - relative) - underflow)).as("value %d of %d", i, n).isLessThan(n - i);
      }
    }
  }

  /** Counts singular values by the signs of the pivots of [0 B; Bᵀ 0] − x I, which is accurate in the relative sense. */
  private static int countBelow(Dense b, double x) {
    double pivot = -x;
    int negative = 1;
    for (int i = 1; i < 2 * b.rows; i++) {
      double beside = b.re[(i - 1) / 2][i / 2];
      pivot = beside == 0 ? -x : -x - beside / pivot * beside;
      negative += pivot < 0 ? 1 : 0;
    }
    return negative - b.rows;
  }

  @Property(seed = "1")
  void dividesAndConquers(@ForAll boolean single, @ForAll Layout layout, @ForAll Uplo uplo, @ForAll Bidiagonals kind,
      @ForAll long seed) {
    Trial trial = new Trial(single ? Precision.S : Precision.D, layout, seed);
    int n = trial.size();
    Dense b = scaled(trial, kind, uplo, n);
    Operand d = trial.diagonal(b, 0, true);
    Operand u = trial.matrix(BandTest.nans(n, n));
    Operand vt = trial.matrix(BandTest.nans(n, n));
    trial.run("bdsdc", uplo, Basis.IDENTITY, n, d, beside(trial, b, uplo), u, vt, trial.vector(0), new Pivots(0));
    SvdTest.assertDecomposes(trial, b, u.read(), d.read(), vt.read());

    Operand alone = trial.diagonal(b, 0, true);
    Operand none = trial.matrix(new Dense(0, 0), Shape.ALL);
    trial.run("bdsdc", uplo, Basis.NONE, n, alone, beside(trial, b, uplo), none, none, trial.vector(0), new Pivots(0));
    trial.assertClose(alone.read(), d.read(), n, b.norm());
  }

  @Example
  void theLimitOnSweepsDoesNotOverflow() {
    int n = 18_919;
    for (int rows = 0; rows <= 1; rows++) {
      double[] d = new double[n];
      double[] e = new double[n - 1];
      Arrays.fill(d, 1);
      e[0] = 1;
      assertThat(lapack.dbdsqr(COL_MAJOR, UPPER, n, 0, rows, 0, d, e, null, 1, new double[n], 1, null, 1)).isZero();
      assertThat(d[0]).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-15));
    }
  }

  @Example
  void valuesMaySpanTheWholeRange() {
    double[] d = {1e280, 1, 1e-280};
    lapack.dbdsqr(COL_MAJOR, LOWER, 3, 0, 0, 0, d, new double[]{1e280, 1}, null, 1, null, 1, null, 1);
    assertThat(d[0] / 1e280).isCloseTo(Math.sqrt(2), within(1e-15));
    assertThat(d[1]).isCloseTo(Math.sqrt(1.5), within(1e-15));
    assertThat(d[2] / 1e-280).isCloseTo(Math.sqrt(1 / 3.0), within(1e-15));
  }

  @Example
  void refusesWhatIsNotFinite() {
    double[] e = {1, Double.NaN};
    assertThatThrownBy(() -> lapack.dbdsqr(COL_MAJOR, UPPER, 3, 0, 0, 0, new double[3], e, null, 1, null, 1, null, 1))
        .isInstanceOf(IllegalArgumentException.class).hasMessageStartingWith("dbdsqr: e(1, 0) = NaN");
  }

  private static Dense scaled(Trial trial, Bidiagonals kind, Uplo uplo, int n) {
    Dense b = trial.rounded(kind.make(trial, n).times(trial.scale()));
    return uplo == UPPER ? b : b.adjoint();
  }

  private static Operand beside(Trial trial, Dense b, Uplo uplo) {
    return trial.diagonal(b, uplo == UPPER ? 1 : -1, true);
  }
}
