package dev.lanewise.blas.internal.level2;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;

/** A call on a real symmetric matrix and two vectors, cut into {@link Columns#parts} of about the same area. */
abstract class DoubleTriangleJob extends Job {
  double alpha;
  DoubleColumnView a;
  DoubleView x;
  DoubleView y;

  /** Does the columns from {@code from} to {@code to - 1}. */
  abstract void runPart(int part, int from, int to);

  final void runParts(Context context, double alpha, DoubleColumnView a, DoubleView x, DoubleView y) {
    this.alpha = alpha;
    this.a = a;
    this.x = x;
    this.y = y;
    int parts = Columns.parts(a.rows);
    if (parts == 1) {
      runPart(0, 0, a.rows);
    } else {
      runAll(context, parts, parts);
    }
  }

  @Override
  protected final void run(Context context, int part) {
    int parts = Columns.parts(a.rows);
    runPart(part, Columns.firstColumn(a.rows, part, parts), Columns.firstColumn(a.rows, part + 1, parts));
  }

  @Override
  protected final void forget() {}
}
