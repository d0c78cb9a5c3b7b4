package dev.lanewise.linalg;

import java.util.Locale;

/** Writes a matrix for people to read. */
final class MatrixText {
  /** The rows or columns that are shown at each end of a large matrix. */
  private static final int EDGE = 4;

  /** The most that are shown, the line of dots included. */
  private static final int SHOWN = 2 * EDGE + 1;

  private static final int LEFT_OUT = -1;

  private MatrixText() {}

  static String of(Matrix a) {
    int columns = Math.min(SHOWN, a.columns());
    String[][] texts = new String[columns == 0 ? 0 : Math.min(SHOWN, a.rows())][columns];
    int[] widths = new int[columns];
    for (int line = 0; line < texts.length; line++) {
      for (int field = 0; field < columns; field++) {
        int i = indexAt(line, a.rows());
        int j = indexAt(field, a.columns());
        texts[line][field] = i == LEFT_OUT || j == LEFT_OUT ? "..." : number(a.get(i, j));
        widths[field] = Math.max(widths[field], texts[line][field].length());
      }
    }
    StringBuilder text = new StringBuilder(LinalgChecks.shape(a)).append(" matrix");
    for (String[] line : texts) {
      text.append('\n');
      for (int field = 0; field < columns; field++) {
        text.append(" ".repeat(2 + widths[field] - line[field].length())).append(line[field]);
      }
    }
    return text.toString();
  }

  /** Returns which of so many rows or columns is shown at a position. */
  private static int indexAt(int position, int count) {
    if (count <= SHOWN || position < EDGE) {
      return position;
    }
    return position == EDGE ? LEFT_OUT : count - SHOWN + position;
  }

  /** Gives 6 digits, without the zeros at the end of the fraction. */
  private static String number(double value) {
    return String.format(Locale.ROOT, "%.6g", value).replaceFirst("(\\.\\d*[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1");
  }
}
