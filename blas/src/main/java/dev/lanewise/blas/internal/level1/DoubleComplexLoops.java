package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

/** {@link DoubleComplexUpdates} from the first element to the last, with any strides. */
final class DoubleComplexLoops {
  private DoubleComplexLoops() {}

  static void swap(int n, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double xRe = x[ix];
      double xIm = x[ix + 1];
      double yRe = y[iy];
      double yIm = y[iy + 1];
      x[ix] = yRe;
      x[ix + 1] = yIm;
      y[iy] = xRe;
      y[iy + 1] = xIm;
    }
  }

  static void scaleParts(int n, double alpha, double[] x, int firstX, int strideX) {
    for (int i = 0, ix = firstX; i < n; i++, ix += strideX) {
      x[ix] *= alpha;
      x[ix + 1] *= alpha;
    }
  }

  /** As {@link #multiply} in place, which has half the bounds to check. */
  static void scale(int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX) {
    for (int i = 0, ix = firstX; i < n; i++, ix += strideX) {
      double re = x[ix];
      double im = x[ix + 1];
      x[ix] = productRe(alphaRe, alphaIm, re, im);
      x[ix + 1] = productIm(alphaRe, alphaIm, re, im);
    }
  }

  static void multiply(int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX, double[] y,
      int firstY, int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double re = x[ix];
      double im = x[ix + 1];
      y[iy] = productRe(alphaRe, alphaIm, re, im);
      y[iy + 1] = productIm(alphaRe, alphaIm, re, im);
    }
  }

  static void axpy(int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double xRe = x[ix];
      double xIm = x[ix + 1];
      double yRe = y[iy];
      double yIm = y[iy + 1];
      y[iy] = multiplyAdd(-alphaIm, xIm, multiplyAdd(alphaRe, xRe, yRe));
      y[iy + 1] = multiplyAdd(alphaIm, xRe, multiplyAdd(alphaRe, xIm, yIm));
    }
  }

  static void axpby(int n, double alphaRe, double alphaIm, double betaRe, double betaIm, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double xRe = x[ix];
      double xIm = x[ix + 1];
      double yRe = y[iy];
      double yIm = y[iy + 1];
      y[iy] = multiplyAdd(alphaRe, xRe, multiplyAdd(betaRe, yRe, multiplyAdd(-alphaIm, xIm, -betaIm * yIm)));
      y[iy + 1] = multiplyAdd(alphaRe, xIm, multiplyAdd(betaRe, yIm, multiplyAdd(alphaIm, xRe, betaIm * yRe)));
    }
  }

  /** Gives the bits of {@link DoubleStridedLoops#rotate} on each part. */
  static void rotate(int n, double c, double s, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      double xRe = x[ix];
      double xIm = x[ix + 1];
      double yRe = y[iy];
      double yIm = y[iy + 1];
      y[iy] = multiplyAdd(-s, xRe, c * yRe);
      y[iy + 1] = multiplyAdd(-s, xIm, c * yIm);
      x[ix] = multiplyAdd(c, xRe, s * yRe);
      x[ix + 1] = multiplyAdd(c, xIm, s * yIm);
    }
  }
}
