package dev.lanewise.cli.report;

import static dev.lanewise.conformance.vecmath.ErrorProfile.BARS;

import dev.lanewise.cli.report.AccuracyData.Measurement;
import dev.lanewise.cli.report.Axis.Tick;
import dev.lanewise.cli.report.Chart.Figure;
import dev.lanewise.cli.report.Chart.Point;
import dev.lanewise.conformance.vecmath.ErrorProfile;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of one function in one type and tier. Lanewise's measurement comes first. */
record AccuracyCharts(List<Measurement> libraries, Map<String, Pen> pens) {
  /** Errors beyond Lanewise's bound by more ulps are cut off, so that one wild library does not flatten the others. */
  private static final double HEADROOM = 0.5;

  /** Ticks for arguments, of which each is taken if those before it leave room. */
  private static final List<String> ARGUMENTS =
      List.of("0", "1", "1000", "0.001", "10", "0.1", "1e30", "1e-30", "1e300", "1e-300", "1e9", "1e-9", "2", "0.5");

  /** The share of the axis that a tick's label needs for each character. */
  private static final double ROOM_FOR_A_CHARACTER = 0.017;

  /** The share of its slot that a group of bars fills. */
  private static final double BARS_FILL = 0.84;

  Figure againstArgument() {
    Measurement ours = libraries.get(0);
    double largest = libraries.stream().flatMap(library -> library.rangeLargestUlps().stream())
        .reduce(ours.boundUlps(), Math::max);
    double ceiling = Math.ceil(2 * (ours.boundUlps() + HEADROOM)) / 2;
    Chart chart = new Chart(argumentAxis(),
        Axis.upTo("largest error in ulps", 1.05 * Math.max(0.5, Math.min(largest, ceiling))));
    chart.rule(ours.boundUlps(), "Lanewise's bound");
    for (Measurement library : libraries) {
      List<Point> steps = new ArrayList<>();
      for (int i = 0; i < library.rangeFrom().size(); i++) {
        double height = Math.min(library.rangeLargestUlps().get(i), ceiling);
        steps.add(new Point(library.rangeFrom().get(i), height));
        steps.add(new Point(library.rangeTo().get(i), height));
      }
      chart.line(pens.get(library.library()), steps);
    }
    return chart.figure("Error against the " + (ours.worstY() == null ? "" : "first ") + "argument"
        + (largest > ceiling ? ", cut off at " + Formats.plain(ceiling) + " ulp" : ""));
  }

  Figure histogram() {
    long results = libraries.stream().mapToLong(AccuracyCharts::counted).max().orElseThrow();
    int decades = (int) Math.ceil(Math.log10(2.0 * (double) results));
    Axis shares = new Axis("share of the results", Math::log10, -decades, 0.1, IntStream.rangeClosed(0, decades)
        .mapToObj(decade -> new Tick(-decade, Formats.plain(100 / Math.pow(10, decade)) + "%")).toList());
    Axis errors = new Axis("error in ulps; up to 0.5 is correctly rounded", slot -> slot, 0, BARS.size(),
        IntStream.rangeClosed(0, BARS.size()).mapToObj(edge -> new Tick(edge,
            edge == 0 ? "0" : edge == BARS.size() ? "∞" : Formats.plain(BARS.get(edge - 1)))).toList());
    Chart chart = new Chart(errors, shares);
    double width = BARS_FILL / libraries.size();
    for (int place = 0; place < libraries.size(); place++) {
      Measurement library = libraries.get(place);
      double middle = (1 - BARS_FILL) / 2 + (place + 0.5) * width;
      chart.bars(pens.get(library.library()),
          IntStream.range(0, BARS.size()).filter(bar -> library.histogramResults().get(bar) > 0).mapToObj(bar -> {
            double share = (double) library.histogramResults().get(bar) / (double) counted(library);
            return new Point(bar + middle, share, Math.pow(10, -decades), share);
          }).toList(), width);
    }
    return chart.figure("Histogram of the errors");
  }

  private static long counted(Measurement library) {
    return library.histogramResults().stream().mapToLong(count -> count).sum();
  }

  /** Returns an axis over the arguments that have any error, or over all if none has. */
  private Axis argumentAxis() {
    DoubleSummaryStatistics inexact = positions(Double.MIN_VALUE);
    DoubleSummaryStatistics shown = inexact.getCount() > 0 ? inexact : positions(0);
    double from = shown.getMin() - 0.3;
    double to = shown.getMax() + 0.3;
    List<Tick> ticks = new ArrayList<>();
    for (String size : ARGUMENTS) {
      for (String label : List.of(size, "-" + size)) {
        double at = ErrorProfile.position(Double.parseDouble(label));
        if (at >= from && at <= to && ticks.stream().allMatch(tick -> Math.abs(tick.position() - at) > (to - from)
            * ROOM_FOR_A_CHARACTER * (2 + (tick.label().length() + label.length()) / 2.0))) {
          ticks.add(new Tick(at, label));
        }
      }
    }
    return new Axis("argument, on a scale that is finest near ±1", ErrorProfile::position, from, to, ticks);
  }

  private DoubleSummaryStatistics positions(double leastUlps) {
    return libraries.stream().flatMap(library -> IntStream.range(0, library.rangeFrom().size())
        .filter(i -> library.rangeLargestUlps().get(i) >= leastUlps).boxed()
        .flatMap(i -> Stream.of(library.rangeFrom().get(i), library.rangeTo().get(i))))
        .mapToDouble(ErrorProfile::position).summaryStatistics();
  }
}
