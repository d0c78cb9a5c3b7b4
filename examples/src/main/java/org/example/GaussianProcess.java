package org.example;

import dev.lanewise.linalg.Cholesky;
import dev.lanewise.linalg.Matrix;
import java.util.Locale;

/** Predicts a function between its samples, and says how sure it is. One factorization serves every solve. */
final class GaussianProcess {
  private GaussianProcess() {}

  public static void main(String[] arguments) {
    int n = 8;
    Matrix y = Matrix.of(n, 1, (i, j) -> Math.sin(i));
    double noise = 1e-4;
    Cholesky covariance = Matrix.of(n, n, (i, j) -> kernel(i, j) + (i == j ? noise : 0)).cholesky();
    Matrix weights = covariance.solve(y);

    double t = 2.5;
    Matrix k = Matrix.of(1, n, (i, j) -> kernel(t, j));
    double mean = k.times(weights).get(0, 0);
    double variance = kernel(t, t) - k.times(covariance.solve(k.transpose())).get(0, 0);
    double fit = y.transpose().times(weights).get(0, 0);
    double logLikelihood = -(fit + covariance.logDeterminant() + n * Math.log(2 * Math.PI)) / 2;
    System.out.printf(Locale.ROOT, "sin(%.1f) is %.2f +- %.2f, and the log likelihood is %.1f%n", t, mean,
        Math.sqrt(variance), logLikelihood);
  }

  private static double kernel(double s, double t) {
    return Math.exp(-(s - t) * (s - t) / 2);
  }
}
