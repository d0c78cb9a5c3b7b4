package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/** Runs a {@link ComplexSweep} over a matrix or a {@link DoubleComplexWindow}, in strips of rows or columns for threads. */
final class DoubleComplexSweep extends Job {
  /** The fewest elements that are worth a task. */
  static final int TASK_ELEMENTS = Columns.TASK_ELEMENTS / 2;

  private static final int TASK_ROWS = Tuning.LEVEL2_TASK_ROWS.value();
  private static final int BLOCK_ROWS = Tuning.LEVEL2_BLOCK_ROWS.value() / 2;

  private static final Kind<DoubleComplexSweep> KIND = new Kind<>(DoubleComplexSweep.class) {
    @Override
    protected DoubleComplexSweep create() {
      return new DoubleComplexSweep();
    }
  };

  private ComplexSweep sweep;
  private DoubleOperands operands;

  // The window in hand, and how many strips it has.
  private int top;
  private int bottom;
  private int left;
  private int right;
  private int strips;

  private DoubleComplexSweep() {}

  /**
   * Tells whether {@link #whole} would only call the kernels once, so that the caller needs no context.
   *
   * @param k the diagonals beside the main one
   * @param stride that of the vector along the columns
   */
  static boolean isOneCall(int threads, ComplexSweep sweep, int m, int n, int k, int stride) {
    return m <= BLOCK_ROWS && !isWorthACopy(m, Math.min(n, k), stride)
        && tasks(threads, sweep, m, Math.min(n, k + 1)) < 2;
  }

  /** Returns into how many tasks a window is cut whose rows have up to so many elements. */
  static int tasks(int threads, ComplexSweep sweep, int rows, int width) {
    if (threads == 1 || (long) rows * width < 2L * TASK_ELEMENTS) {
      return 1;
    }
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most =
        sweep.writesAlongColumns() ? Math.min(threads, rows / TASK_ROWS) : Math.min(4L * threads, width / PANEL);
    return (int) Math.min(most, (long) rows * width / (sweep.isHermitian() ? 2L * TASK_ELEMENTS : TASK_ELEMENTS));
  }

  private static boolean isWorthACopy(int rows, int width, int stride) {
    return stride != 2 && rows >= DoubleComplexVectors.COPY_ROWS && width >= DoubleComplexVectors.COPY_COLUMNS;
  }

  /** Sweeps the whole matrix, in blocks of rows for which the vector along the columns is contiguous. */
  static void whole(Context context, ComplexSweep sweep, DoubleOperands operands) {
    DoubleColumnView a = operands.a;
    DoubleVectorView along = sweep.writesAlongColumns() ? operands.y : operands.x;
    for (int top = 0, bottom; top < a.rows; top = bottom) {
      bottom = top + Math.min(BLOCK_ROWS, a.rows - top);
      if (!isWorthACopy(bottom - top, Math.min(a.columns, a.kl + a.ku), along.stride)) {
        window(context, sweep, operands, top, bottom, 0, a.columns);
        continue;
      }
      int mark = context.mark();
      along.moveToCopy(context, top, bottom);
      window(context, sweep, operands, top, bottom, 0, a.columns);
      if (sweep.writesAlongColumns()) {
        along.writeBack(top, bottom);
      }
      along.moveHome();
      context.release(mark);
    }
  }

  /** Sweeps a window, on threads if they pay. */
  static void window(Context context, ComplexSweep sweep, DoubleOperands operands, int top, int bottom, int left,
      int right) {
    int width = Math.min(right - left, operands.a.kl + operands.a.ku + 1);
    int strips = tasks(context.threads(), sweep, bottom - top, width);
    if (strips < 2) {
      DoubleComplexWindow.sweep(sweep, operands, top, bottom, left, right);
      return;
    }
    int mark = context.mark();
    DoubleComplexSweep job = context.take(KIND);
    job.sweep = sweep;
    job.operands = operands;
    job.top = top;
    job.bottom = bottom;
    job.left = left;
    job.right = right;
    job.strips = strips;
    job.runAll(context, strips, strips);
    context.release(mark);
  }

  @Override
  protected void run(Context context, int strip) {
    if (sweep.writesAlongColumns()) {
      DoubleComplexWindow.sweep(sweep, operands, edge(top, bottom, strip), edge(top, bottom, strip + 1), left, right);
    } else {
      DoubleComplexWindow.sweep(sweep, operands, top, bottom, firstColumn(strip), firstColumn(strip + 1));
    }
  }

  private int firstColumn(int strip) {
    DoubleColumnView a = operands.a;
    if (sweep.isHermitian()) {
      return a.firstColumn(strip, strips);
    }
    // The columns of a band that miss the window's rows are no work.
    int end = Math.min(right, bottom + a.ku);
    int first = Math.min(end, left + (Math.max(0, top - a.kl - left) & -PANEL));
    return strip == strips ? right : edge(first, end, strip);
  }

  /** Cuts between panels, so that each column meets the same kernels as on one thread. */
  private int edge(int from, int to, int strip) {
    return strip == strips ? to : from + ((int) ((long) (to - from) * strip / strips) & -PANEL);
  }

  @Override
  protected void forget() {}
}
