package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.level2.DoubleLevel2.gemv;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/**
 * A = Q H Qᴴ, where H is upper Hessenberg and Q is a product of Householder reflectors. A is already triangular outside
 * the rows and columns from {@code start} to before {@code end}.
 *
 * <p>The reflectors of a panel make up I − W Vᴴ. With Y = A W, they turn A into (I − V Wᴴ) (A − Y Vᴴ). Within the panel
 * only the next column is brought up to date, and the rest of A follows in GEMMs.
 */
public final class DoubleHessenberg extends Reusable {
  private static final int PANEL = Tuning.HESSENBERG_PANEL.value();
  private static final int UNBLOCKED = Tuning.HESSENBERG_UNBLOCKED.value();

  private static final Kind<DoubleHessenberg> KIND = new Kind<>(DoubleHessenberg.class) {
    @Override
    protected DoubleHessenberg create() {
      return new DoubleHessenberg();
    }
  };

  private DoubleView a;
  private DoubleView tau;
  private int end;
  private DoubleLongReflector reflector;

  /** V, W and Y side by side, from the row below the panel's first diagonal element on. */
  private DoubleView factors;

  /** Room for a product of Vᴴ or Wᴴ with columns. */
  private DoubleView products;

  private DoubleHessenberg() {}

  /** Overwrites A with H and the reflectors, and sets all n − 1 elements of tau. */
  public static void reduce(Context context, DoubleView a, int start, int end, DoubleView tau) {
    int mark = context.mark();
    int n = a.rows();
    DoubleHessenberg reduction = context.take(KIND);
    reduction.a = a.isTransposed() ? columnMajorWorkspace(context, a.isComplex(), n, n) : a;
    reduction.tau = tau;
    reduction.end = end;
    reduction.reflector = DoubleLongReflector.take(context, reduction.a, end);
    if (end - start > UNBLOCKED) {
      reduction.factors = columnMajorWorkspace(context, a.isComplex(), end, 3 * PANEL);
      reduction.products = columnMajorWorkspace(context, a.isComplex(), PANEL, n);
    }
    DoubleMatrices.clear(Region.ALL, tau);
    if (a.isTransposed()) {
      DoubleMatrices.copy(Region.ALL, a, reduction.a);
    }
    reduction.reduceFrom(context, start);
    if (a.isTransposed()) {
      DoubleMatrices.copy(Region.ALL, reduction.a, a);
    }
    context.release(mark);
  }

  /** Sets Q from the reflectors in A. They may be the same matrix. */
  public static void formQ(Context context, DoubleView a, int start, int end, DoubleView tau, DoubleView q) {
    int mark = context.mark();
    int n = a.rows();
    int order = end - start - 1;
    // One column further right, the reflectors lie below the diagonal, as those of QR do.
    for (int j = end - 3; j >= start; j--) {
      DoubleStrided.copy(a.isComplex(), end - j - 2, a.array(), a.cell(j + 2, j), a.rowStride(), q.array(),
          q.cell(j + 2, j + 1), q.rowStride());
    }
    DoubleMatrices.setIdentity(Region.ALL, q.block(0, 0, n, start + 1));
    if (order > 0) {
      DoubleMatrices.clear(Region.ALL, q.block(0, start + 1, start + 1, order));
      DoubleReflectors.form(context, q.block(start + 1, start + 1, order, order), order, tau.block(start, 0, order, 1));
    }
    if (end < n) {
      DoubleMatrices.clear(Region.ALL, q.block(end, 0, n - end, end));
      DoubleMatrices.clear(Region.ALL, q.block(0, end, end, n - end));
      DoubleMatrices.setIdentity(Region.ALL, q.block(end, end, n - end, n - end));
    }
    context.release(mark);
  }

  /** Copies the upper triangle, and the subdiagonal within a range of rows and columns. The rest of the copy is 0. */
  static void copy(DoubleView h, int start, int end, DoubleView copy) {
    DoubleMatrices.copy(Region.UPPER, h, copy);
    DoubleMatrices.clear(Region.STRICTLY_LOWER, copy);
    for (int k = start + 1; k < end; k++) {
      DoubleMatrices.set(copy, k, k - 1, DoubleMatrices.re(h, k, k - 1), DoubleMatrices.im(h, k, k - 1));
    }
  }

  /** Writes zeros below the subdiagonal of a column-major matrix. */
  static void clearReflectors(DoubleView h) {
    if (h.rows() > 2) {
      DoubleMatrices.clear(Region.LOWER, h.block(2, 0, h.rows() - 2, h.columns()));
    }
  }

  private void reduceFrom(Context context, int start) {
    int mark = context.mark();
    int j = start;
    for (; end - j > UNBLOCKED; j += PANEL) {
      for (int l = 0; l < PANEL; l++) {
        updateColumn(context, j, l);
        reflector.generate(j + l, tau);
        extendFactors(context, j, l);
        context.release(mark);
      }
      updateRest(context, j);
      context.release(mark);
    }
    for (; j < end - 1; j++) {
      if (reflector.generate(j, tau)) {
        reflector.reflectBothSides(j, end);
      }
    }
  }

  /** Applies the first l reflectors of the panel at j to its column l, from both sides. */
  private void updateColumn(Context context, int j, int l) {
    if (l > 0) {
      int m = end - j - 1;
      DoubleView column = a.block(j + 1, j + l, m, 1);
      DoubleView weights = products.block(0, 0, l, 1);
      gemv(context, -1, y(m, l), factors.block(l - 1, 0, 1, l).adjoint(), 1, column);
      gemv(context, 1, w(m, l).adjoint(), column, 0, weights);
      gemv(context, -1, v(m, l), weights, 1, column);
    }
  }

  /** Appends the new reflector I − u vᴴ: V gains v, W gains u − W Vᴴ u, and Y gains A u − Y Vᴴ u. */
  private void extendFactors(Context context, int j, int l) {
    int m = end - j - 1;
    DoubleView u = reflector.u();
    DoubleView weights = products.block(0, 0, l, 1);
    DoubleView newW = factors.block(0, PANEL + l, m, 1);
    DoubleView newY = factors.block(0, 2 * PANEL + l, m, 1);
    placeAtBottom(reflector.v(), factors.block(0, l, m, 1));
    placeAtBottom(u, newW);
    gemv(context, 1, factors.block(l, 0, m - l, l).adjoint(), u, 0, weights);
    gemv(context, -1, w(m, l), weights, 1, newW);
    gemv(context, 1, a.block(j + 1, j + 1 + l, m, m - l), u, 0, newY);
    gemv(context, -1, y(m, l), weights, 1, newY);
  }

  private static void placeAtBottom(DoubleView x, DoubleView column) {
    int zeros = column.rows() - x.rows();
    DoubleMatrices.clear(Region.ALL, column.block(0, 0, zeros, 1));
    DoubleMatrices.copy(Region.ALL, x, column.block(zeros, 0, x.rows(), 1));
  }

  /** Applies the panel at j to the columns after it, and to the rows above it. */
  private void updateRest(Context context, int j) {
    int m = end - j - 1;
    int next = j + PANEL;
    DoubleView v = v(m, PANEL);
    DoubleView w = w(m, PANEL);
    gemm(context, -1, y(m, PANEL), v.block(PANEL - 1, 0, end - next, PANEL).adjoint(), 1,
        a.block(j + 1, next, m, end - next));

    DoubleView after = a.block(j + 1, next, m, a.columns() - next);
    DoubleView weights = products.block(0, 0, PANEL, after.columns());
    gemm(context, 1, w.adjoint(), after, 0, weights);
    gemm(context, -1, v, weights, 1, after);

    DoubleView above = a.block(0, j + 1, j + 1, m);
    DoubleView yAbove = y(j + 1, PANEL);
    gemm(context, 1, above, w, 0, yAbove);
    gemm(context, -1, yAbove, v.adjoint(), 1, above);
  }

  private DoubleView v(int rows, int columns) {
    return factors.block(0, 0, rows, columns);
  }

  private DoubleView w(int rows, int columns) {
    return factors.block(0, PANEL, rows, columns);
  }

  private DoubleView y(int rows, int columns) {
    return factors.block(0, 2 * PANEL, rows, columns);
  }

  @Override
  protected void forget() {}
}
