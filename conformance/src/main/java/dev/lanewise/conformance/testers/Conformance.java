package dev.lanewise.conformance.testers;

import dev.lanewise.conformance.testers.Runner.Task;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * Judges a build of Lanewise by Netlib's test programs.
 *
 * @param installation where the programs and the compiler are
 * @param classPath where the build is
 * @param scratch where to make the folder in which the programs run
 */
public record Conformance(Installation installation, List<Path> classPath, Path scratch) {
  /** Returns the judge of the build that is running. */
  public static Conformance current() {
    return new Conformance(Installation.current(),
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList(),
        Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Returns the testers of BLAS and CBLAS, and after them LAPACK's if it is wanted. */
  public static List<Program> programs(boolean withLapack) {
    List<Program> programs = new ArrayList<>(BlasProgram.all());
    if (withLapack) {
      programs.addAll(LapackProgram.all());
    }
    return programs;
  }

  /**
   * Runs each program on each backend, and prints the results. After a failure the programs' files are kept.
   *
   * @param progress is told of each run, and of how many there are, and last gets an empty name
   * @return whether all has passed
   * @throws IOException with the line that installs it if something is missing, or if a program cannot be started
   * @throws InterruptedException if the waiting thread is interrupted
   */
  public boolean judge(List<Program> programs, List<Backend> backends, ObjIntConsumer<String> progress, PrintWriter out)
      throws IOException, InterruptedException {
    List<String> missing = installation.missingPackages(programs.stream().anyMatch(LapackProgram.class::isInstance));
    if (!missing.isEmpty()) {
      throw new IOException(
          "this needs packages of Debian or Ubuntu: sudo apt-get install " + String.join(" ", missing));
    }
    List<Task> tasks = new ArrayList<>();
    for (Program program : programs) {
      if (program instanceof LapackProgram) {
        tasks.add(new Task(program, Backend.REFERENCE));
      }
      backends.forEach(backend -> tasks.add(new Task(program, backend)));
    }
    Path folder = Files.createTempDirectory(scratch, "lanewise-conformance-").toAbsolutePath();
    List<Run> runs =
        new Runner(installation, classPath, folder).run(tasks, name -> progress.accept(name, tasks.size()));
    progress.accept("", tasks.size());

    List<String> failures = report(runs, out);
    failures.forEach(failure -> out.println("FAILED: " + failure));
    if (failures.isEmpty()) {
      out.println("No failures.");
      delete(folder);
    } else {
      out.println(failures.size() + " failure(s). The programs' own output is in " + folder);
    }
    return failures.isEmpty();
  }

  /** Prints the tables, and returns the failures. */
  private static List<String> report(List<Run> runs, PrintWriter out) {
    List<String> failures = new ArrayList<>();
    List<Run> ofBlas = runs.stream().filter(run -> run.program() instanceof BlasProgram).toList();
    if (!ofBlas.isEmpty()) {
      BlasReport report = new BlasReport(ofBlas);
      report.print(out);
      failures.addAll(report.failures());
    }
    List<Run> ofLapack = runs.stream().filter(run -> run.program() instanceof LapackProgram).toList();
    if (!ofLapack.isEmpty()) {
      LapackReport report = new LapackReport(ofLapack);
      report.print(out);
      failures.addAll(report.failures());
    }
    return failures;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
