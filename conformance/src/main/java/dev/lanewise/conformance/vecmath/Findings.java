package dev.lanewise.conformance.vecmath;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What was measured of one function in one type and tier.
 *
 * @param variant the type and tier
 * @param function the function
 * @param exhaustive whether the arguments were all that there are, and not a sample
 * @param ours our errors, those in the intervals included
 * @param intervals our errors in each interval for which we promise a share of misrounded results
 * @param peers the errors of other libraries on the same arguments, by their names
 */
public record Findings(Variant<?> variant, MathFunction function, boolean exhaustive, Tally ours,
    Map<String, Tally> intervals, Map<String, Tally> peers) {
  /** The share of results that exp, exp2 and expm1 may misround in each of their intervals. */
  public static final double MOST_MISROUNDED = 1e-3;

  /** Fewer samples cannot tell whether so small a share is kept. */
  public static final int SAMPLES_FOR_A_SHARE = 50_000;

  /** Returns the largest error that we allow ourselves in a normal result, in ulps. */
  public double bound() {
    return variant.bound(function);
  }

  /** Returns a line for each promise that our errors break. */
  public List<String> brokenPromises() {
    List<String> broken = new ArrayList<>();
    Stream.concat(Stream.of(ours), intervals.values().stream())
        .flatMap(tally -> tally.brokenPromise(function).stream()).distinct().forEach(broken::add);
    intervals.forEach((name, tally) -> {
      if (tally.results() >= SAMPLES_FOR_A_SHARE && tally.misroundedShare() > MOST_MISROUNDED) {
        broken.add(String.format(Locale.ROOT, "%s misrounds %.3f%% of its results: %s", function,
            100 * tally.misroundedShare(), name));
      }
    });
    return broken;
  }
}
