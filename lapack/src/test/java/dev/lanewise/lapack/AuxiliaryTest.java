package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class AuxiliaryTest {
  @Property(seed = "1")
  void normsAreRightAtAnyScale(@ForAll Precision precision, @ForAll Layout layout, @ForAll Norm norm,
      @ForAll Uplo uplo, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size();
    int n = trial.size();
    double scale = trial.scale();
    Dense a = trial.rounded(trial.uniform(m, n).times(scale));
    assertNorm(trial, trial.call("lange", norm, m, n, trial.matrix(a)), norm, a);
    Dense square = a.block(0, 0, n, n);
    Operand triangle = trial.matrix(square, Shape.triangle(uplo));
    assertNorm(trial, trial.call("lansy", norm, uplo, n, triangle), norm, square.mirror(uplo, TRANS));
    assertNorm(trial, trial.call("lanhe", norm, uplo, n, triangle.withNanInImaginaryDiagonal()), norm,
        square.mirror(uplo, CONJ_TRANS));

    for (double special : new double[]{Double.POSITIVE_INFINITY, Double.NaN}) {
      Dense spoilt = trial.uniform(n + 1, n + 1);
      spoilt.re[trial.random.nextInt(n + 1)][0] = special;
      Double expected = special;
      assertThat(trial.call("lange", norm, n + 1, n + 1, trial.matrix(spoilt))).isEqualTo(expected);
      assertThat(trial.call("lanhe", norm, LOWER, n + 1, trial.matrix(spoilt))).isEqualTo(expected);
    }
  }

  @Property(seed = "1")
  void copiesATriangleOrAll(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    Uplo uplo = new Uplo[]{UPPER, LOWER, null}[trial.random.nextInt(3)];
    Shape shape = uplo == null ? Shape.ALL : Shape.triangle(uplo);
    Dense a = trial.uniform(trial.size(), trial.size());
    Operand copy = trial.matrix(new Dense(a.rows, a.columns), shape);
    trial.run("lacpy", uplo, a.rows, a.columns, trial.matrix(a), copy);
    trial.assertClose(copy.read(), a.only(shape), 0, 0);
  }

  @Property(seed = "1")
  void exchangesRowsInEitherOrder(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size() + 1;
    int k1 = trial.random.nextInt(1, m + 1);
    int k2 = trial.random.nextInt(k1 - 1, m + 1);
    int inc = trial.random.nextInt(-2, 3);
    Dense a = trial.uniform(m, trial.size());
    Pivots pivots = Pivots.of(trial.random.ints(3L * m, 1, m + 1).toArray());
    Operand rows = trial.matrix(a);
    trial.run("laswp", a.columns, rows, k1, k2, pivots, inc);
    for (int step = 0; step <= k2 - k1 && inc != 0; step++) {
      int i = inc > 0 ? k1 + step : k2 - step;
      a.swapRows(i - 1, pivots.get(k1 - 1 + (i - k1) * Math.abs(inc)) - 1);
    }
    trial.assertClose(rows.read(), a, 0, 0);
  }

  private static void assertNorm(Trial trial, double actual, Norm norm, Dense a) {
    double largest = 0;
    double length = 0;
    for (int i = 0; i < a.rows; i++) {
      for (int j = 0; j < a.columns; j++) {
        largest = Math.max(largest, a.magnitude(i, j));
        length = Math.hypot(length, a.magnitude(i, j));
      }
    }
    double expected = switch (norm) {
      case ONE -> a.norm();
      case INFINITY -> a.adjoint().norm();
      case FROBENIUS -> length;
      case MAX -> largest;
    };
    trial.assertClose(Dense.of(1, actual), Dense.of(1, expected), Math.max(a.rows, a.columns), expected);
  }
}
