package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.level2.DoubleGemv;
import dev.lanewise.core.Tuning;

/** The products of real, column-major matrices that need no packing, and so neither a context nor views. */
public final class DoubleDirectGemm {
  private static final int TOO_TINY_FOR_GEMV = Tuning.GEMM_TOO_TINY_FOR_GEMV.value();
  private static final int TOO_TINY_TO_PACK = Tuning.GEMM_TOO_TINY_TO_PACK.value();
  private static final int TOO_TINY_TO_MASK = Tuning.GEMM_TOO_TINY_TO_MASK.value();

  private DoubleDirectGemm() {}

  /** Does C ← alpha op(A) op(B) + beta C if it is small or a GEMV, and tells whether it did. C is not empty. */
  public static boolean tryMultiply(int threads, boolean transA, boolean transB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (k == 0 || alpha == 0 || (c == a && offC == offA) || (c == b && offC == offB)) {
      return false;
    }
    if (trySmall(transA, transB, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc)) {
      return true;
    }
    if (n == 1) {
      DoubleGemv.multiply(threads, transA, transA ? k : m, transA ? m : k, alpha, a, offA, lda, b, offB,
          transB ? ldb : 1, beta, c, offC, 1);
    } else if (m == 1) {
      DoubleGemv.multiply(threads, !transB, transB ? n : k, transB ? k : n, alpha, b, offB, ldb, a, offA,
          transA ? 1 : lda, beta, c, offC, ldc);
    }
    return n == 1 || m == 1;
  }

  /** The same for small products alone, which have terms and whose C is no factor. */
  static boolean trySmall(boolean transA, boolean transB, int m, int n, int k, double alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (!DoublePlan.isSmall(m, n, k)) {
      return false;
    }
    int work = m * n * k;
    boolean isGemv = m == 1 || n == 1;
    int rowStride = transB ? ldb : 1;
    int columnStride = transB ? 1 : ldb;
    if (transA) {
      if (work > (isGemv ? TOO_TINY_FOR_GEMV : TOO_TINY_TO_PACK)) {
        return false;
      }
      DoubleScalarKernel.multiplyTransposed(m, n, k, alpha, a, offA, lda, b, offB, rowStride, columnStride, beta, c,
          offC, ldc);
    } else if (m >= LANES || (DoubleMicroKernel.MASKS && !isGemv && n < DoublePlan.SMALL && work > TOO_TINY_TO_MASK)) {
      DoubleTiling tiling = DoubleTiling.inPlace(false, transB, false);
      if (tiling.leavesToColumnLoops(m, n, k, 0)) {
        return false;
      }
      tiling.multiply(m, n, k, alpha, 0, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
    } else if (work <= TOO_TINY_TO_PACK) {
      DoubleScalarKernel.multiply(m, n, k, alpha, a, offA, lda, b, offB, rowStride, columnStride, beta, c, offC, ldc);
    } else {
      return false;
    }
    return true;
  }
}
