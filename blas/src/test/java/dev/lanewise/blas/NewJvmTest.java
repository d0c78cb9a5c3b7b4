package dev.lanewise.blas;

import static dev.lanewise.testing.Fork.VECTOR_API;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises that only a new JVM can show. It has a small heap, and must end by itself. */
class NewJvmTest {
  private static final List<String> PROMISES = List.of("right: true", "same bits cold: true", "same bits warm: true",
      "allocates: false", "same bits interrupted: true", "still interrupted: true", "same bits crowded: true");

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void withTheVectorApiTheVectorKernelsTakeOver(int processors) {
    List<String> output = run(VECTOR_API, "-XX:ActiveProcessorCount=" + processors);
    assertThat(output).containsAll(PROMISES).contains("vector kernels: " + Platform.VECTOR);
    assertThat(output.stream().anyMatch(line -> line.contains("Lanewise"))).as("logs").isEqualTo(!Platform.VECTOR);
  }

  @ParameterizedTest
  @CsvSource(textBlock = """
      -Xmixed,                                                    --add-modules jdk.incubator.vector
      --add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1, TieredStopAtLevel
      --add-modules=jdk.incubator.vector -XX:-UseFMA,             FMA
      """)
  void otherwiseTheScalarKernelsServeAndOneLineSaysWhy(String flags, String advice) {
    List<String> output = run(flags.split(" ", -1));
    assertThat(output).containsAll(PROMISES).contains("vector kernels: false");
    assertThat(output).filteredOn(line -> line.contains("Lanewise")).singleElement().asString().contains(advice);
  }

  @Test
  void aRuntimeWithoutManagementIsToldSo() {
    assertThat(run(VECTOR_API, "--limit-modules=java.base,jdk.incubator.vector")).contains("right: true")
        .anyMatch(line -> line.contains("with the module jdk.management") && !line.contains("FMA"));
  }

  private static List<String> run(String... flags) {
    return Fork.of(GemmProgram.class).flags("-Xmx64m", "-XX:ActiveProcessorCount=8").flags(flags).run();
  }
}
