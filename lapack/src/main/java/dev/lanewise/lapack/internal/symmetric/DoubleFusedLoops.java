package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.core.VectorGate;

/**
 * The loops of a {@link DoubleFusedReduction}: A ← A − v wᴴ − w vᴴ and y ← y + A u, for some columns and their mirror
 * images. Each goes to its vector kernel, or gives the same bits itself from {@code firstRow} on.
 *
 * <p>Column j starts at the cell {@code firstA} with its diagonal block, and ends at row n. The rows below that block
 * also stand for a row of A, whose product with u is summed lane by lane. {@code sums} is workspace that gets those
 * lanes for each real column, to be added up once the pass is over.
 */
final class DoubleFusedLoops {
  /** So many real columns are taken together. */
  static final int GROUP = 4;

  /** The order of a diagonal block. The kernels only serve if it is one vector. */
  static final int BLOCK = Math.max(LANES, GROUP);

  private static final Gate REAL = new Gate(false);
  private static final Gate COMPLEX = new Gate(true);

  private DoubleFusedLoops() {}

  /** Does {@link #GROUP} real columns from j on. */
  static void realColumns(int j, int firstRow, int n, double[] a, int firstA, double[] v, double[] w, double[] u,
      double[] y, double[] sums) {
    if (LANES == BLOCK && REAL.admits(32L * (n - firstRow))) {
      DoubleFusedKernels.realColumns(j, n, a, firstA, v, w, u, y, sums);
    } else {
      realColumnsInScalars(j, firstRow, n, a, firstA, v, w, u, y, sums);
    }
  }

  /** Does the complex column j. */
  static void complexColumn(int j, int firstRow, int n, double[] a, int firstA, DoubleSplitVector v,
      DoubleSplitVector w, DoubleSplitVector u, DoubleSplitVector y, double[] sums) {
    if (LANES == BLOCK && COMPLEX.admits(32L * (n - firstRow))) {
      DoubleFusedKernels.complexColumn(j, n, a, firstA, v, w, u, y, sums);
    } else {
      complexColumnInScalars(j, firstRow, n, a, firstA, v, w, u, y, sums);
    }
  }

  /** Adds one plane of the sums of a range of columns to y. A real matrix has one plane, and a complex one has two. */
  static void addSums(int from, int to, double[] sums, int plane, int planes, double[] y) {
    for (int j = from; j < to; j++) {
      y[j] += sumOfLanes(sums, START + (planes * j + plane) * LANES);
    }
  }

  static void realColumnsInScalars(int j, int firstRow, int n, double[] a, int firstA, double[] v, double[] w,
      double[] u, double[] y, double[] sums) {
    int top = j & -BLOCK;
    int height = n - top;
    for (int l = 0, rowZero = firstA - top; l < GROUP; l += 2, rowZero += 2 * height) {
      int firstSum = START + (j + l) * LANES;
      twoColumns(j + l, firstRow, top + BLOCK, 1, a, rowZero, height, v, w, u, y, sums, firstSum);
      for (int lane = 0; lane < LANES && top + BLOCK < n; lane++) {
        twoColumns(j + l, top + BLOCK + lane, n, LANES, a, rowZero, height, v, w, u, y, sums, firstSum + lane);
      }
    }
  }

  /** Does every so many rows of the columns j and j + 1, and stores their two sums a vector apart. */
  private static void twoColumns(int j, int from, int to, int step, double[] a, int rowZero, int height, double[] v,
      double[] w, double[] u, double[] y, double[] sums, int firstSum) {
    double v0 = -v[j];
    double v1 = -v[j + 1];
    double w0 = -w[j];
    double w1 = -w[j + 1];
    double u0 = u[j];
    double u1 = u[j + 1];
    double s0 = 0;
    double s1 = 0;
    for (int i = from; i < to; i += step) {
      double a0 = multiplyAdd(w[i], v0, multiplyAdd(v[i], w0, a[rowZero + i]));
      double a1 = multiplyAdd(w[i], v1, multiplyAdd(v[i], w1, a[rowZero + height + i]));
      s0 = multiplyAdd(a0, u[i], s0);
      s1 = multiplyAdd(a1, u[i], s1);
      y[i] = multiplyAdd(a1, u1, multiplyAdd(a0, u0, y[i]));
      a[rowZero + i] = a0;
      a[rowZero + height + i] = a1;
    }
    sums[firstSum] = s0;
    sums[firstSum + LANES] = s1;
  }

  static void complexColumnInScalars(int j, int firstRow, int n, double[] a, int firstA, DoubleSplitVector v,
      DoubleSplitVector w, DoubleSplitVector u, DoubleSplitVector y, double[] sums) {
    int top = j & -BLOCK;
    int firstSum = START + 2 * j * LANES;
    complexRows(j, firstRow, top + BLOCK, 1, a, firstA - top, n - top, v, w, u, y, sums, firstSum);
    for (int lane = 0; lane < LANES && top + BLOCK < n; lane++) {
      complexRows(j, top + BLOCK + lane, n, LANES, a, firstA - top, n - top, v, w, u, y, sums, firstSum + lane);
    }
  }

  /** As {@link #twoColumns}, for the real and the imaginary parts of one column. */
  private static void complexRows(int j, int from, int to, int step, double[] a, int rowZero, int height,
      DoubleSplitVector v, DoubleSplitVector w, DoubleSplitVector u, DoubleSplitVector y, double[] sums, int firstSum) {
    double vRe = v.re[j];
    double vIm = v.im[j];
    double wRe = w.re[j];
    double wIm = w.im[j];
    double uRe = u.re[j];
    double uIm = u.im[j];
    double reRe = 0;
    double reIm = 0;
    double imRe = 0;
    double imIm = 0;
    for (int i = from; i < to; i += step) {
      double re = multiplyAdd(v.im[i], -wIm, multiplyAdd(v.re[i], -wRe, a[rowZero + i]));
      double im = multiplyAdd(v.im[i], -wRe, multiplyAdd(v.re[i], wIm, a[rowZero + height + i]));
      re = multiplyAdd(w.im[i], -vIm, multiplyAdd(w.re[i], -vRe, re));
      im = multiplyAdd(w.im[i], -vRe, multiplyAdd(w.re[i], vIm, im));
      reRe = multiplyAdd(re, u.re[i], reRe);
      reIm = multiplyAdd(re, u.im[i], reIm);
      imRe = multiplyAdd(im, u.re[i], imRe);
      imIm = multiplyAdd(im, u.im[i], imIm);
      y.re[i] = multiplyAdd(im, -uIm, multiplyAdd(re, uRe, y.re[i]));
      y.im[i] = multiplyAdd(im, uRe, multiplyAdd(re, uIm, y.im[i]));
      a[rowZero + i] = re;
      a[rowZero + height + i] = im;
    }
    sums[firstSum] = reRe + imIm;
    sums[firstSum + LANES] = reIm - imRe;
  }

  private static double sumOfLanes(double[] sums, int first) {
    double even = sums[first];
    double odd = sums[first + 1];
    for (int lane = 2; lane < LANES; lane += 2) {
      even += sums[first + lane];
      odd += sums[first + lane + 1];
    }
    return even + odd;
  }

  private static final class Gate extends VectorGate {
    private static final int LONGEST = 32 * LANES;

    private final boolean complex;
    private DoubleSplitVector zeros;

    Gate(boolean complex) {
      super(complex ? "zhetrd pass" : "dsytrd pass");
      this.complex = complex;
    }

    @Override
    protected void rehearse() {
      if (zeros == null) {
        zeros = new DoubleSplitVector();
        zeros.reset(true, GROUP * LONGEST);
      }
      double[] x = zeros.re;
      for (int call = 0; call < 32; call++) {
        int n = call == 0 ? LONGEST : call < 6 ? call * LANES : LANES;
        if (complex) {
          DoubleFusedKernels.complexColumn(0, n, x, 0, zeros, zeros, zeros, zeros, x);
        } else {
          DoubleFusedKernels.realColumns(0, n, x, 0, x, x, x, x, x);
        }
      }
    }
  }
}
