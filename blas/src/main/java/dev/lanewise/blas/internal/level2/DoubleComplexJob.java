package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.threads.Job;
import dev.lanewise.blas.internal.threads.Pool;

/**
 * A {@link DoubleComplexSweep} in strips of rows or of columns. Its tasks borrow nothing, so the caller may hold scratch.
 * Each task of a Hermitian product adds to a vector of its own, and these follow each other in u.
 */
final class DoubleComplexJob extends Job {
  /** The fewest elements that are worth a task. */
  static final int TASK_ELEMENTS = Columns.TASK_ELEMENTS / 2;

  /** The fewest rows that are worth a thread. Shorter pieces of columns lose more than it gains. */
  private static final int TASK_ROWS = 256;

  private static final Pool<DoubleComplexJob> POOL = new Pool<>() {
    @Override
    protected DoubleComplexJob create() {
      return new DoubleComplexJob();
    }
  };

  private int strips;
  private ComplexSweep sweep;
  private int top;
  private int bottom;
  private int left;
  private int right;
  private int kl;
  private int ku;
  private Conjugate conjugate;
  private double alphaRe;
  private double alphaIm;
  private double[] a;
  private int at;
  private int step;
  private int growth;
  private double[] u;
  private int atU;
  private int incU;
  private double[] v;
  private int atV;
  private int incV;

  /** Returns into how many tasks a window is cut whose rows have up to so many elements. */
  static int tasks(int threads, ComplexSweep sweep, int rows, int width) {
    // Cutting rows shortens the runs that the prefetcher follows, so that is done no more than the threads need.
    long most =
        sweep.isCutIntoRows() ? Math.min(threads, rows / TASK_ROWS) : Math.min(4L * threads, width / Columns.PANEL);
    return (int) Math.min(most, (long) rows * width / (sweep.isHermitian() ? 2 * TASK_ELEMENTS : TASK_ELEMENTS));
  }

  static void sweep(int threads, int tasks, ComplexSweep sweep, int top, int bottom, int left, int right, int kl,
      int ku, Conjugate conjugate, double alphaRe, double alphaIm, double[] a, int at, int step, int growth, double[] u,
      int atU, int incU, double[] v, int atV, int incV) {
    try (DoubleComplexJob job = POOL.borrow()) {
      job.strips = tasks;
      job.sweep = sweep;
      job.top = top;
      job.bottom = bottom;
      job.left = left;
      job.right = right;
      job.kl = kl;
      job.ku = ku;
      job.conjugate = conjugate;
      job.alphaRe = alphaRe;
      job.alphaIm = alphaIm;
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

  @Override
  protected void run(int strip) {
    if (sweep.isCutIntoRows()) {
      DoubleComplexSweep.alone(sweep, edge(top, bottom, strip), edge(top, bottom, strip + 1), left, right, kl, ku,
          conjugate, alphaRe, alphaIm, a, at, step, growth, u, atU, incU, v, atV, incV);
    } else {
      int ownU = sweep == ComplexSweep.HERMITIAN_PRODUCT ? atU + strip * bottom : atU;
      DoubleComplexSweep.alone(sweep, top, bottom, firstColumn(strip), firstColumn(strip + 1), kl, ku, conjugate,
          alphaRe, alphaIm, a, at, step, growth, u, ownU, incU, v, atV, incV);
    }
  }

  private int firstColumn(int strip) {
    if (sweep.isHermitian()) {
      return kl > ku ? Columns.firstColumn(right, strip, strips)
          : right - Columns.firstColumn(right, strips - strip, strips);
    }
    // The columns of a band that miss the window's rows are no work.
    int end = Math.min(right, bottom + ku);
    int first = Math.min(end, left + (Math.max(0, top - kl - left) & -Columns.PANEL));
    return strip == strips ? right : edge(first, end, strip);
  }

  /** Cuts between panels, so that each column meets the same kernels as on one thread. */
  private int edge(int from, int to, int strip) {
    return strip == strips ? to : from + ((int) ((long) (to - from) * strip / strips) & -Columns.PANEL);
  }

  @Override
  protected void forget() {
    a = null;
    u = null;
    v = null;
  }
}
