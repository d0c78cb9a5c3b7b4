package dev.lanewise.bench;

import java.util.List;

/**
 * How long one library took for one case.
 *
 * @param library its name
 * @param nanos the time of a call in each round
 * @param allocatedBytes what a warm call of Lanewise allocates on the calling thread; 0 for a peer
 */
public record Timing(String library, List<Double> nanos, long allocatedBytes) {
  /** Returns the median of the rounds. */
  public double median() {
    List<Double> sorted = nanos.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
