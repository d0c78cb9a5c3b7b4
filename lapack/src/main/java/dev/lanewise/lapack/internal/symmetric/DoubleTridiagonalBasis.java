package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/**
 * The Q of a {@link DoubleTridiagonalization}. From a lower triangle it is a 1, and then the Q of a QR factorization
 * whose reflectors lie one row lower. From an upper triangle it is that with rows and columns in reverse order.
 */
public final class DoubleTridiagonalBasis {
  private DoubleTridiagonalBasis() {}

  /** Overwrites A, which is not empty, with Q. */
  public static void form(Context context, Uplo uplo, DoubleView a, DoubleView tau) {
    int n = a.rows();
    DoubleView rest = a.block(1, 1, n - 1, n - 1);
    DoubleReflectors q =
        n == 1 ? null
            : DoubleReflectors.prepare(context, rest, uplo == UPPER ? reversed(context, tau) : tau, LEFT, rest);
    if (uplo == UPPER) {
      DoubleReversal.reverseBoth(a);
    }
    for (int j = n - 2; j > 0; j--) {
      DoubleStrided.copy(a.isComplex(), n - j - 1, a.array(), a.cell(j + 1, j - 1), a.rowStride(), a.array(),
          a.cell(j + 1, j), a.rowStride());
    }
    DoubleMatrices.clear(Region.ALL, a.block(0, 0, 1, n));
    DoubleMatrices.setIdentity(Region.ALL, a.block(0, 0, n, 1));
    if (q != null) {
      q.form(context);
    }
    if (uplo == UPPER) {
      DoubleReversal.reverseBoth(a);
    }
  }

  /** C ← Q C on the left side or C Q on the right, with Q or its adjoint. A has order 2 or more, and is only read. */
  public static void multiply(Context context, Side side, Uplo uplo, boolean adjoint, DoubleView a, DoubleView tau,
      DoubleView c) {
    if (uplo == UPPER) {
      DoubleReflectors q = prepare(context, reversedTriangle(context, a), reversed(context, tau), side, c);
      DoubleView mixed = side == LEFT ? c : c.transpose();
      DoubleReversal.reverseRows(mixed);
      q.multiply(context, adjoint);
      DoubleReversal.reverseRows(mixed);
    } else {
      prepare(context, a, tau, side, c).multiply(context, adjoint);
    }
  }

  /** Takes the workspace for a product with the Q of a lower triangle, of order 2 or more. */
  static DoubleReflectors prepare(Context context, DoubleView a, DoubleView tau, Side side, DoubleView c) {
    int k = a.rows() - 1;
    return DoubleReflectors.prepare(context, a.block(1, 0, k, k), tau, side,
        side == LEFT ? c.block(1, 0, k, c.columns()) : c.block(0, 1, c.rows(), k));
  }

  /** Returns a matrix whose strictly lower triangle is that of J A J. */
  private static DoubleView reversedTriangle(Context context, DoubleView a) {
    DoubleView copy = DoubleMatrices.workspace(context, a, a.rows(), a.rows());
    DoubleMatrices.copy(Region.STRICTLY_UPPER, a, copy);
    DoubleReversal.reverseBoth(copy);
    return copy;
  }

  private static DoubleView reversed(Context context, DoubleView tau) {
    DoubleView copy = columnMajorWorkspace(context, tau.isComplex(), tau.rows(), 1);
    DoubleMatrices.copy(Region.ALL, tau, copy);
    DoubleReversal.reverseRows(copy);
    return copy;
  }
}
