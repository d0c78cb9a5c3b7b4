package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Reusable;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;

/**
 * The loops of a {@link DoubleFusedBidiagonalization}, with their operands. Each goes to its vector kernel, or gives the
 * same bits itself.
 *
 * <p>They take a group of four real columns, or two complex ones with their real and imaginary parts apart. Each column
 * of the current group gets a ← a + v p + x q, and its product hᴴ a is summed lane by lane. Each column of the previous
 * group, whose q has meanwhile been replaced, gives z ← z + a conj(q).
 */
final class DoubleBidiagonalLoops extends Reusable {
  /** The real columns in a group. */
  static final int GROUP = 4;

  static final Kind<DoubleBidiagonalLoops> KIND = new Kind<>(DoubleBidiagonalLoops.class) {
    @Override
    protected DoubleBidiagonalLoops create() {
      return new DoubleBidiagonalLoops();
    }
  };

  /** The fallback goes through so many rows for one lane after the other, while they stay in L1. */
  private static final int CACHED_ROWS = 256;

  private static final Gate REAL = new Gate(false);
  private static final Gate COMPLEX = new Gate(true);

  final double[] sums = new double[GROUP * LANES];

  /** Holds the matrix and the vectors, as real columns that lie {@link #ld} cells apart. */
  double[] cells;

  int ld;

  /** A multiple of a vector's lanes. */
  int rows;

  /** The first cell of v. After it come x and h. */
  int firstV;

  int firstZ;

  // A number for each column, interleaved in complex.
  double[] p;
  double[] q;

  /** Does the groups that start at two cells, and whose numbers in p and q start at two others. */
  void advance(boolean complex, int current, int previous, int weights, int earlierWeights) {
    if (!(complex ? COMPLEX : REAL).admits(32L * rows)) {
      advanceInScalars(complex, current, previous, weights, earlierWeights);
    } else if (complex) {
      DoubleBidiagonalKernels.complexUpdate(this, current, weights);
      DoubleBidiagonalKernels.complexSum(this, previous, earlierWeights);
    } else {
      DoubleBidiagonalKernels.real(this, current, previous, weights, earlierWeights);
    }
  }

  /** Returns the l-th real number of the last products with h. */
  double product(int l) {
    double even = sums[l * LANES];
    double odd = sums[l * LANES + 1];
    for (int lane = 2; lane < LANES; lane += 2) {
      even += sums[l * LANES + lane];
      odd += sums[l * LANES + lane + 1];
    }
    return even + odd;
  }

  void advanceInScalars(boolean complex, int current, int previous, int weights, int earlierWeights) {
    Arrays.fill(sums, 0);
    for (int top = 0; top < rows; top += CACHED_ROWS) {
      int end = Math.min(rows, top + CACHED_ROWS);
      for (int lane = 0; lane < LANES; lane++) {
        if (complex) {
          updateComplexLane(top + lane, end, current, weights, lane);
          updateComplexLane(top + lane, end, current + 2 * ld, weights + 2, 2 * LANES + lane);
        } else {
          updateRealLane(top + lane, end, current, weights, lane);
        }
      }
    }
    addFour(firstZ, previous, previous + ld, earlierWeights, 1);
    if (complex) {
      addFour(firstZ + ld, previous + ld, previous, earlierWeights, -1);
    }
  }

  private void updateRealLane(int from, int to, int current, int weights, int sum) {
    double[] a = cells;
    int step = ld;
    double p0 = p[weights];
    double p1 = p[weights + 1];
    double p2 = p[weights + 2];
    double p3 = p[weights + 3];
    double q0 = q[weights];
    double q1 = q[weights + 1];
    double q2 = q[weights + 2];
    double q3 = q[weights + 3];
    double s0 = sums[sum];
    double s1 = sums[sum + LANES];
    double s2 = sums[sum + 2 * LANES];
    double s3 = sums[sum + 3 * LANES];
    for (int iv = firstV + from, ia = current + from, end = current + to; ia < end; iv += LANES, ia += LANES) {
      double v = a[iv];
      double x = a[iv + step];
      double h = a[iv + 2 * step];
      double a0 = multiplyAdd(x, q0, multiplyAdd(v, p0, a[ia]));
      double a1 = multiplyAdd(x, q1, multiplyAdd(v, p1, a[ia + step]));
      double a2 = multiplyAdd(x, q2, multiplyAdd(v, p2, a[ia + 2 * step]));
      double a3 = multiplyAdd(x, q3, multiplyAdd(v, p3, a[ia + 3 * step]));
      s0 = multiplyAdd(h, a0, s0);
      s1 = multiplyAdd(h, a1, s1);
      s2 = multiplyAdd(h, a2, s2);
      s3 = multiplyAdd(h, a3, s3);
      a[ia] = a0;
      a[ia + step] = a1;
      a[ia + 2 * step] = a2;
      a[ia + 3 * step] = a3;
    }
    sums[sum] = s0;
    sums[sum + LANES] = s1;
    sums[sum + 2 * LANES] = s2;
    sums[sum + 3 * LANES] = s3;
  }

  private void updateComplexLane(int from, int to, int column, int weights, int sum) {
    double[] a = cells;
    int step = ld;
    double pRe = p[weights];
    double pIm = p[weights + 1];
    double qRe = q[weights];
    double qIm = q[weights + 1];
    double sumRe = sums[sum];
    double sumIm = sums[sum + LANES];
    for (int iv = firstV + from, ia = column + from, end = column + to; ia < end; iv += LANES, ia += LANES) {
      double re = multiplyAdd(-a[iv + step], pIm, multiplyAdd(a[iv], pRe, a[ia]));
      double im = multiplyAdd(a[iv + step], pRe, multiplyAdd(a[iv], pIm, a[ia + step]));
      re = multiplyAdd(-a[iv + 3 * step], qIm, multiplyAdd(a[iv + 2 * step], qRe, re));
      im = multiplyAdd(a[iv + 3 * step], qRe, multiplyAdd(a[iv + 2 * step], qIm, im));
      sumRe = multiplyAdd(a[iv + 5 * step], im, multiplyAdd(a[iv + 4 * step], re, sumRe));
      sumIm = multiplyAdd(-a[iv + 5 * step], re, multiplyAdd(a[iv + 4 * step], im, sumIm));
      a[ia] = re;
      a[ia + step] = im;
    }
    sums[sum] = sumRe;
    sums[sum + LANES] = sumIm;
  }

  /** Adds two real columns and the two that lie 2 ld later to a part of z. The odd ones get a sign. */
  private void addFour(int z, int even, int odd, int weights, double sign) {
    double[] a = cells;
    int later = 2 * ld;
    double r0 = q[weights];
    double r1 = sign * q[weights + 1];
    double r2 = q[weights + 2];
    double r3 = sign * q[weights + 3];
    for (int i = 0, end = rows; i < end; i++) {
      double half = multiplyAdd(a[odd + i], r1, multiplyAdd(a[even + i], r0, a[z + i]));
      a[z + i] = multiplyAdd(a[odd + later + i], r3, multiplyAdd(a[even + later + i], r2, half));
    }
  }

  @Override
  protected void forget() {
    cells = null;
    p = null;
    q = null;
  }

  private static final class Gate extends VectorGate {
    private static final int LONGEST = 32 * LANES;

    private final boolean complex;
    private DoubleBidiagonalLoops zeros;

    Gate(boolean complex) {
      super(complex ? "zgebrd pass" : "dgebrd pass");
      this.complex = complex;
    }

    @Override
    protected void rehearse() {
      if (zeros == null) {
        zeros = new DoubleBidiagonalLoops();
        zeros.cells = new double[LONGEST];
        zeros.p = zeros.cells;
        zeros.q = zeros.cells;
      }
      for (int call = 0; call < 32; call++) {
        zeros.rows = call == 0 ? LONGEST : call < 6 ? call * LANES : LANES;
        if (complex) {
          DoubleBidiagonalKernels.complexUpdate(zeros, 0, 0);
          DoubleBidiagonalKernels.complexSum(zeros, 0, 0);
        } else {
          DoubleBidiagonalKernels.real(zeros, 0, 0, 0, 0);
        }
      }
    }
  }
}
