package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same bits in JVMs of every kind, and no allocation in a warm one. */
class OtherJvmsTest {
  /** They tie all machines and JDKs together. One changes only when a function or the samples do, on purpose. */
  private static final List<String> FINGERPRINTS =
      List.of("DOUBLE 86c7cd07", "FLOAT 4f45ca40", "FAST_DOUBLE f4ba8580", "FAST_FLOAT 57ab8180", "HALF b2ea9000");

  @ParameterizedTest
  @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1", "-XX:-UseFMA", "-XX:UseAVX=0",
      "-XX:ActiveProcessorCount=1", "-Xmx64m"})
  void withoutTheVectorApi(String flag) throws IOException {
    assertThat(run(Fingerprint.class, flag)).containsAll(FINGERPRINTS);
  }

  @Test
  void compiledVectorLoopsGiveTheSameBitsAndAllocateNothing() throws IOException {
    assumeTrue(Platform.VECTOR && (Platform.VECTOR_BITS > 128 || Platform.VECTOR_REGISTERS == 32),
        "this machine has no vector kernels");
    assertThat(run(WarmCalls.class, "--add-modules=jdk.incubator.vector"))
        .contains("still scalar: []", "warm calls allocate 0 bytes").containsAll(FINGERPRINTS);
  }

  private static List<String> run(Class<?> program, String flag) throws IOException {
    List<String> command = List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+IgnoreUnrecognizedVMOptions", flag, "-cp", System.getProperty("java.class.path"), program.getName());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
  }
}
