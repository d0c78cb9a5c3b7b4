package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleComplexLanes.SIGNS;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_STRIDE;
import static dev.lanewise.blas.internal.level3.DoubleTriangleKernels.ORDER;
import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;

/**
 * The small triangles of a panel with complex elements. As x t = x Re t + (i x) Im t, each column x of the
 * panel is followed by i x, and the real micro-kernel does the rest (the 1m method).
 *
 * <p>For a solve, a diagonal element t takes three cells: u = f conj(t) and d = f |t|². Then x / t = x u / d, and the
 * factor f keeps x u and d within the range whenever the quotient is.
 */
final class DoubleComplexPanel extends DoublePanel {
  static final DoubleComplexPanel INSTANCE = new DoubleComplexPanel();

  private static final long WORK_OF_A_TRIANGLE = 2L * HEIGHT * ORDER * ORDER;

  private static final VectorGate GATE = new VectorGate("ztrsm and ztrmm triangles") {
    private final double[] packed = new double[ORDER * Math.max(2 * HEIGHT, PACKED_STRIDE)];

    @Override
    protected void rehearse() {
      Vectors.solve(packed, 0, 0);
      Vectors.multiply(packed, 0, 0);
      Vectors.timesI(ORDER, packed, 0);
    }
  };

  private DoubleComplexPanel() {
    super(2);
  }

  @Override
  void packAbove(int count, double sign, double signOfIm, double[] t, int first, int strideT, double[] packed,
      int firstPacked) {
    for (int to = firstPacked, cell = first; to < firstPacked + 2 * count; to += 2, cell += strideT) {
      packed[to] = sign * t[cell];
      packed[to + 1] = signOfIm * t[cell + 1];
    }
  }

  @Override
  void packDiagonal(boolean solves, double re, double im, double[] packed, int first) {
    if (!solves) {
      packed[first] = re;
      packed[first + 1] = im;
      return;
    }
    double larger = Math.max(Math.abs(re), Math.abs(im));
    double scale = re == 0 || im == 0 ? 1 : scaleFor(larger);
    double uRe = share(re, larger) * scale;
    double uIm = share(-im, larger) * scale;
    packed[first] = uRe;
    packed[first + 1] = uIm;
    packed[first + 2] = multiplyAdd(re, uRe, -im * uIm);
  }

  /**
   * Returns a power of two for the parts of u, which are at most 1 so far. Half keeps the sums in x u and d from
   * overflowing. A small t gets more, so that d is between 1/8 and 1/2, and subnormal numbers lose no digits.
   */
  private static double scaleFor(double larger) {
    return larger >= 0.25 ? 0.5 : Math.scalb(1.0, -3 - Math.min(-3, Math.getExponent(larger)));
  }

  /** Returns part / larger, which is ±1 for an infinity too. */
  private static double share(double part, double larger) {
    return Math.abs(part) == larger ? Math.signum(part) : part / larger;
  }

  @Override
  void multiply(int order, double alpha, double[] packed, int firstX, int firstT) {
    if (GATE.admits((long) HEIGHT * order)) {
      Vectors.timesI(order, packed, firstX);
    } else {
      for (int x = firstX; x < firstX + order * stride; x += stride) {
        timesI(HEIGHT, packed, x, packed, x + HEIGHT);
      }
    }
    super.multiply(order, alpha, packed, firstX, firstT);
  }

  @Override
  void solveTriangle(double[] packed, int firstX, int firstT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      Vectors.solve(packed, firstX, firstT);
    } else {
      solveByScalars(packed, firstX, firstT);
    }
  }

  @Override
  void multiplyTriangle(double[] packed, int firstX, int firstT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      Vectors.multiply(packed, firstX, firstT);
    } else {
      multiplyByScalars(packed, firstX, firstT);
    }
  }

  static void solveByScalars(double[] packed, int firstX, int firstT) {
    for (int j = 0; j < ORDER; j++) {
      int column = firstT + j * PACKED_STRIDE;
      int x = firstX + 2 * j * HEIGHT;
      for (int i = 0; i < HEIGHT; i++) {
        packed[x + i] = addProducts(2 * j, packed[x + i], packed, firstX + i, column);
      }
      divide(HEIGHT, packed, x, packed, column + 2 * j);
      timesI(HEIGHT, packed, x, packed, x + HEIGHT);
    }
  }

  static void multiplyByScalars(double[] packed, int firstX, int firstT) {
    for (int j = ORDER - 1; j >= 0; j--) {
      for (int i = firstX; i < firstX + HEIGHT; i++) {
        packed[i + 2 * j * HEIGHT] = addProducts(2 * j + 2, 0, packed, i, firstT + j * PACKED_STRIDE);
      }
    }
  }

  /** Divides so many cells of x by the diagonal element that is packed at {@code diagonal}. */
  static void divide(int height, double[] x, int firstX, double[] packed, int diagonal) {
    double uRe = packed[diagonal];
    double uIm = packed[diagonal + 1];
    double divisor = packed[diagonal + 2];
    for (int i = firstX; i < firstX + height; i += 2) {
      double re = x[i];
      double im = x[i + 1];
      x[i] = multiplyAdd(im, -uIm, re * uRe) / divisor;
      x[i + 1] = multiplyAdd(re, uIm, im * uRe) / divisor;
    }
  }

  /** y ← i x, on so many cells. */
  static void timesI(int height, double[] x, int firstX, double[] y, int firstY) {
    for (int i = 0; i < height; i += 2) {
      y[firstY + i] = -x[firstX + i + 1];
      y[firstY + i + 1] = x[firstX + i];
    }
  }

  /** The vector kernels, in a class that only they load. */
  static final class Vectors {
    /** Writes i x after each of so many columns x. */
    static void timesI(int columns, double[] packed, int firstX) {
      for (int x = firstX; x < firstX + 2 * columns * HEIGHT; x += 2 * HEIGHT) {
        DoubleVector upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x));
        DoubleVector lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x + LANES));
        TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + HEIGHT);
        TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + HEIGHT + LANES);
      }
    }

    static void solve(double[] packed, int firstX, int firstT) {
      for (int j = 0, x = firstX; j < ORDER; j++, x += 2 * HEIGHT) {
        DoubleVector upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x));
        DoubleVector lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x + LANES));
        int t = firstT + j * PACKED_STRIDE;
        for (int before = firstX; before != x; before += HEIGHT, t++) {
          DoubleVector factor = TYPE.cast(DoubleVector.broadcast(SPECIES, packed[t]));
          upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, before)).fma(factor, upper);
          lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, before + LANES)).fma(factor, lower);
        }
        upper = TYPE.cast(upper);
        lower = TYPE.cast(lower);
        DoubleVector uRe = TYPE.cast(DoubleVector.broadcast(SPECIES, packed[t]));
        DoubleVector uIm = TYPE.cast(DoubleVector.broadcast(SPECIES, packed[t + 1])).mul(SIGNS);
        DoubleVector divisor = TYPE.cast(DoubleVector.broadcast(SPECIES, packed[t + 2]));
        upper = TYPE.cast(TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).fma(uIm, upper.mul(uRe))).div(divisor));
        lower = TYPE.cast(TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).fma(uIm, lower.mul(uRe))).div(divisor));
        upper.intoArray(packed, x);
        lower.intoArray(packed, x + LANES);
        TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + HEIGHT);
        TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + HEIGHT + LANES);
      }
    }

    static void multiply(double[] packed, int firstX, int firstT) {
      for (int j = ORDER - 1; j >= 0; j--) {
        int x = firstX + 2 * j * HEIGHT;
        DoubleVector upper = TYPE.cast(DoubleVector.zero(SPECIES));
        DoubleVector lower = upper;
        for (int before = firstX, t = firstT + j * PACKED_STRIDE; before != x + 2 * HEIGHT; before += HEIGHT, t++) {
          DoubleVector factor = TYPE.cast(DoubleVector.broadcast(SPECIES, packed[t]));
          upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, before)).fma(factor, upper);
          lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, before + LANES)).fma(factor, lower);
        }
        TYPE.cast(upper).intoArray(packed, x);
        TYPE.cast(lower).intoArray(packed, x + LANES);
      }
    }
  }
}
