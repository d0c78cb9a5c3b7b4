package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.blas.internal.level2.DoubleLevel2;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;

/**
 * One product on its way to C: it chooses the method, and runs it. The factors belong to the context and share no cell
 * with C, which is not empty. It has all its parts at hand, since taking each from the context would slow small calls.
 */
final class DoubleGemm extends Reusable {
  private static final Kind<DoubleGemm> KIND = new Kind<>(DoubleGemm.class) {
    @Override
    protected DoubleGemm create() {
      return new DoubleGemm();
    }
  };

  private static final int TRANSPOSED_CELLS = Tuning.GEMM_TRANSPOSED_CELLS.value();
  private static final int DOTS_COLUMNS = Tuning.GEMM_DOTS_COLUMNS.value();
  private static final int TRIANGLE_AS_SQUARE = Tuning.GEMMTR_AS_SQUARE.value();
  private static final int RANK_2K_SQUARE = Tuning.RANK_2K_SQUARE.value();

  final DoubleUpdate update = new DoubleUpdate();

  private final DoubleProduct loops = new DoubleProduct();
  private final DoubleMatrixPacker packerA = new DoubleMatrixPacker();
  private final DoubleMatrixPacker packerB = new DoubleMatrixPacker();
  private final DoubleSymmetricPacker symmetricPacker = new DoubleSymmetricPacker();

  private DoubleGemm() {}

  /** Returns a product for a part of C. The caller releases it, and what it takes from the context. */
  static DoubleGemm into(Context context, Part part, double alpha, double alphaIm, double beta, double betaIm,
      DoubleView c) {
    DoubleGemm gemm = context.take(KIND);
    gemm.update.set(part, alpha, alphaIm, beta, betaIm, c.ownedBy(context));
    return gemm;
  }

  /** C ← alpha A B + beta C. */
  void general(Context context, DoubleView a, DoubleView b) {
    if (!update.hasTerms(a.columns())) {
      update.applyBeta(context);
      return;
    }
    DoubleView left = update.transposed ? b.transpose() : a;
    DoubleView right = update.transposed ? a.transpose() : b;
    if (update.part() == Part.ALL && isBetterTransposed(left, right)) {
      multiplyTransposed(context, left, right);
    } else if (update.part() == Part.ALL && isBetterAsDots(left, right)) {
      DoubleRowDots.multiply(context, left, right, update);
    } else {
      multiply(context, left, right);
    }
  }

  /** C ← alpha A B + beta C or alpha B A + beta C, where A is symmetric or Hermitian and one part of it is stored. */
  void symmetric(Context context, boolean onTheLeft, Part stored, boolean hermitian, DoubleView a, DoubleView b) {
    if (!update.hasTerms(a.rows())) {
      update.applyBeta(context);
      return;
    }
    boolean transposed = update.transposed;
    DoublePacker square = symmetricPacker.of(transposed ? a.transpose() : a,
        transposed ? stored.transpose() : stored, hermitian);
    DoublePacker other = packerB.of(transposed ? b.transpose() : b);
    boolean squareFirst = onTheLeft != transposed;
    runLoops(context, a.rows(), squareFirst ? square : other, squareFirst ? other : square);
  }

  /** C ← T + Tᵀ + beta C where T = alpha A Bᵀ, or the same with adjoints if C is Hermitian. */
  void rankTwoK(Context context, boolean hermitian, DoubleView a, DoubleView b) {
    int n = a.rows();
    if (n > RANK_2K_SQUARE || !update.hasTerms(a.columns())) {
      general(context, a, hermitian ? b.adjoint() : b.transpose());
      update.beta = 1;
      update.alphaIm = hermitian ? -update.alphaIm : update.alphaIm;
      general(context, b, hermitian ? a.adjoint() : a.transpose());
      return;
    }
    // The transpose of a Hermitian C is its conjugate.
    boolean conjugates = hermitian && update.transposed;
    DoubleView t = temporary(context, a.isComplex(), n, n);
    into(context, Part.ALL, update.alpha, conjugates ? -update.alphaIm : update.alphaIm, 0, 0, t).multiply(context,
        conjugates ? a.conjugate() : a, hermitian && !conjugates ? b.adjoint() : b.transpose());
    update.makeBetaReal(context);
    addBothWays(t, hermitian ? -1 : 1);
  }

  /** Returns a column-major matrix in the workspace, which holds anything. */
  static DoubleView temporary(Context context, boolean complex, int rows, int columns) {
    double[] array = DoubleWorkspace.take(context, (complex ? 2L : 1L) * rows * columns);
    return DoubleView.columnMajor(context, complex, rows, columns, array, DoubleWorkspace.START, Math.max(1, rows));
  }

  private void multiply(Context context, DoubleView a, DoubleView b) {
    if (update.part() == Part.ALL ? !tryDirectly(context, a, b) : !tryAsSquare(context, a, b)) {
      runLoops(context, a.columns(), packerA.of(a), packerB.of(b));
    }
  }

  private void runLoops(Context context, int k, DoublePacker a, DoublePacker b) {
    update.makeBetaReal(context);
    if (update.part() != Part.ALL || !tryAsOneBlock(context, k, a, b.matrix())) {
      loops.multiply(context, update.c.isComplex(), update.c.rows(), update.c.columns(), k, a, b, update);
    }
  }

  /** A small product in which only A needs packing is done before Goto's loops would be set up. */
  private boolean tryAsOneBlock(Context context, int k, DoublePacker a, DoubleView b) {
    DoubleView c = update.c;
    int height = c.rows() * c.cellsPerElement();
    if (height < DoubleTiling.LEAST_HEIGHT || !DoublePlan.isSmall(height, c.columns(), k)
        || !DoublePlan.isReadableAsB(b)) {
      return false;
    }
    DoubleTiling tiling = DoubleTiling.inPlace(c.isComplex(), b.isTransposed(), b.isConjugated());
    if (tiling.leavesToColumnLoops(c.rows(), c.columns(), k, 0)) {
      return false;
    }
    int stride = Split.roundUp(height, LANES);
    double[] packed = DoubleWorkspace.take(context, (long) stride * k);
    a.pack(0, 0, c.rows(), k, packed, DoubleWorkspace.START, stride);
    tiling.multiply(c.rows(), c.columns(), k, update.alpha, update.alphaIm, packed, DoubleWorkspace.START, stride,
        b.array(), b.first(), b.ld() * tiling.cells, update.beta, c.array(), c.first(), c.columnStride());
    return true;
  }

  /** Takes the ways of {@link DoubleDirectGemm} in the same order, so that a call on views has the API's bits. */
  private boolean tryDirectly(Context context, DoubleView a, DoubleView b) {
    DoubleView c = update.c;
    if (!c.isComplex()) {
      return DoubleDirectGemm.trySmall(a.isTransposed(), b.isTransposed(), c.rows(), c.columns(), a.columns(),
          update.alpha, a.array(), a.first(), a.ld(), b.array(), b.first(), b.ld(), update.beta, c.array(), c.first(),
          c.ld()) || tryGemv(context, a, b);
    }
    return tryGemv(context, a, b) || (DoublePlan.isReadableAsA(a) && DoublePlan.isReadableAsB(b)
        && DoubleComplexDirectGemm.trySmall(b.isTransposed(), b.isConjugated(), c.rows(), c.columns(), a.columns(),
            update.alpha, update.alphaIm, a.array(), a.first(), 2 * a.ld(), b.array(), b.first(), 2 * b.ld(),
            update.beta, update.betaIm(), c.array(), c.first(), 2 * c.ld()));
  }

  /** For a small real triangle, it is faster to form all the sums of the square, and to keep half. */
  private boolean tryAsSquare(Context context, DoubleView a, DoubleView b) {
    int n = a.rows();
    if (a.isComplex() || n > TRIANGLE_AS_SQUARE) {
      return false;
    }
    double[] sums = DoubleWorkspace.take(context, (long) n * n);
    if (!DoubleDirectGemm.trySmall(a.isTransposed(), b.isTransposed(), n, n, a.columns(), 1, a.array(), a.first(),
        a.ld(), b.array(), b.first(), b.ld(), 0, sums, DoubleWorkspace.START, n)) {
      return false;
    }
    double[] c = update.c.array();
    for (int j = 0; j < n; j++) {
      int column = update.c.cell(0, j);
      for (int i = update.part().firstRow(j, 0), end = update.part().endRow(j, n); i != end; i++) {
        DoubleScalarKernel.store(update.alpha, sums[DoubleWorkspace.START + i + j * n], update.beta, c, column + i);
      }
    }
    return true;
  }

  private boolean tryGemv(Context context, DoubleView a, DoubleView b) {
    if (b.columns() == 1 && !b.isConjugated()) {
      DoubleLevel2.gemv(context, update.alpha, update.alphaIm, a, b, update.beta, update.betaIm(), update.c);
      return true;
    }
    if (a.rows() == 1 && !a.isConjugated()) {
      DoubleLevel2.gemv(context, update.alpha, update.alphaIm, b.transpose(), a.transpose(), update.beta,
          update.betaIm(), update.c.transpose());
      return true;
    }
    return false;
  }

  /** A single row or column is a GEMV, and short rows would spend their time on adding up the lanes. */
  private static boolean isBetterAsDots(DoubleView a, DoubleView b) {
    return !a.isComplex() && a.isTransposed() && !b.isTransposed() && a.rows() > 1 && b.columns() > 1
        && b.columns() <= DOTS_COLUMNS && a.columns() > DoubleBlocking.KC;
  }

  /** If C has fewer rows than a vector, the long rows of B can fill the lanes instead. */
  private static boolean isBetterTransposed(DoubleView a, DoubleView b) {
    return !a.isComplex() && a.rows() > 1 && a.rows() < LANES && b.isTransposed() && b.columns() >= DoublePlan.SMALL
        && a.columns() >= 2 * DoublePlan.STREAMED_KC;
  }

  /** C ← Tᵀ + beta C where T = alpha Bᵀ Aᵀ, for so many columns at a time that T stays in L2. */
  private void multiplyTransposed(Context context, DoubleView a, DoubleView b) {
    int m = a.rows();
    for (int left = 0, columns; left < b.columns(); left += columns) {
      int mark = context.mark();
      columns = Math.min(TRANSPOSED_CELLS / m, b.columns() - left);
      DoubleView t = temporary(context, false, columns, m);
      into(context, Part.ALL, update.alpha, 0, 0, 0, t).multiply(context,
          b.block(0, left, b.rows(), columns).transpose(), a.transpose());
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
  private void addBothWays(DoubleView t, double sign) {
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

  @Override
  protected void forget() {}
}
