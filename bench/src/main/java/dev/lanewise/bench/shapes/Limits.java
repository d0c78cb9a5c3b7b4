package dev.lanewise.bench.shapes;

import java.util.List;
import java.util.regex.Pattern;

/** How much a shapes file may hold. Within these limits, any file is read or refused in about a second. */
final class Limits {
  /** Some 50,000 shapes, which would take a day. */
  static final int BYTES = 1 << 20;

  /** More than so many bytes of shapes can have. */
  static final int LINES = 200_000;

  /** Room for the 16,384 empty cells with which a spreadsheet may fill a row up. */
  static final int CHARACTERS_IN_A_LINE = 50_000;

  /** Each line down to the header is tried with every separator. */
  static final int LINES_TO_THE_HEADER = 10_000;

  static final int CHARACTERS_IN_A_SIZE = 100;

  /** Unicode's own limit for safe text: normalising sorts the accents on a letter, in quadratic time. */
  private static final int ACCENTS_ON_A_LETTER = 30;
  private static final Pattern TOO_MANY_ACCENTS = Pattern.compile("\\p{M}{" + (ACCENTS_ON_A_LETTER + 1) + "}");

  private Limits() {}

  /** Refuses too many lines, and lines that hold too much. */
  static void require(List<String> lines) {
    if (lines.size() > LINES) {
      throw new BadShapes("it has " + lines.size() + " lines, and the limit is " + LINES);
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.length() > CHARACTERS_IN_A_LINE) {
        throw new BadShapes(i + 1, "it has " + line.length() + " characters, and the limit is " + CHARACTERS_IN_A_LINE);
      }
      if (TOO_MANY_ACCENTS.matcher(line).find()) {
        throw new BadShapes(i + 1, "a letter has more accents than the limit of " + ACCENTS_ON_A_LETTER);
      }
    }
  }
}
