package dev.lanewise.bench.shapes;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;

/** Text as editors and spreadsheets save it. */
final class Text {
  /** That of UTF-32LE begins with that of UTF-16LE, and so comes first. */
  private static final List<ByteOrderMark> MARKS = List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE,
      ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_8);

  private static final int[] ZIP = {'P', 'K', 3, 4};
  private static final int[] OLD_EXCEL = {0xD0, 0xCF, 0x11, 0xE0};

  /** Files that were joined have a byte-order mark in the middle, and DOS ends a file with Ctrl-Z. */
  private static final Pattern STRAY_MARKS = Pattern.compile("[\uFEFF\u001A]");

  /** Carriage returns before a line feed are part of that one line end. Without it, each ends a line. */
  private static final Pattern RETURNS = Pattern.compile("\r++\n?");

  private static final Pattern INVISIBLE = Pattern.compile("[\u200B\u200E\u200F\u2060]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  private Text() {}

  /** Decodes Unicode, and ends every line with a line feed. A code page cannot be told from another, so it is refused. */
  static String decode(byte[] bytes) {
    if (startsWith(bytes, ZIP) || startsWith(bytes, OLD_EXCEL)) {
      throw new BadShapes("it is a workbook or an archive, not text; save it as CSV");
    }
    Charset charset = marked(bytes).orElseGet(() -> unmarked(bytes));
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(input, output, true).isError();
    String text = RETURNS.matcher(STRAY_MARKS.matcher(output.flip()).replaceAll(""))
        .replaceAll(run -> run.group().endsWith("\n") ? "\n" : "\n".repeat(run.group().length()));
    if (malformed) {
      throw new BadShapes("line %d, character %d: the byte 0x%02X is not %s; save the file as CSV in UTF-8"
          .formatted(1 + text.chars().filter(c -> c == '\n').count(), text.length() - text.lastIndexOf('\n'),
              input.get(), charset));
    }
    return text;
  }

  /** Returns a cell on one line, without the space around it and without characters that cannot be seen. */
  static String tidy(String cell) {
    if (cell.isEmpty()) {
      return cell;
    }
    String visible = INVISIBLE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFC)).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").strip();
  }

  private static Optional<Charset> marked(byte[] bytes) {
    return MARKS.stream().filter(mark -> startsWith(bytes, IntStream.range(0, mark.length()).map(mark::get).toArray()))
        .findFirst().map(mark -> Charset.forName(mark.getCharsetName()));
  }

  /** A table is mostly digits, each of which has a zero byte in UTF-16. */
  private static Charset unmarked(byte[] bytes) {
    return Stream.of(0, 1)
        .filter(parity -> IntStream.range(0, bytes.length / 2).filter(i -> bytes[2 * i + parity] == 0)
            .count() > bytes.length / 4)
        .findFirst().map(parity -> parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        .orElse(StandardCharsets.UTF_8);
  }

  private static boolean startsWith(byte[] bytes, int[] start) {
    return bytes.length >= start.length && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }
}
