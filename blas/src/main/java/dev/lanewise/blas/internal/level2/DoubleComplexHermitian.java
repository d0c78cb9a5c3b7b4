package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;
import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;

/**
 * Products and updates of a Hermitian matrix, of which one column-major triangle is stored. If it is {@code conjugated},
 * the array holds the conjugate of A, as a row-major one does when it is read as column-major.
 */
public final class DoubleComplexHermitian {
  /** The most parts of a product, which needs a vector of workspace for each. */
  private static final int MOST_PARTS = 8;

  private DoubleComplexHermitian() {}

  /** y ← alpha A x + beta y, where A has k diagonals on each side of the main one. */
  public static void multiply(int threads, Triangle storage, boolean upper, boolean conjugated, int n, int k,
      Complex alpha, double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY,
      int incY) {
    int firstX = 2 * indexOfFirst(n, offX, incX);
    int firstY = 2 * indexOfFirst(n, offY, incY);
    DoubleScaling.complex(n, beta.re(), beta.im(), y, firstY, 2 * incY);
    if (isZero(alpha)) {
      return;
    }
    int firstA = storage.first(upper, k, offA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int width = Math.min(k, n - 1);
    int kl = upper ? -1 : width;
    int ku = upper ? width : -1;
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    int parts = storage == Triangle.BAND ? 1 : parts(n);
    if (parts == 1 && !copiesVectors(n, width, 2 * incX, 2 * incY)) {
      DoubleComplexWindow.sweep(product(n, width, 2 * incX, 2 * incY), 0, n, 0, n, kl, ku, conjugate, alpha.re(),
          alpha.im(), a, firstA, step, growth, y, firstY, 2 * incY, x, firstX, 2 * incX);
      return;
    }
    try (Context context = Context.borrow(threads, 16L * n * width)) {
      addProduct(context, parts, conjugate, alpha.re(), alpha.im(),
          DoubleColumnView.of(context, n, n, a, firstA, step, growth).withDiagonals(kl, ku),
          vector(context, true, n, x, firstX, incX), vector(context, true, n, y, firstY, incY));
    }
  }

  /** Returns into how many parts the product with a dense or packed matrix is cut, whatever the threads. */
  static int parts(int n) {
    return (int) Math.max(1, Math.min(MOST_PARTS, (long) n * n / (2L * DoubleComplexSweep.TASK_ELEMENTS)));
  }

  /**
   * y ← y + alpha A x, where the view of A leaves out the diagonal. The caller releases what this takes from the
   * context.
   */
  static void addProduct(Context context, int parts, Conjugate conjugate, double alphaRe, double alphaIm,
      DoubleColumnView a, DoubleView x, DoubleView y) {
    int n = a.rows;
    int k = Math.max(a.kl, a.ku);
    if (parts == 1 && !copiesVectors(n, k, x.rowStride(), y.rowStride())) {
      DoubleComplexSweep.of(context, product(n, k, x.rowStride(), y.rowStride()), conjugate, alphaRe, alphaIm, a, y, x)
          .inStrips(context, 1, 0, n, 0, n);
      return;
    }
    // Every part of the triangle adds to much of y. So each fills a column of sums, whoever runs it.
    double[] workspace = DoubleWorkspace.take(context, 2L * n * parts);
    DoubleScaling.real(2 * n * parts, 0, workspace, START, 1);
    DoubleView sums = DoubleView.columnMajor(context, true, n, parts, workspace, START, n);
    DoubleComplexSweep.of(context, product(n, k, 2, 2), conjugate, alphaRe, alphaIm, a, sums,
        DoubleStrides.gather(context, x)).inStrips(context, parts, 0, n, 0, n);
    for (int part = 0; part < parts; part++) {
      DoubleStrides.add(workspace, sums.cell(0, part), y);
    }
  }

  /** A ← A + alpha x yᴴ, and for rank two + conj(alpha) y xᴴ as well. For rank one, alpha is real and y is x. */
  public static void update(int threads, boolean rankTwo, Triangle storage, boolean upper, boolean conjugated, int n,
      double alphaRe, double alphaIm, double[] x, int offX, int incX, double[] y, int offY, int incY, double[] a,
      int offA, int lda) {
    ComplexSweep sweep = rankTwo ? ComplexSweep.HERMITIAN_RANK_TWO : ComplexSweep.HERMITIAN_RANK_ONE;
    // conj(alpha x yᴴ) = conj(alpha) conj(x) yᵀ.
    Conjugate conjugate = conjugated ? Conjugate.U : Conjugate.V;
    double signedIm = conjugated ? -alphaIm : alphaIm;
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int kl = upper ? 0 : n;
    int ku = upper ? n : 0;
    int firstX = 2 * indexOfFirst(n, offX, incX);
    int firstY = 2 * indexOfFirst(n, offY, incY);
    boolean copies = copiesVectors(n, n, 2 * incX, 2 * incY);
    if (!copies && DoubleComplexSweep.tasks(threads, sweep, n, n) < 2) {
      DoubleComplexWindow.sweep(sweep, 0, n, 0, n, kl, ku, conjugate, alphaRe, signedIm, a, 2 * offA, step, growth, x,
          firstX, 2 * incX, y, firstY, 2 * incY);
      return;
    }
    try (Context context = Context.borrow(threads, 8L * n * n)) {
      DoubleColumnView triangle = DoubleColumnView.of(context, n, n, a, 2 * offA, step, growth).withDiagonals(kl, ku);
      DoubleView u = vector(context, true, n, x, firstX, incX);
      DoubleView v = vector(context, true, n, y, firstY, incY);
      if (copies) {
        u = DoubleStrides.gather(context, u);
        v = rankTwo ? DoubleStrides.gather(context, v) : u;
      }
      DoubleComplexSweep.of(context, sweep, conjugate, alphaRe, signedIm, triangle, u, v).window(context, 0, n, 0, n);
    }
  }

  private static ComplexSweep product(int n, int k, int strideX, int strideY) {
    return k > 0 && strideX == 2 && strideY == 2 && DoubleComplexNarrowBand.suitsProduct(n, k + 1)
        ? ComplexSweep.NARROW_HERMITIAN_PRODUCT : ComplexSweep.HERMITIAN_PRODUCT;
  }

  private static boolean copiesVectors(int n, int k, int strideX, int strideY) {
    return (strideX != 2 || strideY != 2) && DoubleComplexVectors.areWorthCopies(n, k);
  }
}
