package dev.lanewise.lapack.internal.general;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.lapack.internal.DoubleRange.LARGE;
import static dev.lanewise.lapack.internal.DoubleRange.SMALL;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.Balance;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * A ← D⁻¹ Pᵀ A P D, which has no rounding errors. The permutation P leaves A upper triangular outside one block on the
 * diagonal, and the powers of 2 in D lower the norm of that block, to which the errors of the eigenvalues are
 * proportional. Both are recorded in one real vector, as {@code dgebal} describes.
 */
public final class DoubleBalancing extends Reusable {
  /** A scaling is only made if it shrinks the sum of two norms below this share, so the iteration ends. */
  private static final double WORTHWHILE = 0.95;

  /** The norm of fewer elements is found before a call of BLAS has begun. */
  private static final int FEW = 12;

  private static final Kind<DoubleBalancing> KIND = new Kind<>(DoubleBalancing.class) {
    @Override
    protected DoubleBalancing create() {
      return new DoubleBalancing();
    }
  };

  private Balance job;
  private DoubleView steps;
  private int start;
  private int end;

  private DoubleBalancing() {}

  /** Tells whether a job includes P. */
  public static boolean permutes(Balance job) {
    return job == Balance.PERMUTE || job == Balance.BOTH;
  }

  /** Tells whether a job includes D. */
  public static boolean scales(Balance job) {
    return job == Balance.SCALE || job == Balance.BOTH;
  }

  /** Returns the balancing that an earlier call has recorded. */
  public static DoubleBalancing recorded(Context context, Balance job, int start, int end, DoubleView steps) {
    DoubleBalancing balancing = context.take(KIND);
    balancing.job = job;
    balancing.steps = steps;
    balancing.start = start;
    balancing.end = end;
    return balancing;
  }

  /** Balances A, and records the steps. */
  public static DoubleBalancing balance(Context context, Balance job, DoubleView a, DoubleView steps) {
    DoubleBalancing balancing = recorded(context, job, 0, a.rows(), steps);
    balancing.recordOnes();
    if (permutes(job)) {
      balancing.isolateColumns(a.transpose(), /* toStart= */ false);
      balancing.isolateColumns(a, /* toStart= */ true);
    }
    if (scales(job)) {
      balancing.equalizeNorms(context, a);
    }
    return balancing;
  }

  /** Returns the first row and column of the block. */
  public int start() {
    return start;
  }

  /** Returns the one after its last. */
  public int end() {
    return end;
  }

  /** V ← P D V for right eigenvectors, or P D⁻¹ V for left ones. */
  public void undo(Context context, Side side, DoubleView v) {
    if (scales(job) && end - start > 1) {
      for (int k = start, mark = context.mark(); k < end; k++, context.release(mark)) {
        if (step(k) != 1) {
          DoubleMatrices.scale(side == Side.RIGHT ? step(k) : 1 / step(k), v.block(k, 0, 1, v.columns()));
        }
      }
    }
    if (permutes(job)) {
      for (int k = start - 1; k >= 0; k--) {
        DoubleMatrices.swapRows(v, k, (int) step(k) - 1);
      }
      for (int k = end; k < v.rows(); k++) {
        DoubleMatrices.swapRows(v, k, (int) step(k) - 1);
      }
    }
  }

  /**
   * Moves each column that has no other element in the block than its diagonal one out of the block, which may free
   * others. The first such column goes to the start, or the last to the end. Meanwhile the steps of the block count the
   * other elements of its columns, so that no search reads A again.
   */
  private void isolateColumns(DoubleView a, boolean toStart) {
    if (!hasIsolatedColumn(a)) {
      return;
    }
    for (int k = start; k < end; k++) {
      record(k, countOthers(a, k, a.rows()));
    }
    for (int k = nextIsolated(toStart); k >= 0 && end - start > 1; k = nextIsolated(toStart)) {
      int target = toStart ? start++ : --end;
      exchange(a, k, target);
      for (int j = start; j < end; j++) {
        record(j, isZero(a, target, j) ? step(j) : step(j) - 1);
      }
    }
    recordOnes();
  }

  private boolean hasIsolatedColumn(DoubleView a) {
    for (int k = start; k < end; k++) {
      if (countOthers(a, k, 1) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Counts the elements of column k within the block and off the diagonal that are not 0, up to a limit. */
  private int countOthers(DoubleView a, int k, int limit) {
    int count = 0;
    for (int i = start; i < end && count < limit; i++) {
      count += i == k || isZero(a, i, k) ? 0 : 1;
    }
    return count;
  }

  /** Returns the first or the last column whose count is 0, or −1. */
  private int nextIsolated(boolean first) {
    for (int distance = 0; distance < end - start; distance++) {
      int k = first ? start + distance : end - 1 - distance;
      if (step(k) == 0) {
        return k;
      }
    }
    return -1;
  }

  private static boolean isZero(DoubleView a, int i, int j) {
    return DoubleStrided.size(a.isComplex(), a.array(), a.cell(i, j)) == 0;
  }

  private void exchange(DoubleView a, int k, int target) {
    record(k, step(target));
    record(target, k + 1);
    if (k != target) {
      DoubleMatrices.swapRows(a, k, target);
      DoubleStrided.swap(a.isComplex(), a.rows(), a.array(), a.cell(0, k), a.rowStride(), a.cell(0, target),
          a.rowStride());
    }
  }

  private void equalizeNorms(Context context, DoubleView a) {
    int mark = context.mark();
    for (boolean changed = true; changed;) {
      changed = false;
      for (int k = start; k < end; k++) {
        double column = norm(a, end - start, a.cell(start, k), a.rowStride());
        double row = norm(a, end - start, a.cell(k, start), a.columnStride());
        if (column > 0 && row > 0 && (2 * column < row || column >= 2 * row)) {
          changed |= equalize(a, k, column, row);
          context.release(mark);
        }
      }
    }
  }

  /** Scales column k and row k, which have these norms within the block, if that is worthwhile and safe. */
  private boolean equalize(DoubleView a, int k, double columnNorm, double rowNorm) {
    DoubleView column = a.block(0, k, end, 1);
    DoubleView row = a.block(k, start, 1, a.columns() - start);
    double factor = 2 * columnNorm < rowNorm ? growth(columnNorm, DoubleNorms.largest(Region.ALL, column), rowNorm)
        : 1 / growth(Math.nextDown(rowNorm), DoubleNorms.largest(Region.ALL, row), columnNorm);
    if (!(columnNorm * factor + rowNorm / factor < WORTHWHILE * (columnNorm + rowNorm))
        || step(k) * factor <= SMALL || step(k) * factor >= LARGE) {
      return false;
    }
    double diagonalRe = DoubleMatrices.re(a, k, k);
    double diagonalIm = DoubleMatrices.im(a, k, k);
    DoubleMatrices.scale(factor, column);
    DoubleMatrices.scale(1 / factor, row);
    // The two factors cancel on the diagonal, unless the first has made it underflow.
    DoubleMatrices.set(a, k, k, diagonalRe, diagonalIm);
    record(k, step(k) * factor);
    return true;
  }

  /**
   * Returns the power of 2 by which the lesser norm must grow, and the greater shrink, to come within a factor of 2. It
   * stops short where the largest element of the growing row or column, or the shrinking norm, would leave the safe
   * range.
   */
  private static double growth(double lesser, double largestElement, double greater) {
    double factor = 1;
    while (2 * lesser * factor < greater / factor && 2 * factor * Math.max(1, largestElement) < LARGE
        && greater / factor > 4 * SMALL) {
      factor *= 2;
    }
    return factor;
  }

  private double step(int k) {
    return DoubleMatrices.re(steps, k, 0);
  }

  private void recordOnes() {
    for (int k = start; k < end; k++) {
      record(k, 1);
    }
  }

  private void record(int k, double step) {
    DoubleMatrices.set(steps, k, 0, step, 0);
  }

  /** Returns the Euclidean norm of n elements of A. */
  private static double norm(DoubleView a, int n, int first, int stride) {
    double[] x = a.array();
    if (n < FEW) {
      double squares = 0;
      for (int cell = first, end = first + n * stride; cell != end; cell += stride) {
        squares =
            multiplyAdd(x[cell], x[cell], a.isComplex() ? multiplyAdd(x[cell + 1], x[cell + 1], squares) : squares);
      }
      if (n == 0 || DoubleRange.isSafe(squares)) {
        return Math.sqrt(squares);
      }
    }
    return a.isComplex() ? BLAS.dznrm2(n, x, first / 2, stride / 2) : BLAS.dnrm2(n, x, first, stride);
  }

  @Override
  protected void forget() {}
}
