package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleFastConstants.EXPM1;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2_HEAD;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LN2_TAIL;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LOG;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LOG2;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.LOG_EXCESS;
import static dev.lanewise.vecmath.functions.DoubleFastConstants.SQRT_HALF;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.ALL_INTEGERS;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.EXP_LIMIT;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.FRACTION_BITS;
import static dev.lanewise.vecmath.functions.DoubleFastFormat.rounded;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.ROUNDING_SHIFT;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.horner;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.odd;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.timesPowerOfTwo;
import static dev.lanewise.vecmath.functions.DoubleFastSteps.withSignOf;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;
import static java.lang.Math.abs;

/** The fast logarithms and power. They reduce as {@link Logarithms} does, but only the power keeps any tails. */
final class DoubleFastLogarithms {
  private DoubleFastLogarithms() {}

  /** The number 2^e (1 + f), whose logarithm is e ln2 + 2 atanh(u/2). */
  record Reduced(double e, double f) {
    double u() {
      return f / fma(f, 0.5, 1);
    }

    double log() {
      return fma(e, LN2, odd(u(), LOG));
    }
  }

  @Exported(fast = true)
  static double log(double x) {
    if (!isPositiveNormal(x)) {
      return rounded(Logarithms.log(x));
    }
    return reduce(x).log();
  }

  @Exported(fast = true)
  static double log2(double x) {
    if (!isPositiveNormal(x)) {
      return rounded(Logarithms.log2(x));
    }
    Reduced reduced = reduce(x);
    double u = reduced.u();
    return fma(u, INVERSE_LN2, fma(u * u * u, horner(u * u, LOG2), reduced.e()));
  }

  @Exported(fast = true)
  static double log1p(double x) {
    if (!(x > -1 && x < 1 / Double.MIN_NORMAL)) {
      return rounded(Logarithms.log1p(x));
    }
    // The rounded 1 + x gives only the exponent.
    double scale = fromBits(2 * bits(1.0) - (biasedExponent(1 + x) << FRACTION_BITS)); // 2^-e
    return withSignOf(x, new Reduced(exponent(1 + x), fma(x, scale, scale - 1)).log());
  }

  @Exported(fast = true)
  static double pow(double x, double y) {
    // ln|x| = head + tail. The tail takes what the division and the head lost, and all terms from u^3 on.
    Reduced reduced = reduce(abs(x));
    double u = reduced.u();
    double remainder = fma(u, -0.5 * reduced.f(), reduced.f() - u);
    double head = fma(reduced.e(), LN2_HEAD, u);
    double lost = fma(reduced.e(), LN2_TAIL, fma(reduced.e(), LN2_HEAD, -head) + u);
    double small = fma(remainder, fma(u, fma(u, 0.25, -0.5), 1), lost);
    double tail = fma(u * u * u, horner(u * u, LOG_EXCESS), small);

    // The tail's rounding errors grow with y. They stay below an ulp while y tail < 1/4, as it is for all |y| < 70.
    double log = fma(y, head, y * tail);
    double shiftedY = abs(y) + ALL_INTEGERS;
    boolean smallInteger = shiftedY - ALL_INTEGERS == abs(y) && abs(y) < ALL_INTEGERS;
    if (!(isPositiveNormal(abs(x)) && (x > 0 || smallInteger) && abs(y * tail) < 0.25 && abs(log) < EXP_LIMIT)) {
      return rounded(Powers.pow(x, y));
    }

    // y ln|x| = k ln2 + r.
    double shifted = fma(log, INVERSE_LN2, ROUNDING_SHIFT);
    double k = shifted - ROUNDING_SHIFT;
    double r = fma(y, head, k * -LN2_HEAD) + fma(k, -LN2_TAIL, y * tail);
    double magnitude = timesPowerOfTwo(fma(r, fma(r, horner(r, EXPM1), 1), 1), shifted);
    return fromBits(bits(magnitude) | (bits(x) & bits(shiftedY) << (Double.SIZE - 1)));
  }

  private static boolean isPositiveNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  private static Reduced reduce(double x) {
    long fraction = recentered(x) & (bits(Double.MIN_NORMAL) - 1);
    return new Reduced(exponent(x), fromBits(fraction + bits(SQRT_HALF)) - 1);
  }

  private static double exponent(double x) {
    return fromBits(biasedExponent(x) | bits(ALL_INTEGERS)) - (ALL_INTEGERS + Double.MAX_EXPONENT);
  }

  private static long biasedExponent(double x) {
    return recentered(x) >>> FRACTION_BITS;
  }

  /** The bits of x, moved so that the exponent field steps at the root of 2, not at 2. */
  private static long recentered(double x) {
    return bits(x) + (bits(1.0) - bits(SQRT_HALF));
  }
}
