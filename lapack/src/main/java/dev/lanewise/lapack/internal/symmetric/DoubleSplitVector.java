package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import java.util.Arrays;

/**
 * A vector whose real and imaginary parts have an array each, so that real loops do all its arithmetic. A real vector
 * keeps zeros as its imaginary parts. Every operation runs from a given row to the end.
 */
final class DoubleSplitVector {
  /** From so many elements on, BLAS is faster than a plain loop. */
  private static final int LONG = 12;

  double[] re = {};
  double[] im = {};

  private boolean complex;
  private int end;

  /** Makes it a vector of so many zeros, after which a kernel may read one more vector's worth. */
  void reset(boolean complex, int length) {
    if (re.length < length + LANES) {
      im = new double[length + length / 4 + LANES];
      re = new double[im.length];
    }
    if (this.complex && !complex) {
      Arrays.fill(im, 0);
    }
    this.complex = complex;
    end = length;
    clear(0, length);
  }

  /** Sets the rows before {@code to} to 0. */
  void clear(int from, int to) {
    Arrays.fill(re, from, to, 0);
    if (complex) {
      Arrays.fill(im, from, to, 0);
    }
  }

  /** Reads column j of A from row i on. */
  void load(int from, DoubleView a, int i, int j) {
    DoubleStrided.copy(false, end - from, a.array(), a.cell(i, j), a.rowStride(), re, from, 1);
    if (complex) {
      DoubleStrided.copy(false, end - from, a.array(), a.cell(i, j) + 1, a.rowStride(), im, from, 1);
    }
  }

  /** Writes column j of A from row i on. */
  void store(int from, DoubleView a, int i, int j) {
    DoubleStrided.copy(false, end - from, re, from, 1, a.array(), a.cell(i, j), a.rowStride());
    if (complex) {
      DoubleStrided.copy(false, end - from, im, from, 1, a.array(), a.cell(i, j) + 1, a.rowStride());
    }
  }

  /** Adds alpha x. */
  void addMultiple(int from, double alphaRe, double alphaIm, DoubleSplitVector x) {
    addMultiple(from, alphaRe, x.re, re);
    if (complex) {
      addMultiple(from, alphaRe, x.im, im);
      addMultiple(from, -alphaIm, x.im, re);
      addMultiple(from, alphaIm, x.re, im);
    }
  }

  /**
   * Turns this vector x into the v of a reflector H = I − tau v vᴴ with Hᴴ x = beta e1, by LAPACK's conventions. Sets
   * tau(j), and returns beta.
   */
  double becomeReflector(int from, DoubleView tau, int j) {
    double scale = 1;
    double tail = realProduct(from + 1, this) + im[from] * im[from];
    double squares = multiplyAdd(re[from], re[from], tail);
    if (!DoubleRange.isSafe(tail) || !DoubleRange.isSafe(squares)) {
      double largest = Math.abs(im[from]);
      for (int i = from + 1; i < end; i++) {
        largest = Math.max(largest, Math.max(Math.abs(re[i]), Math.abs(im[i])));
      }
      if (largest == 0) {
        DoubleMatrices.set(tau, j, 0, 0, 0);
        return replaceByOne(from, re[from]);
      }
      // v and tau do not depend on the scale of x.
      scale = DoubleRange.scaleToOne(Math.max(largest, Math.abs(re[from])));
      scale(from, scale, 0);
      squares = realProduct(from, this);
    }
    // With this sign, x(from) − beta does not cancel.
    double beta = -Math.copySign(Math.sqrt(squares), re[from]);
    double head = re[from] - beta;
    if (complex) {
      DoubleMatrices.set(tau, j, 0, -head / beta, -im[from] / beta);
      double square = multiplyAdd(head, head, im[from] * im[from]);
      scale(from + 1, head / square, -im[from] / square);
    } else {
      DoubleMatrices.set(tau, j, 0, -head / beta, 0);
      scale(from + 1, 1 / head, 0);
    }
    return replaceByOne(from, scale == 1 ? beta : beta / scale);
  }

  /** Turns this vector A v into the w with Hᴴ A H = A − v wᴴ − w vᴴ, which is tau A v − ½ |tau|² (vᴴ A v) v. */
  void becomeUpdate(int from, DoubleSplitVector v, DoubleView tau, int j) {
    double tauRe = DoubleMatrices.re(tau, j, 0);
    double tauIm = DoubleMatrices.im(tau, j, 0);
    double alpha = -0.5 * multiplyAdd(tauRe, tauRe, tauIm * tauIm) * realProduct(from, v);
    scale(from, tauRe, tauIm);
    addMultiple(from, alpha, 0, v);
  }

  private double replaceByOne(int row, double result) {
    re[row] = 1;
    im[row] = 0;
    return result;
  }

  /** Returns the real part of the dot product with x. */
  private double realProduct(int from, DoubleSplitVector x) {
    return complex ? dot(from, re, x.re) + dot(from, im, x.im) : dot(from, re, x.re);
  }

  private void scale(int from, double alphaRe, double alphaIm) {
    if (complex) {
      scaleComplex(from, end, alphaRe, alphaIm, re, im);
    } else if (end - from >= LONG && alphaRe != 0) {
      BLAS.dscal(end - from, alphaRe, re, from, 1);
    } else {
      for (int i = from; i != end; i++) {
        re[i] *= alphaRe;
      }
    }
  }

  private static void scaleComplex(int from, int end, double alphaRe, double alphaIm, double[] re, double[] im) {
    for (int i = from; i < end; i++) {
      double oldRe = re[i];
      double oldIm = im[i];
      re[i] = productRe(oldRe, oldIm, alphaRe, alphaIm);
      im[i] = productIm(oldRe, oldIm, alphaRe, alphaIm);
    }
  }

  private void addMultiple(int from, double alpha, double[] x, double[] y) {
    if (end - from >= LONG) {
      BLAS.daxpy(end - from, alpha, x, from, 1, y, from, 1);
    } else {
      for (int i = from; i != end; i++) {
        y[i] = multiplyAdd(alpha, x[i], y[i]);
      }
    }
  }

  private double dot(int from, double[] x, double[] y) {
    if (end - from >= LONG) {
      return BLAS.ddot(end - from, x, from, 1, y, from, 1);
    }
    double sum = 0;
    for (int i = from; i != end; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
