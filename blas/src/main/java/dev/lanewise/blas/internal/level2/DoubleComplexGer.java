package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.blas.Complex;

/** The rank-one update of a general complex column-major matrix. */
public final class DoubleComplexGer {
  private DoubleComplexGer() {}

  /** A ← A + alpha u vᵀ, where A is m × n, and u or v may be conjugated. Columns where v is 0 stay as they are. */
  public static void update(int threads, Conjugate conjugate, int m, int n, Complex alpha, double[] u, int offU,
      int incU, double[] v, int offV, int incV, double[] a, int offA, int lda) {
    DoubleComplexSweep.overRectangle(threads, ComplexSweep.RANK_ONE, m, n, m, n, conjugate, alpha.re(), alpha.im(), a,
        2 * offA, 2 * lda, u, 2 * indexOfFirst(m, offU, incU), incU, v, 2 * indexOfFirst(n, offV, incV), incV);
  }
}
