package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleStandIn.interfere;
import static dev.lanewise.blas.Level1Checks.first;
import static dev.lanewise.core.Checks.length;

import dev.lanewise.blas.internal.level1.DoubleLargest;
import dev.lanewise.blas.internal.level1.DoubleNorm;
import dev.lanewise.blas.internal.level1.DoubleSums;
import dev.lanewise.blas.internal.level1.DoubleUpdates;

/** The vector routines of {@link Blas}. As in the reference, no n and no stride is illegal. */
final class DoubleLevel1Routines {
  private DoubleLevel1Routines() {}

  /** x ↔ y, for vectors of n elements. */
  static void dswap(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n > 0) {
      int firstX = first("dswap", "x", length(x), offX, n, incX);
      int firstY = first("dswap", "y", length(y), offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forOutput(n, x, offX, incX)) {
          dswap(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleUpdates.swap(threads, n, x, firstX, incX, y, firstY, incY);
      }
    }
  }

  /**
   * x ← alpha x, for a vector of n elements.
   *
   * <p>An alpha of 0 multiplies like any other, so NaN and infinity give NaN. Nothing happens unless incX is positive.
   */
  static void dscal(int threads, int n, double alpha, double[] x, int offX, int incX) {
    if (n > 0 && incX > 0 && alpha != 1) {
      int firstX = first("dscal", "x", length(x), offX, n, incX);
      DoubleUpdates.scale(threads, n, alpha, x, firstX, incX);
    }
  }

  /** y ← x, for vectors of n elements. */
  static void dcopy(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n > 0) {
      int firstX = first("dcopy", "x", length(x), offX, n, incX);
      int firstY = first("dcopy", "y", length(y), offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forInput(n, x, offX, incX)) {
          dcopy(threads, n, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleUpdates.copy(threads, n, x, firstX, incX, y, firstY, incY);
      }
    }
  }

  /**
   * y ← alpha x + y, for vectors of n elements.
   *
   * <p>If alpha is 0, x is not read.
   */
  static void daxpy(int threads, int n, double alpha, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n > 0 && alpha != 0) {
      int firstX = first("daxpy", "x", length(x), offX, n, incX);
      int firstY = first("daxpy", "y", length(y), offY, n, incY);
      if (interfere(x, offX, incX, y, offY, incY)) {
        try (DoubleStandIn copy = DoubleStandIn.forInput(n, x, offX, incX)) {
          daxpy(threads, n, alpha, copy.array, copy.offset, copy.inc, y, offY, incY);
        }
      } else {
        DoubleUpdates.axpy(threads, n, alpha, x, firstX, incX, y, firstY, incY);
      }
    }
  }

  /**
   * y ← alpha x + beta y, for vectors of n elements.
   *
   * <p>If beta is 0, y is not read. If alpha is 0, x is not.
   */
  static void daxpby(int threads, int n, double alpha, double[] x, int offX, int incX, double beta, double[] y,
      int offY, int incY) {
    if (n <= 0 || (alpha == 0 && beta == 1)) {
      return;
    }
    int firstX = alpha == 0 ? 0 : first("daxpby", "x", length(x), offX, n, incX);
    int firstY = first("daxpby", "y", length(y), offY, n, incY);
    if (alpha == 0 && beta == 0) {
      DoubleUpdates.clear(n, y, firstY, incY);
    } else if (alpha == 0) {
      DoubleUpdates.scale(threads, n, beta, y, firstY, incY);
    } else if (interfere(x, offX, incX, y, offY, incY)) {
      try (DoubleStandIn copy = DoubleStandIn.forInput(n, x, offX, incX)) {
        daxpby(threads, n, alpha, copy.array, copy.offset, copy.inc, beta, y, offY, incY);
      }
    } else if (beta == 0) {
      DoubleUpdates.multiply(threads, n, alpha, x, firstX, incX, y, firstY, incY);
    } else {
      DoubleUpdates.axpby(threads, n, alpha, beta, x, firstX, incX, y, firstY, incY);
    }
  }

  /** Returns Σ x[i] y[i], for vectors of n elements. */
  static double ddot(int threads, int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (n <= 0) {
      return 0;
    }
    int firstX = first("ddot", "x", length(x), offX, n, incX);
    int firstY = first("ddot", "y", length(y), offY, n, incY);
    return DoubleSums.dot(threads, n, x, firstX, incX, y, firstY, incY);
  }

  /** Returns √(Σ x[i]²), for a vector of n elements. It overflows or underflows only if the result itself does. */
  static double dnrm2(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0) {
      return 0;
    }
    int firstX = first("dnrm2", "x", length(x), offX, n, incX);
    return n == 1 ? Math.abs(x[firstX]) : DoubleNorm.of(threads, n, x, firstX, incX);
  }

  /** Returns Σ |x[i]|, for a vector of n elements, or 0 unless incX is positive. */
  static double dasum(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0 || incX <= 0) {
      return 0;
    }
    int firstX = first("dasum", "x", length(x), offX, n, incX);
    return DoubleSums.asum(threads, n, x, firstX, incX);
  }

  /**
   * Returns the first i, counted from 0, with the largest |x[i]| of n elements, or -1 unless n and incX are positive.
   *
   * <p>A NaN is passed over, unless it is the first element: then the result is 0.
   */
  static int idamax(int threads, int n, double[] x, int offX, int incX) {
    if (n <= 0 || incX <= 0) {
      return -1;
    }
    int firstX = first("idamax", "x", length(x), offX, n, incX);
    return n == 1 || Double.isNaN(x[firstX]) ? 0 : DoubleLargest.index(threads, n, x, firstX, incX);
  }
}
