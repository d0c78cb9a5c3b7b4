package dev.lanewise.blas.internal.level1;

import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/** Any {@link Operation} on long real vectors. */
final class DoubleLevel1Job extends DoubleVectorJob {
  /** Vectors of so many elements are split. A shorter one is done before a second thread could help. */
  static final int FROM = Tuning.LEVEL1_SPLIT_BYTES.value() / Double.BYTES;

  private static final Kind<DoubleLevel1Job> KIND = new Kind<>(DoubleLevel1Job.class) {
    @Override
    protected DoubleLevel1Job create() {
      return new DoubleLevel1Job();
    }
  };

  private double alpha;
  private double beta;
  private double h11;
  private double h21;
  private double h12;
  private double h22;

  private DoubleLevel1Job() {}

  static DoubleLevel1Job on(Context context, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    DoubleLevel1Job job = context.take(KIND);
    job.locate(context, n, firstX, strideX, firstY, strideY);
    job.x = x;
    job.y = y;
    return job;
  }

  void update(Operation operation, double alpha, double beta) {
    this.operation = operation;
    this.alpha = alpha;
    this.beta = beta;
    runParts();
  }

  void rotate(double h11, double h21, double h12, double h22) {
    operation = Operation.ROTATE;
    this.h11 = h11;
    this.h21 = h21;
    this.h12 = h12;
    this.h22 = h22;
    runParts();
  }

  @Override
  int larger(int earlier, int later) {
    return DoubleLargest.larger(earlier, later, x, firstX(), strideX);
  }

  @Override
  void runPart(int part, int count, int ix, int iy) {
    switch (operation) {
      case DOT, SQUARES, ASUM -> sums[part] = DoubleSums.inBlocks(operation, count, x, ix, strideX, y, iy, strideY);
      case LARGEST -> indices[part] = DoubleLargest.inOneThread(count, x, ix, strideX);
      case ROTATE -> DoubleLongUpdates.rotate(1, count, h11, h21, h12, h22, x, ix, strideX, y, iy, strideY);
      default -> DoubleLongUpdates.update(operation, 1, count, alpha, beta, x, ix, strideX, y, iy, strideY);
    }
  }
}
