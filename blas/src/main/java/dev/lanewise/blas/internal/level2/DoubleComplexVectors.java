package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;

import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Tuning;

/** What the complex routines ask of their vectors. */
final class DoubleComplexVectors {
  // Copies of strided vectors pay from so many rows and columns on.
  static final int COPY_ROWS = Tuning.LEVEL2_COPY_ROWS.value() / 2;
  static final int COPY_COLUMNS = Tuning.LEVEL2_COPY_COLUMNS.value();

  private DoubleComplexVectors() {}

  /** Returns the real part of alpha z. A real alpha scales each part alone: 0 times an infinity would be NaN. */
  static double scaledRe(double alphaRe, double alphaIm, double re, double im) {
    return alphaIm == 0 ? alphaRe * re : productRe(alphaRe, alphaIm, re, im);
  }

  /** Returns the imaginary part of the same. */
  static double scaledIm(double alphaRe, double alphaIm, double re, double im) {
    return alphaIm == 0 ? alphaRe * im : productIm(alphaRe, alphaIm, re, im);
  }

  /** Adds alpha (re + i im) to an element, or overwrites the element with it. */
  static void storeScaled(double alphaRe, double alphaIm, double re, double im, boolean adds, double[] x, int cell) {
    double termRe = scaledRe(alphaRe, alphaIm, re, im);
    double termIm = scaledIm(alphaRe, alphaIm, re, im);
    x[cell] = adds ? x[cell] + termRe : termRe;
    x[cell + 1] = adds ? x[cell + 1] + termIm : termIm;
  }

  static boolean isZero(double[] x, int cell) {
    return x[cell] == 0 && x[cell + 1] == 0;
  }

  /** Tells whether none of the first four elements is 0. */
  static boolean fourNonzeros(double[] x, int first, int stride) {
    return !isZero(x, first) && !isZero(x, first + stride) && !isZero(x, first + 2 * stride)
        && !isZero(x, first + 3 * stride);
  }

  /** Returns the number of the first element from j on that is 0, or else {@code end}. */
  static int nextZero(int j, int end, double[] x, int firstX, int strideX) {
    int zero = j;
    while (zero < end && !isZero(x, firstX + zero * strideX)) {
      zero++;
    }
    return zero;
  }

  /** The same for a place where both vectors are 0. */
  static int nextZeroOfBoth(int j, int end, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int zero = j;
    while (zero < end && !(isZero(x, firstX + zero * strideX) && isZero(y, firstY + zero * strideY))) {
      zero++;
    }
    return zero;
  }

  /** Tells whether a triangle of k further diagonals gains by copies of its vectors, and a context keeps two of them. */
  static boolean areWorthCopies(int n, int k, int strideX, int strideY) {
    return (strideX != 2 || strideY != 2) && n >= 2 * COPY_ROWS && k >= COPY_COLUMNS
        && n <= DoubleWorkspace.MOST_KEPT / 4;
  }
}
