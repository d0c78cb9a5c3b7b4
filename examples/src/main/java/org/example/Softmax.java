package org.example;

import dev.lanewise.blas.Blas;
import dev.lanewise.vecmath.VecMath;
import java.util.Locale;

/** Turns scores into probabilities, in floats and in place. */
final class Softmax {
  private Softmax() {}

  public static void main(String[] arguments) {
    float[] p = {1, 2, 3, 4, 1, 2, 3, 0, -1};
    Blas blas = Blas.getInstance();
    VecMath.accurate().exp(p, p);
    blas.sscal(p.length, 1 / blas.sasum(p.length, p, 1), p, 1);
    int best = blas.isamax(p.length, p, 1);
    System.out.printf(Locale.ROOT, "class %d has the probability %.4f%n", best, p[best]);
  }
}
