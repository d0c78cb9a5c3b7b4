package dev.lanewise.cli;

import dev.lanewise.cli.report.ErrorText;
import dev.lanewise.conformance.vecmath.Findings;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.Tally;
import dev.lanewise.conformance.vecmath.Variant;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints findings as they come, in a table for each type and tier. */
final class AccuracyTable {
  private static final String ROW = "%-8s %-23s %5s %9s %11s  %s";

  private final PrintWriter out;
  private final long samples;
  private final boolean exhaustive;
  private Variant<?> variant;

  AccuracyTable(PrintWriter out, long samples, boolean exhaustive) {
    this.out = out;
    this.samples = samples;
    this.exhaustive = exhaustive;
  }

  void print(Findings found) {
    if (!found.variant().equals(variant)) {
      variant = found.variant();
      out.printf(Locale.ROOT, "%n%s: errors in ulps, on %s.%n%n", variant,
          exhaustive || found.exhaustive()
              ? "all " + (variant.format() == Format.HALF ? "65,536" : "2^32") + " arguments"
              : String.format(Locale.ROOT, "%,d arguments a function and on the special values", samples));
      out.println(ROW.formatted("function", "library", "bound", "largest", "misrounded", "at"));
    }
    printRow(found, Implementations.LANEWISE, String.format(Locale.ROOT, "%.2f", found.bound()), found.ours());
    found.intervals().forEach((interval, tally) -> printRow(found, "  " + interval, "", tally));
    found.peers().forEach((peer, tally) -> printRow(found, peer, "", tally));
    if (exhaustive && !found.exhaustive()) {
      out.printf(Locale.ROOT, "%-8s   stopped after %,d results, since many were wrong%n", found.function(),
          found.ours().results());
    } else if (exhaustive && variant.equals(Variant.FLOAT) && !found.ours().hardest().isEmpty()) {
      out.printf("%-8s   hardest: %s%n", found.function(), String.join(" ", found.ours().hardest()));
    }
  }

  void printVerdict(List<String> broken) {
    out.println();
    broken.forEach(line -> out.println("BROKEN: " + line));
    out.println(broken.isEmpty() ? "Every bound holds." : broken.size() + " promise(s) broken.");
  }

  private void printRow(Findings found, String library, String bound, Tally tally) {
    Tally.Worst largest = Double.isInfinite(tally.largest().ulps()) ? tally.largest() : tally.largestRounding();
    String early = ErrorText.earlyEnds(tally.earlyOverflow().argument(), tally.earlyUnderflow().argument());
    out.println(ROW.formatted(found.function(), library, bound, ErrorText.ulps(largest.ulps()),
        ErrorText.percent(tally.misroundedShare()), largest.argument() + (early.isEmpty() ? "" : "; also " + early))
        .stripTrailing());
  }
}
