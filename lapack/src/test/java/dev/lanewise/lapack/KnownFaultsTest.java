package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Calls that other libraries got wrong, in every routine, precision and layout where the same could happen. */
class KnownFaultsTest {
  @Example
  void aSubnormalPivotHasNoReciprocal() {
    for (Trial trial : Trial.all()) {
      for (int n : new int[]{2, 12}) {
        double t = trial.precision.smallestNormal() / 256;
        Dense ones = Dense.of(n, trial.random.doubles(n).map(any -> 1).toArray());
        Dense full = ones.times(ones.adjoint()).plus(1, Dense.identity(n)).times(t);
        Dense narrow = Dense.identity(n).times(t).plus(1, full.only(Shape.band(1, 1)));
        for (String routine : List.of("gesv", "gbsv", "posv", "ppsv", "pbsv", "sysv", "hesv", "gtsv", "ptsv", "gels")) {
          Dense a = routine.charAt(1) == 't' ? narrow : full;
          Operand x = trial.matrix(a.times(ones));
          assertThat(solve(trial, routine, a, x)).isZero();
          trial.assertClose(x.read(), ones, n, 256.0 * n);
        }
      }
    }
  }

  @Example
  void nanOnTheDiagonalIsNotPositive() {
    for (Trial trial : Trial.all()) {
      for (String routine : List.of("posv", "ppsv", "pbsv", "ptsv")) {
        assertThat(solve(trial, routine, Dense.of(2, 4, 1, 1, Double.NaN), trial.matrix(new Dense(2, 1)))).isEqualTo(2);
      }
    }
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void nanAndInfinityLeavePivotsInRange(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    Dense a = trial.random.nextInt(3) == 0 ? BandTest.nans(n, n) : trial.uniform(n, n);
    for (int spoilt = 0; spoilt < 3; spoilt++) {
      a.re[trial.random.nextInt(n)][trial.random.nextInt(n)] = spoilt == 2 ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    Operand x = trial.matrix(trial.uniform(n, 7));
    Pivots pivots = new Pivots(n);
    // Each solver refuses pivots that are out of range.
    Operand lu = trial.matrix(a);
    trial.call("getrf", n, n, lu, pivots);
    trial.run("getrs", NO_TRANS, n, 7, lu, pivots, x);
    Operand rcond = trial.realScalar();
    trial.call("gecon", Norm.ONE, n, lu, 1.0, rcond);
    assertThat(rcond.read().norm() > 0).isFalse();
    trial.call("getri", n, lu, pivots);
    for (Uplo uplo : Uplo.values()) {
      Operand factors = trial.matrix(a, Shape.triangle(uplo));
      trial.call("hetrf", uplo, n, factors, pivots);
      trial.run("hetrs", uplo, n, 7, factors, pivots, x);
    }
    int width = trial.size() / 2;
    Operand band = BandTest.withRoom(trial, a, width, 2);
    trial.call("gbtrf", n, n, width, 2, band, pivots);
    for (int i = 0; i < n; i++) {
      assertThat(pivots.get(i)).isBetween(i + 1, Math.min(n, i + 1 + width));
    }
    Pivots order = new Pivots(n);
    trial.run("geqp3", n, n, trial.matrix(a), order, trial.vector(n));
    assertThat(Arrays.stream(order.values()).sorted().toArray()).doesNotHaveDuplicates().startsWith(1).endsWith(n);
    x = trial.matrix(trial.uniform(n, 1));
    trial.run("gels", NO_TRANS, n, n, 1, trial.matrix(a), x);
    assertThat(x.read().norm()).isNaN();
  }

  @Example
  void theFirstZeroPivotIsReported() {
    for (Trial trial : Trial.all()) {
      assertThat(trial.call("getrf", 20, 20, trial.matrix(new Dense(20, 20)), new Pivots(20))).isEqualTo(1);
      for (String routine : List.of("gbsv", "posv", "ppsv", "pbsv", "sysv", "gtsv", "ptsv")) {
        assertThat(solve(trial, routine, new Dense(20, 20), trial.matrix(new Dense(20, 1)))).isEqualTo(1);
      }
    }
  }

  @Example
  void aReflectorDoesNotOverflowOrUnderflow() {
    for (Trial trial : Trial.all()) {
      double huge = trial.precision.isSingle() ? 2e38f : 1e308;
      for (double t : new double[]{huge, trial.precision.smallestNormal() / 2}) {
        for (String routine : List.of("geqrf", "geqp3", "gelqf")) {
          Dense column = Dense.of(2, t, t);
          Operand a = trial.matrix(routine.equals("gelqf") ? column.adjoint() : column);
          Operand tau = trial.vector(1);
          switch (routine) {
            case "geqrf" -> trial.run(routine, 2, 1, a, tau);
            case "geqp3" -> trial.run(routine, 2, 1, a, new Pivots(1), tau);
            default -> trial.run(routine, 1, 2, a, tau);
          }
          Dense result = routine.equals("gelqf") ? a.read().adjoint() : a.read();
          trial.assertClose(Dense.of(3, result.re[0][0] / t, result.re[1][0], tau.read().re[0][0]),
              Dense.of(3, -Math.sqrt(2), Math.sqrt(2) - 1, 1 + Math.sqrt(0.5)), 0, 1);
        }
      }
    }
  }

  @Example
  void imaginaryPivotsCount() {
    double p = 0.3333;
    double q = 0.6667;
    Dense a = Dense.of(4, 1, 0, 1, 0, 0, p, 0, p, 1, 0, 1, 0, 0, -p, 0, -p);
    a.im[1] = new double[]{1, 0, -1, 0};
    a.im[2] = new double[]{0, q, 0, -q};
    a.im[3] = new double[]{1, 0, -1, 0};
    for (Layout layout : Layout.values()) {
      Trial trial = new Trial(Precision.Z, layout, 1);
      Operand lu = trial.matrix(a);
      Pivots pivots = new Pivots(4);
      trial.run("getrf", 4, 4, lu, pivots);
      Dense determinant = Dense.of(1, 1);
      for (int i = 0; i < 4; i++) {
        determinant = determinant.times(lu.read().block(i, i, 1, 1)).times(pivots.get(i) == i + 1 ? 1 : -1);
      }
      trial.assertClose(determinant, Dense.of(1, 8 * p * q), 4, 1);
    }
  }

  @Example
  void aConditionNumberDoesNotDependOnTheScale() {
    for (Trial trial : Trial.all()) {
      for (double t : new double[]{1, 4096 * trial.precision.smallestNormal(), trial.precision.largest() / 4}) {
        Operand rcond = trial.realScalar();
        trial.run("gecon", Norm.ONE, 2, trial.matrix(Dense.of(2, t, 0, 0, t / 8192)), t, rcond);
        trial.assertClose(rcond.read().times(8192), Dense.of(1, 1), 2, 1);
      }
    }
  }

  /** Calls a driver with one right-hand side. */
  private static double solve(Trial trial, String routine, Dense a, Operand x) {
    int n = a.rows;
    return switch (routine) {
      case "gesv" -> trial.call(routine, n, 1, trial.matrix(a), new Pivots(n), x);
      case "gbsv" ->
        trial.call(routine, n, n - 1, n - 1, 1, BandTest.withRoom(trial, a, n - 1, n - 1), new Pivots(n), x);
      case "posv" -> trial.call(routine, LOWER, n, 1, trial.matrix(a), x);
      case "ppsv" -> trial.call(routine, LOWER, n, 1, trial.packed(a, LOWER), x);
      case "pbsv" -> trial.call(routine, LOWER, n, n - 1, 1, trial.band(a, n - 1, 0), x);
      case "sysv", "hesv" -> trial.call(routine, LOWER, n, 1, trial.matrix(a), new Pivots(n), x);
      case "gtsv" -> trial.call(routine, n, 1, trial.diagonal(a, -1, false), trial.diagonal(a, 0, false),
          trial.diagonal(a, 1, false), x);
      case "ptsv" -> trial.call(routine, n, 1, trial.diagonal(a, 0, true), trial.diagonal(a, -1, false), x);
      default -> trial.call(routine, NO_TRANS, n, n, 1, trial.matrix(a), x);
    };
  }
}
