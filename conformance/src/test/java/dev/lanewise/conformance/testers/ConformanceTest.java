package dev.lanewise.conformance.testers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.conformance.testers.Runner.Task;
import dev.lanewise.core.Platform;
import dev.lanewise.testing.DebianPackage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Netlib's testers, on a build in which some routines are wrong on purpose and all others are Lanewise's own. */
class ConformanceTest {
  private static final Path SOURCE = Path.of("../blas/src/main/java/dev/lanewise/blas/DoubleLevel2Routines.java");

  /** A statement to put at the start of each of these routines. */
  private static final Map<String, String> FAULTS = Map.of(
      "dgemv", "alpha *= 1 + 1e-13;",
      "dsymv", "if (incX == 0) return;",
      "dspmv", "if (layout == Layout.ROW_MAJOR) layout = Layout.COL_MAJOR;",
      "dger", "if (m > 0 && n > 1 && lda > m && layout == Layout.COL_MAJOR) a[offA + m] = 0;",
      "dsyr", "if (n > 1 && incX != 0 && lda >= n && alpha == 0) x[offX] = -x[offX];");

  private static Installation installation;
  private static Runner runner;

  @BeforeAll
  static void buildWithFaults(@TempDir Path folder) throws IOException {
    installation = Installation.current();
    List<String> missing = installation.missingPackages(false);
    DebianPackage.require(String.join(" ", missing), missing.isEmpty());

    runner = FaultyBuild.runner(folder, Map.of(SOURCE, FAULTS));
  }

  @Test
  void aWrongResultAMissedErrorExitAndAWriteToPaddingOrToAnInputAreCaught() throws IOException, InterruptedException {
    BlasReport report = report(Interface.BLAS, 2, Backend.SCALAR);
    assertThat(report.failures()).containsExactlyInAnyOrder(
        "dgemv in xblat2d (scalar): did not pass the computational tests",
        "dsymv in xblat2d (scalar): did not pass the error-exits tests",
        "dger in xblat2d (scalar): did not pass the computational tests",
        "dsyr in xblat2d (scalar): did not pass the computational tests");
    assertThat(printed(report)).containsPattern("dgemv +FAIL").containsPattern("dspmv +pass +\\d{4}")
        .contains("12 of 16 tested routines pass", " 0 vector kernels");
  }

  @Test
  void aFaultInRowMajorAloneIsCaught() throws IOException, InterruptedException {
    assertThat(report(Interface.CBLAS, 2, Backend.SCALAR).failures()).filteredOn(line -> line.startsWith("dsp"))
        .containsExactly("dspmv in xdcblat2 (scalar): did not pass the row-major tests");
  }

  @Test
  void aPassByTheSystemsBlasIsNoPass() throws IOException, InterruptedException {
    Run run = runner.run(new Task(new BlasProgram(Interface.BLAS, 1, 'd'), Backend.REFERENCE));
    assertThat(run.output()).anyMatch(line -> line.contains("PASS")).noneMatch(line -> line.contains("FAIL"));
    assertThat(new BlasReport(List.of(run)).failures()).hasSize(13)
        .allMatch(line -> line.endsWith("no call reached Java"));
  }

  @Test
  void theVectorRunReachesVectorKernels() throws IOException, InterruptedException {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    BlasReport report = report(Interface.BLAS, 3, Backend.VECTOR);
    assertThat(report.failures()).isEmpty();
    assertThat(printed(report)).containsPattern(Pattern.compile("[1-9]\\d* vector kernels"))
        .containsPattern("dgemm +pass").containsPattern("dgemmtr +(no test|pass)");
  }

  @Test
  void whatIsMissingGetsTheLineThatInstallsIt(@TempDir Path empty) {
    Conformance withoutCompiler = new Conformance(new Installation(installation.root(), "/nowhere", installation.jdk()),
        List.of(), empty);
    assertThatIOException().isThrownBy(() -> judge(withoutCompiler, false))
        .withMessageEndingWith("sudo apt-get install gcc");
    Conformance withoutAnything = new Conformance(new Installation(empty, "/nowhere", empty), List.of(), empty);
    assertThatIOException().isThrownBy(() -> judge(withoutAnything, true)).withMessageMatching(
        ".*install gcc libc6-dev openjdk-\\d+-jdk-headless libblas3 libblas-test liblapack3 liblapack-test");
  }

  private static void judge(Conformance conformance, boolean withLapack) throws IOException, InterruptedException {
    conformance.judge(Conformance.programs(withLapack), List.of(Backend.SCALAR), (run, runs) -> {},
        new PrintWriter(new StringWriter()));
  }

  private static BlasReport report(Interface through, int level, Backend backend)
      throws IOException, InterruptedException {
    return new BlasReport(List.of(runner.run(new Task(new BlasProgram(through, level, 'd'), backend))));
  }

  private static String printed(BlasReport report) {
    StringWriter text = new StringWriter();
    report.print(new PrintWriter(text, true));
    return text.toString();
  }
}
