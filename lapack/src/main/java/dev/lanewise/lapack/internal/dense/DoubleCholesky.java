package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.herk;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trsm;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleElimination;
import dev.lanewise.lapack.internal.Lookahead;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * A = L Lᴴ, and what follows from it. An upper triangle is factored as the lower triangle of the transpose: if
 * Aᵀ = L Lᴴ, then A = Uᴴ U with U = Lᵀ.
 */
public final class DoubleCholesky extends Lookahead {
  private static final Kind<DoubleCholesky> KIND = new Kind<>(DoubleCholesky.class) {
    @Override
    protected DoubleCholesky create() {
      return new DoubleCholesky();
    }
  };

  private DoubleView matrix;
  private DoubleLeaf leaf;
  private volatile int info;

  private DoubleCholesky() {}

  /** Overwrites a triangle of A, which is not empty, with its factor. Returns the order of the first bad minor, or 0. */
  public static int factor(Context context, Uplo uplo, DoubleView a) {
    int n = a.rows();
    DoubleView lower = uplo == LOWER ? a : a.transpose();
    if (DoubleElimination.suitsCholesky(a)) {
      return factorInScalars(lower);
    }
    DoubleLeaf leaf = DoubleLeaf.takeForBlocks(context, a.isComplex(), n, n);
    if (panelWidth(n) == n) {
      return factorTrapezoid(context, leaf, lower);
    }
    DoubleCholesky cholesky = context.take(KIND);
    cholesky.matrix = lower;
    cholesky.leaf = leaf;
    cholesky.info = 0;
    cholesky.factorAll(context, n, panelWidth(n), panelsPerUpdate(n));
    return cholesky.info;
  }

  /** B ← A⁻¹ B, from the factor of A. */
  public static void solve(Context context, Uplo uplo, DoubleView factor, DoubleView b) {
    DoubleTriangles.solve(context, LOWER, NON_UNIT, uplo == LOWER ? factor : factor.adjoint(), b);
    DoubleTriangles.solve(context, UPPER, NON_UNIT, uplo == LOWER ? factor.adjoint() : factor, b);
  }

  /** Overwrites the factor of A with that triangle of A⁻¹ = L⁻ᴴ L⁻¹. The diagonal has no zeros. */
  public static void invert(Context context, Uplo uplo, DoubleView factor) {
    DoubleView l = uplo == LOWER ? factor : factor.transpose();
    DoubleTriangles.invert(context, LOWER, NON_UNIT, l);
    DoubleTriangles.multiplyByAdjoint(context, l);
  }

  /**
   * Overwrites the first columns of a lower triangle with those of L. Returns the order of the first bad minor, or 0.
   *
   * @param leaf one that was {@linkplain DoubleLeaf#takeForBlocks taken for the blocks} of A
   */
  public static int factorTrapezoid(Context context, DoubleLeaf leaf, DoubleView a) {
    int m = a.rows();
    int n = a.columns();
    if (m == n && DoubleElimination.suitsCholesky(a)) {
      return factorInScalars(a);
    }
    if (DoubleLeaf.suits(a.isComplex(), m, n)) {
      return factorLeaf(context, leaf, a);
    }
    int mark = context.mark();
    int info;
    if (m > n) {
      // A21 ← A21 L11⁻ᴴ.
      DoubleView a11 = a.block(0, 0, n, n);
      info = factorTrapezoid(context, leaf, a11);
      if (info == 0) {
        trsm(context, RIGHT, UPPER, NON_UNIT, 1, a11.adjoint(), a.block(n, 0, m - n, n));
      }
    } else {
      int half = half(n);
      info = factorTrapezoid(context, leaf, a.block(0, 0, n, half));
      if (info == 0) {
        DoubleView a22 = a.block(half, half, n - half, n - half);
        subtractProducts(context, a.block(half, 0, n - half, half), a22);
        info = factorTrapezoid(context, leaf, a22);
        info += info == 0 ? 0 : half;
      }
    }
    context.release(mark);
    return info;
  }

  /** A ← A − L Lᴴ, where A is the first columns of a lower triangle. */
  public static void subtractProducts(Context context, DoubleView l, DoubleView a) {
    int n = a.columns();
    int below = a.rows() - n;
    DoubleView top = l.block(0, 0, n, l.columns());
    herk(context, LOWER, -1, top, 1, a.block(0, 0, n, n));
    if (below > 0) {
      gemm(context, -1, l.block(n, 0, below, l.columns()), top.adjoint(), 1, a.block(n, 0, below, n));
    }
  }

  @Override
  protected void factorPanel(Context context, int j, int width) {
    if (info == 0) {
      int bad = factorTrapezoid(context, leaf, matrix.in(context).block(j, j, matrix.rows() - j, width));
      info = bad == 0 ? 0 : j + bad;
    }
  }

  @Override
  protected void update(Context context, int j, int width, int first, int count) {
    // Updates from before a bad minor go on, so that what is left of A does not depend on the threads.
    int bad = info;
    if (bad == 0 || bad > j + width) {
      DoubleView a = matrix.in(context);
      subtractProducts(context, a.block(first, j, a.rows() - first, width),
          a.block(first, first, a.rows() - first, count));
    }
  }

  @Override
  protected void finishPanel(Context context, int j, int width) {}

  private static int factorInScalars(DoubleView a) {
    return DoubleElimination.cholesky(a.isComplex(), a.rows(), a.rows(), a.array(), a.first(), a.rowStride(),
        a.columnStride());
  }

  private static int factorLeaf(Context context, DoubleLeaf leaf, DoubleView a) {
    int m = a.rows();
    int info = 0;
    int mark = context.mark();
    leaf.load(Region.LOWER, a);
    for (int start = 0, end; start < a.columns() && info == 0; start = end, context.release(mark)) {
      end = leaf.endOfBlock(start);
      if (start > 0) {
        // This also writes above the diagonal, where the leaf holds anything.
        gemm(context, -1, leaf.block(context, start, 0, m - start, start),
            leaf.block(context, start, 0, end - start, start).transpose(), 1,
            leaf.block(context, start, start, m - start, end - start));
      }
      info = factorColumns(leaf, start, end);
    }
    leaf.store(Region.LOWER, a);
    return info;
  }

  /** Factors columns that are up to date with those before {@code start}. */
  private static int factorColumns(DoubleLeaf leaf, int start, int end) {
    int info = 0;
    int done = start;
    for (; done < end && info == 0; done++) {
      leaf.subtractCombination(done, done, leaf.rows(), leaf, start, done, leaf, done, true);
      double square = leaf.re(done, done);
      if (square > 0) {
        leaf.scale(done, done + 1, leaf.rows(), 1 / Math.sqrt(square));
      } else {
        info = done + 1;
      }
    }
    // The diagonal is written last, since a vector that is loaded over a scalar just stored has to wait for it.
    for (int j = start; j < done; j++) {
      leaf.set(j, j, j + 1 == info ? leaf.re(j, j) : Math.sqrt(leaf.re(j, j)), 0);
    }
    return info;
  }

  @Override
  protected void forget() {}
}
