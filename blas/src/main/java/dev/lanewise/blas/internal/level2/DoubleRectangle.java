package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.DoubleScratch.ALIGNED;

import dev.lanewise.blas.internal.DoubleScratch;
import dev.lanewise.blas.internal.threads.Job;
import dev.lanewise.blas.internal.threads.Pool;

/** Runs a {@link Sweep} over a rectangle in {@link Columns}: in blocks of rows, on threads, and with u contiguous. */
final class DoubleRectangle {
  /** So much of u stays in the second cache while the columns pass. */
  private static final int BLOCK_ROWS = 8192;

  /** A copy of a strided u pays from so many rows and columns on. */
  private static final int COPY_ROWS = 24;
  private static final int COPY_COLUMNS = 8;

  /** The fewest rows that are worth a thread. From the cache, short pieces of columns lose more than it gains. */
  private static final int TASK_ROWS_IN_CACHE = 1024;
  private static final int TASK_ROWS_IN_MEMORY = 256;
  private static final int CACHED_ELEMENTS = (16 << 20) / Double.BYTES;

  /** Tasks take rows or columns in multiples of this, which fills the widest vectors and panels. */
  private static final int GRAIN = 16;

  private DoubleRectangle() {}

  static void sweep(int threads, Sweep sweep, int m, int n, double alpha, double[] a, int at, int step, int growth,
      double[] u, int atU, int incU, double[] v, int atV, int incV) {
    for (int i = 0, rows; i < m; i += rows) {
      rows = Math.min(BLOCK_ROWS, m - i);
      if (incU == 1 || rows < COPY_ROWS || n < COPY_COLUMNS) {
        block(threads, sweep, rows, n, alpha, a, at + i, step, growth, u, atU + i * incU, incU, v, atV, incV);
      } else {
        try (DoubleScratch scratch = DoubleScratch.borrow()) {
          double[] copy = scratch.array(rows);
          DoubleVectors.gather(rows, u, atU + i * incU, incU, copy, ALIGNED);
          block(threads, sweep, rows, n, alpha, a, at + i, step, growth, copy, ALIGNED, 1, v, atV, incV);
          if (sweep.writesAlongColumns()) {
            DoubleVectors.scatter(rows, copy, ALIGNED, u, atU + i * incU, incU);
          }
        }
      }
    }
  }

  /** Tells whether {@link #sweep} would only call the kernels, so that a short cut to them saves time. */
  static boolean isSmall(int m, int n) {
    return m < COPY_ROWS && n < COPY_ROWS;
  }

  private static void block(int threads, Sweep sweep, int m, int n, double alpha, double[] a, int at, int step,
      int growth, double[] u, int atU, int incU, double[] v, int atV, int incV) {
    int tasks = threads == 1 ? 1 : tasks(threads, sweep, m, n);
    if (tasks < 2) {
      alone(sweep, m, n, alpha, a, at, step, growth, u, atU, incU, v, atV, incV);
      return;
    }
    try (Strips job = Strips.POOL.borrow()) {
      job.sweep = sweep;
      job.strips = tasks;
      job.m = m;
      job.n = n;
      job.alpha = alpha;
      job.a = a;
      job.at = at;
      job.step = step;
      job.growth = growth;
      job.u = u;
      job.atU = atU;
      job.incU = incU;
      job.v = v;
      job.atV = atV;
      job.incV = incV;
      job.runAll(tasks, threads);
    }
  }

  private static int tasks(int threads, Sweep sweep, int m, int n) {
    long elements = (long) m * n;
    int taskRows = elements > CACHED_ELEMENTS ? TASK_ROWS_IN_MEMORY : TASK_ROWS_IN_CACHE;
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most = sweep.writesAlongColumns() ? Math.min(threads, m / taskRows) : Math.min(4L * threads, n / GRAIN);
    return (int) Math.min(most, elements / Columns.TASK_ELEMENTS);
  }

  private static void alone(Sweep sweep, int m, int n, double alpha, double[] a, int at, int step, int growth,
      double[] u, int atU, int incU, double[] v, int atV, int incV) {
    switch (sweep) {
      case AXPYS -> DoubleAxpys.add(m, n, alpha, a, at, step, growth, v, atV, incV, u, atU, incU);
      case NONZERO_AXPYS -> nonzeroAxpys(m, n, alpha, a, at, step, growth, u, atU, incU, v, atV, incV);
      case DOTS -> DoubleDots.add(m, n, alpha, a, at, step, growth, u, atU, incU, v, atV, incV);
      case RANK_ONE -> rankOne(m, n, alpha, a, at, step, growth, u, atU, incU, v, atV, incV);
    }
  }

  /** {@link Sweep#NONZERO_AXPYS}, as one run of columns from each zero to the next. */
  static void nonzeroAxpys(int m, int n, double alpha, double[] a, int at, int step, int growth, double[] u, int atU,
      int incU, double[] v, int atV, int incV) {
    for (int j = 0, end; j < n; j = end + 1) {
      end = j;
      while (end < n && v[atV + end * incV] != 0) {
        end++;
      }
      DoubleAxpys.add(m, end - j, alpha, a, Columns.start(at, step, growth, j), step + j * growth, growth, v,
          atV + j * incV, incV, u, atU, incU);
    }
  }

  /** {@link Sweep#RANK_ONE}. */
  static void rankOne(int m, int n, double alpha, double[] a, int at, int step, int growth, double[] u, int atU,
      int incU, double[] v, int atV, int incV) {
    if (growth == 0 && incU == 1 && DoubleStrips.addRankOne(m, n, alpha, a, at, step, u, atU, v, atV, incV)) {
      return;
    }
    int j = 0;
    while (j < n) {
      int column = Columns.start(at, step, growth, j);
      int iv = atV + j * incV;
      if (n - j >= 4 && DoubleVectors.fourNonzeros(v, iv, incV)) {
        DoubleRankOne.add4(m, alpha, a, column, step + j * growth, growth, u, atU, incU, v[iv], v[iv + incV],
            v[iv + 2 * incV], v[iv + 3 * incV]);
        j += 4;
      } else {
        if (v[iv] != 0) {
          DoubleRankOne.add1(m, alpha, a, column, 0, 0, u, atU, incU, v[iv]);
        }
        j++;
      }
    }
  }

  /** A block in strips of rows or of columns. Its tasks borrow nothing, so the caller may hold scratch. */
  private static final class Strips extends Job {
    static final Pool<Strips> POOL = new Pool<>() {
      @Override
      protected Strips create() {
        return new Strips();
      }
    };

    Sweep sweep;
    int strips;
    int m;
    int n;
    double alpha;
    double[] a;
    int at;
    int step;
    int growth;
    double[] u;
    int atU;
    int incU;
    double[] v;
    int atV;
    int incV;

    @Override
    protected void run(int strip) {
      if (sweep.writesAlongColumns()) {
        int i = edge(m, strip);
        alone(sweep, edge(m, strip + 1) - i, n, alpha, a, at + i, step, growth, u, atU + i * incU, incU, v, atV, incV);
      } else {
        int j = edge(n, strip);
        alone(sweep, m, edge(n, strip + 1) - j, alpha, a, Columns.start(at, step, growth, j), step + j * growth, growth,
            u, atU, incU, v, atV + j * incV, incV);
      }
    }

    private int edge(int size, int strip) {
      return strip == strips ? size : (int) ((long) size * strip / strips) & -GRAIN;
    }

    @Override
    protected void forget() {
      a = null;
      u = null;
      v = null;
    }
  }
}
