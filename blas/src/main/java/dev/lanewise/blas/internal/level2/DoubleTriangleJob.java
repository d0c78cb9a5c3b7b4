package dev.lanewise.blas.internal.level2;

import dev.lanewise.core.Context;
import dev.lanewise.core.Job;

/** A call on a symmetric or Hermitian matrix, cut into parts of about the same area. */
abstract class DoubleTriangleJob extends Job {
  private DoubleOperands operands;
  private int parts;

  /** Does the columns from {@code from} to {@code to - 1}. */
  abstract void runPart(DoubleOperands operands, int part, int from, int to);

  final void runParts(Context context, DoubleOperands operands, int parts) {
    this.operands = operands;
    this.parts = parts;
    runAll(context, parts, parts);
  }

  @Override
  protected final void run(Context context, int part) {
    runPart(operands, part, operands.a.firstColumn(part, parts), operands.a.firstColumn(part + 1, parts));
  }

  @Override
  protected final void forget() {}
}
