package dev.lanewise.cli.report;

import com.google.gson.annotations.JsonAdapter;
import dev.lanewise.conformance.vecmath.ErrorProfile;
import dev.lanewise.conformance.vecmath.ErrorProfile.Range;
import dev.lanewise.conformance.vecmath.ErrorProfile.Sample;
import dev.lanewise.conformance.vecmath.Findings;
import dev.lanewise.conformance.vecmath.Implementations;
import dev.lanewise.conformance.vecmath.Tally;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The accuracy report's JSON, field by field. A null is a figure that does not apply. */
record AccuracyData(String format, int formatVersion, String time, Machine machine, Long samples, Long seed,
    List<Library> libraries, List<String> notes, List<String> brokenPromises, List<Measurement> measurements) {
  /** One library in one function, and a line of the CSV. Lists whose names begin alike belong together. */
  record Measurement(String function, String type, String tier, boolean exhaustive,
      @JsonAdapter(NameInData.class) String library, long results,
      Double boundUlps, double largestUlps, String largestAt, double misroundedShare, List<Double> histogramUpToUlps,
      List<Long> histogramResults, List<Double> rangeFrom, List<Double> rangeTo, List<Double> rangeLargestUlps,
      List<Double> worstX, List<Double> worstY, List<Double> worstResult, List<Double> worstUlps,
      double largestRoundingUlps, String largestRoundingAt, String earlyOverflowAt, String earlyUnderflowAt) {
    /** Returns a name like "fast float" or "half, all arguments". */
    String variant() {
      return (tier.equals("fast") ? "fast " : "") + type + (exhaustive ? ", all arguments" : "");
    }

    /** Says where it overflows or underflows too early, or nothing. */
    String earlyEnds() {
      return ErrorText.earlyEnds(earlyOverflowAt, earlyUnderflowAt);
    }

    boolean differsFromC23() {
      return Double.isInfinite(largestUlps);
    }
  }

  static AccuracyData of(AccuracyRun run, Machine machine) {
    List<Measurement> measurements = run.findings().stream()
        .flatMap(found -> Stream.concat(Stream.of(measurement(found, Implementations.LANEWISE, found.ours())),
            found.peers().entrySet().stream().map(peer -> measurement(found, peer.getKey(), peer.getValue()))))
        .toList();
    return new AccuracyData("lanewise-accuracy", Formats.VERSION,
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(run.time()), machine, run.exhaustive() ? null : run.samples(),
        run.exhaustive() ? null : run.seed(),
        measurements.stream().map(Measurement::library).distinct().map(name -> Library.named(name, machine)).toList(),
        run.notes(), run.findings().stream().flatMap(found -> found.brokenPromises().stream()).toList(), measurements);
  }

  private static Measurement measurement(Findings found, String library, Tally tally) {
    Optional<ErrorProfile> profile = tally.profile();
    List<Range> ranges = profile.map(ErrorProfile::ranges).orElse(List.of());
    List<Sample> worst = profile.map(ErrorProfile::worst).orElse(List.of());
    return new Measurement(found.function().toString(), found.variant().format().toString(),
        found.variant().tier().toString(), found.exhaustive(), library, tally.results(),
        library.equals(Implementations.LANEWISE) ? found.bound() : null, tally.largest().ulps(),
        tally.largest().argument(), tally.misroundedShare(), profile.isPresent() ? ErrorProfile.BARS : List.of(),
        profile.map(ErrorProfile::histogram).orElse(List.of()), ranges.stream().map(Range::from).toList(),
        ranges.stream().map(Range::to).toList(), ranges.stream().map(Range::largestUlps).toList(),
        worst.stream().map(Sample::x).toList(),
        found.function().isBinary() ? worst.stream().map(Sample::y).toList() : null,
        worst.stream().map(Sample::result).toList(), worst.stream().map(Sample::ulps).toList(),
        tally.largestRounding().ulps(), tally.largestRounding().argument(), tally.earlyOverflow().argument(),
        tally.earlyUnderflow().argument());
  }
}
