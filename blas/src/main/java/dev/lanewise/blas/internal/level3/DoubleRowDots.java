package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.level3.DoubleRowDotTile.ROWS;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/**
 * A real matrix with long, contiguous rows, times a few vectors. Packing would take longer than the product, so each
 * element of C is a dot product, and A is read once, row by row. Each task has some of the rows.
 */
final class DoubleRowDots extends Job {
  private static final Kind<DoubleRowDots> KIND = new Kind<>(DoubleRowDots.class) {
    @Override
    protected DoubleRowDots create() {
      return new DoubleRowDots();
    }
  };

  private static final int LAYER = Tuning.GEMM_DOTS_LAYER_BYTES.value() / Double.BYTES;

  private DoubleView a;
  private DoubleView b;
  private DoubleUpdate update;
  private int tasks;

  private DoubleRowDots() {}

  static void multiply(Context context, DoubleView a, DoubleView b, DoubleUpdate update) {
    DoubleRowDots job = context.take(KIND);
    job.a = a;
    job.b = b;
    job.update = update;
    // A vector from memory takes about as long as eight multiply-adds.
    long work = 8L * a.rows() * a.columns() / LANES;
    job.tasks = Math.max(1, Math.min(DoubleProduct.shares(context, work), a.rows() / ROWS));
    job.runAll(context, job.tasks, job.tasks);
  }

  @Override
  protected void run(Context context, int task) {
    double[] sums = DoubleWorkspace.take(context, (long) ROWS * DoubleRowDotTile.WIDE.width * LANES);
    int bottom = Split.start(task + 1, tasks, a.rows(), ROWS);
    for (int front = 0, depth; front < a.columns(); front += depth) {
      depth = Math.min(LAYER, a.columns() - front);
      for (int i = Split.start(task, tasks, a.rows(), ROWS), rows; i < bottom; i += rows) {
        rows = Math.min(ROWS, bottom - i);
        for (int j = 0, columns; j < b.columns(); j += columns) {
          DoubleRowDotTile tile = b.columns() - j > 2 ? DoubleRowDotTile.WIDE : DoubleRowDotTile.NARROW;
          columns = Math.min(tile.width, b.columns() - j);
          tile.sum(depth & -LANES, a.array(), a.cell(i, front), a.rowStride(), rows, b.array(), b.cell(front, j),
              b.columnStride(), columns, sums);
          store(i, j, rows, columns, front, depth, sums);
        }
      }
    }
  }

  /** Adds up the lanes, then the terms that fill no vector, and updates C. */
  private void store(int top, int left, int rows, int columns, int front, int depth, double[] sums) {
    int tail = front + (depth & -LANES);
    int terms = depth & (LANES - 1);
    double[] arrayA = a.array();
    double[] arrayB = b.array();
    int firstA = a.cell(top, tail);
    int strideA = a.rowStride();
    double beta = front == 0 ? update.beta : 1;
    for (int j = 0; j < columns; j++) {
      int inB = b.cell(tail, left + j);
      int inC = update.c.cell(top, left + j);
      for (int i = 0, inA = firstA; i != rows; i++, inA += strideA) {
        double sum = sumOfLanes(sums, (i + ROWS * j) * LANES);
        for (int p = 0; p != terms; p++) {
          sum = multiplyAdd(arrayA[inA + p], arrayB[inB + p], sum);
        }
        DoubleScalarKernel.store(update.alpha, sum, beta, update.c.array(), inC + i);
      }
    }
  }

  private static double sumOfLanes(double[] sums, int first) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane += 2) {
      sum += sums[first + lane] + sums[first + lane + 1];
    }
    return sum;
  }

  @Override
  protected void forget() {}
}
