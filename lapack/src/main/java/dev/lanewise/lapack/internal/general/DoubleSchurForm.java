package dev.lanewise.lapack.internal.general;

import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * A Hessenberg matrix H on its way to Schur form, and the basis Z that follows each similarity, so that Z H Zᴴ stays
 * the same. Both are column-major, and H has zeros below its subdiagonal. A real H reads imaginary parts as 0.
 *
 * <p>The iteration works on the <em>active</em> block, which lies between two zeros on the subdiagonal. If only
 * eigenvalues are wanted, nothing outside it is kept up to date. The block itself gets the same bits either way. Ranges
 * of rows and columns exclude their end.
 */
final class DoubleSchurForm extends Reusable {
  private static final Kind<DoubleSchurForm> KIND = new Kind<>(DoubleSchurForm.class) {
    @Override
    protected DoubleSchurForm create() {
      return new DoubleSchurForm();
    }
  };

  DoubleView h;

  /** Any number of rows of the basis, or null. */
  DoubleView z;

  boolean complex;

  /** Whether all of H is kept up to date. */
  boolean whole;

  // The active block.
  int start;
  int end;

  /** The array of H. */
  double[] cells;

  private int first;
  private int rowStride;
  private int columnStride;

  // The columns of Z that are reflected next are 0 above this row, and below so many subdiagonals.
  private int basisStart;
  private int basisSubdiagonals;

  private DoubleSchurForm() {}

  /** Returns the form of H and Z, in which everything is active. */
  static DoubleSchurForm of(Context context, DoubleView h, boolean whole, DoubleView z) {
    DoubleSchurForm form = context.take(KIND);
    form.h = h;
    form.z = z;
    form.complex = h.isComplex();
    form.whole = whole;
    form.start = 0;
    form.end = h.rows();
    form.cells = h.array();
    form.first = h.first();
    form.rowStride = h.rowStride();
    form.columnStride = h.columnStride();
    form.limitBasis(0, h.rows());
    return form;
  }

  int order() {
    return h.rows();
  }

  int cell(int i, int j) {
    return first + i * rowStride + j * columnStride;
  }

  double re(int i, int j) {
    return cells[cell(i, j)];
  }

  double im(int i, int j) {
    return complex ? cells[cell(i, j) + 1] : 0;
  }

  /** Returns |re| + |im| of H(i, j). */
  double size(int i, int j) {
    return DoubleStrided.size(complex, cells, cell(i, j));
  }

  void set(int i, int j, double re, double im) {
    int cell = cell(i, j);
    cells[cell] = re;
    if (complex) {
      cells[cell + 1] = im;
    }
  }

  /** Returns the order of the diagonal block that starts in row k of a finished form: 2 for a conjugate pair, or 1. */
  int blockFrom(int k) {
    return !complex && k + 1 < order() && re(k + 1, k) != 0 ? 2 : 1;
  }

  /** Returns the order of the diagonal block that ends before row k. */
  int blockBefore(int k) {
    return !complex && k >= 2 && re(k - 1, k - 2) != 0 ? 2 : 1;
  }

  /** Returns the imaginary part of the first eigenvalue of the block that starts in row k. Its real part is H(k, k). */
  double eigenvalueIm(int k) {
    return blockFrom(k) == 2 ? Math.sqrt(size(k + 1, k)) * Math.sqrt(size(k, k + 1)) : im(k, k);
  }

  /** Promises that the columns of Z which are reflected next are 0 above a row, and below so many subdiagonals. */
  void limitBasis(int firstRow, int subdiagonals) {
    basisStart = firstRow;
    basisSubdiagonals = subdiagonals;
  }

  /**
   * H ← R H R and Z ← Z R, where R acts on the rows and columns from k on. Those rows are 0 before {@code firstColumn},
   * and those columns from {@code endRow} on.
   */
  void reflect(DoubleShortReflector r, int k, int firstColumn, int endRow) {
    int firstRow = whole ? 0 : start;
    r.reflectColumns(cells, cell(firstRow, k), endRow - firstRow, columnStride);
    r.reflectRows(cells, cell(k, firstColumn), (whole ? order() : end) - firstColumn, columnStride);
    if (z != null) {
      int rows = Math.min(z.rows(), k + r.order + basisSubdiagonals) - basisStart;
      r.reflectColumns(z.array(), z.cell(basisStart, k), rows, z.columnStride());
    }
  }

  /**
   * Makes the last block of a range active. It starts at the last subdiagonal element that is negligible, which is set
   * to 0.
   *
   * @param byNorm whether an element is also negligible if it is small beside the block as a whole. That costs a graded
   *          matrix the accuracy of its small eigenvalues, but frees an iteration whose bulges underflow.
   */
  void activateLastBlock(int from, int to, boolean byNorm) {
    end = to;
    split(from, SMALL);
    if (byNorm) {
      split(start, Math.max(SMALL, EPSILON * largestNearDiagonal()));
    }
  }

  private void split(int from, double floor) {
    int k = end - 1;
    while (k > from && !isNegligible(k, from, floor)) {
      k--;
    }
    if (k > from) {
      set(k, k - 1, 0, 0);
    }
    start = k;
  }

  /**
   * The test of Ahues and Tisseur: dropping H(k, k − 1) must change the eigenvalue H(k, k) by less than it is rounded.
   */
  private boolean isNegligible(int k, int from, double floor) {
    double below = size(k, k - 1);
    if (below <= floor) {
      return true;
    }
    double nearby = size(k - 1, k - 1) + size(k, k);
    if (nearby == 0) {
      nearby = (k - 1 > from ? size(k - 1, k - 2) : 0) + (k + 1 < end ? size(k + 1, k) : 0);
    }
    return below <= EPSILON * nearby && leavesEigenvalue(k, below, size(k - 1, k));
  }

  /** Tells whether below × above / gap ≤ epsilon |H(k, k)|, with both sides scaled to stay in range. */
  private boolean leavesEigenvalue(int k, double below, double above) {
    double gap = Math.abs(re(k - 1, k - 1) - re(k, k)) + Math.abs(im(k - 1, k - 1) - im(k, k));
    double diagonal = size(k, k);
    double unit = below + above + gap + diagonal;
    return scaledProduct(below, above, unit) <= Math.max(SMALL, EPSILON * scaledProduct(gap, diagonal, unit));
  }

  private static double scaledProduct(double a, double b, double unit) {
    return a > b ? a / unit * b : b / unit * a;
  }

  private double largestNearDiagonal() {
    double largest = size(start, start);
    for (int k = start + 1; k < end; k++) {
      largest = Math.max(largest, Math.max(size(k, k), Math.max(size(k, k - 1), size(k - 1, k))));
    }
    return largest;
  }

  @Override
  protected void forget() {
    cells = null;
  }
}
