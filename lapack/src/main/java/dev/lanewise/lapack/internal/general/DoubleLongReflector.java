package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.Complex;
import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleReflection;

/**
 * A Householder reflector H = I − tau v vᴴ in LAPACK's convention, which clears a column of a column-major matrix. It
 * keeps v with its leading 1 and u = tau v, so that H = I − u vᴴ.
 */
final class DoubleLongReflector extends Reusable {
  private static final Complex ZERO = new Complex(0, 0);
  private static final Complex ONE = new Complex(1, 0);
  private static final Complex MINUS_ONE = new Complex(-1, 0);

  private static final Kind<DoubleLongReflector> KIND = new Kind<>(DoubleLongReflector.class) {
    @Override
    protected DoubleLongReflector create() {
      return new DoubleLongReflector();
    }
  };

  // The columns of the workspace.
  private static final int V = 0;
  private static final int U = 1;
  private static final int PRODUCT = 2;

  private DoubleView a;
  private DoubleView fromSecondRow;
  private DoubleView vectors;
  private int length;
  private double tauRe;
  private double tauIm;

  private DoubleLongReflector() {}

  /** Takes a reflector for the columns of a square matrix, down to the row before {@code end}. */
  static DoubleLongReflector take(Context context, DoubleView a, int end) {
    DoubleLongReflector reflector = context.take(KIND);
    reflector.a = a;
    reflector.fromSecondRow = a.block(1, 0, end - 1, a.columns());
    reflector.vectors = DoubleMatrices.columnMajorWorkspace(context, a.isComplex(), a.rows(), 3);
    return reflector;
  }

  /**
   * Becomes the reflector that clears column j below the subdiagonal. The column gets what Hᴴ makes of it and then the
   * rest of v, and tau(j) is set. Tells whether H is other than the identity.
   */
  boolean generate(int j, DoubleView tau) {
    length = fromSecondRow.rows() - j;
    double beta = DoubleReflection.generate(fromSecondRow, j, tau);
    tauRe = DoubleMatrices.re(tau, j, 0);
    tauIm = DoubleMatrices.im(tau, j, 0);
    System.arraycopy(a.array(), a.cell(j + 1, j), vectors.array(), vectors.cell(0, V), length * a.cellsPerElement());
    DoubleMatrices.set(a, j + 1, j, beta, 0);
    multiplyByTau(vectors.array(), vectors.cell(0, V), vectors.cell(0, U));
    return tauRe != 0 || tauIm != 0;
  }

  private void multiplyByTau(double[] x, int from, int to) {
    if (a.isComplex()) {
      for (int i = 0; i < 2 * length; i += 2) {
        x[to + i] = productRe(tauRe, tauIm, x[from + i], x[from + i + 1]);
        x[to + i + 1] = productIm(tauRe, tauIm, x[from + i], x[from + i + 1]);
      }
    } else {
      for (int i = 0; i < length; i++) {
        x[to + i] = tauRe * x[from + i];
      }
    }
  }

  /** Returns v. */
  DoubleView v() {
    return vectors.block(0, V, length, 1);
  }

  /** Returns u. */
  DoubleView u() {
    return vectors.block(0, U, length, 1);
  }

  /** A ← Hᴴ A H, after {@link #generate} on column j. The rows from {@code end} on are 0 in the columns of H. */
  void reflectBothSides(int j, int end) {
    // B H = B − (B u) vᴴ, and Hᴴ B = B − v (Bᴴ u)ᴴ.
    multiplyU(NO_TRANS, end, length, a.cell(0, j + 1));
    subtractOuter(end, length, PRODUCT, V, a.cell(0, j + 1));
    multiplyU(CONJ_TRANS, length, a.columns() - j - 1, a.cell(j + 1, j + 1));
    subtractOuter(length, a.columns() - j - 1, V, PRODUCT, a.cell(j + 1, j + 1));
  }

  /** Forms op(B) u, where B is the m × n block of A that starts at a cell. */
  private void multiplyU(Transpose op, int m, int n, int first) {
    double[] own = vectors.array();
    if (a.isComplex()) {
      BLAS.zgemv(COL_MAJOR, op, m, n, ONE, a.array(), first / 2, a.ld(), own, offset(U), 1, ZERO, own, offset(PRODUCT),
          1);
    } else {
      BLAS.dgemv(COL_MAJOR, op, m, n, 1, a.array(), first, a.ld(), own, offset(U), 1, 0, own, offset(PRODUCT), 1);
    }
  }

  /** B ← B − x yᴴ for such a block, where x and y are columns of the workspace. */
  private void subtractOuter(int m, int n, int x, int y, int first) {
    double[] own = vectors.array();
    if (a.isComplex()) {
      BLAS.zgerc(COL_MAJOR, m, n, MINUS_ONE, own, offset(x), 1, own, offset(y), 1, a.array(), first / 2, a.ld());
    } else {
      BLAS.dger(COL_MAJOR, m, n, -1, own, offset(x), 1, own, offset(y), 1, a.array(), first, a.ld());
    }
  }

  private int offset(int column) {
    return a.isComplex() ? vectors.cell(0, column) / 2 : vectors.cell(0, column);
  }

  @Override
  protected void forget() {}
}
