package dev.lanewise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.conformance.testers.Conformance;
import dev.lanewise.conformance.testers.Installation;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ConformanceCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void needsTheTesters() {
    List<String> missing = Installation.current().missingPackages(false);
    assumeTrue(missing.isEmpty(), "This test needs: sudo apt-get install " + String.join(" ", missing));
  }

  @Test
  void showsProgressAndARowForEachRoutine() {
    assertThat(run(Lanewise.commandLine(), "conformance", "xblat1s", "xblat1d", "--kernels", "scalar")).isZero();
    assertThat(err.toString()).contains("[2/2] xblat1d (scalar)");
    assertThat(out.toString()).containsPattern("(?m)^idamax +pass +\\d+$").containsPattern("(?m)^saxpby +no test$")
        .contains("No failures.");
  }

  @Test
  void exitsWithOneAndKeepsTheOutputIfAProgramFails(@TempDir Path scratch) {
    Conformance withoutLanewise = new Conformance(Installation.current(), List.of(), scratch);
    assertThat(run(new CommandLine(new ConformanceCommand(withoutLanewise)), "xblat1d", "--kernels", "scalar"))
        .isEqualTo(1);
    assertThat(out.toString()).contains("FAILED: ddot in xblat1d (scalar): no call reached Java")
        .containsPattern("xblat1d \\(scalar\\) ended with status 1: .*NoClassDefFoundError");
    Path kept = Path.of(out.toString().replaceFirst("(?s).*output is in ", "").strip());
    assertThat(kept.resolve("xblat1d-scalar/errors.txt")).isNotEmptyFile();
  }

  private int run(CommandLine command, String... arguments) {
    return command.setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true)).execute(arguments);
  }
}
