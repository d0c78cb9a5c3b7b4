package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleStrides.indexOfFirst;

import dev.lanewise.blas.Complex;
import dev.lanewise.core.Context;

/** The rank-one update of a general complex column-major matrix. It borrows a context if it needs one. */
public final class DoubleComplexGer {
  private DoubleComplexGer() {}

  /** A ← A + alpha u vᵀ, where A is m × n, and u or v may be conjugated. Columns where v is 0 stay as they are. */
  public static void update(int threads, Conjugate conjugate, int m, int n, Complex alpha, double[] u, int offU,
      int incU, double[] v, int offV, int incV, double[] a, int offA, int lda) {
    int firstU = 2 * indexOfFirst(m, offU, incU);
    int firstV = 2 * indexOfFirst(n, offV, incV);
    if (DoubleComplexSweep.isOneCall(threads, ComplexSweep.RANK_ONE, m, n, n, 2 * incU)) {
      for (int j = 0, end; j < n; j = end + 1) {
        end = DoubleComplexVectors.nextZero(j, n, v, firstV, 2 * incV);
        DoubleComplexRankOne.add(0, m, j, end, m, n, conjugate, alpha.re(), alpha.im(), a, 2 * offA, 2 * lda, 0, u,
            firstU, 2 * incU, v, firstV, 2 * incV);
      }
      return;
    }
    try (Context context = Context.borrow(threads, 8L * m * n)) {
      DoubleComplexSweep.whole(context, ComplexSweep.RANK_ONE,
          DoubleOperands.complex(context, m, n, a, 2 * offA, 2 * lda).withAlpha(alpha.re(), alpha.im(), conjugate)
              .withX(u, firstU, 2 * incU).withY(v, firstV, 2 * incV));
    }
  }
}
