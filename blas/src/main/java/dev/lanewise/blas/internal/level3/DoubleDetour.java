package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Pool;
import dev.lanewise.blas.internal.threads.Pooled;

/**
 * Products that are faster by way of a small matrix T, which is then added to C. T is no {@link DoubleScratch}, since
 * the product may borrow that. Each method tells whether the shape suits it, and otherwise does nothing.
 */
public final class DoubleDetour extends Pooled {
  /** The order of the largest square T. */
  static final int ORDER = 96;

  private static final Pool<DoubleDetour> POOL = new Pool<>(Pool.FEW) {
    @Override
    protected DoubleDetour create() {
      return new DoubleDetour();
    }
  };

  private final double[] t = new double[2 * ORDER * ORDER];

  private DoubleDetour() {}

  /** C ← T + Tᵀ + beta C on a triangle, where T = alpha A B. One square wastes less than the tiles of two triangles. */
  public static boolean trySymmetricSum(int threads, Part part, Form formA, Form formB, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (n > ORDER || k == 0 || alpha == 0) {
      return false;
    }
    try (DoubleDetour detour = POOL.borrow()) {
      double[] t = detour.t;
      // Not by way of another T: a borrower must not borrow again.
      DoubleGemm.multiplyDirectly(threads, Part.ALL, formA, formB, n, n, k, alpha, a, offA, lda, b, offB, ldb, 0, t, 0,
          n);
      for (int j = 0; j < n; j++) {
        for (int i = part.firstRow(j, 0), end = part.endRow(j, n); i != end; i++) {
          add(t[i + j * n] + t[j + i * n], beta, c, offC + i + j * ldc);
        }
      }
    }
    return true;
  }

  /** The same for complex elements, with Tᴴ if one of the forms is {@link Form#ADJOINT}. */
  public static boolean tryComplexSum(int threads, Part part, Form formA, Form formB, int n, int k, double alphaRe,
      double alphaIm, double[] a, int offA, int lda, double[] b, int offB, int ldb, double betaRe, double betaIm,
      double[] c, int offC, int ldc) {
    if (n > ORDER || k == 0 || (alphaRe == 0 && alphaIm == 0)) {
      return false;
    }
    if (betaIm != 0) {
      DoubleComplexGemm.scale(part, n, n, betaRe, betaIm, c, offC, ldc);
    }
    double beta = betaIm == 0 ? betaRe : 1;
    double sign = formA == Form.ADJOINT || formB == Form.ADJOINT ? -1 : 1;
    try (DoubleDetour detour = POOL.borrow()) {
      double[] t = detour.t;
      DoubleComplexGemm.multiply(threads, Part.ALL, formA, formB, n, n, k, alphaRe, alphaIm, a, offA, lda, b, offB, ldb,
          0, 0, t, 0, n);
      for (int j = 0; j < n; j++) {
        for (int i = part.firstRow(j, 0), end = part.endRow(j, n); i != end; i++) {
          int here = 2 * (i + j * n);
          int mirrored = 2 * (j + i * n);
          int at = 2 * (offC + i + j * ldc);
          add(t[here] + t[mirrored], beta, c, at);
          add(t[here + 1] + sign * t[mirrored + 1], beta, c, at + 1);
        }
      }
    }
    return true;
  }

  /** C ← Tᵀ + beta C, where T = alpha B Aᵀ. If C has fewer rows than a vector, those of B fill the lanes instead. */
  static boolean tryTransposed(int threads, Form formA, int m, int n, int k, double alpha, double[] a, int offA,
      int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    if (m >= LANES || n < DoublePlan.SMALL || k < 2 * DoublePlan.STREAMED_DEPTH) {
      return false;
    }
    try (DoubleDetour detour = POOL.borrow()) {
      double[] t = detour.t;
      for (int left = 0, width; left < n; left += width) {
        width = Math.min(t.length / m, n - left);
        DoubleGemm.multiplyDirectly(threads, Part.ALL, Form.PLAIN, Form.of(formA == Form.PLAIN), width, m, k, alpha, b,
            offB + left, ldb, a, offA, lda, 0, t, 0, width);
        for (int i = 0; i < m; i++) {
          for (int j = 0; j < width; j++) {
            add(t[j + i * width], beta, c, offC + i + (left + j) * ldc);
          }
        }
      }
    }
    return true;
  }

  private static void add(double term, double beta, double[] c, int at) {
    c[at] = beta == 0 ? term : multiplyAdd(beta, c[at], term);
  }

  @Override
  protected void forget() {}
}
