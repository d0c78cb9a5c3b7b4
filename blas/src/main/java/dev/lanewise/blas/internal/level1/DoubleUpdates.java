package dev.lanewise.blas.internal.level1;

import java.util.Arrays;

/**
 * The operations that change vectors element by element. Short calls go straight to their kernels, and all others
 * through {@link DoubleLongUpdates}. Every way gives the same bits.
 */
public final class DoubleUpdates {
  /** Fewer elements are copied before {@code System.arraycopy} has begun. */
  private static final int ARRAYCOPY_FROM = 4;

  private DoubleUpdates() {}

  /** y ← 0. */
  public static void clear(int n, double[] y, int atY, int incY) {
    if (incY == 1) {
      Arrays.fill(y, atY, atY + n, 0);
    } else {
      for (int i = 0; i < n; i++) {
        y[atY + i * incY] = 0;
      }
    }
  }

  /** y ← x. */
  public static void copy(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.COPY, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (n >= ARRAYCOPY_FROM && incX == 1 && incY == 1) {
      System.arraycopy(x, atX, y, atY, n);
    } else {
      DoubleStridedLoops.copy(n, x, atX, incX, y, atY, incY);
    }
  }

  /** x ← alpha x. */
  public static void scale(int threads, int n, double alpha, double[] x, int atX, int incX) {
    if (isShort(n, incX)) {
      multiply(threads, n, alpha, x, atX, incX, x, atX, incX);
    } else {
      DoubleLongUpdates.run(Operation.SCALE, threads, n, alpha, 0, 0, 0, x, atX, incX, x, atX, incX);
    }
  }

  /** x ↔ y. */
  public static void swap(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.SWAP, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (DoubleGate.SWAP.takes(n, incX, incY)) {
      DoubleUpdateKernels.swap(n, x, atX, y, atY);
    } else {
      DoubleStridedLoops.swap(n, x, atX, incX, y, atY, incY);
    }
  }

  /** y ← alpha x. */
  public static void multiply(int threads, int n, double alpha, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.MULTIPLY, threads, n, alpha, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (DoubleGate.MULTIPLY.takes(n, incX, incY)) {
      DoubleUpdateKernels.multiply(n, alpha, x, atX, y, atY);
    } else {
      DoubleStridedLoops.multiply(n, alpha, x, atX, incX, y, atY, incY);
    }
  }

  /** y ← alpha x + y. */
  public static void axpy(int threads, int n, double alpha, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.AXPY, threads, n, alpha, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (DoubleGate.AXPY.takes(n, incX, incY)) {
      DoubleUpdateKernels.axpy(n, alpha, x, atX, y, atY);
    } else {
      DoubleStridedLoops.axpy(n, alpha, x, atX, incX, y, atY, incY);
    }
  }

  /** y ← alpha x + beta y. */
  public static void axpby(int threads, int n, double alpha, double beta, double[] x, int atX, int incX, double[] y,
      int atY, int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.AXPBY, threads, n, alpha, beta, 0, 0, x, atX, incX, y, atY, incY);
    } else if (DoubleGate.AXPBY.takes(n, incX, incY)) {
      DoubleUpdateKernels.axpby(n, alpha, beta, x, atX, y, atY);
    } else {
      DoubleStridedLoops.axpby(n, alpha, beta, x, atX, incX, y, atY, incY);
    }
  }

  /** (x, y) ← (h11 x + h12 y, h21 x + h22 y). */
  public static void rotate(int threads, int n, double h11, double h21, double h12, double h22, double[] x, int atX,
      int incX, double[] y, int atY, int incY) {
    if (!isShort(n, incY)) {
      DoubleLongUpdates.run(Operation.ROTATE, threads, n, h11, h21, h12, h22, x, atX, incX, y, atY, incY);
    } else if (DoubleGate.ROTATE.takes(n, incX, incY)) {
      DoubleUpdateKernels.rotate(n, h11, h21, h12, h22, x, atX, y, atY);
    } else {
      DoubleStridedLoops.rotate(n, h11, h21, h12, h22, x, atX, incX, y, atY, incY);
    }
  }

  private static boolean isShort(int n, int incY) {
    return n < DoubleLongUpdates.ALIGNED_FROM && incY != 0;
  }
}
