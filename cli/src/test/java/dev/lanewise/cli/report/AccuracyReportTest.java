package dev.lanewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lanewise.conformance.vecmath.Accuracy;
import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Findings;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Reference;
import dev.lanewise.conformance.vecmath.Screen;
import dev.lanewise.conformance.vecmath.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyReportTest {
  private static final int SAMPLES = 300;

  /** Square roots that are right, but for 3 ulps at 1 and the sign at -0. */
  private static final ArrayFunction<double[]> PEER = (x, y, z) -> Arrays.setAll(z,
      i -> x[i] == 1 ? 1 + 3 * Math.ulp(1.0) : Math.abs(Math.sqrt(x[i])));

  private static final Report REPORT = new AccuracyRun(OffsetDateTime.parse("2026-01-02T03:04:05Z"), false, SAMPLES, 7,
      List.of("A <note>."),
      List.of(measure(Variant.DOUBLE, MathFunction.SQRT, Map.of("Math", PEER)),
          measure(Variant.FAST_FLOAT, MathFunction.HYPOT, Map.of()),
          measure(Variant.DOUBLE, MathFunction.FLOOR, Map.of())))
      .report();

  @Test
  void thePageHasASummaryAndEachFunctionsChartsAndWorstArguments(@TempDir Path folder) throws Exception {
    Chromium browser = Chromium.open(REPORT.html(), folder);
    Document page = browser.dom();

    assertThat(page.select("table").get(0).select("tr:contains(double) td").eachText())
        .containsExactly("double", "0.500 sqrt, of 2 functions", "3.000† sqrt");
    assertThat(page.select("figure:has(svg) figcaption").eachText()).containsExactly(
        "Error against the argument, cut off at 1 ulp", "Histogram of the errors", "Error against the first argument",
        "Histogram of the errors");
    assertThat(page.text()).contains("Every bound of Lanewise's holds.", "300 arguments (seed 7)",
        "Math 1.0 0x1.0p0 3.000†", "hypot, fast float", "floor, double", "A <note>.");
    assertThat(page.select("td.win").eachText()).hasSize(2).allMatch(text -> text.startsWith("3.000†"));
    assertThat(browser.pixelsOfPen(1)).isGreaterThan(300);
  }

  @Test
  void theCsvHasTheRowsOfTheJson() throws IOException {
    JsonObject json = JsonParser.parseString(REPORT.json()).getAsJsonObject();
    List<CSVRecord> rows = CSVParser.parse(REPORT.csv(), CSVFormat.DEFAULT.builder().setHeader().get()).getRecords();

    assertThat(rows).hasSize(4).hasSameSizeAs(json.getAsJsonArray("measurements"));
    assertThat(REPORT.csv()).startsWith("format_version,function,type,tier,exhaustive,library,results,bound_ulps,"
        + "largest_ulps,largest_at,misrounded_share,histogram_up_to_ulps,histogram_results,range_from,range_to,"
        + "range_largest_ulps,worst_x,worst_y,worst_result,worst_ulps,largest_rounding_ulps,largest_rounding_at,"
        + "early_overflow_at,early_underflow_at\r\n");
    assertThat(rows.get(1).toMap()).containsAllEntriesOf(Map.of("function", "sqrt", "library", "Math", "bound_ulps", "",
        "largest_ulps", "Infinity", "largest_at", "'-0x0.0p0", "worst_y", ""));
    assertThat(rows.get(1).get("worst_ulps")).startsWith("[3.0,");
    assertThat(rows.get(2).toMap()).containsAllEntriesOf(Map.of("type", "float", "tier", "fast", "bound_ulps", "3.5"));
  }

  @Test
  void anEarlyEndOfTheRangeIsNamedAndTheOperatorsKeepTheirNameInTheData() {
    ArrayFunction<double[]> shortRanged = (x, y, z) -> Arrays.setAll(z,
        i -> x[i] > 709 ? Double.POSITIVE_INFINITY : x[i] < -708 ? 0 : StrictMath.exp(x[i]));
    Report report = new AccuracyRun(OffsetDateTime.parse("2026-01-02T03:04:05Z"), false, SAMPLES, 7, List.of(),
        List.of(measure(Variant.FAST_DOUBLE, MathFunction.EXP, Map.of(Implementations.JDK_OPERATORS, shortRanged))))
        .report();

    assertThat(Jsoup.parse(report.html()).text()).doesNotContain("JDK lanewise", "e+1")
        .containsPattern(
            "JDK Vector API overflows early at 0x1.62\\w+p9 and underflows early at -0x1.6\\w+p9 \\S+ 0.\\d+‡");
    assertThat(List.of(report.json(), report.csv()))
        .allSatisfy(data -> assertThat(data).contains("JDK lanewise").doesNotContain("JDK Vector API"));
  }

  private static <A> Findings measure(Variant<A> variant, MathFunction function, Map<String, ArrayFunction<A>> peers) {
    return new Accuracy<>(Reference.best(), Screen.NONE, variant, function, 7).measure(variant.lanewise(function),
        peers,
        SAMPLES);
  }
}
