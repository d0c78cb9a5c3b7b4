package dev.lanewise.clients;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Starts JVMs in a folder of their own, without native BLAS, and with no host to know but this one. */
final class Launcher {
  static final Path CLASSES = classes();
  static final Path LIBRARIES = CLASSES.resolveSibling("lib");
  static final Path JAR = jar();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /**
   * What a JVM left behind.
   *
   * @param output all that it printed
   * @param outcomes one for each job
   */
  record Run(String output, List<Outcome> outcomes) {}

  private final Path folder;

  /** Takes the folder, which must exist. */
  Launcher(Path folder) {
    this.folder = folder;
  }

  /** Runs {@link Program}, with or without the jar, and with more jars between it and the rest. */
  Run run(boolean withJar, List<Path> more, List<String> flags, Duration each, List<Job> jobs) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    // What spark-submit adds, the Vector API included.
    command.addAll(jobs.stream().anyMatch(Job::isSpark) ? List.of(JavaModuleOptions.defaultModuleOptionArray())
        : List.of("--add-modules=jdk.incubator.vector"));
    List<String> classPath = new ArrayList<>();
    if (withJar) {
      classPath.add(JAR.toString());
      command.add("-Dcom.github.fommil.netlib.BLAS=dev.lanewise.netlib.LanewiseBLAS");
      command.add("-Dcom.github.fommil.netlib.LAPACK=dev.lanewise.netlib.LanewiseLAPACK");
    }
    more.forEach(jar -> classPath.add(jar.toString()));
    classPath.addAll(List.of(CLASSES.toString(), LIBRARIES + File.separator + "*"));
    command.addAll(flags);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), Program.class.getName(),
        folder.toString(), "" + each.toMillis()));
    jobs.forEach(job -> command.add(job.toString()));
    return new Run(execute(command, Map.of()), outcomes(jobs));
  }

  /** Reads what the last {@link Program} left. */
  List<Outcome> outcomes(List<Job> jobs) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Job job : jobs) {
      Path file = folder.resolve(job.toString());
      outcomes.add(Outcome.read(file));
      Files.delete(file);
    }
    return outcomes;
  }

  /** Runs a command, and returns what it printed. It throws with that if the command fails. */
  String execute(List<String> command, Map<String, String> environment) throws IOException {
    Path log = folder.resolve("output");
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    // The environment also reaches the JVMs that Spark starts.
    builder.environment().putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "localhost",
        "JAVA_TOOL_OPTIONS", String.join(" ", Stream.concat(Stream.of("'-Djdk.net.hosts.file=" + hosts + "'"),
            Stream.of("blas", "lapack", "arpack").map(name -> "-Ddev.ludovic.netlib." + name + ".nativeLib=none"))
            .toList())));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
      }
      return Files.readString(log);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", interrupted);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static Path classes() {
    try {
      return Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static Path jar() {
    Properties build = new Properties();
    try (InputStream file = Launcher.class.getResourceAsStream("build.properties")) {
      build.load(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Path jar = CLASSES.resolve("../../../netlib/target/lanewise-netlib-" + build.getProperty("version") + "-all.jar")
        .normalize();
    if (!Files.exists(jar)) {
      throw new IllegalStateException(jar + " is missing: build it with mvn package -pl netlib -am");
    }
    return jar;
  }
}
