package dev.lanewise.lapack.internal.singular;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleReflection;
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
    DoubleBidiagonal b = DoubleBidiagonal.take(context, a.columns());
    int info;
    if (DoubleBidiagonalization.isTiny(a)) {
      DoubleMatrices.scale(scale, a);
      info = decomposeTiny(context, a, b, u, v);
    } else if (u == null && v == null) {
      DoubleBidiagonalForm.prepare(context, a, b).reduce(context, scale);
      info = findValues(context, b);
    } else {
      info = findVectors(context, DoubleBidiagonalForm.prepare(context, a, b), scale, u, v);
    }
    b.multiply(1 / scale);
    b.store(s, beside);
    return info;
  }

  /** Forms Q and W in U and V, and rotates them there. Any more workspace would take longer than the arithmetic. */
  private static int decomposeTiny(Context context, DoubleView a, DoubleBidiagonal b, DoubleView u, DoubleView v) {
    int n = b.order;
    DoubleView leftScalars = DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), n, 2);
    DoubleView rightScalars = leftScalars.block(0, 1, n, 1);
    DoubleView rows = DoubleBidiagonalization.reduceInPlace(a, leftScalars, rightScalars, b);
    if (u == null && v == null) {
      return findValues(context, b);
    }
    if (u != null) {
      DoubleReflection.form(a, n, leftScalars, u, 0);
    }
    if (v != null) {
      DoubleReflection.form(rows, n - 1, rightScalars, v, 1);
    }
    return DoubleBidiagonalQr.prepare(context, u, null, v).decompose(b, 0, n);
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
