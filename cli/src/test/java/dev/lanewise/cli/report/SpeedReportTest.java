package dev.lanewise.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lanewise.bench.Case;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Ramp;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suites;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.run.Entry;
import dev.lanewise.cli.report.Extent.Family;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeedReportTest {
  private static final String PEER = "<img src=x.png>{{title}}&amp;";
  private static final String LABEL = "=1+2;@x \"</td><script>é";
  private static final Options OPTIONS = new Options(1, 3, Duration.ofMillis(1), List.of(), List.of(), List.of());

  private static final Report REPORT = new SpeedRun(OffsetDateTime.parse("2026-01-02T03:04:05Z"), OPTIONS,
      List.of(result("dgemm", "NN 8x8x8", 1, 400), result("dgemm", "NN 64x64x64", 1, 50),
          result("sgbmv", "N 3x1000", 1, 100), result("sgbmv", "N 17x1000", 1, 200),
          new Result("first-dgemm", new Case("first call", "n=64", Unit.MILLIS, 1, stopwatch -> List.of()), 1,
              List.of(new Timing("Lanewise", List.of(61e6), Timing.UNKNOWN, 12_300_000)))),
      List.of(result("dgemm", "NN 64x64x64", 1, 50), result("dgemm", "NN 64x64x64", 2, 50)), OptionalDouble.of(40),
      List.of(new Remark(Remark.Kind.DESCRIPTION, PEER, "1.2, <zen> kernels"),
          new Remark(Remark.Kind.ABSENCE, "<i>", "is left out: it crashed")))
      .report();

  @Test
  void thePageShowsLossesWinsAndChartsAndNamesStayText(@TempDir Path folder) throws Exception {
    Chromium browser = Chromium.open(REPORT.html(), folder);
    Document page = browser.dom();

    assertThat(page.select("table").get(0).select("td").eachText())
        .containsExactly(PEER, "4", "2", "1", "1", "1.41", "0.50 dgemm NN 64x64x64", "4.00 dgemm NN 8x8x8");
    assertThat(page.select("h3:contains(losses) + div .loss").eachText()).containsExactly("0.50");
    assertThat(page.select("h3:contains(wins) + div .win").eachText()).containsExactly("4.00", "2.00");
    assertThat(page.select("figure:has(svg) figcaption").eachText())
        .containsExactly("dgemm against size", "sgbmv against band width", "dgemm NN 64x64x64 against threads");
    assertThat(page.text()).contains(LABEL, PEER + " 1.2, <zen> kernels", "<i> is left out: it crashed",
        "10.0 GFLOP/s 25% of peak", "10.0 GFLOP/s 13% of peak", "4 of 4 48 B", "12.3 MB", "61.0 ms",
        System.getProperty("java.runtime.version"));
    assertThat(browser.pixelsOfPen(1)).isGreaterThan(300);
  }

  @Test
  void theCsvHasTheRowsOfTheJsonAndNoFormulas() throws IOException {
    JsonObject json = JsonParser.parseString(REPORT.json()).getAsJsonObject();
    List<CSVRecord> rows = CSVParser.parse(REPORT.csv(), CSVFormat.DEFAULT.builder().setHeader().get()).getRecords();

    assertThat(json.get("format_version").getAsInt()).isEqualTo(1);
    assertThat(rows).hasSize(13).hasSameSizeAs(json.getAsJsonArray("measurements"));
    assertThat(json.getAsJsonArray("measurements").get(0).getAsJsonObject().get("group").getAsString())
        .isEqualTo(LABEL);
    assertThat(REPORT.csv()).startsWith("format_version,section,routine,group,label,size,diagonals,threads,library,"
        + "unit,speed,speed_min,speed_max,ratio,peak_share,allocated_bytes,resident_bytes,work,nanos,"
        + "warm_gflops,first_shares,seconds_to_warm,gflops_by_time\r\n");
    assertThat(rows.get(0)).containsExactly("1", "warm", "dgemm", "'=1+2;'@x \"</td><script>é", "NN 8x8x8", "8.0", "",
        "1", "Lanewise", "GFLOP/s", "10.0", "8.0", "12.5", "1.0", "0.25", "0", "", "1000.0", "[125.0,80.0,100.0]",
        "", "", "", "");
  }

  @Test
  void theFirstSecondsGetAChartAndTheNoFlagCasesTheirOwnStandings() {
    List<Ramp> ramps = List.of(Ramp.of(List.of(1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0), 1e9),
        Ramp.of(List.of(4.0), 1e9).against(2));
    Result firstSeconds =
        new Result("first-seconds", new Case("first", "n=600", Unit.MILLIS, 1, stopwatch -> List.of()),
            1, List.of(new Timing("Lanewise", List.of(1e6, 2e6), Timing.UNKNOWN, Timing.UNKNOWN, ramps)));
    Report report = new SpeedRun(OffsetDateTime.parse("2026-01-02T03:04:05Z"), OPTIONS,
        List.of(result("dgemm", "NN 8x8x8", 1, 400), result("dgemm-no-flag", "NN 8x8x8", 1, 25), firstSeconds),
        List.of(), OptionalDouble.empty(), List.of()).report();
    Document page = Jsoup.parse(report.html());

    assertThat(page.select("table").get(0).text()).contains("4.00").doesNotContain("0.25");
    assertThat(page.select("h3:contains(flag) + p + div").text()).contains("0.25 dgemm-no-flag");
    assertThat(page.select("#first-seconds + p + div svg").text()).contains("seconds since the first call began");
    assertThat(page.select("#first-seconds + p + div + div td").eachText())
        .containsExactly("Lanewise", "2", "2.0", "44%", "13%", "over 4", "over 4");
    assertThat(report.csv()).contains("\r\n1,no-flag,dgemm-no-flag,", "\"[0.75,0.125]\",\"[1.0,\"\"Infinity\"\"]\"");
  }

  @Test
  void aWinOverASlowerPeerIsListedAfterTheWinsOverAllAndNamesWhoWasNotBeaten() {
    Result partly = new Result("ddot", new Case("g", "n=9", Unit.GFLOPS, 1, stopwatch -> List.of()), 1,
        List.of(new Timing("Lanewise", List.of(10.0), 0), new Timing("fast", List.of(10.0), 0),
            new Timing("slow", List.of(90.0), 0)));
    Report report = new SpeedRun(OffsetDateTime.parse("2026-01-02T03:04:05Z"), OPTIONS,
        List.of(partly, result("dgemm", "NN 8x8x8", 1, 200)), List.of(), OptionalDouble.empty(), List.of()).report();

    assertThat(Jsoup.parse(report.html()).select("h3:contains(wins) + div td").eachText())
        .containsExactly("dgemm NN 8x8x8", PEER, "2.00", "ddot n=9", "slow but not fast", "9.00");
  }

  /** The longest bands are there for the memory that they fill, whatever their order. */
  @Test
  void noSuiteSkipsMoreThanAFactorOfEightInSize() {
    assertThat(Suites.all()).allSatisfy(suite -> {
      double[] sizes = Entry.allOf(suite, OPTIONS).stream().map(Entry::described)
          .filter(described -> described.unit() != Unit.MILLIS)
          .flatMap(described -> Extent.of(suite.name(), described.label()).stream())
          .filter(extent -> extent.family() == Family.PLAIN || (extent.family() == Family.BAND && extent.size() < 1e4))
          .mapToDouble(Extent::size).sorted().toArray();
      for (int i = 1; i < sizes.length; i++) {
        assertThat(sizes[i]).as(suite.name() + " after " + sizes[i - 1]).isLessThanOrEqualTo(8 * sizes[i - 1]);
      }
    });
  }

  @Test
  void labelsGiveTheAxes() {
    assertThat(Extent.of("dgemm", "NT 2x4x8")).contains(new Extent(Family.OBLONG, 4, 0));
    assertThat(Extent.of("zhbmv", "U 5x4000 in memory")).contains(new Extent(Family.BAND, 4000, 5));
    assertThat(Extent.of("dgbmv", "N 3x4")).contains(new Extent(Family.PLAIN, 4, 3));
    assertThat(Extent.of("ddot", "n=500 inc=2,2")).contains(new Extent(Family.STRIDED, 500, 0));
    assertThat(Extent.of("drotg", "one rotation")).isEmpty();
  }

  @Test
  void everyCaseWithARateHasItsPlaceInAChart() {
    assertThat(Suites.all().stream().flatMap(suite -> Entry.allOf(suite, OPTIONS).stream())
        .filter(entry -> entry.described().unit().isRate())
        .filter(entry -> Extent.of(entry.routine(), entry.described().label()).isEmpty())
        .map(entry -> entry.routine() + " " + entry.title())).isEmpty();
  }

  private static Result result(String routine, String label, int threads, double peerNanos) {
    return new Result(routine, new Case(LABEL, label, Unit.GFLOPS, 1000, stopwatch -> List.of()), threads,
        List.of(new Timing("Lanewise", List.of(125.0, 80.0, 100.0), 0),
            new Timing(PEER, List.of(0.8 * peerNanos, peerNanos, 1.5 * peerNanos), 48)));
  }
}
