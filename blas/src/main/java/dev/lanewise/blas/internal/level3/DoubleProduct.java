package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleBlocking.PACKED_LDB;
import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Job;

/**
 * C ← alpha A B + beta C by the three outer loops of Goto's algorithm. Each task is a rectangle of C and packs for
 * itself, so no thread waits for another. Rows count cells, so a complex element takes two.
 */
class DoubleProduct extends Job {
  /** A thread's least share, in vector multiply-adds: some 10 microseconds. */
  private static final long LEAST_SHARE = 60_000;

  /** A share is cut further, for balance, into tasks so large that the packing which they repeat is a small part. */
  private static final long LARGE_TASK = 30_000_000;
  private static final int MOST_TASKS_IN_A_SHARE = 4;

  final DoubleFactor a;
  final DoubleFactor b;
  final DoubleTarget c;

  private final int cells;
  private final DoublePlan plan = new DoublePlan();
  private int m;
  private int n;
  private int k;
  private double alpha;
  private double alphaIm;
  private double beta;
  private int rowParts;
  private int columnParts;

  DoubleProduct(DoubleFactor a, DoubleFactor b) {
    cells = a.cells();
    this.a = a;
    this.b = b;
    c = new DoubleTarget(cells);
  }

  /** Runs the product of the matrices that have been set. */
  void multiply(int threads, int m, int n, int k, double alpha, double alphaIm, double beta) {
    this.m = m;
    this.n = n;
    this.k = k;
    this.alpha = alpha;
    this.alphaIm = alphaIm;
    this.beta = beta;
    plan.make(a.form, b.form, cells, m, n, k);
    long work = (long) m * n / LANES * k * cells;
    int shares = shares(threads, work);
    if (shares <= 1) {
      multiplyRectangle(0, m, 0, n);
    } else {
      long tasksInAShare = c.part == Part.ALL ? Math.max(1, work / shares / LARGE_TASK) : MOST_TASKS_IN_A_SHARE;
      cut(shares * (int) Math.min(tasksInAShare, MOST_TASKS_IN_A_SHARE));
      runAll(rowParts * columnParts, shares);
    }
  }

  /** Returns how many threads so many vector multiply-adds can keep busy. */
  static int shares(int threads, long work) {
    return (int) Math.min(threads, work / LEAST_SHARE);
  }

  /** Picks the grid with the squarest rectangles, since those pack the least. */
  private void cut(int tasks) {
    int best = 1;
    for (int parts = 2; parts <= tasks; parts++) {
      if (tasks % parts == 0 && halfPerimeter(parts, tasks) < halfPerimeter(best, tasks)) {
        best = parts;
      }
    }
    rowParts = Math.max(1, Math.min(best, m / plan.tiling.rows));
    columnParts = Math.max(1, Math.min(tasks / best, n / plan.tiling.columns));
  }

  private long halfPerimeter(int parts, int tasks) {
    return (long) m / parts + n * cells / (tasks / parts);
  }

  @Override
  protected void run(int task) {
    // The columns that hold the most of a triangle come first, so that small tasks are left for the end.
    int row = task % rowParts;
    int column = c.part == Part.UPPER ? columnParts - 1 - task / rowParts : task / rowParts;
    int height = plan.tiling.rows;
    int width = plan.tiling.columns;
    multiplyRectangle(Split.start(row, rowParts, m, height), Split.start(row + 1, rowParts, m, height),
        Split.start(column, columnParts, n, width), Split.start(column + 1, columnParts, n, width));
  }

  private void multiplyRectangle(int top, int bottom, int left, int right) {
    DoubleTiling tiling = plan.tiling;
    int rows = bottom - top;
    int columns = right - left;
    int blocks = plan.packsB ? Split.count(columns, DoubleBlocking.COLUMNS / cells) : 1;
    // A piece can be up to two tiles larger than its fair share. With one block of A, each strip of B is used once.
    int roomForA =
        plan.packsA ? DoubleTiling.wholeVectors(Math.min(rows, plan.rows + 2 * tiling.rows)) * plan.depth : 0;
    int keptOfB = rows <= plan.rows ? plan.strip : columns / blocks + 2 * tiling.columns;
    int roomForB = plan.packsB ? Math.min(columns, keptOfB) * cells * PACKED_LDB : 0;
    int room = c.room(tiling) + roomForA + roomForB;
    try (DoubleScratch scratch = DoubleScratch.borrow(room)) {
      double[] packed = scratch.array(room);
      for (int block = 0, from = left, to; block < blocks; block++, from = to) {
        to = left + Split.start(block + 1, blocks, columns, tiling.columns);
        int first = c.firstRow(from, top);
        int end = c.endRow(to - 1, bottom);
        if (first < end) {
          // A whole vector at least, since A may be read where it lies.
          first = Math.max(top, Math.min(first, end - LANES));
          end = Math.min(bottom, Math.max(end, first + LANES));
          for (int front = 0, depth; front < k; front += depth) {
            depth = Math.min(plan.depth, k - front);
            multiplyLayer(first, end, from, to, front, depth, packed, roomForA, roomForB);
          }
        }
      }
    }
  }

  /** Adds the product of so many columns of A and rows of B, from {@code front} on, to a rectangle of C. */
  private void multiplyLayer(int top, int bottom, int left, int right, int front, int depth, double[] packed,
      int roomForA, int roomForB) {
    DoubleTiling tiling = plan.tiling;
    int rows = bottom - top;
    int blocks = rows <= plan.rows ? 1 : Math.min(Split.count(rows, plan.rows), rows / tiling.rows);
    int atA = DoubleScratch.ALIGNED;
    int atB = atA + roomForA;
    int packedLdb = cells * PACKED_LDB;

    for (int block = 0, i = top, end; block < blocks; block++, i = end) {
      end = top + Split.start(block + 1, blocks, rows, tiling.rows);
      if (plan.packsA) {
        a.packPanels(tiling, i, front, end - i, depth, packed, atA);
      }
      for (int j = left, width; j < right; j += width) {
        width = Math.min(plan.strip, right - j);
        int atStrip = blocks == 1 ? atB : atB + (j - left) * packedLdb;
        if (plan.packsB && block == 0) {
          b.copy(front, j, depth, width, packed, atStrip, packedLdb);
        }
        c.update(tiling, i, j, end - i, width, depth, alpha, alphaIm,
            plan.packsA ? packed : a.array, plan.packsA ? atA : cells * a.index(0, front) + i,
            plan.packsA ? DoubleTiling.PANELS : cells * a.ld,
            plan.packsB ? packed : b.array, plan.packsB ? atStrip : cells * b.index(front, j),
            plan.packsB ? packedLdb : cells * b.ld,
            front == 0 ? beta : 1, packed, atB + roomForB);
      }
    }
  }

  @Override
  protected void forget() {
    a.array = null;
    b.array = null;
    c.array = null;
  }
}
