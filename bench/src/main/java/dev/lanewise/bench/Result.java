package dev.lanewise.bench;

import java.util.List;
import java.util.Optional;

/**
 * A case that has been measured.
 *
 * @param routine the name of its suite
 * @param measured the case
 * @param threads what each library was allowed
 * @param timings Lanewise's, then the peers'
 */
public record Result(String routine, Case measured, int threads, List<Timing> timings) {
  /** Returns the names of the peers in these results, in the order of their first turns. */
  public static List<String> peersIn(List<Result> results) {
    return results.stream().flatMap(result -> result.peers().stream()).map(Timing::library).distinct().toList();
  }

  /** Returns Lanewise's timing. */
  public Timing ours() {
    return timings.get(0);
  }

  /** Returns the other timings. */
  public List<Timing> peers() {
    return timings.subList(1, timings.size());
  }

  /** Tells whether its timings show the rate against the time since start. */
  public boolean hasRamps() {
    return !ours().ramps().isEmpty();
  }

  /** Returns a library's timing, if it took part. */
  public Optional<Timing> of(String library) {
    return timings.stream().filter(timing -> timing.library().equals(library)).findFirst();
  }

  /** Returns a time over Lanewise's: above 1, Lanewise is faster. */
  public double ratio(Timing timing) {
    return timing.median() / ours().median();
  }

  /** Returns the time of a call as a speed in the case's unit. */
  public double speed(double nanos) {
    return measured.unit().of(measured.work(), nanos);
  }
}
