package dev.lanewise.bench.lapack;

import static dev.lanewise.bench.blas.BlasPeers.EJML;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.blas.BlasPeers;
import java.util.ArrayList;
import java.util.List;

/** One least-squares fit in a new JVM, with the Vector API and without. */
final class FirstFitSuites {
  static final Suite WITH_FLAG = new Suite("first-dgels", setup -> cases(setup, "first fit"));
  static final Suite WITHOUT_FLAG = Suite.withoutVectorApi("first-dgels", setup -> cases(setup, "first fit, no flag"));

  private FirstFitSuites() {}

  private static List<Case> cases(Setup setup, String group) {
    String threads = "" + setup.threads();
    return List.of(new Case(group, FirstFit.ROWS + "x" + FirstFit.COLUMNS, Unit.MILLIS, 1, stopwatch -> {
      List<Timing> timings = new ArrayList<>();
      timings.add(stopwatch.inNewJvms(Contender.LANEWISE, FirstFit.class, FirstFit.OURS, threads));
      if (setup.wants(EJML)) {
        BlasPeers.describe(setup, EJML, "its factories' choice of method, 1 thread(s)");
        timings.add(stopwatch.inNewJvms(EJML, FirstFit.class, EJML, threads));
      }
      return timings;
    }));
  }
}
