package dev.lanewise.cli.report;

import dev.lanewise.cli.report.AccuracyData.Measurement;
import dev.lanewise.cli.report.Chart.Figure;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the template of the accuracy page shows. */
record AccuracyPage(String title, AccuracyData data, String samples, Grid overview, List<Summary> summaries,
    List<Function> functions) {
  record Summary(String variant, Grid table) {}

  record Function(String name, List<Contest> contests) {}

  record Contest(String variant, List<Figure> figures, Grid standings, List<Grid> worst) {}

  static AccuracyPage of(AccuracyData data) {
    List<Measurement> all = data.measurements();
    Map<String, Pen> pens = Pen.forAll(data.libraries().stream().map(Library::name).toList());
    return new AccuracyPage("accuracy", data,
        data.samples() == null ? "" : String.format(Locale.ROOT, "%,d", data.samples()),
        AccuracyTables.overview(all),
        Grid.split(all, Measurement::variant)
            .map(variant -> new Summary(variant.get(0).variant(), AccuracyTables.summary(variant))).toList(),
        Grid.split(all, Measurement::function).map(function -> new Function(function.get(0).function(),
            Grid.split(function, Measurement::variant).map(contest -> contest(contest, pens)).toList())).toList());
  }

  private static Contest contest(List<Measurement> libraries, Map<String, Pen> pens) {
    Measurement ours = libraries.get(0);
    AccuracyCharts charts = new AccuracyCharts(libraries, pens);
    return new Contest(ours.variant(),
        libraries.stream().anyMatch(library -> !library.worstUlps().isEmpty())
            ? List.of(charts.againstArgument(), charts.histogram()) : List.of(),
        AccuracyTables.standings(libraries), ours.worstX().isEmpty() ? List.of() : List.of(AccuracyTables.worst(ours)));
  }
}
