package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.hemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.her2k;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.dense.DoubleCholesky;

/**
 * The eigenproblems of a Hermitian A and a positive definite B = L Lᴴ, which become C y = λ y:
 *
 * <pre>
 * type 1   A x = λ B x   C = L⁻¹ A L⁻ᴴ   x = L⁻ᴴ y
 * type 2   A B x = λ x   C = Lᴴ A L      x = L⁻ᴴ y
 * type 3   B A x = λ x   C = Lᴴ A L      x = L y
 * </pre>
 */
public final class DoubleDefinitePencil {
  private static final int LEAF = Tuning.COPIED_PANEL.value();

  private DoubleDefinitePencil() {}

  /** Sets w, and overwrites B with its factor and A with the vectors if they are wanted. Returns LAPACK's info. */
  public static int solve(Context context, int type, boolean withVectors, Uplo uplo, DoubleView a, DoubleView b,
      DoubleView w) {
    int n = a.rows();
    DoubleHermitianEigenproblem problem = DoubleHermitianEigenproblem.prepare(context, uplo, a, withVectors ? n : 0);
    int badMinor = DoubleCholesky.factor(context, uplo, b);
    if (badMinor != 0) {
      return n + badMinor;
    }
    DoubleView c = uplo == UPPER ? a.transpose() : a;
    for (int j = 0; j < n; j++) {
      DoubleMatrices.set(c, j, j, DoubleMatrices.re(c, j, j), 0);
    }
    transform(context, type == 1, c, uplo == UPPER ? b.transpose() : b);
    double largest = DoubleNorms.largest(Region.LOWER, c);
    int info = Double.isFinite(largest) ? problem.findValues(context, largest) : n;
    if (info != 0) {
      return info;
    }
    problem.storeValues(0, n, w.array(), w.first());
    if (withVectors) {
      problem.storeVectors(context, 0, a);
      DoubleView l = uplo == UPPER ? b.adjoint() : b;
      if (type == 3) {
        trmm(context, LEFT, LOWER, NON_UNIT, 1, l, a);
      } else {
        trsm(context, LEFT, UPPER, NON_UNIT, 1, l.adjoint(), a);
      }
    }
    return 0;
  }

  /** Overwrites the lower triangle of A with that of L⁻¹ A L⁻ᴴ if it {@code divides}, and else of Lᴴ A L. */
  private static void transform(Context context, boolean divides, DoubleView a, DoubleView l) {
    int mark = context.mark();
    if (a.rows() <= LEAF) {
      transformAsSquare(context, divides, a, l);
    } else {
      transformByHalves(context, divides, a, l);
    }
    context.release(mark);
  }

  /** The term with L21 on both sides is shared out between A21 and its adjoint, so that one her2k does all of it. */
  private static void transformByHalves(Context context, boolean divides, DoubleView a, DoubleView l) {
    int half = a.rows() / 2;
    int rest = a.rows() - half;
    DoubleView a11 = a.block(0, 0, half, half);
    DoubleView a21 = a.block(half, 0, rest, half);
    DoubleView a22 = a.block(half, half, rest, rest);
    DoubleView l11 = l.block(0, 0, half, half);
    DoubleView l21 = l.block(half, 0, rest, half);
    DoubleView l22 = l.block(half, half, rest, rest);
    transform(context, divides, a11, l11);
    if (divides) {
      // With X = A21 L11⁻ᴴ − ½ L21 C11: C21 = L22⁻¹ (X − ½ L21 C11), and C22 comes from A22 − X L21ᴴ − L21 Xᴴ.
      trsm(context, RIGHT, UPPER, NON_UNIT, 1, l11.adjoint(), a21);
      hemm(context, RIGHT, LOWER, -0.5, a11, l21, 1, a21);
      her2k(context, LOWER, -1, a21, l21, 1, a22);
      hemm(context, RIGHT, LOWER, -0.5, a11, l21, 1, a21);
      trsm(context, LEFT, LOWER, NON_UNIT, 1, l22, a21);
    } else {
      // With X = A21 L11 + ½ A22 L21: C11 gains Xᴴ L21 + L21ᴴ X, and C21 = L22ᴴ (X + ½ A22 L21).
      trmm(context, RIGHT, LOWER, NON_UNIT, 1, l11, a21);
      hemm(context, LEFT, LOWER, 0.5, a22, l21, 1, a21);
      her2k(context, LOWER, 1, a21.adjoint(), l21.adjoint(), 1, a11);
      hemm(context, LEFT, LOWER, 0.5, a22, l21, 1, a21);
      trmm(context, LEFT, UPPER, NON_UNIT, 1, l22.adjoint(), a21);
    }
    transform(context, divides, a22, l22);
  }

  private static void transformAsSquare(Context context, boolean divides, DoubleView a, DoubleView l) {
    int n = a.rows();
    DoubleView square = DoubleMatrices.workspace(context, a, n, n);
    DoubleMatrices.copy(Region.UPPER, a.transpose(), square);
    for (int j = 0; a.isComplex() && j < n; j++) {
      for (int i = 0; i < j; i++) {
        square.array()[square.cell(i, j) + 1] *= -1;
      }
    }
    DoubleMatrices.copy(Region.STRICTLY_LOWER, a, square);
    if (divides) {
      trsm(context, LEFT, LOWER, NON_UNIT, 1, l, square);
      trsm(context, RIGHT, UPPER, NON_UNIT, 1, l.adjoint(), square);
    } else {
      trmm(context, LEFT, UPPER, NON_UNIT, 1, l.adjoint(), square);
      trmm(context, RIGHT, LOWER, NON_UNIT, 1, l, square);
    }
    // The Hermitian part of the result has the smaller backward error where L is badly conditioned.
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        DoubleMatrices.set(a, i, j, DoubleMatrices.re(square, i, j) / 2 + DoubleMatrices.re(square, j, i) / 2,
            DoubleMatrices.im(square, i, j) / 2 - DoubleMatrices.im(square, j, i) / 2);
      }
    }
  }
}
