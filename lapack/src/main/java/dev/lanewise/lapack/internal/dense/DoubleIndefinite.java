package dev.lanewise.lapack.internal.dense;

import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleComplexMath.storeQuotient;

import dev.lanewise.blas.Uplo;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;

/**
 * A symmetric or Hermitian matrix and its pivots, as {@link DoubleBunchKaufman} and {@link DoubleIndefiniteSolver} see
 * them: always as a lower triangle.
 *
 * <p>LAPACK factors an upper triangle from its last column to its first. With rows and columns both counted from the
 * end, that is the algorithm for a lower triangle. Indices here are those mirrored ones.
 */
public final class DoubleIndefinite extends Reusable {
  private static final Kind<DoubleIndefinite> KIND = new Kind<>(DoubleIndefinite.class) {
    @Override
    protected DoubleIndefinite create() {
      return new DoubleIndefinite();
    }
  };

  private final double[] quotient = new double[2];

  private DoubleView stored;
  private boolean mirrored;
  private boolean hermitian;
  private int[] pivots;
  private int offPivots;

  private DoubleIndefinite() {}

  /** Views a triangle of A, which is not empty. Only a complex matrix counts as Hermitian. */
  public static DoubleIndefinite of(Context context, boolean hermitian, Uplo uplo, DoubleView a, int[] pivots,
      int offPivots) {
    DoubleIndefinite matrix = context.take(KIND);
    matrix.stored = a;
    matrix.mirrored = uplo == UPPER;
    matrix.hermitian = hermitian;
    matrix.pivots = pivots;
    matrix.offPivots = offPivots;
    return matrix;
  }

  DoubleView stored() {
    return stored;
  }

  int order() {
    return stored.rows();
  }

  boolean isHermitian() {
    return hermitian;
  }

  /** Returns the stored triangle. */
  Uplo uplo() {
    return mirrored ? UPPER : LOWER;
  }

  /** Turns one of so many indices from the mirrored order to the stored one, or back. */
  int index(int i, int count) {
    return mirrored ? count - 1 - i : i;
  }

  /** Returns the cell of the mirrored element (i, j) of any matrix. */
  int cell(DoubleView a, int i, int j) {
    return a.cell(index(i, a.rows()), index(j, a.columns()));
  }

  /** Returns the cells from one mirrored row of any matrix to the next. */
  int down(DoubleView a) {
    return mirrored ? -a.rowStride() : a.rowStride();
  }

  /** Returns the cells from one mirrored column of any matrix to the next. */
  int right(DoubleView a) {
    return mirrored ? -a.columnStride() : a.columnStride();
  }

  /** Returns the block of any matrix that starts at the mirrored (i, j), in the order in which it is stored. */
  DoubleView block(DoubleView a, int i, int j, int m, int n) {
    return mirrored ? a.block(a.rows() - i - m, a.columns() - j - n, m, n) : a.block(i, j, m, n);
  }

  /** Returns Aᴴ if the matrix is Hermitian, and else Aᵀ. */
  DoubleView flip(DoubleView a) {
    return hermitian ? a.adjoint() : a.transpose();
  }

  /** Returns the order of the pivot block that row k belongs to: 1 or 2. */
  int pivotOrder(int k) {
    return pivots[offPivots + index(k, order())] < 0 ? 2 : 1;
  }

  /** Returns the row that was exchanged with the last row of that block. */
  int pivotRow(int k) {
    return index(Math.abs(pivots[offPivots + index(k, order())]) - 1, order());
  }

  void setPivot(int k, int pivotOrder, int row) {
    int number = index(row, order()) + 1;
    for (int i = k; i < k + pivotOrder; i++) {
      pivots[offPivots + index(i, order())] = pivotOrder == 1 ? number : -number;
    }
  }

  /**
   * Overwrites n pairs (y1, y2) with D⁻¹ y, where D = [a b'; b c] is the pivot block at k, or with D⁻ᵀ y.
   *
   * <p>b is the largest element of such a block, so dividing by it keeps the determinant in range. With p = c / b' and
   * q = a / b, the solution is (p y1 − y2) / (b (p q − 1)) and (q y2 − y1) / (b' (p q − 1)).
   */
  void solveWithBlock(int k, boolean transposed, int n, double[] y, int first, int second, int stride) {
    if (stored.isComplex()) {
      solveWithComplexBlock(k, transposed, n, y, first, second, stride);
      return;
    }
    double b = re(k + 1, k);
    double p = re(k + 1, k + 1) / b;
    double q = re(k, k) / b;
    double divisor = b * (p * q - 1);
    boolean inverts = DoubleRange.isSafe(Math.abs(divisor));
    double factor = inverts ? 1 / divisor : 1;
    for (int i1 = first, i2 = second, end = first + n * stride; i1 != end; i1 += stride, i2 += stride) {
      double y1 = y[i1];
      double y2 = y[i2];
      y[i1] = (p * y1 - y2) * factor;
      y[i2] = (q * y2 - y1) * factor;
    }
    if (!inverts) {
      DoubleStrided.divide(false, n, divisor, 0, y, first, stride);
      DoubleStrided.divide(false, n, divisor, 0, y, second, stride);
    }
  }

  private void solveWithComplexBlock(int k, boolean transposed, int n, double[] y, int first, int second, int stride) {
    double bRe = re(k + 1, k);
    double bIm = hermitian && transposed ? -im(k + 1, k) : im(k + 1, k);
    double otherIm = hermitian ? -bIm : bIm;
    storeQuotient(re(k + 1, k + 1), im(k + 1, k + 1), bRe, otherIm, quotient, 0);
    double pRe = quotient[0];
    double pIm = quotient[1];
    storeQuotient(re(k, k), im(k, k), bRe, bIm, quotient, 0);
    double qRe = quotient[0];
    double qIm = quotient[1];
    for (int i = 0, i1 = first, i2 = second; i < n; i++, i1 += stride, i2 += stride) {
      double re1 = y[i1];
      double re2 = y[i2];
      double im1 = y[i1 + 1];
      double im2 = y[i2 + 1];
      y[i1] = productRe(pRe, pIm, re1, im1) - re2;
      y[i2] = productRe(qRe, qIm, re2, im2) - re1;
      y[i1 + 1] = productIm(pRe, pIm, re1, im1) - im2;
      y[i2 + 1] = productIm(qRe, qIm, re2, im2) - im1;
    }
    double tRe = productRe(pRe, pIm, qRe, qIm) - 1;
    double tIm = productIm(pRe, pIm, qRe, qIm);
    DoubleStrided.divide(true, n, productRe(bRe, bIm, tRe, tIm), productIm(bRe, bIm, tRe, tIm), y, first, stride);
    DoubleStrided.divide(true, n, productRe(bRe, otherIm, tRe, tIm), productIm(bRe, otherIm, tRe, tIm), y, second,
        stride);
  }

  double re(int i, int j) {
    return stored.array()[cell(stored, i, j)];
  }

  double im(int i, int j) {
    return stored.isComplex() && !(hermitian && i == j) ? stored.array()[cell(stored, i, j) + 1] : 0;
  }

  @Override
  protected void forget() {
    pivots = null;
  }
}
