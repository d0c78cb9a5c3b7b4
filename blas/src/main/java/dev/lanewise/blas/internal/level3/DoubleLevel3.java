package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Side;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleMath;

/**
 * Level 3 on views, which are all real or all complex. Any view may be transposed or empty, and an input may be
 * conjugated. A triangle is that of the view as it is seen. If beta is 0, C is not read, and if alpha is 0, the factors
 * are not.
 *
 * <p>An input may start at the same cell as the output, and is then copied first. It must not overlap the output in any
 * other way. Nothing is checked. Each method releases what it takes from the context.
 */
public final class DoubleLevel3 {
  private DoubleLevel3() {}

  /**
   * Tells whether products with at least so many rows and columns sum their terms in an order that the depth alone
   * fixes. A matrix then gets the same bits from one product as from several on such parts of it. The exception is a C
   * that is stored with up to 128 rows and with more columns than rows, if B is stored the other way.
   */
  public static boolean sumsAlike(int size) {
    return size > Math.max(2 * DoublePlan.FEW_COLUMNS, DoubleMath.LANES);
  }

  /** C ← alpha A B + beta C. */
  public static void gemm(Context context, double alpha, DoubleView a, DoubleView b, double beta, DoubleView c) {
    int mark = context.mark();
    general(context, a, b, DoubleGemm.into(context, Part.ALL, alpha, 0, beta, 0, c));
    context.release(mark);
  }

  /** The same with complex scalars. */
  public static void gemm(Context context, Complex alpha, DoubleView a, DoubleView b, Complex beta, DoubleView c) {
    int mark = context.mark();
    general(context, a, b, into(context, Part.ALL, alpha, beta, c));
    context.release(mark);
  }

  /** C ← alpha A B + beta C on one triangle of C. */
  public static void gemmtr(Context context, Uplo uplo, double alpha, DoubleView a, DoubleView b, double beta,
      DoubleView c) {
    int mark = context.mark();
    general(context, a, b, DoubleGemm.into(context, Part.of(uplo), alpha, 0, beta, 0, c));
    context.release(mark);
  }

  /** The same with complex scalars. */
  public static void gemmtr(Context context, Uplo uplo, Complex alpha, DoubleView a, DoubleView b, Complex beta,
      DoubleView c) {
    int mark = context.mark();
    general(context, a, b, into(context, c.rows() == 1 ? Part.ALL : Part.of(uplo), alpha, beta, c));
    context.release(mark);
  }

  /** C ← alpha A Aᴴ + beta C on one triangle of C. The imaginary parts of its diagonal become 0. */
  public static void herk(Context context, Uplo uplo, double alpha, DoubleView a, double beta, DoubleView c) {
    int mark = context.mark();
    gemmtr(context, uplo, alpha, a, a.ownedBy(context).adjoint(), beta, c);
    makeDiagonalReal(c);
    context.release(mark);
  }

  /** C ← alpha A Bᴴ + alpha B Aᴴ + beta C on one triangle of C. The imaginary parts of its diagonal become 0. */
  public static void her2k(Context context, Uplo uplo, double alpha, DoubleView a, DoubleView b, double beta,
      DoubleView c) {
    int mark = context.mark();
    rankTwoK(context, c.isComplex(), a, b, DoubleGemm.into(context, Part.of(uplo), alpha, 0, beta, 0, c));
    makeDiagonalReal(c);
    context.release(mark);
  }

  /** The same with a complex alpha, whose conjugate goes with the second product. */
  public static void her2k(Context context, Uplo uplo, Complex alpha, DoubleView a, DoubleView b, double beta,
      DoubleView c) {
    int mark = context.mark();
    rankTwoK(context, true, a, b, DoubleGemm.into(context, Part.of(uplo), alpha.re(), alpha.im(), beta, 0, c));
    makeDiagonalReal(c);
    context.release(mark);
  }

  /** C ← alpha A Bᵀ + alpha B Aᵀ + beta C on one triangle of a complex C. */
  public static void syr2k(Context context, Uplo uplo, Complex alpha, DoubleView a, DoubleView b, Complex beta,
      DoubleView c) {
    int mark = context.mark();
    rankTwoK(context, false, a, b, into(context, Part.of(uplo), alpha, beta, c));
    context.release(mark);
  }

  /** C ← alpha A B + beta C on the left side, or alpha B A + beta C on the right, where A is Hermitian. */
  public static void hemm(Context context, Side side, Uplo uplo, double alpha, DoubleView a, DoubleView b, double beta,
      DoubleView c) {
    int mark = context.mark();
    symmetric(context, side, uplo, c.isComplex(), a, b, DoubleGemm.into(context, Part.ALL, alpha, 0, beta, 0, c));
    context.release(mark);
  }

  /** The same with complex scalars. */
  public static void hemm(Context context, Side side, Uplo uplo, Complex alpha, DoubleView a, DoubleView b,
      Complex beta, DoubleView c) {
    int mark = context.mark();
    symmetric(context, side, uplo, true, a, b, into(context, Part.ALL, alpha, beta, c));
    context.release(mark);
  }

  /** The same for a complex A that is symmetric. */
  public static void symm(Context context, Side side, Uplo uplo, Complex alpha, DoubleView a, DoubleView b,
      Complex beta, DoubleView c) {
    int mark = context.mark();
    symmetric(context, side, uplo, false, a, b, into(context, Part.ALL, alpha, beta, c));
    context.release(mark);
  }

  /** B ← alpha A⁻¹ B on the left side, or alpha B A⁻¹ on the right, where A is triangular. */
  public static void trsm(Context context, Side side, Uplo uplo, Diag diag, double alpha, DoubleView a, DoubleView b) {
    triangular(context, true, side, uplo, diag, alpha, a, b);
  }

  /** The same with a complex alpha. */
  public static void trsm(Context context, Side side, Uplo uplo, Diag diag, Complex alpha, DoubleView a, DoubleView b) {
    triangular(context, true, side, uplo, diag, alpha, a, b);
  }

  /** B ← alpha A B on the left side, or alpha B A on the right, where A is triangular. */
  public static void trmm(Context context, Side side, Uplo uplo, Diag diag, double alpha, DoubleView a, DoubleView b) {
    triangular(context, false, side, uplo, diag, alpha, a, b);
  }

  /** The same with a complex alpha. */
  public static void trmm(Context context, Side side, Uplo uplo, Diag diag, Complex alpha, DoubleView a, DoubleView b) {
    triangular(context, false, side, uplo, diag, alpha, a, b);
  }

  private static DoubleGemm into(Context context, Part part, Complex alpha, Complex beta, DoubleView c) {
    return DoubleGemm.into(context, part, alpha.re(), alpha.im(), beta.re(), beta.im(), c);
  }

  private static void general(Context context, DoubleView a, DoubleView b, DoubleGemm product) {
    if (!isEmpty(product.update.c)) {
      product.general(context, factor(context, a, product.update), factor(context, b, product.update));
    }
  }

  private static void rankTwoK(Context context, boolean hermitian, DoubleView a, DoubleView b, DoubleGemm product) {
    if (!isEmpty(product.update.c)) {
      product.rankTwoK(context, hermitian, factor(context, a, product.update), factor(context, b, product.update));
    }
  }

  private static void symmetric(Context context, Side side, Uplo uplo, boolean hermitian, DoubleView a, DoubleView b,
      DoubleGemm product) {
    if (!isEmpty(product.update.c)) {
      product.symmetric(context, side == Side.LEFT, Part.of(uplo), hermitian, factor(context, a, product.update),
          factor(context, b, product.update));
    }
  }

  /** The kernels take only a real alpha, so any other is applied first. */
  private static void triangular(Context context, boolean solves, Side side, Uplo uplo, Diag diag, Complex alpha,
      DoubleView a, DoubleView b) {
    if (alpha.im() == 0) {
      triangular(context, solves, side, uplo, diag, alpha.re(), a, b);
    } else if (!isEmpty(b)) {
      int mark = context.mark();
      DoubleView triangle = apart(context, a, Part.of(uplo), diag, b);
      DoubleScaling.scale(alpha.re(), alpha.im(), b);
      triangular(context, solves, side, uplo, diag, 1, triangle, b);
      context.release(mark);
    }
  }

  /** Every case becomes X ← alpha X T⁻¹ or alpha X T. On the left side, X is Bᵀ and T is Aᵀ. */
  private static void triangular(Context context, boolean solves, Side side, Uplo uplo, Diag diag, double alpha,
      DoubleView a, DoubleView b) {
    if (isEmpty(b)) {
      return;
    }
    if (alpha == 0) {
      DoubleScaling.scale(0, 0, b);
      return;
    }
    int mark = context.mark();
    boolean left = side == Side.LEFT;
    DoubleView t = apart(context, a, Part.of(uplo), diag, b);
    DoubleView x = b.ownedBy(context);
    DoubleTriangleRecursion.apply(context, solves, (uplo == Uplo.UPPER) != left, diag == Diag.UNIT, alpha,
        left ? t.transpose() : t, left ? x.transpose() : x);
    context.release(mark);
  }

  private static DoubleView factor(Context context, DoubleView factor, DoubleUpdate update) {
    boolean isRead = update.hasTerms(factor.columns()) && factor.rows() > 0;
    return isRead ? apart(context, factor, Part.ALL, Diag.NON_UNIT, update.c) : factor.ownedBy(context);
  }

  /**
   * Returns an input as a view of this context, and as a copy if it starts where the output does. The copy is transposed
   * and conjugated as the input is, so that the result has the same bits.
   */
  private static DoubleView apart(Context context, DoubleView input, Part read, Diag diag, DoubleView output) {
    if (input.array() != output.array() || input.first() != output.first()) {
      return input.ownedBy(context);
    }
    boolean transposed = input.isTransposed();
    DoubleView stored = transposed ? input.ownedBy(context).transpose() : input;
    Part part = transposed ? read.transpose() : read;
    DoubleView copy = DoubleGemm.temporary(context, input.isComplex(), stored.rows(), stored.columns());
    // A unit diagonal may lie past the end of the array.
    int skipped = diag == Diag.UNIT ? 1 : 0;
    for (int j = 0; j < stored.columns(); j++) {
      int top = part.firstRow(j + skipped, 0);
      int rows = part.endRow(j - skipped, stored.rows()) - top;
      if (rows > 0) {
        System.arraycopy(stored.array(), stored.cell(top, j), copy.array(), copy.cell(top, j),
            rows * copy.cellsPerElement());
      }
    }
    DoubleView oriented = transposed ? copy.transpose() : copy;
    return input.isConjugated() ? oriented.conjugate() : oriented;
  }

  private static void makeDiagonalReal(DoubleView c) {
    for (int j = 0; c.isComplex() && j < c.rows(); j++) {
      c.array()[c.cell(j, j) + 1] = 0;
    }
  }

  private static boolean isEmpty(DoubleView view) {
    return view.rows() == 0 || view.columns() == 0;
  }
}
