package dev.lanewise.bench.blas;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whole programs of a few dgemm calls in the Java libraries, from the start of the JVM to its exit. */
public final class ProgramSuites {
  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(new Suite("programs", setup -> cases(setup, "programs")),
      Suite.withoutVectorApi("programs", setup -> cases(setup, "programs, no flag")));

  private static final int N = 512;
  private static final List<Integer> CALLS = List.of(10, 60);

  private ProgramSuites() {}

  private static List<Case> cases(Setup setup, String group) {
    List<Case> cases = new ArrayList<>();
    for (int calls : CALLS) {
      String label = calls + " calls of order " + N;
      cases.add(new Case(group, label + ", idle", Unit.MILLIS, 1, stopwatch -> race(setup, stopwatch, calls)));
      cases.add(new Case(group, label + ", one core busy", Unit.MILLIS, 1,
          stopwatch -> besideBusyThread(() -> race(setup, stopwatch, calls))));
    }
    return cases;
  }

  /** The libraries take turns, so that a machine that slows down for a while slows them all. */
  private static List<Timing> race(Setup setup, Stopwatch stopwatch, int calls) {
    List<Starter> starters =
        Stream.of(Stream.of(Starter.OURS), Starter.netlib(setup), Starter.ejml(setup)).flatMap(some -> some).toList();
    List<List<Double>> nanos = Stream.<List<Double>>generate(ArrayList::new).limit(starters.size()).toList();
    for (int round = 0; round < setup.options().rounds(); round++) {
      for (int i = 0; i < starters.size(); i++) {
        long start = System.nanoTime();
        starters.get(i).repeat(stopwatch, calls, Integer.MAX_VALUE, N, setup.threads());
        nanos.get(i).add((double) (System.nanoTime() - start));
      }
    }
    List<Timing> timings = new ArrayList<>();
    starters.forEach(starter -> timings.add(new Timing(starter.library(), nanos.get(timings.size()), Timing.UNKNOWN)));
    return timings;
  }

  private static List<Timing> besideBusyThread(Supplier<List<Timing>> measure) {
    AtomicBoolean done = new AtomicBoolean();
    new Thread(() -> {
      while (!done.get()) {
        // No Thread.onSpinWait(): a hypervisor takes that as an offer of the core.
      }
    }, "lanewise-bench-busy").start();
    try {
      return measure.get();
    } finally {
      done.set(true);
    }
  }
}
