package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.lapack.Lapack;
import dev.lanewise.lapack.Norm;

/**
 * The decomposition P A = L U of an m × n matrix, by elimination with row interchanges. Only a square A solves.
 *
 * <p>A counts as singular if a pivot is 0. Rounding seldom leaves an exact 0, so it also does if a pivot is no larger
 * than its own rounding error and the condition number is above 2⁵². Bad scaling alone does not make it singular.
 */
public final class Lu extends Decomposition {
  private static final int NONE = -1;

  private final double[] factors;
  private final int[] pivots;
  private final int dependentColumn;

  Lu(String operation, Matrix a) {
    super(a);
    double norm = a.norm(Norm.ONE);
    if (!Double.isFinite(norm)) {
      norm = LinalgChecks.finite(operation, "the matrix", a);
    }
    factors = a.toArray(COL_MAJOR);
    pivots = new int[Math.min(m, n)];
    int info = Lapack.getInstance().dgetrf(COL_MAJOR, m, n, factors, ld(), pivots);
    int lost = m == n ? firstLostPivot() : NONE;
    dependentColumn = lost == NONE || info > 0 || isIllConditioned(norm) ? lost : NONE;
  }

  /** Returns L, which is m × min(m, n) and lower triangular, with ones on its diagonal. */
  public Matrix l() {
    Matrix l = lowerTriangle(factors);
    for (int i = 0; i < pivots.length; i++) {
      l.set(i, i, 1);
    }
    return l;
  }

  /** Returns U, which is min(m, n) × n and upper triangular. */
  public Matrix u() {
    return upperTriangle(factors);
  }

  /** Returns P as the order of the rows: row i of L U is row {@code permutation()[i]} of A. */
  public int[] permutation() {
    int[] order = new int[m];
    for (int i = 0; i < m; i++) {
      order[i] = i;
    }
    for (int i = 0; i < pivots.length; i++) {
      int row = order[i];
      order[i] = order[pivots[i] - 1];
      order[pivots[i] - 1] = row;
    }
    return order;
  }

  /**
   * Returns the determinant of a square A. Beyond the range of doubles it is an infinity or a zero with the right sign,
   * and {@link #logAbsDeterminant} has its size.
   */
  public double determinant() {
    checkSquare("determinant");
    // The product is fraction · 2^exponent, so that no partial product overflows or underflows.
    double fraction = 1;
    int exponent = 0;
    for (int i = 0; i < n; i++) {
      if (pivot(i) == 0) {
        return 0;
      }
      int ofPivot = Math.getExponent(pivot(i));
      fraction *= Math.scalb(pivots[i] == i + 1 ? pivot(i) : -pivot(i), -ofPivot);
      int ofFraction = Math.getExponent(fraction);
      fraction = Math.scalb(fraction, -ofFraction);
      exponent += ofPivot + ofFraction;
    }
    return Math.scalb(fraction, exponent);
  }

  /** Returns the natural logarithm of the magnitude of the determinant of a square A, or −∞ if that is 0. */
  public double logAbsDeterminant() {
    checkSquare("logAbsDeterminant");
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(Math.abs(pivot(i)));
    }
    return sum;
  }

  @Override
  Matrix solveChecked(Matrix b) {
    checkInvertible("solve");
    double[] x = b.toArray(COL_MAJOR);
    Lapack.getInstance().dgetrs(COL_MAJOR, NO_TRANS, n, b.columns(), factors, ld(), pivots, x, ld());
    return Matrix.wrap(COL_MAJOR, n, b.columns(), x);
  }

  Matrix inverse() {
    checkInvertible("inverse");
    double[] inverse = factors.clone();
    Lapack.getInstance().dgetri(COL_MAJOR, n, inverse, ld(), pivots);
    return Matrix.wrap(COL_MAJOR, n, n, inverse);
  }

  private double pivot(int i) {
    return factors[i + i * m];
  }

  /** Returns the first k whose pivot a(k, k) − Σ l(k, j) u(j, k) is within the rounding error of that sum. */
  private int firstLostPivot() {
    double tolerance = tolerance(m, n);
    for (int k = 0; k < n; k++) {
      double size = Math.abs(pivot(k));
      // No element of L exceeds 1, so the column of U gives a quick bound.
      if (size <= tolerance * Blas.getInstance().dasum(k, factors, k * m, 1) && size <= tolerance * subtracted(k)) {
        return k;
      }
    }
    return NONE;
  }

  private double subtracted(int k) {
    double sum = 0;
    for (int j = 0; j < k; j++) {
      sum += Math.abs(factors[k + j * m] * factors[j + k * m]);
    }
    return sum;
  }

  private boolean isIllConditioned(double norm) {
    double[] reciprocal = new double[1];
    Lapack.getInstance().dgecon(COL_MAJOR, Norm.ONE, n, factors, ld(), norm, reciprocal);
    return reciprocal[0] < Math.ulp(1.0);
  }

  private void checkSquare(String operation) {
    if (m != n) {
      throw LinalgChecks.wrongShape(operation, Matrix.wrap(COL_MAJOR, m, n, factors), "be square");
    }
  }

  private void checkInvertible(String operation) {
    checkSquare(operation);
    if (dependentColumn != NONE) {
      throw dependentColumn(operation, "is singular", dependentColumn);
    }
  }
}
