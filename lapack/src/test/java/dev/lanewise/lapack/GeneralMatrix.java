package dev.lanewise.lapack;

import static dev.lanewise.blas.Transpose.TRANS;

import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.Dense.Shape;

/** Kinds of square matrices on which the QR iteration is known to stall, overflow or lose accuracy. */
enum GeneralMatrix {
  PLAIN, LOW_RANK, CLUSTER, ZERO,
  // Elements of very different sizes.
  GRADED, GRADED_UPWARDS,
  // Too few eigenvectors.
  JORDAN, DISGUISED_JORDAN, DEFECTIVE_PAIRS,
  // Symmetries that the usual shifts do not break.
  COMPANION, CYCLIC, SKEW, COUPLED_SWAPS,
  // Blocks that are hardly coupled, or not at all.
  GLUED_WILKINSON, REDUCIBLE;

  /** Returns an order from 0 on. Every third reaches early deflation and the blocked reduction. */
  static int order(Trial trial) {
    int large = Math.max(Tuning.FRANCIS_ORDER.value(), Tuning.HESSENBERG_UNBLOCKED.value());
    return trial.random.nextInt(3) > 0 ? trial.random.nextInt(24) : large + trial.random.nextInt(60);
  }

  /** Returns one of this kind, rounded to the trial's precision. */
  Dense draw(Trial trial, int n) {
    double epsilon = trial.precision.epsilon();
    Dense a = trial.uniform(n, n);
    Dense jordan = ones(n, (i, j) -> j == i + 1);
    return trial.rounded(switch (this) {
      case PLAIN -> a;
      case GRADED -> trial.grading(n).times(a).times(trial.grading(n));
      case GRADED_UPWARDS -> {
        Dense grading = Dense.diagonal(n, i -> Math.pow(trial.precision.smallestNormal(), 0.45 * (n - 1 - i) / n));
        yield grading.times(a.only(Shape.band(1, n))).times(grading);
      }
      case LOW_RANK -> trial.uniform(n, n / 4).times(trial.uniform(n / 4, n));
      case CLUSTER -> Dense.identity(n).plus(4 * epsilon, a);
      case JORDAN -> jordan.op(TRANS).plus(trial.random.nextInt(2), Dense.identity(n));
      case DISGUISED_JORDAN -> disguised(trial, jordan);
      case DEFECTIVE_PAIRS -> ones(n, (i, j) -> j == i + 2 || (j == i + 1 && i % 2 == 0))
          .plus(-1, ones(n, (i, j) -> i == j + 1 && j % 2 == 0));
      case COMPANION -> jordan.op(TRANS).plus(1, a.only((i, j) -> i == 0));
      case CYCLIC -> ones(n, (i, j) -> i == (j + 1) % n);
      case GLUED_WILKINSON -> Dense.diagonal(n, i -> Math.abs(i % 21 - 10))
          .plus(1, ones(n, (i, j) -> Math.abs(i - j) == 1 && i / 21 == j / 21))
          .plus(Math.sqrt(epsilon), ones(n, (i, j) -> Math.abs(i - j) == 1 && i / 21 != j / 21));
      case SKEW -> jordan.plus(-1, jordan.op(TRANS));
      case COUPLED_SWAPS -> ones(n, (i, j) -> j == (i ^ 1))
          .plus(Math.pow(epsilon, trial.random.nextDouble()), ones(n, (i, j) -> i % 2 == 0 && i == (j + 1) % n));
      case REDUCIBLE -> shuffled(trial, a.only((i, j) -> i <= j || (j > n / 4 && i < n - n / 8 && i / 50 == j / 50)));
      case ZERO -> new Dense(n, n);
    });
  }

  private static Dense ones(int n, Shape shape) {
    Dense a = new Dense(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.re[i][j] = shape.has(i, j) ? 1 : 0;
      }
    }
    return a;
  }

  /** Returns R A R for a random reflector R. */
  private static Dense disguised(Trial trial, Dense a) {
    Dense v = trial.uniform(a.rows, 1);
    Dense r = Dense.identity(a.rows).plus(-2 / v.adjoint().times(v).norm(), v.times(v.adjoint()));
    return r.times(a).times(r);
  }

  /** Returns P A Pᵀ for a random permutation P. */
  private static Dense shuffled(Trial trial, Dense a) {
    Dense p = Dense.identity(a.rows);
    for (int i = 1; i < a.rows; i++) {
      p.swapRows(i, trial.random.nextInt(i + 1));
    }
    return p.times(a).times(p.op(TRANS));
  }
}
