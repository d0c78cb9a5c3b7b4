package dev.lanewise.bench.cliffs;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.cliffs.Work.Routine;
import dev.lanewise.blas.Blas;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Looks for cliffs: in poor JVMs, in crowds of callers, and at ten times the usual work. */
public final class CliffSuites {
  /** The benchmarks. Their elements are those of the result. */
  public static final List<Suite> SUITES = List.of(new Suite("poor-jvms", CliffSuites::poorJvms),
      new Suite("crowds", setup -> crowds()), new Suite("tenfold", CliffSuites::tenfold));

  private static final List<Size> IN_CACHE =
      List.of(new Size(Routine.DGEMM, 200), new Size(Routine.DGEMV, 300), new Size(Routine.EXP, 4096));

  private CliffSuites() {}

  private record Size(Routine routine, int n) {
    Work on(Blas blas) {
      return routine.of(blas, n);
    }

    Case timed(String group, int calls, Function<Stopwatch, List<Timing>> measure) {
      return new Case(group, routine.name().toLowerCase(Locale.ROOT) + " of " + n, Unit.NANOS_PER_ELEMENT,
          (double) calls * routine.results(n), measure);
    }
  }

  private static List<Case> poorJvms(Setup setup) {
    return PoorJvm.ALL.stream().flatMap(jvm -> IN_CACHE.stream()
        .map(size -> size.timed(jvm.title(), 1, stopwatch -> jvm.race(setup.options(), size.routine, size.n))))
        .toList();
  }

  /** Both sides may use every processor, as a program does that sets nothing. */
  private static List<Case> crowds() {
    List<Size> sizes = List.of(new Size(Routine.DGEMM, 24), new Size(Routine.DGEMM, 100), new Size(Routine.DGEMV, 600),
        new Size(Routine.EXP, 4096));
    List<Case> cases = new ArrayList<>();
    for (Crowd crowd : Crowd.possible()) {
      for (Size size : sizes) {
        int calls = crowd.calls(size.n == 24 || size.routine == Routine.EXP ? 10 : 1);
        cases.add(
            size.timed(crowd.title(), calls, stopwatch -> crowd.race(stopwatch, size.on(Blas.getInstance()), calls)));
      }
    }
    return cases;
  }

  /** The usual sizes are already too large for the caches, so the time should grow as the work does. */
  private static List<Case> tenfold(Setup setup) {
    return List.of(tenfold(setup, Routine.DGEMM, 2048, 3), tenfold(setup, Routine.DGEMV, 3500, 2),
        tenfold(setup, Routine.EXP, 5_000_000, 1));
  }

  /** The work is n to the given power. */
  private static Case tenfold(Setup setup, Routine routine, int usual, int power) {
    Blas blas = Blas.getInstance().withThreads(setup.threads());
    Size large = new Size(routine, (int) Math.round(usual * Math.pow(10, 1.0 / power)));
    return large.timed("ten times the work", 1, stopwatch -> stopwatch.race(List.of(
        large.on(blas).repeated(Contender.LANEWISE, 1), routine.of(blas, usual).repeated("our ten usual calls", 10))));
  }
}
