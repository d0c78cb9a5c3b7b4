package dev.lanewise.cli.report;

import static dev.lanewise.cli.report.Grid.Cell.number;
import static dev.lanewise.cli.report.Grid.Cell.words;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.RampTable;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.blas.CallCost;
import dev.lanewise.cli.report.Grid.Cell;
import dev.lanewise.cli.report.Grid.Line;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of the speed page. */
final class SpeedTables {
  /** Libraries within this factor of each other are level. */
  private static final double LEVEL = 1.05;
  private static final int EXTREMES = 5;

  /** Lanewise against one peer in one case. */
  private record Duel(Result result, Timing peer) {
    static final Comparator<Duel> BY_RATIO = Comparator.comparingDouble(Duel::ratio);

    double ratio() {
      return result.ratio(peer);
    }
  }

  private SpeedTables() {}

  /** Returns how Lanewise fares against each peer. */
  static Grid standings(List<Result> results) {
    return Grid.of(List.of("against"), List.of("cases", "won", "level", "lost", "mean", "worst", "best"),
        Result.peersIn(results).stream().filter(peer -> !Contender.isOurs(peer)).map(peer -> {
          List<Duel> duels = duels(results, peer).sorted(Duel.BY_RATIO).toList();
          long won = duels.stream().filter(duel -> wins(duel.ratio())).count();
          long lost = duels.stream().filter(duel -> loses(duel.ratio())).count();
          Duel worst = duels.get(0);
          Duel best = duels.get(duels.size() - 1);
          return Line.of(words(peer), number("" + duels.size()), number("" + won).styled(won > 0 ? "win" : ""),
              number("" + (duels.size() - won - lost)), number("" + lost).styled(lost > 0 ? "loss" : ""),
              ratio(mean(duels)), ratio(worst.ratio()).above(title(worst.result())),
              ratio(best.ratio()).above(title(best.result())));
        }));
  }

  /** Returns the largest losses. Each case is held against its fastest peer. */
  static Grid losses(List<Result> results) {
    return Grid.of(List.of("case", "fastest peer"), List.of("ratio"),
        results.stream().flatMap(result -> fastestPeer(result).stream()).filter(duel -> loses(duel.ratio()))
            .sorted(Duel.BY_RATIO).limit(EXTREMES)
            .map(duel -> Line.of(words(title(duel.result())), words(duel.peer().library()), ratio(duel.ratio()))));
  }

  /** Returns the largest wins, each against the fastest peer that was beaten. Wins over every peer come first. */
  static Grid wins(List<Result> results) {
    return Grid.of(List.of("case", "fastest peer beaten"), List.of("ratio"), results.stream()
        .flatMap(result -> rivals(result).filter(duel -> wins(duel.ratio())).min(Duel.BY_RATIO).stream())
        .sorted(Comparator.comparing((Duel duel) -> unbeaten(duel.result()).isPresent())
            .thenComparing(Duel.BY_RATIO.reversed()))
        .limit(EXTREMES)
        .map(duel -> Line.of(words(title(duel.result())),
            words(duel.peer().library()).above(unbeaten(duel.result()).map(peer -> "but not " + peer).orElse("")),
            ratio(duel.ratio()))));
  }

  private static Stream<Duel> rivals(Result result) {
    return result.peers().stream().filter(peer -> !Contender.isOurs(peer.library()))
        .map(peer -> new Duel(result, peer));
  }

  private static Optional<Duel> fastestPeer(Result result) {
    return rivals(result).min(Duel.BY_RATIO);
  }

  private static Optional<String> unbeaten(Result result) {
    return fastestPeer(result).filter(duel -> !wins(duel.ratio())).map(duel -> duel.peer().library());
  }

  /** Returns the mean and the worst ratio in each group of cases. */
  static Grid means(List<Result> results) {
    List<String> peers = Result.peersIn(results);
    return Grid.of(List.of("group"), Stream.concat(Stream.of("cases"), peers.stream()).toList(),
        Grid.split(results, result -> result.measured().group()).map(group -> Line.of(peers.stream().map(peer -> {
          List<Duel> duels = duels(group, peer).toList();
          return duels.stream().min(Duel.BY_RATIO)
              .map(worst -> ratio(mean(duels)).above("worst " + Formats.number(worst.ratio()))).orElse(Cell.EMPTY);
        }), words(group.get(0).measured().group()), number("" + group.size()))));
  }

  /** Returns Lanewise's speed in each case, and its ratio to each peer. */
  static Grid cases(SpeedRun run, List<Result> results, String heading, Function<Result, String> first) {
    List<String> peers = Result.peersIn(results);
    return Grid.of(List.of(heading, "case"), SpeedRun.librariesIn(results), results.stream().map(result -> Line.of(
        peers.stream().map(peer -> result.of(peer)
            .map(timing -> ratio(result.ratio(timing)).above(speed(result, timing))).orElse(Cell.EMPTY)),
        words(first.apply(result)), words(result.measured().label()), number(speed(result, result.ours()))
            .above(share(run, result, result.ours()).map(share -> percent(share) + " of peak").orElse("")))));
  }

  /** Returns how much each library got done in its first seconds, and when it was warm. */
  static Grid ramps(Result result) {
    return Grid.of(RampTable.HEAD.subList(0, 1), RampTable.HEAD.subList(1, RampTable.HEAD.size()),
        RampTable.lines(result).stream()
            .map(line -> Line.of(line.stream().skip(1).map(Cell::number), words(line.get(0)))));
  }

  /** Returns each library's largest share of the peak in each routine. */
  static Grid shares(SpeedRun run) {
    List<Result> counted = run.warm().stream().filter(result -> run.peakFor(result).isPresent()).toList();
    List<String> libraries = measuredDirectly(counted);
    return Grid.of(List.of("routine"), libraries, Grid.split(counted, Result::routine)
        .map(routine -> Line.of(libraries.stream().map(library -> duels(routine, library)
            .max(Comparator.comparingDouble(duel -> duel.result().speed(duel.peer().median())))
            .map(best -> number(percent(share(run, best.result(), best.peer()).orElseThrow()))
                .above(best.result().measured().label()))
            .orElse(Cell.EMPTY)), words(routine.get(0).routine()))));
  }

  /** Returns what each library allocates in a warm call, and what it takes for a first one. */
  static Grid memory(SpeedRun run) {
    List<Result> firstCalls =
        run.cold().stream().filter(result -> result.ours().residentBytes() != Timing.UNKNOWN).toList();
    List<String> columns = Stream.concat(Stream.of("cases that allocate", "most in a warm call"),
        firstCalls.stream().map(SpeedTables::title)).toList();
    List<Result> measured = Stream.concat(run.warm().stream(), firstCalls.stream()).toList();
    List<String> libraries = measured.isEmpty() ? List.of() : measuredDirectly(measured);
    return Grid.of(List.of("library"), columns, libraries.stream().map(library -> {
      List<Long> allocated = duels(run.warm(), library).map(duel -> duel.peer().allocatedBytes()).toList();
      LongSummaryStatistics all = allocated.stream().mapToLong(bytes -> bytes).summaryStatistics();
      return Line.of(
          firstCalls.stream().map(result -> result.of(library)
              .map(timing -> number(Formats.bytes(timing.residentBytes()))).orElse(Cell.EMPTY)),
          words(library),
          number(allocated.isEmpty() ? ""
              : allocated.stream().filter(bytes -> bytes > 0).count() + " of " + all.getCount()),
          number(allocated.isEmpty() ? "" : Formats.bytes(all.getMax())));
    }));
  }

  private static List<String> measuredDirectly(List<Result> results) {
    return SpeedRun.librariesIn(results).stream()
        .filter(
            library -> library.equals(Contender.LANEWISE) || !(Contender.isOurs(library) || CallCost.isNet(library)))
        .toList();
  }

  private static Stream<Duel> duels(List<Result> results, String peer) {
    return results.stream().flatMap(result -> result.of(peer).map(timing -> new Duel(result, timing)).stream());
  }

  private static double mean(List<Duel> duels) {
    return Math.exp(duels.stream().mapToDouble(duel -> Math.log(duel.ratio())).average().orElseThrow());
  }

  private static Optional<Double> share(SpeedRun run, Result result, Timing timing) {
    return run.peakFor(result).stream().mapToObj(peak -> result.speed(timing.median()) / peak).findFirst();
  }

  private static boolean wins(double ratio) {
    return ratio > LEVEL;
  }

  private static boolean loses(double ratio) {
    return ratio < 1 / LEVEL;
  }

  private static Cell ratio(double ratio) {
    return number(Formats.number(ratio)).styled(wins(ratio) ? "ratio win" : loses(ratio) ? "ratio loss" : "ratio");
  }

  private static String speed(Result result, Timing timing) {
    return Formats.number(result.speed(timing.median())) + " " + result.measured().unit().symbol();
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  private static String title(Result result) {
    return result.routine() + " " + result.measured().label();
  }
}
