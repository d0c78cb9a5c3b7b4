package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/** Runs a {@link Sweep} over a real rectangle: in blocks of rows, with u contiguous, and in strips for threads. */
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
  private double alpha;
  private DoubleColumnView a;
  private DoubleView v;

  // The block in hand: its first row, its part of u, and how many strips it has.
  private int top;
  private DoubleView u;
  private int strips;

  private DoubleRectangle() {}

  /** Tells whether {@link #sweep} would only call the kernels once, so that the caller needs no context. */
  static boolean isOneCall(int threads, int m, int n, int strideU) {
    return m <= BLOCK_ROWS && !isWorthACopy(m, n, strideU)
        && (threads == 1 || (long) m * n < 2L * Columns.TASK_ELEMENTS);
  }

  static void sweep(Context context, Sweep sweep, double alpha, DoubleColumnView a, DoubleView u, DoubleView v) {
    int mark = context.mark();
    DoubleRectangle job = context.take(KIND);
    job.sweep = sweep;
    job.alpha = alpha;
    job.a = a;
    job.v = v;
    for (int top = 0, rows; top < a.rows; top += rows) {
      rows = Math.min(BLOCK_ROWS, a.rows - top);
      job.sweepBlock(context, top, rows, u);
    }
    context.release(mark);
  }

  private static boolean isWorthACopy(int m, int n, int strideU) {
    return strideU != 1 && m >= COPY_ROWS && n >= COPY_COLUMNS;
  }

  private void sweepBlock(Context context, int top, int rows, DoubleView wholeU) {
    int mark = context.mark();
    DoubleView piece = rows == a.rows ? wholeU : wholeU.block(top, 0, rows, 1);
    boolean copies = isWorthACopy(rows, a.columns, piece.rowStride());
    this.top = top;
    u = copies ? DoubleStrides.gather(context, piece) : piece;
    strips = Math.max(1, tasks(context.threads(), rows, a.columns));
    if (strips == 1) {
      sweepPart(context, 0, rows, 0, a.columns);
    } else {
      runAll(context, strips, strips);
    }
    if (copies && sweep.writesAlongColumns()) {
      DoubleStrides.copy(u, piece);
    }
    context.release(mark);
  }

  private int tasks(int threads, int m, int n) {
    if (threads == 1) {
      return 1;
    }
    long elements = (long) m * n;
    int taskRows = elements > CACHED_ELEMENTS ? TASK_ROWS : TASK_ROWS_IN_CACHE;
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most = sweep.writesAlongColumns() ? Math.min(threads, m / taskRows) : Math.min(4L * threads, n / GRAIN);
    return (int) Math.min(most, elements / Columns.TASK_ELEMENTS);
  }

  @Override
  protected void run(Context context, int strip) {
    if (sweep.writesAlongColumns()) {
      sweepPart(context, edge(u.rows(), strip), edge(u.rows(), strip + 1), 0, a.columns);
    } else {
      sweepPart(context, 0, u.rows(), edge(a.columns, strip), edge(a.columns, strip + 1));
    }
  }

  private int edge(int size, int strip) {
    return strip == strips ? size : (int) ((long) size * strip / strips) & -GRAIN;
  }

  /** Takes the block's rows from i to {@code endRow - 1}, in the columns from j to {@code endColumn - 1}. */
  private void sweepPart(Context context, int i, int endRow, int j, int endColumn) {
    if (sweep == Sweep.AXPYS && DoubleAlignedAxpys.suit(endRow - i, a.columns)) {
      DoubleAlignedAxpys.add(context, alpha, a, top, v, u, i, endRow);
      return;
    }
    DoubleRuns.sweep(sweep, endRow - i, endColumn - j, alpha, a.array, a.start(j) + top + i, a.stepAfter(j), a.growth,
        u.array(), u.cell(i, 0), u.rowStride(), v.array(), v.cell(j, 0), v.rowStride());
  }

  @Override
  protected void forget() {}
}
