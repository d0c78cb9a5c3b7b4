package dev.lanewise.conformance.testers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.testers.Runner.Task;
import dev.lanewise.testing.DebianPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LAPACK's tester on a few kinds of matrix, with some of our routines wrong on purpose. */
class RoutinesReportTest {
  private static final Path SOURCES = Path.of("../lapack/src/main/java/dev/lanewise/lapack");

  private static final Map<Path, Map<String, String>> FAULTS = Map.of(
      SOURCES.resolve("DoubleCholeskyRoutines.java"), Map.of(
          "dpotrf", "if (n == 50) a[offA] *= 1 + 1e-11;",
          "dpptrs", "nrhs = Math.max(nrhs, 0);"),
      SOURCES.resolve("DoubleAuxiliaryRoutines.java"),
      Map.of("dlansy", "if (n == 1) return 1.001 * Math.abs(a[offA]);"));

  private static Run run;

  @BeforeAll
  static void runWithFaults(@TempDir Path folder) throws IOException, InterruptedException {
    List<String> missing = Installation.current().missingPackages(true);
    DebianPackage.require(String.join(" ", missing), missing.isEmpty());
    run = FaultyBuild.runner(folder, FAULTS)
        .run(new Task(new SolverProgram('d', false, List.of("PO", "PP", "PT", "QP")), Backend.SCALAR));
  }

  @Test
  void aWrongFactorAndAMissedErrorExitAreCaughtAndTheOtherKindsPass() {
    assertThat(failures()).contains("solvers-d-usual (scalar) did not pass the threshold in DPO",
        "solvers-d-usual (scalar) did not pass the tests of the error exits in DPP");
  }

  @Test
  void aWrongNormIsCaughtThoughItMakesTheResidualsSmaller() {
    assertThat(failures()).anyMatch(failure -> failure.contains("*** dlansy gives"));
  }

  @Test
  void aRoutineThatComputesNothingFails() {
    assertThat(failures()).filteredOn(failure -> failure.contains("no call reached Java")).singleElement().asString()
        .contains("dgetrf", "dgels").doesNotContain("dpotrf", "dpttrs", "dgeqp3");
  }

  private static List<String> failures() {
    return new RoutinesReport(List.of(run)).failures();
  }
}
