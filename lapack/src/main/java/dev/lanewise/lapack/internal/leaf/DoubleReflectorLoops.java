package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * The loops that apply a reflector in a leaf, under the rules of {@link DoubleLeafLoops}. A product of two columns is
 * first summed lane by lane, with the last row in the last lane, and the lanes are then added in pairs.
 *
 * <p>In complex, the imaginary parts of a column lie a fixed distance after the real ones, and the next column as far
 * again. The parts of a result or a weight lie side by side.
 */
final class DoubleReflectorLoops {
  /** So many sums are formed at a time in vectors. The array of the lanes' sums needs room for whole groups. */
  static final int GROUP = 4;

  /** So many lanes of one column are summed at a time in scalars. */
  private static final int NEIGHBOURS = Math.min(4, LANES);

  private DoubleReflectorLoops() {}

  /** results ← factor Aᵀ x. It may write a vector beyond the results. */
  static void products(int rows, int columns, double factor, double[] x, int firstX, double[] a, int firstA,
      int strideA, double[] sums, double[] results) {
    if (DoubleLeafGate.PRODUCTS.takes(rows, columns)) {
      DoubleReflectorKernels.laneProducts(rows, columns, x, firstX, a, firstA, strideA, sums);
    } else {
      laneProductsInScalars(rows, columns, x, firstX, a, firstA, strideA, sums);
    }
    sumLanes(columns, factor, sums, results);
  }

  /** results ← the complex row xᴴ A. */
  static void complexProducts(int rows, int columns, double[] x, int firstX, int toImX, double[] a, int firstA,
      int toImA, double[] sums, double[] results) {
    if (DoubleLeafGate.COMPLEX_PRODUCTS.takes(rows, 4 * columns)) {
      DoubleReflectorKernels.complexLaneProducts(rows, columns, x, firstX, toImX, a, firstA, toImA, sums);
    } else {
      complexLaneProductsInScalars(rows, columns, x, firstX, toImX, a, firstA, toImA, sums);
    }
    sumLanes(2 * columns, 1, sums, results);
  }

  static void laneProductsInScalars(int rows, int columns, double[] x, int firstX, double[] a, int firstA, int strideA,
      double[] sums) {
    for (int l = 0, column = firstA; l < columns; l++, column += strideA) {
      for (int lane = 0; lane < LANES; lane += NEIGHBOURS) {
        productsInLanes(lane, rows, x, firstX, a, column, sums, l * LANES + lane);
      }
    }
  }

  /** Forms the sums of neighbouring lanes together, so that a long column is not read anew for each. */
  private static void productsInLanes(int lane, int rows, double[] x, int firstX, double[] a, int firstA, double[] sums,
      int firstSum) {
    int i = (rows & (LANES - 1)) - LANES + lane;
    double s0 = firstProduct(i, x, firstX, a, firstA);
    double s1 = firstProduct(i + 1, x, firstX, a, firstA);
    double s2 = NEIGHBOURS > 2 ? firstProduct(i + 2, x, firstX, a, firstA) : 0;
    double s3 = NEIGHBOURS > 2 ? firstProduct(i + 3, x, firstX, a, firstA) : 0;
    for (i += LANES; i != rows + lane; i += LANES) {
      s0 = multiplyAdd(x[firstX + i], a[firstA + i], s0);
      s1 = multiplyAdd(x[firstX + i + 1], a[firstA + i + 1], s1);
      if (NEIGHBOURS > 2) {
        s2 = multiplyAdd(x[firstX + i + 2], a[firstA + i + 2], s2);
        s3 = multiplyAdd(x[firstX + i + 3], a[firstA + i + 3], s3);
      }
    }
    sums[firstSum] = s0;
    sums[firstSum + 1] = s1;
    if (NEIGHBOURS > 2) {
      sums[firstSum + 2] = s2;
      sums[firstSum + 3] = s3;
    }
  }

  /** Returns what a lane starts with, which is 0 if it begins above the column. */
  private static double firstProduct(int i, double[] x, int firstX, double[] a, int firstA) {
    return i < 0 ? 0 : multiplyAdd(x[firstX + i], a[firstA + i], 0);
  }

  static void complexLaneProductsInScalars(int rows, int columns, double[] x, int firstX, int toImX, double[] a,
      int firstA, int toImA, double[] sums) {
    for (int l = 0, column = firstA; l < columns; l++, column += 2 * toImA) {
      for (int lane = 0; lane < LANES; lane++) {
        double reRe = 0;
        double reIm = 0;
        double imRe = 0;
        double imIm = 0;
        for (int i = (rows + lane) & (LANES - 1); i < rows; i += LANES) {
          reRe = multiplyAdd(x[firstX + i], a[column + i], reRe);
          reIm = multiplyAdd(x[firstX + i], a[column + toImA + i], reIm);
          imRe = multiplyAdd(x[firstX + toImX + i], a[column + i], imRe);
          imIm = multiplyAdd(x[firstX + toImX + i], a[column + toImA + i], imIm);
        }
        sums[2 * l * LANES + lane] = reRe + imIm;
        sums[(2 * l + 1) * LANES + lane] = reIm - imRe;
      }
    }
  }

  private static void sumLanes(int count, double factor, double[] sums, double[] results) {
    if (DoubleLeafGate.SUMS.takes(LANES, count)) {
      DoubleReflectorKernels.sumLanes(count, factor, sums, results);
    } else {
      sumLanesInScalars(count, factor, sums, results);
    }
  }

  static void sumLanesInScalars(int count, double factor, double[] sums, double[] results) {
    for (int l = 0, first = 0; l < count; l++, first += LANES) {
      double sum = LANES == 2 ? sums[first] + sums[first + 1] : sumOfFour(sums, first);
      if (LANES > 4) {
        sum += sumOfFour(sums, first + 4);
      }
      if (LANES > 8) {
        sum += sumOfFour(sums, first + 8) + sumOfFour(sums, first + 12);
      }
      results[l] = sum * factor;
    }
  }

  private static double sumOfFour(double[] sums, int first) {
    return (sums[first] + sums[first + 1]) + (sums[first + 2] + sums[first + 3]);
  }

  /** A ← A − (tau x) wᵀ, in complex. */
  static void subtractComplexOuter(int rows, int columns, double tauRe, double tauIm, double[] x, int firstX, int toImX,
      double[] w, double[] a, int firstA, int toImA) {
    if (DoubleLeafGate.COMPLEX_OUTER.takes(rows, 4 * columns)) {
      DoubleReflectorKernels.subtractComplexOuter(rows, columns, tauRe, tauIm, x, firstX, toImX, w, a, firstA, toImA);
    } else {
      subtractComplexOuterInScalars(rows, columns, tauRe, tauIm, x, firstX, toImX, w, a, firstA, toImA);
    }
  }

  static void subtractComplexOuterInScalars(int rows, int columns, double tauRe, double tauIm, double[] x, int firstX,
      int toImX, double[] w, double[] a, int firstA, int toImA) {
    for (int i = 0; i < rows; i++) {
      double re = productRe(x[firstX + i], x[firstX + toImX + i], tauRe, tauIm);
      double im = productIm(x[firstX + i], x[firstX + toImX + i], tauRe, tauIm);
      for (int iw = 0, cell = firstA + i; iw < 2 * columns; iw += 2, cell += 2 * toImA) {
        a[cell] = multiplyAdd(w[iw + 1], im, multiplyAdd(w[iw], -re, a[cell]));
        a[cell + toImA] = multiplyAdd(w[iw], -im, multiplyAdd(w[iw + 1], -re, a[cell + toImA]));
      }
    }
  }
}
