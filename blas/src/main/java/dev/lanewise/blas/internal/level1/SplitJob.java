package dev.lanewise.blas.internal.level1;

import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/** A call on long vectors. Its parts depend on n alone, so a sum of their results does not depend on the threads. */
abstract class SplitJob extends Job {
  static final int MOST_PARTS = 128;

  private static final int GRAIN = Tuning.LEVEL1_PART_ELEMENTS.value();

  int strideX;
  int strideY;

  private Context caller;
  private int n;
  private int firstX;
  private int firstY;
  private int partLength;

  /** Does the {@code count} elements of one part, which start at the cells ix and iy. */
  abstract void runPart(int part, int count, int ix, int iy);

  final void locate(Context context, int n, int firstX, int strideX, int firstY, int strideY) {
    caller = context;
    this.n = n;
    this.firstX = firstX;
    this.strideX = strideX;
    this.firstY = firstY;
    this.strideY = strideY;
    partLength = ((n - 1) / (GRAIN * MOST_PARTS) + 1) * GRAIN;
  }

  /** Does all elements, and returns the number of parts. */
  final int runParts() {
    int parts = (n - 1) / partLength + 1;
    runAll(caller, parts, parts);
    return parts;
  }

  final int firstX() {
    return firstX;
  }

  final int firstElementOf(int part) {
    return part * partLength;
  }

  @Override
  protected final void run(Context context, int part) {
    int from = firstElementOf(part);
    runPart(part, Math.min(partLength, n - from), firstX + from * strideX, firstY + from * strideY);
  }
}
