package dev.lanewise.lapack.internal.band;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.divideElement;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.lapack.internal.DoubleStrided;

/** {@link DoubleTridiagonal} for complex matrices. Each diagonal is given by the cell of its first element. */
public final class DoubleComplexTridiagonal {
  private DoubleComplexTridiagonal() {}

  /** A = P L U. Returns the number of the first pivot that is 0, or 0. */
  public static int factor(int n, double[] dl, int firstDl, double[] d, int firstD, double[] du, int firstDu,
      double[] du2, int firstDu2, int[] pivots, int offPivots) {
    int info = 0;
    double re = d[firstD];
    double im = d[firstD + 1];
    for (int i = 0; i < n - 1; i++) {
      boolean stays = stays(re, im, dl, firstDl + 2 * i);
      pivots[offPivots + i] = stays ? i + 1 : i + 2;
      if (stays && re == 0 && im == 0) {
        info = info == 0 ? i + 1 : info;
      } else {
        eliminate(stays, re, im, dl, firstDl + 2 * i, d, firstD + 2 * i, du, firstDu + 2 * i);
      }
      re = d[firstD + 2 * i + 2];
      im = d[firstD + 2 * i + 3];
      if (i < n - 2) {
        fill(stays, dl[firstDl + 2 * i], dl[firstDl + 2 * i + 1], du, firstDu + 2 * i + 2, du2, firstDu2 + 2 * i);
      }
    }
    pivots[offPivots + n - 1] = n;
    return info == 0 && re == 0 && im == 0 ? n : info;
  }

  /** x ← op(P L)⁻¹ x. */
  public static void solveWithL(Transpose trans, int n, double[] dl, int firstDl, int[] pivots, int offPivots,
      double[] x, int firstX, int strideX) {
    if (trans == NO_TRANS) {
      for (int i = 0, ix = firstX; i < n - 1; i++, ix += strideX) {
        if (pivots[offPivots + i] != i + 1) {
          swap(x, ix, x, ix + strideX);
        }
        subtractProduct(dl[firstDl + 2 * i], dl[firstDl + 2 * i + 1], x, ix, x, ix + strideX);
      }
    } else {
      double sign = trans == TRANS ? 1 : -1;
      for (int i = n - 2, ix = firstX + (n - 1) * strideX; i >= 0; i--, ix -= strideX) {
        subtractProduct(dl[firstDl + 2 * i], sign * dl[firstDl + 2 * i + 1], x, ix, x, ix - strideX);
        if (pivots[offPivots + i] != i + 1) {
          swap(x, ix, x, ix - strideX);
        }
      }
    }
  }

  /** x ← op(U)⁻¹ x. It keeps the last two unknowns in registers. */
  public static void solveWithU(Transpose trans, int n, double[] d, int firstD, double[] du, int firstDu, double[] du2,
      int firstDu2, double[] x, int firstX, int strideX) {
    boolean upwards = trans == NO_TRANS;
    double sign = trans == CONJ_TRANS ? -1 : 1;
    int near = upwards ? firstDu : firstDu - 2;
    int far = upwards ? firstDu2 : firstDu2 - 4;
    int step = upwards ? -1 : 1;
    double lastRe = 0;
    double lastIm = 0;
    double olderRe = 0;
    double olderIm = 0;
    for (int done = 0, i = upwards ? n - 1 : 0; done != n; done++, i += step) {
      int ix = firstX + i * strideX;
      if (done > 1) {
        subtractProduct(du2[far + 2 * i], sign * du2[far + 2 * i + 1], olderRe, olderIm, x, ix);
      }
      if (done > 0) {
        subtractProduct(du[near + 2 * i], sign * du[near + 2 * i + 1], lastRe, lastIm, x, ix);
      }
      divideElement(d[firstD + 2 * i], sign * d[firstD + 2 * i + 1], x, ix);
      olderRe = lastRe;
      olderIm = lastIm;
      lastRe = x[ix];
      lastIm = x[ix + 1];
    }
  }

  /** As {@link DoubleTridiagonal#eliminateAndSolve}. */
  public static int eliminateAndSolve(double[] dl, int firstDl, double[] d, int firstD, double[] du, int firstDu,
      DoubleView rightSides) {
    int n = rightSides.rows();
    int columns = rightSides.columns();
    double[] b = rightSides.array();
    int rowStride = rightSides.rowStride();
    int columnStride = rightSides.columnStride();
    double re = d[firstD];
    double im = d[firstD + 1];
    for (int i = 0, row = rightSides.first(); i < n - 1; i++, row += rowStride) {
      int lower = firstDl + 2 * i;
      boolean stays = stays(re, im, dl, lower);
      if (stays && re == 0 && im == 0) {
        return i + 1;
      }
      eliminate(stays, re, im, dl, lower, d, firstD + 2 * i, du, firstDu + 2 * i);
      re = d[firstD + 2 * i + 2];
      im = d[firstD + 2 * i + 3];
      for (int ix = row, end = row + columns * columnStride; ix != end; ix += columnStride) {
        if (!stays) {
          swap(b, ix, b, ix + rowStride);
        }
        subtractProduct(dl[lower], dl[lower + 1], b, ix, b, ix + rowStride);
      }
      if (i < n - 2) {
        fill(stays, dl[lower], dl[lower + 1], du, firstDu + 2 * i + 2, dl, lower);
      }
    }
    if (re == 0 && im == 0) {
      return n;
    }
    for (int j = 0; j < columns; j++) {
      solveWithU(NO_TRANS, n, d, firstD, du, firstDu, dl, firstDl, b, rightSides.cell(0, j), rowStride);
    }
    return 0;
  }

  /** A = L D Lᴴ, where d is real and e is below the diagonal. Returns the order of the first bad minor, or 0. */
  public static int factorDefinite(int n, double[] d, int offD, double[] e, int firstE) {
    double diagonal = d[offD];
    int i = 0;
    for (int ie = firstE; i < n - 1 && diagonal > 0; i++, ie += 2) {
      double re = e[ie];
      double im = e[ie + 1];
      double multiplierRe = re / diagonal;
      double multiplierIm = im / diagonal;
      e[ie] = multiplierRe;
      e[ie + 1] = multiplierIm;
      diagonal = multiplyAdd(multiplierIm, -im, multiplyAdd(multiplierRe, -re, d[offD + i + 1]));
      d[offD + i + 1] = diagonal;
    }
    return diagonal > 0 ? 0 : i + 1;
  }

  /** x ← A⁻¹ x, where A = L D Lᴴ with e in L, or Uᴴ D U with e in U. */
  public static void solveDefinite(Uplo uplo, int n, double[] d, int offD, double[] e, int firstE, double[] x,
      int firstX, int strideX) {
    double sign = uplo == LOWER ? 1 : -1;
    int ix = firstX;
    double re = x[ix];
    double im = x[ix + 1];
    for (int i = 0; i < n - 1; i++, ix += strideX) {
      x[ix] = re / d[offD + i];
      x[ix + 1] = im / d[offD + i];
      double eRe = e[firstE + 2 * i];
      double eIm = sign * e[firstE + 2 * i + 1];
      double nextRe = multiplyAdd(eIm, im, multiplyAdd(-eRe, re, x[ix + strideX]));
      im = multiplyAdd(-eRe, im, multiplyAdd(-eIm, re, x[ix + strideX + 1]));
      re = nextRe;
    }
    re /= d[offD + n - 1];
    im /= d[offD + n - 1];
    x[ix] = re;
    x[ix + 1] = im;
    for (int i = n - 2; i >= 0; i--) {
      ix -= strideX;
      double eRe = e[firstE + 2 * i];
      double eIm = sign * e[firstE + 2 * i + 1];
      double nextRe = multiplyAdd(-eIm, im, multiplyAdd(-eRe, re, x[ix]));
      im = multiplyAdd(-eRe, im, multiplyAdd(eIm, re, x[ix + 1]));
      re = nextRe;
      x[ix] = re;
      x[ix + 1] = im;
    }
  }

  /** Tells whether a diagonal element is the pivot, and not the element below it. */
  private static boolean stays(double re, double im, double[] dl, int lower) {
    return Math.abs(re) + Math.abs(im) >= DoubleStrided.size(true, dl, lower);
  }

  /**
   * Does one step on a block of order 2, and leaves the multiplier below the diagonal. The block's first element also
   * comes in registers, so that the step need not wait for the last one's store.
   */
  private static void eliminate(boolean stays, double re, double im, double[] dl, int lower, double[] d, int diagonal,
      double[] du, int upper) {
    double pivotRe = stays ? re : dl[lower];
    double pivotIm = stays ? im : dl[lower + 1];
    if (!stays) {
      d[diagonal] = pivotRe;
      d[diagonal + 1] = pivotIm;
      dl[lower] = re;
      dl[lower + 1] = im;
      swap(du, upper, d, diagonal + 2);
    }
    divideElement(pivotRe, pivotIm, dl, lower);
    subtractProduct(dl[lower], dl[lower + 1], du, upper, d, diagonal + 2);
  }

  /** Does that step in the column after the block, where an interchange moves an element up to du2. */
  private static void fill(boolean stays, double multiplierRe, double multiplierIm, double[] du, int nextUpper,
      double[] du2, int far) {
    du2[far] = 0;
    du2[far + 1] = 0;
    if (!stays) {
      swap(du2, far, du, nextUpper);
      subtractProduct(multiplierRe, multiplierIm, du2, far, du, nextUpper);
    }
  }

  /** y ← y − a x, on one element. */
  private static void subtractProduct(double aRe, double aIm, double[] x, int ix, double[] y, int iy) {
    subtractProduct(aRe, aIm, x[ix], x[ix + 1], y, iy);
  }

  private static void subtractProduct(double aRe, double aIm, double re, double im, double[] y, int iy) {
    y[iy] = multiplyAdd(aIm, im, multiplyAdd(-aRe, re, y[iy]));
    y[iy + 1] = multiplyAdd(-aRe, im, multiplyAdd(-aIm, re, y[iy + 1]));
  }

  private static void swap(double[] x, int ix, double[] y, int iy) {
    double re = x[ix];
    double im = x[ix + 1];
    x[ix] = y[iy];
    x[ix + 1] = y[iy + 1];
    y[iy] = re;
    y[iy + 1] = im;
  }
}
