package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.trmm;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * The eigenvectors of a Schur form T, as a triangular matrix X. Each task is a group of its columns.
 *
 * <p>Let J reverse the order of the rows. J Tᴴ J is a Schur form too, and if X holds its right eigenvectors, J X J
 * holds the left ones of T. That also exchanges the two columns of a pair, which only multiplies their vector by i.
 */
public final class DoubleEigenvectors extends Job {
  private static final int GROUP = Tuning.EIGENVECTOR_GROUP.value();

  private static final Kind<DoubleEigenvectors> KIND = new Kind<>(DoubleEigenvectors.class) {
    @Override
    protected DoubleEigenvectors create() {
      return new DoubleEigenvectors();
    }
  };

  private final DoubleEigenvector vector = new DoubleEigenvector();

  private DoubleSchurForm t;
  private DoubleView x;
  private double leastPivot;

  /** Marks the wanted eigenvalues, or is null if all are. */
  private boolean[] select;
  private int firstSelect;

  // The job at hand.
  private Side side;
  private int group;

  private DoubleEigenvectors() {}

  /**
   * Returns those of a form.
   *
   * @param largest roughly the largest magnitude in T, which is far from overflow
   * @param x column-major workspace with the shape of T
   */
  static DoubleEigenvectors of(Context context, DoubleSchurForm t, double largest, DoubleView x) {
    DoubleEigenvectors vectors = context.take(KIND);
    vectors.t = t;
    vectors.x = x;
    vectors.leastPivot = Math.max(Double.MIN_NORMAL, DoubleRange.SMALL * largest);
    return vectors;
  }

  /** Returns those of the caller's T that {@code select} marks, or all if that is null. */
  public static DoubleEigenvectors ofCopy(Context context, DoubleView t, boolean[] select, int firstSelect) {
    int n = t.rows();
    DoubleView copy = columnMajorWorkspace(context, t.isComplex(), n, n);
    DoubleHessenberg.copy(t, 0, t.isComplex() ? 0 : n, copy);
    double largest = DoubleNorms.largest(Region.ALL, copy);
    double scale = DoubleGeneralEigenproblem.scaleFor(largest);
    DoubleMatrices.scale(scale, copy);
    DoubleEigenvectors vectors = of(context, DoubleSchurForm.of(context, copy, true, null), scale * largest,
        columnMajorWorkspace(context, t.isComplex(), n, n));
    vectors.select = select;
    vectors.firstSelect = firstSelect;
    return vectors;
  }

  /** Returns how many columns the wanted vectors of one side take. */
  public int columns() {
    int columns = 0;
    for (int j = 0; j < t.order(); j += t.blockFrom(j)) {
      columns += isWanted(j, t.blockFrom(j)) ? t.blockFrom(j) : 0;
    }
    return columns;
  }

  /**
   * Stores the left and the right vectors, unless their matrix is null. The largest |re| + |im| of each is 1.
   *
   * @param transforms whether the matrices hold a basis, by which the vectors are multiplied
   */
  public void store(Context context, boolean transforms, DoubleView left, DoubleView right) {
    store(context, transforms, RIGHT, right);
    store(context, transforms, LEFT, left);
    for (int j = 0; select != null && j < t.order(); j += t.blockFrom(j)) {
      if (t.blockFrom(j) == 2) {
        select[firstSelect + j] = isWanted(j, 2);
        select[firstSelect + j + 1] = false;
      }
    }
  }

  private void store(Context context, boolean transforms, Side side, DoubleView v) {
    if (v == null || v.columns() == 0) {
      return;
    }
    if (transforms) {
      multiply(context, side, v);
      for (int j = 0; j < t.order(); j += t.blockFrom(j)) {
        vector.at(v, j, t.blockFrom(j), v.rows()).normalizeLargest();
      }
    } else {
      // In groups of one, the bits of a vector do not depend on which others are selected.
      solve(context, side, 1);
      copyWanted(context, v);
    }
  }

  /** V ← V X, with all vectors of a side. */
  private void multiply(Context context, Side side, DoubleView v) {
    solve(context, side, GROUP);
    trmm(context, RIGHT, side == RIGHT ? UPPER : LOWER, NON_UNIT, 1, x, v);
  }

  /** V ← Z X. */
  void multiply(Context context, Side side, DoubleView z, DoubleView v) {
    if (t.order() > DoubleFrancis.TINY_ORDER) {
      DoubleMatrices.copy(Region.ALL, z, v);
      multiply(context, side, v);
    } else {
      // A tiny product with all the zeros of X is done before a triangular one has begun.
      solve(context, side, GROUP);
      gemm(context, 1, z, x, 0, v);
    }
  }

  /** Scales each vector in V to the Euclidean norm 1, with its largest element real. */
  void normalize(DoubleView v) {
    for (int j = 0; j < t.order(); j += t.blockFrom(j)) {
      vector.at(v, j, t.blockFrom(j), v.rows()).normalize();
    }
  }

  private void solve(Context context, Side side, int group) {
    this.side = side;
    this.group = group;
    if (side == LEFT) {
      mirrorForm();
    }
    if (t.order() <= group) {
      run(context, 0);
    } else {
      runAll(context, (t.order() + group - 1) / group, 1 + t.order() / (2 * GROUP));
    }
    if (side == LEFT) {
      mirrorForm();
      reverseVectors();
    }
  }

  @Override
  protected void run(Context context, int task) {
    // The last columns are the longest, so they go first.
    int n = t.order();
    int from = startOfBlock(Math.max(0, n - (task + 1) * group));
    int to = startOfBlock(n - task * group);
    if (from < to && isWanted(side == RIGHT ? from : n - to, to - from)) {
      DoubleBackSubstitution.solve(context, t, leastPivot, x, from, to);
    }
  }

  private int startOfBlock(int j) {
    return j > 0 ? j + 1 - t.blockFrom(j - 1) : 0;
  }

  private boolean isWanted(int j, int width) {
    return select == null || select[firstSelect + j] || select[firstSelect + j + width - 1];
  }

  private void copyWanted(Context context, DoubleView v) {
    int mark = context.mark();
    for (int j = 0, stored = 0; j < t.order(); j += t.blockFrom(j), context.release(mark)) {
      int width = t.blockFrom(j);
      if (isWanted(j, width)) {
        DoubleMatrices.copy(Region.ALL, x.block(0, j, x.rows(), width), v.block(0, stored, x.rows(), width));
        stored += width;
      }
    }
  }

  /** T ← J Tᴴ J, its conjugated mirror image in the antidiagonal. */
  private void mirrorForm() {
    int last = t.order() - 1;
    for (int j = 0; j < last; j++) {
      DoubleStrided.swap(t.complex, Math.min(j + 2, last - j), t.cells, t.cell(0, j), t.h.rowStride(),
          t.cell(last - j, last), -t.h.columnStride());
    }
    DoubleMatrices.conjugate(t.h);
  }

  /** X ← J X J. */
  private void reverseVectors() {
    int last = x.rows() - 1;
    for (int j = 0; 2 * j <= last; j++) {
      DoubleStrided.swap(t.complex, 2 * j == last ? j : last + 1, x.array(), x.cell(0, j), x.rowStride(),
          x.cell(last, last - j), -x.rowStride());
    }
  }

  @Override
  protected void forget() {
    select = null;
    vector.forget();
  }
}
