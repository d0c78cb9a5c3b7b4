package dev.lanewise.bench;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * How long one library took for one case.
 *
 * @param library its name
 * @param nanos the time of a call in each round
 * @param allocatedBytes what a warm call allocates on the Java heap, on the calling thread
 * @param residentBytes how far a first call raises the resident memory of its process
 * @param ramps how the rate grew in the new JVM of each round, if that was measured
 */
public record Timing(String library, List<Double> nanos, long allocatedBytes, long residentBytes, List<Ramp> ramps)
    implements
      Serializable {
  /** Stands for a number of bytes that was not measured. */
  public static final long UNKNOWN = -1;

  /** Makes the timing of warm calls. */
  public Timing(String library, List<Double> nanos, long allocatedBytes) {
    this(library, nanos, allocatedBytes, UNKNOWN);
  }

  /** Makes a timing without ramps. */
  public Timing(String library, List<Double> nanos, long allocatedBytes, long residentBytes) {
    this(library, nanos, allocatedBytes, residentBytes, List.of());
  }

  /** Returns the median of the rounds. */
  public double median() {
    return median(nanos);
  }

  /** Returns the median of some numbers. */
  public static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Returns the time in the best round. */
  public double shortest() {
    return Collections.min(nanos);
  }

  /** Returns the time in the worst round. */
  public double longest() {
    return Collections.max(nanos);
  }
}
