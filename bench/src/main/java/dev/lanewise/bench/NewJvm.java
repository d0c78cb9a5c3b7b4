package dev.lanewise.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in another JVM like this one. */
public final class NewJvm {
  /** In place of a flag: leaves out the one that adds the Vector API. */
  public static final String WITHOUT_VECTOR_API = "without the Vector API";

  private NewJvm() {}

  /** Starts it with some more flags. What it prints on either stream comes as its output. */
  public static Process start(List<String> flags, Class<?> program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(flags);
    if (command.remove(WITHOUT_VECTOR_API)) {
      command.removeIf(flag -> flag.startsWith("--add-modules") && flag.contains("jdk.incubator.vector"));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
    command.addAll(List.of(arguments));
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Runs it to its end, and returns what it printed.
   *
   * @throws IllegalStateException if it fails
   */
  public static String output(List<String> flags, Class<?> program, String... arguments) {
    Process process = start(flags, program, arguments);
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      int status = process.onExit().join().exitValue();
      if (status != 0) {
        throw new IllegalStateException("a new JVM ended with status " + status + ": "
            + output.lines().filter(line -> line.contains("Exception")).findFirst().orElse(output));
      }
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the number that is the last word of an output. */
  public static double lastNumber(String output) {
    return Double.parseDouble(output.replaceFirst("(?s).*\\s", ""));
  }
}
