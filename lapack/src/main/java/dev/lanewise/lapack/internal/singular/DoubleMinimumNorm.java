package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * The shortest X that minimises ‖A X − C‖, for a matrix of any rank.
 *
 * <p>A = Q B Wᵀ gives conj(X) = W B⁺ conj(Qᴴ C). For a wide A, that form is the one of Aᵀ: Q and W change places, and B
 * is transposed. The singular values are found first, since at full rank B⁺ is a substitution and needs no vectors.
 */
public final class DoubleMinimumNorm extends Reusable {
  private static final Kind<DoubleMinimumNorm> KIND = new Kind<>(DoubleMinimumNorm.class) {
    @Override
    protected DoubleMinimumNorm create() {
      return new DoubleMinimumNorm();
    }
  };

  private boolean wide;
  private DoubleBidiagonalForm form;
  private DoubleBidiagonal values;
  private DoubleView c;

  /** The rows of C that B⁺ works on. */
  private DoubleView head;

  private DoubleReflectorProduct q;
  private DoubleReflectorProduct w;

  // For a rank that is not full: the decomposition of B, room for its vectors, and C in their basis.
  private DoubleBidiagonalSvd svd;
  private DoubleView vectors;
  private DoubleView coordinates;

  private int rank;

  private DoubleMinimumNorm() {}

  /** Takes the workspace for A, which is not empty. C has as many rows as its longer side, and may have no columns. */
  public static DoubleMinimumNorm prepare(Context context, DoubleView a, DoubleView c) {
    DoubleMinimumNorm solver = context.take(KIND);
    int order = Math.min(a.rows(), a.columns());
    solver.wide = a.rows() < a.columns();
    solver.form =
        DoubleBidiagonalForm.prepare(context, solver.wide ? a.transpose() : a, DoubleBidiagonal.take(context, order));
    solver.values = DoubleBidiagonal.take(context, order);
    solver.c = c;
    solver.head = c.block(0, 0, order, c.columns());
    solver.q = solver.form.left(context, c);
    solver.w = solver.form.right(context, solver.head);
    solver.svd = DoubleBidiagonalSvd.prepare(context, solver.form.b, true);
    solver.vectors = columnMajorWorkspace(context, c.isComplex(), order, order);
    solver.coordinates = DoubleMatrices.workspace(context, c, order, c.columns());
    return solver;
  }

  /**
   * Overwrites C with X and s with the singular values, and destroys A. Tells whether every iteration has converged.
   *
   * @param largestInA about the largest magnitude in A, which is finite; likewise for C
   * @param cutoff values up to this share of the largest count as 0
   */
  public boolean solve(Context context, double largestInA, double largestInC, double cutoff, DoubleView s) {
    int n = values.order;
    DoubleBidiagonal b = form.b;
    double scaleOfA = DoubleBidiagonalization.scaleFor(largestInA);
    form.reduce(context, scaleOfA);
    System.arraycopy(b.d, START, values.d, START, n);
    System.arraycopy(b.e, START, values.e, START, n);
    boolean converged = DoubleSvd.findValues(context, values) == 0;
    rank = 0;
    while (rank < n && values.d[START + rank] > cutoff * values.d[START]) {
      rank++;
    }
    if (c.columns() > 0) {
      converged &= solve(context, scaleOfA, DoubleBidiagonalization.scaleFor(largestInC));
    }
    values.multiply(1 / scaleOfA);
    values.store(s, null);
    return converged;
  }

  private boolean solve(Context context, double scaleOfA, double scaleOfC) {
    int n = values.order;
    boolean converged = true;
    DoubleView tail = c.block(n, 0, c.rows() - n, c.columns());
    DoubleView solution = wide ? c : head;
    if (wide) {
      DoubleMatrices.clear(Region.ALL, tail);
    }
    DoubleMatrices.scale(scaleOfC, c);
    (wide ? w : q).multiply(context, true);
    DoubleMatrices.conjugate(head);
    if (rank == n) {
      substitute();
    } else if (rank == 0) {
      DoubleMatrices.clear(Region.ALL, head);
    } else {
      converged = svd.decompose(context);
      multiplyByPseudoInverse(context, vectors.block(0, 0, n, rank), coordinates.block(0, 0, rank, c.columns()));
    }
    (wide ? q : w).multiply(context, false);
    DoubleMatrices.conjugate(solution);
    unscale(Math.getExponent(scaleOfA) - Math.getExponent(scaleOfC), solution);
    if (!wide) {
      DoubleMatrices.scale(1 / scaleOfC, tail);
    }
    return converged;
  }

  /** Multiplies by a power of 2 in three steps, since the power itself may be out of range. */
  private static void unscale(int exponent, DoubleView x) {
    DoubleMatrices.scale(Math.scalb(1.0, exponent / 3), x);
    DoubleMatrices.scale(Math.scalb(1.0, exponent / 3), x);
    DoubleMatrices.scale(Math.scalb(1.0, exponent - exponent / 3 * 2), x);
  }

  /** Solves with B from the last row up, or with Bᵀ from the first row down. B is real, so the parts go apart. */
  private void substitute() {
    double[] d = form.b.d;
    double[] e = form.b.e;
    double[] x = head.array();
    int n = values.order;
    for (int step = 0; step < n; step++) {
      int i = wide ? step : n - 1 - step;
      double beside = step == 0 ? 0 : e[START + (wide ? i - 1 : i)];
      int toSolved = step == 0 ? 0 : wide ? -head.rowStride() : head.rowStride();
      for (int j = 0; j < head.columns(); j++) {
        for (int cell = head.cell(i, j), end = cell + head.cellsPerElement(); cell < end; cell++) {
          x[cell] = multiplyAdd(-beside, x[cell + toSolved], x[cell]) / d[START + i];
        }
      }
    }
  }

  /** With B = U S Vᵀ cut to the rank, B⁺ = V S⁻¹ Uᵀ. */
  private void multiplyByPseudoInverse(Context context, DoubleView basis, DoubleView y) {
    svd.store(!wide, basis);
    gemm(context, 1, basis.transpose(), head, 0, y);
    for (int i = 0; i < rank; i++) {
      DoubleStrided.divide(c.isComplex(), c.columns(), values.d[START + i], 0, y.array(), y.cell(i, 0),
          y.columnStride());
    }
    svd.store(wide, basis);
    gemm(context, 1, basis, y, 0, head);
  }

  /** Returns how many singular values were above the cutoff. */
  public int rank() {
    return rank;
  }

  @Override
  protected void forget() {}
}
