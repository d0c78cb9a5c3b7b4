package dev.lanewise.lapack.internal.orthogonal;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * Householder reflectors H = I − tau v vᴴ, one at a time and in blocks.
 *
 * <p>As in LAPACK, v begins with a 1 that is not stored, and Hᴴ maps its column to a real multiple of e1. A block of
 * reflectors H1 H2 … is I − V T Vᴴ, where T is upper triangular. In the methods on blocks, V is written out with its
 * ones and zeros, so that a product with it is one GEMM. The scalars tau are an n × 1 view, which may be conjugated.
 */
final class DoubleHouseholder {
  private DoubleHouseholder() {}

  /** Overwrites column j of a leaf, from the diagonal on, with what Hᴴ makes of it and then v. Sets tau(j). */
  static void generate(DoubleLeaf a, int j, DoubleView tau) {
    double scale = 1;
    double tail = a.squares(j, j + 1);
    double squares = tail + headSquare(a, j);
    if (!DoubleRange.isSafe(tail) || !DoubleRange.isSafe(squares)) {
      double largest = Math.abs(a.im(j, j));
      for (int i = j + 1; i < a.rows(); i++) {
        largest = Math.max(largest, Math.max(Math.abs(a.re(i, j)), Math.abs(a.im(i, j))));
      }
      if (largest == 0) {
        DoubleMatrices.set(tau, j, 0, 0, 0);
        return;
      }
      // v and tau do not depend on the column's scale.
      scale = DoubleRange.scaleToOne(Math.max(largest, Math.abs(a.re(j, j))));
      a.scale(j, j, a.rows(), scale);
      squares = a.squares(j, j + 1) + headSquare(a, j);
    }
    double alphaRe = a.re(j, j);
    double alphaIm = a.im(j, j);
    // With this sign, alpha − beta does not cancel.
    double beta = -Math.copySign(Math.sqrt(squares), alphaRe);
    DoubleMatrices.set(tau, j, 0, (beta - alphaRe) / beta, -alphaIm / beta);
    a.divide(j, j + 1, a.rows(), alphaRe - beta, alphaIm);
    a.set(j, j, beta / scale, 0);
  }

  private static double headSquare(DoubleLeaf a, int j) {
    return multiplyAdd(a.re(j, j), a.re(j, j), a.im(j, j) * a.im(j, j));
  }

  /** C ← H C or Hᴴ C on the columns from {@code first} on, with the reflector in column j of V. C may be V. */
  static void reflect(DoubleLeaf v, int j, DoubleView tau, boolean adjoint, DoubleLeaf c, int first) {
    double tauRe = DoubleMatrices.re(tau, j, 0);
    double tauIm = DoubleMatrices.im(tau, j, 0);
    if (first < c.columns() && (tauRe != 0 || tauIm != 0)) {
      double re = v.re(j, j);
      double im = v.im(j, j);
      v.set(j, j, 1, 0);
      c.reflect(v, j, j, tauRe, adjoint ? -tauIm : tauIm, first, c.columns());
      v.set(j, j, re, im);
    }
  }

  /** Overwrites a leaf with R and the reflectors of its QR factorization. */
  static void factor(DoubleLeaf a, DoubleView tau) {
    for (int j = 0; j < Math.min(a.rows(), a.columns()); j++) {
      generate(a, j, tau);
      reflect(a, j, tau, true, a, j + 1);
    }
  }

  /** Sets T, zeros included, from tau and the strictly lower triangle of G = Vᴴ V. */
  static void formTriangle(Context context, DoubleLeaf gram, DoubleView tau, DoubleView t) {
    int k = t.rows();
    DoubleLeaf triangle = DoubleLeaf.take(context, t.isComplex(), k, k);
    triangle.reshapeToZeros(k, k);
    for (int j = 0; j < k; j++) {
      // T(:, j) = tau(j) (e_j − T Vᴴ v_j).
      triangle.subtractCombination(j, 0, j, triangle, 0, j, gram, j, true);
      triangle.set(j, j, 1, 0);
      triangle.scale(j, 0, j + 1, DoubleMatrices.re(tau, j, 0), DoubleMatrices.im(tau, j, 0));
    }
    triangle.store(Region.ALL, t);
  }

  /**
   * C ← H C on the left side or C H on the right, with the block H = I − V T Vᴴ or its adjoint.
   *
   * @param w workspace with the shape of Vᴴ C on the left side, and of C V on the right
   */
  static void reflectBlock(Context context, Side side, boolean adjoint, DoubleView v, DoubleView t, DoubleView c,
      DoubleView w) {
    gemm(context, 1, side == LEFT ? v.adjoint() : c, side == LEFT ? c : v, 0, w);
    trmm(context, side, adjoint ? LOWER : UPPER, NON_UNIT, 1, adjoint ? t.adjoint() : t, w);
    gemm(context, -1, side == LEFT ? v : w, side == LEFT ? w : v.adjoint(), 1, c);
  }
}
