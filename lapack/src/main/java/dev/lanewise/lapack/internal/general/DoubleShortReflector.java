package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.lapack.internal.DoubleRange;

/**
 * A reflector R = I − tau v vᴴ of order 2 or 3, with v = (1, v1, v2). It is the one transformation of the QR iteration
 * and of the reordering of its result. tau is real even in complex, so R is its own adjoint and its own inverse.
 */
final class DoubleShortReflector {
  boolean complex;
  int order;
  double tau;
  double v1Re;
  double v1Im;

  // They are 0 in a reflector of order 2.
  double v2Re;
  double v2Im;

  /**
   * Becomes the reflector that maps the contiguous vector x to a multiple of e1, and overwrites x with that. So the
   * first column of R is a multiple of x.
   */
  void generate(boolean complex, int order, double[] x, int firstX) {
    this.complex = complex;
    this.order = order;
    if (!tryGenerate(x, firstX)) {
      generateScaled(x, firstX);
    }
  }

  private boolean tryGenerate(double[] x, int firstX) {
    return complex ? tryComplex(x, firstX) : tryReal(x, firstX);
  }

  /** Does the work unless the squares leave the safe range. */
  private boolean tryReal(double[] x, int firstX) {
    double x0 = x[firstX];
    double x1 = x[firstX + 1];
    double x2 = order == 3 ? x[firstX + 2] : 0;
    double squares = multiplyAdd(x0, x0, multiplyAdd(x1, x1, x2 * x2));
    if (!DoubleRange.isSafe(squares)) {
      return false;
    }
    // v is a multiple of x + norm e1, where the norm has the sign of x0, so that nothing cancels.
    double norm = Math.copySign(Math.sqrt(squares), x0);
    double head = x0 + norm;
    v1Re = x1 / head;
    v2Re = x2 / head;
    tau = head / norm;
    x[firstX] = -norm;
    x[firstX + 1] = 0;
    x[firstX + order - 1] = 0;
    return true;
  }

  private boolean tryComplex(double[] x, int firstX) {
    double x1Re = x[firstX + 2];
    double x1Im = x[firstX + 3];
    double x2Re = order == 3 ? x[firstX + 4] : 0;
    double x2Im = order == 3 ? x[firstX + 5] : 0;
    double phaseRe = x[firstX];
    double phaseIm = x[firstX + 1];
    double headSquare = square(phaseRe, phaseIm);
    double squares = headSquare + (square(x1Re, x1Im) + square(x2Re, x2Im));
    if (!DoubleRange.isSafe(squares)) {
      return false;
    }
    double magnitude = Math.sqrt(headSquare);
    double divisor = magnitude;
    if (headSquare < Double.MIN_NORMAL) {
      // The square has lost digits. Any phase serves for x0 = 0.
      double scale = DoubleRange.scaleToOne(Math.abs(phaseRe) + Math.abs(phaseIm));
      phaseRe = phaseRe == 0 && phaseIm == 0 ? 1 : scale * phaseRe;
      phaseIm *= scale;
      divisor = Math.sqrt(square(phaseRe, phaseIm));
      magnitude = divisor / scale;
    }
    phaseRe /= divisor;
    phaseIm /= divisor;
    // v is a multiple of x + phase norm e1.
    double norm = Math.sqrt(squares);
    double head = magnitude + norm;
    v1Re = productRe(x1Re, x1Im, phaseRe, -phaseIm) / head;
    v1Im = productIm(x1Re, x1Im, phaseRe, -phaseIm) / head;
    v2Re = productRe(x2Re, x2Im, phaseRe, -phaseIm) / head;
    v2Im = productIm(x2Re, x2Im, phaseRe, -phaseIm) / head;
    tau = head / norm;
    x[firstX] = -phaseRe * norm;
    x[firstX + 1] = -phaseIm * norm;
    x[firstX + 2] = 0;
    x[firstX + 3] = 0;
    x[firstX + 2 * order - 2] = 0;
    x[firstX + 2 * order - 1] = 0;
    return true;
  }

  /** v and tau do not depend on the scale of x. A vector of zeros gets the identity. */
  private void generateScaled(double[] x, int firstX) {
    int end = firstX + (complex ? 2 * order : order);
    double largest = 0;
    for (int cell = firstX; cell < end; cell++) {
      largest = Math.max(largest, Math.abs(x[cell]));
    }
    double scale = DoubleRange.scaleToOne(largest);
    for (int cell = firstX; cell < end; cell++) {
      x[cell] *= scale;
    }
    if (!tryGenerate(x, firstX)) {
      tau = v1Re = v1Im = v2Re = v2Im = 0;
    }
    x[firstX] /= scale;
    x[firstX + 1] /= scale;
  }

  private static double square(double re, double im) {
    return multiplyAdd(re, re, im * im);
  }

  /** B ← R B, where B starts at a cell and has so many columns, which lie a stride apart. */
  void reflectRows(double[] b, int first, int columns, int stride) {
    DoubleShortLoops.reflectRows(this, b, first, first + columns * stride, stride);
  }

  /** B ← B R, where B starts at a cell and has so many rows, and its columns lie a stride apart. */
  void reflectColumns(double[] b, int first, int rows, int stride) {
    DoubleShortLoops.reflectColumns(this, complex ? 2 * rows : rows, b, first, first + stride,
        first + (order - 1) * stride);
  }
}
