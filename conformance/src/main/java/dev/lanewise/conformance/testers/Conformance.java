package dev.lanewise.conformance.testers;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lanewise.conformance.testers.Runner.Task;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Returns the testers of BLAS, CBLAS and our LAPACK, and if they are wanted all of LAPACK's on our BLAS. */
  public static List<Program> programs(boolean withLapack) {
    List<Program> programs = new ArrayList<>(BlasProgram.all());
    programs.addAll(SolverProgram.all());
    programs.addAll(EigenProgram.all());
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
    List<String> missing = installation.missingPackages(!programs.stream().allMatch(BlasProgram.class::isInstance));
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
    Map<Class<?>, List<Run>> byKind =
        runs.stream().collect(groupingBy(run -> run.program().getClass(), LinkedHashMap::new, toList()));
    for (List<Run> alike : byKind.values()) {
      Program first = alike.get(0).program();
      Report report = first instanceof BlasProgram ? new BlasReport(alike)
          : first instanceof RoutinesProgram ? new RoutinesReport(alike) : new LapackReport(alike);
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
