package dev.lanewise.cli.report;

import dev.lanewise.bench.Contender;
import dev.lanewise.bench.Options;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * All that a run of the benchmarks has found.
 *
 * @param time when it ended
 * @param options what was asked for
 * @param results the cases, first calls among them
 * @param sweeps a case of each routine with one thread count after another
 * @param peak one core's GFLOP/s in double precision, if it was measured
 * @param remarks about the libraries
 */
public record SpeedRun(OffsetDateTime time, Options options, List<Result> results, List<Result> sweeps,
    OptionalDouble peak, List<Remark> remarks) {
  /** Returns the speed page with its data. */
  public Report report() {
    SpeedData data = SpeedData.of(this, Machine.here());
    return new Report("speed", Formats.html("speed", SpeedPage.of(this, data)), Formats.json(data),
        Formats.csv(data.measurements()));
  }

  List<Result> warm() {
    return results.stream().filter(result -> result.measured().unit() != Unit.MILLIS).toList();
  }

  List<Result> cold() {
    return results.stream().filter(result -> result.measured().unit() == Unit.MILLIS).toList();
  }

  /** Returns the warm cases that ran in a JVM without the Vector API, or the others. */
  List<Result> warm(boolean withoutVectorApi) {
    return warm().stream().filter(result -> Suite.isWithoutVectorApi(result.routine()) == withoutVectorApi).toList();
  }

  List<String> libraries() {
    return librariesIn(Stream.concat(results.stream(), sweeps.stream()).toList());
  }

  static List<String> librariesIn(List<Result> results) {
    return Stream.concat(Stream.of(Contender.LANEWISE), Result.peersIn(results).stream()).toList();
  }

  /** Returns the peak for a case's precision and threads, if it counts operations. A vector holds twice the floats. */
  OptionalDouble peakFor(Result result) {
    boolean single = result.routine().startsWith("s") || result.routine().startsWith("c");
    return peak.isPresent() && result.measured().unit() == Unit.GFLOPS
        ? OptionalDouble.of(peak.getAsDouble() * (single ? 2 : 1) * result.threads())
        : OptionalDouble.empty();
  }
}
