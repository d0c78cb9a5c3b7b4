package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.level2.DoubleGemv;
import dev.lanewise.core.Tuning;

/** The products of real, column-major matrices that need no packing, and so neither a context nor views. */
public final class DoubleDirectGemm {
  private static final int TOO_TINY_TO_PAD = Tuning.GEMM_TOO_TINY_TO_PAD.value();
  private static final int TOO_TINY_TO_PACK = Tuning.GEMM_TOO_TINY_TO_PACK.value();

  private DoubleDirectGemm() {}

  /** Does C ← alpha op(A) op(B) + beta C if it is small or a GEMV, and tells whether it did. C is not empty. */
  public static boolean tryMultiply(int threads, boolean transA, boolean transB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (k == 0 || alpha == 0 || (c == a && offC == offA) || (c == b && offC == offB)) {
      return false;
    }
    boolean small = DoublePlan.isSmall(m, n, k);
    int rowStride = transB ? ldb : 1;
    int columnStride = transB ? 1 : ldb;
    if (small && !transA && m >= LANES) {
      DoubleTiling tiling = DoubleTiling.inPlace(false, transB, false);
      if (tiling.leavesToColumnLoops(m, n, k, 0)) {
        return false;
      }
      tiling.multiply(m, n, k, alpha, 0, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
    } else if (small && !transA && m * n * k <= TOO_TINY_TO_PAD) {
      DoubleScalarKernel.multiply(m, n, k, alpha, a, offA, lda, b, offB, rowStride, columnStride, beta, c, offC, ldc);
    } else if (small && m * n * k <= TOO_TINY_TO_PACK) {
      DoubleScalarKernel.multiplyTransposed(m, n, k, alpha, a, offA, lda, b, offB, rowStride, columnStride, beta, c,
          offC, ldc);
    } else if (n == 1) {
      DoubleGemv.multiply(threads, transA, transA ? k : m, transA ? m : k, alpha, a, offA, lda, b, offB, rowStride,
          beta, c, offC, 1);
    } else if (m == 1) {
      DoubleGemv.multiply(threads, !transB, transB ? n : k, transB ? k : n, alpha, b, offB, ldb, a, offA,
          transA ? 1 : lda, beta, c, offC, ldc);
    } else {
      return false;
    }
    return true;
  }
}
