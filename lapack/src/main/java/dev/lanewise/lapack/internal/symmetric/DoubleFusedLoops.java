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
    for (int l = j, rowZero = firstA - top; l != j + GROUP; l++, rowZero += height) {
      for (int i = firstRow; i != top + BLOCK; i++) {
        a[rowZero + i] = multiplyAdd(w[i], -v[l], multiplyAdd(v[i], -w[l], a[rowZero + i]));
        y[i] = multiplyAdd(a[rowZero + i], u[l], y[i]);
      }
    }
    for (int lane = 0; lane != LANES && height > BLOCK; lane++) {
      realLane(j, lane, n, a, firstA, v, w, u, y, sums);
    }
  }

  /** Does the rows of one lane below the diagonal block. */
  private static void realLane(int j, int lane, int n, double[] a, int firstA, double[] v, double[] w, double[] u,
      double[] y, double[] sums) {
    int top = j & -BLOCK;
    int height = n - top;
    double v0 = -v[j];
    double v1 = -v[j + 1];
    double v2 = -v[j + 2];
    double v3 = -v[j + 3];
    double w0 = -w[j];
    double w1 = -w[j + 1];
    double w2 = -w[j + 2];
    double w3 = -w[j + 3];
    double u0 = u[j];
    double u1 = u[j + 1];
    double u2 = u[j + 2];
    double u3 = u[j + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = top + BLOCK + lane; i < n; i += LANES) {
      int cell = firstA - top + i;
      double a0 = multiplyAdd(w[i], v0, multiplyAdd(v[i], w0, a[cell]));
      double a1 = multiplyAdd(w[i], v1, multiplyAdd(v[i], w1, a[cell + height]));
      double a2 = multiplyAdd(w[i], v2, multiplyAdd(v[i], w2, a[cell + 2 * height]));
      double a3 = multiplyAdd(w[i], v3, multiplyAdd(v[i], w3, a[cell + 3 * height]));
      s0 = multiplyAdd(a0, u[i], s0);
      s1 = multiplyAdd(a1, u[i], s1);
      s2 = multiplyAdd(a2, u[i], s2);
      s3 = multiplyAdd(a3, u[i], s3);
      y[i] = multiplyAdd(a3, u3, multiplyAdd(a2, u2, multiplyAdd(a1, u1, multiplyAdd(a0, u0, y[i]))));
      a[cell] = a0;
      a[cell + height] = a1;
      a[cell + 2 * height] = a2;
      a[cell + 3 * height] = a3;
    }
    int firstSum = START + j * LANES + lane;
    sums[firstSum] = s0;
    sums[firstSum + LANES] = s1;
    sums[firstSum + 2 * LANES] = s2;
    sums[firstSum + 3 * LANES] = s3;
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

  /** Does every so many rows of a complex column, and stores the two parts of their sum a vector apart. */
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
