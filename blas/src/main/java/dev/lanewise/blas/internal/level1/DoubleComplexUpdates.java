package dev.lanewise.blas.internal.level1;

/**
 * The operations that change complex vectors element by element. With real factors and adjacent elements they are
 * {@link DoubleUpdates} on twice as many cells. Every way gives the same bits.
 */
public final class DoubleComplexUpdates {
  private DoubleComplexUpdates() {}

  /** y ← 0. */
  public static void clear(int n, double[] y, int atY, int incY) {
    if (incY == 2) {
      DoubleUpdates.clear(2 * n, y, atY, 1);
    } else {
      DoubleUpdates.clear(n, y, atY, incY);
      DoubleUpdates.clear(n, y, atY + 1, incY);
    }
  }

  /** y ← x. */
  public static void copy(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (incX == 2 && incY == 2) {
      DoubleUpdates.copy(threads, 2 * n, x, atX, 1, y, atY, 1);
    } else {
      run(Operation.COPY, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    }
  }

  /** x ↔ y. */
  public static void swap(int threads, int n, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    if (incX == 2 && incY == 2) {
      DoubleUpdates.swap(threads, 2 * n, x, atX, 1, y, atY, 1);
    } else {
      run(Operation.SWAP, threads, n, 0, 0, 0, 0, x, atX, incX, y, atY, incY);
    }
  }

  /** x ← alpha x, for a real alpha. */
  public static void scaleParts(int threads, int n, double alpha, double[] x, int atX, int incX) {
    if (incX == 2) {
      DoubleUpdates.scale(threads, 2 * n, alpha, x, atX, 1);
    } else {
      run(Operation.SCALE_PARTS, threads, n, alpha, 0, 0, 0, x, atX, incX, x, atX, incX);
    }
  }

  /** (x, y) ← (c x + s y, c y - s x). */
  public static void rotate(int threads, int n, double c, double s, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    if (incX == 2 && incY == 2) {
      DoubleUpdates.rotate(threads, 2 * n, c, -s, s, c, x, atX, 1, y, atY, 1);
    } else {
      run(Operation.ROTATE, threads, n, c, s, 0, 0, x, atX, incX, y, atY, incY);
    }
  }

  /** x ← alpha x. */
  public static void scale(int threads, int n, double alphaRe, double alphaIm, double[] x, int atX, int incX) {
    if (isInOnePiece(threads, n, incX, incX)) {
      int cells = DoubleComplexGate.MULTIPLY.cellsTaken(n, incX, incX);
      if (cells > 0) {
        DoubleComplexUpdateKernels.multiply(cells, alphaRe, alphaIm, x, atX, x, atX);
      }
      DoubleComplexLoops.scale(n - cells / 2, alphaRe, alphaIm, x, atX + cells, incX);
    } else {
      run(Operation.SCALE, threads, n, alphaRe, alphaIm, 0, 0, x, atX, incX, x, atX, incX);
    }
  }

  /** y ← alpha x. */
  public static void multiply(int threads, int n, double alphaRe, double alphaIm, double[] x, int atX, int incX,
      double[] y, int atY, int incY) {
    if (isInOnePiece(threads, n, incX, incY)) {
      int cells = DoubleComplexGate.MULTIPLY.cellsTaken(n, incX, incY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.multiply(cells, alphaRe, alphaIm, x, atX, y, atY);
      }
      DoubleComplexLoops.multiply(n - cells / 2, alphaRe, alphaIm, x, atX + cells, incX, y, atY + cells, incY);
    } else {
      run(Operation.MULTIPLY, threads, n, alphaRe, alphaIm, 0, 0, x, atX, incX, y, atY, incY);
    }
  }

  /** y ← alpha x + y. */
  public static void axpy(int threads, int n, double alphaRe, double alphaIm, double[] x, int atX, int incX, double[] y,
      int atY, int incY) {
    if (isInOnePiece(threads, n, incX, incY)) {
      int cells = DoubleComplexGate.AXPY.cellsTaken(n, incX, incY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.axpy(cells, alphaRe, alphaIm, x, atX, y, atY);
      }
      DoubleComplexLoops.axpy(n - cells / 2, alphaRe, alphaIm, x, atX + cells, incX, y, atY + cells, incY);
    } else {
      run(Operation.AXPY, threads, n, alphaRe, alphaIm, 0, 0, x, atX, incX, y, atY, incY);
    }
  }

  /** y ← alpha x + beta y. */
  public static void axpby(int threads, int n, double alphaRe, double alphaIm, double betaRe, double betaIm, double[] x,
      int atX, int incX, double[] y, int atY, int incY) {
    if (isInOnePiece(threads, n, incX, incY)) {
      int cells = DoubleComplexGate.AXPBY.cellsTaken(n, incX, incY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.axpby(cells, alphaRe, alphaIm, betaRe, betaIm, x, atX, y, atY);
      }
      DoubleComplexLoops.axpby(n - cells / 2, alphaRe, alphaIm, betaRe, betaIm, x, atX + cells, incX, y, atY + cells,
          incY);
    } else {
      run(Operation.AXPBY, threads, n, alphaRe, alphaIm, betaRe, betaIm, x, atX, incX, y, atY, incY);
    }
  }

  /** Does any of the operations, on threads where they pay. Its scalars are the first of a, b, c and d. */
  static void run(Operation operation, int threads, int n, double a, double b, double c, double d, double[] x, int atX,
      int incX, double[] y, int atY, int incY) {
    if (isInOnePiece(threads, n, incX, incY)) {
      switch (operation) {
        case COPY -> DoubleComplexLoops.copy(n, x, atX, incX, y, atY, incY);
        case SWAP -> DoubleComplexLoops.swap(n, x, atX, incX, y, atY, incY);
        case SCALE_PARTS -> DoubleComplexLoops.scaleParts(n, a, y, atY, incY);
        case ROTATE -> DoubleComplexLoops.rotate(n, a, b, x, atX, incX, y, atY, incY);
        case SCALE -> scale(1, n, a, b, y, atY, incY);
        case MULTIPLY -> multiply(1, n, a, b, x, atX, incX, y, atY, incY);
        case AXPY -> axpy(1, n, a, b, x, atX, incX, y, atY, incY);
        case AXPBY -> axpby(1, n, a, b, c, d, x, atX, incX, y, atY, incY);
        default -> throw new AssertionError(operation);
      }
    } else {
      DoubleComplexJob.update(operation, threads, n, a, b, c, d, x, atX, incX, y, atY, incY);
    }
  }

  /** With a stride of 0 the order matters, so threads cannot share the work. */
  private static boolean isInOnePiece(int threads, int n, int incX, int incY) {
    return n < DoubleComplexJob.FROM || threads == 1 || incX == 0 || incY == 0;
  }
}
