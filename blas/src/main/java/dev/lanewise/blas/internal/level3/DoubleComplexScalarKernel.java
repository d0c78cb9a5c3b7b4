package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.level3.DoubleScalarKernel.store;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/**
 * {@link DoubleScalarKernel} for complex elements. Σ a b = Σ a Re b + i Σ a Im b, so an element is four chains of
 * multiply-adds, which meet only at the end.
 */
final class DoubleComplexScalarKernel {
  private DoubleComplexScalarKernel() {}

  /** C ← alpha A B + beta C, where a sign of -1 conjugates B. A column of C has so many cells. */
  static void multiply(double sign, int height, int n, int k, double alphaRe, double alphaIm, double[] a, int firstA,
      int strideA,
      double[] b, int firstB, int rowStride, int columnStride, double beta, double[] c, int firstC, int strideC) {
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < height; i += 4) {
        // An odd last element is done as both elements of a pair, and stored once.
        twoElements(sign, k, alphaRe, alphaIm, a, firstA + i, i + 2 < height ? 2 : 0, strideA, b,
            firstB + j * columnStride, rowStride,
            beta, c, firstC + i + j * strideC);
      }
    }
  }

  private static void twoElements(double sign, int k, double alphaRe, double alphaIm, double[] a, int firstA, int next,
      int strideA, double[] b, int firstB, int rowStride, double beta, double[] c, int firstC) {
    double reRe0 = 0, imRe0 = 0, reIm0 = 0, imIm0 = 0;
    double reRe1 = 0, imRe1 = 0, reIm1 = 0, imIm1 = 0;
    for (int p = 0, atA = firstA, atB = firstB; p < k; p++, atA += strideA, atB += rowStride) {
      double re = b[atB];
      double im = b[atB + 1];
      reRe0 = multiplyAdd(a[atA], re, reRe0);
      reIm0 = multiplyAdd(a[atA], im, reIm0);
      imRe0 = multiplyAdd(a[atA + 1], re, imRe0);
      imIm0 = multiplyAdd(a[atA + 1], im, imIm0);
      reRe1 = multiplyAdd(a[atA + next], re, reRe1);
      reIm1 = multiplyAdd(a[atA + next], im, reIm1);
      imRe1 = multiplyAdd(a[atA + next + 1], re, imRe1);
      imIm1 = multiplyAdd(a[atA + next + 1], im, imIm1);
    }
    storeElement(alphaRe, alphaIm, reRe0 - sign * imIm0, imRe0 + sign * reIm0, beta, c, firstC);
    if (next != 0) {
      storeElement(alphaRe, alphaIm, reRe1 - sign * imIm1, imRe1 + sign * reIm1, beta, c, firstC + 2);
    }
  }

  private static void storeElement(double alphaRe, double alphaIm, double re, double im, double beta, double[] c,
      int at) {
    boolean real = alphaIm == 0;
    store(real ? alphaRe : 1, real ? re : productRe(alphaRe, alphaIm, re, im), beta, c, at);
    store(real ? alphaRe : 1, real ? im : productIm(alphaRe, alphaIm, re, im), beta, c, at + 1);
  }
}
