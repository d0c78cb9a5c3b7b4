package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
/** Runs {@link MixedProgram} in a JVM of its own, with the settings that a user has. */
class MixedProgramTest {
  /** The start of a name from each family of gates. */
  private static final List<String> KERNELS = List.of("daxpy", "saxpy", "ddot", "sdot", "dsdot", "idamax", "isamax",
      "DoubleDots", "FloatDots", "DoubleStrips", "FloatStrips", "DoubleSymmetricPanel", "FloatSymmetricPanel",
      "dgbmv tiles", "sgbmv tiles", "dgemm", "sgemm", "zgemm", "cgemm");

  /** A known limit: beside another species, JDK 17 boxes the vectors of the longest kernels, which then stay scalar. */
  private static final boolean BESIDE_OTHER_SPECIES = Runtime.version().feature() > 17;

  @Test
  @Tag("slow")
  void everyGateOpensAndWarmCallsKeepTheirBitsAndAllocateNothing() {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    List<String> lines =
        Fork.of(MixedProgram.class).flags(Fork.VECTOR_API).arguments(String.valueOf(BESIDE_OTHER_SPECIES))
            .timeout(Duration.ofMinutes(15)).run();

    assertThat(lines).contains(Fork.DONE).filteredOn(line -> line.startsWith("fault")).isEmpty();
    for (String kernel : KERNELS) {
      assertThat(lines).as(kernel).anyMatch(line -> line.startsWith("opened " + kernel));
    }
  }
}
