package dev.lanewise.cli.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Turns records into the texts of a report. */
final class Formats {
  /** Goes up when a field changes its meaning or goes away, but not for a new one. */
  static final int VERSION = 1;

  /** JSON has no numbers for NaN and the infinities. */
  private static final JsonSerializer<Double> NUMBERS =
      (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());

  private static final Gson GSON = new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
      .registerTypeAdapter(Double.class, NUMBERS).registerTypeAdapter(double.class, NUMBERS)
      .serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  /** Where a spreadsheet would see a formula: at the start of a cell, also if it splits them at semicolons or tabs. */
  private static final Pattern FORMULA = Pattern.compile("(?<=^|[;\t\r\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

  private Formats() {}

  /** Fills a template, which escapes every value but those in triple braces. */
  static String html(String template, Record view) {
    return new DefaultMustacheFactory("dev/lanewise/cli/report").compile(template + ".mustache")
        .execute(new StringWriter(), view).toString();
  }

  static String json(Record data) {
    return GSON.toJson(data) + "\n";
  }

  /** Returns a line for each record, with the columns that its JSON has. A list stays JSON, in one cell. */
  static String csv(List<? extends Record> rows) {
    List<JsonObject> objects = rows.stream().map(row -> GSON.toJsonTree(row).getAsJsonObject()).toList();
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecord(Stream.concat(Stream.of("format_version"), objects.get(0).keySet().stream()));
      for (JsonObject row : objects) {
        printer.printRecord(Stream.concat(Stream.of("" + VERSION), row.asMap().values().stream().map(Formats::cell)));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static String cell(JsonElement value) {
    if (value.isJsonNull()) {
      return "";
    }
    if (value.isJsonArray()) {
      return value.toString();
    }
    String text = value.getAsString();
    return value.getAsJsonPrimitive().isString() ? FORMULA.matcher(text).replaceAll("'") : text;
  }

  /** Returns a number for people, in three digits or so. */
  static String number(double value) {
    double size = Math.abs(value);
    return String.format(Locale.ROOT, size < 0.1 ? "%.3f" : size < 10 ? "%.2f" : size < 100 ? "%.1f" : "%,.0f", value);
  }

  /** Returns a round number without needless zeros. */
  static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  static String bytes(long bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    int thousands = Math.min(3, (int) Math.log10((double) bytes) / 3);
    return number((double) bytes / Math.pow(1000, thousands)) + " " + "kMG".charAt(thousands - 1) + "B";
  }
}
