package dev.lanewise.lapack.internal.general;

import static dev.lanewise.lapack.internal.DoubleRange.EPSILON;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleRange;

/**
 * Reorders the eigenvalues of a whole Schur form, by exchanges of adjacent blocks.
 *
 * <p>In [A C; 0 B], the columns of [−X; I] span the invariant subspace of B if A X − X B = C. The reflectors of their
 * QR factorization therefore bring B's eigenvalues to the top (Bai and Demmel). That can fail where A and B have nearly
 * the same eigenvalues, so it is first tried on a copy.
 */
final class DoubleReordering extends Reusable {
  /** What an exchange may leave below the new blocks, as a share of the largest element. */
  private static final double TOLERANCE = 10 * EPSILON;

  /** The leading dimension of the small matrices. */
  private static final int LD = 4;

  private static final Kind<DoubleReordering> KIND = new Kind<>(DoubleReordering.class) {
    @Override
    protected DoubleReordering create() {
      return new DoubleReordering();
    }
  };

  private final DoubleTwoByTwo twoByTwo = new DoubleTwoByTwo();
  private final DoubleSylvester sylvester = new DoubleSylvester();
  private final DoubleShortReflector[] reflectors = {new DoubleShortReflector(), new DoubleShortReflector()};
  private final double[] copy = new double[4 * LD];
  private final double[] subspace = new double[2 * LD];

  private DoubleReordering() {}

  static DoubleReordering take(Context context) {
    return context.take(KIND);
  }

  /**
   * Moves the block of this order in row k up to the row {@code target}, where another starts. Tells whether it got
   * there. If a pair turns into real eigenvalues on the way, they go on together.
   */
  boolean moveUp(DoubleSchurForm form, int k, int order, int target) {
    for (int row = k; row > target;) {
      int above = form.blockBefore(row);
      row -= above;
      if (!exchange(form, row, above, order)) {
        return false;
      }
    }
    return true;
  }

  /** The same downwards, until the block ends before the row {@code end}. */
  boolean moveDown(DoubleSchurForm form, int k, int order, int end) {
    for (int row = k, below; row + order < end; row += below) {
      below = form.blockFrom(row + order);
      if (!exchange(form, row, order, below)) {
        return false;
      }
    }
    return true;
  }

  /** Exchanges the block A of order m, in row k, and B of order n after it, unless that would be inaccurate. */
  private boolean exchange(DoubleSchurForm form, int k, int m, int n) {
    if (m + n == 2) {
      twoByTwo.exchange(form, k);
      return true;
    }
    int order = m + n;
    double largest = loadCopy(form, k, order);
    findReflectors(m, n);
    if (!isAccurate(m, n, Math.max(SMALL, TOLERANCE * largest))) {
      return false;
    }
    double firstEigenvalue = form.re(k, k);
    double lastEigenvalue = form.re(k + order - 1, k + order - 1);
    for (int j = 0; j < n; j++) {
      form.reflect(reflectors[j], k + j, k, k + order);
    }
    for (int j = 0; j < n; j++) {
      for (int i = n; i < order; i++) {
        form.set(k + i, k + j, 0, 0);
      }
    }
    finishBlock(form, k, n, lastEigenvalue);
    finishBlock(form, k + n, m, firstEigenvalue);
    return true;
  }

  /** A real eigenvalue keeps its exact value, and a pair gets its standard form back. */
  private void finishBlock(DoubleSchurForm form, int k, int order, double eigenvalue) {
    if (order == 1) {
      form.set(k, k, eigenvalue, 0);
    } else {
      twoByTwo.standardize(form, k);
    }
  }

  /** Copies both blocks, scaled into the middle of the range, and returns the largest magnitude of the copy. */
  private double loadCopy(DoubleSchurForm form, int k, int order) {
    double largest = 0;
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        copy[i + j * LD] = form.re(k + i, k + j);
        largest = Math.max(largest, Math.abs(copy[i + j * LD]));
      }
    }
    if (largest > EPSILON && largest < 1 / EPSILON) {
      return largest;
    }
    double scale = DoubleRange.scaleToOne(largest);
    for (int cell = 0; cell < copy.length; cell++) {
      copy[cell] *= scale;
    }
    return largest * scale;
  }

  private void findReflectors(int m, int n) {
    double largest = Math.max(extract(0, 0, m, m, sylvester.a), extract(m, m, n, n, sylvester.b));
    extract(0, m, m, n, sylvester.c);
    double scale = sylvester.solve(m, n, Math.max(SMALL, EPSILON * largest));
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m + n; i++) {
        subspace[i + j * LD] = i < m ? -sylvester.c[i + 2 * j] : i == m + j ? scale : 0;
      }
    }
    // Column j is 0 below row m + j, so each reflector has the order m + 1.
    reflectors[0].generate(false, m + 1, subspace, 0);
    if (n == 2) {
      reflectors[0].reflectRows(subspace, LD, 1, LD);
      reflectors[1].generate(false, m + 1, subspace, LD + 1);
    }
  }

  /** Gives a block of the copy to the Sylvester equation, and returns its largest magnitude. */
  private double extract(int top, int left, int rows, int columns, double[] block) {
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        block[i + 2 * j] = copy[top + i + (left + j) * LD];
        largest = Math.max(largest, Math.abs(block[i + 2 * j]));
      }
    }
    return largest;
  }

  /** Reflects the copy, and tells whether all that the exchange will overwrite is within the tolerance. */
  private boolean isAccurate(int m, int n, double tolerance) {
    int order = m + n;
    int last = (order - 1) * (LD + 1);
    double firstEigenvalue = copy[0];
    double lastEigenvalue = copy[last];
    for (int j = 0; j < n; j++) {
      reflectors[j].reflectRows(copy, j, order, LD);
      reflectors[j].reflectColumns(copy, j * LD, order, LD);
    }
    double error = m == 1 ? Math.abs(copy[last] - firstEigenvalue) : n == 1 ? Math.abs(copy[0] - lastEigenvalue) : 0;
    for (int j = 0; j < n; j++) {
      for (int i = n; i < order; i++) {
        error = Math.max(error, Math.abs(copy[i + j * LD]));
      }
    }
    return error <= tolerance;
  }

  @Override
  protected void forget() {}
}
