package dev.lanewise.bench.blas;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The first dgemm in a new JVM. */
public final class FirstCallSuite {
  /** The benchmark. */
  public static final Suite SUITE = new Suite("first-dgemm", setup -> Stream.of(64, 512, 1024)
      .map(n -> new Case("first call", "n=" + n, Unit.MILLIS, 1, stopwatch -> measure(setup, stopwatch, n)))
      .toList());

  private FirstCallSuite() {}

  private static List<Timing> measure(Setup setup, Stopwatch stopwatch, int n) {
    return Stream.of(Stream.of(Starter.OURS), Starter.natives(setup), Starter.netlib(setup)).flatMap(some -> some)
        .map(starter -> stopwatch.inNewJvms(starter.library(), FirstCall.class,
            starter.arguments(n, setup.threads()).toArray(String[]::new)))
        .toList();
  }
}
