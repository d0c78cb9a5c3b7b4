package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleMath.LANES;

import dev.lanewise.blas.internal.threads.Pool;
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
  public static double of(int threads, int n, float[] x, int atX, int incX, float[] y, int atY, int incY) {
    if (n < VECTORS_FROM) {
      return strided(n, x, atX, incX, y, atY, incY);
    }
    return n < FloatJob.FROM ? inOneThread(n, x, atX, incX, y, atY, incY)
        : Parts.sum(threads, n, x, atX, incX, y, atY, incY);
  }

  private static double inOneThread(int n, float[] x, int atX, int incX, float[] y, int atY, int incY) {
    if (incX != 1 || incY != 1) {
      return strided(n, x, atX, incX, y, atY, incY);
    }
    int whole = Math.max(0, n - LANES) & -LANES; // The kernel reads ahead.
    double sum = 0;
    for (int from = 0; from < whole; from += FloatSums.BLOCK) {
      int count = Math.min(FloatSums.BLOCK, whole - from);
      sum += GATE.admits(count) ? MixedDotKernel.dot(count, x, atX + from, y, atY + from)
          : byLanes(count, x, atX + from, y, atY + from);
    }
    return sum + strided(n - whole, x, atX + whole, 1, y, atY + whole, 1);
  }

  /** Gives the bits of {@link MixedDotKernel#dot}. */
  static double byLanes(int n, float[] x, int atX, float[] y, int atY) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane++) {
      sum += strided(n / LANES, x, atX + lane, LANES, y, atY + lane, LANES);
    }
    return sum;
  }

  private static double strided(int n, float[] x, int atX, int incX, float[] y, int atY, int incY) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int ix = atX;
    int iy = atY;
    for (int left = n / 4; left > 0; left--, ix += 4 * incX, iy += 4 * incY) {
      s0 += (double) x[ix] * y[iy];
      s1 += (double) x[ix + incX] * y[iy + incY];
      s2 += (double) x[ix + 2 * incX] * y[iy + 2 * incY];
      s3 += (double) x[ix + 3 * incX] * y[iy + 3 * incY];
    }
    for (int left = n & 3; left > 0; left--, ix += incX, iy += incY) {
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
    private static final Pool<Parts> POOL = new Pool<>() {
      @Override
      protected Parts create() {
        return new Parts();
      }
    };

    private final double[] sums = new double[MOST_PARTS];
    private float[] x;
    private int atX;
    private int incX;
    private float[] y;
    private int atY;
    private int incY;

    static double sum(int threads, int n, float[] x, int atX, int incX, float[] y, int atY, int incY) {
      try (Parts job = POOL.borrow()) {
        job.x = x;
        job.atX = atX;
        job.incX = incX;
        job.y = y;
        job.atY = atY;
        job.incY = incY;
        int parts = job.runParts(threads, n);
        double sum = 0;
        for (int part = 0; part < parts; part++) {
          sum += job.sums[part];
        }
        return sum;
      }
    }

    @Override
    void runPart(int part, int from, int count) {
      sums[part] = inOneThread(count, x, atX + from * incX, incX, y, atY + from * incY, incY);
    }

    @Override
    protected void forget() {
      x = null;
      y = null;
    }
  }
}
