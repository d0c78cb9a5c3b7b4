package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleComplexLanes.SIGNS;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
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
 * <p>For a solve, a diagonal element t takes three cells: u = conj(t) / s and d = |t|² / s, where s is the larger of its
 * parts. Then x / t = x u / d, and nothing on the way leaves the range.
 */
final class DoubleComplexPanel extends DoublePanel {
  private static final long WORK_OF_A_TRIANGLE = 2L * ROWS * ORDER * ORDER;

  private static final VectorGate GATE = new VectorGate("ztrsm and ztrmm triangles") {
    private final double[] packed = new double[ORDER * Math.max(2 * ROWS, PACKED_LDB)];

    @Override
    protected void rehearse() {
      Vectors.solve(packed, 0, 0);
      Vectors.multiply(packed, 0, 0);
      Vectors.rotate(ORDER, packed, 0);
    }
  };

  DoubleComplexPanel() {
    super(2);
  }

  @Override
  void packColumn(int j, boolean solves, boolean conjugated, boolean unit, double[] a, int at, int down,
      double[] packed, int atColumn) {
    double sign = solves ? -1 : 1;
    double signOfIm = conjugated ? -sign : sign;
    int diagonal = atColumn + 2 * j;
    for (int to = atColumn; to < diagonal; to += 2, at += down) {
      packed[to] = sign * a[2 * at];
      packed[to + 1] = signOfIm * a[2 * at + 1];
    }
    double re = unit ? 1 : a[2 * at];
    double im = unit ? 0 : signOfIm * a[2 * at + 1]; // For a solve, the sign makes this conj(t).
    double larger = solves ? Math.max(Math.abs(re), Math.abs(im)) : 1;
    packed[diagonal] = share(re, larger);
    packed[diagonal + 1] = share(im, larger);
    packed[diagonal + 2] = multiplyAdd(re, packed[diagonal], im * packed[diagonal + 1]);
  }

  /** Returns part / larger, which is ±1 for an infinity too. */
  private static double share(double part, double larger) {
    return Math.abs(part) == larger ? Math.signum(part) : part / larger;
  }

  @Override
  void multiply(int order, double alpha, double[] packed, int atX, int atT) {
    if (GATE.admits((long) ROWS * order)) {
      Vectors.rotate(order, packed, atX);
    } else {
      rotateByScalars(order, packed, atX);
    }
    super.multiply(order, alpha, packed, atX, atT);
  }

  @Override
  void solveTriangle(double[] packed, int atX, int atT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      Vectors.solve(packed, atX, atT);
    } else {
      solveByScalars(packed, atX, atT);
    }
  }

  @Override
  void multiplyTriangle(double[] packed, int atX, int atT) {
    if (GATE.admits(WORK_OF_A_TRIANGLE)) {
      Vectors.multiply(packed, atX, atT);
    } else {
      multiplyByScalars(packed, atX, atT);
    }
  }

  static void solveByScalars(double[] packed, int atX, int atT) {
    for (int j = 0; j < ORDER; j++) {
      int column = atT + j * PACKED_LDB;
      double uRe = packed[column + 2 * j];
      double uIm = packed[column + 2 * j + 1];
      double divisor = packed[column + 2 * j + 2];
      int x = 2 * j * ROWS;
      for (int i = atX; i < atX + ROWS; i += 2) {
        double re = addProducts(2 * j, packed[x + i], packed, i, column);
        double im = addProducts(2 * j, packed[x + i + 1], packed, i + 1, column);
        packed[x + i] = multiplyAdd(im, -uIm, re * uRe) / divisor;
        packed[x + i + 1] = multiplyAdd(re, uIm, im * uRe) / divisor;
      }
      rotateByScalars(1, packed, atX + x);
    }
  }

  static void multiplyByScalars(double[] packed, int atX, int atT) {
    for (int j = ORDER - 1; j >= 0; j--) {
      for (int i = atX; i < atX + ROWS; i++) {
        packed[i + 2 * j * ROWS] = addProducts(2 * j + 2, 0, packed, i, atT + j * PACKED_LDB);
      }
    }
  }

  /** Writes i x after each of so many columns x. */
  static void rotateByScalars(int columns, double[] packed, int atX) {
    for (int x = atX; x < atX + 2 * columns * ROWS; x += 2 * ROWS) {
      for (int i = x; i < x + ROWS; i += 2) {
        packed[i + ROWS] = -packed[i + 1];
        packed[i + ROWS + 1] = packed[i];
      }
    }
  }

  private static final class Vectors {
    static void rotate(int columns, double[] packed, int atX) {
      for (int x = atX; x < atX + 2 * columns * ROWS; x += 2 * ROWS) {
        DoubleVector upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x));
        DoubleVector lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x + LANES));
        TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + ROWS);
        TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + ROWS + LANES);
      }
    }

    static void solve(double[] packed, int atX, int atT) {
      for (int j = 0, x = atX; j < ORDER; j++, x += 2 * ROWS) {
        DoubleVector upper = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x));
        DoubleVector lower = TYPE.cast(DoubleVector.fromArray(SPECIES, packed, x + LANES));
        int t = atT + j * PACKED_LDB;
        for (int before = atX; before != x; before += ROWS, t++) {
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
        TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + ROWS);
        TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).mul(SIGNS)).intoArray(packed, x + ROWS + LANES);
      }
    }

    static void multiply(double[] packed, int atX, int atT) {
      for (int j = ORDER - 1; j >= 0; j--) {
        int x = atX + 2 * j * ROWS;
        DoubleVector upper = TYPE.cast(DoubleVector.zero(SPECIES));
        DoubleVector lower = upper;
        for (int before = atX, t = atT + j * PACKED_LDB; before != x + 2 * ROWS; before += ROWS, t++) {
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
