package dev.lanewise.lapack.internal;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;

/**
 * Plain loops over n real or complex elements that lie a stride apart, which may be negative but not 0. A scalar
 * comes as two parts, of which real loops ignore the second. Most calls are short, so the loops are of the kind that
 * {@link DoubleElimination} describes.
 */
public final class DoubleStrided {
  /** BLAS on the calling thread alone. */
  public static final Blas BLAS = Blas.getInstance().withThreads(1);

  /** Fewer cells are moved before a call of BLAS or {@code System.arraycopy} has begun. */
  private static final int MANY_CELLS = 12;

  /** From so many contiguous real elements on, BLAS does arithmetic faster than a plain loop. */
  private static final int LONG_VECTOR = 24;

  /** The same for a multiple of complex elements. */
  public static final int LONG_COMPLEX_VECTOR = 8;

  private DoubleStrided() {}

  /** Returns |re| + |im|, the measure by which LAPACK chooses pivots. */
  public static double size(boolean complex, double[] x, int cell) {
    return complex ? Math.abs(x[cell]) + Math.abs(x[cell + 1]) : Math.abs(x[cell]);
  }

  /** Returns the index of the first element of the largest {@link #size}. NaN is only chosen if it comes first. */
  public static int largest(boolean complex, int n, double[] x, int firstX, int strideX) {
    double largest = size(complex, x, firstX);
    int index = 0;
    for (int i = 1, ix = firstX + strideX, end = firstX + n * strideX; ix != end; i++, ix += strideX) {
      double size = size(complex, x, ix);
      if (size > largest) {
        largest = size;
        index = i;
      }
    }
    return index;
  }

  /** y ← x. A negative n counts as 0. */
  public static void copy(boolean complex, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    int cells = complex ? 2 : 1;
    if (strideX == cells && strideY == cells && n * cells >= MANY_CELLS) {
      System.arraycopy(x, firstX, y, firstY, n * cells);
      return;
    }
    for (int ix = firstX, iy = firstY, end = firstX + Math.max(n, 0) * strideX; ix != end; ix += strideX, iy +=
        strideY) {
      y[iy] = x[ix];
      if (complex) {
        y[iy + 1] = x[ix + 1];
      }
    }
  }

  /** x ← 0. A negative n counts as 0. */
  public static void clear(boolean complex, int n, double[] x, int firstX, int strideX) {
    for (int ix = firstX, end = firstX + Math.max(n, 0) * strideX; ix != end; ix += strideX) {
      x[ix] = 0;
      if (complex) {
        x[ix + 1] = 0;
      }
    }
  }

  /** x ↔ y, which lie in one array. */
  public static void swap(boolean complex, int n, double[] array, int firstX, int strideX, int firstY, int strideY) {
    int cells = complex ? 2 : 1;
    if (strideX == cells && strideY == cells && n * cells >= MANY_CELLS) {
      BLAS.dswap(n * cells, array, firstX, 1, array, firstY, 1);
      return;
    }
    for (int ix = firstX, iy = firstY, end = firstX + n * strideX; ix != end; ix += strideX, iy += strideY) {
      swapElements(complex, array, ix, iy);
    }
  }

  /** Exchanges two elements. */
  public static void swapElements(boolean complex, double[] array, int one, int other) {
    swapCells(array, one, other);
    if (complex) {
      swapCells(array, one + 1, other + 1);
    }
  }

  /** Exchanges two cells. */
  public static void swapCells(double[] array, int one, int other) {
    double held = array[one];
    array[one] = array[other];
    array[other] = held;
  }

  /** Overwrites complex elements with their conjugates. */
  public static void conjugate(int n, double[] x, int firstX, int strideX) {
    for (int i = 0, ix = firstX + 1; i < n; i++, ix += strideX) {
      x[ix] = -x[ix];
    }
  }

  /** x ← x / d, by way of the reciprocal where that is safe. */
  public static void divide(boolean complex, int n, double dRe, double dIm, double[] x, int firstX, int strideX) {
    if (complex) {
      divideComplex(n, dRe, dIm, x, firstX, strideX);
    } else if (n > 2 && DoubleRange.isSafe(Math.abs(dRe))) {
      double reciprocal = 1 / dRe;
      for (int ix = firstX, end = firstX + n * strideX; ix != end; ix += strideX) {
        x[ix] *= reciprocal;
      }
    } else {
      for (int ix = firstX, end = firstX + n * strideX; ix != end; ix += strideX) {
        x[ix] /= dRe;
      }
    }
  }

  /** The same for one complex element. */
  public static void divideElement(double dRe, double dIm, double[] x, int cell) {
    double square = multiplyAdd(dRe, dRe, dIm * dIm);
    double re = x[cell];
    double im = x[cell + 1];
    if (DoubleRange.isSafe(square)) {
      double reciprocalRe = dRe / square;
      double reciprocalIm = -dIm / square;
      x[cell] = productRe(re, im, reciprocalRe, reciprocalIm);
      x[cell + 1] = productIm(re, im, reciprocalRe, reciprocalIm);
    } else {
      storeQuotient(re, im, dRe, dIm, x, cell);
    }
  }

  private static void divideComplex(int n, double dRe, double dIm, double[] x, int firstX, int strideX) {
    double square = multiplyAdd(dRe, dRe, dIm * dIm);
    if (DoubleRange.isSafe(square)) {
      double reciprocalRe = dRe / square;
      double reciprocalIm = -dIm / square;
      for (int ix = firstX, end = firstX + n * strideX; ix != end; ix += strideX) {
        double re = x[ix];
        x[ix] = productRe(re, x[ix + 1], reciprocalRe, reciprocalIm);
        x[ix + 1] = productIm(re, x[ix + 1], reciprocalRe, reciprocalIm);
      }
    } else {
      for (int ix = firstX, end = firstX + n * strideX; ix != end; ix += strideX) {
        storeQuotient(x[ix], x[ix + 1], dRe, dIm, x, ix);
      }
    }
  }

  /** y ← y − alpha x. */
  public static void subtractMultiple(boolean complex, int n, double alphaRe, double alphaIm, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    if (complex && n >= LONG_COMPLEX_VECTOR && strideX == 2 && strideY == 2) {
      DoubleComplexUpdates.axpy(1, n, -alphaRe, -alphaIm, x, firstX, 2, y, firstY, 2);
    } else if (complex) {
      for (int ix = firstX, iy = firstY, end = firstX + n * strideX; ix != end; ix += strideX, iy += strideY) {
        double re = x[ix];
        double im = x[ix + 1];
        y[iy] = multiplyAdd(alphaIm, im, multiplyAdd(-alphaRe, re, y[iy]));
        y[iy + 1] = multiplyAdd(-alphaIm, re, multiplyAdd(-alphaRe, im, y[iy + 1]));
      }
    } else if (isLong(n, strideX, strideY)) {
      BLAS.daxpy(n, -alphaRe, x, lowest(n, firstX, strideX), 1, y, lowest(n, firstY, strideY), 1);
    } else {
      for (int ix = firstX, iy = firstY, end = firstX + n * strideX; ix != end; ix += strideX, iy += strideY) {
        y[iy] = multiplyAdd(-alphaRe, x[ix], y[iy]);
      }
    }
  }

  /** Subtracts aᵀ x, or aᴴ x if {@code conjugated}, from the element that starts at {@code x[target]}. */
  public static void subtractDot(boolean complex, boolean conjugated, int n, double[] a, int firstA, int strideA,
      double[] x, int firstX, int strideX, int target) {
    if (complex) {
      double reRe = 0;
      double reIm = 0;
      double imRe = 0;
      double imIm = 0;
      for (int ia = firstA, ix = firstX, end = firstX + n * strideX; ix != end; ia += strideA, ix += strideX) {
        reRe = multiplyAdd(a[ia], x[ix], reRe);
        reIm = multiplyAdd(a[ia], x[ix + 1], reIm);
        imRe = multiplyAdd(a[ia + 1], x[ix], imRe);
        imIm = multiplyAdd(a[ia + 1], x[ix + 1], imIm);
      }
      x[target] -= conjugated ? reRe + imIm : reRe - imIm;
      x[target + 1] -= conjugated ? reIm - imRe : reIm + imRe;
    } else if (isLong(n, strideA, strideX)) {
      x[target] -= BLAS.ddot(n, a, lowest(n, firstA, strideA), 1, x, lowest(n, firstX, strideX), 1);
    } else {
      double rest = x[target];
      for (int ia = firstA, ix = firstX, end = firstX + n * strideX; ix != end; ia += strideA, ix += strideX) {
        rest = multiplyAdd(-a[ia], x[ix], rest);
      }
      x[target] = rest;
    }
  }

  private static boolean isLong(int n, int strideX, int strideY) {
    return n >= LONG_VECTOR && strideX == strideY && Math.abs(strideX) == 1;
  }

  private static int lowest(int n, int first, int stride) {
    return stride > 0 ? first : first - n + 1;
  }
}
