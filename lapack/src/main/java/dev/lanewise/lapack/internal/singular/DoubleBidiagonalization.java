package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleWorkspace.START;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleReflection;
import dev.lanewise.lapack.internal.Region;

/**
 * A = Q B Wᵀ, where A is tall or square, B is real and upper bidiagonal, and Q and W are products of reflectors.
 *
 * <p>Step j reflects column j, and then row j as a column of Aᵀ. So the two sides are alike, and a wide matrix is
 * reduced as its transpose. LAPACK's P is the conjugate of W.
 */
public final class DoubleBidiagonalization {
  private static final int SCALAR_CELLS = Tuning.SCALAR_REFLECTOR_CELLS.value();

  private DoubleBidiagonalization() {}

  /** Overwrites A with B and the reflectors as LAPACK stores them. W has n − 1 reflectors, and its n-th scalar is 0. */
  public static void factor(Context context, DoubleView a, DoubleView leftScalars, DoubleView rightScalars,
      DoubleBidiagonal b) {
    DoubleFusedBidiagonalization fused = prepare(context, a);
    double scale = scaleFor(DoubleNorms.largest(Region.ALL, a));
    DoubleMatrices.scale(scale, a);
    reduce(context, fused, a, leftScalars, rightScalars, b);
    b.multiply(1 / scale);
    for (int j = 0; j < b.order; j++) {
      DoubleMatrices.set(a, j, j, b.d[START + j], 0);
      if (j + 1 < b.order) {
        DoubleMatrices.set(a, j, j + 1, b.e[START + j], 0);
      }
    }
    DoubleMatrices.set(rightScalars, b.order - 1, 0, 0, 0);
  }

  /** Tells whether reflectors are best applied to a matrix in place, by plain loops. */
  static boolean isTiny(DoubleView a) {
    return (long) a.cellsPerElement() * a.rows() * a.columns() <= SCALAR_CELLS;
  }

  /** Returns the power of 2 that keeps products of elements far from the ends of the range, which mostly is 1. */
  static double scaleFor(double largest) {
    double square = largest * largest;
    return largest == 0 || DoubleRange.isSafe(square * square) ? 1 : DoubleRange.scaleToOne(largest);
  }

  /** Takes the workspace for {@link #reduce}, or returns null if A is tiny and needs none. */
  static DoubleFusedBidiagonalization prepare(Context context, DoubleView a) {
    return isTiny(a) ? null : DoubleFusedBidiagonalization.prepare(context, a);
  }

  /** Sets B and the scalars, and overwrites A, which has been {@linkplain #scaleFor scaled}, with the reflectors. */
  static void reduce(Context context, DoubleFusedBidiagonalization fused, DoubleView a, DoubleView leftScalars,
      DoubleView rightScalars, DoubleBidiagonal b) {
    if (fused != null) {
      fused.reduce(context, leftScalars, rightScalars, b);
    } else {
      reduceInPlace(a, leftScalars, rightScalars, b);
    }
  }

  /** The same in plain loops. Returns the view in whose columns the reflectors of W start on the diagonal. */
  static DoubleView reduceInPlace(DoubleView a, DoubleView leftScalars, DoubleView rightScalars, DoubleBidiagonal b) {
    int n = a.columns();
    DoubleView rows = a.block(0, 1, a.rows(), n - 1).transpose();
    for (int j = 0; j < n; j++) {
      b.d[START + j] = DoubleReflection.generate(a, j, leftScalars);
      if (j + 1 < n) {
        DoubleReflection.apply(a, j, leftScalars, true, a, j + 1);
        b.e[START + j] = DoubleReflection.generate(rows, j, rightScalars);
        DoubleReflection.apply(rows, j, rightScalars, true, rows, j + 1);
      }
    }
    return rows;
  }
}
