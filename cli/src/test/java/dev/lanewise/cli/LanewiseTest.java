package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanewiseTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(strings = {"", "info ", "bench ", "accuracy ", "conformance "})
  void helpAndVersionWorkEverywhere(String command) {
    assertThat(run(command + "--version")).isZero();
    assertThat(out.toString()).startsWith("Lanewise ");
    assertThat(run(command + "--help")).isZero();
    assertThat(out.toString()).contains("Usage: lanewise " + command);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      bnech                       | bnech
      info --all                  | --all
      bench dgemn                 | no benchmark called 'dgemn'
      bench dgemm --threads 0     | --threads is 0
      bench dgemm --threads 9999  | processors
      bench dgemm --rounds many   | many
      bench dgemm --cases (       | --cases
      bench dgemm --cases nothing | no case matches
      conformance xblat4d         | no program called 'xblat4d'
      conformance xlintstd        | needs --lapack
      conformance --kernels all   | --kernels is all
      bench dgemm --out pom.xml   | cannot write a report to pom.xml
      bench dgemm --library mkl   | is not NAME=PATH
      bench --library blis=x.so   | their own use for the name 'blis'
      bench --library a=x --library a=y | two libraries are called 'a'
      bench --shapes missing.csv  | missing.csv: there is no such file
      bench --shapes pom.xml      | pom.xml: line 1: there is no header
      bench ddot --shapes pom.xml | --shapes is for GEMM
      """)
  void aWrongArgumentGetsOneLineAndExitCodeTwo(String arguments, String complaint) {
    assertThat(run(arguments)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(complaint).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void infoSaysWhichKernelsAndWhy() {
    assertThat(run("info")).isZero();
    assertThat(out.toString()).containsPattern("Kernels: .* kernels, because .+").contains("Threads:", "Faster:");
  }

  @Test
  void benchShowsProgressThePeersAndATableAndWritesItsReport(@TempDir Path folder) throws IOException {
    Path shapes = Files.writeString(folder.resolve("shapes"), "Mine\nK;M;N;Workload\n4;2;3;a|b\n", UTF_16);
    Path reports = folder.resolve("reports");

    assertThat(run("bench dgemm --quick --peers ejml,nobody --threads 1 --rounds 1 --millis 1 --shapes " + shapes
        + " --out " + reports)).isZero();

    assertThat(err.toString()).contains("[1/1] dgemm a|b NN 2x3x4");
    assertThat(out.toString()).containsPattern("EJML \\d.*1 thread").containsPattern("NN 2x3x4 .*GFLOP/s \\| +\\d")
        .contains("| a\\|b ", "No peer with 'nobody'").doesNotContain("OpenBLAS");
    assertThat(reports.toFile().list()).hasSize(3);
    Path page = Path.of(out.toString().replaceFirst("(?s).*The report is (.*\\.html), .*", "$1"));
    assertThat(Jsoup.parse(page).text()).contains("a|b NN 2x3x4", "CommonOps.mult")
        .containsPattern("reached [\\d.]+ GFLOP/s").containsPattern("first-dgemm n=512 [\\d.,]+ ms");
  }

  @Test
  void shapesServeComplexProductsToo(@TempDir Path folder) throws IOException {
    Path shapes = Files.writeString(folder.resolve("shapes"), "m,n,k,transa,transb\n2,3,4,c,T\n");

    assertThat(run("bench zgemm cgemm --peers nobody --rounds 1 --millis 1 --shapes " + shapes)).isZero();
    assertThat(err.toString()).contains("[1/2] zgemm shapes CT 2x3x4", "[2/2] cgemm shapes CT 2x3x4");
  }

  @Test
  void aShapeTooLargeForMemoryIsRefusedBeforeAnyWork(@TempDir Path folder) throws IOException {
    Path shapes = Files.writeString(folder.resolve("shapes"), "m,n,k\n2,2,2\n99999,99999,2\n");

    assertThat(run("bench --shapes " + shapes + " --out " + folder.resolve("reports"))).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("line 3: dgemm on 99999x99999x2 needs");
    assertThat(folder.resolve("reports")).doesNotExist();
  }

  private int run(String arguments) {
    return Lanewise.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true))
        .execute(arguments.split(" ", -1));
  }
}
