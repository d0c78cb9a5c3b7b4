package dev.lanewise.bench;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The cells of the table of first seconds, for the terminal and for the page. */
public final class RampTable {
  /** The names of the columns. */
  public static final List<String> HEAD = List.of("library", "runs", "warm GFLOP/s",
      "first " + Ramp.FIRST_SECONDS + " s over warm: median", "worst", "seconds until warm: median", "worst");

  private RampTable() {}

  /** Returns a line for each library of a case that has ramps. */
  public static List<List<String>> lines(Result result) {
    return result.timings().stream().map(RampTable::line).toList();
  }

  private static List<String> line(Timing timing) {
    List<Double> shares = timing.ramps().stream().map(Ramp::firstShare).toList();
    List<Double> waits = timing.ramps().stream().map(Ramp::secondsToWarm).toList();
    return List.of(timing.library(), "" + shares.size(), oneDecimal(timing.ramps().get(0).warmGflops()),
        percent(Timing.median(shares)), percent(Collections.min(shares)), seconds(Timing.median(waits)),
        seconds(Collections.max(waits)));
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  private static String seconds(double wait) {
    return Double.isFinite(wait) ? oneDecimal(wait) : "over " + Ramp.SECONDS;
  }

  private static String oneDecimal(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
