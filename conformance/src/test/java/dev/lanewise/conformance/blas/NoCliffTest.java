package dev.lanewise.conformance.blas;

import static dev.lanewise.conformance.blas.Fork.VECTOR_API;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.conformance.DebianPackage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Right results and a prompt end in poor JVMs, in crowds, and on the largest arrays. */
class NoCliffTest {
  private static final String ON_X86 = VECTOR_API + " -XX:+IgnoreUnrecognizedVMOptions ";

  /** Room for the callers' own results, but not for scratch memory of their own. */
  private static final String FOR_A_CROWD = VECTOR_API + " -Xmx256m";

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-Xmixed", VECTOR_API + " -XX:TieredStopAtLevel=1", VECTOR_API + " -XX:-UseFMA",
      ON_X86 + "-XX:UseAVX=2", ON_X86 + "-XX:UseAVX=0", VECTOR_API + " -XX:ActiveProcessorCount=1",
      VECTOR_API + " -Xmx64m"})
  void everyRoutineAgreesWithTheReference(String flags) throws IOException, InterruptedException {
    DebianPackage.require("libblas3", Netlib.installed().isPresent());
    assertThat(Fork.run(folder, flags, EveryRoutine.class)).contains(Routines.withArrays().size() + " routines");
  }

  @Test
  void sixtyFourPlatformThreads() throws IOException, InterruptedException {
    assertThat(Fork.run(folder, FOR_A_CROWD, CrowdProgram.class, "platform", "64"))
        .contains("right: 64", "memory is bounded: true", "workers are shared: true");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreads() throws IOException, InterruptedException {
    assertThat(Fork.run(folder, FOR_A_CROWD, CrowdProgram.class, "virtual", "10000"))
        .contains("right: 10000", "memory is bounded: true", "workers are shared: true");
  }

  @Test
  @EnabledIfSystemProperty(named = "huge", matches = "true", disabledReason = "-Dhuge runs it, in 10 GB of memory")
  void theLargestArrays() throws IOException, InterruptedException {
    // The array leaves some 300 MB of this heap, so no call can make a copy of it.
    assertThat(Fork.run(folder, VECTOR_API + " -XX:+UseG1GC -Xmx8500m", HugeProgram.class))
        .noneMatch(line -> line.startsWith("wrong"));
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
