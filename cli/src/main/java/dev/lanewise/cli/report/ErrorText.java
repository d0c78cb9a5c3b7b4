package dev.lanewise.cli.report;

import java.util.Locale;

/** How errors are written, on the terminal and on the page. */
public final class ErrorText {
  private ErrorText() {}

  /** Writes an error, which is infinite for a wrong special value or sign. */
  public static String ulps(double ulps) {
    return Double.isInfinite(ulps) ? "not C23's" : String.format(Locale.ROOT, ulps < 1000 ? "%.3f" : "%.1e", ulps);
  }

  /** Says where a library overflows and underflows too early. An empty argument means that it does not. */
  public static String earlyEnds(String overflowAt, String underflowAt) {
    String overflow = overflowAt.isEmpty() ? "" : "overflows early at " + overflowAt;
    String underflow = underflowAt.isEmpty() ? "" : "underflows early at " + underflowAt;
    return overflow + (overflow.isEmpty() || underflow.isEmpty() ? "" : " and ") + underflow;
  }

  /** Writes a share of the results. A single misrounded one among billions must not look like none. */
  public static String percent(double share) {
    return share == 0 ? "0" : share < 1e-5 ? "<0.001%" : String.format(Locale.ROOT, "%.3f%%", 100 * share);
  }
}
