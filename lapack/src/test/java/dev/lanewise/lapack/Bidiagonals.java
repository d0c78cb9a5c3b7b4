package dev.lanewise.lapack;

import java.util.SplittableRandom;

/** The kinds of upper bidiagonal matrices on which methods for singular values are known to stumble. */
enum Bidiagonals {
  RANDOM, ONES, GLUED_WILKINSON, CLUSTERED, GRADED_DOWN, GRADED_UP, VALLEY, WILD, WITH_ZEROS, NILPOTENT, ZERO;

  /** Returns one of order n. Its elements are at most 1 in magnitude, and 0 or at least epsilon². */
  Dense make(Trial trial, int n) {
    Dense b = new Dense(n, n);
    for (int i = 0; i < n; i++) {
      b.re[i][i] = element(trial, i, n, true);
      if (i + 1 < n) {
        b.re[i][i + 1] = element(trial, i, n, false);
      }
    }
    return trial.rounded(b);
  }

  private double element(Trial trial, int i, int n, boolean onDiagonal) {
    SplittableRandom random = trial.random;
    double epsilon = trial.precision.epsilon();
    double plain = random.nextDouble(0.25, 1) * (random.nextBoolean() ? 1 : -1);
    return switch (this) {
      case RANDOM -> random.nextDouble(-1, 1);
      case ONES -> 1;
      case GLUED_WILKINSON -> (onDiagonal ? Math.abs(i % 11 - 5) + 1 : i % 11 == 10 ? Math.sqrt(epsilon) : 1) / 8;
      case CLUSTERED -> onDiagonal ? 1 - random.nextInt(8) * epsilon : plain * epsilon * (1 << random.nextInt(8));
      case GRADED_DOWN -> plain * Math.pow(epsilon, 1.5 * i / n);
      case GRADED_UP -> plain * Math.pow(epsilon, 1.5 * (n - i) / n);
      case VALLEY -> plain * Math.pow(epsilon, 3.0 * Math.min(i, n - i) / n);
      case WILD -> plain * Math.pow(epsilon, random.nextDouble(1.5));
      case WITH_ZEROS -> random.nextInt(5) == 0 ? 0 : plain;
      case NILPOTENT -> onDiagonal ? 0 : 1;
      case ZERO -> 0;
    };
  }
}
