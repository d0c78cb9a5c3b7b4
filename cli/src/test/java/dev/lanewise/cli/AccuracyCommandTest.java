package dev.lanewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.vecmath.ArrayFunction;
import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Variant;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class AccuracyCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void showsOurErrorBesideThePeersWithProgress() {
    assertThat(
        run(Lanewise.commandLine(), "accuracy", "log", "--type", "double", "--tier", "accurate", "--samples", "200"))
        .isZero();
    assertThat(out.toString()).containsPattern("log +Lanewise +0.55 +0.\\d+ +\\d.\\d+% +0x")
        .contains("StrictMath", "FastMath", "Every bound holds.");
    assertThat(err.toString()).contains("[1/1] log");
  }

  @Test
  void exitsWithOneIfAFunctionIsWrongByAnUlp() {
    AccuracyCommand faulty = new AccuracyCommand(AccuracyCommandTest::wrongByAnUlp);
    assertThat(
        run(new CommandLine(faulty), "log", "--type", "double", "--tier", "accurate", "--samples", "200", "--no-peers"))
        .isEqualTo(1);
    assertThat(out.toString()).containsPattern("BROKEN: log\\(0x.*\\) is off by 1.\\d+ ulp");
  }

  @Test
  void writesItsReportAlsoWhenAPromiseIsBroken(@TempDir Path folder) throws IOException {
    AccuracyCommand faulty = new AccuracyCommand(AccuracyCommandTest::wrongByAnUlp);
    assertThat(run(new CommandLine(faulty), "log", "--type", "float", "--samples", "50", "--no-peers", "--out",
        folder.toString())).isEqualTo(1);

    assertThat(folder.toFile().list()).hasSize(3);
    Path page = Path.of(out.toString().replaceFirst("(?s).*The report is (.*\\.html), .*", "$1"));
    assertThat(Jsoup.parse(page).text()).contains("Broken promise: float log(", "log, fast float")
        .doesNotContain("Every bound");
  }

  @Test
  void refusesAnUnknownFunctionAndNoSamples() {
    assertThat(run(Lanewise.commandLine(), "accuracy", "log", "gamma")).isEqualTo(2);
    assertThat(run(Lanewise.commandLine(), "accuracy", "--samples", "0")).isEqualTo(2);
    assertThat(err.toString()).contains("there is no function called 'gamma'", "--samples is 0");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void coversEveryTypeAndTierUnlessToldOtherwise() {
    assertThat(run(Lanewise.commandLine(), "accuracy", "tanh", "--samples", "100", "--no-peers")).isZero();
    assertThat(out.toString()).containsSubsequence("\ndouble: ", "0.76", "\nfloat: ", "0.50",
        "\nhalf: errors in ulps, on all 65,536 arguments", "\nfast double: ", "3.50", "\nfast float: ", "3.50");
  }

  @Test
  void anExhaustiveRunStopsEarlyAtAFunctionThatIsWrongThroughout() {
    AccuracyCommand faulty = new AccuracyCommand(AccuracyCommandTest::wrongByAnUlp);
    assertThat(run(new CommandLine(faulty), "--exhaustive", "--type", "float", "acos")).isEqualTo(1);
    assertThat(out.toString()).contains("all 2^32 arguments", "stopped after", "BROKEN: float acos(")
        .doesNotContain("half", "fast");
    assertThat(err.toString()).contains("[1/1] acos (float) 50%");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"--type quad | there is no type called 'quad'",
      "--tier sloppy | there is no tier called 'sloppy'", "--type half exp pow | nothing to measure for 'pow'",
      "--type half --tier fast | nothing to measure for 'half'",
      "--exhaustive --type double | nothing to measure for 'double'",
      "--exhaustive exp atan2 | nothing to measure for 'atan2'", "--out pom.xml | cannot write a report to pom.xml",
      "--exhaustive --samples 9 | neither --samples"})
  void refusesWhatCannotBeMeasured(String arguments, String message) {
    assertThat(run(new CommandLine(new AccuracyCommand()), arguments.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }

  private static <A> ArrayFunction<A> wrongByAnUlp(Variant<A> variant, MathFunction function) {
    Format<A> format = variant.format();
    ArrayFunction<A> right = variant.lanewise(function);
    return (x, y, z) -> {
      right.apply(x, y, z);
      double[] results = Arrays.stream(format.widen(z)).map(r -> r > 1 && r < 100 ? r + format.ulp(r) : r).toArray();
      System.arraycopy(format.narrow(results), 0, z, 0, results.length);
    };
  }

  private int run(CommandLine command, String... arguments) {
    return command.setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true)).execute(arguments);
  }
}
