package dev.lanewise.conformance.vecmath;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The errors of one library in one function. */
public final class Tally {
  /** A true value is hard to round if it is within so many ulps of halfway between two numbers. */
  static final double HARD_ULPS = 0x1p-20;

  private static final int HARDEST_KEPT = 8;

  /** An infinity or a zero that is further off than any bound allows is no rounding error: the range has ended early. */
  private static final double EARLY_ULPS = 4;

  private final Variant<?> variant;
  private final Worst normal = new Worst();
  private final Worst rounding = new Worst();
  private final Worst earlyOverflow = new Worst();
  private final Worst earlyUnderflow = new Worst();
  private final Worst violation = new Worst();
  private final NavigableMap<Double, String> hardest = new TreeMap<>();
  private final ErrorProfile profile = new ErrorProfile();
  private boolean profiled = true;
  private long results;
  private long misrounded;
  private long violations;

  Tally(Variant<?> variant) {
    this.variant = variant;
  }

  /** The largest of some errors, and where it was. */
  public final class Worst {
    private double ulps;
    private String argument = "";

    private Worst() {}

    private void offer(double error, MathFunction function, double x, double y) {
      if (error > ulps) {
        ulps = error;
        argument = text(function, x, y);
      }
    }

    /** Returns the error, which is infinite for a wrong special value or sign. */
    public double ulps() {
      return ulps;
    }

    /** Returns its argument or arguments, in hexadecimal; nothing if the error is 0. */
    public String argument() {
      return argument;
    }
  }

  /** Judges a result by the true value. */
  void add(MathFunction function, double x, double y, Exact exact, double result) {
    Format<?> format = variant.format();
    double error = exact.ulpsTo(result, format);
    boolean correct = variant.roundsCorrectly(function) ? exact.isRoundedTo(result, format) : error <= 0.5;
    results++;
    misrounded += correct ? 0 : 1;
    if (!exact.isSubnormal(format) || error > 1) {
      normal.offer(error, function, x, y);
      profile.add(x, y, result, error);
      if (Double.isFinite(error)) {
        kindOf(result, error).offer(error, function, x, y);
      }
    }
    if (variant.roundsCorrectly(function) ? !correct : error > variant.allowed(function, x, y, exact)) {
      violations++;
      violation.offer(error, function, x, y);
    }
    if (Math.abs(error - 0.5) < HARD_ULPS) {
      hardest.putIfAbsent(Math.abs(error - 0.5), text(function, x, y));
      if (hardest.size() > HARDEST_KEPT) {
        hardest.pollLastEntry();
      }
    }
  }

  private Worst kindOf(double result, double error) {
    if (error > EARLY_ULPS && Double.isInfinite(result)) {
      return earlyOverflow;
    }
    return error > EARLY_ULPS && result == 0 ? earlyUnderflow : rounding;
  }

  /** Counts a result whose error is known well enough, and is allowed. */
  void addAllowed(MathFunction function, double x, double error) {
    profiled = false;
    results++;
    misrounded += error > 0.5 ? 1 : 0;
    normal.offer(error, function, x, 0);
    rounding.offer(error, function, x, 0);
  }

  /** Counts results that are clearly the nearest number. */
  void addCorrect(long count) {
    profiled = false;
    results += count;
  }

  private String text(MathFunction function, double x, double y) {
    return Double.toHexString(x) + (function.isBinary() ? ", " + Double.toHexString(y) : "");
  }

  /** Returns the largest error. A subnormal result counts only if it is more than 1 ulp off. */
  public Worst largest() {
    return normal;
  }

  /** Returns the largest error apart from wrong special values and signs, and from early overflow and underflow. */
  public Worst largestRounding() {
    return rounding;
  }

  /** Returns the worst result that is infinite, though the true value is well within the range. */
  public Worst earlyOverflow() {
    return earlyOverflow;
  }

  /** Returns the worst result that is 0, though the true value is well within the range. */
  public Worst earlyUnderflow() {
    return earlyUnderflow;
  }

  /** Returns the largest error that breaks a promise of ours: the bound, an exact result or a special value. */
  public Worst violation() {
    return violation;
  }

  /** How many results break one. */
  long violations() {
    return violations;
  }

  /** A line on the worst of them. */
  Optional<String> brokenPromise(MathFunction function) {
    return violations == 0
        ? Optional.empty()
        : Optional.of(String.format(Locale.ROOT, "%s%s(%s) is off by %.3f ulp",
            variant.equals(Variant.DOUBLE) ? "" : variant + " ", function, violation.argument, violation.ulps));
  }

  /** Returns the few arguments whose true values are nearest to halfway between two numbers, the nearest first. */
  public List<String> hardest() {
    return List.copyOf(hardest.values());
  }

  /** Returns how the errors that count for {@link #largest} are spread, if every result was judged singly. */
  public Optional<ErrorProfile> profile() {
    return profiled ? Optional.of(profile) : Optional.empty();
  }

  /** Returns how many results were judged. */
  public long results() {
    return results;
  }

  /** Returns the share of them that are not the nearest number. */
  public double misroundedShare() {
    return results == 0 ? 0 : (double) misrounded / (double) results;
  }
}
