package dev.lanewise.cli;

import dev.lanewise.cli.report.Report;
import dev.lanewise.cli.report.ReportFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option of the commands that write a report. */
final class OutOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--out", paramLabel = "DIR",
      description = "Also write a page with charts into this folder, and its data as JSON and CSV.")
  private Path path;

  private ReportFolder folder;

  /** Returns the time for a report to bear. */
  static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
  }

  boolean isGiven() {
    return path != null;
  }

  /** Refuses a folder that cannot be written to. It comes after the other checks, and before the work. */
  void prepare() {
    if (!isGiven()) {
      return;
    }
    if (path.toString().isBlank()) {
      throw new ParameterException(spec.commandLine(), "--out is empty; for the current folder, write --out .");
    }
    try {
      folder = ReportFolder.open(path);
    } catch (IOException unwritable) {
      throw new ParameterException(spec.commandLine(), unwritable.getMessage(), unwritable);
    }
  }

  void publish(Report report) throws IOException {
    Path page = folder.publish(report, now().toLocalDateTime());
    spec.commandLine().getOut().println("The report is " + page + ", with its data beside it as JSON and CSV.");
  }
}
