package dev.lanewise.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as Markdown tables. A ratio is the peer's time over ours, so above 1 Lanewise is faster. */
public final class Table {
  private final List<Result> rows;

  /** Makes a table with a row for each result. */
  public Table(List<Result> rows) {
    this.rows = List.copyOf(rows);
  }

  /** Tells whether the name of any peer in the table contains this part. */
  public boolean mentions(String part) {
    return Result.peersIn(rows).stream().anyMatch(peer -> Setup.isNamed(peer, part));
  }

  /** Returns a line for each case of a suite. */
  public String cases(String suite) {
    List<Result> shown = rows.stream().filter(row -> row.routine().equals(suite)).toList();
    List<String> peers = Result.peersIn(shown);
    List<List<String>> lines = new ArrayList<>(List.of(line(peers.stream(), suite, "case", Contender.LANEWISE)));
    for (Result row : shown) {
      Case measured = row.measured();
      String speed = number(row.speed(row.ours().median())) + " " + measured.unit().symbol();
      long allocated = row.ours().allocatedBytes();
      lines.add(
          line(peers.stream().map(peer -> row.of(peer).map(row::ratio).map(Table::number).orElse("")), measured.group(),
              measured.label(), allocated <= 0 ? speed : "(allocates " + allocated + " B) " + speed));
    }
    return markdown(lines) + shown.stream().filter(Result::hasRamps).map(Table::ramps).collect(joining());
  }

  private static String ramps(Result row) {
    return "\n" + markdown(Stream.concat(Stream.of(RampTable.HEAD), RampTable.lines(row).stream()).toList());
  }

  /** Returns the geometric mean and the worst of the ratios in each group of cases, over all suites, and in all. */
  public String means() {
    List<String> peers = Result.peersIn(rows);
    List<List<String>> lines = new ArrayList<>(List.of(line(peers.stream(), "mean (floor)", "cases")));
    rows.stream().collect(groupingBy(row -> row.measured().group(), LinkedHashMap::new, toList())).forEach(
        (group, cases) -> lines.add(line(peers.stream().map(peer -> mean(cases, peer)), group, "" + cases.size())));
    if (lines.size() > 2) {
      lines.add(line(peers.stream().map(peer -> mean(rows, peer)), "all of these", "" + rows.size()));
    }
    return markdown(lines);
  }

  private static String mean(List<Result> cases, String peer) {
    DoubleSummaryStatistics logs =
        cases.stream().flatMap(row -> row.of(peer).map(row::ratio).stream()).mapToDouble(Math::log).summaryStatistics();
    if (logs.getCount() == 0) {
      return "";
    }
    return (logs.getCount() < cases.size() ? "on " + logs.getCount() + ": " : "") + number(Math.exp(logs.getAverage()))
        + " (" + number(Math.exp(logs.getMin())) + ")";
  }

  private static List<String> line(Stream<String> last, String... first) {
    return Stream.concat(Stream.of(first), last).map(cell -> cell.replace("|", "\\|")).toList();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }

  /** The first two columns are text and stand left; the others are numbers and stand right. */
  private static String markdown(List<List<String>> lines) {
    int[] widths = IntStream.range(0, lines.get(0).size())
        .map(column -> lines.stream().mapToInt(line -> line.get(column).length()).reduce(3, Math::max)).toArray();
    List<List<String>> ruled = new ArrayList<>(lines);
    ruled.add(1, IntStream.range(0, widths.length)
        .mapToObj(column -> "-".repeat(widths[column] - 1) + (column < 2 ? "-" : ":")).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : ruled) {
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - line.get(column).length());
        text.append("| ").append(column < 2 ? line.get(column) + padding : padding + line.get(column)).append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
