package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link MixedProgram} in a JVM of its own, with the settings that a user has. */
class MixedProgramTest {
  /** The start of a name from each family of gates. */
  private static final List<String> KERNELS = List.of("daxpy", "saxpy", "ddot", "sdot", "dsdot", "idamax", "isamax",
      "DoubleDots", "FloatDots", "DoubleStrips", "FloatStrips", "DoubleSymmetricPanel", "FloatSymmetricPanel",
      "dgbmv tiles", "sgbmv tiles", "dgemm", "sgemm", "zgemm", "cgemm", "exp", "fast float pow");

  /** A known limit: beside another species, JDK 17 and 21 box in a few kernels, which then stay scalar. */
  private static final boolean BESIDE_OTHER_SPECIES = Runtime.version().feature() > 21;

  /** A loop that is known to be too long for C1. JDK 17 tries it only if it has boxed the single loop twice. */
  private static final String LAST_RESORT = ".PowKernel$Vectors::loop2";

  @Test
  @Tag("slow")
  void everyGateOpensAndWarmCallsKeepTheirBitsAndAllocateNothing(@TempDir Path folder) throws IOException {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    Path compilations = folder.resolve("compilations.log");
    List<String> lines = Fork.of(MixedProgram.class)
        .flags(Fork.VECTOR_API, "-XX:+PrintCompilation", "-XX:+UnlockDiagnosticVMOptions", "-XX:-DisplayVMOutput",
            "-XX:+LogVMOutput", "-XX:LogFile=" + compilations)
        .arguments(String.valueOf(BESIDE_OTHER_SPECIES)).timeout(Duration.ofMinutes(15)).run();

    // A kernel that is too long for C1 reaches C2 only by luck.
    assertThat(Files.readAllLines(compilations)).filteredOn(line -> line.contains("dev.lanewise")).isNotEmpty()
        .filteredOn(line -> line.contains("out of virtual registers") && !line.contains(LAST_RESORT)).isEmpty();
    assertThat(lines).contains(Fork.DONE).filteredOn(line -> line.startsWith("fault")).isEmpty();
    for (String kernel : KERNELS) {
      assertThat(lines).as(kernel).anyMatch(line -> line.startsWith("opened " + kernel));
    }
  }
}
