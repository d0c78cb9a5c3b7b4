package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * Cuppen's divide and conquer for the eigenvectors of a symmetric tridiagonal matrix T. Without one term of rank one, T
 * falls into two halves. Each is solved in the same way, or by the QR iteration if it is small, and a
 * {@link DoubleRankOneMerge} joins them. The last merge forms only the vectors that are asked for.
 */
public final class DoubleTridiagonalDivision extends Reusable {
  private static final int LEAF = Tuning.TRIDIAGONAL_LEAF.value();

  private static final Kind<DoubleTridiagonalDivision> KIND = new Kind<>(DoubleTridiagonalDivision.class) {
    @Override
    protected DoubleTridiagonalDivision create() {
      return new DoubleTridiagonalDivision();
    }
  };

  // Each solved block has its eigenvalues in d, in no order, and their vectors in its diagonal block of Y.
  private DoubleView d;
  private DoubleView e;
  private DoubleView y;

  /** For each solved block, its columns in the order of their eigenvalues. */
  private int[] ascending = {};

  /** Null if T is one leaf. */
  private DoubleRankOneMerge merge;

  private double scale;

  private DoubleTridiagonalDivision() {}

  /** As {@link DoubleTridiagonalQr#solve}, with vectors. If it fails, it returns 2n + 1 and leaves Z as it was. */
  public static int solve(Context context, DoubleView d, DoubleView e, DoubleView z, boolean fromIdentity) {
    int n = d.rows();
    DoubleTridiagonalDivision division = prepare(context, d, e);
    DoubleView values = columnMajorWorkspace(context, false, n, 1);
    DoubleView given = fromIdentity ? null : columnMajorWorkspace(context, z.isComplex(), n, n);
    DoubleView product = fromIdentity ? null : columnMajorWorkspace(context, z.isComplex(), n, n);
    if (!division.findValues(context)) {
      return 2 * n + 1;
    }
    for (int i = 0; i < n; i++) {
      DoubleMatrices.set(values, i, 0, division.value(i), 0);
    }
    if (fromIdentity) {
      division.findVectors(context, 0, z);
    } else {
      DoubleMatrices.copy(Region.ALL, z, given);
      division.multiplyAndSort(context, given, product, z);
    }
    DoubleMatrices.copy(Region.ALL, values, d);
    return 0;
  }

  /** Takes the workspace for T, which is not empty. d and e need not hold it yet. */
  static DoubleTridiagonalDivision prepare(Context context, DoubleView d, DoubleView e) {
    int n = d.rows();
    DoubleTridiagonalDivision division = context.take(KIND);
    division.d = d;
    division.e = e;
    division.y = columnMajorWorkspace(context, false, n, n);
    if (division.ascending.length < n) {
      division.ascending = new int[n + n / 4];
    }
    division.merge = n > LEAF ? DoubleRankOneMerge.prepare(context, d, division.y, division.ascending) : null;
    return division;
  }

  /** Finds the eigenvalues, and destroys d and e. Tells whether it has converged. */
  boolean findValues(Context context) {
    scale = 1;
    if (merge != null) {
      double largest = Math.max(DoubleNorms.largest(Region.ALL, d), DoubleNorms.largest(Region.ALL, e));
      if (!Double.isFinite(largest)) {
        return false;
      }
      scale = DoubleRange.scaleToOne(largest);
      DoubleMatrices.scale(scale, d);
      DoubleMatrices.scale(scale, e);
      DoubleMatrices.clear(Region.ALL, y);
    }
    return solveBlock(context, 0, d.rows());
  }

  /** Returns eigenvalue i in ascending order. */
  double value(int i) {
    return d.array()[d.first() + ascending[i]] / scale;
  }

  /** Fills the columns of Z with the vectors from eigenvalue {@code first} on. It may be called once. */
  void findVectors(Context context, int first, DoubleView z) {
    if (merge != null) {
      merge.formVectors(context, first, z.columns());
    }
    if (z.isComplex()) {
      DoubleMatrices.clear(Region.ALL, z);
    }
    for (int j = 0; j < z.columns(); j++) {
      DoubleStrided.copy(false, z.rows(), y.array(), y.cell(0, ascending[first + j]), 1, z.array(), z.cell(0, j),
          z.rowStride());
    }
  }

  /** Z ← Q times all the eigenvectors. A complex column-major matrix is a real one with twice the rows. */
  private void multiplyAndSort(Context context, DoubleView q, DoubleView product, DoubleView z) {
    int n = z.rows();
    if (merge != null) {
      merge.formVectors(context, 0, n);
    }
    gemm(context, 1, asReal(context, q), y, 0, asReal(context, product));
    for (int j = 0; j < n; j++) {
      DoubleStrided.copy(z.isComplex(), n, product.array(), product.cell(0, ascending[j]), product.rowStride(),
          z.array(), z.cell(0, j), z.rowStride());
    }
  }

  private static DoubleView asReal(Context context, DoubleView a) {
    return DoubleView.real(context, a.rows() * a.cellsPerElement(), a.columns(), a.array(), a.first(),
        a.columnStride());
  }

  private boolean solveBlock(Context context, int first, int order) {
    if (order <= LEAF) {
      return solveLeaf(context, first, order);
    }
    int half = order / 2;
    double coupling = DoubleMatrices.re(e, first + half - 1, 0);
    d.array()[d.first() + first + half - 1] -= Math.abs(coupling);
    d.array()[d.first() + first + half] -= Math.abs(coupling);
    boolean converged = solveBlock(context, first, half) && solveBlock(context, first + half, order - half)
        && merge.findValues(first, order, coupling);
    if (converged && order < d.rows()) {
      merge.formVectors(context, first, order);
    }
    return converged;
  }

  private boolean solveLeaf(Context context, int first, int order) {
    int mark = context.mark();
    int info = DoubleTridiagonalQr.diagonalize(context, d.block(first, 0, order, 1), e.block(first, 0, order - 1, 1),
        y.block(first, first, order, order), true);
    context.release(mark);
    for (int j = first; j < first + order; j++) {
      DoubleRankOneMerge.insert(j, ascending, first, j, d);
    }
    return info == 0;
  }

  @Override
  protected void forget() {}
}
