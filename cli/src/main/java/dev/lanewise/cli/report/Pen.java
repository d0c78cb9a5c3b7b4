package dev.lanewise.cli.report;

import dev.lanewise.bench.blas.CallCost;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.util.ShapeUtils;

/**
 * How a library is drawn on a page. The marks tell libraries apart where the colours do not.
 *
 * @param library its name
 * @param index its place among the page's libraries
 * @param hollow for a net time, which looks like its library otherwise
 */
record Pen(String library, int index, boolean hollow) {
  private static final List<String> COLORS =
      List.of("#0b5cd5", "#d55e00", "#009e73", "#b8589a", "#b08900", "#3aa6d8", "#555555", "#7a3fc4", "#8c4a2f");
  private static final List<Shape> MARKS = List.of(new Ellipse2D.Double(-3.5, -3.5, 7, 7),
      new Rectangle2D.Double(-3, -3, 6, 6), ShapeUtils.createUpTriangle(3.5f), ShapeUtils.createDiamond(4),
      ShapeUtils.createDownTriangle(3.5f));

  /** Returns a pen for each library. A net time follows its library. */
  static Map<String, Pen> forAll(List<String> libraries) {
    Map<String, Pen> pens = new HashMap<>();
    int index = -1;
    for (String library : libraries) {
      boolean net = CallCost.isNet(library);
      index += net ? 0 : 1;
      pens.put(library, new Pen(library, index, net));
    }
    return pens;
  }

  String color() {
    return COLORS.get(index % COLORS.size());
  }

  /** Returns the mark as a character, for the legend. */
  String symbol() {
    return "" + (hollow ? "○□△◇▽" : "●■▲◆▼").charAt(index % MARKS.size());
  }

  Color paint() {
    return Color.decode(color());
  }

  Shape mark() {
    return MARKS.get(index % MARKS.size());
  }
}
