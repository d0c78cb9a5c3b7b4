package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleMath.LANES;

import java.util.Arrays;

/**
 * The operations that change vectors element by element. Each picks among threads, {@link DoubleAlignedLoops},
 * {@link DoubleUpdateKernels} and {@link DoubleStridedLoops}, which all give the same bits.
 */
public final class DoubleUpdates {
  /** From here on, aligned stores gain more than the scalar steps up to the first of them cost. */
  private static final int ALIGNED_FROM = 32 * LANES;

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
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.COPY, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.copy(atX, atX + n, x, y);
    } else if (n > 1 && incX == 1 && incY == 1) {
      System.arraycopy(x, atX, y, atY, n);
    } else {
      DoubleStridedLoops.copy(n, x, atX, incX, y, atY, incY);
    }
  }

  /** x ↔ y. */
  public static void swap(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.SWAP, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.swap(atX, atX + n, x, y);
    } else {
      int done = inVectors(DoubleGate.SWAP, n, incX, incY);
      if (done > 0) {
        DoubleUpdateKernels.swap(done, x, atX, y, atY);
      }
      DoubleStridedLoops.swap(n - done, x, atX + done, incX, y, atY + done, incY);
    }
  }

  /** y ← alpha x, where y may be x. */
  public static void multiply(int threads, int n, double alpha, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.MULTIPLY, threads, n, alpha, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.multiply(atX, atX + n, alpha, x, y);
    } else {
      int done = inVectors(DoubleGate.MULTIPLY, n, incX, incY);
      if (done > 0) {
        DoubleUpdateKernels.multiply(done, alpha, x, atX, y, atY);
      }
      DoubleStridedLoops.multiply(n - done, alpha, x, atX + done, incX, y, atY + done, incY);
    }
  }

  /** y ← alpha x + y. */
  public static void axpy(int threads, int n, double alpha, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.AXPY, threads, n, alpha, 0, 0, 0, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.axpy(atX, atX + n, alpha, x, y);
    } else {
      int done = inVectors(DoubleGate.AXPY, n, incX, incY);
      if (done > 0) {
        DoubleUpdateKernels.axpy(done, alpha, x, atX, y, atY);
      }
      DoubleStridedLoops.axpy(n - done, alpha, x, atX + done, incX, y, atY + done, incY);
    }
  }

  /** y ← alpha x + beta y. */
  public static void axpby(int threads, int n, double alpha, double beta, double[] x, int atX, int incX, double[] y,
      int atY, int incY) {
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.AXPBY, threads, n, alpha, beta, 0, 0, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.axpby(atX, atX + n, alpha, beta, x, y);
    } else {
      int done = inVectors(DoubleGate.AXPBY, n, incX, incY);
      if (done > 0) {
        DoubleUpdateKernels.axpby(done, alpha, beta, x, atX, y, atY);
      }
      DoubleStridedLoops.axpby(n - done, alpha, beta, x, atX + done, incX, y, atY + done, incY);
    }
  }

  /** (x, y) ← (h11 x + h12 y, h21 x + h22 y). */
  public static void rotate(int threads, int n, double h11, double h21, double h12, double h22, double[] x, int atX,
      int incX, double[] y, int atY, int incY) {
    if (splits(threads, n, incX, incY)) {
      DoubleJob.update(Operation.ROTATE, threads, n, h11, h21, h12, h22, x, atX, incX, y, atY, incY);
    } else if (aligns(n, atX, incX, atY, incY)) {
      DoubleAlignedLoops.rotate(atX, atX + n, h11, h21, h12, h22, x, y);
    } else {
      int done = inVectors(DoubleGate.ROTATE, n, incX, incY);
      if (done > 0) {
        DoubleUpdateKernels.rotate(done, h11, h21, h12, h22, x, atX, y, atY);
      }
      DoubleStridedLoops.rotate(n - done, h11, h21, h12, h22, x, atX + done, incX, y, atY + done, incY);
    }
  }

  /** With a stride of 0 the elements are one cell, and the order matters. */
  private static boolean splits(int threads, int n, int incX, int incY) {
    return n >= DoubleJob.FROM && threads > 1 && incX != 0 && incY != 0;
  }

  private static boolean aligns(int n, int atX, int incX, int atY, int incY) {
    return n >= ALIGNED_FROM && atX == atY && incX == 1 && incY == 1;
  }

  /** Returns how many of the elements the vector kernel is to do. */
  private static int inVectors(DoubleGate gate, int n, int incX, int incY) {
    return n >= LANES && incX == 1 && incY == 1 && gate.admits(n) ? n & -LANES : 0;
  }
}
