package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.core.Context;

/** The product of a general complex column-major matrix and a vector. It borrows a context if it needs one. */
public final class DoubleComplexGemv {
  private DoubleComplexGemv() {}

  /**
   * y ← alpha op(A) x + beta y, where A itself is m × n, and op transposes it, conjugates it, or does both. If beta is
   * 0, y is not read; if alpha is 0 or x is empty, y is only scaled.
   */
  public static void multiply(int threads, boolean transposed, boolean conjugated, int m, int n, Complex alpha,
      double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    int firstX = 2 * indexOfFirst(transposed ? m : n, offX, incX);
    int firstY = 2 * indexOfFirst(transposed ? n : m, offY, incY);
    DoubleScaling.complex(transposed ? n : m, beta.re(), beta.im(), y, firstY, 2 * incY);
    if (isZero(alpha) || m == 0 || n == 0) {
      return;
    }
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    ComplexSweep sweep = transposed ? ComplexSweep.DOTS : ComplexSweep.AXPYS;
    if (!DoubleComplexSweep.isOneCall(threads, sweep, m, n, n, 2 * (transposed ? incX : incY))) {
      try (Context context = Context.borrow(threads, 8L * m * n)) {
        DoubleComplexSweep.whole(context, sweep, DoubleOperands.complex(context, m, n, a, 2 * offA, 2 * lda)
            .withAlpha(alpha.re(), alpha.im(), conjugate).withX(x, firstX, 2 * incX).withY(y, firstY, 2 * incY));
      }
    } else if (transposed) {
      DoubleComplexDots.add(0, m, 0, n, m, n, conjugate, alpha.re(), alpha.im(), a, 2 * offA, 2 * lda, 0, x, firstX,
          2 * incX, y, firstY, 2 * incY);
    } else {
      DoubleComplexAxpys.add(0, m, 0, n, m, n, conjugate, alpha.re(), alpha.im(), a, 2 * offA, 2 * lda, 0, y, firstY,
          2 * incY, x, firstX, 2 * incX);
    }
  }

  /** The same for a band that is not empty, with {@code below} diagonals below the main one and {@code above} above. */
  public static void multiplyBand(int threads, boolean transposed, boolean conjugated, int m, int n, int below,
      int above, Complex alpha, double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y,
      int offY, int incY) {
    int firstX = 2 * indexOfFirst(transposed ? m : n, offX, incX);
    int firstY = 2 * indexOfFirst(transposed ? n : m, offY, incY);
    DoubleScaling.complex(transposed ? n : m, beta.re(), beta.im(), y, firstY, 2 * incY);
    if (isZero(alpha)) {
      return;
    }
    int kl = Math.min(below, m);
    int ku = Math.min(above, n);
    int firstA = 2 * (offA + above);
    int step = 2 * (lda - 1);
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    ComplexSweep sweep = sweepOfBand(transposed, Math.min(m, n), kl + ku, incX, incY);
    if (!DoubleComplexSweep.isOneCall(threads, sweep, m, n, kl + ku, 2 * (transposed ? incX : incY))) {
      try (Context context = Context.borrow(threads, 8L * m * Math.min(n, kl + ku + 1))) {
        DoubleComplexSweep.whole(context, sweep,
            DoubleOperands.complex(context, m, n, a, firstA, step).withDiagonals(kl, ku)
                .withAlpha(alpha.re(), alpha.im(), conjugate).withX(x, firstX, 2 * incX).withY(y, firstY, 2 * incY));
      }
    } else if (sweep == ComplexSweep.NARROW_DOTS) {
      DoubleComplexBandDots.multiply(BandOutput.ADD, 0, m, 0, n, kl, ku, conjugate.signOfA, alpha.re(), alpha.im(), a,
          firstA, step, x, firstX, y, firstY);
    } else if (sweep == ComplexSweep.NARROW_ROWS) {
      DoubleComplexBandRows.multiply(BandOutput.ADD, 0, m, n, kl, ku, conjugate.signOfA, alpha.re(), alpha.im(), a,
          firstA, step, y, firstY, 2 * incY, x, firstX, 2 * incX);
    } else if (transposed) {
      DoubleComplexDots.add(0, m, 0, n, kl, ku, conjugate, alpha.re(), alpha.im(), a, firstA, step, 0, x, firstX,
          2 * incX, y, firstY, 2 * incY);
    } else {
      DoubleComplexAxpys.add(0, m, 0, n, kl, ku, conjugate, alpha.re(), alpha.im(), a, firstA, step, 0, y, firstY,
          2 * incY, x, firstX, 2 * incX);
    }
  }

  /** Chooses the kernels for a band of this length, with k diagonals beside the main one. */
  private static ComplexSweep sweepOfBand(boolean transposed, int length, int k, int incX, int incY) {
    boolean narrow = DoubleComplexNarrowBand.suitsProduct(length, k + 1);
    if (transposed) {
      return narrow && incX == 1 && incY == 1 ? ComplexSweep.NARROW_DOTS : ComplexSweep.DOTS;
    }
    // Here x may have any stride, and y is copied if the band has enough diagonals.
    boolean contiguous = incY == 1 || k >= DoubleComplexVectors.COPY_COLUMNS;
    return narrow && contiguous ? ComplexSweep.NARROW_ROWS : ComplexSweep.AXPYS;
  }
}
