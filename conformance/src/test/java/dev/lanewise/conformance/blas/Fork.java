package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a JVM of its own, with a user's settings. */
final class Fork {
  static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  /** What a program prints last, just before its main method returns. */
  static final String DONE = "done";

  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(15);

  /** Only a thread that keeps the JVM alive makes it take so long to end. */
  private static final long SECONDS_TO_EXIT = 20;

  private Fork() {}

  /** Returns what the program printed. It must come to its end, and the JVM must then end by itself. */
  static List<String> run(Path folder, String flags, Class<?> program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      long start = System.nanoTime();
      while (!process.waitFor(200, TimeUnit.MILLISECONDS) && !Files.readAllLines(output).contains(DONE)) {
        assertThat(System.nanoTime() - start).as("the program hangs").isLessThan(PATIENCE_NANOS);
      }
      assertThat(process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS)).as("the JVM has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(output);
    assertThat(lines).contains(DONE);
    assertThat(process.exitValue()).isZero();
    return lines;
  }
}
