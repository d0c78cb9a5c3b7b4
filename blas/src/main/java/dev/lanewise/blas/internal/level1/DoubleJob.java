package dev.lanewise.blas.internal.level1;

import dev.lanewise.blas.internal.threads.Pool;

/** Any operation of this package on long real vectors. */
final class DoubleJob extends DoubleVectorJob {
  /** Vectors of so many elements are split. */
  static final int FROM = FROM_BYTES / Double.BYTES;

  private static final Pool<DoubleJob> POOL = new Pool<>() {
    @Override
    protected DoubleJob create() {
      return new DoubleJob();
    }
  };

  private DoubleJob() {}

  /** Runs one of {@link DoubleUpdates}, whose scalars are the first of a, b, c and d. */
  static void update(Operation operation, int threads, int n, double a, double b, double c, double d, double[] x,
      int atX, int incX, double[] y, int atY, int incY) {
    try (DoubleJob job = borrow(operation, x, atX, incX, y, atY, incY)) {
      job.runUpdate(threads, n, a, b, c, d);
    }
  }

  /** Runs one of {@link DoubleSums}. */
  static double sum(Operation operation, int threads, int n, double[] x, int atX, int incX, double[] y, int atY,
      int incY) {
    try (DoubleJob job = borrow(operation, x, atX, incX, y, atY, incY)) {
      return job.runSum(threads, n);
    }
  }

  /** Runs {@link DoubleLargest#index}. */
  static int indexOfLargest(int threads, int n, double[] x, int atX, int incX) {
    try (DoubleJob job = borrow(Operation.LARGEST, x, atX, incX, x, atX, incX)) {
      int parts = job.runParts(threads, n);
      int index = 0;
      for (int part = 0; part < parts; part++) {
        index = DoubleLargest.larger(index, job.indices[part], x, atX, incX);
      }
      return index;
    }
  }

  private static DoubleJob borrow(Operation operation, double[] x, int atX, int incX, double[] y, int atY, int incY) {
    DoubleJob job = POOL.borrow();
    job.hold(operation, x, atX, incX, y, atY, incY);
    return job;
  }

  @Override
  void runPart(int part, int from, int count) {
    int ix = atX + from * incX;
    int iy = atY + from * incY;
    switch (operation) {
      case DOT, SQUARES, ASUM -> sums[part] = DoubleSums.inBlocks(operation, count, x, ix, incX, y, iy, incY);
      case LARGEST -> indices[part] = from + DoubleLargest.inOneThread(count, x, ix, incX);
      default -> DoubleLongUpdates.run(operation, 1, count, a, b, c, d, x, ix, incX, y, iy, incY);
    }
  }
}
