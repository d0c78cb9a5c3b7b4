package dev.lanewise.vecmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import java.util.List;
import org.junit.jupiter.api.Tag;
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
  void withoutTheVectorApi(String flag) {
    assertThat(run(Fingerprint.class, flag)).containsAll(FINGERPRINTS);
  }

  @Test
  @Tag("slow")
  void compiledVectorLoopsGiveTheSameBitsAndAllocateNothing() {
    assumeTrue(Platform.VECTOR && (Platform.VECTOR_BITS > 128 || Platform.VECTOR_REGISTERS == 32),
        "this machine has no vector kernels");
    assertThat(run(WarmCalls.class, Fork.VECTOR_API))
        .contains("still scalar: []", "warm calls allocate 0 bytes").containsAll(FINGERPRINTS);
  }

  private static List<String> run(Class<?> program, String flag) {
    return Fork.of(program).flags("-XX:+IgnoreUnrecognizedVMOptions", flag).run();
  }
}
