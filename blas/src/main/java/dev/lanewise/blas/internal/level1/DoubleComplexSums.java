package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.hypotenuse;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/** The norms of a complex vector. With adjacent elements they are those of a real one with twice as many. */
public final class DoubleComplexSums {
  private DoubleComplexSums() {}

  /** Returns Σ |re x[i]| + |im x[i]|. */
  public static double asum(int threads, int n, double[] x, int atX, int incX) {
    return incX == 2 ? DoubleSums.asum(threads, 2 * n, x, atX, 1) : strided(Operation.ASUM, threads, n, x, atX, incX);
  }

  /** Returns √(Σ |x[i]|²). */
  public static double norm(int threads, int n, double[] x, int atX, int incX) {
    if (incX == 2) {
      return DoubleNorm.of(threads, 2 * n, x, atX, 1);
    }
    // With a stride of 0, 2n may overflow. Halving the sum leaves the same margin above the smallest squares.
    double squares = strided(Operation.SQUARES, threads, n, x, atX, incX);
    return DoubleNorm.leavesRange(squares / 2, n)
        ? hypotenuse(DoubleNorm.of(threads, n, x, atX, incX), DoubleNorm.of(threads, n, x, atX + 1, incX))
        : Math.sqrt(squares);
  }

  private static double strided(Operation operation, int threads, int n, double[] x, int atX, int incX) {
    return n < DoubleComplexJob.FROM ? inOneThread(operation, n, x, atX, incX)
        : DoubleComplexJob.sum(operation, threads, n, x, atX, incX);
  }

  static double inOneThread(Operation operation, int n, double[] x, int atX, int incX) {
    return operation == Operation.ASUM ? magnitudes(n, x, atX, incX) : squares(n, x, atX, incX);
  }

  private static double magnitudes(int n, double[] x, int atX, int incX) {
    double sum = (n & 1) == 0 ? 0 : Math.abs(x[atX]) + Math.abs(x[atX + 1]);
    double other = 0;
    for (int pairs = n / 2, ix = atX + (n & 1) * incX; pairs > 0; pairs--, ix += 2 * incX) {
      sum += Math.abs(x[ix]) + Math.abs(x[ix + 1]);
      other += Math.abs(x[ix + incX]) + Math.abs(x[ix + incX + 1]);
    }
    return sum + other;
  }

  private static double squares(int n, double[] x, int atX, int incX) {
    double sum = (n & 1) == 0 ? 0 : square(x[atX], x[atX + 1]);
    double other = 0;
    for (int pairs = n / 2, ix = atX + (n & 1) * incX; pairs > 0; pairs--, ix += 2 * incX) {
      sum += square(x[ix], x[ix + 1]);
      other += square(x[ix + incX], x[ix + incX + 1]);
    }
    return sum + other;
  }

  private static double square(double re, double im) {
    return multiplyAdd(re, re, im * im);
  }
}
