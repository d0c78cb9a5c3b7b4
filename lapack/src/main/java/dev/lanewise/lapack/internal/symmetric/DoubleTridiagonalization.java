package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level2.DoubleLevel2.gemv;
import static dev.lanewise.blas.internal.level2.DoubleLevel2.hemv;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemmtr;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;

/**
 * A = Q T Qᴴ, where A is Hermitian and T is real and tridiagonal. Reflector j clears column j below the subdiagonal.
 *
 * <p>While what is left of A is too large for the caches, it is only read for each reflector, and updated once for a
 * panel of them. A {@link DoubleFusedReduction} does the rest.
 */
public final class DoubleTridiagonalization extends Reusable {
  private static final int PANEL = Tuning.TRIDIAGONAL_PANEL.value();
  private static final int FUSED_BYTES = Tuning.FUSED_TRIANGLE_BYTES.value();

  private static final Kind<DoubleTridiagonalization> KIND = new Kind<>(DoubleTridiagonalization.class) {
    @Override
    protected DoubleTridiagonalization create() {
      return new DoubleTridiagonalization();
    }
  };

  private final DoubleSplitVector v = new DoubleSplitVector();
  private final DoubleSplitVector w = new DoubleSplitVector();

  private DoubleView a;
  private DoubleView tau;
  private DoubleFusedReduction fused;

  /** How many columns are reduced in panels. */
  private int inPanels;

  // The update that a panel has put off is A ← A − X Yᴴ, with X = (v1, w1, v2, w2, …) and Y = (w1, v1, w2, v2, …).
  private DoubleView x;
  private DoubleView y;
  private DoubleView weights;

  private DoubleTridiagonalization() {}

  /** Overwrites a triangle of A, which is not empty, with T and the reflectors as LAPACK stores them. */
  public static void reduce(Context context, Uplo uplo, DoubleView a, DoubleView d, DoubleView e, DoubleView tau) {
    // The reduction of an upper triangle is that of a lower one with rows and columns in reverse order.
    DoubleTridiagonalization reduction = prepare(context, uplo == UPPER ? a.transpose() : a, tau);
    if (uplo == UPPER) {
      DoubleReversal.mirrorUpperTriangle(a);
    }
    reduction.reduce(context, d, e);
    if (uplo == UPPER) {
      DoubleReversal.mirrorUpperTriangle(a);
      DoubleReversal.reverseRows(d);
      DoubleReversal.reverseRows(e);
      DoubleReversal.reverseRows(tau);
    }
  }

  /** Takes the workspace for reducing the lower triangle of A. */
  static DoubleTridiagonalization prepare(Context context, DoubleView a, DoubleView tau) {
    int n = a.rows();
    DoubleTridiagonalization reduction = context.take(KIND);
    reduction.a = a;
    reduction.tau = tau;
    int first = 0;
    while ((long) (n - first) * (n - first) * a.cellsPerElement() * Double.BYTES / 2 > FUSED_BYTES) {
      first += PANEL;
    }
    reduction.inPanels = first;
    reduction.fused = DoubleFusedReduction.prepare(context, a.isComplex(), n - first);
    if (first > 0) {
      reduction.x = columnMajorWorkspace(context, a.isComplex(), n, 2 * PANEL);
      reduction.y = columnMajorWorkspace(context, a.isComplex(), n, 2 * PANEL);
      reduction.weights = columnMajorWorkspace(context, a.isComplex(), 2 * PANEL, 1);
      reduction.v.reset(a.isComplex(), n);
      reduction.w.reset(a.isComplex(), n);
    }
    return reduction;
  }

  /** Overwrites the lower triangle of A with T and the reflectors, and copies T's diagonals to d and e. */
  void reduce(Context context, DoubleView d, DoubleView e) {
    int n = a.rows();
    for (int j = 0; inPanels > 0 && j < n; j++) {
      DoubleMatrices.set(a, j, j, DoubleMatrices.re(a, j, j), 0);
    }
    for (int first = 0; first < inPanels; first += PANEL) {
      reducePanel(context, first);
    }
    fused.reduce(context, a, inPanels, tau);
    for (int j = 0; j < n; j++) {
      d.array()[d.first() + j] = DoubleMatrices.re(a, j, j);
      if (j + 1 < n) {
        e.array()[e.first() + j] = DoubleMatrices.re(a, j + 1, j);
      }
    }
  }

  private void reducePanel(Context context, int first) {
    int mark = context.mark();
    for (int l = 0; l < PANEL; l++) {
      makeReflector(context, first + l, 2 * l);
      makeUpdate(context, first + l, 2 * l);
      context.release(mark);
    }
    int next = first + PANEL;
    int rest = a.rows() - next;
    gemmtr(context, LOWER, -1, x.block(next, 0, rest, 2 * PANEL), y.block(next, 0, rest, 2 * PANEL).adjoint(), 1,
        a.block(next, next, rest, rest));
    context.release(mark);
  }

  /** Brings column j up to date with the first {@code terms} columns of X and Y, and appends its v to both. */
  private void makeReflector(Context context, int j, int terms) {
    int rows = a.rows() - j;
    DoubleView column = x.block(j, terms, rows, 1);
    DoubleMatrices.copy(Region.ALL, a.block(j, j, rows, 1), column);
    gemv(context, -1, x.block(j, 0, rows, terms), y.block(j, 0, 1, terms).adjoint(), 1, column);
    v.load(j + 1, column, 1, 0);
    double beta = v.becomeReflector(j + 1, tau, j);
    v.store(j + 1, a, j + 1, j);
    v.store(j + 1, x, j + 1, terms);
    v.store(j + 1, y, j + 1, terms + 1);
    DoubleMatrices.set(a, j, j, DoubleMatrices.re(column, 0, 0), 0);
    DoubleMatrices.set(a, j + 1, j, beta, 0);
  }

  /** Appends the w of that reflector, which follows from (A − X Yᴴ) v. */
  private void makeUpdate(Context context, int j, int terms) {
    int rows = a.rows() - j - 1;
    DoubleView reflector = x.block(j + 1, terms, rows, 1);
    DoubleView product = x.block(j + 1, terms + 1, rows, 1);
    DoubleView used = weights.block(0, 0, terms, 1);
    hemv(context, LOWER, 1, a.block(j + 1, j + 1, rows, rows), reflector, 0, product);
    gemv(context, 1, y.block(j + 1, 0, rows, terms).adjoint(), reflector, 0, used);
    gemv(context, -1, x.block(j + 1, 0, rows, terms), used, 1, product);
    w.load(j + 1, product, 0, 0);
    w.becomeUpdate(j + 1, v, tau, j);
    w.store(j + 1, x, j + 1, terms + 1);
    w.store(j + 1, y, j + 1, terms);
  }

  @Override
  protected void forget() {}
}
