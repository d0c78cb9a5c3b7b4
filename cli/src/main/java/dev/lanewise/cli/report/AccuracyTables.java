package dev.lanewise.cli.report;

import static dev.lanewise.cli.report.ErrorText.percent;
import static dev.lanewise.cli.report.ErrorText.ulps;
import static dev.lanewise.cli.report.Grid.Cell.number;
import static dev.lanewise.cli.report.Grid.Cell.words;

import dev.lanewise.cli.report.AccuracyData.Measurement;
import dev.lanewise.cli.report.Grid.Cell;
import dev.lanewise.cli.report.Grid.Line;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of the accuracy page. A contest is all measurements of a function in a type and tier, Lanewise's first. */
final class AccuracyTables {
  /** Largest errors that differ by fewer ulps are level. */
  private static final double LEVEL = 0.005;

  private AccuracyTables() {}

  /** Returns each library's largest error in each type and tier. */
  static Grid overview(List<Measurement> all) {
    List<String> libraries = libraries(all);
    return Grid.of(List.of("type"), libraries, Grid.split(all, Measurement::variant).map(variant -> Line.of(
        libraries.stream().map(library -> {
          List<Measurement> own = variant.stream().filter(one -> one.library().equals(library)).toList();
          return own.stream().max(Comparator.comparingDouble(Measurement::largestRoundingUlps))
              .map(worst -> number(ulps(worst.largestRoundingUlps()) + daggers(own))
                  .above(own.size() == 1 ? worst.function() : worst.function() + ", of " + own.size() + " functions"))
              .orElse(Cell.EMPTY);
        }), words(variant.get(0).variant()))));
  }

  /** Returns a line for each function of one type and tier. */
  static Grid summary(List<Measurement> variant) {
    List<String> libraries = libraries(variant);
    return Grid.of(List.of("function"), Stream.concat(Stream.of("bound"), libraries.stream()).toList(),
        Grid.split(variant, Measurement::function).map(contest -> Line.of(
            libraries.stream().map(library -> contest.stream().filter(one -> one.library().equals(library)).findFirst()
                .map(one -> largest(one, contest.get(0)).above(percent(one.misroundedShare()))).orElse(Cell.EMPTY)),
            words(contest.get(0).function()), number(Formats.plain(contest.get(0).boundUlps())))));
  }

  /** Returns each library's errors in a contest, with its worst argument. */
  static Grid standings(List<Measurement> contest) {
    return Grid.of(List.of("library", "worst argument"), List.of("ulps", "misrounded"),
        contest.stream().map(one -> Line.of(words(one.library()).above(one.earlyEnds()), worstArgument(one),
            largest(one, contest.get(0)),
            number(percent(one.misroundedShare())))));
  }

  /** Returns one library's worst arguments. */
  static Grid worst(Measurement one) {
    return Grid.of(List.of("Lanewise's worst arguments", "result"), List.of("ulps"),
        IntStream.range(0, one.worstX().size()).mapToObj(i -> Line.of(argument(one, i),
            words(decimal(one, one.worstResult().get(i))).styled("code"), number(ulps(one.worstUlps().get(i))))));
  }

  private static List<String> libraries(List<Measurement> measurements) {
    return measurements.stream().map(Measurement::library).distinct().toList();
  }

  private static Cell largest(Measurement one, Measurement ours) {
    double lead = one.largestRoundingUlps() - ours.largestRoundingUlps();
    return number(ulps(one.largestRoundingUlps()) + daggers(List.of(one)))
        .styled(lead > LEVEL ? "ratio win" : lead < -LEVEL ? "ratio loss" : "");
  }

  private static String daggers(List<Measurement> measurements) {
    return (measurements.stream().anyMatch(Measurement::differsFromC23) ? "†" : "")
        + (measurements.stream().anyMatch(one -> !one.earlyEnds().isEmpty()) ? "‡" : "");
  }

  /** The few worst results may all be early overflows, and then only the argument's hexadecimal form is at hand. */
  private static Cell worstArgument(Measurement one) {
    int rank = one.worstUlps().indexOf(one.largestRoundingUlps());
    return rank < 0 ? words(one.largestRoundingAt()).styled("code") : argument(one, rank);
  }

  private static Cell argument(Measurement one, int rank) {
    List<Double> values =
        one.worstY() == null ? List.of(one.worstX().get(rank))
            : List.of(one.worstX().get(rank), one.worstY().get(rank));
    return words(String.join(", ", values.stream().map(value -> decimal(one, value)).toList())).styled("code")
        .above(String.join(", ", values.stream().map(Double::toHexString).toList()));
  }

  private static String decimal(Measurement one, double value) {
    return one.type().equals("double") ? Double.toString(value) : Float.toString((float) value);
  }
}
