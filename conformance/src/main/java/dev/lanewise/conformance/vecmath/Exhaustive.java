package dev.lanewise.conformance.vecmath;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Tries a function of one float on all 2^32 arguments, through its array form. An {@link Estimator} settles the results
 * that are right by a margin, and MPFR judges all others. So a wrong estimate costs time, and hides a wrong result only
 * if both are wrong alike.
 */
public final class Exhaustive {
  /** So many consecutive floats go into one call. */
  static final int BLOCK = 2048;

  /** The blocks of positive floats. Each is tried with its mirror image. */
  static final int BLOCKS = (int) ((1L << 31) / BLOCK);

  private static final int PROGRESS_STEPS = 64;

  /** The run stops after so many wrong results. MPFR would need hours for a function that is wrong throughout. */
  private static final int ENOUGH_VIOLATIONS = 1000;

  /** What the margin comes to in ulps of a float, and more. */
  private static final double DOUBT_ULPS = 0x1p-18;

  private final Reference reference = new Mpfr();
  private final Variant<float[]> variant;
  private final MathFunction function;
  private final ArrayFunction<float[]> library;
  private final Tally tally;
  private final List<Result> results;
  private final float[] x = new float[BLOCK];
  private final double[] wideX = new double[BLOCK];

  /**
   * Prepares a run.
   *
   * @param variant the tier, whose promises are checked
   * @param function a function of one argument
   * @param library what computes it
   */
  public Exhaustive(Variant<float[]> variant, MathFunction function, ArrayFunction<float[]> library) {
    this.variant = variant;
    this.function = function;
    this.library = library;
    tally = new Tally(variant);
    results = function.results().stream().map(Result::new).toList();
  }

  /** Tells whether MPFR is there, without which there is no run. */
  public static boolean isPossible() {
    return Mpfr.isInstalled();
  }

  /** Returns a line that says what settles the clear cases. */
  public static String description() {
    return (Sleef.isInstalled() ? "SLEEF's" : "Math's")
        + " functions on doubles settle the floats that are clearly right.";
  }

  /** Tries every argument, and now and then tells what share is done. */
  public Findings measure(DoubleConsumer progress) {
    for (int step = 0; step < PROGRESS_STEPS; step++) {
      progress.accept((double) step / PROGRESS_STEPS);
      tally(IntStream.range(step * (BLOCKS / PROGRESS_STEPS), (step + 1) * (BLOCKS / PROGRESS_STEPS)));
    }
    return new Findings(variant, function, tally.results() == (long) results.size() << Float.SIZE, tally, Map.of(),
        Map.of());
  }

  /** Tries these blocks, and returns the errors so far. */
  Tally tally(IntStream blocks) {
    blocks.takeWhile(block -> tally.violations() < ENOUGH_VIOLATIONS).forEach(block -> {
      check(block * BLOCK);
      check(block * BLOCK | Integer.MIN_VALUE);
    });
    return tally;
  }

  private void check(int firstBits) {
    for (int i = 0; i < BLOCK; i++) {
      x[i] = Float.intBitsToFloat(firstBits + i);
    }
    library.apply(x, results.get(0).values, results.get(results.size() - 1).values);
    for (Result result : results) {
      result.check(firstBits < 0);
    }
  }

  /** The values of a function for one block, or the sines or the cosines of sincos. */
  private final class Result {
    private final MathFunction part;
    private final Estimator estimator;
    private final float[] values = new float[BLOCK];
    private final double[] estimates = new double[BLOCK];

    /** The ends of each estimate's margin, rounded. Where they agree, that is the nearest float. */
    private final float[] inner = new float[BLOCK];
    private final float[] outer = new float[BLOCK];

    Result(MathFunction part) {
      this.part = part;
      estimator = Estimator.of(part, BLOCK);
    }

    /** A negative block follows its mirror image, whose estimates serve again if the function is odd or even. */
    void check(boolean negative) {
      if (!negative || !(part.isOdd() || part.isEven())) {
        estimate();
      }
      int sign = negative && part.isOdd() ? Integer.MIN_VALUE : 0;
      int correct = BLOCK;
      for (int i = nextInDoubt(0, sign); i < BLOCK; i = nextInDoubt(i + 1, sign)) {
        judge(x[i], values[i], sign == 0 ? estimates[i] : -estimates[i]);
        correct--;
      }
      tally.addCorrect(correct);
    }

    private void estimate() {
      for (int i = 0; i < BLOCK; i++) {
        wideX[i] = x[i];
      }
      estimator.estimate(wideX, estimates);
      round(1 - Estimator.MARGIN, inner);
      round(1 + Estimator.MARGIN, outer);
    }

    private void round(double factor, float[] rounded) {
      for (int i = 0; i < BLOCK; i++) {
        rounded[i] = (float) (estimates[i] * factor);
      }
    }

    private int nextInDoubt(int from, int sign) {
      for (int i = from; i < BLOCK; i++) {
        int bits = Float.floatToRawIntBits(values[i]) ^ sign;
        if (((bits ^ Float.floatToRawIntBits(inner[i])) | (bits ^ Float.floatToRawIntBits(outer[i]))) != 0
            && !(Float.isNaN(values[i]) && Float.isNaN(inner[i]))) {
          return i;
        }
      }
      return BLOCK;
    }

    private void judge(float argument, float value, double estimate) {
      if (!variant.roundsCorrectly(part) && argument != 0 && Float.isFinite(argument) && value * estimate > 0) {
        // Just below a power of two, the ulp is that of the lower binade.
        double error = Math.abs(value - estimate) / Format.FLOAT.ulp(estimate * (1 - Estimator.MARGIN));
        if (error < variant.bound(part) - DOUBT_ULPS && Math.abs(error - 0.5) > DOUBT_ULPS
            && Math.abs(estimate) < Float.MAX_VALUE) {
          tally.addAllowed(part, argument, error);
          return;
        }
      }
      tally.add(part, argument, 0, reference.value(part, argument, 0).orElseThrow(), value);
    }
  }
}
