package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Layout;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Norm;

/**
 * A dense matrix of doubles, on {@link Blas} and {@link Lapack}. Indices count from 0, and a vector is a
 * {@code double[]}.
 *
 * <p>Only the two {@code set} methods change a matrix. {@link #transpose}, {@link #block}, {@link #row} and
 * {@link #column} return views, which share their elements with it. Every other result is new. Threads may share a
 * matrix that none of them changes.
 *
 * <p>A wrong shape throws {@link IllegalArgumentException}, and so does NaN or infinity in whatever is decomposed or
 * solved. A wrong index throws {@link IndexOutOfBoundsException}. A matrix that is singular or not positive definite
 * where it must be throws {@link ArithmeticException}.
 */
public final class Matrix {
  /** The side of the squares in which a matrix is copied to the other layout, so that both stay in the cache. */
  private static final int TILE = 32;

  private final Layout layout;
  private final int rows;
  private final int columns;
  private final double[] array;
  private final int offset;
  private final int ld;

  /** A rule for the elements of a matrix. */
  @FunctionalInterface
  public interface Elements {
    /** Returns the element in row i and column j. */
    double at(int i, int j);
  }

  private Matrix(Layout layout, int rows, int columns, double[] array, int offset, int ld) {
    this.layout = layout;
    this.rows = rows;
    this.columns = columns;
    this.array = array;
    this.offset = offset;
    this.ld = ld;
  }

  /** Returns a matrix with a copy of these rows, which must all have the same length. */
  public static Matrix of(double[][] rows) {
    int columns = LinalgChecks.commonLength(rows);
    double[] array = new double[LinalgChecks.size("of", rows.length, columns)];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, array, i * columns, columns);
    }
    return wrap(ROW_MAJOR, rows.length, columns, array);
  }

  /** Returns the matrix whose elements a rule gives. The rule is asked once for each, row by row. */
  public static Matrix of(int rows, int columns, Elements elements) {
    notNull("of", "elements", elements);
    double[] array = new double[LinalgChecks.size("of", rows, columns)];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        array[i * columns + j] = elements.at(i, j);
      }
    }
    return wrap(ROW_MAJOR, rows, columns, array);
  }

  /** Returns a view of an array of exactly rows × columns elements. A change to either shows in the other. */
  public static Matrix wrap(Layout layout, int rows, int columns, double[] array) {
    notNull("wrap", "layout", layout);
    int size = LinalgChecks.size("wrap", rows, columns);
    if (notNull("wrap", "array", array).length != size) {
      throw new IllegalArgumentException("wrap: the array has " + array.length + " elements, but a "
          + LinalgChecks.shape(rows, columns) + " matrix has " + size);
    }
    return new Matrix(layout, rows, columns, array, 0, Math.max(1, layout == COL_MAJOR ? rows : columns));
  }

  /** Returns a matrix of zeros. */
  public static Matrix zeros(int rows, int columns) {
    return wrap(COL_MAJOR, rows, columns, new double[LinalgChecks.size("zeros", rows, columns)]);
  }

  /** Returns the n × n identity matrix. */
  public static Matrix identity(int n) {
    Matrix identity = wrap(COL_MAJOR, n, n, new double[LinalgChecks.size("identity", n, n)]);
    for (int i = 0; i < n; i++) {
      identity.set(i, i, 1);
    }
    return identity;
  }

  /** Returns the square matrix with these elements on its diagonal, and zeros elsewhere. */
  public static Matrix ofDiagonal(double... diagonal) {
    int n = notNull("ofDiagonal", "diagonal", diagonal).length;
    Matrix result = wrap(COL_MAJOR, n, n, new double[LinalgChecks.size("ofDiagonal", n, n)]);
    for (int i = 0; i < n; i++) {
      result.set(i, i, diagonal[i]);
    }
    return result;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the element in row i and column j. */
  public double get(int i, int j) {
    LinalgChecks.element("get", this, i, j);
    return array[cell(i, j)];
  }

  /** Changes the element in row i and column j. */
  public void set(int i, int j, double value) {
    LinalgChecks.element("set", this, i, j);
    array[cell(i, j)] = value;
  }

  /** Overwrites this matrix, which may be a view, with one of the same shape. The two may share elements. */
  public void set(Matrix source) {
    LinalgChecks.sameShape("set", this, notNull("set", "source", source));
    (source.array == array ? source.copy() : source).copyTo(this);
  }

  /** Returns a view of the transpose. */
  public Matrix transpose() {
    return new Matrix(layout == COL_MAJOR ? ROW_MAJOR : COL_MAJOR, columns, rows, array, offset, ld);
  }

  /** Returns a view of so many rows and columns, whose first element is (i, j). */
  public Matrix block(int i, int j, int rows, int columns) {
    LinalgChecks.block(this, i, j, rows, columns);
    return new Matrix(layout, rows, columns, array, rows == 0 || columns == 0 ? offset : cell(i, j), ld);
  }

  /** Returns a view of row i, as a matrix of one row. */
  public Matrix row(int i) {
    LinalgChecks.index("row", this, i, rows);
    return block(i, 0, 1, columns);
  }

  /** Returns a view of column j, as a matrix of one column. */
  public Matrix column(int j) {
    LinalgChecks.index("column", this, j, columns);
    return block(0, j, rows, 1);
  }

  /** Returns an equal matrix that shares nothing with this one. */
  public Matrix copy() {
    return wrap(layout, rows, columns, toArray(layout));
  }

  /** Returns a copy of the rows. */
  public double[][] toArray() {
    double[][] result = new double[rows][];
    for (int i = 0; i < rows; i++) {
      result[i] = row(i).toArray(ROW_MAJOR);
    }
    return result;
  }

  /** Returns a copy of the elements, row after row or column after column, as {@link #wrap} takes them. */
  public double[] toArray(Layout order) {
    Matrix result = wrap(notNull("toArray", "order", order), rows, columns, new double[rows * columns]);
    copyTo(result);
    return result.array;
  }

  /** Returns a copy of the elements of a matrix that has one row or one column. */
  public double[] toVector() {
    if (rows != 1 && columns != 1) {
      throw LinalgChecks.wrongShape("toVector", this, "have one row or one column");
    }
    return toArray(rows == 1 ? ROW_MAJOR : COL_MAJOR);
  }

  /** Returns a copy of the elements (i, i). */
  public double[] diagonal() {
    double[] diagonal = new double[Math.min(rows, columns)];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = array[cell(i, i)];
    }
    return diagonal;
  }

  /** Returns A + B. */
  public Matrix plus(Matrix b) {
    return sum("plus", 1, b);
  }

  /** Returns A − B. */
  public Matrix minus(Matrix b) {
    return sum("minus", -1, b);
  }

  /** Returns A with every element multiplied by the factor. */
  public Matrix times(double factor) {
    Matrix result = copy();
    for (int i = 0; i < result.array.length; i++) {
      result.array[i] *= factor;
    }
    return result;
  }

  /** Returns the product A x. */
  public double[] times(double[] x) {
    if (notNull("times", "x", x).length != columns) {
      throw LinalgChecks.mismatch("times", rows, columns, "the vector has " + x.length + " elements", columns);
    }
    double[] y = new double[rows];
    Blas.getInstance().dgemv(layout, NO_TRANS, rows, columns, 1, array, offset, ld, x, 0, 1, 0, y, 0, 1);
    return y;
  }

  /** Returns the product A B. */
  public Matrix times(Matrix b) {
    if (notNull("times", "b", b).rows != columns) {
      throw new IllegalArgumentException("times: cannot multiply " + LinalgChecks.shape(this) + " by "
          + LinalgChecks.shape(b) + ": the first must have as many columns as the second has rows");
    }
    Matrix c = wrap(layout, rows, b.columns, new double[LinalgChecks.size("times", rows, b.columns)]);
    Blas.getInstance().dgemm(layout, NO_TRANS, b.layout == layout ? NO_TRANS : TRANS, rows, b.columns, columns, 1,
        array, offset, ld, b.array, b.offset, b.ld, 0, c.array, 0, c.ld);
    return c;
  }

  /**
   * Returns the x with A x = b, for a square A. To solve with the same A again, keep {@link #lu}.
   *
   * @throws ArithmeticException if A is singular, as {@link Lu} decides it
   */
  public double[] solve(double[] b) {
    return solve(LinalgChecks.rightSide("solve", rows, columns, b)).toVector();
  }

  /** As {@link #solve(double[])}, for each column of B. */
  public Matrix solve(Matrix b) {
    if (rows != columns) {
      throw LinalgChecks.wrongShape("solve", this, "be square; leastSquares takes any shape");
    }
    LinalgChecks.rightSides("solve", rows, columns, b);
    return new Lu("solve", this).solveChecked(b);
  }

  /**
   * Returns the x that minimises ‖A x − b‖, for any A. Where several do, it is the shortest. Singular values that
   * {@link #rank} does not count are taken as 0.
   */
  public double[] leastSquares(double[] b) {
    return leastSquares(LinalgChecks.rightSide("leastSquares", rows, columns, b)).toVector();
  }

  /** As {@link #leastSquares(double[])}, for each column of B. */
  public Matrix leastSquares(Matrix b) {
    LinalgChecks.rightSides("leastSquares", rows, columns, b);
    LinalgChecks.finite("leastSquares", "the matrix", this);
    // The right-hand sides and the solutions take turns in one array, which has room for the longer.
    Matrix x = zeros(Math.max(rows, columns), b.columns);
    b.copyTo(x.block(0, 0, rows, b.columns));
    LinalgChecks.converged("leastSquares", Lapack.getInstance().dgelsd(COL_MAJOR, rows, columns, b.columns,
        toArray(COL_MAJOR), Math.max(1, rows), x.array, x.ld, new double[Math.min(rows, columns)],
        Decomposition.tolerance(rows, columns), new int[1]));
    return x.block(0, 0, columns, b.columns).copy();
  }

  /**
   * Returns A⁻¹. To solve a system, {@link #solve(double[])} is faster and more accurate.
   *
   * @throws ArithmeticException if A is singular, as {@link Lu} decides it
   */
  public Matrix inverse() {
    LinalgChecks.square("inverse", this);
    return new Lu("inverse", this).inverse();
  }

  /** Returns the Moore-Penrose inverse of any A. Singular values that {@link #rank} does not count are taken as 0. */
  public Matrix pseudoInverse() {
    return new Svd("pseudoInverse", this).pseudoInverse();
  }

  /** Returns the determinant, as {@link Lu#determinant} does. */
  public double determinant() {
    LinalgChecks.square("determinant", this);
    return new Lu("determinant", this).determinant();
  }

  /** Returns the natural logarithm of the determinant's magnitude, as {@link Lu#logAbsDeterminant} does. */
  public double logAbsDeterminant() {
    LinalgChecks.square("logAbsDeterminant", this);
    return new Lu("logAbsDeterminant", this).logAbsDeterminant();
  }

  /** Returns the number of singular values above max(rows, columns) 2⁻⁵² times the largest. */
  public int rank() {
    return Svd.rank(rows, columns, Svd.valuesOf("rank", this));
  }

  /** Returns a norm. It is 0 for an empty matrix, and NaN if an element is. */
  public double norm(Norm norm) {
    return Lapack.getInstance().dlange(layout, notNull("norm", "norm", norm), rows, columns, array, offset, ld);
  }

  /** Returns the 2-norm, which is the largest singular value. It is 0 for an empty matrix. */
  public double spectralNorm() {
    double[] values = Svd.valuesOf("spectralNorm", this);
    return values.length == 0 ? 0 : values[0];
  }

  /**
   * Returns the largest singular value over the smallest: infinity if that is 0, and 1 for an empty matrix. At 10ᵏ, a
   * solution may have lost k of its 16 digits.
   */
  public double condition() {
    double[] values = Svd.valuesOf("condition", this);
    if (values.length == 0) {
      return 1;
    }
    return values[0] == 0 ? Double.POSITIVE_INFINITY : values[0] / values[values.length - 1];
  }

  /** Returns the LU decomposition of any matrix, a singular one too. */
  public Lu lu() {
    return new Lu("lu", this);
  }

  /**
   * Returns the Cholesky decomposition of a matrix that is symmetric, as {@link #symmetricEigen} decides it.
   *
   * @throws ArithmeticException if it is not positive definite
   */
  public Cholesky cholesky() {
    return new Cholesky(this);
  }

  /** Returns the QR decomposition of any matrix. */
  public Qr qr() {
    return new Qr(this);
  }

  /** Returns the singular value decomposition of any matrix. */
  public Svd svd() {
    return new Svd("svd", this);
  }

  /**
   * Returns the eigenvalues and eigenvectors of a symmetric matrix. Its triangles may differ by rounding errors, up to
   * 10⁻⁸ of the largest element, and the lower one counts.
   */
  public SymmetricEigen symmetricEigen() {
    return new SymmetricEigen(this);
  }

  /** Returns the eigenvalues and eigenvectors of any square matrix. They may be complex. */
  public Eigen eigen() {
    return new Eigen(this);
  }

  /** Returns the shape, and below it the elements to 6 digits. Of a large matrix it shows the corners. */
  @Override
  public String toString() {
    return MatrixText.of(this);
  }

  private int cell(int i, int j) {
    return offset + (layout == COL_MAJOR ? i + j * ld : i * ld + j);
  }

  /** Returns A + sign B. */
  private Matrix sum(String operation, double sign, Matrix b) {
    LinalgChecks.sameShape(operation, this, notNull(operation, "b", b));
    if (layout == ROW_MAJOR) {
      return transpose().sum(operation, sign, b.transpose()).transpose();
    }
    double[] sum = b.toArray(COL_MAJOR);
    for (int j = 0; j < columns; j++) {
      for (int i = 0, first = cell(0, j); i < rows; i++) {
        sum[i + j * rows] = array[first + i] + sign * sum[i + j * rows];
      }
    }
    return wrap(COL_MAJOR, rows, columns, sum);
  }

  /** Copies to a matrix of the same shape in another array. */
  private void copyTo(Matrix target) {
    if (layout == target.layout) {
      Lapack.getInstance().dlacpy(layout, null, rows, columns, array, offset, ld, target.array, target.offset,
          target.ld);
      return;
    }
    for (int i = 0, height; i < rows; i += height) {
      height = Math.min(TILE, rows - i);
      for (int j = 0, width; j < columns; j += width) {
        width = Math.min(TILE, columns - j);
        copyTile(target, i, j, i + height, j + width);
      }
    }
  }

  private void copyTile(Matrix target, int firstRow, int firstColumn, int endRow, int endColumn) {
    for (int j = firstColumn; j < endColumn; j++) {
      for (int i = firstRow; i < endRow; i++) {
        target.array[target.cell(i, j)] = array[cell(i, j)];
      }
    }
  }
}
