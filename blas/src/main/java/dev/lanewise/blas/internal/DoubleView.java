package dev.lanewise.blas.internal;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/**
 * A real or complex matrix in somebody's array, perhaps transposed or conjugated. A row-major matrix is the transpose
 * of a column-major one.
 *
 * <p>A view never changes. It comes from a {@link Context}, as do the views that are made from it, and is void once
 * that is released to an earlier mark. Any thread may read it, but a task of a job calls {@link #in} before it makes
 * further views.
 */
public final class DoubleView extends Reusable {
  private static final Kind<DoubleView> KIND = new Kind<>(DoubleView.class) {
    @Override
    protected DoubleView create() {
      return new DoubleView();
    }
  };

  private Context context;
  private double[] array;
  private int first;
  private int rows;
  private int columns;
  private int ld;
  private boolean complex;
  private boolean transposed;
  private boolean conjugated;

  private DoubleView() {}

  /** Views a real, column-major matrix. */
  public static DoubleView real(Context context, int rows, int columns, double[] array, int offset, int ld) {
    return columnMajor(context, false, rows, columns, array, offset, ld);
  }

  /** Views a complex, column-major matrix. As at the API, the offset and {@code ld} count elements. */
  public static DoubleView complex(Context context, int rows, int columns, double[] array, int offset, int ld) {
    return columnMajor(context, true, rows, columns, array, 2 * offset, ld);
  }

  /** Views a column-major matrix whose element (0, 0) starts at the cell {@code first}. */
  public static DoubleView columnMajor(Context context, boolean complex, int rows, int columns, double[] array,
      int first, int ld) {
    DoubleView view = context.take(KIND);
    view.context = context;
    view.array = array;
    view.first = first;
    view.rows = rows;
    view.columns = columns;
    view.ld = ld;
    view.complex = complex;
    view.transposed = false;
    view.conjugated = false;
    return view;
  }

  /** Views a vector as an n × 1 matrix. Element 0 starts at the cell {@code first}, and {@code inc} counts elements. */
  public static DoubleView vector(Context context, boolean complex, int n, double[] array, int first, int inc) {
    DoubleView view = columnMajor(context, complex, n, 1, array, first, inc);
    view.transposed = true;
    return view;
  }

  /** Returns the same view, from another context. */
  public DoubleView in(Context other) {
    DoubleView view = columnMajor(other, complex, rows, columns, array, first, ld);
    view.transposed = transposed;
    view.conjugated = conjugated;
    return view;
  }

  /** Returns this view if it comes from that context, and otherwise {@link #in}. */
  public DoubleView ownedBy(Context owner) {
    return context == owner ? this : in(owner);
  }

  /** Returns the m × n block that starts at row i and column j. */
  public DoubleView block(int i, int j, int m, int n) {
    assert i >= 0 && j >= 0 && m >= 0 && n >= 0 && i + m <= rows && j + n <= columns : "the block is out of range";
    DoubleView view = in(context);
    view.first = cell(i, j);
    view.rows = m;
    view.columns = n;
    return view;
  }

  /** Returns Aᵀ. */
  public DoubleView transpose() {
    DoubleView view = in(context);
    view.rows = columns;
    view.columns = rows;
    view.transposed = !transposed;
    return view;
  }

  /** Returns the complex conjugate, which for a real matrix is the matrix. */
  public DoubleView conjugate() {
    DoubleView view = in(context);
    view.conjugated = complex && !conjugated;
    return view;
  }

  /** Returns Aᴴ, the conjugate of the transpose. */
  public DoubleView adjoint() {
    DoubleView view = transpose();
    view.conjugated = complex && !conjugated;
    return view;
  }

  /** Returns the array that holds the matrix. */
  public double[] array() {
    return array;
  }

  /** Returns the cell where element (0, 0) starts. */
  public int first() {
    return first;
  }

  /** Returns the cell where element (i, j) starts. */
  public int cell(int i, int j) {
    return first + i * rowStride() + j * columnStride();
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the leading dimension of the stored matrix, in elements. */
  public int ld() {
    return ld;
  }

  /** Returns 1 for a real matrix and 2 for a complex one. */
  public int cellsPerElement() {
    return complex ? 2 : 1;
  }

  /** Returns the cells from element (i, j) to element (i + 1, j). */
  public int rowStride() {
    return (transposed ? ld : 1) * cellsPerElement();
  }

  /** Returns the cells from element (i, j) to element (i, j + 1). */
  public int columnStride() {
    return (transposed ? 1 : ld) * cellsPerElement();
  }

  /** Tells whether the elements are complex. */
  public boolean isComplex() {
    return complex;
  }

  /** Tells whether the rows are contiguous, and not the columns. */
  public boolean isTransposed() {
    return transposed;
  }

  /** Tells whether the elements are the conjugates of what the array holds. */
  public boolean isConjugated() {
    return conjugated;
  }

  @Override
  protected void forget() {
    context = null;
    array = null;
  }
}
