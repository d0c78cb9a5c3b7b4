package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.interfere;
import static dev.lanewise.blas.Level1Checks.firstCell;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;

/** The routines of {@link Blas} that find and apply plane rotations of complex numbers. */
final class DoubleComplexRotationRoutines {
  private static final Complex ZERO = new Complex(0, 0);

  private DoubleComplexRotationRoutines() {}

  /** Returns the rotation that turns (a, b) into (r, 0). No square on the way overflows or underflows. */
  static ComplexRotation zrotg(Complex a, Complex b) {
    notNull("zrotg", "a", a);
    notNull("zrotg", "b", b);
    if (isZero(b)) {
      return new ComplexRotation(1, ZERO, a);
    }
    // Each number is measured in a unit of its own, so that the smaller one keeps its phase.
    double unitA = unitOf(a);
    double unitB = unitOf(b);
    double aRe = a.re() / unitA;
    double aIm = a.im() / unitA;
    double bRe = b.re() / unitB;
    double bIm = b.im() / unitB;
    double squareA = aRe * aRe + aIm * aIm;
    double squareB = bRe * bRe + bIm * bIm;

    // h = √(|a|² + |b|²), in the larger unit.
    double unit = Math.max(unitA, unitB);
    double weightA = unitA / unit;
    double weightB = unitB / unit;
    double h = Math.sqrt(squareA * weightA * weightA + squareB * weightB * weightB);
    if (isZero(a)) {
      return new ComplexRotation(0, new Complex(bRe / h, -bIm / h), new Complex(h * unit, 0));
    }

    // With the phase p = a / |a|: c = |a| / h, s = p conj(b) / h, and r = p h.
    double modulusA = Math.sqrt(squareA);
    double phaseRe = aRe / modulusA;
    double phaseIm = aIm / modulusA;
    Complex s = new Complex(productRe(phaseRe, phaseIm, bRe, -bIm) / h * weightB,
        productIm(phaseRe, phaseIm, bRe, -bIm) / h * weightB);
    return new ComplexRotation(modulusA / h * weightA, s, new Complex(phaseRe * h * unit, phaseIm * h * unit));
  }

  /** (x, y) ← (c x + s y, c y - s x), for complex vectors of n elements and real c and s. */
  static void zdrot(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY, double c,
      double s) {
    if (n > 0) {
      int firstX = firstCell("zdrot", "x", x, offX, n, incX);
      int firstY = firstCell("zdrot", "y", y, offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(n, x, offX, incX)) {
          zdrot(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY, c, s);
        }
      } else {
        DoubleComplexUpdates.rotate(threads, n, c, s, x, firstX, 2 * incX, y, firstY, 2 * incY);
      }
    }
  }

  /** Returns a finite power of 2 near the larger part of z. Dividing by it is exact for every part that counts. */
  private static double unitOf(Complex z) {
    int exponent = Math.max(Math.getExponent(z.re()), Math.getExponent(z.im()));
    return Math.scalb(1.0, Math.min(exponent, Double.MAX_EXPONENT));
  }
}
