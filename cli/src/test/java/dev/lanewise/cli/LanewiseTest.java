package dev.lanewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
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
  void benchShowsProgressThePeersAndATable() {
    assertThat(run("bench dgemm --cases NN.4x4x4 --peers ejml,nobody --rounds 1 --millis 1")).isZero();
    assertThat(err.toString()).contains("[1/1] dgemm small NN 4x4x4");
    assertThat(out.toString()).containsPattern("EJML \\d.*1 thread").containsPattern("NN 4x4x4 .*GFLOP/s \\| +\\d")
        .contains("No peer with 'nobody'").doesNotContain("OpenBLAS");
  }

  private int run(String arguments) {
    return Lanewise.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true))
        .execute(arguments.split(" ", -1));
  }
}
