package dev.lanewise.conformance.vecmath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Measures the errors of a function.
 *
 * @param reference what gives the true values
 * @param screen what spares it the clear cases
 * @param function what is measured
 * @param seed decides the arguments
 */
public record Accuracy(Reference reference, Screen screen, MathFunction function, long seed) {
  /** The share of results that exp, exp2 and expm1 may misround in each of their intervals. */
  public static final double MOST_MISROUNDED = 1e-3;

  /** Fewer samples cannot tell whether so small a share is kept. */
  public static final int SAMPLES_FOR_A_SHARE = 50_000;

  /** The arguments of a call are all from one region, so that rare ones do not keep the others out of vectors. */
  private static final int BATCH = 512;

  /** Returns each library's errors on the landmarks and on at least so many drawn arguments. */
  public Map<String, Tally> measure(Map<String, ? extends ArrayFunction<double[]>> libraries, long samples) {
    Map<String, Tally> tallies = sample(libraries, Regions.of(function), samples);
    double[] landmarks = Regions.landmarks();
    for (double y : function.isBinary() ? landmarks : new double[1]) {
      judge(libraries, tallies, landmarks, IntStream.range(0, landmarks.length).mapToDouble(i -> y).toArray());
    }
    return tallies;
  }

  /** Returns one library's errors in each interval for which we promise a share of misrounded results. */
  public Map<String, Tally> measureIntervals(ArrayFunction<double[]> library, long samples) {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    Regions.intervals(function).forEach(
        (name, region) -> tallies.put(name, sample(Map.of(name, library), List.of(region), samples).get(name)));
    return tallies;
  }

  /** Returns a line for each promise that these errors, overall and by interval, would break if they were ours. */
  public List<String> brokenPromises(Tally overall, Map<String, Tally> intervals) {
    List<String> broken = new ArrayList<>();
    List<Tally> all = new ArrayList<>(List.of(overall));
    all.addAll(intervals.values());
    all.stream().map(Tally::violation).filter(worst -> worst.ulps() > 0).forEach(worst -> broken
        .add(String.format(Locale.ROOT, "%s(%s) is off by %.3f ulp", function, worst.argument(), worst.ulps())));
    intervals.forEach((name, tally) -> {
      if (tally.results() >= SAMPLES_FOR_A_SHARE && tally.misroundedShare() > MOST_MISROUNDED) {
        broken.add(String.format(Locale.ROOT, "%s misrounds %.3f%% of its results: %s", function,
            100 * tally.misroundedShare(), name));
      }
    });
    return broken;
  }

  private Map<String, Tally> sample(Map<String, ? extends ArrayFunction<double[]>> libraries, List<Region> regions,
      long samples) {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    libraries.keySet().forEach(name -> tallies.put(name, new Tally()));
    SplittableRandom random = new SplittableRandom(seed);
    for (Region region : regions) {
      for (long left = (samples - 1) / regions.size() + 1; left > 0; left -= BATCH) {
        double[] x = new double[(int) Math.min(left, BATCH)];
        double[] y = new double[x.length];
        region.fill(random, x, y);
        judge(libraries, tallies, x, y);
      }
    }
    return tallies;
  }

  private void judge(Map<String, ? extends ArrayFunction<double[]>> libraries, Map<String, Tally> tallies, double[] x,
      double[] y) {
    List<MathFunction> results = function.results();
    for (MathFunction result : results) {
      List<Optional<Exact>> estimates = screen.estimates(result, x, y);
      Map<Integer, Optional<Exact>> references = new HashMap<>();
      libraries.forEach((name, library) -> {
        double[] second = y.clone();
        double[] z = new double[x.length];
        library.apply(x, second, z);
        double[] values = result == results.get(results.size() - 1) ? z : second;
        Tally tally = tallies.get(name);
        IntStream.range(0, x.length)
            .forEach(i -> estimates.get(i).filter(estimate -> estimate.ulpsTo(values[i]) < Screen.CLEAR_ULPS)
                .or(() -> references.computeIfAbsent(i, key -> reference.value(result, x[i], y[i])))
                .ifPresent(exact -> tally.add(result, x[i], y[i], exact, values[i])));
      });
    }
  }
}
