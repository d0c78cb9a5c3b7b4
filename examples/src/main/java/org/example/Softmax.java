package org.example;

import dev.lanewise.blas.Blas;
import dev.lanewise.vecmath.VecMath;
import java.util.Locale;

/** Turns scores into probabilities, in floats and in place. */
final class Softmax {
  private Softmax() {}

  public static void main(String[] arguments) {
    printLikeliest(new float[]{1, 2, 3, 4, 1, 2, 3, 0, -1});
    printLikeliest(new float[]{100, 90, 1});
    printLikeliest(new float[]{-300, -200, -201});
  }

  /** p ← exp(p − max p) / Σ exp(p − max p). Without the shift, exp overflows from a score of 89 on. */
  static void softmax(float[] p) {
    float largest = Float.NEGATIVE_INFINITY;
    for (float score : p) {
      largest = Math.max(largest, score);
    }
    for (int i = 0; i < p.length; i++) {
      p[i] -= largest;
    }
    VecMath.accurate().exp(p, p);
    Blas blas = Blas.getInstance();
    blas.sscal(p.length, 1 / blas.sasum(p.length, p, 1), p, 1);
  }

  private static void printLikeliest(float[] p) {
    softmax(p);
    int best = Blas.getInstance().isamax(p.length, p, 1);
    System.out.printf(Locale.ROOT, "class %d has the probability %.5f%n", best, p[best]);
  }
}
