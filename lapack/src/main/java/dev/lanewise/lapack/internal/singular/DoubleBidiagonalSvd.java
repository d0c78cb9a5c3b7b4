package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import dev.lanewise.lapack.internal.Region;

/**
 * B = U S Vᵀ for a bidiagonal B, by divide and conquer. Without its middle row, B falls into two blocks, of which the
 * upper one has an extra column. Each is decomposed in its own diagonal block of U and V, and
 * {@link DoubleBidiagonalMerge} puts the row back. Small blocks take QR sweeps.
 *
 * <p>A block with an extra column has its null vector in its last column of V. Merged vectors stay where they are, and
 * an index holds the order of their values.
 */
public final class DoubleBidiagonalSvd extends Job {
  private static final int LEAF = Tuning.BIDIAGONAL_LEAF.value();

  /** So many rows of a transposed view are written at a time, so that their cache lines stay in L1. */
  private static final int TRANSPOSED_ROWS = 32;

  private static final Kind<DoubleBidiagonalSvd> KIND = new Kind<>(DoubleBidiagonalSvd.class) {
    @Override
    protected DoubleBidiagonalSvd create() {
      return new DoubleBidiagonalSvd();
    }
  };

  DoubleBidiagonal b;

  /** Null if the left vectors are not wanted. */
  DoubleView u;

  DoubleView v;

  // The two factors of each merge's product, in the merge's own diagonal block.
  DoubleView oldVectors;
  DoubleView secularVectors;

  /** In the rows of each finished block: its columns, counted from its first, by ascending values. */
  int[] ascending = {};

  private double[] sorted;

  /** The blocks at this depth of the recursion are tasks. */
  private int taskDepth;

  private volatile boolean failed;

  private DoubleBidiagonalSvd() {}

  /** Takes the workspace for B, which need not hold its elements yet. */
  public static DoubleBidiagonalSvd prepare(Context context, DoubleBidiagonal b, boolean wantsLeft) {
    int n = b.order;
    DoubleBidiagonalSvd svd = context.take(KIND);
    svd.b = b;
    svd.u = wantsLeft ? columnMajorWorkspace(context, false, n, n) : null;
    svd.v = columnMajorWorkspace(context, false, n, n);
    if (n > LEAF) {
      svd.oldVectors = columnMajorWorkspace(context, false, n, n);
      svd.secularVectors = columnMajorWorkspace(context, false, n, n);
      svd.sorted = DoubleWorkspace.take(context, n);
    }
    if (svd.ascending.length < n) {
      svd.ascending = new int[n + n / 4];
    }
    return svd;
  }

  /** Overwrites B with S in descending order. Tells whether every iteration has converged. */
  public boolean decompose(Context context) {
    int n = b.order;
    double scale = b.normalize();
    if (u != null) {
      DoubleMatrices.setIdentity(Region.ALL, u);
    }
    DoubleMatrices.setIdentity(Region.ALL, v);
    // Any depth gives the same bits. A task's block is large enough to be worth a thread, and so is no leaf.
    taskDepth = 0;
    while (1 << taskDepth < context.threads() && n >> taskDepth > 4 * LEAF) {
      taskDepth++;
    }
    if (failed) {
      failed = false;
    }
    if (taskDepth > 0) {
      runAll(context, 1 << taskDepth, 1 << taskDepth);
    }
    solve(context, 0, n, taskDepth > 0 ? taskDepth : -1);
    if (n > LEAF) {
      for (int j = 0; j < n; j++) {
        sorted[START + j] = b.d[START + ascending[n - 1 - j]];
        b.e[START + j] = 0;
      }
      System.arraycopy(sorted, START, b.d, START, n);
    }
    b.multiply(1 / scale);
    return !failed;
  }

  /** The bits of the task's number tell which half to take at each depth. */
  @Override
  protected void run(Context context, int task) {
    int top = 0;
    int n = b.order;
    for (int bit = taskDepth - 1; bit >= 0; bit--) {
      boolean upper = (task >> bit & 1) == 0;
      top += upper ? 0 : n / 2 + 1;
      n = upper ? n / 2 : n - n / 2 - 1;
    }
    solve(context, top, n, -1);
  }

  /** Decomposes the block of n rows from {@code top} on, whose parts so many levels down have been done by tasks. */
  private void solve(Context context, int top, int n, int levelsToTasks) {
    if (levelsToTasks == 0) {
      return;
    }
    int mark = context.mark();
    int columns = top + n < b.order ? n + 1 : n;
    boolean converged;
    if (n <= LEAF) {
      converged = solveLeaf(context, top, n, columns);
    } else {
      solve(context, top, n / 2, levelsToTasks - 1);
      solve(context, top + n / 2 + 1, n - n / 2 - 1, levelsToTasks - 1);
      converged = DoubleBidiagonalMerge.merge(context, this, top, n, columns);
    }
    if (!converged) {
      failed = true;
    }
    context.release(mark);
  }

  private boolean solveLeaf(Context context, int top, int n, int columns) {
    DoubleBidiagonalQr qr =
        DoubleBidiagonalQr.prepare(context, block(context, u, top, n), null, block(context, v, top, columns));
    if (columns > n) {
      qr.clearExtraColumn(b, top, n);
    }
    for (int j = 0; j < n; j++) {
      ascending[top + j] = n - 1 - j;
    }
    return qr.decompose(b, top, n) == 0;
  }

  /** Returns a diagonal block of a matrix that may be null. */
  static DoubleView block(Context context, DoubleView a, int top, int order) {
    return a == null ? null : a.ownedBy(context).block(top, top, order, order);
  }

  /** Writes the first columns of U, or else of V, to a real or complex matrix, in the order of the values. */
  public void store(boolean left, DoubleView to) {
    DoubleView from = left ? u : v;
    int n = b.order;
    if (to.isComplex()) {
      DoubleMatrices.clear(Region.ALL, to);
    }
    int height = to.isTransposed() ? TRANSPOSED_ROWS : n;
    for (int top = 0; top < n; top += height) {
      for (int j = 0; j < to.columns(); j++) {
        DoubleStrided.copy(false, Math.min(height, n - top), from.array(), from.cell(top, ascending[n - 1 - j]), 1,
            to.array(), to.cell(top, j), to.rowStride());
      }
    }
  }

  @Override
  protected void forget() {
    sorted = null;
  }
}
