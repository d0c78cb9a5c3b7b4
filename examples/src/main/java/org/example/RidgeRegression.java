package org.example;

import dev.lanewise.linalg.Matrix;
import java.util.Locale;
import java.util.Random;

/** Fits weights to noisy data, with a penalty on their size: w = (XᵀX + λ I)⁻¹ Xᵀ y. */
final class RidgeRegression {
  private RidgeRegression() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    Matrix x = Matrix.of(1000, 3, (i, j) -> random.nextDouble() - 0.5);
    double[] y = x.times(new double[]{2, -1, 0.5});
    for (int i = 0; i < y.length; i++) {
      y[i] += 0.1 * (random.nextDouble() - 0.5);
    }

    double lambda = 0.1;
    Matrix gram = x.transpose().times(x).plus(Matrix.identity(3).times(lambda));
    double[] w = gram.cholesky().solve(x.transpose().times(y));
    System.out.printf(Locale.ROOT, "the weights are %.2f, %.2f and %.2f%n", w[0], w[1], w[2]);
  }
}
