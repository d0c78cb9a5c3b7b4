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
import java.util.stream.Stream;

/**
 * One call in a new JVM, with the Vector API and without.
 *
 * @param routine what is called
 * @param group what its case is listed under
 * @param size the label of its case
 * @param program takes the library, its threads and the routine
 */
record NewJvmSuites(String routine, String group, String size, Class<?> program) {
  private static final String TALL = FirstFit.ROWS + "x" + FirstFit.COLUMNS;
  private static final String SQUARE = "n=" + FirstDecomposition.ORDER;

  static final List<Suite> ALL = Stream.of(
      new NewJvmSuites("dgels", "first fit", TALL, FirstFit.class),
      new NewJvmSuites(FirstDecomposition.SYMMETRIC, "first decomposition", SQUARE, FirstDecomposition.class),
      new NewJvmSuites(FirstDecomposition.GENERAL, "first decomposition", SQUARE, FirstDecomposition.class),
      new NewJvmSuites(FirstDecomposition.SINGULAR, "first decomposition", TALL, FirstDecomposition.class))
      .flatMap(NewJvmSuites::suites).toList();

  private Stream<Suite> suites() {
    return Stream.of(new Suite("first-" + routine, setup -> cases(setup, group)),
        Suite.withoutVectorApi("first-" + routine, setup -> cases(setup, group + ", no flag")));
  }

  private List<Case> cases(Setup setup, String title) {
    String threads = "" + setup.threads();
    return List.of(new Case(title, size, Unit.MILLIS, 1, stopwatch -> {
      List<Timing> timings = new ArrayList<>();
      timings.add(stopwatch.inNewJvms(Contender.LANEWISE, program, FirstFit.OURS, threads, routine));
      if (setup.wants(EJML)) {
        BlasPeers.describe(setup, EJML, "its factories' choice of method, 1 thread(s)");
        timings.add(stopwatch.inNewJvms(EJML, program, EJML, threads, routine));
      }
      return timings;
    }));
  }
}
