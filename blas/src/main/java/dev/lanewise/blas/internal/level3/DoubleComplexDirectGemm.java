package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleComplexMath;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.level2.DoubleComplexGemv;

/** {@link DoubleDirectGemm} for complex matrices. */
public final class DoubleComplexDirectGemm {
  private DoubleComplexDirectGemm() {}

  /** Does C ← alpha op(A) op(B) + beta C if it is small or a GEMV, and tells whether it did. C is not empty. */
  public static boolean tryMultiply(int threads, Transpose transA, Transpose transB, int m, int n, int k, Complex alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    if (k == 0 || DoubleComplexMath.isZero(alpha) || (c == a && offC == offA) || (c == b && offC == offB)) {
      return false;
    }
    boolean plainA = transA == NO_TRANS;
    boolean plainB = transB == NO_TRANS;
    if (n == 1 && transB != CONJ_TRANS) {
      DoubleComplexGemv.multiply(threads, !plainA, transA == CONJ_TRANS, plainA ? m : k, plainA ? k : m, alpha, a, offA,
          lda, b, offB, plainB ? 1 : ldb, beta, c, offC, 1);
      return true;
    }
    if (m == 1 && transA != CONJ_TRANS) {
      DoubleComplexGemv.multiply(threads, plainB, transB == CONJ_TRANS, plainB ? k : n, plainB ? n : k, alpha, b, offB,
          ldb, a, offA, plainA ? lda : 1, beta, c, offC, ldc);
      return true;
    }
    return plainA && trySmall(!plainB, transB == CONJ_TRANS, m, n, k, alpha.re(), alpha.im(), a, 2 * offA, 2 * lda, b,
        2 * offB, 2 * ldb, beta.re(), beta.im(), c, 2 * offC, 2 * ldc);
  }

  /** The same for small products alone, which have terms, and whose micro-kernels can read both factors in place. */
  static boolean trySmall(boolean transposedB, boolean conjugatedB, int m, int n, int k, double alphaRe, double alphaIm,
      double[] a, int firstA, int strideA, double[] b, int firstB, int strideB, double betaRe, double betaIm,
      double[] c, int firstC, int strideC) {
    if (2 * m < DoubleTiling.LEAST_HEIGHT || !DoublePlan.isSmall(2 * m, n, k)) {
      return false;
    }
    DoubleTiling tiling = DoubleTiling.inPlace(true, transposedB, conjugatedB);
    if (tiling.leavesToColumnLoops(m, n, k, 0)) {
      return false;
    }
    for (int j = 0; betaIm != 0 && j < n; j++) {
      DoubleScaling.complex(m, betaRe, betaIm, c, firstC + j * strideC, 2);
    }
    tiling.multiply(m, n, k, alphaRe, alphaIm, a, firstA, strideA, b, firstB, strideB, betaIm == 0 ? betaRe : 1, c,
        firstC, strideC);
    return true;
  }

  /** Tells whether a GEMV is so small that it is faster as {@link #gemv}, where a tile of y stays in registers. */
  public static boolean suitsGemv(int m, int n) {
    return m >= LANES / 2 && m <= DoublePlan.SMALL / 2 && n <= DoublePlan.SMALL;
  }

  /** y ← alpha A x + beta y, where A is m × n, the increment of x is positive and that of y is 1. */
  public static void gemv(int m, int n, Complex alpha, double[] a, int offA, int lda, double[] x, int offX, int incX,
      Complex beta, double[] y, int offY) {
    boolean hasTerms = n > 0 && !DoubleComplexMath.isZero(alpha);
    if (beta.im() != 0) {
      DoubleScaling.complex(m, beta.re(), beta.im(), y, 2 * offY, 2);
    }
    double realBeta = beta.im() == 0 ? beta.re() : 1;
    if (hasTerms) {
      DoubleTiling.inPlace(true, true, false).multiply(m, 1, n, alpha.re(), alpha.im(), a, 2 * offA, 2 * lda, x,
          2 * offX, 2 * incX, realBeta, y, 2 * offY, 2 * m);
    } else {
      DoubleScaling.real(2 * m, realBeta, y, 2 * offY, 1);
    }
  }
}
