package dev.lanewise.blas.internal.level1;

import dev.lanewise.blas.internal.threads.Job;

/** A call on long vectors. Its parts depend on n alone, so a sum of their results does not depend on the threads. */
abstract class SplitJob extends Job {
  /** Vectors of so many bytes are split. A shorter one is done before a second thread could help. */
  static final int FROM_BYTES = 512 << 10;

  static final int MOST_PARTS = 128;

  /** Every part but the last has a multiple of so many elements. */
  private static final int GRAIN = 16 << 10;

  private int n;
  private int partLength;

  /** Does {@code count} elements from element {@code from} on. */
  abstract void runPart(int part, int from, int count);

  /** Does all n elements, and returns the number of parts. */
  final int runParts(int threads, int n) {
    this.n = n;
    partLength = ((n - 1) / (GRAIN * MOST_PARTS) + 1) * GRAIN;
    int parts = (n - 1) / partLength + 1;
    runAll(parts, threads);
    return parts;
  }

  @Override
  protected final void run(int part) {
    int from = part * partLength;
    runPart(part, from, Math.min(partLength, n - from));
  }
}
