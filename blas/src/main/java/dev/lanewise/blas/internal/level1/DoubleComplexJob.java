package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.level1.DoubleComplexDot.TALLY;

import dev.lanewise.blas.internal.threads.Pool;

/** Any operation of this package on long complex vectors. */
final class DoubleComplexJob extends DoubleVectorJob {
  /** Vectors of so many elements are split. */
  static final int FROM = FROM_BYTES / (2 * Double.BYTES);

  private static final Pool<DoubleComplexJob> POOL = new Pool<>() {
    @Override
    protected DoubleComplexJob create() {
      return new DoubleComplexJob();
    }
  };

  private final double[] tallies = new double[MOST_PARTS * TALLY];

  private DoubleComplexJob() {}

  /** Runs {@link DoubleComplexUpdates#run}. */
  static void update(Operation operation, int threads, int n, double a, double b, double c, double d, double[] x,
      int atX, int incX, double[] y, int atY, int incY) {
    try (DoubleComplexJob job = POOL.borrow()) {
      job.hold(operation, x, atX, incX, y, atY, incY);
      job.runUpdate(threads, n, a, b, c, d);
    }
  }

  /** Runs one of {@link DoubleComplexSums}. */
  static double sum(Operation operation, int threads, int n, double[] x, int atX, int incX) {
    try (DoubleComplexJob job = POOL.borrow()) {
      job.hold(operation, x, atX, incX, x, atX, incX);
      return job.runSum(threads, n);
    }
  }

  /** Runs {@link DoubleComplexDot#of}, and stores the result in a tally. */
  static void dot(int threads, int n, double sign, double[] x, int atX, int incX, double[] y, int atY, int incY,
      double[] tally) {
    try (DoubleComplexJob job = POOL.borrow()) {
      job.hold(Operation.DOT, x, atX, incX, y, atY, incY);
      job.a = sign;
      tally[0] = 0;
      tally[1] = 0;
      for (int part = 0, parts = job.runParts(threads, n); part < parts; part++) {
        tally[0] += job.tallies[part * TALLY];
        tally[1] += job.tallies[part * TALLY + 1];
      }
    }
  }

  /** Runs {@link DoubleComplexLargest#index}. */
  static int indexOfLargest(int threads, int n, double[] x, int atX, int incX) {
    try (DoubleComplexJob job = POOL.borrow()) {
      job.hold(Operation.LARGEST, x, atX, incX, x, atX, incX);
      int index = 0;
      for (int part = 0, parts = job.runParts(threads, n); part < parts; part++) {
        index = DoubleComplexLargest.larger(index, job.indices[part], x, atX, incX);
      }
      return index;
    }
  }

  @Override
  void runPart(int part, int from, int count) {
    int ix = atX + from * incX;
    int iy = atY + from * incY;
    switch (operation) {
      case DOT -> DoubleComplexDot.inOneThread(count, a, x, ix, incX, y, iy, incY, tallies, part * TALLY);
      case SQUARES, ASUM -> sums[part] = DoubleComplexSums.inOneThread(operation, count, x, ix, incX);
      case LARGEST -> indices[part] = from + DoubleComplexLargest.index(1, count, x, ix, incX);
      default -> DoubleComplexUpdates.run(operation, 1, count, a, b, c, d, x, ix, incX, y, iy, incY);
    }
  }
}
