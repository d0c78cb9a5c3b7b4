package dev.lanewise.lapack.internal.orthogonal;

import static dev.lanewise.blas.internal.level2.DoubleLevel2.gemv;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * A P = Q R, where each step takes the column with the largest norm below the rows that are done.
 *
 * <p>Those norms follow from each new row of R. So a panel keeps what its reflectors subtract from the later columns as
 * a product V G, brings only the pivot's column and row up to date, and leaves the rest to one GEMM at its end. This is
 * the method of Quintana-Ortí, Sun and Bischof, with Drmač and Bujanović's test for a norm that has lost its digits.
 */
public final class DoublePivotedQr extends Reusable {
  private static final int PANEL = Tuning.PIVOTED_PANEL.value();

  /** A norm is computed anew once its square has shrunk by this factor. */
  private static final double MOST_SHRINKAGE = Math.sqrt(DoubleRange.EPSILON / 2);

  /** Stands for a norm that must be computed anew. */
  private static final double STALE = -1;

  private static final int START = DoubleWorkspace.START;

  private static final Kind<DoublePivotedQr> KIND = new Kind<>(DoublePivotedQr.class) {
    @Override
    protected DoublePivotedQr create() {
      return new DoublePivotedQr();
    }
  };

  private DoubleView a;
  private DoubleView tau;
  private int[] order;
  private int offOrder;

  /** How many columns the caller has put first. */
  private int fixed;

  /** Each column's norm as it stands, and as it was last computed. */
  private double[] norms;
  private double[] computedNorms;

  /** Whether the leaf holds all of A, and not just the column of a reflector. */
  private boolean inLeaf;
  private DoubleLeaf leaf;

  /** Gᵀ, with a row for each column of A. */
  private DoubleView pending;
  private DoubleView overlaps;

  private DoublePivotedQr() {}

  /**
   * Overwrites A with R and the reflectors, and sets tau. A may be empty.
   *
   * @param order marks the columns that must come first with anything but 0, and gets the number of each column of A P
   */
  public static void factor(Context context, DoubleView a, int[] order, int offOrder, DoubleView tau) {
    DoublePivotedQr qr = context.take(KIND);
    qr.a = a;
    qr.tau = tau;
    qr.order = order;
    qr.offOrder = offOrder;
    qr.norms = DoubleWorkspace.take(context, a.columns());
    qr.computedNorms = DoubleWorkspace.take(context, a.columns());
    // Half of a panel's work is in Level 2 anyway, so a leaf stays ahead up to twice its usual size.
    qr.inLeaf = DoubleLeaf.suits(a.isComplex(), a.rows() / 2, a.columns() / 2);
    qr.leaf = DoubleLeaf.take(context, a.isComplex(), a.rows(), qr.inLeaf ? a.columns() : 1);
    if (qr.inLeaf) {
      qr.factorLeaf();
    } else {
      qr.factorInPanels(context);
    }
  }

  private void factorLeaf() {
    leaf.load(Region.ALL, a);
    moveFixedColumnsFirst();
    for (int j = 0; j < tau.rows(); j++) {
      renewStaleNorms(j);
      swapColumns(j, pivot(j));
      DoubleHouseholder.generate(leaf, j, tau);
      DoubleHouseholder.reflect(leaf, j, tau, true, leaf, j + 1);
      shrinkNorms(j);
    }
    leaf.store(Region.ALL, a);
  }

  private void factorInPanels(Context context) {
    pending = DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), a.columns(), Math.min(tau.rows(), PANEL));
    overlaps = DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), PANEL, 1);
    moveFixedColumnsFirst();
    for (int j = 0; j < tau.rows();) {
      j += factorPanel(context, j);
    }
  }

  private void moveFixedColumnsFirst() {
    fixed = 0;
    for (int j = 0; j < a.columns(); j++) {
      boolean marked = order[offOrder + j] != 0;
      order[offOrder + j] = j + 1;
      norms[START + j] = STALE;
      if (marked) {
        swapColumns(fixed++, j);
      }
    }
  }

  /** Factors columns from {@code start} on, until the panel is full or a norm is stale. Returns how many. */
  private int factorPanel(Context context, int start) {
    int m = a.rows();
    int n = a.columns();
    renewStaleNorms(start);
    int mark = context.mark();
    int end = start;
    for (boolean fresh = true; fresh && end < Math.min(tau.rows(), start + PANEL); end++) {
      int pivot = pivot(end);
      swapColumns(end, pivot);
      DoubleMatrices.swapRows(pending.block(0, 0, n, end - start), end, pivot);
      eliminate(context, start, end);
      fresh = shrinkNorms(end);
      context.release(mark);
    }
    gemm(context, -1, a.block(end, start, m - end, end - start),
        pending.block(end, 0, n - end, end - start).transpose(), 1, a.block(end, end, m - end, n - end));
    context.release(mark);
    return end - start;
  }

  /** Makes the reflector of column j, its row of G, and row j of R. */
  private void eliminate(Context context, int start, int j) {
    int k = j - start;
    int rows = a.rows() - j;
    int later = a.columns() - j - 1;
    DoubleView earlier = a.block(j, start, rows, k);
    DoubleView v = a.block(j, j, rows, 1);
    gemv(context, -1, earlier, pending.block(j, 0, 1, k).transpose(), 1, v);
    leaf.load(Region.ALL, v);
    DoubleHouseholder.generate(leaf, 0, tau.block(j, 0, 1, 1));
    leaf.store(Region.ALL, v);

    // The new row of G is conj(tau) vᴴ (A − V G), over the later columns.
    DoubleMatrices.set(a, j, j, 1, 0);
    double tauRe = DoubleMatrices.re(tau, j, 0);
    double tauIm = DoubleMatrices.im(tau, j, 0);
    DoubleView g = pending.block(j + 1, k, later, 1);
    DoubleView overlap = overlaps.block(0, 0, k, 1);
    gemv(context, tauRe, -tauIm, a.block(j, j + 1, rows, later).transpose(), v.conjugate(), 0, 0, g);
    gemv(context, tauRe, -tauIm, earlier.transpose(), v.conjugate(), 0, 0, overlap);
    gemv(context, -1, pending.block(j + 1, 0, later, k), overlap, 1, g);

    gemv(context, -1, pending.block(j + 1, 0, later, k + 1), a.block(j, start, 1, k + 1).transpose(), 1,
        a.block(j, j + 1, 1, later).transpose());
    DoubleMatrices.set(a, j, j, leaf.re(0, 0), leaf.im(0, 0));
  }

  private int pivot(int j) {
    return j < fixed ? j : j + DoubleStrided.largest(false, a.columns() - j, norms, START + j, 1);
  }

  /** Computes the stale norms of the columns from i on, over the rows from i on. */
  private void renewStaleNorms(int i) {
    for (int j = i; j < a.columns(); j++) {
      if (norms[START + j] == STALE) {
        norms[START + j] = inLeaf ? leaf.norm(j, i) : norm(i, j);
        computedNorms[START + j] = norms[START + j];
      }
    }
  }

  /** Takes row i of R out of the norms of the later columns. Tells whether all of them can still be trusted. */
  private boolean shrinkNorms(int i) {
    boolean fresh = true;
    for (int j = i + 1; j < a.columns(); j++) {
      double norm = norms[START + j];
      if (norm != 0) {
        double re = (inLeaf ? leaf.re(i, j) : DoubleMatrices.re(a, i, j)) / norm;
        double im = !a.isComplex() ? 0 : (inLeaf ? leaf.im(i, j) : DoubleMatrices.im(a, i, j)) / norm;
        double left = multiplyAdd(-re, re, multiplyAdd(-im, im, 1));
        double shrunk = norm / computedNorms[START + j];
        boolean stale = left * shrunk * shrunk <= MOST_SHRINKAGE;
        norms[START + j] = stale ? STALE : norm * Math.sqrt(left);
        fresh &= !stale;
      }
    }
    return fresh;
  }

  private double norm(int i, int j) {
    return a.isComplex() ? BLAS.dznrm2(a.rows() - i, a.array(), a.cell(i, j) / 2, a.rowStride() / 2)
        : BLAS.dnrm2(a.rows() - i, a.array(), a.cell(i, j), a.rowStride());
  }

  /** Exchanges columns j and l. The norms of the one that becomes j are no longer needed. */
  private void swapColumns(int j, int l) {
    if (j != l) {
      if (inLeaf) {
        leaf.swapColumns(j, l);
      } else {
        DoubleStrided.swap(a.isComplex(), a.rows(), a.array(), a.cell(0, j), a.rowStride(), a.cell(0, l),
            a.rowStride());
      }
      int number = order[offOrder + j];
      order[offOrder + j] = order[offOrder + l];
      order[offOrder + l] = number;
      norms[START + l] = norms[START + j];
      computedNorms[START + l] = computedNorms[START + j];
    }
  }

  @Override
  protected void forget() {
    order = null;
    norms = null;
    computedNorms = null;
  }
}
