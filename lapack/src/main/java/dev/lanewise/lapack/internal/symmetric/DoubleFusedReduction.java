package dev.lanewise.lapack.internal.symmetric;

import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.symmetric.DoubleFusedLoops.BLOCK;
import static dev.lanewise.lapack.internal.symmetric.DoubleFusedLoops.GROUP;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleStrided;
import java.util.Arrays;

/**
 * Reduces a Hermitian matrix that fits the caches to tridiagonal form, in one pass for each reflector. The pass applies
 * the last reflector, A ← A − v wᴴ − w vᴴ, and multiplies the new A by the next one, y = A u.
 *
 * <p>It works on a packed copy of the lower triangle that needs no masks. Zero rows and columns in front make the order
 * a multiple of a vector, and the square blocks on the diagonal are stored whole. A complex column is its real parts,
 * and then its imaginary parts. u is 0 in the rows that are done, so what they hold has no effect.
 */
final class DoubleFusedReduction extends Job {
  private static final int PART_BYTES = Tuning.FUSED_PART_BYTES.value();
  private static final int MOST_PARTS = 8;

  private static final Kind<DoubleFusedReduction> KIND = new Kind<>(DoubleFusedReduction.class) {
    @Override
    protected DoubleFusedReduction create() {
      return new DoubleFusedReduction();
    }
  };

  private DoubleSplitVector v = new DoubleSplitVector();
  private DoubleSplitVector w = new DoubleSplitVector();
  private DoubleSplitVector u = new DoubleSplitVector();

  /** What each part of the columns adds to A u. */
  private final DoubleSplitVector[] products = new DoubleSplitVector[MOST_PARTS];

  private double[] packed;
  private double[] laneSums;
  private boolean complex;

  /** The order with the padding. */
  private int order;

  // The pass that is running.
  private int firstColumn;
  private int parts;
  private int tasks;

  private DoubleFusedReduction() {
    for (int part = 0; part < MOST_PARTS; part++) {
      products[part] = new DoubleSplitVector();
    }
  }

  /** Takes the workspace for a matrix of order n. */
  static DoubleFusedReduction prepare(Context context, boolean complex, int n) {
    DoubleFusedReduction reduction = context.take(KIND);
    reduction.complex = complex;
    reduction.order = (n + BLOCK - 1) / BLOCK * BLOCK;
    reduction.packed = DoubleWorkspace.take(context, reduction.top(reduction.order) - START);
    reduction.laneSums = DoubleWorkspace.take(context, (complex ? 2L : 1L) * LANES * reduction.order);
    reduction.v.reset(complex, reduction.order);
    reduction.w.reset(complex, reduction.order);
    reduction.u.reset(complex, reduction.order);
    for (int part = 0; part < reduction.partsFor(n); part++) {
      reduction.products[part].reset(complex, reduction.order);
    }
    return reduction;
  }

  /** Reduces A from row and column {@code first} on, which leaves as many as this was prepared for. */
  void reduce(Context context, DoubleView a, int first, DoubleView tau) {
    int padding = order - a.rows();
    pack(a, first, padding);
    for (int j = first; j < a.rows(); j++) {
      int column = j + padding;
      loadUpdated(column);
      DoubleMatrices.set(a, j, j, u.re[column], 0);
      if (column + 1 < order) {
        u.clear(Math.max(0, column - 1), column + 1);
        double beta = u.becomeReflector(column + 1, tau, j);
        u.store(column + 1, a, j + 1, j);
        DoubleMatrices.set(a, j + 1, j, beta, 0);
        pass(context, column + 1);
        products[0].becomeUpdate(column + 1, u, tau, j);
        advance();
      }
    }
  }

  private void pack(DoubleView a, int first, int padding) {
    int planes = a.cellsPerElement();
    Arrays.fill(packed, START, top(first + padding), 0);
    for (int j = first; j < a.rows(); j++) {
      int column = j + padding;
      int above = column % BLOCK;
      int mirrored = Math.min(above, j - first);
      for (int plane = 0; plane < planes; plane++) {
        int diagonal = top(column) + plane * height(column) + above;
        DoubleStrided.copy(false, order - column, a.array(), a.cell(j, j) + plane, a.rowStride(), packed, diagonal, 1);
        for (int l = 1; l <= above; l++) {
          packed[diagonal - l] = l > mirrored ? 0 : (1 - 2 * plane) * a.array()[a.cell(j, j - l) + plane];
        }
      }
      if (complex) {
        packed[top(column) + height(column) + above] = 0;
      }
    }
  }

  /** u ← a column of A − v wᴴ − w vᴴ, from the diagonal on. */
  private void loadUpdated(int column) {
    int diagonal = top(column) + column % BLOCK;
    System.arraycopy(packed, diagonal, u.re, column, order - column);
    if (complex) {
      System.arraycopy(packed, diagonal + height(column), u.im, column, order - column);
    }
    u.addMultiple(column, -w.re[column], w.im[column], v);
    u.addMultiple(column, -v.re[column], v.im[column], w);
  }

  /** Updates the columns from one on, and leaves A u in the first of the products. */
  private void pass(Context context, int column) {
    firstColumn = column;
    parts = partsFor(order - column);
    tasks = Math.min(parts, context.threads());
    if (tasks == 1) {
      run(context, 0);
    } else {
      runAll(context, tasks, tasks);
    }
    for (int part = 1; part < parts; part++) {
      products[0].addMultiple(column, 1, 0, products[part]);
    }
    products[0].clear(column - column % BLOCK, column);
  }

  /** The reflector that was the next becomes the last. */
  private void advance() {
    DoubleSplitVector free = v;
    v = u;
    u = free;
    free = w;
    w = products[0];
    products[0] = free;
  }

  /**
   * There is one task for each thread, so that a thread tends to get the same columns in every pass. Every other pass
   * goes backwards, and so begins with those that the last one left in the cache.
   */
  @Override
  protected void run(Context context, int task) {
    boolean backwards = firstColumn % 2 == 1;
    int from = task * parts / tasks;
    int to = (task + 1) * parts / tasks;
    for (int step = from; step < to; step++) {
      runPart(backwards ? from + to - 1 - step : step, backwards);
    }
  }

  private void runPart(int part, boolean backwards) {
    DoubleSplitVector y = products[part];
    y.clear(firstColumn - firstColumn % BLOCK, order);
    int width = complex ? 1 : GROUP;
    int from = boundary(part) & -width;
    int to = boundary(part + 1) & -width;
    for (int step = from; step < to; step += width) {
      int j = backwards ? from + to - width - step : step;
      int firstRow = Math.max(firstColumn, j - j % BLOCK);
      if (complex) {
        DoubleFusedLoops.complexColumn(j, firstRow, order, packed, top(j), v, w, u, y, laneSums);
      } else {
        DoubleFusedLoops.realColumns(j, firstRow, order, packed, top(j), v.re, w.re, u.re, y.re, laneSums);
      }
    }
    // Nothing lies below the last diagonal block.
    int end = Math.min(to, order - BLOCK);
    DoubleFusedLoops.addSums(from, end, laneSums, 0, complex ? 2 : 1, y.re);
    if (complex) {
      DoubleFusedLoops.addSums(from, end, laneSums, 1, 2, y.im);
    }
  }

  /** The parts follow from the size alone, so the bits do not depend on the threads. */
  private int partsFor(int rows) {
    int bytes = rows * rows * (complex ? Double.BYTES : Double.BYTES / 2);
    return bytes < 2 * PART_BYTES ? 1 : bytes < 16 * PART_BYTES ? 2 : bytes < 32 * PART_BYTES ? 4 : MOST_PARTS;
  }

  /** Returns the first column of a part. All parts have the same area. */
  private int boundary(int part) {
    if (part == 0 || part == parts) {
      return part == 0 ? firstColumn : order;
    }
    return order - (int) ((order - firstColumn) * Math.sqrt(1 - part / (double) parts));
  }

  /** Returns how many rows of a column are stored. */
  private int height(int column) {
    return order - (column & -BLOCK);
  }

  /** Returns the cell where a column starts. */
  private int top(int column) {
    int before = column & -BLOCK;
    int elements = before * order - before * (before - BLOCK) / 2 + (column - before) * (order - before);
    return START + (complex ? 2 * elements : elements);
  }

  @Override
  protected void forget() {
    packed = null;
    laneSums = null;
  }
}
