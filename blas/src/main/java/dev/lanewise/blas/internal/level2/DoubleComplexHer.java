package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.core.Context;

/** The updates of a Hermitian matrix, of which one column-major triangle is stored, dense or packed. */
public final class DoubleComplexHer {
  private DoubleComplexHer() {}

  /**
   * A ← A + alpha x yᴴ, and for rank two + conj(alpha) y xᴴ as well. For rank one, alpha is real and y is x. If it is
   * {@code conjugated}, the array holds the conjugate of A. This borrows a context if it needs one.
   */
  public static void update(int threads, boolean rankTwo, Triangle storage, boolean upper, boolean conjugated, int n,
      double alphaRe, double alphaIm, double[] x, int offX, int incX, double[] y, int offY, int incY, double[] a,
      int offA, int lda) {
    ComplexSweep sweep = rankTwo ? ComplexSweep.HERMITIAN_RANK_TWO : ComplexSweep.HERMITIAN_RANK_ONE;
    // conj(alpha x yᴴ) = conj(alpha) conj(x) yᵀ.
    Conjugate conjugate = conjugated ? Conjugate.U : Conjugate.V;
    double signedIm = conjugated ? -alphaIm : alphaIm;
    int firstX = 2 * indexOfFirst(n, offX, incX);
    int firstY = 2 * indexOfFirst(n, offY, incY);
    if (DoubleComplexVectors.areWorthCopies(n, n, 2 * incX, 2 * incY)
        || DoubleComplexSweep.tasks(threads, sweep, n, n) > 1) {
      try (Context context = Context.borrow(threads, 8L * n * n)) {
        update(context, sweep, DoubleOperands.complexTriangle(context, storage, upper, n, n, a, 2 * offA, lda)
            .withAlpha(alphaRe, signedIm, conjugate).withX(x, firstX, 2 * incX).withY(y, firstY, 2 * incY));
      }
      return;
    }
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int kl = upper ? 0 : n;
    for (int j = 0, end; j < n; j = end + 1) {
      end = DoubleComplexVectors.nextZeroOfBoth(j, n, x, firstX, 2 * incX, y, firstY, 2 * incY);
      if (rankTwo) {
        DoubleComplexRankTwo.add(0, n, j, end, kl, n - kl, conjugate, alphaRe, signedIm, a, 2 * offA, step, growth, x,
            firstX, 2 * incX, y, firstY, 2 * incY);
      } else {
        DoubleComplexRankOne.add(0, n, j, end, kl, n - kl, conjugate, alphaRe, signedIm, a, 2 * offA, step, growth, x,
            firstX, 2 * incX, y, firstY, 2 * incY);
      }
    }
    makeDiagonalReal(0, n, a, 2 * offA, step, growth);
  }

  private static void update(Context context, ComplexSweep sweep, DoubleOperands operands) {
    int n = operands.a.rows;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    if (DoubleComplexVectors.areWorthCopies(n, n, x.stride, y.stride)) {
      x.moveToCopy(context, 0, n);
      if (sweep == ComplexSweep.HERMITIAN_RANK_TWO) {
        y.moveToCopy(context, 0, n);
      } else {
        y.set(x.array, x.first, x.stride);
      }
    }
    DoubleComplexSweep.window(context, sweep, operands, 0, n, 0, n);
  }

  /** Clears the imaginary parts of the diagonal, in the columns from {@code left} to {@code right - 1}. */
  static void makeDiagonalReal(int left, int right, double[] a, int firstA, int step, int growth) {
    for (int j = left; j < right; j++) {
      a[Columns.start(firstA, step, growth, j) + 2 * j + 1] = 0;
    }
  }
}
