package dev.lanewise.blas.internal.level2;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.VectorGate;

/**
 * v ← v + alpha Aᵀ u for a narrow complex band and contiguous vectors, column by column. A column is a
 * {@link DoubleHead} and whole vectors. At its end neighbouring lanes are added, then neighbouring pairs, and so on.
 * Each of these steps packs two sums into one vector, so a panel ends with one vector of results.
 */
final class DoubleComplexBandDots {
  private static final int ROWS = LANES / 2;

  /** The columns in a panel of the vector kernel. */
  private static final int COLUMNS = Math.min(4, ROWS);

  private static final VectorGate GATE = new DoublePanelGate("zgbmv dots") {
    @Override
    void rehearse(int cells, double[] zeros) {
      for (int variant = 0; variant < 2 && cells < 8 * LANES; variant++) {
        inVectors(cells / LANES, 1 - 2 * variant, 2 + 2 * variant * LANES, 1, 1, (double) variant, zeros, 8 * LANES, 0,
            zeros, 8 * LANES, variant == 0, zeros, 8 * LANES);
      }
    }
  };

  private DoubleComplexBandDots() {}

  /** Computes the columns from {@code left} to {@code right - 1}, of which it takes the rows from top to bottom - 1. */
  static void multiply(BandOutput output, int top, int bottom, int left, int right, int kl, int ku, double sign,
      double alphaRe, double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, double[] v,
      int firstV) {
    int width = kl + ku + 1;
    int first = Math.max(left, top - kl);
    int end = Math.min(right, bottom + ku);
    // The vector kernel takes whole columns. If one is shorter than a vector, it reads on into the following ones.
    int padding = Math.max(0, ROWS - width);
    int from = Math.max(first, top + ku);
    int groups = (Math.min(end, bottom - kl) - padding - from) / ROWS;
    if (!DoubleComplexWindow.VECTORS_SWAP || groups <= 0 || !GATE.admits(8L * groups * ROWS * width)) {
      inScalars(output, top, bottom, first, end, kl, ku, sign, alphaRe, alphaIm, a, firstA, step, u, firstU, v, firstV);
      return;
    }
    int to = from + groups * ROWS;
    boolean down = output.ascending;
    inScalars(output, top, bottom, down ? first : to, down ? from : end, kl, ku, sign, alphaRe, alphaIm, a, firstA,
        step, u, firstU, v, firstV);
    int j = down ? from : to - COLUMNS;
    inVectors(groups, down ? 1 : -1, 2 * width, sign, alphaRe, alphaIm, a, firstA + j * step + 2 * (j - ku), step, u,
        firstU + 2 * (j - ku), output.adds, v, firstV + 2 * (down ? from : to - ROWS));
    inScalars(output, top, bottom, down ? to : first, down ? end : from, kl, ku, sign, alphaRe, alphaIm, a, firstA,
        step, u, firstU, v, firstV);
  }

  /** The fallback, for columns that reach into the rows. */
  static void inScalars(BandOutput output, int top, int bottom, int left, int right, int kl, int ku, double sign,
      double alphaRe, double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, double[] v,
      int firstV) {
    int next = output.ascending ? 1 : -1;
    int one = next * next; // With a constant step, C2 would split so short a loop in three.
    for (int j = output.ascending ? left : right - 1; j >= left && j < right; j += next) {
      int i = Math.max(top, j - ku);
      int rows = Math.min(bottom - j, kl + 1) + j - i;
      int headRows = DoubleHead.rows(2 * rows) / 2;
      // The sums of the open four lanes, and of the fours before.
      double fourRe = 0;
      double fourIm = 0;
      double re = 0;
      double im = 0;
      int startOfA = firstA + j * step + 2 * i;
      int startOfU = firstU + 2 * i;
      // It takes a pair of lanes at a time. A lane that the column does not reach adds 0.
      for (int lane = 0, lanes = Math.min(rows, ROWS); lane < lanes; lane += 2 * one) {
        int ia = startOfA + 2 * lane;
        int iu = startOfU + 2 * lane;
        double reRe0 = 0;
        double imRe0 = 0;
        double reIm0 = 0;
        double imIm0 = 0;
        double reRe1 = 0;
        double imRe1 = 0;
        double reIm1 = 0;
        double imIm1 = 0;
        if (lane < headRows) {
          reRe0 = a[ia] * u[iu];
          imRe0 = a[ia + 1] * u[iu];
          reIm0 = a[ia] * u[iu + 1];
          imIm0 = a[ia + 1] * u[iu + 1];
        }
        if (lane + 1 < headRows) {
          reRe1 = a[ia + 2] * u[iu + 2];
          imRe1 = a[ia + 3] * u[iu + 2];
          reIm1 = a[ia + 2] * u[iu + 3];
          imIm1 = a[ia + 3] * u[iu + 3];
        }
        for (int cell = 2 * headRows; cell < 2 * rows; cell += one * LANES) {
          int ja = ia + cell;
          int ju = iu + cell;
          reRe0 = multiplyAdd(a[ja], u[ju], reRe0);
          imRe0 = multiplyAdd(a[ja + 1], u[ju], imRe0);
          reIm0 = multiplyAdd(a[ja], u[ju + 1], reIm0);
          imIm0 = multiplyAdd(a[ja + 1], u[ju + 1], imIm0);
          if (ROWS > 1) {
            reRe1 = multiplyAdd(a[ja + 2], u[ju + 2], reRe1);
            imRe1 = multiplyAdd(a[ja + 3], u[ju + 2], imRe1);
            reIm1 = multiplyAdd(a[ja + 2], u[ju + 3], reIm1);
            imIm1 = multiplyAdd(a[ja + 3], u[ju + 3], imIm1);
          }
        }
        fourRe += multiplyAdd(-sign, imIm0, reRe0) + multiplyAdd(-sign, imIm1, reRe1);
        fourIm += multiplyAdd(sign, imRe0, reIm0) + multiplyAdd(sign, imRe1, reIm1);
        if (ROWS > 4 && (lane & 2) != 0) {
          re += fourRe;
          im += fourIm;
          fourRe = 0;
          fourIm = 0;
        }
      }
      DoubleComplexVectors.storeScaled(alphaRe, alphaIm, re + fourRe, im + fourIm, output.adds, v, firstV + 2 * j);
    }
  }

  /** Takes groups of {@link #ROWS} columns. The cells are those of the first panel, and of the first group in v. */
  private static void inVectors(int groups, int next, int cells, double sign, double alphaRe, double alphaIm,
      double[] a, int ia, int step, double[] u, int iu, boolean adds, double[] v, int iv) {
    if (COLUMNS == 2) {
      DoubleComplexBandDotKernels.multiply2(groups, next, cells, sign, alphaRe, alphaIm, a, ia, step, u, iu, adds, v,
          iv);
    } else {
      DoubleComplexBandDotKernels.multiply4(groups * (ROWS / COLUMNS), next, cells, sign, alphaRe, alphaIm, a, ia, step,
          u, iu, adds, v, iv);
    }
  }
}
