package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;

import dev.lanewise.blas.Complex;

/**
 * The product of a general column-major matrix and a vector. Everything counts complex elements, and {@code firstX} and
 * {@code firstY} are the vectors' lowest cells, whatever the signs of their strides.
 */
public final class DoubleComplexGemv {
  private DoubleComplexGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n, and op transposes it, conjugates it, or does both. If beta is
   * 0, y is not read; if alpha is 0 or x is empty, y is only scaled. It may borrow scratch, so the caller must hold none.
   */
  public static void multiply(int threads, boolean transposed, boolean conjugated, int m, int n, Complex alpha,
      double[] a, int offA, int lda, double[] x, int firstX, int incX, Complex beta, double[] y, int firstY, int incY) {
    multiply(threads, transposed, conjugated, m, n, m, n, alpha, a, offA, lda, x, firstX,
        incX, beta, y, firstY, incY);
  }

  /** The same for a band with kl diagonals below the main one and ku above. */
  public static void multiplyBand(int threads, boolean transposed, boolean conjugated, int m, int n, int kl, int ku,
      Complex alpha, double[] a, int offA, int lda, double[] x, int firstX, int incX, Complex beta, double[] y,
      int firstY, int incY) {
    multiply(threads, transposed, conjugated, m, n, Math.min(kl, m), Math.min(ku, n), alpha, a, offA + ku, lda - 1, x,
        firstX, incX, beta, y, firstY, incY);
  }

  private static void multiply(int threads, boolean transposed, boolean conjugated, int m, int n, int kl, int ku,
      Complex alpha, double[] a, int at, int step, double[] x, int firstX, int incX, Complex beta, double[] y,
      int firstY, int incY) {
    int atX = Columns.origin(transposed ? m : n, firstX, incX);
    int atY = Columns.origin(transposed ? n : m, firstY, incY);
    DoubleComplexVectors.scale(transposed ? n : m, beta.re(), beta.im(), y, atY, incY);
    if (isZero(alpha) || m == 0 || n == 0) {
      return;
    }
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    if (transposed) {
      DoubleComplexSweep.whole(threads, ComplexSweep.DOTS, m, n, kl, ku, conjugate, alpha.re(), alpha.im(), a, at, step,
          0, x, atX, incX, y, atY, incY);
    } else {
      DoubleComplexSweep.whole(threads, ComplexSweep.AXPYS, m, n, kl, ku, conjugate, alpha.re(), alpha.im(), a, at,
          step, 0, y, atY, incY, x, atX, incX);
    }
  }
}
