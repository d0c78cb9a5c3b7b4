package org.example;

import dev.lanewise.linalg.Matrix;
import dev.lanewise.linalg.Svd;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Finds the direction in which points vary most: the first right singular vector of the centred data. */
final class PrincipalComponents {
  private PrincipalComponents() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    double[] direction = {0.6, 0.8, 0};
    Matrix points = Matrix.of(500, 3, (i, j) -> 7 + i / 100.0 * direction[j] + random.nextDouble());

    Matrix ones = Matrix.of(points.rows(), 1, (i, j) -> 1);
    Matrix mean = ones.transpose().times(points).times(1.0 / points.rows());
    Svd svd = points.minus(ones.times(mean)).svd();
    double[] variances = Arrays.stream(svd.values()).map(value -> value * value).toArray();
    double[] first = svd.v().column(0).toVector();
    double sign = Math.signum(first[0]); // The sign of a component is free.
    System.out.printf(Locale.ROOT, "the direction (%.2f, %.2f, %.2f) has %.0f%% of the variance%n", sign * first[0],
        sign * first[1], sign * first[2], 100 * variances[0] / Arrays.stream(variances).sum());
  }
}
