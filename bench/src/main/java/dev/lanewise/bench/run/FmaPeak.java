package dev.lanewise.bench.run;

import com.sun.management.ThreadMXBean;
import dev.lanewise.bench.NewJvm;
import dev.lanewise.core.Platform;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The most that one core can compute: a program of nothing but fused multiply-adds on registers. */
public final class FmaPeak {
  private static final long MEASURE_NANOS = TimeUnit.MILLISECONDS.toNanos(400);
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** Enough for four FMA units with a latency of four cycles, and no more than AVX2 has registers. */
  private static final int CHAINS = 16;

  /** About half a millisecond. */
  private static final int STEPS = 200_000;
  private static final int WARM_UP_STEPS = 4;

  private FmaPeak() {}

  /**
   * Returns the GFLOP/s in double precision, or nothing without fast vector code. It is measured in a new JVM that has
   * the Vector API, so that the peak is the same when Lanewise goes without.
   */
  public static OptionalDouble measure() {
    double gflops = NewJvm.lastNumber(
        NewJvm.output(List.of("--add-modules=jdk.incubator.vector", "-Dlanewise.vector=auto"), FmaPeak.class));
    return gflops > 0 ? OptionalDouble.of(gflops) : OptionalDouble.empty();
  }

  /** Prints the rate in the best of many short bursts, or 0. */
  public static void main(String[] arguments) {
    double[] cells = new double[CHAINS * Platform.VECTOR_BITS / Double.SIZE];
    System.out.println(Platform.VECTOR && getsCompiled(cells) ? bestGflops(cells) : 0);
  }

  /** Vector code allocates until it is compiled. */
  private static boolean getsCompiled(double[] cells) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS;) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      Chains.run(cells, WARM_UP_STEPS);
      if (threads.getCurrentThreadAllocatedBytes() == allocated) {
        return true;
      }
    }
    return false;
  }

  private static double bestGflops(double[] cells) {
    long shortest = Long.MAX_VALUE;
    for (long begin = System.nanoTime(); System.nanoTime() - begin < MEASURE_NANOS;) {
      long start = System.nanoTime();
      Chains.run(cells, STEPS);
      shortest = Math.min(shortest, System.nanoTime() - start);
    }
    return 2.0 * cells.length * STEPS / (double) shortest;
  }

  private static final class Chains {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** x ← x² + x, which needs no register beside x. */
    static void run(double[] cells, int steps) {
      int lanes = SPECIES.length();
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, cells, 0);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, cells, lanes);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, cells, 2 * lanes);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, cells, 3 * lanes);
      DoubleVector x4 = DoubleVector.fromArray(SPECIES, cells, 4 * lanes);
      DoubleVector x5 = DoubleVector.fromArray(SPECIES, cells, 5 * lanes);
      DoubleVector x6 = DoubleVector.fromArray(SPECIES, cells, 6 * lanes);
      DoubleVector x7 = DoubleVector.fromArray(SPECIES, cells, 7 * lanes);
      DoubleVector x8 = DoubleVector.fromArray(SPECIES, cells, 8 * lanes);
      DoubleVector x9 = DoubleVector.fromArray(SPECIES, cells, 9 * lanes);
      DoubleVector xa = DoubleVector.fromArray(SPECIES, cells, 10 * lanes);
      DoubleVector xb = DoubleVector.fromArray(SPECIES, cells, 11 * lanes);
      DoubleVector xc = DoubleVector.fromArray(SPECIES, cells, 12 * lanes);
      DoubleVector xd = DoubleVector.fromArray(SPECIES, cells, 13 * lanes);
      DoubleVector xe = DoubleVector.fromArray(SPECIES, cells, 14 * lanes);
      DoubleVector xf = DoubleVector.fromArray(SPECIES, cells, 15 * lanes);
      for (int step = 0; step < steps; step++) {
        x0 = x0.fma(x0, x0);
        x1 = x1.fma(x1, x1);
        x2 = x2.fma(x2, x2);
        x3 = x3.fma(x3, x3);
        x4 = x4.fma(x4, x4);
        x5 = x5.fma(x5, x5);
        x6 = x6.fma(x6, x6);
        x7 = x7.fma(x7, x7);
        x8 = x8.fma(x8, x8);
        x9 = x9.fma(x9, x9);
        xa = xa.fma(xa, xa);
        xb = xb.fma(xb, xb);
        xc = xc.fma(xc, xc);
        xd = xd.fma(xd, xd);
        xe = xe.fma(xe, xe);
        xf = xf.fma(xf, xf);
      }
      x0.add(x1).add(x2).add(x3).add(x4).add(x5).add(x6).add(x7).add(x8)
          .add(x9).add(xa).add(xb).add(xc).add(xd).add(xe).add(xf).intoArray(cells, 0);
    }
  }
}
