package dev.lanewise.cli.report;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a case lies in the charts of its routine, as its label tells.
 *
 * @param family the cases with which it shares a chart
 * @param size its length or order, or the geometric mean of its sides
 * @param diagonals those of a band, or else 0
 */
record Extent(Family family, double size, int diagonals) {
  /** Cases that differ in little but their place on an axis. */
  enum Family {
    PLAIN("against size", "n"), BAND("against band width", "diagonals"),
    OBLONG("on oblong shapes", "geometric mean of the sides"), STRIDED("with strides", "n");

    final String caption;
    final String axis;

    Family(String caption, String axis) {
      this.caption = caption;
      this.axis = axis;
    }
  }

  private static final Pattern SIDES = Pattern.compile("\\bn=(\\d+)|\\b(\\d+(?:x\\d+)+)");
  private static final Pattern STRIDE = Pattern.compile("\\b(inc|stride)");
  private static final Pattern BAND_ROUTINE = Pattern.compile("[sdcz]([gsht]b[ms]v|[gp][bt](trf|trs|sv))");

  /** Below this order, bands are timed to see what their length does; from it on, what their width does. */
  private static final int LONG_BAND = 1000;

  static Optional<Extent> of(String routine, String label) {
    Matcher found = SIDES.matcher(label);
    if (!found.find()) {
      return Optional.empty();
    }
    int[] sides = Arrays.stream((found.group(1) == null ? found.group(2) : found.group(1)).split("x", -1))
        .mapToInt(Integer::parseInt).toArray();
    boolean strided = STRIDE.matcher(label).find();
    if (BAND_ROUTINE.matcher(routine).matches() && sides.length == 2) {
      Family contiguous = sides[1] < LONG_BAND ? Family.PLAIN : Family.BAND;
      return Optional.of(new Extent(strided ? Family.STRIDED : contiguous, sides[1], sides[0]));
    }
    Family contiguous = Arrays.stream(sides).distinct().count() == 1 ? Family.PLAIN : Family.OBLONG;
    double mean = Math.exp(Arrays.stream(sides).mapToDouble(Math::log).average().orElseThrow());
    return Optional.of(new Extent(strided ? Family.STRIDED : contiguous, Math.rint(10 * mean) / 10, 0));
  }

  /** Returns its value on its family's axis. */
  double x() {
    return family == Family.BAND ? diagonals : size;
  }
}
