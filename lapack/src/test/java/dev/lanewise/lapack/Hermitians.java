package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;

/** The tridiagonal and Hermitian matrices that are hard for an eigensolver, and the judge of its results. */
final class Hermitians {
  /** A kind of real symmetric tridiagonal matrix. */
  enum Kind {
    RANDOM, GLUED_WILKINSON, CLUSTERED, FALLING, RISING, TOEPLITZ, ZERO_DIAGONAL, SPLIT, LOW_RANK, WILD, ZERO
  }

  private Hermitians() {}

  static Dense tridiagonal(Trial trial, Kind kind, int n) {
    double epsilon = trial.precision.epsilon();
    double glue = Math.pow(epsilon, trial.random.nextDouble(0.3, 1));
    Dense t = new Dense(n, n);
    for (int i = 0; i < n; i++) {
      double d = trial.random.nextDouble(-1, 1);
      double e = trial.random.nextDouble(-1, 1);
      double size = switch (kind) {
        case FALLING -> Math.pow(epsilon, 3.0 * i / n);
        case RISING -> Math.pow(epsilon, 3.0 * (n - i) / n);
        case WILD -> Math.pow(epsilon, trial.random.nextDouble(2));
        case LOW_RANK -> i < 3 ? 1 : epsilon;
        case ZERO -> 0;
        default -> 1;
      };
      t.re[i][i] = switch (kind) {
        case GLUED_WILKINSON -> Math.abs(i % 21 - 10) / 16.0;
        case CLUSTERED -> 1 + 4 * epsilon * d;
        case TOEPLITZ -> 1;
        case ZERO_DIAGONAL -> 0;
        default -> size * d;
      };
      if (i > 0) {
        t.re[i][i - 1] = switch (kind) {
          case GLUED_WILKINSON -> i % 21 == 0 ? glue : 1 / 16.0;
          case CLUSTERED -> glue * e;
          case TOEPLITZ -> -0.5;
          case SPLIT -> trial.random.nextInt(4) == 0 ? 0 : e;
          default -> size * e;
        };
      }
    }
    return t.mirror(LOWER, CONJ_TRANS);
  }

  /** Returns a dense matrix with the spectrum of that kind, to within rounding, or one of ones. */
  static Dense dense(Trial trial, Kind kind, int n) {
    Dense a = kind == Kind.RANDOM ? trial.uniform(n, n) : tridiagonal(trial, kind, n);
    if (kind == Kind.LOW_RANK && trial.random.nextBoolean()) {
      Arrays.stream(a.re).forEach(row -> Arrays.fill(row, 1));
    } else if (kind != Kind.RANDOM && n > 0) {
      Dense h = reflector(trial, n);
      a = h.times(a).times(h);
    }
    return trial.rounded(a.times(trial.scale())).mirror(LOWER, CONJ_TRANS);
  }

  /** Returns a random unitary matrix that is its own inverse. */
  static Dense reflector(Trial trial, int n) {
    Dense v = trial.uniform(n, 1);
    return Dense.identity(n).plus(-2 / v.adjoint().times(v).norm(), v.times(v.adjoint()));
  }

  /** Returns room for so many real numbers. */
  static Operand reals(Trial trial, int count) {
    return trial.diagonal(new Dense(count, count), 0, true);
  }

  /** Returns the real parts of the diagonal, with 0 for −0, which AssertJ would sort before it. */
  static double[] diagonalOf(Dense a) {
    double[] diagonal = new double[a.rows];
    Arrays.setAll(diagonal, i -> a.re[i][i] + 0.0);
    return diagonal;
  }

  /** Checks that Z has orthonormal eigenvectors of A for the ascending diagonal of Λ. */
  static void assertEigenpairs(Trial trial, Dense a, Dense lambda, Dense z) {
    assertThat(diagonalOf(lambda)).isSorted();
    trial.assertClose(z.adjoint().times(z), Dense.identity(z.columns), a.rows, 2);
    trial.assertClose(a.times(z), z.times(lambda), a.rows, 2 * a.norm());
  }
}
