package dev.lanewise.blas.internal.level1;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;

/**
 * The operations that change vectors element by element. Short calls go straight to their kernels, and all others
 * through {@link DoubleLongUpdates}. Every way gives the same bits.
 */
public final class DoubleUpdates {
  private DoubleUpdates() {}

  /** y ← 0. */
  public static void clear(int n, double[] y, int firstY, int strideY) {
    DoubleScaling.real(strideY == 0 ? 1 : n, 0, y, firstY, strideY == 0 ? 1 : strideY);
  }

  /** y ← x. */
  public static void copy(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.update(Operation.COPY, threads, n, 1, 0, x, firstX, strideX, y, firstY, strideY);
    } else {
      DoubleStrides.copy(n, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** x ← alpha x. */
  public static void scale(int threads, int n, double alpha, double[] x, int firstX, int strideX) {
    if (isShort(n, strideX)) {
      multiply(threads, n, alpha, x, firstX, strideX, x, firstX, strideX);
    } else {
      DoubleLongUpdates.update(Operation.SCALE, threads, n, alpha, 0, x, firstX, strideX, x, firstX, strideX);
    }
  }

  /** x ↔ y. */
  public static void swap(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.update(Operation.SWAP, threads, n, 1, 0, x, firstX, strideX, y, firstY, strideY);
    } else if (DoubleGate.SWAP.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.swap(n, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.swap(n, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** y ← alpha x. */
  public static void multiply(int threads, int n, double alpha, double[] x, int firstX, int strideX, double[] y,
      int firstY, int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.update(Operation.MULTIPLY, threads, n, alpha, 0, x, firstX, strideX, y, firstY, strideY);
    } else if (DoubleGate.MULTIPLY.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.multiply(n, alpha, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.multiply(n, alpha, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** y ← alpha x + y. */
  public static void axpy(int threads, int n, double alpha, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.update(Operation.AXPY, threads, n, alpha, 1, x, firstX, strideX, y, firstY, strideY);
    } else if (DoubleGate.AXPY.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.axpy(n, alpha, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.axpy(n, alpha, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** y ← alpha x + beta y. */
  public static void axpby(int threads, int n, double alpha, double beta, double[] x, int firstX, int strideX,
      double[] y, int firstY, int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.update(Operation.AXPBY, threads, n, alpha, beta, x, firstX, strideX, y, firstY, strideY);
    } else if (DoubleGate.AXPBY.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.axpby(n, alpha, beta, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.axpby(n, alpha, beta, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** (x, y) ← (h11 x + h12 y, h21 x + h22 y). */
  public static void rotate(int threads, int n, double h11, double h21, double h12, double h22, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    if (!isShort(n, strideY)) {
      DoubleLongUpdates.rotate(threads, n, h11, h21, h12, h22, x, firstX, strideX, y, firstY, strideY);
    } else if (DoubleGate.ROTATE.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.rotate(n, h11, h21, h12, h22, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.rotate(n, h11, h21, h12, h22, x, firstX, strideX, y, firstY, strideY);
    }
  }

  private static boolean isShort(int n, int strideY) {
    return n < DoubleLongUpdates.ALIGNED_FROM && strideY != 0;
  }
}
