package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link MixedProgram} in a JVM of its own, with the settings that a user has. */
class MixedProgramTest {
  /** The start of a name from each family of gates. */
  private static final List<String> KERNELS = List.of("daxpy", "saxpy", "ddot", "sdot", "dsdot", "idamax", "isamax",
      "DoubleDots", "FloatDots", "DoubleStrips", "FloatStrips", "DoubleSymmetricPanel", "FloatSymmetricPanel",
      "dgbmv tiles", "sgbmv tiles", "dgemm", "sgemm");

  /** A known limit: beside another species, JDK 17 boxes the vectors of the longest kernels, which then stay scalar. */
  private static final boolean BESIDE_OTHER_SPECIES = Runtime.version().feature() > 17;

  @Test
  void everyGateOpensAndWarmCallsKeepTheirBitsAndAllocateNothing(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Platform.VECTOR, "this machine has no vector kernels");
    Path output = folder.resolve("output.txt");
    Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "--add-modules=jdk.incubator.vector", "-cp", System.getProperty("java.class.path"),
        MixedProgram.class.getName(), String.valueOf(BESIDE_OTHER_SPECIES))
        .redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      process.waitFor(5, TimeUnit.MINUTES);
    } finally {
      process.destroyForcibly();
    }

    List<String> lines = Files.readAllLines(output);
    assertThat(lines).filteredOn(line -> line.startsWith("fault")).isEmpty();
    assertThat(lines).endsWith("done");
    for (String kernel : KERNELS) {
      assertThat(lines).as(kernel).anyMatch(line -> line.startsWith("opened " + kernel));
    }
  }
}
