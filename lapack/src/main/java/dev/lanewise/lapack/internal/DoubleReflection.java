package dev.lanewise.lapack.internal;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;

/**
 * One Householder reflector H = I − tau v vᴴ, in place in column j of a view from the diagonal down. LAPACK's
 * conventions hold, except that the leading 1 of v is written out. tau is element j of a view, which may be conjugated.
 */
public final class DoubleReflection {
  /** From so many contiguous cells on, BLAS is faster than a plain loop. */
  private static final int LONG_VECTOR = 16;

  private DoubleReflection() {}

  /** Overwrites the column with v, and returns the real number beta for which Hᴴ maps the column to beta e1. */
  public static double generate(DoubleView a, int j, DoubleView tau) {
    boolean complex = a.isComplex();
    double[] x = a.array();
    int head = a.cell(j, j);
    int stride = a.rowStride();
    int below = a.rows() - j - 1;
    double scale = 1;
    double tail = squares(complex, below, x, head + stride, stride) + (complex ? x[head + 1] * x[head + 1] : 0);
    if (!DoubleRange.isSafe(tail) || !DoubleRange.isSafe(multiplyAdd(x[head], x[head], tail))) {
      double largest = Math.abs(DoubleMatrices.im(a, j, j));
      for (int i = j + 1; i < a.rows(); i++) {
        largest = Math.max(largest,
            Math.max(Math.abs(DoubleMatrices.re(a, i, j)), Math.abs(DoubleMatrices.im(a, i, j))));
      }
      if (largest == 0) {
        double beta = x[head];
        x[head] = 1;
        DoubleMatrices.set(tau, j, 0, 0, 0);
        return beta;
      }
      // v and tau do not depend on the column's scale.
      scale = DoubleRange.scaleToOne(Math.max(largest, Math.abs(x[head])));
      for (int i = j; i < a.rows(); i++) {
        DoubleMatrices.set(a, i, j, scale * DoubleMatrices.re(a, i, j), scale * DoubleMatrices.im(a, i, j));
      }
      tail = squares(complex, below, x, head + stride, stride) + (complex ? x[head + 1] * x[head + 1] : 0);
    }
    double alphaRe = x[head];
    double alphaIm = complex ? x[head + 1] : 0;
    // With this sign, alpha − beta does not cancel.
    double beta = -Math.copySign(Math.sqrt(multiplyAdd(alphaRe, alphaRe, tail)), alphaRe);
    DoubleMatrices.set(tau, j, 0, (beta - alphaRe) / beta, complex ? -alphaIm / beta : 0);
    if (stride == 1 && below >= LONG_VECTOR) {
      BLAS.dscal(below, 1 / (alphaRe - beta), x, head + 1, 1);
    } else {
      DoubleStrided.divide(complex, below, alphaRe - beta, alphaIm, x, head + stride, stride);
    }
    DoubleMatrices.set(a, j, j, 1, 0);
    return scale == 1 ? beta : beta / scale;
  }

  private static double squares(boolean complex, int n, double[] x, int first, int stride) {
    int cells = complex ? 2 : 1;
    if (stride == cells && n * cells >= LONG_VECTOR) {
      return BLAS.ddot(n * cells, x, first, 1, x, first, 1);
    }
    double sum = 0;
    for (int cell = first, end = first + n * stride; cell != end; cell += stride) {
      sum += complex ? multiplyAdd(x[cell], x[cell], x[cell + 1] * x[cell + 1]) : x[cell] * x[cell];
    }
    return sum;
  }

  /** Sets Q to the first columns of the product of so many reflectors, which skip so many rows at its top. */
  public static void form(DoubleView v, int count, DoubleView tau, DoubleView q, int skipped) {
    for (int j = 0; j < q.columns(); j++) {
      DoubleStrided.clear(q.isComplex(), q.rows(), q.array(), q.cell(0, j), q.rowStride());
      q.array()[q.cell(j, j)] = 1;
    }
    DoubleView reflected = skipped == 0 ? q : q.block(skipped, skipped, v.rows(), q.columns() - skipped);
    // From the last reflector to the first, each leaves the columns before it alone.
    for (int j = count - 1; j >= 0; j--) {
      apply(v, j, tau, false, reflected, j);
    }
  }

  /** C ← H C or Hᴴ C in scalars, on the columns from {@code firstColumn} on. The leading 1 of v is not read. */
  public static void apply(DoubleView v, int j, DoubleView tau, boolean adjoint, DoubleView c, int firstColumn) {
    double tauRe = DoubleMatrices.re(tau, j, 0);
    double tauIm = DoubleMatrices.im(tau, j, 0);
    if (c.isComplex()) {
      applyComplex(v, j, tauRe, adjoint ? -tauIm : tauIm, c, firstColumn);
    } else if (tauRe != 0) {
      applyReal(v, j, tauRe, c, firstColumn);
    }
  }

  private static void applyReal(DoubleView v, int j, double tau, DoubleView c, int firstColumn) {
    double[] x = v.array();
    double[] y = c.array();
    int strideX = v.rowStride();
    int strideY = c.rowStride();
    int belowX = v.cell(j + 1, j);
    int endX = v.cell(v.rows(), j);
    for (int top = c.cell(j, firstColumn), end = c.cell(j, c.columns()); top != end; top += c.columnStride()) {
      double sum = y[top];
      for (int ix = belowX, iy = top + strideY; ix != endX; ix += strideX, iy += strideY) {
        sum = multiplyAdd(x[ix], y[iy], sum);
      }
      double weight = -tau * sum;
      y[top] += weight;
      for (int ix = belowX, iy = top + strideY; ix != endX; ix += strideX, iy += strideY) {
        y[iy] = multiplyAdd(weight, x[ix], y[iy]);
      }
    }
  }

  private static void applyComplex(DoubleView v, int j, double tauRe, double tauIm, DoubleView c, int firstColumn) {
    double[] x = v.array();
    double[] y = c.array();
    int strideX = v.rowStride();
    int strideY = c.rowStride();
    int belowX = v.cell(j + 1, j);
    int endX = v.cell(v.rows(), j);
    for (int top = c.cell(j, firstColumn), end = c.cell(j, c.columns()); top != end; top += c.columnStride()) {
      double re = y[top];
      double im = y[top + 1];
      for (int ix = belowX, iy = top + strideY; ix != endX; ix += strideX, iy += strideY) {
        re += productRe(x[ix], -x[ix + 1], y[iy], y[iy + 1]);
        im += productIm(x[ix], -x[ix + 1], y[iy], y[iy + 1]);
      }
      double weightRe = productRe(tauRe, tauIm, re, im);
      double weightIm = productIm(tauRe, tauIm, re, im);
      y[top] -= weightRe;
      y[top + 1] -= weightIm;
      DoubleStrided.subtractMultiple(true, v.rows() - j - 1, weightRe, weightIm, x, belowX, strideX, y, top + strideY,
          strideY);
    }
  }
}
