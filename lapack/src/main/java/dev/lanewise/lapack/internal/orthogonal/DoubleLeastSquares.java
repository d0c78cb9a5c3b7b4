package dev.lanewise.lapack.internal.orthogonal;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.dense.DoubleTriangles;

/**
 * Least squares and least norm, for a matrix of full rank.
 *
 * <p>Let F = Q R be A if that is tall, and else Aᵀ. Every case is then F X ≈ B, whose best fit is X = R⁻¹ Qᴴ B, or
 * Fᴴ X = B, whose shortest solution is X = Q R⁻ᴴ B. For a wide A those equations hold for the conjugates of X and B.
 */
public final class DoubleLeastSquares {
  private DoubleLeastSquares() {}

  /**
   * Overwrites B with X, and A with its factors. Neither is empty. Returns the number of the first 0 on the diagonal of
   * R, or 0.
   *
   * @param b has as many rows as the longer side of A
   */
  public static int solve(Context context, boolean adjoint, DoubleView a, DoubleView b) {
    boolean wide = a.rows() < a.columns();
    boolean fits = adjoint == wide;
    DoubleView f = wide ? a.transpose() : a;
    int rank = f.columns();
    DoubleView r = f.block(0, 0, rank, rank);
    DoubleView head = b.block(0, 0, rank, b.columns());
    DoubleView tail = b.block(rank, 0, b.rows() - rank, b.columns());
    DoubleView given = fits ? b : head;
    DoubleView solution = fits ? head : b;

    double largest = DoubleNorms.largest(Region.ALL, a);
    if (largest == 0) {
      DoubleMatrices.clear(Region.ALL, b);
      return 0;
    }
    DoubleView tau = DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), rank, 1);
    DoubleQr qr = DoubleQr.prepare(context, f, tau);
    DoubleReflectors q = DoubleReflectors.prepare(context, f, tau, LEFT, b);

    double scaleOfA = DoubleRange.scaleToSafe(largest);
    DoubleMatrices.scale(scaleOfA, a);
    qr.factor(context);
    int info = DoubleMatrices.firstZeroOnDiagonal(r);
    if (info == 0) {
      double scaleOfB = DoubleRange.scaleToSafe(DoubleNorms.largest(Region.ALL, given));
      DoubleMatrices.scale(scaleOfB, given);
      if (wide) {
        DoubleMatrices.conjugate(given);
      }
      if (fits) {
        q.multiply(context, true);
        DoubleTriangles.solve(context, UPPER, NON_UNIT, r, head);
        DoubleMatrices.scale(1 / scaleOfB, tail);
      } else {
        DoubleTriangles.solve(context, LOWER, NON_UNIT, r.adjoint(), head);
        DoubleMatrices.clear(Region.ALL, tail);
        q.multiply(context, false);
      }
      if (wide) {
        DoubleMatrices.conjugate(b);
      }
      DoubleMatrices.scale(scaleOfA / scaleOfB, solution);
    }
    for (int j = 0, mark = context.mark(); j < rank && scaleOfA != 1; j++, context.release(mark)) {
      DoubleMatrices.scale(1 / scaleOfA, r.block(0, j, j + 1, 1));
    }
    return info;
  }
}
