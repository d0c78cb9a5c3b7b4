package dev.lanewise.lapack.internal.orthogonal;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Lookahead;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * A = Q R by Householder reflectors. Each panel is factored by recursion, which also builds its T.
 *
 * <p>While a panel is in use, its triangle of R is set aside, and A holds V with its ones and zeros. A = L Q is this
 * factorization of Aᵀ, with tau conjugated.
 */
public final class DoubleQr extends Lookahead {
  private static final int GRAIN = Tuning.LEAF_COLUMNS.value();
  private static final int WIDEST = Tuning.NARROWEST_PANEL.value();

  private static final Kind<DoubleQr> KIND = new Kind<>(DoubleQr.class) {
    @Override
    protected DoubleQr create() {
      return new DoubleQr();
    }
  };

  private DoubleView matrix;
  private DoubleView scalars;
  private DoubleLeaf leaf;
  private int order;
  private int width;

  /** Each panel's T and its triangle of R, in the panel's columns. They are null if the whole matrix is one leaf. */
  private DoubleView triangles;
  private DoubleView setAside;

  /** Applies Qᴴ to the columns beyond the square, in a wide matrix. */
  private DoubleReflectors forTheRest;

  private DoubleQr() {}

  /** Takes the workspace for factoring A, which is not empty. */
  public static DoubleQr prepare(Context context, DoubleView a, DoubleView tau) {
    int m = a.rows();
    int n = a.columns();
    DoubleQr qr = context.take(KIND);
    qr.matrix = a;
    qr.scalars = tau;
    qr.order = Math.min(m, n);
    qr.leaf = DoubleLeaf.takeForBlocks(context, a.isComplex(), m, n);
    if (!DoubleLeaf.suits(a.isComplex(), m, n)) {
      // Wider panels make better products, but T and the zeros of V cost work in proportion to the width.
      int wanted = Math.min(qr.order / 4, (int) Math.sqrt((double) m * (double) qr.order) / 12);
      qr.width = Math.max(2 * GRAIN, Math.min(WIDEST, wanted / GRAIN * GRAIN));
      int lastWidth = qr.width + qr.order % qr.width;
      qr.triangles = DoubleMatrices.workspace(context, a, lastWidth, qr.order);
      qr.setAside = DoubleMatrices.workspace(context, a, lastWidth, qr.order);
      if (n > m) {
        qr.forTheRest = DoubleReflectors.prepare(context, a.block(0, 0, m, m), tau, LEFT, a.block(0, m, m, n - m));
      }
    }
    return qr;
  }

  /** Overwrites A with R and the reflectors, and sets tau. */
  public void factor(Context context) {
    if (triangles == null) {
      leaf.load(Region.ALL, matrix);
      DoubleHouseholder.factor(leaf, scalars);
      leaf.store(Region.ALL, matrix);
      return;
    }
    // Each update packs V anew, so it takes several panels at a time.
    factorAll(context, order, width, Math.max(1, Math.min(order / 4, 4 * WIDEST) / width));
    if (forTheRest != null) {
      forTheRest.multiply(context, true);
    }
  }

  @Override
  protected void factorPanel(Context context, int j, int count) {
    factorColumns(context, j, count, j + count < order);
  }

  /** Factors columns of one panel, and forms their T if any column is left to update. */
  private void factorColumns(Context context, int j, int count, boolean formsT) {
    int mark = context.mark();
    DoubleView a = matrix.in(context);
    if (DoubleLeaf.suits(a.isComplex(), a.rows() - j, count)) {
      factorLeaf(context, j, count, formsT);
    } else {
      int half = half(count);
      int rest = count - half;
      factorColumns(context, j, half, true);
      update(context, j, half, j + half, rest);
      DoubleView r12 = a.block(j, j + half, half, rest);
      DoubleMatrices.copy(Region.ALL, r12, inPanel(context, setAside, j, j + half, half, rest));
      DoubleMatrices.clear(Region.ALL, r12);
      factorColumns(context, j + half, rest, formsT);
      if (formsT) {
        // T12 = −T11 V1ᴴ V2 T22.
        int below = a.rows() - j - half;
        DoubleView t12 = inPanel(context, triangles, j, j + half, half, rest);
        gemm(context, 1, a.block(j + half, j, below, half).adjoint(), a.block(j + half, j + half, below, rest), 0, t12);
        trmm(context, LEFT, UPPER, NON_UNIT, -1, inPanel(context, triangles, j, j, half, half), t12);
        trmm(context, RIGHT, UPPER, NON_UNIT, 1, inPanel(context, triangles, j + half, j + half, rest, rest), t12);
      }
    }
    context.release(mark);
  }

  private void factorLeaf(Context context, int j, int count, boolean formsT) {
    DoubleView a = matrix.in(context).block(j, j, matrix.rows() - j, count);
    DoubleView top = a.block(0, 0, count, count);
    DoubleView tau = scalars.in(context).block(j, 0, count, 1);
    leaf.load(Region.ALL, a);
    DoubleHouseholder.factor(leaf, tau);
    leaf.store(Region.ALL, a);
    DoubleMatrices.copy(Region.UPPER, top, inPanel(context, setAside, j, j, count, count));
    DoubleMatrices.setIdentity(Region.UPPER, top);
    if (formsT) {
      DoubleLeaf gram = DoubleLeaf.take(context, a.isComplex(), count, count);
      gram.reshape(count, count);
      for (int k = 1; k < count; k++) {
        leaf.set(k, k, 1, 0);
        leaf.formProducts(leaf, k, k, 0, k);
        for (int l = 0; l < k; l++) {
          gram.set(k, l, leaf.formedRe(l), leaf.formedIm(l));
        }
      }
      DoubleHouseholder.formTriangle(context, gram, tau, inPanel(context, triangles, j, j, count, count));
    }
  }

  @Override
  protected void update(Context context, int j, int reflectors, int first, int count) {
    int mark = context.mark();
    DoubleView a = matrix.in(context);
    DoubleHouseholder.reflectBlock(context, LEFT, true, a.block(j, j, a.rows() - j, reflectors),
        inPanel(context, triangles, j, j, reflectors, reflectors), a.block(j, first, a.rows() - j, count),
        DoubleMatrices.workspace(context, a, reflectors, count));
    context.release(mark);
  }

  /** Puts the triangle of R back. */
  @Override
  protected void finishPanel(Context context, int j, int count) {
    DoubleMatrices.copy(Region.UPPER, inPanel(context, setAside, j, j, count, count),
        matrix.in(context).block(j, j, count, count));
  }

  /** Returns the place in {@link #triangles} or {@link #setAside} of a block of A that lies in a panel's triangle. */
  private DoubleView inPanel(Context context, DoubleView strip, int i, int j, int m, int n) {
    return strip.in(context).block(i - startOfPanel(i), j, m, n);
  }

  @Override
  protected void forget() {
    triangles = null;
    setAside = null;
    forTheRest = null;
  }
}
