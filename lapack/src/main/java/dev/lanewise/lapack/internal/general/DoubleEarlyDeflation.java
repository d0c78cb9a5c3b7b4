package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/**
 * The aggressive early deflation of Braman, Byers and Mathias, which finds eigenvalues that have converged long before
 * a subdiagonal element shows it.
 *
 * <p>A window at the end of the active block is brought to Schur form Uᴴ W U. That spreads the subdiagonal element s
 * before the window into a column s Uᴴ e1, the <em>spike</em>. One eigenvalue after the other is moved to the bottom,
 * and has converged if its part of the spike is negligible there. Any other makes a good shift for the next sweep.
 */
final class DoubleEarlyDeflation {
  /**
   * The eigenvalues at the bottom are the likeliest, so the search ends when this part of the window fails in a row.
   */
  private static final int PERCENT_OF_FAILURES = 20;

  private DoubleEarlyDeflation() {}

  /**
   * Looks into the last rows of the active block, and gives the chain up to so many bulges. Returns how many of those
   * rows are now in Schur form and split off.
   */
  static int deflate(Context context, DoubleSchurForm form, int rows, DoubleBulgeChain chain, int bulges) {
    int mark = context.mark();
    int top = form.end - rows;
    DoubleWindow window = DoubleWindow.open(context, form, top, form.end);
    boolean converged = DoubleQrIteration.iterate(context, window.inner, 0, rows) == 0;
    int kept = !converged ? rows : top == form.start ? 0 : sortOut(context, window.inner, form.size(top, top - 1));
    chain.setShifts(window.inner, converged ? kept : 0, bulges);
    if (kept < rows) {
      if (kept > 0) {
        restoreHessenberg(context, form, window, top, kept);
      } else if (top > form.start) {
        form.set(top, top - 1, 0, 0);
      }
      window.commit(context);
    }
    context.release(mark);
    return rows - kept;
  }

  /** Leaves the eigenvalues that have converged at the bottom, and returns the number of the others. */
  private static int sortOut(Context context, DoubleSchurForm schur, double subdiagonal) {
    DoubleReordering reordering = DoubleReordering.take(context);
    int kept = schur.order();
    int patience = Math.max(2, PERCENT_OF_FAILURES * kept / 100);
    for (int k = kept, failures = 0; k > 0 && failures < patience;) {
      int order = schur.blockBefore(k);
      k -= order;
      if (!reordering.moveDown(schur, k, order, kept)) {
        break;
      }
      if (hasConverged(schur, kept - order, order, subdiagonal)) {
        kept -= order;
        failures = 0;
      } else {
        failures += order;
      }
    }
    return kept;
  }

  private static boolean hasConverged(DoubleSchurForm schur, int k, int order, double subdiagonal) {
    DoubleView u = schur.z;
    double share = Math.max(DoubleStrided.size(schur.complex, u.array(), u.cell(0, k)),
        DoubleStrided.size(schur.complex, u.array(), u.cell(0, k + order - 1)));
    double eigenvalue = Math.abs(schur.re(k, k)) + Math.abs(schur.eigenvalueIm(k));
    return subdiagonal * share <= Math.max(SMALL, EPSILON * (eigenvalue == 0 ? subdiagonal : eigenvalue));
  }

  /** Reduces the kept rows of the window, with their spike as the column before them, to Hessenberg form. */
  private static void restoreHessenberg(Context context, DoubleSchurForm form, DoubleWindow window, int top, int kept) {
    DoubleView bordered = window.bordered;
    DoubleView u = window.inner.z;
    int rows = u.rows();
    DoubleMatrices.clear(Region.ALL, bordered.block(0, 0, 1, rows + 1));
    for (int i = 0; i < kept; i++) {
      double re = DoubleMatrices.re(u, 0, i);
      double im = -DoubleMatrices.im(u, 0, i);
      DoubleMatrices.set(bordered, i + 1, 0, productRe(re, im, form.re(top, top - 1), form.im(top, top - 1)),
          productIm(re, im, form.re(top, top - 1), form.im(top, top - 1)));
    }
    DoubleView tau = DoubleMatrices.columnMajorWorkspace(context, form.complex, rows, 1);
    DoubleHessenberg.reduce(context, bordered, 0, kept + 1, tau);
    DoubleReflectors.prepare(context, bordered.block(1, 0, kept, kept), tau.block(0, 0, kept, 1), RIGHT,
        u.block(0, 0, rows, kept)).multiply(context, false);
    DoubleHessenberg.clearReflectors(window.inner.h);
    form.set(top, top - 1, DoubleMatrices.re(bordered, 1, 0), DoubleMatrices.im(bordered, 1, 0));
  }
}
