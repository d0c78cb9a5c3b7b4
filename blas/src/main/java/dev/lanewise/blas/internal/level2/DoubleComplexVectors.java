package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;

/** What the complex routines do to their vectors. Positions count complex elements, and are those of element 0. */
final class DoubleComplexVectors {
  /** {@link DoubleScratch#ALIGNED} in complex elements. */
  static final int ALIGNED = DoubleScratch.ALIGNED / 2;

  /** Copies of strided vectors pay from so many rows and columns on. */
  static final int COPY_ROWS = 12;
  static final int COPY_COLUMNS = 8;

  private DoubleComplexVectors() {}

  /** Returns the real part of alpha z. A real alpha scales each part alone: 0 times an infinity would be NaN. */
  static double scaledRe(double alphaRe, double alphaIm, double re, double im) {
    return alphaIm == 0 ? alphaRe * re : productRe(alphaRe, alphaIm, re, im);
  }

  /** Returns the imaginary part of the same. */
  static double scaledIm(double alphaRe, double alphaIm, double re, double im) {
    return alphaIm == 0 ? alphaRe * im : productIm(alphaRe, alphaIm, re, im);
  }

  static boolean isZero(double[] x, int at) {
    return x[2 * at] == 0 && x[2 * at + 1] == 0;
  }

  /** Tells whether none of the four elements from {@code at} on is 0. */
  static boolean fourNonzeros(double[] x, int at, int inc) {
    return !isZero(x, at) && !isZero(x, at + inc) && !isZero(x, at + 2 * inc) && !isZero(x, at + 3 * inc);
  }

  /** y ← beta y. If beta is 0, y is not read. */
  static void scale(int n, double betaRe, double betaIm, double[] y, int atY, int incY) {
    if (betaRe == 1 && betaIm == 0) {
      return;
    }

    if (betaRe == 0 && betaIm == 0) {
      for (int i = 0, iy = 2 * atY; i < n; i++, iy += 2 * incY) {
        y[iy] = 0;
        y[iy + 1] = 0;
      }
    } else {
      DoubleComplexUpdates.scale(1, n, betaRe, betaIm, y, 2 * atY, 2 * incY);
    }
  }

  /** y ← x. */
  static void copy(int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    for (int i = 0, ix = 2 * atX, iy = 2 * atY; i < n; i++, ix += 2 * incX, iy += 2 * incY) {
      y[iy] = x[ix];
      y[iy + 1] = x[ix + 1];
    }
  }

  /** y ← y + x, for a contiguous x. */
  static void add(int n, double[] x, int atX, double[] y, int atY, int incY) {
    for (int i = 0, iy = 2 * atY; i < n; i++, iy += 2 * incY) {
      y[iy] += x[2 * (atX + i)];
      y[iy + 1] += x[2 * (atX + i) + 1];
    }
  }

  /** Tells whether a triangle of k further diagonals gains by copies of its vectors, and two of them fit the scratch. */
  static boolean areWorthCopies(int n, int k) {
    return n >= 2 * COPY_ROWS && k >= COPY_COLUMNS && n <= DoubleScratch.LIMIT / 4;
  }
}
