package dev.lanewise.bench.shapes;

import dev.lanewise.blas.Transpose;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The cells of a line of a shapes file, under the names in its header. */
record Row(int line, List<String> cells, Header header) {
  /** 1,000 and 1.000 are each a thousand in some countries and one in others. */
  private static final Pattern ONE_OR_THOUSAND = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Groups of three that can be nothing but thousands, perhaps with zeros behind another separator. */
  private static final Pattern GROUPED =
      Pattern.compile("\\+?[1-9]\\d{0,2}([ '’_.,])\\d{3}(?:\\1\\d{3})*((?!\\1)[.,]0+)?");

  /** What two cells make if an unquoted 1,024 has been cut in two. */
  private static final Pattern CUT_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},0\\d\\d");

  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d*)?([eE][+-]?\\d{1,3})?");
  private static final int LONGEST_QUOTE = 40;

  /** Returns the cell under a name, which is empty if there is none. */
  String text(String name) {
    int column = header.columnOf(name);
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }

  int size(String name) {
    String cell = text(name);
    if (cell.isEmpty()) {
      throw fault(name, "the size is missing");
    }
    if (cell.length() > Limits.CHARACTERS_IN_A_SIZE) {
      throw fault(name, quoted(cell) + " has more characters than the limit of " + Limits.CHARACTERS_IN_A_SIZE);
    }
    if (ONE_OR_THOUSAND.matcher(cell).matches()) {
      throw fault(name, quoted(cell) + " could have thousands or decimals; write it in digits alone");
    }
    int column = header.columnOf(name);
    String before = column == 0 ? "" : cells.get(column - 1);
    if (CUT_THOUSANDS.matcher(before + "," + cell).matches()) {
      throw fault(name, quoted(cell) + " could be the end of " + before + "," + cell + "; write sizes in digits alone");
    }
    var grouped = GROUPED.matcher(cell);
    String plain = grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
    if (!NUMBER.matcher(plain).matches()) {
      throw fault(name, quoted(cell) + " is not a number");
    }
    BigDecimal value = new BigDecimal(plain.replace(',', '.'));
    if (value.stripTrailingZeros().scale() > 0) {
      throw fault(name, quoted(cell) + " is not a whole number");
    }
    if (value.signum() <= 0 || value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw fault(name, quoted(cell) + " is not between 1 and " + Integer.MAX_VALUE);
    }
    return value.intValueExact();
  }

  Transpose transpose(String name) {
    return switch (text(name).toLowerCase(Locale.ROOT)) {
      case "", "n", "no", "false", "0" -> Transpose.NO_TRANS;
      case "t", "yes", "true", "1" -> Transpose.TRANS;
      case "c" -> Transpose.CONJ_TRANS;
      default -> throw fault(name, quoted(text(name)) + " is not N, T or C");
    };
  }

  /** A cell too many most often comes from a separator within a number or a label, which shifts the others. */
  void requireNoExtraCells() {
    for (int column = header.names().size(); column < cells.size(); column++) {
      if (!cells.get(column).isEmpty()) {
        throw new BadShapes(line, "" + (column + 1), quoted(cells.get(column)) + " stands beyond the header's "
            + header.names().size() + " columns; name the column, or put a cell that holds the separator in quotes");
      }
    }
  }

  private BadShapes fault(String name, String cause) {
    return new BadShapes(line, (header.columnOf(name) + 1) + " (" + name + ")", cause);
  }

  private static String quoted(String cell) {
    return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
  }
}
