package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.internal.level2.DoubleLevel2.gemv;
import static dev.lanewise.blas.internal.level2.DoubleLevel2.ger;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;
import static dev.lanewise.lapack.internal.DoubleMatrices.im;
import static dev.lanewise.lapack.internal.DoubleMatrices.re;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleScaling;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * A = Q B Wᵀ, where A is tall or square, B is real and upper bidiagonal, and Q and W are products of reflectors.
 *
 * <p>Step j reflects column j, and then row j as a column of Aᵀ. So the two sides are alike, and a wide matrix is
 * reduced as its transpose. A gets the reflectors with their leading ones. LAPACK's P is the conjugate of W.
 *
 * <p>A large matrix goes in panels, within which the rest of it is only read: it stands for A − L Rᴴ, and each step adds
 * two columns to L and R. One product then brings it up to date.
 */
public final class DoubleBidiagonalization extends Reusable {
  private static final int PANEL = Tuning.BIDIAGONAL_PANEL.value();
  private static final int UNBLOCKED_CELLS = Tuning.BIDIAGONAL_UNBLOCKED_BYTES.value() / Double.BYTES;
  private static final int SCALAR_CELLS = Tuning.SCALAR_REFLECTOR_CELLS.value();

  private static final Kind<DoubleBidiagonalization> KIND = new Kind<>(DoubleBidiagonalization.class) {
    @Override
    protected DoubleBidiagonalization create() {
      return new DoubleBidiagonalization();
    }
  };

  private DoubleView a;

  /** The transpose of A without its first column, in which the reflectors of W start on the diagonal. */
  private DoubleView rows;

  private DoubleView leftScalars;
  private DoubleView rightScalars;
  private DoubleBidiagonal b;

  // L has the rows of A, and R has those of Aᵀ but the first.
  private DoubleView l;
  private DoubleView r;

  /** Room for a column of A and a column of R, and for a row of L or R. */
  private DoubleView column;
  private DoubleView weights;

  private DoubleFusedProducts pass;

  private DoubleBidiagonalization() {}

  /** Tells whether reflectors are best applied to a matrix by plain loops, which take any layout. */
  static boolean isTiny(boolean complex, int m, int n) {
    return (complex ? 2L : 1L) * m * n <= SCALAR_CELLS;
  }

  /** Takes the workspace for reducing A, which is column-major unless it {@link #isTiny}. */
  static DoubleBidiagonalization prepare(Context context, DoubleView a, DoubleView leftScalars, DoubleView rightScalars,
      DoubleBidiagonal b) {
    boolean complex = a.isComplex();
    int m = a.rows();
    int n = a.columns();
    DoubleBidiagonalization reduction = context.take(KIND);
    reduction.a = a;
    reduction.rows = a.block(0, 1, m, n - 1).transpose();
    reduction.leftScalars = leftScalars;
    reduction.rightScalars = rightScalars;
    reduction.b = b;
    if (!isTiny(complex, m, n)) {
      reduction.column = columnMajorWorkspace(context, complex, m, 1);
    }
    if (reduction.takesPanel(0)) {
      reduction.l = columnMajorWorkspace(context, complex, m, 2 * PANEL);
      reduction.r = columnMajorWorkspace(context, complex, n - 1, 2 * PANEL);
      reduction.weights = columnMajorWorkspace(context, complex, 2 * PANEL, 1);
      reduction.pass = DoubleFusedProducts.prepare(context, a);
    }
    return reduction;
  }

  /**
   * Reduces A in any layout as LAPACK stores it, with B on its diagonals. W has n − 1 reflectors, and its n-th scalar
   * is 0.
   */
  public static void reduce(Context context, DoubleView a, DoubleView leftScalars, DoubleView rightScalars,
      DoubleBidiagonal b) {
    boolean copies = a.isTransposed() && !isTiny(a.isComplex(), a.rows(), a.columns());
    DoubleView reduced = copies ? columnMajorWorkspace(context, a.isComplex(), a.rows(), a.columns()) : a;
    DoubleBidiagonalization reduction = prepare(context, reduced, leftScalars, rightScalars, b);
    if (copies) {
      DoubleMatrices.copy(Region.ALL, a, reduced);
    }
    reduction.reduce(context);
    if (copies) {
      DoubleMatrices.copy(Region.ALL, reduced, a);
    }
    for (int j = 0; j < b.order; j++) {
      DoubleMatrices.set(a, j, j, b.d[START + j], 0);
      if (j + 1 < b.order) {
        DoubleMatrices.set(a, j, j + 1, b.e[START + j], 0);
      }
    }
    DoubleMatrices.set(rightScalars, b.order - 1, 0, 0, 0);
  }

  /** Sets B and the scalars, and overwrites A with the reflectors. */
  void reduce(Context context) {
    int m = a.rows();
    int n = a.columns();
    int mark = context.mark();
    int j = 0;
    for (; takesPanel(j); j += PANEL) {
      for (int k = 0; k < PANEL; k++) {
        stepInPanel(context, j + k, 2 * k);
        context.release(mark);
      }
      int next = j + PANEL;
      gemm(context, -1, l.block(next, 0, m - next, 2 * PANEL), r.block(next - 1, 0, n - next, 2 * PANEL).adjoint(), 1,
          a.block(next, next, m - next, n - next));
    }
    for (; j < n; j++) {
      b.d[START + j] = DoubleReflection.generate(a, j, leftScalars);
      if (j + 1 < n) {
        reflect(context, a, j, leftScalars);
        b.e[START + j] = DoubleReflection.generate(rows, j, rightScalars);
        reflect(context, rows, j, rightScalars);
        context.release(mark);
      }
    }
  }

  private boolean takesPanel(int j) {
    return a.columns() - j > 2 * PANEL
        && (long) a.cellsPerElement() * (a.rows() - j) * (a.columns() - j) > UNBLOCKED_CELLS;
  }

  /** C ← Hᴴ C = C − v (tau Cᴴ v)ᴴ, where v is column j of A or of {@link #rows}, and C the columns after it. */
  private void reflect(Context context, DoubleView side, int j, DoubleView tau) {
    int m = side.rows() - j;
    int n = side.columns() - j - 1;
    if (isTiny(side.isComplex(), m, n)) {
      DoubleReflection.apply(side, j, tau, true, side, j + 1);
    } else {
      DoubleView v = side.block(j, j, m, 1);
      DoubleView c = side.block(j, j + 1, m, n);
      DoubleView y = column.block(0, 0, n, 1);
      gemv(context, re(tau, j, 0), im(tau, j, 0), c.adjoint(), v, 0, 0, y);
      ger(context, -1, v, y.conjugate(), c);
    }
  }

  /**
   * Makes both reflectors of step j, while L and R have t columns. The left one subtracts v yᴴ with y = tau Aᴴ v, and
   * the right one x uᴴ with x = tau A u. L gets v and x, and R gets y and u.
   */
  private void stepInPanel(Context context, int j, int t) {
    boolean complex = a.isComplex();
    int m = a.rows() - j;
    int n = a.columns() - j - 1;
    DoubleView rest = a.block(j, j + 1, m, n);
    DoubleView oldL = l.block(j, 0, m, t);
    DoubleView oldR = r.block(j, 0, n, t);
    DoubleView v = a.block(j, j, m, 1);
    DoubleView x = l.block(j, t + 1, m, 1);
    DoubleView y = r.block(j, t, n, 1);
    DoubleView u = r.block(j, t + 1, n, 1);

    if (t > 0) {
      gemv(context, -1, oldL, r.block(j - 1, 0, 1, t).adjoint(), 1, v);
    }
    b.d[START + j] = DoubleReflection.generate(a, j, leftScalars);
    DoubleMatrices.copy(Region.ALL, v, l.block(j, t, m, 1));
    DoubleView scaledV = column.block(0, 0, m, 1);
    DoubleMatrices.copy(Region.ALL, v, scaledV);
    DoubleScaling.scale(re(leftScalars, j, 0), im(leftScalars, j, 0), scaledV);

    // y and the conjugate of row j, which becomes u, first get what L and R contribute. The pass adds A's part.
    DoubleView few = weights.block(0, 0, t, 1);
    gemv(context, 1, oldL.adjoint(), scaledV, 0, few);
    gemv(context, -1, oldR, few, 0, y);
    DoubleStrided.copy(complex, n, a.array(), rest.first(), rest.columnStride(), u.array(), u.first(), u.rowStride());
    DoubleMatrices.conjugate(u);
    gemv(context, -1, oldR, l.block(j, 0, 1, t).adjoint(), 1, u);
    pass.multiply(context, rest, scaledV, y, u, x);

    DoubleView tau = rightScalars.block(j, 0, 1, 1).conjugate();
    double beta = DoubleReflection.generate(u, 0, tau);
    b.e[START + j] = beta;
    DoubleStrided.copy(complex, n, u.array(), u.first(), u.rowStride(), a.array(), rest.first(), rest.columnStride());
    if (complex) {
      DoubleStrided.conjugate(n, a.array(), rest.first(), rest.columnStride());
    }
    finishX(context, rest.block(1, 0, m - 1, n), u, tau, beta, x.block(1, 0, m - 1, 1));
    few = weights.block(0, 0, t + 1, 1);
    gemv(context, re(tau, 0, 0), im(tau, 0, 0), r.block(j, 0, n, t + 1).adjoint(), u, 0, 0, few);
    gemv(context, -1, l.block(j, 0, m, t + 1), few, 1, x);
  }

  /**
   * Turns x = A row into tau A u. Since tau u = e1 − row / beta, that needs no second pass over A, unless the product
   * with the unscaled row has left the range.
   */
  private static void finishX(Context context, DoubleView rest, DoubleView u, DoubleView tau, double beta,
      DoubleView x) {
    int cells = x.rows() * x.cellsPerElement();
    boolean reflects = re(tau, 0, 0) != 0;
    if (reflects && DoubleRange.isSafe(beta * beta) && Double.isFinite(BLAS.dasum(cells, x.array(), x.first(), 1))) {
      BLAS.dscal(cells, -1 / beta, x.array(), x.first(), 1);
      BLAS.daxpy(cells, 1, rest.array(), rest.first(), 1, x.array(), x.first(), 1);
    } else {
      gemv(context, re(tau, 0, 0), im(tau, 0, 0), rest, u, 0, 0, x);
    }
  }

  /** Returns the reflectors of W, as the columns of a matrix that lacks W's first row. */
  DoubleView rightReflectors() {
    return rows.block(0, 0, rows.rows(), rows.rows());
  }

  @Override
  protected void forget() {}
}
