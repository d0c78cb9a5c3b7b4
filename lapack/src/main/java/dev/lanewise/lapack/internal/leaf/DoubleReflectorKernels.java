package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.lapack.internal.leaf.DoubleLeafKernels.PULSE;
import static dev.lanewise.lapack.internal.leaf.DoubleReflectorLoops.GROUP;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * The vector kernels behind {@link DoubleReflectorLoops}, which describes them. Their vectors lie as those of
 * {@link DoubleLeafKernels} do.
 */
final class DoubleReflectorKernels {
  private static final VectorShuffle<Double> SWAP_ONES = swapOfRuns(1);
  private static final VectorShuffle<Double> SWAP_TWOS = swapOfRuns(2);
  private static final VectorShuffle<Double> SWAP_FOURS = swapOfRuns(4);
  private static final VectorShuffle<Double> SWAP_EIGHTS = swapOfRuns(8);
  private static final VectorMask<Double> SECOND_ONES = VectorMask.fromLong(SPECIES, 0xAAAAL);
  private static final VectorMask<Double> SECOND_TWOS = VectorMask.fromLong(SPECIES, 0xCCCCL);

  private DoubleReflectorKernels() {}

  static void laneProducts(int rows, int columns, double[] x, int firstX, double[] a, int firstA, int strideA,
      double[] sums) {
    int head = ((rows - 1) & (LANES - 1)) + 1;
    int top = head - LANES;
    int lastA = firstA + (columns - 1) * strideA;
    DoubleVector zero = TYPE.cast(zero(SPECIES));
    for (int l = 0, first0 = firstA; l < columns; l += GROUP, first0 += GROUP * strideA) {
      int first1 = l + 1 < columns ? first0 + strideA : lastA;
      int first2 = l + 2 < columns ? first1 + strideA : lastA;
      int first3 = l + 3 < columns ? first2 + strideA : lastA;
      VectorMask<Double> own = TYPE.cast(fromArray(SPECIES, PULSE, head)).compare(GT, zero);
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + top));
      DoubleVector s0 = zero.blend(xi.fma(fromArray(SPECIES, a, first0 + top), zero), own);
      DoubleVector s1 = zero.blend(xi.fma(fromArray(SPECIES, a, first1 + top), zero), own);
      DoubleVector s2 = zero.blend(xi.fma(fromArray(SPECIES, a, first2 + top), zero), own);
      DoubleVector s3 = zero.blend(xi.fma(fromArray(SPECIES, a, first3 + top), zero), own);
      for (int i = head; i != rows; i += LANES) {
        DoubleVector next = TYPE.cast(fromArray(SPECIES, x, firstX + i));
        s0 = next.fma(fromArray(SPECIES, a, first0 + i), s0);
        s1 = next.fma(fromArray(SPECIES, a, first1 + i), s1);
        s2 = next.fma(fromArray(SPECIES, a, first2 + i), s2);
        s3 = next.fma(fromArray(SPECIES, a, first3 + i), s3);
      }
      TYPE.cast(s0).intoArray(sums, l * LANES);
      TYPE.cast(s1).intoArray(sums, (l + 1) * LANES);
      TYPE.cast(s2).intoArray(sums, (l + 2) * LANES);
      TYPE.cast(s3).intoArray(sums, (l + 3) * LANES);
    }
  }

  static void complexLaneProducts(int rows, int columns, double[] x, int firstX, int toImX, double[] a, int firstA,
      int toImA, double[] sums) {
    int head = ((rows - 1) & (LANES - 1)) + 1;
    int top = head - LANES;
    DoubleVector zero = TYPE.cast(zero(SPECIES));
    DoubleVector topRe = TYPE.cast(fromArray(SPECIES, x, firstX + top));
    DoubleVector topIm = TYPE.cast(fromArray(SPECIES, x, firstX + toImX + top));
    for (int l = 0, column = firstA; l < columns; l++, column += 2 * toImA) {
      VectorMask<Double> own = TYPE.cast(fromArray(SPECIES, PULSE, head)).compare(GT, zero);
      DoubleVector firstRe = TYPE.cast(fromArray(SPECIES, a, column + top));
      DoubleVector firstIm = TYPE.cast(fromArray(SPECIES, a, column + toImA + top));
      DoubleVector reRe = zero.blend(topRe.fma(firstRe, zero), own);
      DoubleVector reIm = zero.blend(topRe.fma(firstIm, zero), own);
      DoubleVector imRe = zero.blend(topIm.fma(firstRe, zero), own);
      DoubleVector imIm = zero.blend(topIm.fma(firstIm, zero), own);
      for (int i = head; i != rows; i += LANES) {
        DoubleVector xRe = TYPE.cast(fromArray(SPECIES, x, firstX + i));
        DoubleVector xIm = TYPE.cast(fromArray(SPECIES, x, firstX + toImX + i));
        DoubleVector re = TYPE.cast(fromArray(SPECIES, a, column + i));
        DoubleVector im = TYPE.cast(fromArray(SPECIES, a, column + toImA + i));
        reRe = xRe.fma(re, reRe);
        reIm = xRe.fma(im, reIm);
        imRe = xIm.fma(re, imRe);
        imIm = xIm.fma(im, imIm);
      }
      TYPE.cast(TYPE.cast(reRe).add(TYPE.cast(imIm))).intoArray(sums, 2 * l * LANES);
      TYPE.cast(TYPE.cast(reIm).sub(TYPE.cast(imRe))).intoArray(sums, (2 * l + 1) * LANES);
    }
  }

  /** Adds neighbouring lanes while it weaves four vectors into one, so that their four sums end up side by side. */
  static void sumLanes(int count, double factor, double[] sums, double[] results) {
    DoubleVector factors = TYPE.cast(broadcast(SPECIES, factor));
    for (int l = 0; l < count; l += GROUP) {
      DoubleVector s0 = TYPE.cast(fromArray(SPECIES, sums, l * LANES));
      DoubleVector s1 = TYPE.cast(fromArray(SPECIES, sums, (l + 1) * LANES));
      DoubleVector s2 = TYPE.cast(fromArray(SPECIES, sums, (l + 2) * LANES));
      DoubleVector s3 = TYPE.cast(fromArray(SPECIES, sums, (l + 3) * LANES));
      DoubleVector crossing01 = TYPE.cast(TYPE.cast(s1.blend(s0, SECOND_ONES)).rearrange(SWAP_ONES));
      DoubleVector crossing23 = TYPE.cast(TYPE.cast(s3.blend(s2, SECOND_ONES)).rearrange(SWAP_ONES));
      DoubleVector s01 = TYPE.cast(TYPE.cast(s0.blend(s1, SECOND_ONES)).add(crossing01));
      DoubleVector s23 = TYPE.cast(TYPE.cast(s2.blend(s3, SECOND_ONES)).add(crossing23));
      DoubleVector crossing = TYPE.cast(TYPE.cast(s23.blend(s01, SECOND_TWOS)).rearrange(SWAP_TWOS));
      DoubleVector all = TYPE.cast(TYPE.cast(s01.blend(s23, SECOND_TWOS)).add(crossing));
      if (LANES > 4) {
        all = TYPE.cast(all.add(TYPE.cast(all.rearrange(SWAP_FOURS))));
      }
      if (LANES > 8) {
        all = TYPE.cast(all.add(TYPE.cast(all.rearrange(SWAP_EIGHTS))));
      }
      TYPE.cast(all.mul(factors)).intoArray(results, l);
    }
  }

  static void subtractComplexOuter(int rows, int columns, double tauRe, double tauIm, double[] x, int firstX, int toImX,
      double[] w, double[] a, int firstA, int toImA) {
    DoubleVector res = TYPE.cast(broadcast(SPECIES, tauRe));
    DoubleVector ims = TYPE.cast(broadcast(SPECIES, tauIm));
    int endA = firstA + 2 * toImA * columns;
    for (int i = rows - LANES; i > -LANES; i -= LANES) {
      DoubleVector own = TYPE.cast(fromArray(SPECIES, PULSE, Math.min(LANES, i + LANES)));
      DoubleVector xRe = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector xIm = TYPE.cast(fromArray(SPECIES, x, firstX + toImX + i));
      DoubleVector minusRe = TYPE.cast(TYPE.cast(xRe.fma(res, TYPE.cast(xIm.mul(ims)).neg())).neg());
      DoubleVector plusIm = TYPE.cast(xRe.fma(ims, xIm.mul(res)));
      DoubleVector minusIm = TYPE.cast(plusIm.neg());
      for (int column = firstA, iw = 0; column != endA; column += 2 * toImA, iw += 2) {
        DoubleVector wRe = TYPE.cast(broadcast(SPECIES, w[iw]));
        DoubleVector wIm = TYPE.cast(broadcast(SPECIES, w[iw + 1]));
        DoubleVector re = TYPE.cast(fromArray(SPECIES, a, column + i));
        DoubleVector im = TYPE.cast(fromArray(SPECIES, a, column + toImA + i));
        VectorMask<Double> changed = own.compare(GT, zero(SPECIES));
        TYPE.cast(re.blend(wIm.fma(plusIm, wRe.fma(minusRe, re)), changed)).intoArray(a, column + i);
        TYPE.cast(im.blend(wRe.fma(minusIm, wIm.fma(minusRe, im)), changed)).intoArray(a, column + toImA + i);
      }
    }
  }

  /** Returns the shuffle that exchanges neighbouring runs of so many lanes, if a vector has two of them. */
  private static VectorShuffle<Double> swapOfRuns(int run) {
    int[] partners = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      partners[lane] = (lane ^ run) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, partners, 0);
  }
}
