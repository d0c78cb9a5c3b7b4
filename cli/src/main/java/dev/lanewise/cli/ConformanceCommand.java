package dev.lanewise.cli;

import dev.lanewise.conformance.testers.Backend;
import dev.lanewise.conformance.testers.Conformance;
import dev.lanewise.conformance.testers.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "conformance", sortOptions = false,
    description = "Runs Netlib's test programs of BLAS, CBLAS and LAPACK on Lanewise, and exits with 1 on a failure.")
final class ConformanceCommand implements Callable<Integer> {
  private final Conformance conformance;

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "PROGRAM",
      description = "A program, or the start of the names of several: xblat3d, xzcblat, solvers, solvers-z-shrunk, "
          + "eigen, eigen-d-svd, or with --lapack xlintstd, xeigtstz, xeigtsts-svd. "
          + "The default is all but the precisions s and z of solvers and eigen.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--lapack",
      description = "Also run all of LAPACK's programs with the reference LAPACK, on our BLAS and on the reference's. "
          + "That takes many minutes.")
  private boolean lapack;

  @Option(names = "--kernels", paramLabel = "KIND", description = "vector or scalar. The default is both.")
  private String kernels;

  ConformanceCommand() {
    this(Conformance.current());
  }

  ConformanceCommand(Conformance conformance) {
    this.conformance = conformance;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Progress progress = new Progress(spec.commandLine().getErr());
    boolean passed = conformance.judge(programs(), backends(), (run, runs) -> {
      if (run.isEmpty()) {
        progress.clear();
      } else {
        progress.next(runs, run);
      }
    }, spec.commandLine().getOut());
    return passed ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private List<Program> programs() {
    List<Program> all = Conformance.programs(lapack);
    for (String name : names) {
      if (named(all, name).isEmpty()) {
        throw new ParameterException(spec.commandLine(), named(Conformance.programs(true), name).isEmpty()
            ? "there is no program called '" + name + "'" : name + " is LAPACK's, and needs --lapack");
      }
    }
    return names.isEmpty() ? all.stream().filter(Program::runsByDefault).toList()
        : names.stream().flatMap(name -> named(all, name).stream()).distinct().toList();
  }

  /** A whole name means that program alone, though it starts another, as xlintstd starts xlintstds. */
  private static List<Program> named(List<Program> programs, String name) {
    List<Program> exact = programs.stream().filter(program -> program.name().equals(name)).toList();
    return exact.isEmpty() ? programs.stream().filter(program -> program.name().startsWith(name)).toList() : exact;
  }

  private List<Backend> backends() {
    List<Backend> chosen = List.of(Backend.VECTOR, Backend.SCALAR).stream()
        .filter(backend -> kernels == null || backend.toString().equals(kernels)).toList();
    if (chosen.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--kernels is " + kernels + ", but it must be vector or scalar");
    }
    return chosen;
  }
}
