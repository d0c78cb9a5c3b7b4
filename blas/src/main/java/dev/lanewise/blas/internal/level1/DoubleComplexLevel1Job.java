package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.level1.DoubleComplexDot.TALLY;

import dev.lanewise.core.Context;

/** Any {@link Operation} on long complex vectors. */
final class DoubleComplexLevel1Job extends DoubleVectorJob {
  /** Vectors of so many elements are split. */
  static final int FROM = DoubleLevel1Job.FROM / 2;

  private static final Kind<DoubleComplexLevel1Job> KIND = new Kind<>(DoubleComplexLevel1Job.class) {
    @Override
    protected DoubleComplexLevel1Job create() {
      return new DoubleComplexLevel1Job();
    }
  };

  private final double[] tallies = new double[MOST_PARTS * TALLY];

  private double alphaRe;
  private double alphaIm;
  private double betaRe;
  private double betaIm;
  private double cosine;
  private double sine;
  private double signOfX;

  private DoubleComplexLevel1Job() {}

  static DoubleComplexLevel1Job on(Context context, int n, double[] x, int firstX, int strideX, double[] y, int firstY,
      int strideY) {
    DoubleComplexLevel1Job job = context.take(KIND);
    job.locate(context, n, firstX, strideX, firstY, strideY);
    job.x = x;
    job.y = y;
    return job;
  }

  void update(Operation operation, double alphaRe, double alphaIm, double betaRe, double betaIm) {
    this.operation = operation;
    this.alphaRe = alphaRe;
    this.alphaIm = alphaIm;
    this.betaRe = betaRe;
    this.betaIm = betaIm;
    runParts();
  }

  void rotate(double cosine, double sine) {
    operation = Operation.ROTATE;
    this.cosine = cosine;
    this.sine = sine;
    runParts();
  }

  /** Stores the result of {@link DoubleComplexDot#of} in a tally. */
  void dot(double signOfX, double[] tally) {
    operation = Operation.DOT;
    this.signOfX = signOfX;
    tally[0] = 0;
    tally[1] = 0;
    for (int part = 0, parts = runParts(); part < parts; part++) {
      tally[0] += tallies[part * TALLY];
      tally[1] += tallies[part * TALLY + 1];
    }
  }

  @Override
  int larger(int earlier, int later) {
    return DoubleComplexLargest.larger(earlier, later, x, firstX(), strideX);
  }

  @Override
  void runPart(int part, int count, int ix, int iy) {
    switch (operation) {
      case DOT -> DoubleComplexDot.inOneThread(count, signOfX, x, ix, strideX, y, iy, strideY, tallies, part * TALLY);
      case SQUARES, ASUM -> sums[part] = DoubleComplexSums.inOneThread(operation, count, x, ix, strideX);
      case LARGEST -> indices[part] = DoubleComplexLargest.index(1, count, x, ix, strideX);
      case COPY -> DoubleComplexUpdates.copy(1, count, x, ix, strideX, y, iy, strideY);
      case SWAP -> DoubleComplexUpdates.swap(1, count, x, ix, strideX, y, iy, strideY);
      case SCALE -> DoubleComplexUpdates.scale(1, count, alphaRe, alphaIm, x, ix, strideX);
      case SCALE_PARTS -> DoubleComplexUpdates.scaleParts(1, count, alphaRe, x, ix, strideX);
      case MULTIPLY -> DoubleComplexUpdates.multiply(1, count, alphaRe, alphaIm, x, ix, strideX, y, iy, strideY);
      case AXPY -> DoubleComplexUpdates.axpy(1, count, alphaRe, alphaIm, x, ix, strideX, y, iy, strideY);
      case AXPBY ->
        DoubleComplexUpdates.axpby(1, count, alphaRe, alphaIm, betaRe, betaIm, x, ix, strideX, y, iy, strideY);
      case ROTATE -> DoubleComplexUpdates.rotate(1, count, cosine, sine, x, ix, strideX, y, iy, strideY);
    }
  }
}
