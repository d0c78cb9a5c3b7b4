package dev.lanewise.blas.internal;

import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Complex;

/** Arithmetic on complex numbers, part by part, so that nothing is allocated. */
public final class DoubleComplexMath {
  private DoubleComplexMath() {}

  /** Tells whether z = 0. */
  public static boolean isZero(Complex z) {
    return z.re() == 0 && z.im() == 0;
  }

  /** Tells whether z = 1. */
  public static boolean isOne(Complex z) {
    return z.re() == 1 && z.im() == 0;
  }

  /** Returns the real part of a b. */
  public static double productRe(double aRe, double aIm, double bRe, double bIm) {
    return multiplyAdd(aRe, bRe, -(aIm * bIm));
  }

  /** Returns the imaginary part of a b. */
  public static double productIm(double aRe, double aIm, double bRe, double bIm) {
    return multiplyAdd(aRe, bIm, aIm * bRe);
  }

  /**
   * Stores a / b in {@code x[cell]} and {@code x[cell + 1]}. Each part overflows or underflows only if that of the true
   * quotient does.
   *
   * <p>This is Smith's method: with r = im(b) / re(b), a / b = a (1 - i r) / (re(b) + im(b) r).
   */
  public static void storeQuotient(double aRe, double aIm, double bRe, double bIm, double[] x, int cell) {
    if (Math.abs(bRe) >= Math.abs(bIm)) {
      storeSmithQuotient(aRe, aIm, bRe, bIm, x, cell);
    } else {
      storeSmithQuotient(aIm, -aRe, bIm, -bRe, x, cell); // a / b = (-i a) / (-i b)
    }
  }

  /** The same where |re(b)| ≥ |im(b)|. */
  private static void storeSmithQuotient(double aRe, double aIm, double bRe, double bIm, double[] x, int cell) {
    double slope = bIm / bRe;
    double divisor = multiplyAdd(bIm, slope, bRe);
    double re = multiplyAdd(aIm, slope, aRe);
    double im = multiplyAdd(aRe, -slope, aIm);
    x[cell] = re / divisor;
    x[cell + 1] = im / divisor;
    if (bIm != 0 && !areNormal(slope, divisor, re, im)) {
      storeScaledQuotient(aRe, aIm, bRe, bIm, x, cell);
    }
  }

  private static boolean areNormal(double slope, double divisor, double re, double im) {
    return Math.abs(slope) >= Double.MIN_NORMAL && Math.abs(divisor) >= Double.MIN_NORMAL
        && Math.abs(re) >= Double.MIN_NORMAL && Math.abs(im) >= Double.MIN_NORMAL
        && Math.abs(divisor) + Math.abs(re) + Math.abs(im) <= Double.MAX_VALUE;
  }

  /** Smith's method again, with the exponents kept apart. For 0, an infinity or NaN the first quotient stands. */
  private static void storeScaledQuotient(double aRe, double aIm, double bRe, double bIm, double[] x, int cell) {
    boolean finite = Double.isFinite(aRe) && Double.isFinite(aIm) && Double.isFinite(bRe) && Double.isFinite(bIm);
    if (!finite || (aRe == 0 && aIm == 0)) {
      return;
    }
    int exponent = Math.getExponent(bRe);
    int slopeExponent = Math.getExponent(bIm) - exponent;
    double scaledRe = Math.scalb(bRe, -exponent);
    double scaledIm = Math.scalb(bIm, -Math.getExponent(bIm));
    double slope = scaledIm / scaledRe;
    double divisor = multiplyAdd(Math.scalb(scaledIm, 2 * slopeExponent), slope, scaledRe);
    x[cell] = scaledPart(aRe, aIm, slope, slopeExponent, divisor, exponent);
    x[cell + 1] = scaledPart(aIm, aRe, -slope, slopeExponent, divisor, exponent);
  }

  /** Returns (p + q slope 2^slopeExponent) / (divisor 2^divisorExponent). */
  private static double scaledPart(double p, double q, double slope, int slopeExponent, double divisor,
      int divisorExponent) {
    int exponent = Math.max(Math.getExponent(p), Math.getExponent(q) + slopeExponent);
    double dividend = multiplyAdd(Math.scalb(q, slopeExponent - exponent), slope, Math.scalb(p, -exponent));
    return Math.scalb(dividend / divisor, exponent - divisorExponent);
  }
}
