package dev.lanewise.bench.shapes;

import static dev.lanewise.bench.shapes.Header.SIZES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table of GEMM shapes. Its header is the last line above the shapes that names m, n and k, and shows the separator
 * too.
 *
 * @param shapes its rows
 * @param ignoredColumns the names in the header that mean nothing to us
 */
public record ShapesFile(List<Shape> shapes, List<String> ignoredColumns) {
  private static final List<String> TRANSPOSES = List.of("transa", "transb");

  /** The first of these that the header has gives the labels. */
  private static final List<String> LABELS = List.of("workload", "label", "name");
  private static final String UNLABELLED = "shapes";

  /** As whole words, so that a summarizer is no sum. */
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?<!\\p{L})((sub|grand)?total(s|e|es)?|(gesamt)?sum(s|a|ma|me)?)(?!\\p{L})");

  private static final List<CSVFormat> FORMATS = Stream.of(',', ';', '\t', '|')
      .map(separator -> CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(true).get())
      .toList();

  private static final Pattern LIKE_A_NUMBER = Pattern.compile("[+\\d]\\P{L}*+([eE][+\\d]+)?");
  private static final Pattern HASH_WITHOUT_SPACE = Pattern.compile("\\s*+#\\S.*");
  private static final Pattern LEADING_HASH = Pattern.compile("^# ?(?=.)");
  private static final Pattern SPACED_TRANS = Pattern.compile("^trans[ _-]");

  /**
   * Reads a file.
   *
   * @throws BadShapes if it cannot be read, or is wrong or ambiguous
   */
  public static ShapesFile read(Path path) {
    try (InputStream file = Files.newInputStream(path)) {
      byte[] bytes = file.readNBytes(Limits.BYTES + 1);
      if (bytes.length > Limits.BYTES) {
        throw new BadShapes("it is larger than 1 MB, which is more shapes than a run can time");
      }
      return parse(bytes);
    } catch (NoSuchFileException missing) {
      throw new BadShapes("there is no such file");
    } catch (AccessDeniedException denied) {
      throw new BadShapes("there is no permission to read it");
    } catch (IOException failure) {
      throw new BadShapes("it cannot be read: " + failure.getMessage());
    }
  }

  /**
   * Reads the contents of a file.
   *
   * @throws BadShapes if they are wrong or ambiguous
   */
  public static ShapesFile parse(byte[] bytes) {
    List<String> lines = Text.decode(bytes).lines().toList();
    Limits.require(lines);
    Header header = header(lines);
    String label = LABELS.stream().filter(header.names()::contains).findFirst().orElse(LABELS.get(0));
    List<String> known = Stream.of(SIZES, TRANSPOSES, List.of(label)).flatMap(List::stream).toList();
    known.forEach(name -> requireAtMostOnce(header, name));

    List<Shape> shapes = new ArrayList<>();
    for (Row row : rows(header, body(header, lines))) {
      if (!isFiller(row)) {
        row.requireNoExtraCells();
        shapes.add(new Shape(row.line(), row.text(label).isEmpty() ? UNLABELLED : row.text(label),
            row.transpose("transa"), row.transpose("transb"), row.size("m"), row.size("n"), row.size("k")));
      }
    }
    if (shapes.isEmpty()) {
      throw new BadShapes(header.line(), "no shape follows the header");
    }
    requireNoTotals(shapes);
    return new ShapesFile(shapes,
        header.names().stream().filter(name -> !name.isEmpty() && !known.contains(name)).toList());
  }

  private static Header header(List<String> lines) {
    Header nearest = Header.of(1, CSVFormat.DEFAULT, List.of());
    int end = Math.min(lines.size(), Limits.LINES_TO_THE_HEADER);
    for (int i = 0; i < end && !(nearest.missing().isEmpty() && sizesIn(lines.get(i), nearest) > 0); i++) {
      for (CSVFormat format : FORMATS) {
        Header candidate = Header.of(i + 1, format, names(cellsOf(lines.get(i), format)));
        boolean followsTitle = candidate.missing().isEmpty() && !isComment(lines.get(i));
        nearest = followsTitle || candidate.missing().size() < nearest.missing().size() ? candidate : nearest;
      }
    }
    if (nearest.missing().size() == SIZES.size() && end < lines.size()) {
      throw new BadShapes("there is no header such as workload,m,n,k within the limit of " + end + " lines");
    }
    if (nearest.names().isEmpty()) {
      throw new BadShapes(1, "there is no header here or below; it must name the columns, as in workload,m,n,k");
    }
    if (!nearest.missing().isEmpty()) {
      throw new BadShapes(nearest.line(), "the header has no column " + String.join(" and no ", nearest.missing()));
    }
    return nearest;
  }

  /** Returns for how many of m, n and k a line has a number. */
  private static long sizesIn(String line, Header header) {
    Row row = new Row(0, cellsOf(line, header.format()), header);
    return SIZES.stream().filter(size -> LIKE_A_NUMBER.matcher(row.text(size)).matches()).count();
  }

  /** A title need not be valid CSV. */
  private static List<String> cellsOf(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(Text::tidy).toList();
    } catch (IOException | UncheckedIOException malformed) {
      return List.of();
    }
  }

  /** Trans_A is transa, and a header may be written as a comment. Empty cells at its end name no column. */
  private static List<String> names(List<String> cells) {
    List<String> names = new ArrayList<>(cells.stream()
        .map(cell -> LEADING_HASH.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst(""))
        .map(name -> SPACED_TRANS.matcher(name).replaceFirst("trans"))
        .toList());
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  private static void requireAtMostOnce(Header header, String name) {
    int first = header.names().indexOf(name);
    int last = header.names().lastIndexOf(name);
    if (first != last) {
      throw new BadShapes(header.line(), "" + (last + 1), name + " is also the name of column " + (first + 1));
    }
  }

  /** A spreadsheet's row of sums would pass for one huge shape. */
  private static void requireNoTotals(List<Shape> shapes) {
    Shape last = shapes.get(shapes.size() - 1);
    boolean holdsSums = Stream.<ToIntFunction<Shape>>of(Shape::m, Shape::n, Shape::k)
        .allMatch(size -> shapes.stream().mapToLong(size::applyAsInt).sum() == 2L * size.applyAsInt(last));
    if (holdsSums && TOTAL.matcher(last.label()).find()) {
      throw new BadShapes(last.line(), "'" + last.label() + "' holds the sums of the rows above; remove or rename it");
    }
  }

  /** Returns the lines under the header, with the comments made empty. */
  private static String body(Header header, List<String> lines) {
    StringJoiner body = new StringJoiner("\n");
    for (int i = header.line(); i < lines.size(); i++) {
      String line = lines.get(i);
      if (HASH_WITHOUT_SPACE.matcher(line).matches() && line.contains(header.format().getDelimiterString())
          && sizesIn(line, header) == SIZES.size()) {
        throw new BadShapes(i + 1, "1", "# could start a comment or a label; put a space after it, or quote the label");
      }
      body.add(isComment(line) ? "" : line);
    }
    return body.toString();
  }

  /** The fences of a table that was copied out of Markdown count as comments too. */
  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.strip().equals("```");
  }

  private static List<Row> rows(Header header, String body) {
    List<Row> rows = new ArrayList<>();
    int line = header.line() + 1;
    try (CSVParser parser = CSVParser.parse(body, header.format())) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext();) {
        rows.add(new Row(line, records.next().stream().map(Text::tidy).toList(), header));
        line = header.line() + 1 + (int) parser.getCurrentLineNumber();
      }
      return rows;
    } catch (IOException | UncheckedIOException malformed) {
      String text = body.lines().skip(line - header.line() - 1L).findFirst().orElse("");
      throw new BadShapes(line, "" + columnOfBadQuote(text, header.format()),
          "a quote is not closed, or text follows the closing one");
    }
  }

  /** It is the first cell that is neither plain nor properly quoted. */
  private static long columnOfBadQuote(String line, CSVFormat format) {
    String separator = "\\" + format.getDelimiterString();
    String space = "[\\s&&[^" + separator + "]]*+";
    String quoted = "\"(?:[^\"]++|\"\")*+\"" + space;
    String plain = "(?!\")[^" + separator + "]*+";
    return 1 + Pattern.compile("\\G" + space + "(?:" + quoted + "|" + plain + ")" + separator).matcher(line).results()
        .count();
  }

  /** Tells whether a row is empty, the header again, or a comment that a spreadsheet has put in quotes. */
  private static boolean isFiller(Row row) {
    boolean comment = isComment(row.cells().get(0)) && row.cells().stream().skip(1).allMatch(String::isEmpty);
    return comment || row.cells().stream().allMatch(String::isEmpty) || names(row.cells()).equals(row.header().names());
  }
}
