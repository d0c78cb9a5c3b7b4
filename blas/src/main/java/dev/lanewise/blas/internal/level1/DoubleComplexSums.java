package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.hypotenuse;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Context;

/** The norms of a complex vector. With adjacent elements they are those of a real one with twice as many. */
public final class DoubleComplexSums {
  private DoubleComplexSums() {}

  /** Returns Σ |re x[i]| + |im x[i]|. */
  public static double asum(int threads, int n, double[] x, int firstX, int strideX) {
    return strideX == 2 ? DoubleSums.asum(threads, 2 * n, x, firstX, 1)
        : strided(Operation.ASUM, threads, n, x, firstX, strideX);
  }

  /** Returns √(Σ |x[i]|²). */
  public static double norm(int threads, int n, double[] x, int firstX, int strideX) {
    if (strideX == 2) {
      return DoubleNorm.of(threads, 2 * n, x, firstX, 1);
    }
    // With a stride of 0, 2n may overflow. Halving the sum leaves the same margin above the smallest squares.
    double squares = strided(Operation.SQUARES, threads, n, x, firstX, strideX);
    return DoubleNorm.leavesRange(squares / 2, n)
        ? hypotenuse(DoubleNorm.of(threads, n, x, firstX, strideX), DoubleNorm.of(threads, n, x, firstX + 1, strideX))
        : Math.sqrt(squares);
  }

  private static double strided(Operation operation, int threads, int n, double[] x, int firstX, int strideX) {
    if (n < DoubleComplexLevel1Job.FROM) {
      return inOneThread(operation, n, x, firstX, strideX);
    }
    try (Context context = Context.borrow(threads, n)) {
      return DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).sum(operation);
    }
  }

  static double inOneThread(Operation operation, int n, double[] x, int firstX, int strideX) {
    return operation == Operation.ASUM ? magnitudes(n, x, firstX, strideX) : squares(n, x, firstX, strideX);
  }

  private static double magnitudes(int n, double[] x, int firstX, int strideX) {
    double sum = (n & 1) == 0 ? 0 : Math.abs(x[firstX]) + Math.abs(x[firstX + 1]);
    double other = 0;
    for (int pairs = n / 2, ix = firstX + (n & 1) * strideX; pairs > 0; pairs--, ix += 2 * strideX) {
      sum += Math.abs(x[ix]) + Math.abs(x[ix + 1]);
      other += Math.abs(x[ix + strideX]) + Math.abs(x[ix + strideX + 1]);
    }
    return sum + other;
  }

  private static double squares(int n, double[] x, int firstX, int strideX) {
    double sum = (n & 1) == 0 ? 0 : square(x[firstX], x[firstX + 1]);
    double other = 0;
    for (int pairs = n / 2, ix = firstX + (n & 1) * strideX; pairs > 0; pairs--, ix += 2 * strideX) {
      sum += square(x[ix], x[ix + 1]);
      other += square(x[ix + strideX], x[ix + strideX + 1]);
    }
    return sum + other;
  }

  private static double square(double re, double im) {
    return multiplyAdd(re, re, im * im);
  }
}
