package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Uplo;
import dev.lanewise.lapack.Dense.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class CholeskyTest {
  /** The ways to store a positive definite matrix, by the letters in the routines' names. */
  enum Form {
    PO, PP, PB;

    Operand store(Trial trial, Dense a, Uplo uplo, int width) {
      return (switch (this) {
        case PO -> trial.matrix(a, Shape.triangle(uplo));
        case PP -> trial.packed(a, uplo);
        case PB -> trial.band(a, uplo == LOWER ? width : 0, uplo == UPPER ? width : 0);
      }).withNanInImaginaryDiagonal();
    }

    double call(Trial trial, String task, Uplo uplo, int n, int width, Object... rest) {
      List<Object> arguments = new ArrayList<>(this == PB ? List.of(uplo, n, width) : List.of(uplo, n));
      arguments.addAll(List.of(rest));
      return trial.call(name().toLowerCase(Locale.ROOT) + task, arguments.toArray());
    }
  }

  @Property(seed = "1", tries = 200)
  void factorsAndSolves(@ForAll Precision precision, @ForAll Layout layout, @ForAll Form form, @ForAll Uplo uplo,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size();
    int nrhs = trial.rightSides();
    int width = form == Form.PB ? trial.size() / trial.random.nextInt(1, 5) : n;
    double scale = trial.scale();
    // A graded matrix has elements of epsilon times its norm, and the solution grows by as much.
    Dense a = trial.rounded(trial.definite(n, width).times(scale < 1 ? scale / precision.epsilon() : scale));
    Dense b = trial.rounded(a.times(trial.uniform(n, nrhs)));
    Operand factor = form.store(trial, a, uplo, width);
    assertThat(form.call(trial, "trf", uplo, n, width, factor)).isZero();
    Dense l = uplo == LOWER ? factor.read() : factor.read().adjoint();
    trial.assertClose(l.times(l.adjoint()), a, n, a.norm());

    Operand x = trial.matrix(b);
    assertThat(form.call(trial, "trs", uplo, n, width, nrhs, factor, x)).isZero();
    trial.assertSolves(a, x.read(), b);
    x = trial.matrix(b);
    assertThat(form.call(trial, "sv", uplo, n, width, nrhs, form.store(trial, a, uplo, width), x)).isZero();
    trial.assertSolves(a, x.read(), b);
  }

  @Property(seed = "1")
  void invertsAndEstimates(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean packed,
      @ForAll Uplo uplo, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    Form form = packed ? Form.PP : Form.PO;
    int n = trial.size() + 1;
    Dense a = trial.definite(n, n);
    Operand factor = form.store(trial, a, uplo, n);
    assertThat(form.call(trial, "trf", uplo, n, n, factor)).isZero();
    Operand rcond = trial.realScalar();
    trial.run("pocon", uplo, n, trial.matrix(factor.read(), Shape.triangle(uplo)), a.norm(), rcond);
    assertThat(form.call(trial, "tri", uplo, n, n, factor)).isZero();
    Dense inverse = factor.read().mirror(uplo, CONJ_TRANS);
    trial.assertSolves(a, inverse, Dense.identity(n));
    trial.assertEstimates(rcond, a.norm(), inverse.norm());

    int zero = trial.random.nextInt(n);
    factor.write(new Dense(n, n), (i, j) -> i == j && i >= zero);
    assertThat(form.call(trial, "tri", uplo, n, n, factor)).isEqualTo(zero + 1);
  }

  @Property(seed = "1")
  void aBadMinorIsReported(@ForAll Precision precision, @ForAll Layout layout, @ForAll Form form, @ForAll Uplo uplo,
      @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int n = trial.size() + 1;
    int width = form == Form.PB ? trial.size() / 2 : n;
    int bad = trial.random.nextInt(n);
    Dense a = trial.definite(n, width);
    a.re[bad][bad] = new double[]{0, -1, Double.NaN}[trial.random.nextInt(3)];
    Dense b = trial.uniform(n, 2);
    Operand x = trial.matrix(b);
    assertThat(form.call(trial, "sv", uplo, n, width, 2, form.store(trial, a, uplo, width), x)).isEqualTo(bad + 1);
    trial.assertClose(x.read(), b, 0, 0);
  }
}
