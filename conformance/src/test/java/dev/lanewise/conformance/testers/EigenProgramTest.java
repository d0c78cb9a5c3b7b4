package dev.lanewise.conformance.testers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.testers.EigenProgram.Topic;
import dev.lanewise.conformance.testers.Runner.Task;
import dev.lanewise.testing.DebianPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The judgement of LAPACK's tester of eigenvalues. */
class EigenProgramTest {
  private static final Path SOURCES = Path.of("../lapack/src/main/java/dev/lanewise/lapack");

  private static final Map<Path, Map<String, String>> FAULTS = Map.of(
      SOURCES.resolve("DoubleHessenbergRoutines.java"), Map.of(
          "dgebal", "job = job == Balance.BOTH ? Balance.PERMUTE : job;",
          "dgebak", "side = side == Side.RIGHT ? Side.LEFT : side;",
          "dorghr", "if (n == 16) tau[offTau] *= 1 + 1e-11;"));

  @Test
  void faultsAreCaughtAlsoWhereTheTesterOnlyPrintsItsError(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> missing = Installation.current().missingPackages(true);
    DebianPackage.require(String.join(" ", missing), missing.isEmpty());
    Runner runner = FaultyBuild.runner(folder, FAULTS);
    for (Topic topic : List.of(Topic.BAL, Topic.BAK, Topic.NEP)) {
      Run run = runner.run(new Task(new EigenProgram('d', false, topic), Backend.SCALAR));
      String expected = topic == Topic.NEP ? "did not pass the threshold in DHS" : "value of largest test error";
      assertThat(new RoutinesReport(List.of(run)).failures()).anyMatch(failure -> failure.contains(expected));
    }
  }

  @Test
  void onlyTestsOfTheReferencesRoutinesAreExplained() {
    assertThat(failuresOfSep("type=10", "89 is  534.00")).isEmpty();
    assertThat(failuresOfSep("type=10", "89 is 5340.00")).isNotEmpty();
    assertThat(failuresOfSep("type= 9", "89 is  534.00")).isNotEmpty();
    assertThat(failuresOfSep("type=10", "26 is   60.00")).as("dsyev's orthogonality").isNotEmpty();
  }

  private static List<String> failuresOfSep(String type, String result) {
    EigenProgram program = new EigenProgram('d', false, Topic.SEP);
    List<String> output = List.of(" DST routines passed the tests of the error exits (209 tests done)",
        " Matrix order=   20, " + type + ", seed=2956,1008,1407, 865, result  " + result,
        " DST drivers:      1 out of  13464 tests failed to pass the threshold", " End of tests");
    Map<String, Long> calls = program.routines().stream().collect(toMap(routine -> routine, routine -> 1L));
    Run run = new Run(program, Backend.SCALAR, Optional.empty(), output, calls, Map.of(), List.of());
    return new RoutinesReport(List.of(run)).failures();
  }
}
