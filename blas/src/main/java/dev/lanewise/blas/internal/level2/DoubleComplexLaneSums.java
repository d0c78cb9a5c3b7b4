package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledIm;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/** The fallback of the vector kernels in {@code DoubleComplexDots}, which sums in the order of their lanes. */
final class DoubleComplexLaneSums {
  private DoubleComplexLaneSums() {}

  /** Adds alpha (re + i im + a column times u) to an element of v. */
  static void addDot(int cells, double[] a, int firstA, double[] u, int iu, double re, double im, double sign,
      double alphaRe, double alphaIm, double[] v, int iv) {
    addScaled(alphaRe, alphaIm, re + part(0, -sign, 0, 2, cells, a, firstA, u, iu),
        im + part(1, sign, 0, 2, cells, a, firstA, u, iu), v, iv);
  }

  /** Returns part 0 (real) or 1 (imaginary) of the sum of the numbers in the lanes that lie {@code gap} apart. */
  private static double part(int part, double sign, int lane, int gap, int cells, double[] a, int firstA, double[] u,
      int iu) {
    if (gap < LANES) {
      return part(part, sign, lane, 2 * gap, cells, a, firstA, u, iu)
          + part(part, sign, lane + gap, 2 * gap, cells, a, firstA, u, iu);
    }
    int headRows = DoubleHead.rows(cells);
    double ofRe = lane < headRows ? a[firstA + lane] * u[iu + lane + part] : 0;
    double ofIm = lane < headRows ? a[firstA + lane + 1] * u[iu + lane + 1 - part] : 0;
    for (int i = headRows + lane; i < cells; i += LANES) {
      ofRe = multiplyAdd(a[firstA + i], u[iu + i + part], ofRe);
      ofIm = multiplyAdd(a[firstA + i + 1], u[iu + i + 1 - part], ofIm);
    }
    return ofRe + sign * ofIm;
  }

  /** Adds alpha (re + i im) to an element of v. */
  static void addScaled(double alphaRe, double alphaIm, double re, double im, double[] v, int iv) {
    double termRe = scaledRe(alphaRe, alphaIm, re, im);
    double termIm = scaledIm(alphaRe, alphaIm, re, im);
    v[iv] += termRe;
    v[iv + 1] += termIm;
  }
}
