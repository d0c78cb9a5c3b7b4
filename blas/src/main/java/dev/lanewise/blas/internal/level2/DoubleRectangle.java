package dev.lanewise.blas.internal.level2;

import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/**
 * Runs a {@link Sweep} over a real rectangle. It goes in blocks of rows, for which the vector along the columns is
 * contiguous and stays in the cache. Threads take strips of a block.
 */
final class DoubleRectangle extends Job {
  static final int COPY_ROWS = Tuning.LEVEL2_COPY_ROWS.value();
  private static final int COPY_COLUMNS = Tuning.LEVEL2_COPY_COLUMNS.value();
  private static final int BLOCK_ROWS = Tuning.LEVEL2_BLOCK_ROWS.value();
  private static final int TASK_ROWS_IN_CACHE = Tuning.LEVEL2_TASK_ROWS_IN_CACHE.value();
  private static final int TASK_ROWS = Tuning.LEVEL2_TASK_ROWS.value();
  private static final int CACHED_ELEMENTS = Tuning.LEVEL2_CACHED_BYTES.value() / Double.BYTES;

  /** Tasks take rows or columns in multiples of this, which fills the widest vectors and panels. */
  private static final int GRAIN = 16;

  private static final Kind<DoubleRectangle> KIND = new Kind<>(DoubleRectangle.class) {
    @Override
    protected DoubleRectangle create() {
      return new DoubleRectangle();
    }
  };

  private Sweep sweep;
  private DoubleOperands operands;

  // The block in hand, and how many strips it has.
  private int top;
  private int rows;
  private int strips;

  private DoubleRectangle() {}

  /**
   * Tells whether {@link #sweep} would only call the kernels once, so that the caller needs no context. The stride is
   * that of the vector along the columns.
   */
  static boolean isOneCall(int threads, int m, int n, int stride) {
    return m <= BLOCK_ROWS && !isWorthACopy(m, n, stride)
        && (threads == 1 || (long) m * n < 2L * Columns.TASK_ELEMENTS);
  }

  static void sweep(Context context, Sweep sweep, DoubleOperands operands) {
    DoubleColumnView a = operands.a;
    DoubleVectorView along = sweep.writesAlongColumns() ? operands.y : operands.x;
    for (int top = 0, bottom; top < a.rows; top = bottom) {
      bottom = top + Math.min(BLOCK_ROWS, a.rows - top);
      int mark = context.mark();
      if (isWorthACopy(bottom - top, a.columns, along.stride)) {
        along.moveToCopy(context, top, bottom);
        sweepBlock(context, sweep, operands, top, bottom);
        if (sweep.writesAlongColumns()) {
          along.writeBack(top, bottom);
        }
        along.moveHome();
      } else {
        sweepBlock(context, sweep, operands, top, bottom);
      }
      context.release(mark);
    }
  }

  private static boolean isWorthACopy(int m, int n, int stride) {
    return stride != 1 && m >= COPY_ROWS && n >= COPY_COLUMNS;
  }

  private static void sweepBlock(Context context, Sweep sweep, DoubleOperands operands, int top, int bottom) {
    int strips = context.threads() == 1 ? 1 : tasks(context.threads(), sweep, bottom - top, operands.a.columns);
    if (strips < 2) {
      sweepPart(context, sweep, operands, top, bottom, 0, operands.a.columns);
      return;
    }
    DoubleRectangle job = context.take(KIND);
    job.sweep = sweep;
    job.operands = operands;
    job.top = top;
    job.rows = bottom - top;
    job.strips = strips;
    job.runAll(context, strips, strips);
  }

  private static int tasks(int threads, Sweep sweep, int m, int n) {
    long elements = (long) m * n;
    int taskRows = elements > CACHED_ELEMENTS ? TASK_ROWS : TASK_ROWS_IN_CACHE;
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most = sweep.writesAlongColumns() ? Math.min(threads, m / taskRows) : Math.min(4L * threads, n / GRAIN);
    return (int) Math.min(most, elements / Columns.TASK_ELEMENTS);
  }

  @Override
  protected void run(Context context, int strip) {
    int columns = operands.a.columns;
    if (sweep.writesAlongColumns()) {
      sweepPart(context, sweep, operands, top + edge(rows, strip), top + edge(rows, strip + 1), 0, columns);
    } else {
      sweepPart(context, sweep, operands, top, top + rows, edge(columns, strip), edge(columns, strip + 1));
    }
  }

  private int edge(int size, int strip) {
    return strip == strips ? size : (int) ((long) size * strip / strips) & -GRAIN;
  }

  /** Takes the rows from {@code top} to {@code bottom - 1} of the columns from {@code left} to {@code right - 1}. */
  private static void sweepPart(Context context, Sweep sweep, DoubleOperands operands, int top, int bottom, int left,
      int right) {
    DoubleVectorView x = operands.x;
    if (sweep == Sweep.AXPYS && DoubleAlignedAxpys.suit(bottom - top, right - left)) {
      DoubleAlignedAxpys.add(context, operands, top, bottom);
    } else if (sweep == Sweep.NONZERO_AXPYS) {
      for (int j = left, end; j < right; j = end + 1) {
        end = j;
        while (end < right && x.array[x.cell(end)] != 0) {
          end++;
        }
        callKernel(Sweep.AXPYS, operands, top, bottom - top, j, end - j);
      }
    } else {
      callKernel(sweep, operands, top, bottom - top, left, right - left);
    }
  }

  /** Takes the m × n block that starts at row i and column j. */
  private static void callKernel(Sweep sweep, DoubleOperands operands, int i, int m, int j, int n) {
    DoubleColumnView a = operands.a;
    DoubleVectorView x = operands.x;
    DoubleVectorView y = operands.y;
    double alpha = operands.alphaRe;
    int firstA = a.start(j) + i;
    int step = a.stepAfter(j);
    if (sweep == Sweep.AXPYS) {
      DoubleAxpys.add(m, n, alpha, a.array, firstA, step, a.growth, x.array, x.cell(j), x.stride, y.array, y.cell(i),
          y.stride);
    } else if (sweep == Sweep.DOTS) {
      DoubleDots.add(m, n, alpha, a.array, firstA, step, a.growth, x.array, x.cell(i), x.stride, y.array, y.cell(j),
          y.stride);
    } else {
      DoubleGer.updatePanels(m, n, alpha, x.array, x.cell(i), x.stride, y.array, y.cell(j), y.stride, a.array, firstA,
          step);
    }
  }

  @Override
  protected void forget() {}
}
