package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * The loops of the unblocked algorithms, on real columns that are contiguous. Each goes to its vector kernel, or gives
 * the same bits itself. Unless it says otherwise, a vector's worth of cells above each column must be the caller's own.
 */
public final class DoubleLeafLoops {
  /** Shorter columns are searched one element at a time. */
  private static final int LONG_SEARCH = 4 * LANES;

  private DoubleLeafLoops() {}

  /** y ← y − A w. */
  static void subtractCombination(int rows, int columns, double[] a, int firstA, int strideA, double[] w, int firstW,
      int strideW, double[] y, int firstY) {
    if (DoubleLeafGate.COMBINATION.takes(rows, columns)) {
      DoubleLeafKernels.subtractCombination(rows, columns, a, firstA, strideA, w, firstW, strideW, y, firstY);
    } else {
      subtractCombinationInScalars(rows, columns, a, firstA, strideA, w, firstW, strideW, y, firstY);
    }
  }

  static void subtractCombinationInScalars(int rows, int columns, double[] a, int firstA, int strideA, double[] w,
      int firstW, int strideW, double[] y, int firstY) {
    int i = 0;
    for (; i + 4 <= rows; i += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int l = 0, ia = firstA + i, iw = firstW; l < columns; l++, ia += strideA, iw += strideW) {
        double weight = w[iw];
        s0 = multiplyAdd(a[ia], weight, s0);
        s1 = multiplyAdd(a[ia + 1], weight, s1);
        s2 = multiplyAdd(a[ia + 2], weight, s2);
        s3 = multiplyAdd(a[ia + 3], weight, s3);
      }
      y[firstY + i] -= s0;
      y[firstY + i + 1] -= s1;
      y[firstY + i + 2] -= s2;
      y[firstY + i + 3] -= s3;
    }
    for (; i < rows; i++) {
      double sum = 0;
      for (int l = 0, ia = firstA + i, iw = firstW; l < columns; l++, ia += strideA, iw += strideW) {
        sum = multiplyAdd(a[ia], w[iw], sum);
      }
      y[firstY + i] -= sum;
    }
  }

  /**
   * The same in complex, with w conjugated if the sign is -1. In each of A, w and y, the imaginary parts lie a fixed
   * distance after the real ones. The next column of A, or element of w, lies as far again.
   */
  static void subtractComplexCombination(int rows, int columns, double[] a, int firstA, int toImA, double[] w,
      int firstW, int toImW, double sign, double[] y, int firstY, int toImY) {
    if (DoubleLeafGate.COMPLEX_COMBINATION.takes(rows, 4 * columns)) {
      DoubleLeafKernels.subtractComplexCombination(rows, columns, a, firstA, toImA, w, firstW, toImW, sign, y, firstY,
          toImY);
    } else {
      subtractComplexCombinationInScalars(rows, columns, a, firstA, toImA, w, firstW, toImW, sign, y, firstY, toImY);
    }
  }

  static void subtractComplexCombinationInScalars(int rows, int columns, double[] a, int firstA, int toImA, double[] w,
      int firstW, int toImW, double sign, double[] y, int firstY, int toImY) {
    for (int i = 0; i < rows; i++) {
      double reRe = 0;
      double imRe = 0;
      double reIm = 0;
      double imIm = 0;
      for (int l = 0, ia = firstA + i, iw = firstW; l < columns; l++, ia += 2 * toImA, iw += 2 * toImW) {
        reRe = multiplyAdd(a[ia], w[iw], reRe);
        imRe = multiplyAdd(a[ia + toImA], w[iw], imRe);
        reIm = multiplyAdd(a[ia], w[iw + toImW], reIm);
        imIm = multiplyAdd(a[ia + toImA], w[iw + toImW], imIm);
      }
      y[firstY + i] = multiplyAdd(sign, imIm, y[firstY + i] - reRe);
      y[firstY + toImY + i] = multiplyAdd(-sign, reIm, y[firstY + toImY + i] - imRe);
    }
  }

  /**
   * A ← A − x wᵀ.
   *
   * @param padded whether the cells above the columns are the caller's own; if not, nothing outside A is touched
   */
  public static void subtractOuter(int rows, int columns, double[] x, int firstX, double[] w, int firstW, int strideW,
      double[] a, int firstA, int strideA, boolean padded) {
    if ((padded || rows >= LANES) && DoubleLeafGate.OUTER.takes(rows, columns)) {
      DoubleLeafKernels.subtractOuter(rows, columns, x, firstX, w, firstW, strideW, a, firstA, strideA, padded);
    } else {
      subtractOuterInScalars(rows, columns, x, firstX, w, firstW, strideW, a, firstA, strideA);
    }
  }

  static void subtractOuterInScalars(int rows, int columns, double[] x, int firstX, double[] w, int firstW, int strideW,
      double[] a, int firstA, int strideA) {
    for (int l = 0, ia = firstA, iw = firstW; l < columns; l++, ia += strideA, iw += strideW) {
      double weight = -w[iw];
      for (int i = 0; i < rows; i++) {
        a[ia + i] = multiplyAdd(weight, x[firstX + i], a[ia + i]);
      }
    }
  }

  /** As {@link #subtractOuter} for two columns of x, whose weights for each column of A lie side by side. */
  public static void subtractTwoOuters(int rows, int columns, double[] x, int firstX, int secondX, double[] w,
      int firstW, int strideW, double[] a, int firstA, int strideA, boolean padded) {
    if ((padded || rows >= LANES) && DoubleLeafGate.TWO_OUTERS.takes(rows, 2 * columns)) {
      DoubleLeafKernels.subtractTwoOuters(rows, columns, x, firstX, secondX, w, firstW, strideW, a, firstA, strideA,
          padded);
    } else {
      subtractTwoOutersInScalars(rows, columns, x, firstX, secondX, w, firstW, strideW, a, firstA, strideA);
    }
  }

  static void subtractTwoOutersInScalars(int rows, int columns, double[] x, int firstX, int secondX, double[] w,
      int firstW, int strideW, double[] a, int firstA, int strideA) {
    for (int l = 0, ia = firstA, iw = firstW; l < columns; l++, ia += strideA, iw += strideW) {
      double first = -w[iw];
      double second = -w[iw + 1];
      for (int i = 0; i < rows; i++) {
        a[ia + i] = multiplyAdd(second, x[secondX + i], multiplyAdd(first, x[firstX + i], a[ia + i]));
      }
    }
  }

  /** y ← alpha y. */
  static void scale(int rows, double alpha, double[] y, int firstY) {
    if (DoubleLeafGate.SCALE.takes(rows, 1)) {
      DoubleLeafKernels.scale(rows, alpha, y, firstY);
    } else {
      scaleInScalars(rows, alpha, y, firstY);
    }
  }

  static void scaleInScalars(int rows, double alpha, double[] y, int firstY) {
    for (int i = 0; i < rows; i++) {
      y[firstY + i] *= alpha;
    }
  }

  /** The same for a complex column, whose real and imaginary parts lie apart. */
  static void scaleComplex(int rows, double alphaRe, double alphaIm, double[] y, int firstRe, int firstIm) {
    if (DoubleLeafGate.COMPLEX_SCALE.takes(rows, 4)) {
      DoubleLeafKernels.scaleComplex(rows, alphaRe, alphaIm, y, firstRe, firstIm);
    } else {
      scaleComplexInScalars(rows, alphaRe, alphaIm, y, firstRe, firstIm);
    }
  }

  static void scaleComplexInScalars(int rows, double alphaRe, double alphaIm, double[] y, int firstRe, int firstIm) {
    for (int i = 0; i < rows; i++) {
      double re = y[firstRe + i];
      double im = y[firstIm + i];
      y[firstRe + i] = productRe(re, im, alphaRe, alphaIm);
      y[firstIm + i] = productIm(re, im, alphaRe, alphaIm);
    }
  }

  /**
   * Returns the first row with the largest |re| + |im|. NaN is only chosen if it comes first.
   *
   * @param firstIm the same as {@code firstRe} for a real column
   */
  static int largest(int rows, double[] y, int firstRe, int firstIm) {
    boolean inVectors = rows >= LONG_SEARCH && DoubleLeafGate.SEARCH.takes(rows, 1);
    double largest = size(y, firstRe, firstIm);
    int index = 0;
    // Few vectors hold a new record, and only those are looked at element by element.
    int end = inVectors ? ((rows - 1) & (LANES - 1)) + 1 : rows;
    for (int i = 0; i < rows; end = i + LANES) {
      for (; i < end; i++) {
        double size = size(y, firstRe + i, firstIm + i);
        if (size > largest) {
          largest = size;
          index = i;
        }
      }
      if (inVectors) {
        i = DoubleLeafKernels.nextAbove(largest, i, rows, y, firstRe, firstIm);
      }
    }
    return index;
  }

  private static double size(double[] y, int re, int im) {
    return re == im ? Math.abs(y[re]) : Math.abs(y[re]) + Math.abs(y[im]);
  }
}
