package dev.lanewise.blas;

import static dev.lanewise.blas.Level1Checks.first;
import static dev.lanewise.core.Checks.length;

import dev.lanewise.blas.internal.level1.MixedDot;

/** The routines of {@link Blas} that take floats and add in double. */
final class MixedDotRoutines {
  private MixedDotRoutines() {}

  /** Returns Σ x[i] y[i], for vectors of n floats, multiplied and added in double. */
  static double dsdot(int threads, int n, float[] x, int offX, int incX, float[] y, int offY, int incY) {
    return n <= 0 ? 0 : dot("dsdot", threads, n, x, offX, incX, y, offY, incY);
  }

  /** Returns alpha + Σ x[i] y[i], for vectors of n floats, multiplied and added in double and then rounded. */
  static float sdsdot(int threads, int n, float alpha, float[] x, int offX, int incX, float[] y, int offY, int incY) {
    return n <= 0 ? alpha : (float) (alpha + dot("sdsdot", threads, n, x, offX, incX, y, offY, incY));
  }

  private static double dot(String routine, int threads, int n, float[] x, int offX, int incX, float[] y, int offY,
      int incY) {
    int firstX = first(routine, "x", length(x), offX, n, incX);
    int firstY = first(routine, "y", length(y), offY, n, incY);
    return MixedDot.of(threads, n, x, firstX, incX, y, firstY, incY);
  }
}
