package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The vector kernels behind {@link DoubleLeafLoops}, which describes them.
 *
 * <p>Vectors are counted back from the last row, so they stay where they are while a factorization moves down the
 * diagonal. The top one may begin above the first row, and a blend leaves those cells as they were.
 */
final class DoubleLeafKernels {
  /** A vector each of zeros, ones and zeros. A load from cell r has ones in its last r lanes, up to all of them. */
  private static final double[] PULSE = new double[3 * LANES];

  static {
    Arrays.fill(PULSE, LANES, 2 * LANES, 1);
  }

  private DoubleLeafKernels() {}

  static void subtractCombination(int rows, int columns, double[] a, int firstA, int strideA, double[] w, int firstW,
      int strideW, double[] y, int firstY) {
    int endW = firstW + columns * strideW;
    int i = rows;
    while (i >= 4 * LANES) {
      i -= 4 * LANES;
      DoubleVector s0 = TYPE.cast(zero(SPECIES));
      DoubleVector s1 = TYPE.cast(zero(SPECIES));
      DoubleVector s2 = TYPE.cast(zero(SPECIES));
      DoubleVector s3 = TYPE.cast(zero(SPECIES));
      for (int ia = firstA + i, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector weight = TYPE.cast(broadcast(SPECIES, w[iw]));
        s0 = TYPE.cast(fromArray(SPECIES, a, ia)).fma(weight, s0);
        s1 = TYPE.cast(fromArray(SPECIES, a, ia + LANES)).fma(weight, s1);
        s2 = TYPE.cast(fromArray(SPECIES, a, ia + 2 * LANES)).fma(weight, s2);
        s3 = TYPE.cast(fromArray(SPECIES, a, ia + 3 * LANES)).fma(weight, s3);
      }
      int iy = firstY + i;
      TYPE.cast(fromArray(SPECIES, y, iy)).sub(TYPE.cast(s0)).intoArray(y, iy);
      TYPE.cast(fromArray(SPECIES, y, iy + LANES)).sub(TYPE.cast(s1)).intoArray(y, iy + LANES);
      TYPE.cast(fromArray(SPECIES, y, iy + 2 * LANES)).sub(TYPE.cast(s2)).intoArray(y, iy + 2 * LANES);
      TYPE.cast(fromArray(SPECIES, y, iy + 3 * LANES)).sub(TYPE.cast(s3)).intoArray(y, iy + 3 * LANES);
    }
    while (i > LANES) {
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, i - LANES)));
      i -= 2 * LANES;
      DoubleVector s0 = TYPE.cast(zero(SPECIES));
      DoubleVector s1 = TYPE.cast(zero(SPECIES));
      for (int ia = firstA + i, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector weight = TYPE.cast(broadcast(SPECIES, w[iw]));
        s0 = TYPE.cast(fromArray(SPECIES, a, ia)).fma(weight, s0);
        s1 = TYPE.cast(fromArray(SPECIES, a, ia + LANES)).fma(weight, s1);
      }
      int iy = firstY + i;
      DoubleVector top = TYPE.cast(fromArray(SPECIES, y, iy));
      top.blend(top.sub(TYPE.cast(s0)), own.compare(GT, zero(SPECIES))).intoArray(y, iy);
      TYPE.cast(fromArray(SPECIES, y, iy + LANES)).sub(TYPE.cast(s1)).intoArray(y, iy + LANES);
    }
    if (i > 0) {
      DoubleVector sum = TYPE.cast(zero(SPECIES));
      for (int ia = firstA + i - LANES, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        sum = TYPE.cast(fromArray(SPECIES, a, ia)).fma(TYPE.cast(broadcast(SPECIES, w[iw])), sum);
      }
      DoubleVector top = TYPE.cast(fromArray(SPECIES, y, firstY + i - LANES));
      top.blend(top.sub(TYPE.cast(sum)), TYPE.cast(fromArray(SPECIES, PULSE, i)).compare(GT, zero(SPECIES)))
          .intoArray(y, firstY + i - LANES);
    }
  }

  static void subtractComplexCombination(int rows, int columns, double[] a, int firstA, int toImA, double[] w,
      int firstW, int toImW, double sign, double[] y, int firstY, int toImY) {
    int endW = firstW + 2 * toImW * columns;
    DoubleVector signs = TYPE.cast(broadcast(SPECIES, sign));
    for (int i = rows - LANES; i > -LANES; i -= LANES) {
      DoubleVector reRe = TYPE.cast(zero(SPECIES));
      DoubleVector imRe = TYPE.cast(zero(SPECIES));
      DoubleVector reIm = TYPE.cast(zero(SPECIES));
      DoubleVector imIm = TYPE.cast(zero(SPECIES));
      for (int ia = firstA + i, iw = firstW; iw != endW; ia += 2 * toImA, iw += 2 * toImW) {
        DoubleVector re = TYPE.cast(fromArray(SPECIES, a, ia));
        DoubleVector im = TYPE.cast(fromArray(SPECIES, a, ia + toImA));
        DoubleVector weightRe = TYPE.cast(broadcast(SPECIES, w[iw]));
        DoubleVector weightIm = TYPE.cast(broadcast(SPECIES, w[iw + toImW]));
        reRe = re.fma(weightRe, reRe);
        imRe = im.fma(weightRe, imRe);
        reIm = re.fma(weightIm, reIm);
        imIm = im.fma(weightIm, imIm);
      }
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, i + LANES)));
      DoubleVector re = TYPE.cast(fromArray(SPECIES, y, firstY + i));
      DoubleVector im = TYPE.cast(fromArray(SPECIES, y, firstY + toImY + i));
      re.blend(signs.fma(imIm, re.sub(TYPE.cast(reRe))), own.compare(GT, zero(SPECIES))).intoArray(y, firstY + i);
      im.blend(signs.neg().fma(reIm, im.sub(TYPE.cast(imRe))), own.compare(GT, zero(SPECIES)))
          .intoArray(y, firstY + toImY + i);
    }
  }

  /** Stores the sums of each lane, for the products of x with four columns, one vector after the other. */
  static void laneProducts(int rows, double[] x, int firstX, double[] a, int first0, int first1, int first2, int first3,
      double[] sums) {
    int head = ((rows - 1) & (LANES - 1)) + 1;
    int top = head - LANES;
    DoubleVector zero = TYPE.cast(zero(SPECIES));
    VectorMask<Double> own = TYPE.cast(fromArray(SPECIES, PULSE, head)).compare(GT, zero);
    DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + top));
    DoubleVector s0 = zero.blend(xi.fma(fromArray(SPECIES, a, first0 + top), zero), own);
    DoubleVector s1 = zero.blend(xi.fma(fromArray(SPECIES, a, first1 + top), zero), own);
    DoubleVector s2 = zero.blend(xi.fma(fromArray(SPECIES, a, first2 + top), zero), own);
    DoubleVector s3 = zero.blend(xi.fma(fromArray(SPECIES, a, first3 + top), zero), own);
    for (int i = head; i < rows; i += LANES) {
      DoubleVector next = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      s0 = next.fma(fromArray(SPECIES, a, first0 + i), s0);
      s1 = next.fma(fromArray(SPECIES, a, first1 + i), s1);
      s2 = next.fma(fromArray(SPECIES, a, first2 + i), s2);
      s3 = next.fma(fromArray(SPECIES, a, first3 + i), s3);
    }
    TYPE.cast(s0).intoArray(sums, 0);
    TYPE.cast(s1).intoArray(sums, LANES);
    TYPE.cast(s2).intoArray(sums, 2 * LANES);
    TYPE.cast(s3).intoArray(sums, 3 * LANES);
  }

  static void subtractOuter(int rows, int columns, double[] x, int firstX, double[] w, int firstW, int strideW,
      double[] a, int firstA, int strideA, boolean padded) {
    int endW = firstW + columns * strideW;
    int i = rows;
    while (i >= 2 * LANES) {
      i -= 2 * LANES;
      DoubleVector x0 = TYPE.cast(fromArray(SPECIES, x, firstX + i)).neg();
      DoubleVector x1 = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES)).neg();
      for (int ia = firstA + i, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector weight = TYPE.cast(broadcast(SPECIES, w[iw]));
        weight.fma(x0, fromArray(SPECIES, a, ia)).intoArray(a, ia);
        weight.fma(x1, fromArray(SPECIES, a, ia + LANES)).intoArray(a, ia + LANES);
      }
    }
    for (; i > 0; i -= LANES) {
      int count = Math.min(i, LANES);
      boolean upwards = padded || count == LANES;
      int top = upwards ? i - LANES : 0;
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, upwards ? count : 2 * LANES - count));
      DoubleVector x0 = TYPE.cast(fromArray(SPECIES, x, firstX + top)).neg();
      for (int ia = firstA + top, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector old = TYPE.cast(fromArray(SPECIES, a, ia));
        old.blend(TYPE.cast(broadcast(SPECIES, w[iw])).fma(x0, old), TYPE.cast(own).compare(GT, zero(SPECIES)))
            .intoArray(a, ia);
      }
    }
  }

  static void subtractTwoOuters(int rows, int columns, double[] x, int firstX, int secondX, double[] w, int firstW,
      int strideW, double[] a, int firstA, int strideA, boolean padded) {
    int endW = firstW + columns * strideW;
    for (int i = rows; i > 0; i -= LANES) {
      int count = Math.min(i, LANES);
      boolean upwards = padded || count == LANES;
      int top = upwards ? i - LANES : 0;
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, upwards ? count : 2 * LANES - count));
      DoubleVector x0 = TYPE.cast(fromArray(SPECIES, x, firstX + top)).neg();
      DoubleVector x1 = TYPE.cast(fromArray(SPECIES, x, secondX + top)).neg();
      for (int ia = firstA + top, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector old = TYPE.cast(fromArray(SPECIES, a, ia));
        DoubleVector half = TYPE.cast(broadcast(SPECIES, w[iw])).fma(x0, old);
        old.blend(TYPE.cast(broadcast(SPECIES, w[iw + 1])).fma(x1, half), TYPE.cast(own).compare(GT, zero(SPECIES)))
            .intoArray(a, ia);
      }
    }
  }

  static void scale(int rows, double alpha, double[] y, int firstY) {
    DoubleVector alphas = TYPE.cast(broadcast(SPECIES, alpha));
    int head = ((rows - 1) & (LANES - 1)) + 1;
    DoubleVector top = TYPE.cast(fromArray(SPECIES, y, firstY + head - LANES));
    top.blend(top.mul(alphas), TYPE.cast(fromArray(SPECIES, PULSE, head)).compare(GT, zero(SPECIES)))
        .intoArray(y, firstY + head - LANES);
    for (int i = head; i < rows; i += LANES) {
      TYPE.cast(fromArray(SPECIES, y, firstY + i)).mul(alphas).intoArray(y, firstY + i);
    }
  }

  static void scaleComplex(int rows, double alphaRe, double alphaIm, double[] y, int firstRe, int firstIm) {
    DoubleVector res = TYPE.cast(broadcast(SPECIES, alphaRe));
    DoubleVector ims = TYPE.cast(broadcast(SPECIES, alphaIm));
    for (int i = rows - LANES; i > -LANES; i -= LANES) {
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, i + LANES)));
      DoubleVector re = TYPE.cast(fromArray(SPECIES, y, firstRe + i));
      DoubleVector im = TYPE.cast(fromArray(SPECIES, y, firstIm + i));
      re.blend(re.fma(res, im.mul(ims).neg()), own.compare(GT, zero(SPECIES))).intoArray(y, firstRe + i);
      im.blend(re.fma(ims, im.mul(res)), own.compare(GT, zero(SPECIES))).intoArray(y, firstIm + i);
    }
  }

  /** Returns the first vector from row i on with a size above the bound, or {@code rows}. Only whole vectors are left. */
  static int nextAbove(double bound, int i, int rows, double[] y, int firstRe, int firstIm) {
    DoubleVector bounds = TYPE.cast(broadcast(SPECIES, bound));
    if (firstIm == firstRe) {
      for (; i < rows; i += LANES) {
        if (TYPE.cast(fromArray(SPECIES, y, firstRe + i)).abs().compare(GT, bounds).anyTrue()) {
          return i;
        }
      }
    } else {
      for (; i < rows; i += LANES) {
        DoubleVector im = TYPE.cast(fromArray(SPECIES, y, firstIm + i)).abs();
        if (TYPE.cast(fromArray(SPECIES, y, firstRe + i)).abs().add(im).compare(GT, bounds).anyTrue()) {
          return i;
        }
      }
    }
    return rows;
  }
}
