package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/** Chooses threads, aligned loops, a vector kernel or a strided loop for {@link DoubleUpdates} that are not short. */
final class DoubleLongUpdates {
  static final int ALIGNED_FROM = Tuning.LEVEL1_ALIGNED_VECTORS.value() * LANES;

  private DoubleLongUpdates() {}

  /**
   * Does a swap, or y ← alpha x + beta y in the special form that the operation names. All are in one method so that it
   * is too long to be inlined, which keeps the code of short calls small.
   */
  static void update(Operation operation, int threads, int n, double alpha, double beta, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    if (strideY == 0) {
      for (int i = 0; i < n; i++) {
        update(operation, 1, 1, alpha, beta, x, firstX + i * strideX, 1, y, firstY, 1);
      }
    } else if (isWorthThreads(threads, n, strideX)) {
      try (Context context = Context.borrow(threads, n)) {
        DoubleLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(operation, alpha, beta);
      }
    } else if (areAligned(n, firstX, strideX, firstY, strideY)) {
      switch (operation) {
        case COPY -> DoubleAlignedLoops.copy(firstX, firstX + n, x, y);
        case SWAP -> DoubleAlignedLoops.swap(firstX, firstX + n, x, y);
        case SCALE, MULTIPLY -> DoubleAlignedLoops.multiply(firstX, firstX + n, alpha, x, y);
        case AXPY -> DoubleAlignedLoops.axpy(firstX, firstX + n, alpha, x, y);
        case AXPBY -> DoubleAlignedLoops.axpby(firstX, firstX + n, alpha, beta, x, y);
        default -> throw new AssertionError(operation);
      }
    } else if (operation != Operation.COPY && DoubleGate.ofUpdate(operation).takes(n, strideX, strideY)) {
      withKernel(operation, n, alpha, beta, x, firstX, y, firstY);
    } else {
      switch (operation) {
        case COPY -> DoubleStrides.copy(n, x, firstX, strideX, y, firstY, strideY);
        case SWAP -> DoubleStridedLoops.swap(n, x, firstX, strideX, y, firstY, strideY);
        case SCALE -> DoubleStridedLoops.scale(n, alpha, y, firstY, strideY);
        case MULTIPLY -> DoubleStridedLoops.multiply(n, alpha, x, firstX, strideX, y, firstY, strideY);
        case AXPY -> DoubleStridedLoops.axpy(n, alpha, x, firstX, strideX, y, firstY, strideY);
        case AXPBY -> DoubleStridedLoops.axpby(n, alpha, beta, x, firstX, strideX, y, firstY, strideY);
        default -> throw new AssertionError(operation);
      }
    }
  }

  static void rotate(int threads, int n, double h11, double h21, double h12, double h22, double[] x, int firstX,
      int strideX, double[] y, int firstY, int strideY) {
    if (strideY != 0 && isWorthThreads(threads, n, strideX)) {
      try (Context context = Context.borrow(threads, n)) {
        DoubleLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).rotate(h11, h21, h12, h22);
      }
    } else if (areAligned(n, firstX, strideX, firstY, strideY)) {
      DoubleAlignedLoops.rotate(firstX, firstX + n, h11, h21, h12, h22, x, y);
    } else if (DoubleGate.ROTATE.takes(n, strideX, strideY)) {
      DoubleUpdateKernels.rotate(n, h11, h21, h12, h22, x, firstX, y, firstY);
    } else {
      DoubleStridedLoops.rotate(n, h11, h21, h12, h22, x, firstX, strideX, y, firstY, strideY);
    }
  }

  static void withKernel(Operation operation, int n, double alpha, double beta, double[] x, int firstX, double[] y,
      int firstY) {
    switch (operation) {
      case SWAP -> DoubleUpdateKernels.swap(n, x, firstX, y, firstY);
      case SCALE, MULTIPLY -> DoubleUpdateKernels.multiply(n, alpha, x, firstX, y, firstY);
      case AXPY -> DoubleUpdateKernels.axpy(n, alpha, x, firstX, y, firstY);
      case AXPBY -> DoubleUpdateKernels.axpby(n, alpha, beta, x, firstX, y, firstY);
      default -> throw new AssertionError(operation);
    }
  }

  /** With a stride of 0 each step may depend on the one before, so threads cannot share the work. */
  private static boolean isWorthThreads(int threads, int n, int strideX) {
    return n >= DoubleLevel1Job.FROM && threads > 1 && strideX != 0;
  }

  private static boolean areAligned(int n, int firstX, int strideX, int firstY, int strideY) {
    return n >= ALIGNED_FROM && firstX == firstY && strideX == 1 && strideY == 1;
  }
}
