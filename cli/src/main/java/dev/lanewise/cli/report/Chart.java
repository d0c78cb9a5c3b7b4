package dev.lanewise.cli.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.w3c.dom.Element;

/** A chart, drawn as SVG. Its legend is left to the page, so no name of the user's gets into the drawing. */
final class Chart {
  /** A value with the ends of its error bar. A line has a gap where y is NaN. */
  record Point(double x, double y, double low, double high) {
    Point(double x, double y) {
      this(x, y, y, y);
    }
  }

  /** What a page shows of a chart. */
  record Figure(String caption, String svg, List<Pen> legend) {}

  private static final int WIDTH = 540;
  private static final int HEIGHT = 310;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color INK = new Color(0x444444);
  private static final Stroke THIN = new BasicStroke(1);
  private static final Stroke DASHED =
      new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[]{5, 4}, 0);

  /** The charts of a page share the names of their elements. */
  private static final AtomicInteger NAMES = new AtomicInteger();

  private final Axis x;
  private final Axis y;
  private final XYPlot plot;
  private final Set<Pen> pens = new LinkedHashSet<>();
  private int layers;

  Chart(Axis x, Axis y) {
    this.x = x;
    this.y = y;
    plot = new XYPlot(null, styled(x.drawn()), styled(y.drawn()), null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(new Color(0xeeeeee));
    plot.setRangeGridlinePaint(new Color(0xe2e2e2));
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
  }

  /** Text is laid out with the system's fonts, of which a server may have none. */
  static void requireFonts() throws IOException {
    try {
      new Chart(Axis.upTo("x", 1), Axis.upTo("y", 1)).figure("");
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      throw new IOException("the charts need a font, and Java finds none; on Debian: "
          + "apt-get install fontconfig fonts-dejavu-core libharfbuzz0b", noFonts);
    }
  }

  /** Adds marks with error bars. What is added first lies on top. */
  void marks(Pen pen, List<Point> points) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setErrorStroke(THIN);
    renderer.setSeriesShape(0, pen.mark());
    renderer.setSeriesShapesFilled(0, !pen.hollow());
    add(pen, renderer, points, 0);
  }

  void line(Pen pen, List<Point> points) {
    line(pen, points, pen.index() == 0 ? 2.2f : 1.3f);
  }

  /** Adds one of many lines of a library. */
  void thinLine(Pen pen, List<Point> points) {
    line(pen, points, 1.3f);
  }

  private void line(Pen pen, List<Point> points, float width) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(0, pen.hollow()
        ? DASHED
        : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    add(pen, renderer, points, 0);
  }

  /** Adds bars, each from its low to its high end. */
  void bars(Pen pen, List<Point> points, double width) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setUseYInterval(true);
    add(pen, renderer, points, width);
  }

  /** Adds a level to hold the values against. */
  void rule(double value, String label) {
    ValueMarker marker = new ValueMarker(y.position(value), INK, DASHED);
    marker.setLabel(label);
    marker.setLabelFont(FONT);
    marker.setLabelPaint(INK);
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
    plot.addRangeMarker(marker);
  }

  Figure figure(String caption) {
    JFreeChart chart = new JFreeChart(null, FONT, plot, false);
    chart.setBackgroundPaint(null);
    chart.setPadding(new RectangleInsets(4, 0, 0, 10));
    try {
      SVGGraphics2D canvas = canvas();
      chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
      Element root = canvas.getRoot();
      ((Element) root.getFirstChild()).removeAttribute("id"); // The same in every chart, and unused.
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", y.title() + " against " + x.title());
      StringWriter text = new StringWriter();
      canvas.stream(root, text, false, false);
      // Batik writes a file, with a prologue and with line breaks inside its tags.
      String svg = text.toString().substring(text.toString().indexOf("<svg")).replaceAll("\\s*\n\\s*", " ");
      return new Figure(caption, svg, List.copyOf(pens));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static SVGGraphics2D canvas() throws ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(1);
    String chart = "chart" + NAMES.incrementAndGet();
    context.setIDGenerator(new SVGIDGenerator() {
      @Override
      public String generateID(String kind) {
        return super.generateID(chart + kind);
      }
    });
    return new SVGGraphics2D(context, false);
  }

  private void add(Pen pen, XYItemRenderer renderer, List<Point> points, double width) {
    XYIntervalSeries series = new XYIntervalSeries(layers, false, true);
    for (Point point : points) {
      double at = x.position(point.x());
      series.add(at, at - width / 2, at + width / 2, y.position(point.y()), y.position(point.low()),
          y.position(point.high()));
    }
    XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
    dataset.addSeries(series);
    renderer.setSeriesPaint(0, pen.paint());
    plot.setDataset(layers, dataset);
    plot.setRenderer(layers++, renderer);
    pens.add(pen);
  }

  private static NumberAxis styled(NumberAxis axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }
}
