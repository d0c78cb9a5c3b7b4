package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.interfere;
import static dev.lanewise.blas.Level1Checks.firstCell;
import static dev.lanewise.blas.internal.DoubleComplexMath.isOne;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.internal.level1.DoubleComplexDot;
import dev.lanewise.blas.internal.level1.DoubleComplexLargest;
import dev.lanewise.blas.internal.level1.DoubleComplexSums;
import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;

/**
 * The complex vector routines of {@link Blas}. As in the reference, no n and no stride is illegal.
 *
 * <p>Strides are passed on in cells. After the checks, doubling one can overflow only if n is 1, where any will do.
 */
final class DoubleComplexLevel1Routines {
  private DoubleComplexLevel1Routines() {}

  /** x ↔ y, for complex vectors of n elements. */
  static void zswap(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n > 0) {
      int firstX = firstCell("zswap", "x", x, offX, n, incX);
      int firstY = firstCell("zswap", "y", y, offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexOutput(n, x, offX, incX)) {
          zswap(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleComplexUpdates.swap(threads, n, x, firstX, 2 * incX, y, firstY, 2 * incY);
      }
    }
  }

  /**
   * x ← alpha x, for a complex vector of n elements.
   *
   * <p>An alpha of 0 multiplies like any other, so NaN and infinity give NaN. Nothing happens unless incX is positive.
   */
  static void zscal(int threads, int n, Complex alpha, double[] x, int offX, int incX) {
    notNull("zscal", "alpha", alpha);
    if (n > 0 && incX > 0 && !isOne(alpha)) {
      int firstX = firstCell("zscal", "x", x, offX, n, incX);
      DoubleComplexUpdates.scale(threads, n, alpha.re(), alpha.im(), x, firstX, 2 * incX);
    }
  }

  /**
   * x ← alpha x, for a complex vector of n elements and a real alpha.
   *
   * <p>Alpha multiplies the two parts separately, even if it is 0. Nothing happens unless incX is positive.
   */
  static void zdscal(int threads, int n, double alpha, double[] x, int offX, int incX) {
    if (n > 0 && incX > 0 && alpha != 1) {
      int firstX = firstCell("zdscal", "x", x, offX, n, incX);
      DoubleComplexUpdates.scaleParts(threads, n, alpha, x, firstX, 2 * incX);
    }
  }

  /** y ← x, for complex vectors of n elements. */
  static void zcopy(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n > 0) {
      int firstX = firstCell("zcopy", "x", x, offX, n, incX);
      int firstY = firstCell("zcopy", "y", y, offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, x, offX, incX)) {
          zcopy(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleComplexUpdates.copy(threads, n, x, firstX, 2 * incX, y, firstY, 2 * incY);
      }
    }
  }

  /**
   * y ← alpha x + y, for complex vectors of n elements.
   *
   * <p>If alpha is 0, x is not read.
   */
  static void zaxpy(int threads, int n, Complex alpha, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    notNull("zaxpy", "alpha", alpha);
    if (n > 0 && !isZero(alpha)) {
      int firstX = firstCell("zaxpy", "x", x, offX, n, incX);
      int firstY = firstCell("zaxpy", "y", y, offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, x, offX, incX)) {
          zaxpy(threads, n, alpha, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleComplexUpdates.axpy(threads, n, alpha.re(), alpha.im(), x, firstX, 2 * incX, y, firstY, 2 * incY);
      }
    }
  }

  /**
   * y ← alpha x + beta y, for complex vectors of n elements.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, x is not.
   */
  static void zaxpby(int threads, int n, Complex alpha, double[] x, int offX, int incX, Complex beta, double[] y,
      int offY, int incY) {
    notNull("zaxpby", "alpha", alpha);
    notNull("zaxpby", "beta", beta);
    if (n <= 0 || (isZero(alpha) && isOne(beta))) {
      return;
    }
    int firstX = isZero(alpha) ? 0 : firstCell("zaxpby", "x", x, offX, n, incX);
    int firstY = firstCell("zaxpby", "y", y, offY, n, incY);
    if (isZero(alpha) && isZero(beta)) {
      DoubleComplexUpdates.clear(n, y, firstY, 2 * incY);
    } else if (isZero(alpha)) {
      DoubleComplexUpdates.scale(threads, n, beta.re(), beta.im(), y, firstY, 2 * incY);
    } else if (interfere(x, offX, incX, y, offY, incY)) {
      try (DoubleStandIn copy = DoubleStandIn.forComplexInput(n, x, offX, incX)) {
        zaxpby(threads, n, alpha, copy.array, copy.offset, copy.inc, beta, y, offY, incY);
      }
    } else if (isZero(beta)) {
      DoubleComplexUpdates.multiply(threads, n, alpha.re(), alpha.im(), x, firstX, 2 * incX, y, firstY, 2 * incY);
    } else {
      DoubleComplexUpdates.axpby(threads, n, alpha.re(), alpha.im(), beta.re(), beta.im(), x, firstX, 2 * incX, y,
          firstY, 2 * incY);
    }
  }

  /** Returns Σ x[i] y[i], for complex vectors of n elements. */
  static Complex zdotu(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    return dot("zdotu", threads, n, 1, x, offX, incX, y, offY, incY);
  }

  /** Returns Σ conj(x[i]) y[i], for complex vectors of n elements. */
  static Complex zdotc(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    return dot("zdotc", threads, n, -1, x, offX, incX, y, offY, incY);
  }

  /** Returns √(Σ |x[i]|²), for a complex vector of n elements. It overflows or underflows only if the result does. */
  static double dznrm2(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0) {
      return 0;
    }
    return DoubleComplexSums.norm(threads, n, x, firstCell("dznrm2", "x", x, offX, n, incX), 2 * incX);
  }

  /** Returns Σ (|re x[i]| + |im x[i]|), for a complex vector of n elements, or 0 unless incX is positive. */
  static double dzasum(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0 || incX <= 0) {
      return 0;
    }
    return DoubleComplexSums.asum(threads, n, x, firstCell("dzasum", "x", x, offX, n, incX), 2 * incX);
  }

  /**
   * Returns the first i, counted from 0, with the largest |re x[i]| + |im x[i]| of n complex elements, or -1 unless n
   * and incX are positive.
   *
   * <p>An element with a NaN is passed over, unless it is the first: then the result is 0.
   */
  static int izamax(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0 || incX <= 0) {
      return -1;
    }
    int firstX = firstCell("izamax", "x", x, offX, n, incX);
    return n == 1 || Double.isNaN(DoubleComplexLargest.size(x, firstX)) ? 0
        : DoubleComplexLargest.index(threads, n, x, firstX, 2 * incX);
  }

  /** Returns |re z| + |im z|, the size that dzasum adds up and izamax compares. */
  static double dcabs1(Complex z) {
    notNull("dcabs1", "z", z);
    return Math.abs(z.re()) + Math.abs(z.im());
  }

  private static Complex dot(String routine, int threads, int n, double sign, double[] x, int offX, int incX,
      double[] y, int offY, int incY) {
    int firstX = n <= 0 ? 0 : firstCell(routine, "x", x, offX, n, incX);
    int firstY = n <= 0 ? 0 : firstCell(routine, "y", y, offY, n, incY);
    return DoubleComplexDot.of(threads, n, sign, x, firstX, 2 * incX, y, firstY, 2 * incY);
  }
}
