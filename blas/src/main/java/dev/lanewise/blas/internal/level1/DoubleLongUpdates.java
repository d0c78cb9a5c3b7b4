package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

/** Picks the way for one of {@link DoubleUpdates} that is not short. Its scalars are the first of a, b, c and d. */
final class DoubleLongUpdates {
  /** From here on, aligned stores gain more than the scalar steps up to the first of them cost. */
  static final int ALIGNED_FROM = 32 * LANES;

  private DoubleLongUpdates() {}

  /** This is one method so that it is too long to be inlined, which leaves the code of short calls small. */
  static void run(Operation operation, int threads, int n, double a, double b, double c, double d, double[] x, int atX,
      int incX, double[] y, int atY, int incY) {
    if (incY == 0) {
      for (int i = 0; i < n; i++) {
        run(operation, 1, 1, a, b, c, d, x, atX + i * incX, 1, y, atY, 1);
      }
    } else if (n >= DoubleJob.FROM && threads > 1 && incX != 0) {
      DoubleJob.update(operation, threads, n, a, b, c, d, x, atX, incX, y, atY, incY);
    } else if (n >= ALIGNED_FROM && atX == atY && incX == 1 && incY == 1) {
      switch (operation) {
        case COPY -> DoubleAlignedLoops.copy(atX, atX + n, x, y);
        case SWAP -> DoubleAlignedLoops.swap(atX, atX + n, x, y);
        case SCALE, MULTIPLY -> DoubleAlignedLoops.multiply(atX, atX + n, a, x, y);
        case AXPY -> DoubleAlignedLoops.axpy(atX, atX + n, a, x, y);
        case AXPBY -> DoubleAlignedLoops.axpby(atX, atX + n, a, b, x, y);
        case ROTATE -> DoubleAlignedLoops.rotate(atX, atX + n, a, b, c, d, x, y);
        default -> throw new AssertionError(operation);
      }
    } else if (operation == Operation.COPY && incX == 1 && incY == 1) {
      System.arraycopy(x, atX, y, atY, n);
    } else if (operation != Operation.COPY && DoubleGate.ofUpdate(operation).takes(n, incX, incY)) {
      withKernel(operation, n, a, b, c, d, x, atX, y, atY);
    } else {
      switch (operation) {
        case COPY -> DoubleStridedLoops.copy(n, x, atX, incX, y, atY, incY);
        case SWAP -> DoubleStridedLoops.swap(n, x, atX, incX, y, atY, incY);
        case SCALE -> DoubleStridedLoops.scale(n, a, y, atY, incY);
        case MULTIPLY -> DoubleStridedLoops.multiply(n, a, x, atX, incX, y, atY, incY);
        case AXPY -> DoubleStridedLoops.axpy(n, a, x, atX, incX, y, atY, incY);
        case AXPBY -> DoubleStridedLoops.axpby(n, a, b, x, atX, incX, y, atY, incY);
        case ROTATE -> DoubleStridedLoops.rotate(n, a, b, c, d, x, atX, incX, y, atY, incY);
        default -> throw new AssertionError(operation);
      }
    }
  }

  static void withKernel(Operation operation, int n, double a, double b, double c, double d, double[] x, int atX,
      double[] y, int atY) {
    switch (operation) {
      case SWAP -> DoubleUpdateKernels.swap(n, x, atX, y, atY);
      case SCALE, MULTIPLY -> DoubleUpdateKernels.multiply(n, a, x, atX, y, atY);
      case AXPY -> DoubleUpdateKernels.axpy(n, a, x, atX, y, atY);
      case AXPBY -> DoubleUpdateKernels.axpby(n, a, b, x, atX, y, atY);
      case ROTATE -> DoubleUpdateKernels.rotate(n, a, b, c, d, x, atX, y, atY);
      default -> throw new AssertionError(operation);
    }
  }
}
