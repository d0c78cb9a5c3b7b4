package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/**
 * The three outer loops of Goto's algorithm. They take blocks from two packers, load them into a block kernel, and hand
 * that to an epilogue. Each task is a rectangle of the result and packs for itself, so no thread waits for another.
 */
final class DoubleProduct extends Job {
  private static final long LEAST_SHARE = Tuning.GEMM_LEAST_SHARE.value();
  private static final long LARGE_TASK = Tuning.GEMM_LARGE_TASK.value();
  private static final int MOST_TASKS_IN_A_SHARE = 4;

  private final DoublePlan plan = new DoublePlan();
  private DoublePacker a;
  private DoublePacker b;
  private DoubleEpilogue epilogue;
  private int m;
  private int n;
  private int k;
  private int rowParts;
  private int columnParts;

  /** Gives the epilogue the product of the m × k matrix A and the k × n matrix B. No size is 0. */
  void multiply(Context context, boolean complex, int m, int n, int k, DoublePacker a, DoublePacker b,
      DoubleEpilogue epilogue) {
    this.a = a;
    this.b = b;
    this.epilogue = epilogue;
    this.m = m;
    this.n = n;
    this.k = k;
    plan.make(a, b, complex, m, n, k);
    share(context);
  }

  /** Returns how many threads so many vector multiply-adds can keep busy. */
  static int shares(Context context, long work) {
    return (int) Math.min(context.threads(), work / LEAST_SHARE);
  }

  private void share(Context context) {
    int cells = plan.tiling.cells;
    long work = (long) m * cells * n / LANES * k * cells;
    int shares = shares(context, work);
    if (shares <= 1) {
      multiplyRectangle(context, 0, m, 0, n);
    } else {
      long tasksInAShare =
          epilogue.part() == Part.ALL ? Math.max(1, work / shares / LARGE_TASK) : MOST_TASKS_IN_A_SHARE;
      cut(shares * (int) Math.min(tasksInAShare, MOST_TASKS_IN_A_SHARE));
      runAll(context, rowParts * columnParts, shares);
    }
  }

  /** Picks the grid with the squarest rectangles, since those pack the least. */
  private void cut(int tasks) {
    int best = 1;
    for (int parts = 2; parts <= tasks; parts++) {
      if (tasks % parts == 0 && halfPerimeter(parts, tasks) < halfPerimeter(best, tasks)) {
        best = parts;
      }
    }
    rowParts = Math.max(1, Math.min(best, m / plan.tiling.mr));
    columnParts = Math.max(1, Math.min(tasks / best, n / plan.tiling.nr));
  }

  private long halfPerimeter(int parts, int tasks) {
    return (long) m / parts + n / (tasks / parts);
  }

  @Override
  protected void run(Context context, int task) {
    // The columns that hold the most of a triangle come first, so that small tasks are left for the end.
    int row = task % rowParts;
    int column = epilogue.part() == Part.UPPER ? columnParts - 1 - task / rowParts : task / rowParts;
    int mr = plan.tiling.mr;
    int nr = plan.tiling.nr;
    multiplyRectangle(context, Split.start(row, rowParts, m, mr), Split.start(row + 1, rowParts, m, mr),
        Split.start(column, columnParts, n, nr), Split.start(column + 1, columnParts, n, nr));
  }

  /** The loop over blocks of nc columns. */
  private void multiplyRectangle(Context context, int top, int bottom, int left, int right) {
    DoubleTiling tiling = plan.tiling;
    Part part = epilogue.part();
    int blocks = plan.packsB ? Split.count(right - left, DoubleBlocking.NC / tiling.cells) : 1;
    for (int block = 0, start = left, end; block < blocks; block++, start = end) {
      end = left + Split.start(block + 1, blocks, right - left, tiling.nr);
      int firstRow = part.firstRow(start, top);
      int endRow = part.endRow(end - 1, bottom);
      if (firstRow < endRow) {
        // A whole vector at least, since A may be read where it lies.
        firstRow = Math.max(top, Math.min(firstRow, endRow - tiling.lanes));
        endRow = Math.min(bottom, Math.max(endRow, firstRow + tiling.lanes));
        multiplyLayers(context, firstRow, endRow, start, end);
      }
    }
  }

  /** The loop over layers of depth kc. Each asks the gate anew, so a long call moves to vectors once they are ready. */
  private void multiplyLayers(Context context, int top, int bottom, int left, int right) {
    int rows = bottom - top;
    int columns = right - left;
    int cells = plan.tiling.cells;
    for (int front = 0, depth; front < k; front += depth) {
      depth = Math.min(plan.kc, k - front);
      boolean byColumns =
          plan.tiling.leavesToColumnLoops(rows, columns, depth, 2L * rows * columns * depth * cells * cells);
      int mark = context.mark();
      DoubleBlockKernel kernel = byColumns ? DoubleColumnKernel.take(context, plan, rows, columns)
          : DoubleTiledKernel.take(context, plan, rows, columns);
      kernel.front = front;
      kernel.depth = depth;
      multiplyLayer(kernel, top, bottom, left, right);
      context.release(mark);
    }
  }

  /** The loop over blocks of mc rows, each of which meets B strip by strip. */
  private void multiplyLayer(DoubleBlockKernel kernel, int top, int bottom, int left, int right) {
    int rows = bottom - top;
    int mr = plan.tiling.mr;
    int blocks = rows <= kernel.mc ? 1 : Math.min(Split.count(rows, kernel.mc), rows / mr);
    for (int block = 0, i = top; block < blocks; block++, i += kernel.rows) {
      kernel.top = i;
      kernel.rows = top + Split.start(block + 1, blocks, rows, mr) - i;
      kernel.loadA(a);
      for (int j = left; j < right; j += kernel.columns) {
        kernel.left = j;
        kernel.columns = Math.min(kernel.strip, right - j);
        kernel.loadB(b, blocks == 1 ? 0 : j - left, block > 0);
        epilogue.store(kernel);
      }
    }
  }

  @Override
  protected void forget() {
    a = null;
    b = null;
    epilogue = null;
  }
}
