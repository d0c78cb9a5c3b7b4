package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.ALIGNED;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.areWorthCopies;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledIm;
import static dev.lanewise.blas.internal.level2.DoubleComplexVectors.scaledRe;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.DoubleScratch;
import java.util.Arrays;

/**
 * Products and updates of a Hermitian matrix, of which one column-major triangle is stored. If it is {@code conjugated},
 * the array holds the conjugate of A, as a row-major one does when it is read as column-major.
 */
public final class DoubleComplexHermitian {
  /** The most parts of a product. So many vectors, and one more, fit the scratch for any n that an array allows. */
  private static final int MOST_PARTS = 8;

  /** About so many elements are used twice in a row, and stay in the first cache meanwhile. */
  private static final int CHUNK_ELEMENTS = 1024;

  private DoubleComplexHermitian() {}

  /** y ← alpha A x + beta y, where A has k diagonals on each side of the main one. */
  public static void multiply(int threads, Triangle storage, boolean upper, boolean conjugated, int n, int k,
      Complex alpha,
      double[] a, int offA, int lda, double[] x, int offX, int incX, Complex beta, double[] y, int offY, int incY) {
    int atX = Columns.origin(n, offX, incX);
    int atY = Columns.origin(n, offY, incY);
    DoubleComplexVectors.scale(n, beta.re(), beta.im(), y, atY, incY);
    if (isZero(alpha)) {
      return;
    }
    int at = storage.at(upper, k, offA);
    int step = storage.step(upper, n, lda);
    int growth = storage.growth(upper);
    int width = Math.min(k, n - 1);
    int kl = upper ? -1 : width;
    int ku = upper ? width : -1;
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    int parts =
        storage == Triangle.BAND ? 1 : Math.max(1, Math.min(MOST_PARTS, n * n / (2 * DoubleComplexJob.TASK_ELEMENTS)));
    if (parts == 1 && ((incX == 1 && incY == 1) || !areWorthCopies(n, width))) {
      addProduct(n, 0, n, kl, ku, conjugate, alpha.re(), alpha.im(), a, at, step, growth, y, atY, incY, x, atX, incX);
      return;
    }
    // Every part of the triangle adds to much of y. So each fills a vector of its own, whoever runs it.
    int cells = 2 * (1 + parts) * n;
    try (DoubleScratch scratch = DoubleScratch.borrow(cells)) {
      double[] vectors = scratch.array(cells);
      int sums = ALIGNED + n;
      DoubleComplexVectors.copy(n, x, atX, incX, vectors, ALIGNED, 1);
      Arrays.fill(vectors, 2 * sums, 2 * (sums + parts * n), 0);
      DoubleComplexJob.sweep(threads, parts, ComplexSweep.HERMITIAN_PRODUCT, 0, n, 0, n, kl, ku, conjugate, alpha.re(),
          alpha.im(), a, at, step, growth, vectors, sums, 1, vectors, ALIGNED, 1);
      for (int part = 0; part < parts; part++) {
        DoubleComplexVectors.add(n, vectors, sums + part * n, y, atY, incY);
      }
    }
  }

  /** {@link ComplexSweep#HERMITIAN_PRODUCT} for some columns and their mirror images. kl and ku leave the diagonal out. */
  static void addProduct(int n, int left, int right, int kl, int ku, Conjugate conjugate, double alphaRe,
      double alphaIm, double[] a, int at, int step, int growth, double[] u, int atU, int incU, double[] v, int atV,
      int incV) {
    Conjugate mirrored = Conjugate.matrixIf(conjugate != Conjugate.A);
    int chunk = Math.max(PANEL, CHUNK_ELEMENTS / (kl + ku + 2) & -PANEL);
    for (int from = left; from < right; from += chunk) {
      int to = Math.min(right, from + chunk);
      DoubleComplexAxpys.add(0, n, from, to, kl, ku, conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU, incU, v,
          atV, incV);
      DoubleComplexDots.add(0, n, from, to, kl, ku, mirrored, alphaRe, alphaIm, a, at, step, growth, v, atV, incV, u,
          atU, incU);
      for (int j = from; j < to; j++) {
        double diagonal = a[2 * (Columns.start(at, step, growth, j) + j)];
        int iu = 2 * (atU + j * incU);
        int iv = 2 * (atV + j * incV);
        u[iu] = multiplyAdd(diagonal, scaledRe(alphaRe, alphaIm, v[iv], v[iv + 1]), u[iu]);
        u[iu + 1] = multiplyAdd(diagonal, scaledIm(alphaRe, alphaIm, v[iv], v[iv + 1]), u[iu + 1]);
      }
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
    int atX = Columns.origin(n, offX, incX);
    int atY = Columns.origin(n, offY, incY);
    if ((incX == 1 && incY == 1) || !areWorthCopies(n, n)) {
      DoubleComplexSweep.window(threads, sweep, 0, n, 0, n, kl, ku, conjugate, alphaRe, signedIm, a, offA, step, growth,
          x, atX, incX, y, atY, incY);
      return;
    }
    try (DoubleScratch scratch = DoubleScratch.borrow(4 * n)) {
      double[] copies = scratch.array(4 * n);
      DoubleComplexVectors.copy(n, x, atX, incX, copies, ALIGNED, 1);
      DoubleComplexVectors.copy(n, y, atY, incY, copies, ALIGNED + n, 1);
      DoubleComplexSweep.window(threads, sweep, 0, n, 0, n, kl, ku, conjugate, alphaRe, signedIm, a, offA, step, growth,
          copies, ALIGNED, 1, copies, ALIGNED + n, 1);
    }
  }
}
