package dev.lanewise.lapack;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Layout;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Transpose;
import dev.lanewise.lapack.Dense.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class OrthogonalTest {
  @Property(seed = "1", tries = 120)
  void factorsFormsAndMultiplies(@ForAll Precision precision, @ForAll Layout layout, @ForAll boolean lq,
      @ForAll Side side, @ForAll boolean adjoint, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    String kind = lq ? "lq" : "qr";
    int m = trial.size();
    int n = trial.size();
    int k = Math.min(m, n);
    int order = lq ? n : m;
    Dense a = trial.rounded(trial.awkward(m, n).times(trial.scale()));
    Operand factors = trial.matrix(a);
    Operand tau = trial.vector(k);
    trial.run("ge" + kind + "f", m, n, factors, tau);

    Dense stored = factors.read();
    Dense q = fromReflectors(lq ? stored.adjoint() : stored, tau.read());
    q = lq ? q.adjoint() : q;
    Dense triangle = stored.only(Shape.triangle(lq ? LOWER : UPPER));
    trial.assertClose(q.adjoint().times(q), Dense.identity(order), order, 2);
    trial.assertClose(lq ? triangle.times(q) : q.times(triangle), a, Math.max(m, n), a.norm());

    int wanted = trial.random.nextInt(k, order + 1);
    int rows = lq ? wanted : m;
    int columns = lq ? n : wanted;
    Shape reflectors = (i, j) -> lq ? i < Math.min(j, k) : j < Math.min(i, k);
    Operand formed = trial.matrix(BandTest.nans(rows, columns));
    formed.write(stored, reflectors);
    trial.run("ung" + kind, rows, columns, k, formed, tau);
    trial.assertClose(formed.read(), q.block(0, 0, rows, columns), order, 2);

    Dense c = side == LEFT ? trial.uniform(order, trial.size()) : trial.uniform(trial.size(), order);
    Operand product = trial.matrix(c);
    Operand v = trial.matrix(stored.block(0, 0, lq ? k : m, lq ? n : k), reflectors);
    Transpose trans = adjoint ? CONJ_TRANS : NO_TRANS;
    trial.run("unm" + kind, side, trans, c.rows, c.columns, k, v, tau, product);
    trial.assertClose(product.read(), side == LEFT ? q.op(trans).times(c) : c.times(q.op(trans)), order, c.norm());
    trial.assertClose(v.read(), stored.only(reflectors).block(0, 0, lq ? k : m, lq ? n : k), 0, 0);
  }

  @Property(seed = "1")
  void pivotsByTheLargestNorm(@ForAll Precision precision, @ForAll Layout layout, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size();
    int n = trial.size();
    int k = Math.min(m, n);
    double scale = trial.scale();
    Dense a = trial.rounded(trial.awkward(m, n).times(scale));
    int[] marks = trial.random.ints(n, 0, trial.random.nextBoolean() ? 1 : 8).map(draw -> draw / 7).toArray();
    int[] fixed = IntStream.rangeClosed(1, n).filter(j -> marks[j - 1] != 0).toArray();
    Pivots order = Pivots.of(marks);
    Operand factors = trial.matrix(a);
    Operand tau = trial.vector(k);
    trial.run("geqp3", m, n, factors, order, tau);

    assertThat(Arrays.copyOf(order.values(), fixed.length)).isEqualTo(fixed);
    assertThat(order.values()).doesNotHaveDuplicates();
    Dense p = new Dense(n, n);
    for (int j = 0; j < n; j++) {
      p.re[order.get(j) - 1][j] = 1;
    }
    Dense r = factors.read().only(Shape.triangle(UPPER));
    trial.assertClose(fromReflectors(factors.read(), tau.read()).times(r), a.times(p), Math.max(m, n), a.norm());
    for (int j = fixed.length; j < n; j++) {
      double rest = 0;
      for (int i = Math.min(j, k - 1); i >= fixed.length; i--) {
        rest = Math.hypot(rest, r.magnitude(i, j));
        assertThat(rest).isLessThanOrEqualTo(1.01 * r.magnitude(i, i) + precision.epsilon() * scale);
      }
    }
  }

  @Property(seed = "1", tries = 120)
  void findsTheBestFitOrTheShortestSolution(@ForAll Precision precision, @ForAll Layout layout,
      @ForAll boolean adjoint, @ForAll long seed) {
    Trial trial = new Trial(precision, layout, seed);
    int m = trial.size() + 1;
    int n = trial.size() + 1;
    int order = Math.max(m, n);
    int nrhs = trial.rightSides();
    Transpose trans = adjoint ? CONJ_TRANS : NO_TRANS;
    // These scales are beyond what the factorization could take as it is.
    double scale =
        new double[]{1, 1, 64 * precision.smallestNormal(), 1 / (64 * precision.smallestNormal())}[trial.random
            .nextInt(4)];
    Dense a = trial.rounded(trial.uniform(m, n).times(scale)).times(1 / scale);
    Dense opA = a.op(trans);
    Dense b = trial.rounded(trial.uniform(opA.rows, nrhs).times(scale)).times(1 / scale);
    Operand sides = trial.matrix(BandTest.nans(order, nrhs));
    sides.write(b.times(scale), (i, j) -> i < b.rows);
    trial.run("gels", trans, m, n, nrhs, trial.matrix(a.times(scale)), sides);

    Dense x = sides.read().block(0, 0, opA.columns, nrhs);
    if (opA.rows > opA.columns) {
      Dense residual = opA.times(x).plus(-1, b);
      trial.assertClose(opA.adjoint().times(residual), new Dense(x.rows, nrhs), order,
          opA.norm() * (opA.norm() * x.norm() + b.norm()));
      Dense rest = sides.read().block(x.rows, 0, order - x.rows, nrhs).times(1 / scale);
      trial.assertClose(rest.adjoint().times(rest), residual.adjoint().times(residual), order,
          b.norm() * (b.norm() + opA.norm() * x.norm()));
    } else {
      trial.assertSolves(opA, x, b);
      // The shortest solution is a combination of the rows, so fitting it to them leaves nothing.
      Operand fit = trial.matrix(x);
      trial.run("gels", adjoint ? NO_TRANS : CONJ_TRANS, m, n, nrhs, trial.matrix(a), fit);
      trial.assertSolves(opA.adjoint(), fit.read().block(0, 0, opA.rows, nrhs), x);
    }
  }

  @Example
  void leastSquaresReportsALackOfRank() {
    for (Trial trial : Trial.all()) {
      Dense b = Dense.of(3, 1, 2, 3);
      Operand x = trial.matrix(b);
      assertThat(trial.call("gels", NO_TRANS, 3, 2, 1, trial.matrix(Dense.of(3, 1, 0, 2, 0, 3, 0)), x)).isEqualTo(2);
      trial.assertClose(x.read(), b, 0, 0);
      trial.run("gels", NO_TRANS, 3, 2, 1, trial.matrix(new Dense(3, 2)), x);
      assertThat(x.read().norm()).isZero();
    }
  }

  /** Returns H1 H2 …, where H = I − tau v vᴴ. */
  private static Dense fromReflectors(Dense factors, Dense tau) {
    Dense q = Dense.identity(factors.rows);
    for (int j = tau.rows - 1; j >= 0; j--) {
      int first = j;
      Dense v = factors.block(0, j, factors.rows, 1).only((i, l) -> i > first);
      v.re[j][0] = 1;
      q = q.plus(-1, v.times(tau.block(j, 0, 1, 1).times(v.adjoint().times(q))));
    }
    return q;
  }
}
