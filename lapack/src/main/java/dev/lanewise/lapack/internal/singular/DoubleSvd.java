package dev.lanewise.lapack.internal.singular;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;

/**
 * The singular value decomposition, written as A = U S Vᵀ with a plain transpose also in complex. V is then the
 * transposed view of LAPACK's VT, and a wide matrix is decomposed as its transpose, with U and V exchanged.
 *
 * <p>With A = Q B Wᵀ and B = X S Yᵀ, the vectors are U = Q X and V = W Y.
 */
public final class DoubleSvd {
  private DoubleSvd() {}

  /**
   * Decomposes A, which is finite and not empty, and is destroyed. U and V have min(m, n) columns or are square, and
   * each may be null. The same holds for {@code beside}, which gets what is left beside the diagonal of B.
   *
   * @param largest about the largest magnitude in A
   * @return 0, or a positive number if an iteration has not converged
   */
  public static int decompose(Context context, DoubleView a, double largest, DoubleView s, DoubleView beside,
      DoubleView u, DoubleView v) {
    if (a.rows() < a.columns()) {
      return decompose(context, a.transpose(), largest, s, beside, /* u= */ v, /* v= */ u);
    }
    double scale = DoubleBidiagonalization.scaleFor(largest);
    DoubleBidiagonalForm form = DoubleBidiagonalForm.prepare(context, a);
    int info;
    if (u == null && v == null) {
      form.reduce(context, scale);
      info = findValues(context, form.b);
    } else {
      info = findVectors(context, form, scale, u, v);
    }
    form.b.multiply(1 / scale);
    form.b.store(s, beside);
    return info;
  }

  /** Overwrites B with its singular values, whose errors are small beside the largest. Returns as LAPACK does. */
  public static int findValues(Context context, DoubleBidiagonal b) {
    return DoubleDqds.tryToFind(context, b, false) ? 0
        : DoubleBidiagonalQr.decompose(context, b, false, null, null, null);
  }

  private static int findVectors(Context context, DoubleBidiagonalForm form, double scale, DoubleView u, DoubleView v) {
    int n = form.b.order;
    DoubleBidiagonalSvd svd = DoubleBidiagonalSvd.prepare(context, form.b, u != null);
    DoubleReflectorProduct q = u == null ? null : form.left(context, u);
    DoubleReflectorProduct w = v == null ? null : form.right(context, v);
    form.reduce(context, scale);
    boolean converged = svd.decompose(context);
    if (u != null) {
      if (u.rows() > n) {
        DoubleMatrices.setIdentity(Region.ALL, u);
      }
      svd.store(true, u.block(0, 0, n, n));
      q.multiply(context, false);
    }
    if (v != null) {
      svd.store(false, v);
      w.multiply(context, false);
    }
    return converged ? 0 : 1;
  }
}
