package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.core.Context;
import dev.lanewise.core.VectorGate;

/**
 * The dot product of floats in double, in an order that n and the strides fix. Each product is exact, so it makes no
 * difference whether it is fused with its addition.
 */
public final class MixedDot {
  /** Fewer elements do not pay for adding up the lanes. */
  private static final int VECTORS_FROM = 4 * LANES;

  private static final VectorGate GATE = new Gate();

  private MixedDot() {}

  /** Returns Σ x[i] y[i]. */
  public static double of(int threads, int n, float[] x, int firstX, int strideX, float[] y, int firstY, int strideY) {
    if (n < VECTORS_FROM) {
      return strided(n, x, firstX, strideX, y, firstY, strideY);
    }
    return n < FloatLevel1Job.FROM ? inOneThread(n, x, firstX, strideX, y, firstY, strideY)
        : Parts.sum(threads, n, x, firstX, strideX, y, firstY, strideY);
  }

  private static double inOneThread(int n, float[] x, int firstX, int strideX, float[] y, int firstY, int strideY) {
    if (strideX != 1 || strideY != 1) {
      return strided(n, x, firstX, strideX, y, firstY, strideY);
    }
    int whole = Math.max(0, n - LANES) & -LANES; // The kernel reads ahead.
    double sum = 0;
    for (int from = 0; from < whole; from += FloatSums.BLOCK) {
      int count = Math.min(FloatSums.BLOCK, whole - from);
      sum += GATE.admits(count) ? MixedDotKernel.dot(count, x, firstX + from, y, firstY + from)
          : byLanes(count, x, firstX + from, y, firstY + from);
    }
    return sum + strided(n - whole, x, firstX + whole, 1, y, firstY + whole, 1);
  }

  /** Gives the bits of {@link MixedDotKernel#dot}. */
  static double byLanes(int n, float[] x, int firstX, float[] y, int firstY) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += strided(n / LANES, x, firstX + lane, LANES, y, firstY + lane, LANES);
    }
    return sum;
  }

  private static double strided(int n, float[] x, int firstX, int strideX, float[] y, int firstY, int strideY) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int ix = firstX;
    int iy = firstY;
    for (int left = n / 4; left > 0; left--, ix += 4 * strideX, iy += 4 * strideY) {
      s0 += (double) x[ix] * y[iy];
      s1 += (double) x[ix + strideX] * y[iy + strideY];
      s2 += (double) x[ix + 2 * strideX] * y[iy + 2 * strideY];
      s3 += (double) x[ix + 3 * strideX] * y[iy + 3 * strideY];
    }
    for (int left = n & 3; left > 0; left--, ix += strideX, iy += strideY) {
      s0 += (double) x[ix] * y[iy];
    }
    return (s0 + s1) + (s2 + s3);
  }

  private static final class Gate extends VectorGate {
    private float[] x;

    Gate() {
      super("dsdot");
    }

    @Override
    protected void rehearse() {
      int[] lengths = DoubleGate.REHEARSED_VECTORS;
      if (x == null) {
        x = new float[lengths[lengths.length - 1] * LANES + LANES];
      }
      for (int vectors : lengths) {
        x[0] = (float) MixedDotKernel.dot(vectors * LANES, x, 0, x, 0);
      }
    }
  }

  private static final class Parts extends SplitJob {
    private static final Kind<Parts> KIND = new Kind<>(Parts.class) {
      @Override
      protected Parts create() {
        return new Parts();
      }
    };

    private final double[] sums = new double[MOST_PARTS];
    private float[] x;
    private float[] y;

    static double sum(int threads, int n, float[] x, int firstX, int strideX, float[] y, int firstY, int strideY) {
      try (Context context = Context.borrow(threads, n)) {
        Parts job = context.take(KIND);
        job.locate(context, n, firstX, strideX, firstY, strideY);
        job.x = x;
        job.y = y;
        double sum = 0;
        for (int part = 0, parts = job.runParts(); part < parts; part++) {
          sum += job.sums[part];
        }
        return sum;
      }
    }

    @Override
    void runPart(int part, int count, int ix, int iy) {
      sums[part] = inOneThread(count, x, ix, strideX, y, iy, strideY);
    }

    @Override
    protected void forget() {
      x = null;
      y = null;
    }
  }
}
