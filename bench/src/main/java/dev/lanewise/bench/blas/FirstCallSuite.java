package dev.lanewise.bench.blas;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.UserLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The first dgemm in a new JVM. */
public final class FirstCallSuite {
  /** The benchmark. */
  public static final Suite SUITE = new Suite("first-dgemm", setup -> Stream.of("64", "512", "1024")
      .map(n -> new Case("first call", "n=" + n, Unit.MILLIS, 1, stopwatch -> measure(setup, stopwatch, n)))
      .toList());

  private FirstCallSuite() {}

  private static List<Timing> measure(Setup setup, Stopwatch stopwatch, String n) {
    String threads = "" + setup.threads();
    List<Timing> timings = new ArrayList<>();
    timings.add(stopwatch.inNewJvms(Contender.LANEWISE, FirstCall.class, n, threads, FirstCall.OURS));
    NativePeer peer = NativePeer.OPENBLAS;
    if (peer.in(setup).isPresent()) {
      timings.add(stopwatch.inNewJvms(peer.title(), FirstCall.class, n, threads, FirstCall.PEER, peer.name()));
    }
    for (UserLibrary library : setup.options().libraries()) {
      if (UserBlas.with("dgemm", library, setup).isPresent()) {
        timings.add(stopwatch.inNewJvms(library.name(), FirstCall.class, n, threads, FirstCall.USERS, library.path()));
      }
    }
    if (setup.wants(JavaPeers.NETLIB)) {
      JavaPeers.describeNetlib(setup);
      timings.add(stopwatch.inNewJvms(JavaPeers.NETLIB, FirstCall.class, n, threads, FirstCall.NETLIB));
    }
    return timings;
  }
}
