package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** The runs of LAPACK's testers on our routines. Every test of them must pass, and each must have computed something. */
final class RoutinesReport implements Report {
  private static final String ROW = "%-28s %10s %15s %7s %12s %15s";

  private final List<Run> runs;
  private final RoutineTable calls = new RoutineTable();
  private final List<String> failures = new ArrayList<>();
  private final Map<ExplainedFailure, Integer> explained = new EnumMap<>(ExplainedFailure.class);

  RoutinesReport(List<Run> runs) {
    this.runs = runs;
    runs.forEach(this::add);
  }

  @Override
  public List<String> failures() {
    return failures;
  }

  @Override
  public void print(PrintWriter out) {
    out.println("LAPACK's testers of " + ((RoutinesProgram) runs.get(0).program()).subject()
        + ", with the calls that Java computed:");
    out.println();
    calls.print(out);
    out.println();
    out.println(ROW.formatted("program", "tests", "over threshold", "errors", "error exits", "vector kernels"));
    for (Run run : runs) {
      LapackCounts counts = LapackCounts.in(run.output());
      out.println(ROW.formatted(run.title(), number(counts.tests()), number(counts.overThreshold()),
          number(counts.errors()), number(run.refusals().values().stream().mapToLong(Long::longValue).sum()),
          run.vectorKernels().size()));
    }
    out.println();
    ExplainedFailure.print(explained, out);
  }

  private void add(Run run) {
    RoutinesProgram program = (RoutinesProgram) run.program();
    run.accident().ifPresent(accident -> failures.add(run.title() + " " + accident));
    if (!run.reachedEndOfLapackTests()) {
      failures.add(run.title() + " did not come to its end");
    }
    Complaints complaints = Complaints.of(program.complaintsIn(run.output()), ExplainedFailure.BESIDE_OUR_ROUTINES);
    complaints.explained().forEach(kind -> explained.merge(kind, 1, Integer::sum));
    if (!complaints.unexplained().isEmpty()) {
      failures.add(Complaints.excerpt(run.title() + ":", complaints.unexplained()));
    }
    requirePasses(run, program.paths(), "the threshold", line -> !complaints.unexplained().contains(line));
    requirePasses(run, program.pathsWithErrorExits(), "the tests of the error exits", line -> line.contains("passed"));
    // Balancing has no paths, and needs no kernels.
    if (run.backend() == Backend.VECTOR && run.vectorKernels().isEmpty() && !program.paths().isEmpty()) {
      failures.add(run.title() + " reached no vector kernel; ./lanewise info tells whether this machine has any");
    }

    List<String> idle = new ArrayList<>();
    for (String routine : program.routines()) {
      long computed = run.calls().getOrDefault(routine, 0L) - run.refusals().getOrDefault(routine, 0L);
      calls.put(routine, program.tuning() + " " + run.backend(), "%10s".formatted(number(computed)));
      if (computed == 0) {
        idle.add(routine);
      }
    }
    if (!idle.isEmpty()) {
      failures.add(run.title() + ": no call reached Java for " + String.join(", ", idle));
    }
  }

  private void requirePasses(Run run, List<String> paths, String topic, Predicate<String> isPass) {
    List<String> summaries = run.output().stream().filter(line -> line.contains(topic)).toList();
    List<String> lacking = paths.stream().filter(path -> !hasPassed(path, summaries, isPass)).toList();
    if (!lacking.isEmpty()) {
      failures.add(run.title() + " did not pass " + topic + " in " + String.join(", ", lacking));
    }
  }

  /** Silence is no pass: the program must speak of each kind of matrix. */
  private static boolean hasPassed(String path, List<String> summaries, Predicate<String> isPass) {
    List<String> own = summaries.stream().filter(line -> line.contains(" " + path)).toList();
    return !own.isEmpty() && own.stream().allMatch(isPass);
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
