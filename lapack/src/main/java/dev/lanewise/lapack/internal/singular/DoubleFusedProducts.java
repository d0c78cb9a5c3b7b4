package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.internal.level2.DoubleLevel2.gemv;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;

/**
 * The two products of a step of bidiagonalization in one pass over A: y ← y + Aᴴ v, then u ← u − y, then x ← A u.
 *
 * <p>Element j of u needs only column j of A, so a few columns serve both products while they are in a cache. The columns
 * are cut into parts by the size alone, and each part sums an x of its own, so the bits do not depend on the threads.
 */
final class DoubleFusedProducts extends Job {
  private static final int CHUNK_CELLS = Tuning.BIDIAGONAL_CHUNK_BYTES.value() / Double.BYTES;
  private static final int PART_CELLS = Tuning.BIDIAGONAL_PART_BYTES.value() / Double.BYTES;
  private static final int MOST_PARTS = 16;

  /** The kernels of gemv take so many columns at a time. */
  private static final int GRAIN = 8;

  private static final Kind<DoubleFusedProducts> KIND = new Kind<>(DoubleFusedProducts.class) {
    @Override
    protected DoubleFusedProducts create() {
      return new DoubleFusedProducts();
    }
  };

  /** The x of each part but the first. */
  private DoubleView sums;

  private DoubleView a;
  private DoubleView v;
  private DoubleView y;
  private DoubleView u;
  private DoubleView x;
  private int parts;
  private int tasks;

  private DoubleFusedProducts() {}

  /** Takes the workspace for any block of a column-major matrix. */
  static DoubleFusedProducts prepare(Context context, DoubleView whole) {
    DoubleFusedProducts pass = context.take(KIND);
    pass.sums = DoubleMatrices.columnMajorWorkspace(context, whole.isComplex(), whole.rows(), parts(whole) - 1);
    return pass;
  }

  private static int parts(DoubleView a) {
    long worthwhile = (long) a.cellsPerElement() * a.rows() * a.columns() / PART_CELLS;
    return Integer.highestOneBit((int) Math.max(1, Math.min(worthwhile, Math.min(MOST_PARTS, a.columns() / GRAIN))));
  }

  /** All four vectors are contiguous. */
  void multiply(Context context, DoubleView a, DoubleView v, DoubleView y, DoubleView u, DoubleView x) {
    this.a = a;
    this.v = v;
    this.y = y;
    this.u = u;
    this.x = x;
    parts = parts(a);
    tasks = Math.min(parts, context.threads());
    runAll(context, tasks, tasks);
    for (int part = 1; part < parts; part++) {
      BLAS.daxpy(x.rows() * x.cellsPerElement(), 1, sums.array(), sums.cell(0, part - 1), 1, x.array(), x.first(), 1);
    }
  }

  /** Every other step runs backwards, and so starts on the columns that the last one left in the cache. */
  @Override
  protected void run(Context context, int task) {
    int from = parts * task / tasks;
    int to = parts * (task + 1) / tasks;
    boolean backwards = a.columns() % 2 == 0;
    for (int i = from; i < to; i++) {
      multiplyPart(context, backwards ? from + to - 1 - i : i, backwards);
    }
  }

  private void multiplyPart(Context context, int part, boolean backwards) {
    int m = a.rows();
    DoubleView sum = part == 0 ? x.in(context) : sums.in(context).block(0, part - 1, m, 1);
    DoubleMatrices.clear(Region.ALL, sum);
    int first = edge(part);
    int end = edge(part + 1);
    int width = Math.max(1, CHUNK_CELLS / a.cellsPerElement() / m / GRAIN) * GRAIN;
    int chunks = (end - first + width - 1) / width;
    int mark = context.mark();
    for (int chunk = 0; chunk < chunks; chunk++) {
      int j = first + (backwards ? chunks - 1 - chunk : chunk) * width;
      multiplyChunk(context, j, Math.min(width, end - j), sum);
      context.release(mark);
    }
  }

  private int edge(int part) {
    return part == parts ? a.columns() : (int) ((long) a.columns() * part / parts) / GRAIN * GRAIN;
  }

  private void multiplyChunk(Context context, int j, int count, DoubleView sum) {
    DoubleView columns = a.ownedBy(context).block(0, j, a.rows(), count);
    DoubleView partOfY = y.ownedBy(context).block(j, 0, count, 1);
    DoubleView partOfU = u.ownedBy(context).block(j, 0, count, 1);
    gemv(context, 1, columns.adjoint(), v.ownedBy(context), 1, partOfY);
    for (int i = 0; i < count * a.cellsPerElement(); i++) {
      u.array()[partOfU.first() + i] -= y.array()[partOfY.first() + i];
    }
    gemv(context, 1, columns, partOfU, 1, sum);
  }

  @Override
  protected void forget() {}
}
