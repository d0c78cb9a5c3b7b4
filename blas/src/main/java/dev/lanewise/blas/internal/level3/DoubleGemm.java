package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.Transpose;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Tuning;

/**
 * Chooses the way of a product, and runs it. All views belong to the context, the factors share no cell with C, and C
 * is not empty. The callers release what is taken here.
 */
final class DoubleGemm {
  private static final int TRANSPOSED_CELLS = Tuning.GEMM_TRANSPOSED_CELLS.value();
  private static final int RANK_2K_SQUARE = Tuning.RANK_2K_SQUARE.value();

  private DoubleGemm() {}

  /** C ← alpha A B + beta C. */
  static void general(Context context, DoubleView a, DoubleView b, DoubleUpdate update) {
    if (!update.hasTerms(a.columns())) {
      update.applyBeta(context);
      return;
    }
    DoubleView left = update.transposed ? b.transpose() : a;
    DoubleView right = update.transposed ? a.transpose() : b;
    if (update.part() == Part.ALL && isBetterTransposed(left, right)) {
      multiplyTransposed(context, left, right, update);
    } else {
      multiply(context, left, right, update);
    }
  }

  /** C ← alpha A B + beta C or alpha B A + beta C, where A is symmetric or Hermitian and one part of it is stored. */
  static void symmetric(Context context, boolean onTheLeft, Part stored, boolean hermitian, DoubleView a, DoubleView b,
      DoubleUpdate update) {
    if (!update.hasTerms(a.rows())) {
      update.applyBeta(context);
      return;
    }
    boolean transposed = update.transposed;
    DoublePacker square = DoubleSymmetricPacker.of(context, transposed ? a.transpose() : a,
        transposed ? stored.transpose() : stored, hermitian);
    DoublePacker other = DoubleMatrixPacker.of(context, transposed ? b.transpose() : b);
    boolean squareFirst = onTheLeft != transposed;
    runLoops(context, a.rows(), squareFirst ? square : other, squareFirst ? other : square, update);
  }

  /** C ← T + Tᵀ + beta C where T = alpha A Bᵀ, or the same with adjoints if C is Hermitian. */
  static void rankTwoK(Context context, boolean hermitian, DoubleView a, DoubleView b, DoubleUpdate update) {
    int n = a.rows();
    if (n > RANK_2K_SQUARE || !update.hasTerms(a.columns())) {
      general(context, a, hermitian ? b.adjoint() : b.transpose(), update);
      update.beta = 1;
      update.alphaIm = hermitian ? -update.alphaIm : update.alphaIm;
      general(context, b, hermitian ? a.adjoint() : a.transpose(), update);
      return;
    }
    // The transpose of a Hermitian C is its conjugate.
    boolean conjugates = hermitian && update.transposed;
    DoubleView t = temporary(context, a.isComplex(), n, n);
    multiply(context, conjugates ? a.conjugate() : a, hermitian && !conjugates ? b.adjoint() : b.transpose(),
        DoubleUpdate.of(context, Part.ALL, update.alpha, conjugates ? -update.alphaIm : update.alphaIm, 0, 0, t));
    update.makeBetaReal(context);
    addBothWays(t, hermitian ? -1 : 1, update);
  }

  /** Returns a column-major matrix in the workspace, which holds anything. */
  static DoubleView temporary(Context context, boolean complex, int rows, int columns) {
    double[] array = DoubleWorkspace.take(context, (complex ? 2L : 1L) * rows * columns);
    return DoubleView.columnMajor(context, complex, rows, columns, array, DoubleWorkspace.START, Math.max(1, rows));
  }

  private static void multiply(Context context, DoubleView a, DoubleView b, DoubleUpdate update) {
    if (update.part() != Part.ALL || !tryDirectly(context, a, b, update)) {
      runLoops(context, a.columns(), DoubleMatrixPacker.of(context, a), DoubleMatrixPacker.of(context, b), update);
    }
  }

  private static void runLoops(Context context, int k, DoublePacker a, DoublePacker b, DoubleUpdate update) {
    update.makeBetaReal(context);
    DoubleProduct.multiply(context, update.c.isComplex(), update.c.rows(), update.c.columns(), k, a, b, update);
  }

  private static boolean tryDirectly(Context context, DoubleView a, DoubleView b, DoubleUpdate update) {
    DoubleView c = update.c;
    if (!c.isComplex()) {
      return DoubleDirectGemm.tryMultiply(context.threads(), a.isTransposed(), b.isTransposed(), c.rows(), c.columns(),
          a.columns(), update.alpha, a.array(), a.first(), a.ld(), b.array(), b.first(), b.ld(), update.beta, c.array(),
          c.first(), c.ld());
    }
    return hasOp(a) && hasOp(b) && (c.first() & 1) == 0
        && DoubleComplexDirectGemm.tryMultiply(context.threads(), op(a), op(b), c.rows(), c.columns(), a.columns(),
            update.alpha, update.alphaIm, a.array(), a.first() / 2, a.ld(), b.array(), b.first() / 2, b.ld(),
            update.beta, update.betaIm(), c.array(), c.first() / 2, c.ld());
  }

  /** Tells whether the API could describe a complex view, which it cannot if that is conjugated but not transposed. */
  private static boolean hasOp(DoubleView view) {
    return (view.isTransposed() || !view.isConjugated()) && (view.first() & 1) == 0;
  }

  private static Transpose op(DoubleView view) {
    return view.isConjugated() ? Transpose.CONJ_TRANS : view.isTransposed() ? Transpose.TRANS : Transpose.NO_TRANS;
  }

  /** If C has fewer rows than a vector, the long rows of B can fill the lanes instead. */
  private static boolean isBetterTransposed(DoubleView a, DoubleView b) {
    return !a.isComplex() && a.rows() > 1 && a.rows() < LANES && b.isTransposed() && b.columns() >= DoublePlan.SMALL
        && a.columns() >= 2 * DoublePlan.STREAMED_KC;
  }

  /** C ← Tᵀ + beta C where T = alpha Bᵀ Aᵀ, for so many columns at a time that T stays in L2. */
  private static void multiplyTransposed(Context context, DoubleView a, DoubleView b, DoubleUpdate update) {
    int m = a.rows();
    for (int left = 0, columns; left < b.columns(); left += columns) {
      int mark = context.mark();
      columns = Math.min(TRANSPOSED_CELLS / m, b.columns() - left);
      DoubleView t = temporary(context, false, columns, m);
      multiply(context, b.block(0, left, b.rows(), columns).transpose(), a.transpose(),
          DoubleUpdate.of(context, Part.ALL, update.alpha, 0, 0, 0, t));
      addTransposed(t, update.beta, update.c.block(0, left, m, columns));
      context.release(mark);
    }
  }

  /** C ← Tᵀ + beta C, for real matrices. */
  private static void addTransposed(DoubleView t, double beta, DoubleView c) {
    double[] from = t.array();
    double[] to = c.array();
    int strideC = c.columnStride();
    for (int i = 0; i < c.rows(); i++) {
      for (int inT = t.cell(0, i), end = inT + t.rows(), inC = c.cell(i, 0); inT < end; inT++, inC += strideC) {
        add(from[inT], beta, to, inC);
      }
    }
  }

  /** C ← T + Tᵀ + beta C on a triangle. A sign of -1 conjugates the transpose. */
  private static void addBothWays(DoubleView t, double sign, DoubleUpdate update) {
    double[] from = t.array();
    double[] to = update.c.array();
    double beta = update.beta;
    int cells = t.cellsPerElement();
    int strideT = t.columnStride();
    for (int j = 0; j < t.columns(); j++) {
      int top = update.part().firstRow(j, 0);
      int end = t.cell(update.part().endRow(j, t.rows()), j);
      int inC = update.c.cell(top, j);
      int across = t.cell(j, top);
      for (int here = t.cell(top, j); here != end; here += cells, inC += cells, across += strideT) {
        add(from[here] + from[across], beta, to, inC);
        if (cells == 2) {
          add(from[here + 1] + sign * from[across + 1], beta, to, inC + 1);
        }
      }
    }
  }

  private static void add(double term, double beta, double[] c, int cell) {
    c[cell] = beta == 0 ? term : multiplyAdd(beta, c[cell], term);
  }
}
