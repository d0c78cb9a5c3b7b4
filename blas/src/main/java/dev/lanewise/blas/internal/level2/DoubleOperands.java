package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/**
 * What the drivers of Level 2 work on: alpha, a view of A, and views of x and y. They share one object because each
 * thing that a context lends takes as long as a tiny call does. The vectors have the lengths that A gives them.
 */
public final class DoubleOperands extends Reusable {
  private static final Kind<DoubleOperands> KIND = new Kind<>(DoubleOperands.class) {
    @Override
    protected DoubleOperands create() {
      return new DoubleOperands();
    }
  };

  final DoubleColumnView a = new DoubleColumnView();
  final DoubleVectorView x = new DoubleVectorView();
  final DoubleVectorView y = new DoubleVectorView();

  /** For real operands, {@code alphaRe} is alpha, and nothing reads the other two. */
  double alphaRe;
  double alphaIm;
  Conjugate conjugate;

  private DoubleOperands() {}

  /** Starts with a real m × n matrix in {@link Columns}. */
  static DoubleOperands real(Context context, int m, int n, double[] a, int firstA, int step, int growth) {
    DoubleOperands operands = take(context, 1);
    operands.a.set(m, n, a, firstA, step, growth);
    return operands;
  }

  /** Starts with a complex m × n matrix whose columns are {@code step} cells apart. */
  static DoubleOperands complex(Context context, int m, int n, double[] a, int firstA, int step) {
    DoubleOperands operands = take(context, 2);
    operands.a.set(m, n, a, firstA, step, 0);
    return operands;
  }

  /** Starts with the column-major matrix that the array of A holds, which is Aᵀ if A is transposed. */
  static DoubleOperands stored(Context context, DoubleView a) {
    boolean turn = a.isTransposed();
    DoubleOperands operands = take(context, a.cellsPerElement());
    operands.a.set(turn ? a.columns() : a.rows(), turn ? a.rows() : a.columns(), a.array(), a.first(),
        a.ld() * a.cellsPerElement(), 0);
    return operands;
  }

  /** Starts with a real triangle. {@code lda} may be {@link Columns#PACKED}. */
  public static DoubleOperands realTriangle(Context context, boolean upper, int n, double[] a, int offA, int lda) {
    DoubleOperands operands = take(context, 1);
    operands.a.setRealTriangle(upper, n, a, offA, lda);
    return operands;
  }

  /** Starts with a complex triangle that has k diagonals beside the main one, stored from the cell baseA on. */
  public static DoubleOperands complexTriangle(Context context, Triangle storage, boolean upper, int n, int k,
      double[] a, int baseA, int lda) {
    DoubleOperands operands = take(context, 2);
    operands.a.setComplexTriangle(storage, upper, n, k, a, baseA, lda);
    return operands;
  }

  private static DoubleOperands take(Context context, int cellsPerElement) {
    DoubleOperands operands = context.take(KIND);
    operands.x.cellsPerElement = cellsPerElement;
    operands.y.cellsPerElement = cellsPerElement;
    return operands;
  }

  /** Makes A a band. */
  DoubleOperands withDiagonals(int kl, int ku) {
    a.kl = kl;
    a.ku = ku;
    return this;
  }

  /** Sets the alpha of real operands. */
  public DoubleOperands withAlpha(double alpha) {
    alphaRe = alpha;
    return this;
  }

  /** Sets the alpha of complex operands, and which of them the kernels conjugate. */
  public DoubleOperands withAlpha(double re, double im, Conjugate conjugate) {
    alphaRe = re;
    alphaIm = im;
    this.conjugate = conjugate;
    return this;
  }

  /** Sets x. */
  public DoubleOperands withX(double[] array, int firstX, int strideX) {
    x.set(array, firstX, strideX);
    return this;
  }

  /** Sets x to what the array of a view holds, whether or not the view is conjugated. */
  DoubleOperands withX(DoubleView view) {
    return withX(view.array(), view.first(), view.rowStride());
  }

  /** Sets y. */
  public DoubleOperands withY(double[] array, int firstY, int strideY) {
    y.set(array, firstY, strideY);
    return this;
  }

  DoubleOperands withY(DoubleView view) {
    return withY(view.array(), view.first(), view.rowStride());
  }

  @Override
  protected void forget() {
    a.array = null;
    x.forget();
    y.forget();
  }
}
