package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The runs of the BLAS and CBLAS testers, with a row for each routine and a column for each interface and backend. */
final class BlasReport implements Report {
  private final RoutineTable table = new RoutineTable();
  private final Set<String> tested = new LinkedHashSet<>();
  private final Set<String> failed = new LinkedHashSet<>();
  private final Set<String> vectorKernels = new LinkedHashSet<>();
  private final List<String> failures = new ArrayList<>();
  private long calls;

  BlasReport(List<Run> runs) {
    runs.forEach(this::add);
  }

  @Override
  public List<String> failures() {
    return failures;
  }

  @Override
  public void print(PrintWriter out) {
    out.println("Netlib's testers of BLAS and CBLAS, with the calls that reached Java:");
    out.println();
    table.print(out);
    out.println();
    out.printf(Locale.ROOT, "%d of %d tested routines pass, in %,d calls. %d vector kernels served.%n",
        tested.size() - failed.size(), tested.size(), calls, vectorKernels.size());
    List<String> untested = table.routines().stream().filter(routine -> !tested.contains(routine)).toList();
    if (!untested.isEmpty()) {
      out.println("These programs have no test for " + String.join(", ", untested) + ".");
    }
    out.println();
  }

  private void add(Run run) {
    BlasProgram program = (BlasProgram) run.program();
    String column = program.through() + " " + run.backend();
    calls += run.allCalls();
    vectorKernels.addAll(run.vectorKernels());
    run.accident().ifPresent(accident -> failures.add(run.title() + " " + accident));
    // The vectors in Level 1's testers have a handful of elements, too few for any vector kernel.
    if (run.backend() == Backend.VECTOR && program.level() > 1 && run.vectorKernels().isEmpty()) {
      failures.add(run.title() + " reached no vector kernel; ./lanewise info tells whether this machine has any");
    }
    program.routines().forEach(routine -> table.put(routine, column, "no test"));
    Verdict.allIn(run).forEach((routine, verdict) -> {
      tested.add(routine);
      table.put(routine, column,
          String.format(Locale.ROOT, "%s %7d", verdict.fault().isEmpty() ? "pass" : "FAIL", verdict.calls()));
      verdict.fault().ifPresent(fault -> {
        failed.add(routine);
        failures.add(routine + " in " + run.title() + ": " + fault);
      });
    });
  }
}
