package dev.lanewise.cli.report;

import dev.lanewise.bench.Ramp;
import dev.lanewise.bench.Result;
import dev.lanewise.cli.report.Chart.Figure;
import java.util.List;

/** What the template of the speed page shows. */
record SpeedPage(String title, SpeedData data, Grid standings, Grid losses, Grid wins, Grid noFlagStandings,
    List<Routine> routines,
    List<Figure> threadFigures, Grid threadCases, String peak, Grid shares, Grid memory, List<Figure> coldFigures,
    Grid coldCases, List<FirstSeconds> firstSeconds) {
  /** A longer table starts folded. */
  private static final int SHORT_TABLE = 16;

  record Routine(String name, List<Figure> figures, Grid means, Grid cases, int count, boolean open) {}

  record FirstSeconds(Figure figure, Grid table, long warmPercent) {}

  static SpeedPage of(SpeedRun run, SpeedData data) {
    SpeedCharts charts = new SpeedCharts(run);
    List<Result> usual = run.warm(false);
    List<Routine> routines = Grid.split(run.warm(), Result::routine)
        .map(results -> new Routine(results.get(0).routine(), charts.againstSize(results), SpeedTables.means(results),
            SpeedTables.cases(run, results, "group", result -> result.measured().group()), results.size(),
            results.size() <= SHORT_TABLE))
        .toList();
    return new SpeedPage("speed", data, SpeedTables.standings(usual), SpeedTables.losses(usual),
        SpeedTables.wins(usual), SpeedTables.standings(run.warm(true)), routines,
        Grid.split(run.sweeps(), Result::routine).map(charts::againstThreads).toList(),
        SpeedTables.cases(run, run.sweeps(), "routine, threads", result -> result.routine() + ", " + result.threads()),
        run.peak().isPresent() ? Formats.number(run.peak().getAsDouble()) : "", SpeedTables.shares(run),
        SpeedTables.memory(run),
        Grid.split(run.cold(), Result::routine).filter(results -> results.size() > 1)
            .flatMap(results -> charts.againstSize(results).stream()).toList(),
        SpeedTables.cases(run, run.cold(), "routine", Result::routine),
        run.cold().stream().filter(Result::hasRamps).map(result -> new FirstSeconds(charts.againstTime(result),
            SpeedTables.ramps(result), Math.round(100 * Ramp.WARM_SHARE))).toList());
  }
}
