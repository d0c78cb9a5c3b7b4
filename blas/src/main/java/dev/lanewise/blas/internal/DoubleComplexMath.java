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

  /** Stores a / b in {@code x[at]} and {@code x[at + 1]}. Smith's method needs no |b|², which might leave the range. */
  public static void storeQuotient(double aRe, double aIm, double bRe, double bIm, double[] x, int at) {
    if (Math.abs(bRe) >= Math.abs(bIm)) {
      double slope = bIm / bRe;
      double divisor = multiplyAdd(bIm, slope, bRe);
      x[at] = multiplyAdd(aIm, slope, aRe) / divisor;
      x[at + 1] = multiplyAdd(aRe, -slope, aIm) / divisor;
    } else {
      double slope = bRe / bIm;
      double divisor = multiplyAdd(bRe, slope, bIm);
      x[at] = multiplyAdd(aRe, slope, aIm) / divisor;
      x[at + 1] = multiplyAdd(aIm, slope, -aRe) / divisor;
    }
  }
}
