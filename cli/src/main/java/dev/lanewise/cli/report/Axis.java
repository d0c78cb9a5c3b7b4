package dev.lanewise.cli.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis of a chart.
 *
 * @param title what it shows
 * @param scale gives the position of a value
 * @param from the first position
 * @param to the last
 * @param ticks the labelled positions
 */
record Axis(String title, DoubleUnaryOperator scale, double from, double to, List<Tick> ticks) {
  record Tick(double position, String label) {}

  private static final int MOST_TICKS = 7;
  private static final double MARGIN = 0.05;

  /** Returns a linear axis from 0 to a little above a value. */
  static Axis upTo(String title, double highest) {
    double to = (1 + MARGIN) * highest;
    double decade = Math.pow(10, Math.floor(Math.log10(to / MOST_TICKS)));
    double step = DoubleStream.of(1, 2, 5, 10).map(factor -> factor * decade).filter(size -> to / size <= MOST_TICKS)
        .findFirst().orElse(to);
    return new Axis(title, value -> value, 0, to, DoubleStream.iterate(0, value -> value <= to, value -> value + step)
        .mapToObj(value -> new Tick(value, shortly(value))).toList());
  }

  /** Returns a logarithmic axis around some positive values. */
  static Axis logarithmic(String title, DoubleStream values) {
    DoubleSummaryStatistics logs = values.map(Math::log10).summaryStatistics();
    double span = logs.getMax() - logs.getMin();
    double margin = Math.max(MARGIN * span, (0.5 - span) / 2);
    double from = logs.getMin() - margin;
    double to = logs.getMax() + margin;
    List<Double> digits = to - from > 3 ? List.of(1.0) : List.of(1.0, 2.0, 5.0);
    List<Tick> ticks = new ArrayList<>();
    for (double decade = Math.floor(from); decade <= to; decade++) {
      for (double digit : digits) {
        ticks.add(new Tick(decade + Math.log10(digit), shortly(digit * Math.pow(10, decade))));
      }
    }
    return new Axis(title, Math::log10, from, to, ticks);
  }

  /** Returns this axis with ticks at these values alone. */
  Axis withTicksAt(DoubleStream values) {
    return new Axis(title, scale, from, to,
        values.distinct().mapToObj(value -> new Tick(position(value), shortly(value))).toList());
  }

  double position(double value) {
    return scale.applyAsDouble(value);
  }

  private static String shortly(double value) {
    if (value >= 1e6) {
      return Formats.plain(value / 1e6) + "M";
    }
    return value >= 1e4 ? Formats.plain(value / 1e3) + "k" : Formats.plain(value);
  }

  NumberAxis drawn() {
    NumberAxis axis = new NumberAxis(title) {
      private static final long serialVersionUID = 1;

      @Override
      public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.stream().filter(tick -> tick.position() >= from && tick.position() <= to)
            .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0)).toList();
      }
    };
    axis.setRange(from, to);
    return axis;
  }
}
