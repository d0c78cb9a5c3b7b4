package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.threads.Job;

/**
 * A call on a symmetric matrix and contiguous vectors, cut into {@link Columns#parts} of about the same area. Its tasks
 * borrow nothing, so the caller may hold scratch.
 */
abstract class DoubleTriangleJob extends Job {
  int down;
  int n;
  double alpha;
  double[] a;
  int offA;
  int lda;
  double[] x;
  int offX;
  double[] y;
  int offY;

  /** Does the columns from {@code from} to {@code to - 1}. */
  abstract void run(int part, int from, int to);

  @Override
  protected final void run(int part) {
    int parts = Columns.parts(n);
    run(part, Columns.firstColumn(n, part, parts), Columns.firstColumn(n, part + 1, parts));
  }

  final void runParts(int threads, int down, int n, double alpha, double[] a, int offA, int lda, double[] x, int offX,
      double[] y, int offY) {
    this.down = down;
    this.n = n;
    this.alpha = alpha;
    this.a = a;
    this.offA = offA;
    this.lda = lda;
    this.x = x;
    this.offX = offX;
    this.y = y;
    this.offY = offY;
    runAll(Columns.parts(n), threads);
  }

  @Override
  protected final void forget() {
    a = null;
    x = null;
    y = null;
  }
}
