package dev.lanewise.conformance.testers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs programs, each in a folder of its own, and as many at once as there are processors. */
final class Runner {
  /** A wrong result can keep one of LAPACK's iterations from ever ending. */
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  /** A program, and the library to put under it. */
  record Task(Program program, Backend backend) {}

  private final Installation installation;
  private final Path folder;
  private final List<Path> classPath;
  private final Map<Bridge.Api, Bridge> bridges = new EnumMap<>(Bridge.Api.class);

  Runner(Installation installation, List<Path> classPath, Path folder) {
    this.installation = installation;
    this.folder = folder;
    this.classPath = classPath;
  }

  /** Returns the runs in the order of the tasks, and names each to {@code progress} before it waits for it. */
  List<Run> run(List<Task> tasks, Consumer<String> progress) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<Run>> pending = tasks.stream().map(task -> threads.submit(() -> run(task))).toList();
      List<Run> runs = new ArrayList<>();
      for (int i = 0; i < tasks.size(); i++) {
        progress.accept(tasks.get(i).program().name() + " (" + tasks.get(i).backend() + ")");
        runs.add(pending.get(i).get());
      }
      return runs;
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof IOException cause ? cause
          : new IOException(failure.getCause().toString(), failure);
    } finally {
      threads.shutdownNow();
    }
  }

  Run run(Task task) throws IOException, InterruptedException {
    Program program = task.program();
    Path own = Files.createDirectory(folder.resolve(program.name() + "-" + task.backend()));
    Path errors = own.resolve("errors.txt");
    ProcessBuilder builder = new ProcessBuilder(program.executable(installation).toString()).directory(own.toFile())
        .redirectInput(Files.writeString(own.resolve("input.txt"), program.input(installation)).toFile())
        .redirectOutput(own.resolve("standard.out").toFile()).redirectError(errors.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("LD_LIBRARY_PATH", installation.blas() + ":" + installation.lapack());
    environment.remove("LD_PRELOAD");
    if (task.backend() != Backend.REFERENCE) {
      bridge(Bridge.Api.under(program)).preload(environment, program, task.backend());
    }
    Process process = builder.start();
    try {
      return Run.read(program, task.backend(), await(process, errors), own);
    } finally {
      process.destroyForcibly();
    }
  }

  private synchronized Bridge bridge(Bridge.Api api) throws IOException, InterruptedException {
    if (!bridges.containsKey(api)) {
      bridges.put(api, new Bridge(api, installation, classPath, folder));
    }
    return bridges.get(api);
  }

  /** Returns what went wrong, if anything did. */
  private static Optional<String> await(Process process, Path errors) throws IOException, InterruptedException {
    if (!process.waitFor(PATIENCE.toMinutes(), TimeUnit.MINUTES)) {
      return Optional.of("was stopped after " + PATIENCE.toMinutes() + " minutes");
    }
    if (process.exitValue() == 0) {
      return Optional.empty();
    }
    return Optional.of("ended with status " + process.exitValue() + Run.linesOf(errors).stream()
        .filter(line -> !line.isBlank() && !line.matches("WARNING: .*|Picked up .*")).findFirst()
        .map(line -> ": " + line).orElse(""));
  }
}
