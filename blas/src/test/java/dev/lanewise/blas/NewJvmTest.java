package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises that only a new JVM can show. It has a small heap, and must end by itself. */
class NewJvmTest {
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  private static final List<String> PROMISES = List.of("right: true", "same bits cold: true", "same bits warm: true",
      "allocates: false", "same bits interrupted: true", "still interrupted: true", "same bits crowded: true");

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void withTheVectorApiTheVectorKernelsTakeOver(int processors) throws IOException, InterruptedException {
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
  void otherwiseTheScalarKernelsServeAndOneLineSaysWhy(String flags, String advice)
      throws IOException, InterruptedException {
    List<String> output = run(flags.split(" ", -1));
    assertThat(output).containsAll(PROMISES).contains("vector kernels: false");
    assertThat(output).filteredOn(line -> line.contains("Lanewise")).singleElement().asString().contains(advice);
  }

  @Test
  void aRuntimeWithoutManagementIsToldSo() throws IOException, InterruptedException {
    assertThat(run(VECTOR_API, "--limit-modules=java.base,jdk.incubator.vector")).contains("right: true")
        .anyMatch(line -> line.contains("with the module jdk.management") && !line.contains("FMA"));
  }

  private List<String> run(String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of("-Xmx64m", "-XX:ActiveProcessorCount=8"));
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), GemmProgram.class.getName()));
    Path output = folder.resolve("output.txt");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the JVM has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output);
  }
}
