package dev.lanewise.conformance.blas;

import static dev.lanewise.testing.Fork.VECTOR_API;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import dev.lanewise.testing.Fork;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Right results and a prompt end in poor JVMs, in crowds, and on the largest arrays. */
class NoCliffTest {
  private static final String ON_X86 = VECTOR_API + " -XX:+IgnoreUnrecognizedVMOptions ";

  /** Room for the callers' own results, but not for workspace of their own. */
  private static final String FOR_A_CROWD = VECTOR_API + " -Xmx256m";

  @ParameterizedTest
  @ValueSource(strings = {"-Xmixed", VECTOR_API + " -XX:TieredStopAtLevel=1", VECTOR_API + " -XX:-UseFMA",
      ON_X86 + "-XX:UseAVX=2", ON_X86 + "-XX:UseAVX=0", VECTOR_API + " -XX:ActiveProcessorCount=1",
      VECTOR_API + " -Xmx64m"})
  @Tag("slow")
  void everyRoutineAgreesWithTheReference(String flags) {
    DebianPackage.require("libblas3", Netlib.installed().isPresent());
    assertThat(run(flags, EveryRoutine.class)).contains(Routines.withArrays().size() + " routines");
  }

  @Test
  void sixtyFourPlatformThreads() {
    assertThat(run(FOR_A_CROWD, CrowdProgram.class, "platform", "64"))
        .contains("right: 64", "memory is bounded: true", "workers are shared: true");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreads() {
    assertThat(run(FOR_A_CROWD, CrowdProgram.class, "virtual", "10000"))
        .contains("right: 10000", "memory is bounded: true", "workers are shared: true");
  }

  @Test
  @EnabledIfSystemProperty(named = "huge", matches = "true", disabledReason = "-Dhuge runs it, in 10 GB of memory")
  void theLargestArrays() {
    // The array leaves some 300 MB of this heap, so no call can make a copy of it.
    assertThat(run(VECTOR_API + " -XX:+UseG1GC -Xmx8500m", HugeProgram.class))
        .noneMatch(line -> line.startsWith("wrong"));
  }

  private static List<String> run(String flags, Class<?> program, String... arguments) {
    List<String> lines =
        Fork.of(program).flags(flags.split(" ", -1)).arguments(arguments).timeout(Duration.ofMinutes(15)).run();
    assertThat(lines).contains(Fork.DONE);
    return lines;
  }

  /** Makes a small and a large call of each routine, and returns while the kernels are still being compiled. */
  static final class EveryRoutine {
    private EveryRoutine() {}

    public static void main(String[] arguments) {
      Netlib netlib = new Netlib(Netlib.installed().orElseThrow());
      int checked = 0;
      for (Routine routine : Routines.withArrays()) {
        var flagged = Call.withEveryFlag(routine);
        Agreement.check(netlib, flagged.get(0).sized(37, 29, 7).filled());
        Call last = flagged.get(flagged.size() - 1);
        Agreement.check(netlib, (routine.level() == 3 ? last.sized(83, 71, 67) : last.sized(203, 190, 21)).filled());
        checked++;
      }
      System.out.println(checked + " routines");
      System.out.println(Fork.DONE);
    }
  }
}
