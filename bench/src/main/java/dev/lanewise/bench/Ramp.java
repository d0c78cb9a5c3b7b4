package dev.lanewise.bench;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the rate of one new JVM grew, while it repeated one call. Time counts from just before the library is loaded.
 *
 * @param gflops the rate in each step of {@link #STEP_SECONDS}
 * @param warmGflops the rate to hold those against
 */
public record Ramp(List<Double> gflops, double warmGflops) implements Serializable {
  /** How long a JVM is watched. */
  public static final int SECONDS = 4;

  /** The span whose work is held against the warm rate's. */
  public static final int FIRST_SECONDS = 2;

  private static final int STEPS_PER_SECOND = 10;

  /** The time that each rate is the mean of. */
  public static final double STEP_SECONDS = 1.0 / STEPS_PER_SECOND;

  /** A JVM counts as warm from this share of the warm rate on, since a warm rate itself wavers by a tenth. */
  public static final double WARM_SHARE = 0.85;

  /**
   * Makes a ramp from the seconds at which calls ended, one after the other. A call's work is spread evenly over its
   * time. The warm rate is that of the last second.
   */
  public static Ramp of(List<Double> ends, double flopsPerCall) {
    double[] rates = new double[SECONDS * STEPS_PER_SECOND];
    double start = 0;
    for (double end : ends) {
      double rate = flopsPerCall / (end - start) / 1e9;
      for (int step = (int) (start * STEPS_PER_SECOND); step < rates.length && step < end * STEPS_PER_SECOND; step++) {
        rates[step] += rate * (Math.min(end * STEPS_PER_SECOND, step + 1) - Math.max(start * STEPS_PER_SECOND, step));
      }
      start = end;
    }
    List<Double> gflops = IntStream.range(0, rates.length).mapToObj(step -> rates[step]).toList();
    return new Ramp(gflops, mean(gflops.subList(rates.length - STEPS_PER_SECOND, rates.length)));
  }

  /** Returns the same rates, held against another warm rate. */
  public Ramp against(double otherWarmGflops) {
    return new Ramp(gflops, otherWarmGflops);
  }

  /** Returns the mean rate of the first seconds. */
  public double firstGflops() {
    return mean(gflops.subList(0, FIRST_SECONDS * STEPS_PER_SECOND));
  }

  /** Returns the work of the first seconds over what the warm rate does in that time. */
  public double firstShare() {
    return firstGflops() / warmGflops;
  }

  /** Returns when the first two warm steps in a row began, or infinity if there were none. */
  public double secondsToWarm() {
    return IntStream.range(0, gflops.size() - 1)
        .filter(step -> Math.min(gflops.get(step), gflops.get(step + 1)) >= WARM_SHARE * warmGflops)
        .mapToDouble(step -> (double) step / STEPS_PER_SECOND).findFirst().orElse(Double.POSITIVE_INFINITY);
  }

  private static double mean(List<Double> rates) {
    return rates.stream().mapToDouble(rate -> rate).average().orElseThrow();
  }
}
