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
        try (Context context = Context.borrow(threads, n)) {
          DoubleComplexLevel1Job.on(context, n, x, firstX, strideX, y, firstY, strideY).dot(sign, tally);
        }
      }
      re = tally[0];
      im = tally[1];
    }
    // With a single allocation, the compiler can leave it out of a caller that only reads the components.
    return new Complex(re, im);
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
    int unrolled = cells & -(4 * LANES);
    for (int lane = 0; lane < LANES; lane += 2) {
      // The kernel has four running sums, and adds them as (s0 + s1) + (s2 + s3).
      int ix = firstX + lane;
      int iy = firstY + lane;
      double reRe = 0;
      double imIm = 0;
      double reIm = 0;
      double imRe = 0;
      for (int half = 0; half < 4 * LANES; half += 2 * LANES) {
        double reRe0 = 0;
        double imIm0 = 0;
        double reIm0 = 0;
        double imRe0 = 0;
        double reRe1 = 0;
        double imIm1 = 0;
        double reIm1 = 0;
        double imRe1 = 0;
        for (int i = half; i < unrolled; i += 4 * LANES) {
          reRe0 = multiplyAdd(x[ix + i], y[iy + i], reRe0);
          imIm0 = multiplyAdd(x[ix + i + 1], y[iy + i + 1], imIm0);
          reIm0 = multiplyAdd(x[ix + i], y[iy + i + 1], reIm0);
          imRe0 = multiplyAdd(x[ix + i + 1], y[iy + i], imRe0);
          reRe1 = multiplyAdd(x[ix + i + LANES], y[iy + i + LANES], reRe1);
          imIm1 = multiplyAdd(x[ix + i + LANES + 1], y[iy + i + LANES + 1], imIm1);
          reIm1 = multiplyAdd(x[ix + i + LANES], y[iy + i + LANES + 1], reIm1);
          imRe1 = multiplyAdd(x[ix + i + LANES + 1], y[iy + i + LANES], imRe1);
        }
        reRe = half == 0 ? reRe0 + reRe1 : reRe + (reRe0 + reRe1);
        imIm = half == 0 ? imIm0 + imIm1 : imIm + (imIm0 + imIm1);
        reIm = half == 0 ? reIm0 + reIm1 : reIm + (reIm0 + reIm1);
        imRe = half == 0 ? imRe0 + imRe1 : imRe + (imRe0 + imRe1);
      }
      for (int i = unrolled; i < cells; i += LANES) {
        reRe = multiplyAdd(x[ix + i], y[iy + i], reRe);
        imIm = multiplyAdd(x[ix + i + 1], y[iy + i + 1], imIm);
        reIm = multiplyAdd(x[ix + i], y[iy + i + 1], reIm);
        imRe = multiplyAdd(x[ix + i + 1], y[iy + i], imRe);
      }
      lanes[at + lane] = reRe;
      lanes[at + lane + 1] = imIm;
      lanes[at + LANES + lane] = reIm;
      lanes[at + LANES + lane + 1] = imRe;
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
      int strideY, double[] tally, int at) {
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
