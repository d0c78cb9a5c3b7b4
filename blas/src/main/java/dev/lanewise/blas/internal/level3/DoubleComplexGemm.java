package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.internal.level1.DoubleComplexUpdates;
import dev.lanewise.blas.internal.level2.DoubleComplexGemv;
import dev.lanewise.blas.internal.threads.Pool;

/** {@link DoubleGemm} for complex matrices. Offsets and leading dimensions count complex elements. */
public final class DoubleComplexGemm {
  private static final Pool<DoubleProduct> PRODUCTS = new Pool<>() {
    @Override
    protected DoubleProduct create() {
      return new DoubleProduct(new DoubleComplexFactor(), new DoubleComplexFactor());
    }
  };

  private DoubleComplexGemm() {}

  /** C ← alpha A B + beta C on a part of C, which is not empty. With alpha = 0, A and B are not read. */
  public static void multiply(int threads, Part part, Form formA, Form formB, int m, int n, int k, double alphaRe,
      double alphaIm, double[] a, int offA, int lda, double[] b, int offB, int ldb, double betaRe, double betaIm,
      double[] c, int offC, int ldc) {
    boolean hasTerms = k > 0 && (alphaRe != 0 || alphaIm != 0);
    if (!hasTerms || betaIm != 0) {
      scale(part, m, n, betaRe, betaIm, c, offC, ldc);
    }
    if (!hasTerms) {
      return;
    }
    double beta = betaIm == 0 ? betaRe : 1;
    boolean inPlace = part == Part.ALL && formA == Form.PLAIN && !formB.isMirrored();
    if (inPlace && 2 * m >= LANES && DoublePlan.isSmall(2 * m, n, k)) {
      DoubleTiling.reading(2, formB).multiply(2 * m, n, k, alphaRe, alphaIm, a, 2 * offA, 2 * lda, b, 2 * offB, 2 * ldb,
          beta, c, 2 * offC, 2 * ldc);
    } else {
      try (DoubleProduct product = PRODUCTS.borrow()) {
        product.a.set(formA, a, offA, lda);
        product.b.set(formB, b, offB, ldb);
        product.c.set(part, c, offC, ldc);
        product.multiply(threads, 2 * m, n, k, alphaRe, alphaIm, beta);
      }
    }
  }

  /** Tells whether a GEMV is so small that it is faster here, where a tile of y stays in registers. */
  public static boolean suitsGemv(int m, int n) {
    return m >= LANES / 2 && m <= DoublePlan.SMALL / 2 && n <= DoublePlan.SMALL;
  }

  /** Does the product of factors that are not mirrored as a GEMV, if it is one, and tells whether it did. */
  public static boolean tryAsGemv(int threads, Form formA, Form formB, int m, int n, int k, Complex alpha, double[] a,
      int offA, int lda, double[] b, int offB, int ldb, Complex beta, double[] c, int offC, int ldc) {
    if (n == 1 && formB != Form.ADJOINT) {
      boolean transposed = formA.isTransposed();
      DoubleComplexGemv.multiply(threads, transposed, formA == Form.ADJOINT, transposed ? k : m, transposed ? m : k,
          alpha, a, offA, lda, b, offB, formB == Form.PLAIN ? 1 : ldb, beta, c, offC, 1);
      return true;
    }
    if (m == 1 && formA != Form.ADJOINT) {
      boolean plain = formB == Form.PLAIN;
      DoubleComplexGemv.multiply(threads, plain, formB == Form.ADJOINT, plain ? k : n, plain ? n : k, alpha, b, offB,
          ldb, a, offA, formA == Form.PLAIN ? lda : 1, beta, c, offC, ldc);
      return true;
    }
    return false;
  }

  /** Sets the imaginary parts of an n × n matrix's diagonal to 0. */
  public static void makeDiagonalReal(int n, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j++) {
      c[2 * (offC + j + j * ldc) + 1] = 0;
    }
  }

  /** C ← beta C on a part of C. With beta = 0, C is not read. */
  static void scale(Part part, int m, int n, double betaRe, double betaIm, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j++) {
      int first = part.firstRow(j, 0);
      int count = part.endRow(j, m) - first;
      int at = 2 * (offC + first + j * ldc);
      if (betaIm == 0) {
        DoubleGemm.scale(Part.ALL, 2 * count, 1, betaRe, c, at, 0);
      } else {
        DoubleComplexUpdates.multiply(1, count, betaRe, betaIm, c, at, 2, c, at, 2);
      }
    }
  }
}
