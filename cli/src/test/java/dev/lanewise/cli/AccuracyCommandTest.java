package dev.lanewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.vecmath.VecMath;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class AccuracyCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void showsOurErrorBesideThePeersWithProgress() {
    assertThat(run(Lanewise.commandLine(), "accuracy", "log", "--samples", "200")).isZero();
    assertThat(out.toString()).containsPattern("log +Lanewise +0.55 +0.\\d+ +\\d.\\d+% +0x")
        .contains("StrictMath", "FastMath", "Every bound holds.");
    assertThat(err.toString()).contains("[1/1] log");
  }

  @Test
  void exitsWithOneIfAFunctionIsWrongByAnUlp() {
    AccuracyCommand faulty = new AccuracyCommand(function -> (x, y, z) -> {
      Implementations.lanewise(function, Format.DOUBLE, VecMath.accurate()).apply(x, y, z);
      Arrays.setAll(z, i -> z[i] > 1 && z[i] < 100 ? Math.nextUp(z[i]) : z[i]);
    });
    assertThat(run(new CommandLine(faulty), "log", "--samples", "200", "--no-peers")).isEqualTo(1);
    assertThat(out.toString()).containsPattern("BROKEN: log\\(0x.*\\) is off by 1.\\d+ ulp");
  }

  @Test
  void refusesAnUnknownFunctionAndNoSamples() {
    assertThat(run(Lanewise.commandLine(), "accuracy", "log", "gamma")).isEqualTo(2);
    assertThat(run(Lanewise.commandLine(), "accuracy", "--samples", "0")).isEqualTo(2);
    assertThat(err.toString()).contains("there is no function called 'gamma'", "--samples is 0");
    assertThat(out.toString()).isEmpty();
  }

  private int run(CommandLine command, String... arguments) {
    return command.setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true)).execute(arguments);
  }
}
