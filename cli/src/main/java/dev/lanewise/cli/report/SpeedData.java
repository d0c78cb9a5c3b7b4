package dev.lanewise.cli.report;

import com.google.gson.annotations.JsonAdapter;
import dev.lanewise.bench.Case;
import dev.lanewise.bench.Ramp;
import dev.lanewise.bench.Remark;
import dev.lanewise.bench.Result;
import dev.lanewise.bench.Timing;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** The speed report's JSON, field by field. A null is a figure that does not apply. */
record SpeedData(String format, int formatVersion, String time, Machine machine, int threads, int rounds,
    long turnMillis, Double fmaPeakGflops, List<Library> libraries, List<Absence> leftOut, List<String> notes,
    List<Measurement> measurements) {
  record Absence(@JsonAdapter(NameInData.class) String name, String message) {}

  /** One library in one case, and a line of the CSV. */
  record Measurement(String section, String routine, String group, String label, Double size, Integer diagonals,
      int threads, @JsonAdapter(NameInData.class) String library, String unit, double speed, double speedMin,
      double speedMax, double ratio,
      Double peakShare, Long allocatedBytes, Long residentBytes, double work, List<Double> nanos,
      Double warmGflops, List<Double> firstShares, List<Double> secondsToWarm, List<List<Double>> gflopsByTime) {}

  static SpeedData of(SpeedRun run, Machine machine) {
    List<Library> libraries = run.libraries().stream()
        .map(name -> remarks(run, Remark.Kind.DESCRIPTION).filter(remark -> remark.library().equals(name)).findFirst()
            .map(remark -> new Library(name, remark.text().replaceFirst("^is ", "")))
            .orElseGet(() -> Library.named(name, machine)))
        .toList();
    List<String> notes = remarks(run, Remark.Kind.NOTE).map(Remark::line)
        .filter(note -> libraries.stream().noneMatch(library -> library.description().equals(note))).toList();
    List<Measurement> measurements = Stream.of(measurements(run, "warm", run.warm(false)),
        measurements(run, "no-flag", run.warm(true)),
        measurements(run, "threads", run.sweeps()), measurements(run, "cold", run.cold()))
        .flatMap(section -> section).toList();
    return new SpeedData("lanewise-speed", Formats.VERSION, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(run.time()),
        machine, run.options().threads(), run.options().rounds(), run.options().turn().toMillis(),
        run.peak().isPresent() ? run.peak().getAsDouble() : null, libraries,
        remarks(run, Remark.Kind.ABSENCE).map(remark -> new Absence(remark.library(), remark.line())).toList(), notes,
        measurements);
  }

  private static Stream<Remark> remarks(SpeedRun run, Remark.Kind kind) {
    return run.remarks().stream().filter(remark -> remark.kind() == kind);
  }

  private static Stream<Measurement> measurements(SpeedRun run, String section, List<Result> results) {
    return results.stream()
        .flatMap(result -> result.timings().stream().map(timing -> measurement(run, section, result, timing)));
  }

  private static Measurement measurement(SpeedRun run, String section, Result result, Timing timing) {
    Case measured = result.measured();
    Optional<Extent> extent = Extent.of(result.routine(), measured.label());
    Chart.Point speed = SpeedCharts.point(0, result, timing);
    OptionalDouble peak = run.peakFor(result);
    return new Measurement(section, result.routine(), measured.group(), measured.label(),
        extent.map(Extent::size).orElse(null), extent.map(Extent::diagonals).filter(count -> count > 0).orElse(null),
        result.threads(), timing.library(), measured.unit().symbol(), speed.y(), speed.low(), speed.high(),
        result.ratio(timing), peak.isPresent() ? speed.y() / peak.getAsDouble() : null,
        ifKnown(timing.allocatedBytes()), ifKnown(timing.residentBytes()), measured.work(), timing.nanos(),
        timing.ramps().stream().map(Ramp::warmGflops).findFirst().orElse(null), ofRamps(timing, Ramp::firstShare),
        ofRamps(timing, Ramp::secondsToWarm), ofRamps(timing, Ramp::gflops));
  }

  private static <T> List<T> ofRamps(Timing timing, Function<Ramp, T> figure) {
    return timing.ramps().isEmpty() ? null : timing.ramps().stream().map(figure).toList();
  }

  private static Long ifKnown(long bytes) {
    return bytes == Timing.UNKNOWN ? null : bytes;
  }
}
