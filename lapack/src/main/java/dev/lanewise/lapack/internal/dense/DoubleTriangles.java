package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level2.DoubleLevel2.trsv;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.herk;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;

import dev.lanewise.blas.Diag;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.Lookahead;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/** Solves with triangular matrices, and inverts them. */
public final class DoubleTriangles {
  private DoubleTriangles() {}

  /** Returns the triangle that a transposition makes of this one. */
  public static Uplo opposite(Uplo uplo) {
    return uplo == UPPER ? LOWER : UPPER;
  }

  /** Returns op(A). */
  public static DoubleView op(Transpose trans, DoubleView a) {
    return trans == NO_TRANS ? a : trans == TRANS ? a.transpose() : a.adjoint();
  }

  /** B ← A⁻¹ B. */
  public static void solve(Context context, Uplo uplo, Diag diag, DoubleView a, DoubleView b) {
    if (b.columns() == 1) {
      trsv(context, uplo, diag, a, b);
    } else {
      trsm(context, LEFT, uplo, diag, 1, a, b);
    }
  }

  /** Overwrites A with its inverse X, for which X A − I is small. The diagonal has no zeros. */
  public static void invert(Context context, Uplo uplo, Diag diag, DoubleView a) {
    int n = a.rows();
    int mark = context.mark();
    if (DoubleLeaf.suits(a.isComplex(), n, n)) {
      invertLeaf(context, uplo, diag, a);
    } else {
      int half = Lookahead.half(n);
      DoubleView a11 = a.block(0, 0, half, half);
      DoubleView a22 = a.block(half, half, n - half, n - half);
      // The rectangle B shares its rows with one triangle, R, and its columns with the other, C. It becomes −R⁻¹ B C⁻¹.
      DoubleView b = uplo == UPPER ? a.block(0, half, half, n - half) : a.block(half, 0, n - half, half);
      DoubleView r = uplo == UPPER ? a11 : a22;
      DoubleView c = uplo == UPPER ? a22 : a11;
      invert(context, uplo, diag, r);
      trmm(context, LEFT, uplo, diag, -1, r, b);
      trsm(context, RIGHT, uplo, diag, 1, c, b);
      invert(context, uplo, diag, c);
    }
    context.release(mark);
  }

  /** Overwrites the lower triangle L with that of Lᴴ L. */
  static void multiplyByAdjoint(Context context, DoubleView l) {
    int n = l.rows();
    int mark = context.mark();
    if (DoubleLeaf.suits(l.isComplex(), n, n)) {
      multiplyLeafByAdjoint(context, l);
    } else {
      int half = Lookahead.half(n);
      DoubleView l11 = l.block(0, 0, half, half);
      DoubleView l21 = l.block(half, 0, n - half, half);
      DoubleView l22 = l.block(half, half, n - half, n - half);
      multiplyByAdjoint(context, l11);
      herk(context, LOWER, 1, l21.adjoint(), 1, l11);
      trmm(context, LEFT, UPPER, NON_UNIT, 1, l22.adjoint(), l21);
      multiplyByAdjoint(context, l22);
    }
    context.release(mark);
  }

  private static void invertLeaf(Context context, Uplo uplo, Diag diag, DoubleView a) {
    int n = a.rows();
    Region stored = Region.of(uplo, diag);
    DoubleLeaf transpose = DoubleLeaf.take(context, a.isComplex(), n, n);
    DoubleLeaf x = DoubleLeaf.take(context, a.isComplex(), n, n);
    transpose.load(stored.transpose(), a.transpose());
    invertLeaf(uplo, diag, transpose, x);
    x.store(stored, a);
  }

  /**
   * X ← A⁻¹, zeros included, from Aᵀ. Column j of X A = I gives X(:, j) = (e_j − Σ X(:, l) A(l, j)) / A(j, j), over the
   * columns l that are done.
   */
  static void invertLeaf(Uplo uplo, Diag diag, DoubleLeaf transpose, DoubleLeaf x) {
    int n = transpose.rows();
    Region stored = Region.of(uplo, diag);
    x.reshapeToZeros(n, n);
    for (int j = 0; j < n; j++) {
      x.set(j, j, 1, 0);
    }
    for (int done = 0; done < n; done++) {
      int j = uplo == UPPER ? done : n - 1 - done;
      int from = uplo == UPPER ? 0 : j + 1;
      x.subtractCombination(j, from, from + done, x, from, from + done, transpose, j, false);
      if (diag == NON_UNIT) {
        x.divide(j, stored.firstRow(j, n), stored.endRow(j, n), transpose.re(j, j), transpose.im(j, j));
      }
    }
  }

  /** With U = Lᴴ, column j of U Uᴴ is a combination of the columns of U from j on. */
  private static void multiplyLeafByAdjoint(Context context, DoubleView l) {
    int n = l.rows();
    DoubleLeaf u = DoubleLeaf.take(context, l.isComplex(), n, n);
    u.load(Region.UPPER, l.adjoint());
    for (int j = 0; j < n; j++) {
      u.scale(j, 0, j + 1, -u.re(j, j), u.im(j, j));
      u.subtractCombination(j, 0, j + 1, u, j + 1, n, u, j, true);
      u.scale(j, 0, j + 1, -1);
      u.set(j, j, u.re(j, j), -0.0);
    }
    u.store(Region.UPPER, l.adjoint());
  }
}
