package dev.lanewise.cli.report;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import dev.lanewise.bench.Ramp;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.blas.CallCost;
import dev.lanewise.cli.report.Chart.Figure;
import dev.lanewise.cli.report.Chart.Point;
import dev.lanewise.cli.report.Extent.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of the speed page. */
final class SpeedCharts {
  /** A chart whose speeds stay below this share of the peak would be squashed by a line for it. */
  private static final double NEAR_PEAK = 0.3;

  /** A net time is a difference, which noise can bring near 0. It may stretch the axis only by this factor. */
  private static final double MOST_NET = 2.5;

  private final SpeedRun run;
  private final Map<String, Pen> pens;

  SpeedCharts(SpeedRun run) {
    this.run = run;
    this.pens = Pen.forAll(run.libraries());
  }

  /** Returns the median speed, with a bar from the worst to the best round. */
  static Point point(double x, Result result, Timing timing) {
    double best = result.speed(timing.shortest());
    double worst = result.speed(timing.longest());
    return new Point(x, result.speed(timing.median()), Math.min(best, worst), Math.max(best, worst));
  }

  /** Returns a chart for each family among the cases of a routine. */
  List<Figure> againstSize(List<Result> results) {
    List<Figure> figures = new ArrayList<>();
    for (Family family : Family.values()) {
      List<Result> members = results.stream()
          .filter(result -> extent(result).filter(extent -> extent.family() == family).isPresent()).toList();
      // A single case is better read from the table, unless there is no other.
      if (members.size() > 1 || members.size() == results.size()) {
        ToDoubleFunction<Result> x = result -> extent(result).orElseThrow().x();
        boolean joined = family == Family.PLAIN || family == Family.BAND;
        figures.add(draw(members, x, Axis.logarithmic(family.axis, members.stream().mapToDouble(x)), joined,
            run.peakFor(members.get(0))).figure(members.get(0).routine() + " " + family.caption));
      }
    }
    return figures;
  }

  Figure againstThreads(List<Result> sweep) {
    Axis threads = Axis.logarithmic("threads", sweep.stream().mapToDouble(Result::threads))
        .withTicksAt(sweep.stream().mapToDouble(Result::threads));
    return draw(sweep, Result::threads, threads, true, OptionalDouble.empty())
        .figure(sweep.get(0).routine() + " " + sweep.get(0).measured().label() + " against threads");
  }

  /** Returns a line for each new JVM of a case that has ramps. */
  Figure againstTime(Result result) {
    double warm = result.ours().ramps().get(0).warmGflops();
    double highest = result.timings().stream().flatMap(timing -> timing.ramps().stream())
        .flatMap(ramp -> ramp.gflops().stream()).reduce(warm, Math::max);
    Chart chart = new Chart(Axis.upTo("seconds since the first call began", Ramp.SECONDS),
        Axis.upTo("GFLOP/s (higher is faster)", Math.max(highest, 1.06 * warm)));
    chart.rule(warm, "Lanewise, warm");
    for (Timing timing : result.timings()) {
      for (Ramp ramp : timing.ramps()) {
        chart.thinLine(pens.get(timing.library()), IntStream.range(0, ramp.gflops().size())
            .mapToObj(step -> new Point((step + 0.5) * Ramp.STEP_SECONDS, ramp.gflops().get(step))).toList());
      }
    }
    return chart.figure("dgemm against the time since start, " + result.threads() + " thread(s)");
  }

  private Chart draw(List<Result> results, ToDoubleFunction<Result> x, Axis xAxis, boolean joined,
      OptionalDouble peak) {
    Unit unit = results.get(0).measured().unit();
    double measured = points(results, false).mapToDouble(Point::high).max().orElseThrow();
    double highest = points(results, true).mapToDouble(net -> Math.min(net.y(), MOST_NET * measured))
        .reduce(measured, Math::max);
    boolean nearPeak = peak.isPresent() && measured > NEAR_PEAK * peak.getAsDouble();
    Chart chart = new Chart(xAxis, unit.isRate()
        ? Axis.upTo(unit.symbol() + " (higher is faster)", Math.max(highest, nearPeak ? 1.04 * peak.getAsDouble() : 0))
        : Axis.logarithmic(unit.symbol() + " (lower is faster)",
            points(results, false).flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()))));
    if (nearPeak) {
      chart.rule(peak.getAsDouble(), "FMA peak");
    }
    for (String library : SpeedRun.librariesIn(results)) {
      List<Point> points = results.stream()
          .flatMap(result -> result.of(library).map(timing -> point(x.applyAsDouble(result), result, timing)).stream())
          .toList();
      chart.marks(pens.get(library), points);
      if (joined) {
        chart.line(pens.get(library), geometricMeans(points));
      }
    }
    return chart;
  }

  private static Stream<Point> points(List<Result> results, boolean net) {
    return results.stream().flatMap(result -> result.timings().stream()
        .filter(timing -> CallCost.isNet(timing.library()) == net).map(timing -> point(0, result, timing)));
  }

  private static List<Point> geometricMeans(List<Point> points) {
    return points.stream().collect(groupingBy(Point::x, TreeMap::new, averagingDouble(point -> Math.log(point.y()))))
        .entrySet().stream().map(mean -> new Point(mean.getKey(), Math.exp(mean.getValue()))).toList();
  }

  private static Optional<Extent> extent(Result result) {
    return Extent.of(result.routine(), result.measured().label());
  }
}
