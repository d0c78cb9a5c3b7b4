package dev.lanewise.blas.internal.level1;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;

/**
 * The operations that change complex vectors element by element. With real factors and adjacent elements they are
 * {@link DoubleUpdates} on twice as many cells. Every way gives the same bits.
 */
public final class DoubleComplexUpdates {
  private DoubleComplexUpdates() {}

  /** y ← 0. */
  public static void clear(int n, double[] y, int firstY, int strideY) {
    if (strideY == 2) {
      DoubleUpdates.clear(2 * n, y, firstY, 1);
    } else {
      DoubleUpdates.clear(n, y, firstY, strideY);
      DoubleUpdates.clear(n, y, firstY + 1, strideY);
    }
  }

  /** y ← x. */
  public static void copy(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (strideX == 2 && strideY == 2) {
      DoubleUpdates.copy(threads, 2 * n, x, firstX, 1, y, firstY, 1);
    } else if (isInOnePiece(threads, n, strideX, strideY)) {
      DoubleStrides.copyComplex(n, x, firstX, strideX, y, firstY, strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(Operation.COPY, 1, 0, 0,
            0);
      }
    }
  }

  /** x ↔ y. */
  public static void swap(int threads, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    if (strideX == 2 && strideY == 2) {
      DoubleUpdates.swap(threads, 2 * n, x, firstX, 1, y, firstY, 1);
    } else if (isInOnePiece(threads, n, strideX, strideY)) {
      DoubleComplexLoops.swap(n, x, firstX, strideX, y, firstY, strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(Operation.SWAP, 1, 0, 0,
            0);
      }
    }
  }

  /** x ← alpha x, for a real alpha. */
  public static void scaleParts(int threads, int n, double alpha, double[] x, int firstX, int strideX) {
    if (strideX == 2) {
      DoubleUpdates.scale(threads, 2 * n, alpha, x, firstX, 1);
    } else if (isInOnePiece(threads, n, strideX, strideX)) {
      DoubleComplexLoops.scaleParts(n, alpha, x, firstX, strideX);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).update(Operation.SCALE_PARTS,
            alpha, 0, 0, 0);
      }
    }
  }

  /** (x, y) ← (c x + s y, c y - s x). */
  public static void rotate(int threads, int n, double c, double s, double[] x, int firstX, int strideX, double[] y,
      int firstY, int strideY) {
    if (strideX == 2 && strideY == 2) {
      DoubleUpdates.rotate(threads, 2 * n, c, -s, s, c, x, firstX, 1, y, firstY, 1);
    } else if (isInOnePiece(threads, n, strideX, strideY)) {
      DoubleComplexLoops.rotate(n, c, s, x, firstX, strideX, y, firstY, strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).rotate(c, s);
      }
    }
  }

  /** x ← alpha x. */
  public static void scale(int threads, int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX) {
    if (isInOnePiece(threads, n, strideX, strideX)) {
      int cells = DoubleComplexGate.MULTIPLY.cellsTaken(n, strideX, strideX);
      if (cells > 0) {
        DoubleComplexUpdateKernels.multiply(cells, alphaRe, alphaIm, x, firstX, x, firstX);
      }
      DoubleComplexLoops.scale(n - cells / 2, alphaRe, alphaIm, x, firstX + cells, strideX);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, x, firstX, strideX).update(Operation.SCALE, alphaRe,
            alphaIm, 0, 0);
      }
    }
  }

  /** y ← alpha x. */
  public static void multiply(int threads, int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX,
      double[] y, int firstY, int strideY) {
    if (isInOnePiece(threads, n, strideX, strideY)) {
      int cells = DoubleComplexGate.MULTIPLY.cellsTaken(n, strideX, strideY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.multiply(cells, alphaRe, alphaIm, x, firstX, y, firstY);
      }
      DoubleComplexLoops.multiply(n - cells / 2, alphaRe, alphaIm, x, firstX + cells, strideX, y, firstY + cells,
          strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(Operation.MULTIPLY,
            alphaRe, alphaIm, 0, 0);
      }
    }
  }

  /** y ← alpha x + y. */
  public static void axpy(int threads, int n, double alphaRe, double alphaIm, double[] x, int firstX, int strideX,
      double[] y, int firstY, int strideY) {
    if (isInOnePiece(threads, n, strideX, strideY)) {
      int cells = DoubleComplexGate.AXPY.cellsTaken(n, strideX, strideY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.axpy(cells, alphaRe, alphaIm, x, firstX, y, firstY);
      }
      DoubleComplexLoops.axpy(n - cells / 2, alphaRe, alphaIm, x, firstX + cells, strideX, y, firstY + cells, strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(Operation.AXPY, alphaRe,
            alphaIm, 1, 0);
      }
    }
  }

  /** y ← alpha x + beta y. */
  public static void axpby(int threads, int n, double alphaRe, double alphaIm, double betaRe, double betaIm, double[] x,
      int firstX, int strideX, double[] y, int firstY, int strideY) {
    if (isInOnePiece(threads, n, strideX, strideY)) {
      int cells = DoubleComplexGate.AXPBY.cellsTaken(n, strideX, strideY);
      if (cells > 0) {
        DoubleComplexUpdateKernels.axpby(cells, alphaRe, alphaIm, betaRe, betaIm, x, firstX, y, firstY);
      }
      DoubleComplexLoops.axpby(n - cells / 2, alphaRe, alphaIm, betaRe, betaIm, x, firstX + cells, strideX, y,
          firstY + cells, strideY);
    } else {
      try (Context context = Context.borrow(threads, n)) {
        DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).update(Operation.AXPBY, alphaRe,
            alphaIm, betaRe, betaIm);
      }
    }
  }

  /** With a stride of 0 the order matters, so threads cannot share the work. */
  private static boolean isInOnePiece(int threads, int n, int strideX, int strideY) {
    return n < DoubleComplexLevel1Job.FROM || threads == 1 || strideX == 0 || strideY == 0;
  }
}
