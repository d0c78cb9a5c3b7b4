package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.DoubleScaling;

/** The product of a general complex column-major matrix and a vector. It borrows a context if it needs one. */
public final class DoubleComplexGemv {
  private DoubleComplexGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n, and op transposes it, conjugates it, or does both. If beta is
   * 0, y is not read; if alpha is 0 or x is empty, y is only scaled.
   */
  public static void multiply(int threads, boolean transposed, boolean conjugated, int m, int n, Complex alpha,
      double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    multiply(threads, transposed, conjugated, m, n, m, n, alpha, a, 2 * offA, 2 * lda, x, offX, incX, beta, y, offY,
        incY);
  }

  /** The same for a band with kl diagonals below the main one and ku above. */
  public static void multiplyBand(int threads, boolean transposed, boolean conjugated, int m, int n, int kl, int ku,
      Complex alpha, double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y,
      int offY, int incY) {
    multiply(threads, transposed, conjugated, m, n, Math.min(kl, m), Math.min(ku, n), alpha, a, 2 * (offA + ku),
        2 * (lda - 1), x, offX, incX, beta, y, offY, incY);
  }

  private static void multiply(int threads, boolean transposed, boolean conjugated, int m, int n, int kl, int ku,
      Complex alpha, double[] a, int firstA, int step, double[] x, int offX, int incX, Complex beta, double[] y,
      int offY, int incY) {
    int firstX = 2 * indexOfFirst(transposed ? m : n, offX, incX);
    int firstY = 2 * indexOfFirst(transposed ? n : m, offY, incY);
    DoubleScaling.complex(transposed ? n : m, beta.re(), beta.im(), y, firstY, 2 * incY);
    if (isZero(alpha) || m == 0 || n == 0) {
      return;
    }
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    // Without transposition x may have any stride, and y is copied if the band has enough diagonals.
    boolean contiguous =
        transposed ? incX == 1 && incY == 1 : incY == 1 || kl + ku >= DoubleComplexVectors.COPY_COLUMNS;
    boolean narrow = contiguous && DoubleComplexNarrowBand.suitsProduct(Math.min(m, n), kl + ku + 1);
    if (transposed) {
      DoubleComplexSweep.overRectangle(threads, narrow ? ComplexSweep.NARROW_DOTS : ComplexSweep.DOTS, m, n, kl, ku,
          conjugate, alpha.re(), alpha.im(), a, firstA, step, x, firstX, incX, y, firstY, incY);
    } else {
      DoubleComplexSweep.overRectangle(threads, narrow ? ComplexSweep.NARROW_ROWS : ComplexSweep.AXPYS, m, n, kl, ku,
          conjugate, alpha.re(), alpha.im(), a, firstA, step, y, firstY, incY, x, firstX, incX);
    }
  }
}
