package dev.lanewise.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs a program in a JVM of its own, with the tests' JDK and class path and none of their flags. The test fails, with
 * the output, if that JVM does not end in time or ends with the wrong status.
 *
 * <pre>{@code
 * List<String> lines = Fork.of(Program.class).flags(Fork.VECTOR_API, "-Xmx64m").arguments("8").run();
 * }</pre>
 */
public final class Fork {
  /** The flag that gives a JVM the Vector API. */
  public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  /** A program may print this line as its main method returns, to show that no thread keeps the JVM alive after that. */
  public static final String DONE = "done";

  /** This is less than an idle worker lives, so a worker that is not a daemon would be noticed. */
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 200;

  private final String program;
  private final List<String> wrapper = new ArrayList<>();
  private final List<String> flags = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private String classPath = System.getProperty("java.class.path");
  private Duration timeout = Duration.ofMinutes(5);
  private int expectedStatus;

  private Fork(String program) {
    this.program = program;
  }

  /** Prepares to run the main method of a class. */
  public static Fork of(Class<?> program) {
    return new Fork(program.getName());
  }

  /** Adds flags for the JVM. */
  public Fork flags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  /** Adds arguments for the program. */
  public Fork arguments(String... more) {
    arguments.addAll(List.of(more));
    return this;
  }

  /** Sets an environment variable. */
  public Fork environment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Replaces the class path. */
  public Fork classPath(List<Path> entries) {
    classPath = entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
    return this;
  }

  /** Starts the JVM through another command, such as {@code taskset --cpu-list 0}. */
  public Fork under(String... command) {
    wrapper.addAll(List.of(command));
    return this;
  }

  /** Replaces the limit of five minutes. */
  public Fork timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Expects this exit status in place of 0. */
  public Fork exitStatus(int expected) {
    expectedStatus = expected;
    return this;
  }

  /** Runs the program, and returns the lines that it printed, on standard output and standard error alike. */
  public List<String> run() {
    try {
      Path output = Files.createTempFile("lanewise-fork", ".txt");
      try {
        return runInto(output);
      } finally {
        Files.delete(output);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while " + program + " ran", interruption);
    }
  }

  private List<String> runInto(Path output) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command()).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!endsWithin(timeout, process, output, true)) {
        if (!linesOf(output).contains(DONE)) {
          throw failure("did not end within " + timeout.toSeconds() + " s", output);
        }
        if (!endsWithin(timeout.compareTo(TIME_TO_EXIT) < 0 ? timeout : TIME_TO_EXIT, process, output, false)) {
          throw failure("is done, but its JVM lives on", output);
        }
      }
      if (process.exitValue() != expectedStatus) {
        throw failure("ended with status " + process.exitValue() + ", not " + expectedStatus, output);
      }
      return linesOf(output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  /** Counts polls and not the clock's time, so that a machine that was suspended fails no test. */
  private static boolean endsWithin(Duration limit, Process process, Path output, boolean untilDone)
      throws IOException, InterruptedException {
    for (long polls = limit.toMillis() / POLL_MILLIS; polls > 0; polls--) {
      if (process.waitFor(POLL_MILLIS, MILLISECONDS) || (untilDone && linesOf(output).contains(DONE))) {
        break;
      }
    }
    return !process.isAlive();
  }

  private List<String> command() {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, program));
    command.addAll(arguments);
    return command;
  }

  private AssertionError failure(String what, Path output) throws IOException {
    return new AssertionError(program + " " + arguments + " with the flags " + flags + " " + what + ". It printed:\n"
        + String.join("\n", linesOf(output)));
  }

  private static List<String> linesOf(Path output) throws IOException {
    return new String(Files.readAllBytes(output), UTF_8).lines().toList();
  }
}
