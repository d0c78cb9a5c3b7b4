package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleRange;

/**
 * Points at one eigenvector in a matrix: a real column, a complex column, or two real columns that hold its real and
 * its imaginary parts. A real vector reads imaginary parts as 0 and ignores those that it is given.
 */
final class DoubleEigenvector {
  private double[] cells;
  private int first;
  private int stride;
  private int length;

  /** The cells from a real part to its imaginary part, and 0 in a real vector. */
  private int toIm;

  /** Points at so many rows of the vector that has {@code width} columns from j on. */
  DoubleEigenvector at(DoubleView v, int j, int width, int rows) {
    cells = v.array();
    first = v.cell(0, j);
    stride = v.rowStride();
    length = rows;
    toIm = v.isComplex() ? 1 : (width - 1) * v.columnStride();
    return this;
  }

  int cell(int i) {
    return first + i * stride;
  }

  double re(int i) {
    return cells[cell(i)];
  }

  double im(int i) {
    return toIm == 0 ? 0 : cells[cell(i) + toIm];
  }

  /** Returns |re| + |im| of element i. */
  double size(int i) {
    return Math.abs(re(i)) + Math.abs(im(i));
  }

  void set(int i, double re, double im) {
    cells[cell(i) + toIm] = im;
    cells[cell(i)] = re;
  }

  void scale(double factor) {
    for (int i = 0; i < length && factor != 1; i++) {
      set(i, factor * re(i), factor * im(i));
    }
  }

  /** Scales it so that the largest size is 1. Zeros stay as they are. */
  void normalizeLargest() {
    double largest = largestSize();
    if (largest > 0) {
      double scale = DoubleRange.scaleToSafe(largest);
      scale(scale);
      scale(1 / (scale * largest));
    }
  }

  /** Scales it so that its Euclidean norm is 1, and its largest element is real. */
  void normalize() {
    if (!tryNormalize()) {
      normalizeLargest();
      tryNormalize();
    }
  }

  /** Does that unless the squares leave the safe range. */
  private boolean tryNormalize() {
    double squares = 0;
    double peakSquare = 0;
    int peak = 0;
    for (int i = 0; i < length; i++) {
      double square = square(re(i), im(i));
      squares += square;
      if (square > peakSquare) {
        peakSquare = square;
        peak = i;
      }
    }
    if (!DoubleRange.isSafe(squares)) {
      return false;
    }
    if (toIm == 0) {
      scale(1 / Math.sqrt(squares));
    } else {
      double divisor = Math.sqrt(peakSquare) * Math.sqrt(squares);
      // Where elements tie, rounding may lift another above the peak, which then takes that magnitude.
      set(peak, Math.sqrt(multiply(re(peak) / divisor, -im(peak) / divisor)), 0);
    }
    return true;
  }

  /** Multiplies it by a complex number, and returns the largest squared magnitude of the result. */
  private double multiply(double factorRe, double factorIm) {
    double largest = 0;
    for (int i = 0; i < length; i++) {
      double re = productRe(re(i), im(i), factorRe, factorIm);
      double im = productIm(re(i), im(i), factorRe, factorIm);
      set(i, re, im);
      if (square(re, im) > largest) {
        largest = square(re, im);
      }
    }
    return largest;
  }

  private double largestSize() {
    double largest = 0;
    for (int i = 0; i < length; i++) {
      if (size(i) > largest) {
        largest = size(i);
      }
    }
    return largest;
  }

  private static double square(double re, double im) {
    return multiplyAdd(re, re, im * im);
  }

  /** Lets go of the array. */
  void forget() {
    cells = null;
  }
}
