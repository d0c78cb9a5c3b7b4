package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.level2.DoubleGemv;
import dev.lanewise.blas.internal.threads.Pool;

/** The product of column-major matrices, on which all of Level 3 stands. */
public final class DoubleGemm {
  private static final Pool<DoubleProduct> PRODUCTS = new Pool<>() {
    @Override
    protected DoubleProduct create() {
      return new DoubleProduct(new DoubleFactor(), new DoubleFactor());
    }
  };

  private DoubleGemm() {}

  /** C ← alpha A B + beta C on a part of C, which is not empty. With alpha = 0, A and B are not read. */
  public static void multiply(int threads, Part part, Form formA, Form formB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    boolean wideByRows = m > 1 && formB == Form.TRANSPOSED && part == Part.ALL && alpha != 0;
    if (!wideByRows
        || !DoubleDetour.tryTransposed(threads, formA, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC,
            ldc)) {
      multiplyDirectly(threads, part, formA, formB, m, n, k, alpha, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
    }
  }

  /** The same without a {@link DoubleDetour}. */
  static void multiplyDirectly(int threads, Part part, Form formA, Form formB, int m, int n, int k, double alpha,
      double[] a, int offA, int lda, double[] b, int offB, int ldb, double beta, double[] c, int offC, int ldc) {
    boolean general = part == Part.ALL && !formA.isMirrored() && !formB.isMirrored();
    boolean inPlace = general && formA == Form.PLAIN;
    DoubleTiling tiling = DoubleTiling.reading(1, formB);
    if (k == 0 || alpha == 0) {
      scale(part, m, n, beta, c, offC, ldc);
    } else if (inPlace && m >= LANES && DoublePlan.isSmall(m, n, k)) {
      tiling.multiply(m, n, k, alpha, 0, a, offA, lda, b, offB, ldb, beta, c, offC, ldc);
    } else if (inPlace && DoublePlan.isTiny(m, n, k)) {
      DoubleScalarKernel.multiply(m, n, k, alpha, a, offA, lda, b, offB, tiling.access.rowStep(1, ldb),
          tiling.access.columnStep(1, ldb), beta, c, offC, ldc);
    } else if (general && DoublePlan.isTooTinyToPack(m, n, k)) {
      DoubleScalarKernel.multiplyTransposed(m, n, k, alpha, a, offA, lda, b, offB, tiling.access.rowStep(1, ldb),
          tiling.access.columnStep(1, ldb), beta, c, offC, ldc);
    } else if (general && n == 1) {
      boolean transposed = formA == Form.TRANSPOSED;
      DoubleGemv.multiply(threads, transposed, transposed ? k : m, transposed ? m : k, alpha, a, offA, lda, b, offB,
          formB == Form.PLAIN ? 1 : ldb, beta, c, offC, 1);
    } else if (general && m == 1) {
      boolean plain = formB == Form.PLAIN;
      DoubleGemv.multiply(threads, plain, plain ? k : n, plain ? n : k, alpha, b, offB, ldb, a, offA,
          formA == Form.PLAIN ? lda : 1, beta, c, offC, ldc);
    } else {
      try (DoubleProduct product = PRODUCTS.borrow()) {
        product.a.set(formA, a, offA, lda);
        product.b.set(formB, b, offB, ldb);
        product.c.set(part, c, offC, ldc);
        product.multiply(threads, m, n, k, alpha, 0, beta);
      }
    }
  }

  /** C ← beta C on a part of C. With beta = 0, C is not read. */
  static void scale(Part part, int m, int n, double beta, double[] c, int offC, int ldc) {
    for (int j = 0; j < n; j++) {
      int column = offC + j * ldc;
      for (int i = part.firstRow(j, 0), end = part.endRow(j, m); i < end; i++) {
        c[column + i] = beta == 0 ? 0 : beta * c[column + i];
      }
    }
  }
}
