package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleView.vector;
import static dev.lanewise.blas.internal.level2.Columns.PANEL;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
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
  private Conjugate conjugate;
  private double alphaRe;
  private double alphaIm;
  private DoubleColumnView a;
  private DoubleView u;
  private DoubleView v;

  /** The row that element 0 of u goes with. It is not 0 while u is a copy of one block. */
  private int firstRowOfU;

  // The window in hand, and how many strips it has.
  private int top;
  private int bottom;
  private int left;
  private int right;
  private int strips;

  private DoubleComplexSweep() {}

  /** The entry for gemv, gbmv and ger. It borrows a context only if {@link #whole} would do more than call the kernels. */
  static void overRectangle(int threads, ComplexSweep sweep, int m, int n, int kl, int ku, Conjugate conjugate,
      double alphaRe, double alphaIm, double[] a, int firstA, int step, double[] u, int firstU, int incU, double[] v,
      int firstV, int incV) {
    int width = Math.min(n, kl + ku + 1);
    if (m <= BLOCK_ROWS && !isWorthACopy(m, Math.min(n, kl + ku), 2 * incU) && tasks(threads, sweep, m, width) < 2) {
      DoubleComplexWindow.sweep(sweep, 0, m, 0, n, kl, ku, conjugate, alphaRe, alphaIm, a, firstA, step, 0, u, firstU,
          2 * incU, v, firstV, 2 * incV);
      return;
    }
    try (Context context = Context.borrow(threads, 8L * m * width)) {
      of(context, sweep, conjugate, alphaRe, alphaIm,
          DoubleColumnView.of(context, m, n, a, firstA, step, 0).withDiagonals(kl, ku),
          vector(context, true, m, u, firstU, incU), vector(context, true, n, v, firstV, incV)).whole(context);
    }
  }

  /** Returns into how many tasks a window is cut whose rows have up to so many elements. */
  static int tasks(int threads, ComplexSweep sweep, int rows, int width) {
    if (threads == 1 || (long) rows * width < 2L * TASK_ELEMENTS) {
      return 1;
    }
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most = sweep.isCutIntoRows() ? Math.min(threads, rows / TASK_ROWS) : Math.min(4L * threads, width / PANEL);
    return (int) Math.min(most, (long) rows * width / (sweep.isHermitian() ? 2L * TASK_ELEMENTS : TASK_ELEMENTS));
  }

  /** Prepares a sweep. The vectors must not be conjugated views. */
  static DoubleComplexSweep of(Context context, ComplexSweep sweep, Conjugate conjugate, double alphaRe, double alphaIm,
      DoubleColumnView a, DoubleView u, DoubleView v) {
    DoubleComplexSweep job = context.take(KIND);
    job.sweep = sweep;
    job.conjugate = conjugate;
    job.alphaRe = alphaRe;
    job.alphaIm = alphaIm;
    job.a = a;
    job.u = u;
    job.v = v;
    job.firstRowOfU = 0;
    return job;
  }

  private static boolean isWorthACopy(int rows, int width, int strideU) {
    return strideU != 2 && rows >= DoubleComplexVectors.COPY_ROWS && width >= DoubleComplexVectors.COPY_COLUMNS;
  }

  /** Sweeps the whole matrix, in blocks of rows for which u is contiguous. */
  void whole(Context context) {
    DoubleView wholeU = u;
    for (int row = 0; row < a.rows; row += BLOCK_ROWS) {
      int mark = context.mark();
      int rows = Math.min(BLOCK_ROWS, a.rows - row);
      DoubleView piece = rows == a.rows ? wholeU : wholeU.block(row, 0, rows, 1);
      boolean copies = isWorthACopy(rows, Math.min(a.columns, a.kl + a.ku), piece.rowStride());
      u = copies ? DoubleStrides.gather(context, piece) : piece;
      firstRowOfU = row;
      window(context, row, row + rows, 0, a.columns);
      if (copies && sweep.isCutIntoRows()) {
        DoubleStrides.copy(u, piece);
      }
      context.release(mark);
    }
  }

  /** Sweeps a window, on threads if they pay. */
  void window(Context context, int top, int bottom, int left, int right) {
    int tasks = tasks(context.threads(), sweep, bottom - top, Math.min(right - left, a.kl + a.ku + 1));
    inStrips(context, Math.max(1, tasks), top, bottom, left, right);
  }

  /** Sweeps a window in so many strips. Each strip of a Hermitian product adds to a column of u of its own. */
  void inStrips(Context context, int strips, int top, int bottom, int left, int right) {
    if (strips == 1) {
      sweepPart(top, bottom, left, right, 0);
      return;
    }
    this.strips = strips;
    this.top = top;
    this.bottom = bottom;
    this.left = left;
    this.right = right;
    runAll(context, strips, strips);
  }

  @Override
  protected void run(Context context, int strip) {
    if (sweep.isCutIntoRows()) {
      sweepPart(edge(top, bottom, strip), edge(top, bottom, strip + 1), left, right, 0);
    } else {
      sweepPart(top, bottom, firstColumn(strip), firstColumn(strip + 1),
          sweep == ComplexSweep.HERMITIAN_PRODUCT ? strip : 0);
    }
  }

  private void sweepPart(int firstRow, int endRow, int firstColumn, int endColumn, int columnOfU) {
    DoubleComplexWindow.sweep(sweep, firstRow, endRow, firstColumn, endColumn, a.kl, a.ku, conjugate, alphaRe, alphaIm,
        a.array, a.first, a.step, a.growth, u.array(), u.cell(-firstRowOfU, columnOfU), u.rowStride(), v.array(),
        v.first(), v.rowStride());
  }

  private int firstColumn(int strip) {
    if (sweep.isHermitian()) {
      return a.kl > a.ku ? Columns.firstColumn(right, strip, strips)
          : right - Columns.firstColumn(right, strips - strip, strips);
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
