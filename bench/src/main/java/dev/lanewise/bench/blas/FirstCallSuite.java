package dev.lanewise.bench.blas;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import java.util.stream.Stream;

/** The first dgemm in a new JVM. */
public final class FirstCallSuite {
  /** The benchmark. */
  public static final Suite SUITE = new Suite("first-dgemm", setup -> Stream.of("64", "512", "1024")
      .map(n -> new Case("first call", "n=" + n, Unit.MILLIS, 1,
          stopwatch -> Stream.of(Contender.LANEWISE, JavaPeers.NETLIB)
              .map(library -> stopwatch.inNewJvms(library, FirstCall.class, library, n, "" + setup.threads()))
              .toList()))
      .toList());

  private FirstCallSuite() {}
}
