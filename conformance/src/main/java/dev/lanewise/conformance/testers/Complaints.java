package dev.lanewise.conformance.testers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What one of LAPACK's programs has found wrong.
 *
 * @param explained the kind of each failed case that is known to be no fault of ours
 * @param unexplained the lines about everything else
 */
record Complaints(List<ExplainedFailure> explained, List<String> unexplained) {
  private static final int MOST_LINES = 12;

  /** The ways in which the programs end a line about one case with its ratio. */
  private static final Pattern FAILED_CASE =
      Pattern.compile("(?i)(test *\\(? *\\d*\\)? *=|result +\\d+ is|ratio *=) *[\\d.N*I]");

  /** Returns the lines of an output that tell of a failed case, count such cases, or report an error. */
  static List<String> linesIn(List<String> output) {
    return output.stream().filter(line -> !LapackCounts.in(line).isClean() || FAILED_CASE.matcher(line).find())
        .toList();
  }

  /** Sorts such lines. A program prints the failed cases of a group of tests, and then their count with its name. */
  static Complaints of(List<String> lines, List<ExplainedFailure> kinds) {
    Complaints complaints = new Complaints(new ArrayList<>(), new ArrayList<>());
    List<String> cases = new ArrayList<>();
    for (String line : lines) {
      LapackCounts counts = LapackCounts.in(line);
      if (counts.overThreshold() > 0) {
        complaints.addGroup(kinds, cases, line, counts.overThreshold());
        cases.clear();
      } else {
        (counts.errors() > 0 ? complaints.unexplained : cases).add(line);
      }
    }
    complaints.unexplained.addAll(cases);
    for (ExplainedFailure kind : complaints.explained) {
      complaints.unexplained.stream().filter(kind::bringsError).findFirst().ifPresent(complaints.unexplained::remove);
      complaints.unexplained.removeIf(kind::bringsErrorCode);
    }
    return complaints;
  }

  /** Returns the first of some lines, indented under a heading. */
  static String excerpt(String heading, List<String> lines) {
    StringBuilder text = new StringBuilder(heading);
    lines.stream().limit(MOST_LINES).forEach(line -> text.append("\n    ").append(line.strip().replaceAll(" +", " ")));
    return text + (lines.size() > MOST_LINES ? "\n    ..." : "");
  }

  private void addGroup(List<ExplainedFailure> kinds, List<String> cases, String summary, long failed) {
    int explainedBefore = explained.size();
    for (String line : cases) {
      Optional<ExplainedFailure> kind = ExplainedFailure.of(kinds, summary, line);
      kind.ifPresentOrElse(explained::add, () -> unexplained.add(line));
    }
    // The count decides, since a case may be printed in a form that FAILED_CASE does not know.
    if (explained.size() - explainedBefore != failed) {
      unexplained.add(summary);
    }
  }
}
