package dev.lanewise.lapack;

import static dev.lanewise.blas.Side.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The eigenvalues that a routine for general matrices stores, in w or in wr and wi, and the checks that rest on them.
 */
final class Eigenvalues {
  private final Trial trial;
  private final List<Operand> arrays;
  private final int n;

  Eigenvalues(Trial trial, int n) {
    this.trial = trial;
    this.n = n;
    arrays = trial.precision.isComplex() ? List.of(trial.vector(n)) : List.of(trial.vector(n), trial.vector(n));
  }

  /** Calls a routine, among whose arguments this object stands for its arrays, and returns its info. */
  int call(String name, Object... arguments) {
    List<Object> passed = new ArrayList<>(Arrays.asList(arguments));
    int place = passed.indexOf(this);
    passed.remove(place);
    passed.addAll(place, arrays);
    return (int) trial.call(name, passed.toArray());
  }

  /** Returns them on the diagonal of a matrix. */
  Dense diagonal() {
    Dense first = arrays.get(0).read();
    Dense last = arrays.get(arrays.size() - 1).read();
    Dense lambda = new Dense(n, n);
    for (int k = 0; k < n; k++) {
      lambda.re[k][k] = first.re[k][0];
      lambda.im[k][k] = trial.precision.isComplex() ? first.im[k][0] : last.re[k][0];
    }
    return lambda;
  }

  /** Returns the complex vectors that a routine has stored, for a real matrix with each pair in two real columns. */
  Dense vectors(Dense stored) {
    Dense lambda = diagonal();
    Dense v = stored.times(1);
    for (int j = 0; j < n && !trial.precision.isComplex(); j++) {
      for (int i = 0; i < n && lambda.im[j][j] > 0; i++) {
        v.re[i][j + 1] = stored.re[i][j];
        v.im[i][j] = stored.re[i][j + 1];
        v.im[i][j + 1] = -stored.re[i][j + 1];
      }
    }
    return v;
  }

  /** Checks that V holds eigenvectors of A, whose largest elements are near 1. */
  void assertVectors(Side side, Dense a, Dense v) {
    Dense b = side == RIGHT ? a : a.adjoint();
    Dense lambda = side == RIGHT ? diagonal() : diagonal().adjoint();
    trial.assertClose(b.times(v), lambda.adjoint().times(v.adjoint()).adjoint(),
        n, b.norm() * v.norm());
  }

  /** Checks that T is a standard Schur form with these eigenvalues. */
  void assertSchurForm(Dense t) {
    Dense lambda = diagonal();
    boolean real = !trial.precision.isComplex();
    assertThat(t.only((i, j) -> i > j + (real && lambda.im[j][j] > 0 ? 1 : 0)).norm()).isZero();
    for (int k = 0; k < n; k++) {
      double im = lambda.im[k][k];
      assertThat(lambda.re[k][k] - t.re[k][k]).isZero();
      if (!real) {
        assertThat(im - t.im[k][k]).isZero();
      } else if (im > 0) {
        assertThat(t.re[k + 1][k + 1]).isEqualTo(t.re[k][k]);
        assertThat(lambda.im[k + 1][k + 1]).isEqualTo(-im);
        assertThat(t.re[k + 1][k] / im * (t.re[k][k + 1] / im) + 1).isBetween(-8 * trial.precision.epsilon(),
            8 * trial.precision.epsilon());
      } else if (im < 0) {
        assertThat(lambda.im[k - 1][k - 1]).isEqualTo(-im);
      }
    }
  }

  /** Checks that A = Z T Zᴴ, where Z is unitary. */
  static void assertSimilar(Trial trial, Dense a, Dense z, Dense t) {
    trial.assertClose(z.adjoint().times(z), Dense.identity(a.rows), a.rows, 3);
    trial.assertClose(a.times(z), z.times(t), a.rows, 3 * a.norm());
  }

  static void assertSameBits(Dense actual, Dense expected) {
    assertThat(Arrays.deepEquals(actual.re, expected.re) && Arrays.deepEquals(actual.im, expected.im))
        .as("the same bits").isTrue();
  }
}
