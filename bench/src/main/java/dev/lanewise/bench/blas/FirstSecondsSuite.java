package dev.lanewise.bench.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.bench.Case;
import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Ramp;
import dev.lanewise.bench.Setup;
import dev.lanewise.bench.Stopwatch;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Timing;
import dev.lanewise.bench.Unit;
import dev.lanewise.blas.Blas;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The rate of dgemm in the first seconds of new JVMs. Lanewise gets a JVM in each round, and each peer gets one. */
public final class FirstSecondsSuite {
  private static final int N = 600;
  private static final double FLOPS = 2.0 * N * N * N;

  /** More than any machine makes in the time that a JVM is watched. */
  private static final int MOST_CALLS = 100_000;

  private static final String NO_FLAG = Contender.LANEWISE + ", no flag";

  /** The benchmark. Its time is that of a call, on average over the first seconds. */
  public static final Suite SUITE = new Suite("first-seconds", setup -> List.of(new Case("first seconds",
      "n=" + N + ", mean call of " + Ramp.FIRST_SECONDS + " s", Unit.MILLIS, 1,
      stopwatch -> measure(setup, stopwatch))));

  private FirstSecondsSuite() {}

  private static List<Timing> measure(Setup setup, Stopwatch stopwatch) {
    List<Ramp> ours = Stream.generate(() -> ramp(setup, stopwatch, Starter.OURS)).limit(setup.options().rounds())
        .toList();
    List<Timing> others = Stream
        .of(noFlag(setup), Starter.natives(setup), Starter.netlib(setup), Starter.ejml(setup)).flatMap(some -> some)
        .map(starter -> timing(starter.library(), List.of(ramp(setup, stopwatch, starter)))).toList();
    // JVMs that never get warm would set a low bar for themselves, so the rate of this JVM is the least that counts.
    double warm = Math.max(Timing.median(ours.stream().map(Ramp::warmGflops).toList()), warmGflops(setup, stopwatch));
    Timing lanewise = timing(Contender.LANEWISE, ours.stream().map(ramp -> ramp.against(warm)).toList());
    return Stream.concat(Stream.of(lanewise), others.stream()).toList();
  }

  private static Stream<Starter> noFlag(Setup setup) {
    if (!setup.wants(NO_FLAG)) {
      return Stream.empty();
    }
    setup.describe(NO_FLAG, "is Lanewise in a JVM without --add-modules jdk.incubator.vector");
    return Stream.of(Starter.OURS.withoutVectorApi(NO_FLAG));
  }

  private static Ramp ramp(Setup setup, Stopwatch stopwatch, Starter starter) {
    return Ramp.of(RepeatedCalls.ends(starter.repeat(stopwatch, MOST_CALLS, Ramp.SECONDS, N, setup.threads())), FLOPS);
  }

  private static Timing timing(String library, List<Ramp> ramps) {
    return new Timing(library, ramps.stream().map(ramp -> FLOPS / ramp.firstGflops()).toList(), Timing.UNKNOWN,
        Timing.UNKNOWN, ramps);
  }

  private static double warmGflops(Setup setup, Stopwatch stopwatch) {
    Blas blas = Blas.getInstance().withThreads(setup.threads());
    double[] a = new double[N * N];
    Arrays.fill(a, 1);
    double[] b = a.clone();
    double[] c = new double[N * N];
    return FLOPS / stopwatch.race(List.of(new Contender(Contender.LANEWISE, () -> c[0] = 0,
        () -> blas.dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, N, N, N, 1, a, N, b, N, 0, c, N), () -> c[0] == N))).get(0)
        .median();
  }
}
