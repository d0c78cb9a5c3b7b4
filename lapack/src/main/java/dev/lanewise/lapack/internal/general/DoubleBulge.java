package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;

/**
 * One implicit QR step with two shifts s and t. A reflector whose first column is that of (H − s)(H − t) spoils the
 * Hessenberg form with a bulge, and further reflectors chase the bulge down the diagonal and off the end of the block.
 *
 * <p>A bulge <em>at</em> k holds the reflector for the rows from k on, which has cleared column k − 1 and has yet to be
 * applied. That leaves room for the next bulge only two rows behind.
 */
final class DoubleBulge {
  private final DoubleShortReflector reflector = new DoubleShortReflector();
  private final double[] column = new double[6];

  private double sRe;
  private double sIm;
  private double tRe;
  private double tIm;

  /** Sets the shifts, which for a real matrix are real or conjugate. */
  void setShifts(double sRe, double sIm, double tRe, double tIm) {
    this.sRe = sRe;
    this.sIm = sIm;
    this.tRe = tRe;
    this.tIm = tIm;
  }

  /**
   * Sets shifts that break the symmetry which stalls an iteration, as on a permutation matrix. They lie on a circle
   * about H(k, k) as wide as the subdiagonal there, at an angle that never repeats.
   */
  void setExceptionalShifts(DoubleSchurForm form, int k, int attempt) {
    double re = form.size(k, k - 1) + form.size(k - 1, k - 2);
    double im = 0;
    // Each attempt turns the radius by (3 + 4i) / 5, of which no power is 1.
    for (int turn = 0; turn < attempt; turn++) {
      double turnedRe = (3 * re - 4 * im) / 5;
      im = (4 * re + 3 * im) / 5;
      re = turnedRe;
    }
    setShifts(form.re(k, k) + re, form.im(k, k) + im, form.re(k, k) + re, form.im(k, k) - im);
  }

  /** Puts the bulge at k, the first row of a block of order 3 or more. */
  void introduce(DoubleSchurForm form, int k) {
    double lessSRe = form.re(k, k) - sRe;
    double lessSIm = form.im(k, k) - sIm;
    // (H − t) e1 = (x, y, 0), which is scaled so that its product with H − s stays in range.
    double xRe = form.re(k, k) - tRe;
    double xIm = form.im(k, k) - tIm;
    double size = Math.abs(xRe) + Math.abs(xIm) + form.size(k + 1, k) + Double.MIN_NORMAL;
    double yRe = form.re(k + 1, k) / size;
    double yIm = form.im(k + 1, k) / size;
    // In the second row, y has the factor (H(k, k) − t) + (H(k + 1, k + 1) − s).
    double tracesRe = xRe + (form.re(k + 1, k + 1) - sRe);
    double tracesIm = xIm + (form.im(k + 1, k + 1) - sIm);
    int cells = form.complex ? 2 : 1;
    setProduct(0, form.re(k, k + 1), form.im(k, k + 1), yRe, yIm);
    column[0] += productRe(lessSRe, lessSIm, xRe / size, xIm / size);
    column[1] += productIm(lessSRe, lessSIm, xRe / size, xIm / size);
    setProduct(cells, tracesRe, tracesIm, yRe, yIm);
    setProduct(2 * cells, form.re(k + 2, k + 1), form.im(k + 2, k + 1), yRe, yIm);
    reflector.generate(form.complex, 3, column, 0);
  }

  /** Stores both parts. In a real column the next element overwrites the imaginary one, which is 0. */
  private void setProduct(int cell, double aRe, double aIm, double bRe, double bIm) {
    column[cell] = productRe(aRe, aIm, bRe, bIm);
    column[cell + 1] = productIm(aRe, aIm, bRe, bIm);
  }

  /** Moves the bulge from one row to another. At {@code end} − 1 it has left the block that ends there. */
  void chase(DoubleSchurForm form, int from, int to, int end) {
    for (int k = from; k < to; k++) {
      int endRow = Math.min(k + 4, end);
      form.reflect(reflector, k, k, endRow);
      if (k + 2 < end) {
        reflector.generate(form.complex, endRow - k - 1, form.cells, form.cell(k + 1, k));
      }
    }
  }
}
