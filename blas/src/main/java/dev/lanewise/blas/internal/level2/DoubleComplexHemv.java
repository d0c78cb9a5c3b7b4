package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledIm;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/** y ← y + alpha A x for a Hermitian matrix, of which one column-major triangle is stored: dense, packed or a band. */
public final class DoubleComplexHemv {
  /** The most parts of a product, which needs a vector of workspace for each. */
  private static final int MOST_PARTS = 8;

  private static final int CHUNK_ELEMENTS = Tuning.HEMV_CHUNK_ELEMENTS.value();

  private DoubleComplexHemv() {}

  /** Tells whether a product gains nothing by threads or copies, so that {@link #addChunks} does all of it. */
  public static boolean worksInPlace(Triangle storage, int n, int k, int strideX, int strideY) {
    return parts(storage, n) == 1 && !DoubleComplexVectors.areWorthCopies(n, Math.min(k, n - 1), strideX, strideY);
  }

  /** Returns into how many parts a product is cut, whatever the threads. */
  private static int parts(Triangle storage, int n) {
    long tasks = storage == Triangle.BAND ? 1 : (long) n * n / (2L * DoubleComplexSweep.TASK_ELEMENTS);
    return (int) Math.max(1, Math.min(MOST_PARTS, tasks));
  }

  /** Does any product. The caller releases what this takes from the context. */
  public static void add(Context context, DoubleOperands operands) {
    DoubleColumnView a = operands.a;
    int n = a.rows;
    if (worksInPlace(a.storage, n, a.k, operands.x.stride, operands.y.stride)) {
      addPart(operands, 0, 0, n);
      return;
    }
    // Every part of the triangle adds to much of y. So each fills sums of its own, whoever runs it.
    int parts = parts(a.storage, n);
    operands.y.moveToSums(context, n, parts);
    operands.x.moveToCopy(context, 0, n);
    if (parts == 1) {
      addPart(operands, 0, 0, n);
    } else {
      context.take(Parts.KIND).runParts(context, operands, parts);
    }
    operands.y.addSums(n, parts);
  }

  private static void addPart(DoubleOperands operands, int part, int from, int to) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    addChunks(a.storage, a.upper, operands.conjugate, a.rows, a.k, from, to, operands.alphaRe, operands.alphaIm,
        a.array, a.baseA, a.lda, x.array, x.first, x.stride, y.array, y.cell(part * a.rows), y.stride);
  }

  /**
   * Calls the kernels for the columns from {@code from} to {@code to - 1}, their mirror images and their diagonal. It
   * takes a chunk of columns at a time, so that the second kernel finds them in the cache.
   */
  public static void addChunks(Triangle storage, boolean upper, Conjugate conjugate, int n, int k, int from, int to,
      double alphaRe, double alphaIm, double[] a, int baseA, int lda, double[] x, int firstX, int strideX, double[] y,
      int firstY, int strideY) {
    int firstA = storage.first(upper, k, baseA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int diagonals = Math.min(k, n - 1) + 1;
    int kl = upper ? -1 : diagonals - 1;
    int ku = upper ? diagonals - 1 : -1;
    Conjugate mirrored = Conjugate.matrixIf(conjugate != Conjugate.A);
    boolean narrow =
        diagonals > 1 && strideX == 2 && strideY == 2 && DoubleComplexNarrowBand.suitsProduct(n, diagonals);
    int chunk = narrow ? (4 * CHUNK_ELEMENTS / diagonals + LANES) & -LANES
        : Math.max(PANEL, CHUNK_ELEMENTS / diagonals & -PANEL);
    for (int left = from, right; left < to; left = right) {
      right = left + Math.min(chunk, to - left);
      if (narrow) {
        DoubleComplexBandRows.multiply(BandOutput.ADD, left, right, n, kl, ku, conjugate.signOfA, alphaRe, alphaIm, a,
            firstA, step, y, firstY, strideY, x, firstX, strideX);
        DoubleComplexBandDots.multiply(BandOutput.ADD, 0, n, left, right, kl, ku, mirrored.signOfA, alphaRe, alphaIm, a,
            firstA, step, x, firstX, y, firstY);
      } else {
        DoubleComplexAxpys.add(0, n, left, right, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, growth, y,
            firstY, strideY, x, firstX, strideX);
        DoubleComplexDots.add(0, n, left, right, kl, ku, mirrored, alphaRe, alphaIm, a, firstA, step, growth, x, firstX,
            strideX, y, firstY, strideY);
      }
      addDiagonal(left, right, alphaRe, alphaIm, a, firstA, step, growth, x, firstX, strideX, y, firstY, strideY);
    }
  }

  /** The kernel for y ← y + alpha D x, where D holds the real parts of the diagonal of A. */
  private static void addDiagonal(int from, int to, double alphaRe, double alphaIm, double[] a, int firstA, int step,
      int growth, double[] x, int firstX, int strideX, double[] y, int firstY, int strideY) {
    int ia = Columns.start(firstA, step, growth, from) + 2 * from;
    int ix = firstX + from * strideX;
    int iy = firstY + from * strideY;
    for (int j = from; j < to; ia += step + j * growth + 2, ix += strideX, iy += strideY, j++) {
      double diagonal = a[ia];
      double re = x[ix];
      double im = x[ix + 1];
      y[iy] = multiplyAdd(diagonal, scaledRe(alphaRe, alphaIm, re, im), y[iy]);
      y[iy + 1] = multiplyAdd(diagonal, scaledIm(alphaRe, alphaIm, re, im), y[iy + 1]);
    }
  }

  private static final class Parts extends DoubleTriangleJob {
    static final Kind<Parts> KIND = new Kind<>(Parts.class) {
      @Override
      protected Parts create() {
        return new Parts();
      }
    };

    @Override
    void runPart(DoubleOperands operands, int part, int from, int to) {
      addPart(operands, part, from, to);
    }
  }
}
