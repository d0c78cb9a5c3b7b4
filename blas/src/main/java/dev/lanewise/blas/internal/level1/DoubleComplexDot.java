package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Complex;
import dev.lanewise.core.Context;

/**
 * The complex dot product, in an order that n and the strides fix: parts, blocks, and lanes.
 *
 * <p>The four real products of two elements have sums of their own, which get their signs at the end of a block. A
 * method cannot return several numbers without allocating, so they are kept in a tally: cells of an array that hold the
 * real part, the imaginary part, and the two vectors of {@link DoubleComplexReductionKernels#products}.
 */
public final class DoubleComplexDot {
  /** The cells of a tally. */
  static final int TALLY = 2 + 2 * LANES;

  /** Fewer elements do not pay for a tally. */
  private static final int TALLY_FROM = 20;

  /** Borrowing a context for its workspace would take longer than a short call does. */
  private static final ThreadLocal<double[]> OWN_TALLY = new ThreadLocal<>() {
    @Override
    protected double[] initialValue() {
      return new double[TALLY];
    }
  };

  private DoubleComplexDot() {}

  /** Returns Σ x[i] y[i], with the imaginary parts of x multiplied by a sign: -1 conjugates x. */
  public static Complex of(int threads, int n, double sign, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    double re = 0;
    double im = 0;
    if (n < TALLY_FROM) {
      for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
        double xIm = sign * x[ix + 1];
        re += multiplyAdd(x[ix], y[iy], -xIm * y[iy + 1]);
        im += x[ix] * y[iy + 1] + xIm * y[iy]; // Not fused, so that conj(x) x comes out real.
      }
    } else {
      double[] tally = OWN_TALLY.get();
      if (n < DoubleComplexLevel1Job.FROM) {
        inOneThread(n, sign, x, firstX, strideX, y, firstY, strideY, tally, 0);
      } else {
        onThreads(threads, n, sign, x, firstX, strideX, y, firstY, strideY, tally);
      }
      re = tally[0];
      im = tally[1];
    }
    // With a single allocation, the compiler can leave it out of a caller that only reads the components.
    return new Complex(re, im);
  }

  private static void onThreads(int threads, int n, double sign, double[] x, int firstX, int strideX, double[] y,
      int firstY, int strideY, double[] tally) {
    try (Context context = Context.borrow(threads, n)) {
      DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).dot(sign, tally);
    }
  }

  static void inOneThread(int n, double sign, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY,
      double[] tally, int at) {
    tally[at] = 0;
    tally[at + 1] = 0;
    int cells = strideX == 2 && strideY == 2 ? 2 * n & -LANES : 0;
    for (int done = 0; done < cells; done += DoubleSums.BLOCK) {
      addByLanes(Math.min(DoubleSums.BLOCK, cells - done), sign, x, firstX + done, y, firstY + done, tally, at);
    }
    if (cells / 2 < n) {
      addInOrder(n - cells / 2, sign, x, firstX + cells, strideX, y, firstY + cells, strideY, tally, at);
    }
  }

  /** Gives the bits of {@link DoubleComplexReductionKernels#products}. */
  static void productsByLanes(int cells, double[] x, int firstX, double[] y, int firstY, double[] lanes, int at) {
    for (int lane = 0; lane < LANES; lane++) {
      lanes[at + lane] = DoubleSumLoops.dot(0, cells / LANES, x, firstX + lane, LANES, y, firstY + lane, LANES);
      lanes[at + LANES + lane] =
          DoubleSumLoops.dot(0, cells / LANES, x, firstX + lane, LANES, y, firstY + (lane ^ 1), LANES);
    }
  }

  private static void addByLanes(int cells, double sign, double[] x, int firstX, double[] y, int firstY, double[] tally,
      int at) {
    int straight = at + 2;
    int crossed = straight + LANES;
    if (DoubleComplexGate.DOT.admits(2L * cells)) {
      DoubleComplexReductionKernels.products(cells, x, firstX, y, firstY, tally, straight);
    } else {
      productsByLanes(cells, x, firstX, y, firstY, tally, straight);
    }
    double re = 0;
    double im = 0;
    for (int lane = 0; lane < LANES; lane += 2) {
      re += multiplyAdd(-sign, tally[straight + lane + 1], tally[straight + lane]);
      im += multiplyAdd(sign, tally[crossed + lane + 1], tally[crossed + lane]);
    }
    tally[at] += re;
    tally[at + 1] += im;
  }

  private static void addInOrder(int n, double sign, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY,
      double[] tally, int at) {
    double reRe = 0;
    double imIm = 0;
    double reIm = 0;
    double imRe = 0;
    for (int i = 0, ix = firstX, iy = firstY; i < n; i++, ix += strideX, iy += strideY) {
      reRe = multiplyAdd(x[ix], y[iy], reRe);
      imIm = multiplyAdd(x[ix + 1], y[iy + 1], imIm);
      reIm = multiplyAdd(x[ix], y[iy + 1], reIm);
      imRe = multiplyAdd(x[ix + 1], y[iy], imRe);
    }
    tally[at] += reRe - sign * imIm;
    tally[at + 1] += reIm + sign * imRe;
  }
}
