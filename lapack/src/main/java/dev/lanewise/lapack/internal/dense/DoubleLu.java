package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Lookahead;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/** A = P L U with partial pivoting, and what follows from it. Each panel is factored by recursion. */
public final class DoubleLu extends Lookahead {
  private static final int COPIED_PANEL = Tuning.COPIED_PANEL.value();

  private static final Kind<DoubleLu> KIND = new Kind<>(DoubleLu.class) {
    @Override
    protected DoubleLu create() {
      return new DoubleLu();
    }
  };

  private DoubleView matrix;
  private int[] pivots;
  private int offPivots;
  private DoubleLeaf leaf;

  /** Uᵀ for the leaf, so that the rows of U are computed in vectors too. */
  private DoubleLeaf upper;
  private int info;

  private DoubleLu() {}

  /** Overwrites A, which is not empty, with L and U. Returns the number of the first pivot that is 0, or 0. */
  public static int factor(Context context, DoubleView a, int[] pivots, int offPivots) {
    if (DoubleElimination.suits(a)) {
      return DoubleElimination.lu(a, pivots, offPivots);
    }
    int mark = context.mark();
    int order = Math.min(a.rows(), a.columns());
    DoubleLu lu = context.take(KIND);
    lu.matrix = a;
    lu.pivots = pivots;
    lu.offPivots = offPivots;
    lu.leaf = DoubleLeaf.takeForBlocks(context, a.isComplex(), a.rows(), order);
    lu.upper = DoubleLeaf.takeForBlocks(context, a.isComplex(), order, order);
    lu.info = 0;
    lu.factorAll(context, order, panelWidth(order), panelsPerUpdate(order));
    if (a.columns() > order) {
      lu.update(context, 0, order, order, a.columns() - order);
    }
    int info = lu.info;
    context.release(mark);
    return info;
  }

  /** B ← op(A)⁻¹ B, from the factors of A. */
  public static void solve(Context context, Transpose trans, DoubleView lu, int[] pivots, int offPivots, DoubleView b) {
    DoubleView factors = DoubleTriangles.op(trans, lu);
    if (trans == NO_TRANS) {
      DoubleInterchanges.forwards(b, 0, b.rows(), pivots, offPivots);
      DoubleTriangles.solve(context, LOWER, UNIT, factors, b);
      DoubleTriangles.solve(context, UPPER, NON_UNIT, factors, b);
    } else {
      DoubleTriangles.solve(context, LOWER, NON_UNIT, factors, b);
      DoubleTriangles.solve(context, UPPER, UNIT, factors, b);
      DoubleInterchanges.backwards(b, pivots, offPivots);
    }
  }

  /** Overwrites the factors of A with A⁻¹ = U⁻¹ L⁻¹ Pᵀ. The diagonal of U has no zeros. */
  public static void invert(Context context, DoubleView a, int[] pivots, int offPivots) {
    int n = a.rows();
    if (DoubleLeaf.suits(a.isComplex(), n, n)) {
      invertLeaf(context, a, pivots, offPivots);
      return;
    }
    DoubleView copy = DoubleMatrices.workspace(context, a, n, Math.min(n, COPIED_PANEL));
    DoubleTriangles.invert(context, UPPER, NON_UNIT, a);
    // X L = U⁻¹ is solved from the right. Each panel of L moves out before X takes its place.
    for (int j = (n - 1) / COPIED_PANEL * COPIED_PANEL; j >= 0; j -= COPIED_PANEL) {
      int mark = context.mark();
      int width = Math.min(COPIED_PANEL, n - j);
      int rest = n - j - width;
      DoubleView l = copy.block(0, 0, n - j, width);
      DoubleView x = a.block(0, j, n, width);
      DoubleMatrices.copy(Region.STRICTLY_LOWER, x.block(j, 0, n - j, width), l);
      DoubleMatrices.clear(Region.STRICTLY_LOWER, x.block(j, 0, n - j, width));
      gemm(context, -1, a.block(0, j + width, n, rest), l.block(width, 0, rest, width), 1, x);
      trsm(context, RIGHT, LOWER, UNIT, 1, l.block(0, 0, width, width), x);
      context.release(mark);
    }
    DoubleInterchanges.backwards(a.transpose(), pivots, offPivots);
  }

  private static void invertLeaf(Context context, DoubleView a, int[] pivots, int offPivots) {
    int n = a.rows();
    DoubleLeaf transpose = DoubleLeaf.take(context, a.isComplex(), n, n);
    DoubleLeaf x = DoubleLeaf.take(context, a.isComplex(), n, n);
    transpose.load(Region.ALL, a.transpose());
    DoubleTriangles.invertLeaf(UPPER, NON_UNIT, transpose, x);
    for (int j = n - 2; j >= 0; j--) {
      x.subtractCombination(j, 0, n, x, j + 1, n, transpose, j, false);
    }
    for (int j = n - 1; j >= 0; j--) {
      x.swapColumns(j, pivots[offPivots + j] - 1);
    }
    x.store(Region.ALL, a);
  }

  @Override
  protected void factorPanel(Context context, int j, int width) {
    int mark = context.mark();
    DoubleView a = matrix.in(context);
    if (DoubleLeaf.suits(a.isComplex(), a.rows() - j, width)) {
      factorLeaf(context, j, a.block(j, j, a.rows() - j, width));
    } else {
      int half = half(width);
      factorPanel(context, j, half);
      update(context, j, half, j + half, width - half);
      factorPanel(context, j + half, width - half);
      DoubleInterchanges.forwardsBelow(context, a.block(0, j, a.rows(), half), j + half, j + width, pivots, offPivots);
    }
    context.release(mark);
  }

  /** A12 ← L11⁻¹ A12, then A22 ← A22 − L21 A12, after the panel's interchanges. */
  @Override
  protected void update(Context context, int j, int width, int first, int count) {
    DoubleView a = matrix.in(context);
    int below = a.rows() - j - width;
    DoubleView a12 = a.block(j, first, width, count);
    DoubleInterchanges.forwardsBelow(context, a.block(0, first, a.rows(), count), j, j + width, pivots, offPivots);
    trsm(context, LEFT, LOWER, UNIT, 1, a.block(j, j, width, width), a12);
    gemm(context, -1, a.block(j + width, j, below, width), a12, 1, a.block(j + width, first, below, count));
  }

  /** Applies the interchanges of all later panels. */
  @Override
  protected void finishPanel(Context context, int j, int width) {
    int order = Math.min(matrix.rows(), matrix.columns());
    if (j + width < order) {
      DoubleInterchanges.forwardsBelow(context, matrix.in(context).block(0, j, matrix.rows(), width), j + width, order,
          pivots, offPivots);
    }
  }

  private void factorLeaf(Context context, int j, DoubleView a) {
    int m = a.rows();
    int n = a.columns();
    leaf.load(Region.ALL, a);
    upper.reshape(n, n);
    for (int start = 0, end; start < n; start = end) {
      end = leaf.endOfBlock(start);
      for (int k = start; k < end; k++) {
        eliminate(j, start, k);
      }
      if (end < n) {
        gemm(context, -1, leaf.block(context, end, start, m - end, end - start),
            upper.block(context, end, start, n - end, end - start).transpose(), 1,
            leaf.block(context, end, end, m - end, n - end));
      }
    }
    leaf.store(Region.LOWER, a);
    upper.store(Region.STRICTLY_LOWER, a.block(0, 0, n, n).transpose());
  }

  /**
   * A step of Crout's method in the leaf that starts at column j. It brings column k up to date with the steps from
   * {@code start} on, pivots, and then does the same for row k.
   */
  private void eliminate(int j, int start, int k) {
    int m = leaf.rows();
    int n = leaf.columns();
    leaf.subtractCombination(k, k, m, leaf, start, k, upper, k, false);
    int pivot = leaf.largest(k, k, m);
    pivots[offPivots + j + k] = j + pivot + 1;
    leaf.swapRows(k, pivot, k + 1);
    upper.takeRow(k, k + 1, n, leaf, pivot);
    if (leaf.size(k, k) != 0) {
      leaf.divide(k, k + 1, m, leaf.re(k, k), leaf.im(k, k));
    } else if (info == 0) {
      info = j + k + 1;
    }
    upper.subtractCombination(k, k + 1, n, upper, start, k, leaf, k, false);
  }

  @Override
  protected void forget() {
    pivots = null;
  }
}
