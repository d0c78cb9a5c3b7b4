package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexLanes.IMAGINARY;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.storeScaled;
import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * u ← u + alpha A v for a narrow complex band, row by row. A row sums A re(v) and A im(v) from left to right, and
 * combines the two at the end. A vector holds the sums of {@link #ROWS} rows, so u is loaded and stored only once.
 */
final class DoubleComplexBandRows {
  static final int ROWS = LANES / 2;

  /** Whole rows are taken in groups of so many, which fill a vector and also the pairs of the fallback. */
  private static final int GROUP = Math.max(2, ROWS);

  private static final VectorGate GATE = new DoublePanelGate("zgbmv rows") {
    @Override
    void rehearse(int cells, double[] zeros) {
      for (int variant = 0; variant < 2 && cells < 20 * LANES; variant++) {
        Vectors.multiply(cells / LANES, 1, 1 + variant * LANES, 1, 1, (double) variant, zeros, 0, 0, variant == 0,
            zeros, 0, zeros, 0, 0);
      }
    }
  };

  private DoubleComplexBandRows() {}

  /** Computes the rows from {@code top} to {@code bottom - 1} of a matrix with n columns. */
  static void multiply(BandOutput output, int top, int bottom, int n, int kl, int ku, double sign, double alphaRe,
      double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, int strideU, double[] v, int firstV,
      int strideV) {
    int width = kl + ku + 1;
    // The groups take rows that no side of the matrix cuts short.
    int from = Math.max(top, kl);
    int groups = Math.max(0, Math.min(bottom, n - ku) - from) / GROUP;
    if (groups == 0) {
      inScalars(output, top, bottom, n, kl, ku, sign, alphaRe, alphaIm, a, firstA, step, u, firstU, strideU, v, firstV,
          strideV);
      return;
    }
    int to = from + groups * GROUP;
    boolean down = output.ascending;
    inScalars(output, down ? top : to, down ? from : bottom, n, kl, ku, sign, alphaRe, alphaIm, a, firstA, step, u,
        firstU, strideU, v, firstV, strideV);
    if (DoubleComplexWindow.VECTORS_SWAP && strideU == 2 && GATE.admits(8L * groups * ROWS * width)) {
      int i = down ? from : to - ROWS;
      Vectors.multiply(groups, down ? 1 : -1, width, sign, alphaRe, alphaIm, a, firstA + 2 * i + (i - kl) * step, step,
          output.adds, u, firstU + 2 * i, v, firstV + (i - kl) * strideV, strideV);
    } else {
      inPairs(output, from, to, kl, ku, sign, alphaRe, alphaIm, a, firstA, step, u, firstU, strideU, v, firstV,
          strideV);
    }
    inScalars(output, down ? to : top, down ? bottom : from, n, kl, ku, sign, alphaRe, alphaIm, a, firstA, step, u,
        firstU, strideU, v, firstV, strideV);
  }

  /** The fallback for whole rows. Two rows share their loads of v, and the second is one column further right. */
  private static void inPairs(BandOutput output, int top, int bottom, int kl, int ku, double sign, double alphaRe,
      double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, int strideU, double[] v, int firstV,
      int strideV) {
    int next = output.ascending ? 2 : -2;
    boolean adds = output.adds;
    for (int i = output.ascending ? top : bottom - 2; i >= top && i < bottom; i += next) {
      int ia = firstA + 2 * i + (i - kl) * step;
      int iv = firstV + (i - kl) * strideV;
      int last = iv + (kl + ku + 1) * strideV;
      double reRe0 = multiplyAdd(a[ia], v[iv], 0);
      double imRe0 = multiplyAdd(a[ia + 1], v[iv], 0);
      double reIm0 = multiplyAdd(a[ia], v[iv + 1], 0);
      double imIm0 = multiplyAdd(a[ia + 1], v[iv + 1], 0);
      double reRe1 = 0;
      double imRe1 = 0;
      double reIm1 = 0;
      double imIm1 = 0;
      for (ia += step, iv += strideV; iv != last; ia += step, iv += strideV) {
        double re = v[iv];
        double im = v[iv + 1];
        reRe0 = multiplyAdd(a[ia], re, reRe0);
        imIm1 = multiplyAdd(a[ia + 3], im, imIm1);
        imRe0 = multiplyAdd(a[ia + 1], re, imRe0);
        reIm0 = multiplyAdd(a[ia], im, reIm0);
        imIm0 = multiplyAdd(a[ia + 1], im, imIm0);
        reRe1 = multiplyAdd(a[ia + 2], re, reRe1);
        imRe1 = multiplyAdd(a[ia + 3], re, imRe1);
        reIm1 = multiplyAdd(a[ia + 2], im, reIm1);
      }
      reRe1 = multiplyAdd(a[ia + 2], v[iv], reRe1);
      imRe1 = multiplyAdd(a[ia + 3], v[iv], imRe1);
      reIm1 = multiplyAdd(a[ia + 2], v[iv + 1], reIm1);
      imIm1 = multiplyAdd(a[ia + 3], v[iv + 1], imIm1);
      storeScaled(alphaRe, alphaIm, multiplyAdd(-sign, imIm0, reRe0), multiplyAdd(sign, imRe0, reIm0), adds, u,
          firstU + i * strideU);
      storeScaled(alphaRe, alphaIm, multiplyAdd(-sign, imIm1, reRe1), multiplyAdd(sign, imRe1, reIm1), adds, u,
          firstU + (i + 1) * strideU);
    }
  }

  /** The fallback for any rows. */
  static void inScalars(BandOutput output, int top, int bottom, int n, int kl, int ku, double sign, double alphaRe,
      double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, int strideU, double[] v, int firstV,
      int strideV) {
    int next = output.ascending ? 1 : -1;
    for (int i = output.ascending ? top : bottom - 1; i >= top && i < bottom; i += next) {
      int left = Math.max(0, i - kl);
      int right = Math.min(n - 1 - i, ku) + i + 1;
      if (left >= right) {
        continue;
      }
      double reRe = 0;
      double imRe = 0;
      double reIm = 0;
      double imIm = 0;
      int end = firstV + right * strideV;
      for (int ia = firstA + 2 * i + left * step, iv = firstV + left * strideV; iv != end; ia += step, iv += strideV) {
        reRe = multiplyAdd(a[ia], v[iv], reRe);
        imRe = multiplyAdd(a[ia + 1], v[iv], imRe);
        reIm = multiplyAdd(a[ia], v[iv + 1], reIm);
        imIm = multiplyAdd(a[ia + 1], v[iv + 1], imIm);
      }
      storeScaled(alphaRe, alphaIm, multiplyAdd(-sign, imIm, reRe), multiplyAdd(sign, imRe, reIm),
          output.adds, u, firstU + i * strideU);
    }
  }

  private static final class Vectors {
    /** Takes so many groups of rows, downward if {@code next} is 1 and upward if it is -1. */
    static void multiply(int groups, int next, int width, double sign, double alphaRe, double alphaIm, double[] a,
        int firstA, int step, boolean adds, double[] u, int iu, double[] v, int firstV, int strideV) {
      DoubleVector one = TYPE.cast(broadcast(SPECIES, 1.0));
      DoubleVector signs = TYPE.cast(one.blend(broadcast(SPECIES, sign), IMAGINARY));
      DoubleVector crossSigns = TYPE.cast(TYPE.cast(broadcast(SPECIES, -sign)).blend(one, IMAGINARY));
      DoubleVector straightAlpha = TYPE.cast(broadcast(SPECIES, alphaRe));
      DoubleVector crossedAlpha =
          TYPE.cast(TYPE.cast(broadcast(SPECIES, -alphaIm)).blend(broadcast(SPECIES, alphaIm), IMAGINARY));
      // An element is in the band if its row is at most halfWidth away from the middle of its column.
      DoubleVector halfWidth = TYPE.cast(broadcast(SPECIES, 0.5 * (double) (width - 1)));
      DoubleVector firstDistances =
          TYPE.cast(TYPE.cast(fromArray(SPECIES, DoubleHead.ELEMENT_OF_LANE, 0)).add(halfWidth));
      int columns = width + ROWS - 1;
      for (int group = 0; group < groups; group++) {
        DoubleVector ofRe = DoubleVector.zero(SPECIES);
        DoubleVector ofIm = ofRe;
        DoubleVector distances = firstDistances;
        int ia = firstA;
        int iv = firstV;
        int c = 0;
        do {
          DoubleVector column = TYPE.cast(fromArray(SPECIES, a, ia));
          DoubleVector newOfRe = column.fma(broadcast(SPECIES, v[iv]), ofRe);
          DoubleVector newOfIm = column.fma(broadcast(SPECIES, v[iv + 1]), ofIm);
          if (c < ROWS - 1 || c >= width) {
            VectorMask<Double> outside = TYPE.cast(TYPE.cast(distances).abs()).compare(GT, halfWidth);
            newOfRe = TYPE.cast(newOfRe).blend(ofRe, outside);
            newOfIm = TYPE.cast(newOfIm).blend(ofIm, outside);
          }
          ofRe = newOfRe;
          ofIm = newOfIm;
          distances = TYPE.cast(distances).sub(one);
          ia += step;
          iv += strideV;
          c += next * next; // This is 1. With a constant step, C2 would split so short a loop in three.
        } while (c < columns);
        DoubleVector sum =
            TYPE.cast(TYPE.cast(TYPE.cast(ofIm).rearrange(SWAP)).fma(crossSigns, TYPE.cast(ofRe).mul(signs)));
        DoubleVector term = alphaIm == 0 ? sum.mul(straightAlpha)
            : sum.fma(straightAlpha, TYPE.cast(sum.rearrange(SWAP)).mul(crossedAlpha));
        TYPE.cast(adds ? TYPE.cast(term).add(TYPE.cast(fromArray(SPECIES, u, iu))) : term).intoArray(u, iu);
        firstA += next * ROWS * (2 + step);
        firstV += next * ROWS * strideV;
        iu += next * LANES;
      }
    }
  }
}
