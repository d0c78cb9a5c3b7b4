package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The runs of LAPACK's programs on Lanewise, each beside the same on the reference BLAS. */
final class LapackReport implements Report {
  private static final String ROW = "%-14s %-10s %10s %15s %7s %15s";

  private final List<Run> runs;
  private final List<String> failures = new ArrayList<>();
  private final Map<ExplainedFailure, Integer> explained = new EnumMap<>(ExplainedFailure.class);

  /** Takes runs among which each program's run on the reference comes first. */
  LapackReport(List<Run> runs) {
    this.runs = runs;
    Map<Program, Run> references = new HashMap<>();
    for (Run run : runs) {
      run.accident().ifPresent(accident -> failures.add(run.title() + " " + accident));
      if (run.backend() == Backend.REFERENCE) {
        references.put(run.program(), run);
      } else {
        compare(run, references.get(run.program()));
      }
    }
  }

  @Override
  public List<String> failures() {
    return failures;
  }

  @Override
  public void print(PrintWriter out) {
    out.println("LAPACK's programs, on the reference BLAS and on Lanewise:");
    out.println();
    out.println(ROW.formatted("program", "BLAS", "tests", "over threshold", "errors", "calls to Java"));
    Map<Backend, LapackCounts> totals = new EnumMap<>(Backend.class);
    Map<Backend, Long> calls = new EnumMap<>(Backend.class);
    for (Run run : runs) {
      LapackCounts counts = LapackCounts.in(run.output());
      out.println(row(run.program().name(), run.backend(), counts, run.allCalls()));
      totals.merge(run.backend(), counts, LapackCounts::plus);
      calls.merge(run.backend(), run.allCalls(), Long::sum);
    }
    out.println();
    totals.forEach((backend, counts) -> out.println(row("all", backend, counts, calls.get(backend))));
    out.println(runs.stream().flatMap(run -> run.vectorKernels().stream()).distinct().count()
        + " vector kernels served.");
    out.println();
    ExplainedFailure.print(explained, out);
  }

  private void compare(Run run, Run reference) {
    if (run.allCalls() == 0) {
      failures.add(run.title() + ": no call reached Java");
    }
    if (!run.reachedEndOfLapackTests()) {
      failures.add(run.title() + " did not come to its end");
    }
    List<String> lines = new ArrayList<>(Complaints.linesIn(run.output()));
    Complaints.linesIn(reference.output()).forEach(lines::remove);
    Complaints complaints = Complaints.of(lines, ExplainedFailure.ON_OUR_BLAS);
    complaints.explained().forEach(kind -> explained.merge(kind, 1, Integer::sum));
    if (!complaints.unexplained().isEmpty()) {
      failures.add(Complaints.excerpt(run.title() + ", unlike the reference:", complaints.unexplained()));
    }
  }

  private static String row(String program, Backend backend, LapackCounts counts, long calls) {
    return ROW.formatted(program, backend, number(counts.tests()), number(counts.overThreshold()),
        number(counts.errors()), backend == Backend.REFERENCE ? "" : number(calls)).stripTrailing();
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
