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
  static final double[] PULSE = new double[3 * LANES];

  static {
    Arrays.fill(PULSE, LANES, 2 * LANES, 1);
  }

  private DoubleLeafKernels() {}

  static void subtractCombination(int rows, int columns, double[] a, int firstA, int strideA, double[] w, int firstW,
      int strideW, double[] y, int firstY) {
    int endW = firstW + columns * strideW;
    int head = ((rows - 1) & (LANES - 1)) + 1;
    int i = rows;
    for (; i > 2 * LANES; i -= 4 * LANES) {
      // If only three vectors are left, the middle one is done twice.
      int i0 = Math.max(i - 4 * LANES, head - LANES);
      int i1 = Math.max(i - 3 * LANES, head);
      int i2 = i - 2 * LANES;
      DoubleVector s0 = TYPE.cast(zero(SPECIES));
      DoubleVector s1 = TYPE.cast(zero(SPECIES));
      DoubleVector s2 = TYPE.cast(zero(SPECIES));
      DoubleVector s3 = TYPE.cast(zero(SPECIES));
      for (int ia = firstA, iw = firstW; iw != endW; ia += strideA, iw += strideW) {
        DoubleVector weight = TYPE.cast(broadcast(SPECIES, w[iw]));
        s0 = TYPE.cast(fromArray(SPECIES, a, ia + i0)).fma(weight, s0);
        s1 = TYPE.cast(fromArray(SPECIES, a, ia + i1)).fma(weight, s1);
        s2 = TYPE.cast(fromArray(SPECIES, a, ia + i2)).fma(weight, s2);
        s3 = TYPE.cast(fromArray(SPECIES, a, ia + i2 + LANES)).fma(weight, s3);
      }
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, i0 + LANES)));
      DoubleVector y0 = TYPE.cast(fromArray(SPECIES, y, firstY + i0));
      DoubleVector y2 = TYPE.cast(fromArray(SPECIES, y, firstY + i2));
      y0.blend(y0.sub(TYPE.cast(s0)), own.compare(GT, zero(SPECIES))).intoArray(y, firstY + i0);
      TYPE.cast(fromArray(SPECIES, y, firstY + i1)).sub(TYPE.cast(s1)).intoArray(y, firstY + i1);
      y2.sub(TYPE.cast(s2)).intoArray(y, firstY + i2);
      TYPE.cast(fromArray(SPECIES, y, firstY + i2 + LANES)).sub(TYPE.cast(s3)).intoArray(y, firstY + i2 + LANES);
    }
    if (i > LANES) {
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, head));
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
    int top = ((rows - 1) & (LANES - 1)) + 1 - LANES;
    for (int lower = rows - LANES; lower > -LANES; lower -= 2 * LANES) {
      // If only one vector is left, it is done twice.
      int upper = Math.max(lower - LANES, top);
      DoubleVector reRe0 = TYPE.cast(zero(SPECIES));
      DoubleVector imRe0 = reRe0;
      DoubleVector reIm0 = reRe0;
      DoubleVector imIm0 = reRe0;
      DoubleVector reRe1 = reRe0;
      DoubleVector imRe1 = reRe0;
      DoubleVector reIm1 = reRe0;
      DoubleVector imIm1 = reRe0;
      for (int ia = firstA, iw = firstW; iw != endW; ia += 2 * toImA, iw += 2 * toImW) {
        DoubleVector weightRe = TYPE.cast(broadcast(SPECIES, w[iw]));
        DoubleVector weightIm = TYPE.cast(broadcast(SPECIES, w[iw + toImW]));
        DoubleVector re0 = TYPE.cast(fromArray(SPECIES, a, ia + upper));
        DoubleVector im0 = TYPE.cast(fromArray(SPECIES, a, ia + toImA + upper));
        DoubleVector re1 = TYPE.cast(fromArray(SPECIES, a, ia + lower));
        DoubleVector im1 = TYPE.cast(fromArray(SPECIES, a, ia + toImA + lower));
        reRe0 = re0.fma(weightRe, reRe0);
        imRe0 = im0.fma(weightRe, imRe0);
        reIm0 = re0.fma(weightIm, reIm0);
        imIm0 = im0.fma(weightIm, imIm0);
        reRe1 = re1.fma(weightRe, reRe1);
        imRe1 = im1.fma(weightRe, imRe1);
        reIm1 = re1.fma(weightIm, reIm1);
        imIm1 = im1.fma(weightIm, imIm1);
      }
      DoubleVector re0 = TYPE.cast(fromArray(SPECIES, y, firstY + upper));
      DoubleVector im0 = TYPE.cast(fromArray(SPECIES, y, firstY + toImY + upper));
      DoubleVector re1 = TYPE.cast(fromArray(SPECIES, y, firstY + lower));
      DoubleVector im1 = TYPE.cast(fromArray(SPECIES, y, firstY + toImY + lower));
      DoubleVector opposite = TYPE.cast(signs.neg());
      // The upper vector is stored last, since its blend must stand if the two are the same.
      signs.fma(imIm1, re1.sub(TYPE.cast(reRe1))).intoArray(y, firstY + lower);
      opposite.fma(reIm1, im1.sub(TYPE.cast(imRe1))).intoArray(y, firstY + toImY + lower);
      VectorMask<Double> own =
          TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, upper + LANES))).compare(GT, zero(SPECIES));
      re0.blend(signs.fma(imIm0, re0.sub(TYPE.cast(reRe0))), own).intoArray(y, firstY + upper);
      im0.blend(opposite.fma(reIm0, im0.sub(TYPE.cast(imRe0))), own).intoArray(y, firstY + toImY + upper);
    }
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
