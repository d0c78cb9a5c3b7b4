package dev.lanewise.conformance.vecmath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * How the errors of one library in one function are spread: over the arguments, and by size. Infinite errors are left
 * out, since one special value that differs from C23's would hide how accurate the library is.
 */
public final class ErrorProfile {
  /** The largest error, in ulps, that each bar of the histogram takes. */
  public static final List<Double> BARS =
      List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.55, 0.6, 0.7, 0.8, 1.0, 2.0, 4.0, Double.POSITIVE_INFINITY);

  private static final int WORST_KEPT = 5;

  /** The ranges of arguments have this width in {@link #position}: about half a binade near 1. */
  private static final double STEP = 0.25;

  /** The distance from 0 to 1 in {@link #position}, and from there to beyond the largest double. */
  private static final double TO_ONE = 7;
  private static final int RANGES_OF_A_SIGN = (int) (2 * TO_ONE / STEP);

  /**
   * One result.
   *
   * @param x its first argument
   * @param y its second, if it has one
   * @param result what the library gave
   * @param ulps the error
   */
  public record Sample(double x, double y, double result, double ulps) {}

  /**
   * Some first arguments.
   *
   * @param from the least of them
   * @param to the greatest
   * @param largestUlps the largest error among them
   */
  public record Range(double from, double to, double largestUlps) {}

  private final Range[] ranges = new Range[2 * RANGES_OF_A_SIGN];
  private final long[] histogram = new long[BARS.size()];
  private final List<Sample> worst = new ArrayList<>();

  ErrorProfile() {}

  /**
   * Returns a place for a finite number on an axis that has room for all doubles, and most of it near ±1. It is
   * ±(7 + asinh(log2|x| / 2)).
   */
  public static double position(double x) {
    double half = Math.log(Math.abs(x)) / Math.log(4);
    double asinh = Math.copySign(Math.log(Math.abs(half) + Math.sqrt(half * half + 1)), half);
    return Math.copySign(Math.max(0, TO_ONE + asinh), x);
  }

  void add(double x, double y, double result, double ulps) {
    if (Double.isInfinite(ulps)) {
      return;
    }
    int bar = 0;
    while (ulps > BARS.get(bar)) {
      bar++;
    }
    histogram[bar]++;
    if (Double.isFinite(x)) {
      int index = RANGES_OF_A_SIGN + (int) Math.floor(position(x) / STEP);
      Range old = ranges[index] == null ? new Range(x, x, ulps) : ranges[index];
      ranges[index] = new Range(Math.min(old.from(), x), Math.max(old.to(), x), Math.max(old.largestUlps(), ulps));
    }
    if (ulps > (worst.size() < WORST_KEPT ? 0 : worst.get(WORST_KEPT - 1).ulps())) {
      keep(new Sample(x, y, result, ulps));
    }
  }

  private void keep(Sample sample) {
    if (!worst.contains(sample)) {
      worst.add(sample);
      worst.sort(Comparator.comparingDouble(Sample::ulps).reversed());
      worst.subList(Math.min(worst.size(), WORST_KEPT), worst.size()).clear();
    }
  }

  /** Returns the ranges in which there were arguments, from the least. */
  public List<Range> ranges() {
    return Arrays.stream(ranges).filter(Objects::nonNull).toList();
  }

  /** Returns how many results each of the {@link #BARS} has. */
  public List<Long> histogram() {
    return LongStream.of(histogram).boxed().toList();
  }

  /** Returns the few results with the largest errors, the worst first. */
  public List<Sample> worst() {
    return List.copyOf(worst);
  }
}
