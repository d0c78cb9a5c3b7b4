package dev.lanewise.cli.report;

import dev.lanewise.conformance.vecmath.Findings;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * All that a run of the accuracy measurements has found.
 *
 * @param time when it ended
 * @param exhaustive whether all arguments were asked for
 * @param samples otherwise, how many were drawn for a function
 * @param seed what decided them
 * @param notes lines on how the results were judged
 * @param findings for each function in each type and tier
 */
public record AccuracyRun(OffsetDateTime time, boolean exhaustive, long samples, long seed, List<String> notes,
    List<Findings> findings) {
  /** Returns the accuracy page with its data. */
  public Report report() {
    AccuracyData data = AccuracyData.of(this, Machine.here());
    return new Report("accuracy", Formats.html("accuracy", AccuracyPage.of(data)), Formats.json(data),
        Formats.csv(data.measurements()));
  }
}
