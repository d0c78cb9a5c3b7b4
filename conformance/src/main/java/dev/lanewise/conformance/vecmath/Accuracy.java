package dev.lanewise.conformance.vecmath;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Measures the errors of a function on a sample, or on all arguments if they are halves.
 *
 * @param <A> the type of the arrays
 * @param reference what gives the true values
 * @param screen what spares it the clear cases
 * @param variant the type and tier
 * @param function what is measured
 * @param seed decides the arguments
 */
public record Accuracy<A>(Reference reference, Screen screen, Variant<A> variant, MathFunction function, long seed) {
  /** The arguments of a call are all from one region, so that rare ones do not keep the others out of vectors. */
  private static final int BATCH = 512;

  /** Each of the six intervals of an exponential gets this fraction of the samples, on top. */
  private static final int SAMPLES_PER_INTERVAL_SAMPLE = 4;

  /** Measures our function and its peers on the fixed arguments and on at least so many drawn ones. */
  public Findings measure(ArrayFunction<A> ours, Map<String, ? extends ArrayFunction<A>> peers, long samples) {
    Map<String, ArrayFunction<A>> libraries = new LinkedHashMap<>(Map.of(Implementations.LANEWISE, ours));
    libraries.putAll(peers);
    Map<String, Tally> tallies = tallies(libraries, samples);
    Map<String, Tally> intervals =
        intervals(ours, libraries, tallies, Math.max(1, samples / SAMPLES_PER_INTERVAL_SAMPLE));
    Tally own = tallies.remove(Implementations.LANEWISE);
    return new Findings(variant, function, coversAll(), own, intervals, tallies);
  }

  /** The stand-in for MPFR is too slow even for the halves. */
  private boolean coversAll() {
    return variant.format() == Format.HALF && reference instanceof Mpfr;
  }

  /** Each library's errors, without the intervals. */
  Map<String, Tally> tallies(Map<String, ? extends ArrayFunction<A>> libraries, long samples) {
    Map<String, Tally> tallies = blank(libraries);
    if (coversAll()) {
      short[] halves = new short[1 << Short.SIZE];
      IntStream.range(0, halves.length).forEach(i -> halves[i] = (short) i);
      judge(libraries, tallies, Format.HALF.widen(halves), new double[halves.length]);
      return tallies;
    }
    Regions regions = new Regions(variant.format());
    sample(libraries, tallies, regions.of(function), samples);
    double[] landmarks = regions.landmarks();
    for (double y : function.isBinary() ? landmarks : new double[1]) {
      judge(libraries, tallies, landmarks, IntStream.range(0, landmarks.length).mapToDouble(i -> y).toArray());
    }
    if (variant.format() == Format.FLOAT && reference instanceof Mpfr) {
      Ties ties = Ties.of(function);
      judge(libraries, tallies, ties.first(), ties.second());
    }
    return tallies;
  }

  /** One library's errors in each interval for which we promise a share of misrounded results. */
  Map<String, Tally> intervals(ArrayFunction<A> library, long samples) {
    return intervals(library, Map.of(), Map.of(), samples);
  }

  /** The same. All libraries get these arguments too, so that no total shows less than one of the intervals. */
  private Map<String, Tally> intervals(ArrayFunction<A> library, Map<String, ArrayFunction<A>> libraries,
      Map<String, Tally> totals, long samples) {
    Map<String, Tally> intervals = new LinkedHashMap<>();
    if (variant.equals(Variant.DOUBLE)) {
      new Regions(Format.DOUBLE).intervals(function).forEach((name, region) -> {
        intervals.put(name, new Tally(variant));
        sample(with(libraries, name, library), with(totals, name, intervals.get(name)), List.of(region), samples);
      });
    }
    return intervals;
  }

  private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
    Map<String, T> larger = new LinkedHashMap<>(map);
    larger.put(name, value);
    return larger;
  }

  /** One library's errors on these arguments. */
  Tally tally(ArrayFunction<A> library, double[] x, double[] y) {
    Tally tally = new Tally(variant);
    judge(Map.of("", library), Map.of("", tally), x, y);
    return tally;
  }

  private Map<String, Tally> blank(Map<String, ?> libraries) {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    libraries.keySet().forEach(name -> tallies.put(name, new Tally(variant)));
    return tallies;
  }

  private void sample(Map<String, ? extends ArrayFunction<A>> libraries, Map<String, Tally> tallies,
      List<Region> regions, long samples) {
    SplittableRandom random = new SplittableRandom(seed);
    for (Region region : regions) {
      for (long left = (samples - 1) / regions.size() + 1; left > 0; left -= BATCH) {
        double[] x = new double[(int) Math.min(left, BATCH)];
        double[] y = new double[x.length];
        region.fill(random, x, y);
        judge(libraries, tallies, x, y);
      }
    }
  }

  /** The arguments are rounded to the format first. */
  private void judge(Map<String, ? extends ArrayFunction<A>> libraries, Map<String, Tally> tallies, double[] first,
      double[] second) {
    Format<A> format = variant.format();
    double[] x = format.widen(format.narrow(first));
    double[] y = format.widen(format.narrow(second));
    List<MathFunction> results = function.results();
    for (MathFunction result : results) {
      List<Optional<Exact>> estimates = screen.estimates(result, x, y);
      Map<Integer, Optional<Exact>> references = new HashMap<>();
      libraries.forEach((name, library) -> {
        A middle = format.narrow(y);
        A last = format.narrow(new double[x.length]);
        library.apply(format.narrow(x), middle, last);
        double[] values = format.widen(result == results.get(results.size() - 1) ? last : middle);
        Tally tally = tallies.get(name);
        IntStream.range(0, x.length)
            .forEach(i -> estimates.get(i).filter(estimate -> isSettled(estimate.ulpsTo(values[i], format)))
                .or(() -> references.computeIfAbsent(i, key -> reference.value(result, x[i], y[i])))
                .ifPresent(exact -> tally.add(result, x[i], y[i], exact, values[i])));
      });
    }
  }

  /** Whether an error that an estimate shows is clearly a correct rounding's, or clearly within the fast tier's bound. */
  private boolean isSettled(double error) {
    double doubt = Screen.doubt(variant.format());
    return error < 0.5 - doubt
        || (variant.tier() == Tier.FAST && error > 0.5 + doubt && error < variant.bound(function) - doubt);
  }
}
