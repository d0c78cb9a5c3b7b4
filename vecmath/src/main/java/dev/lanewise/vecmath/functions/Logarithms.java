package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.mulAdd;
import static dev.lanewise.vecmath.functions.Doubles.FRACTION;
import static dev.lanewise.vecmath.functions.Doubles.HUGE;
import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.higherTerms;
import static dev.lanewise.vecmath.functions.Doubles.inLeastUnits;
import static dev.lanewise.vecmath.functions.Doubles.polynomial;
import static dev.lanewise.vecmath.functions.Doubles.toDouble;
import static dev.lanewise.vecmath.functions.LogConstants.LOG;
import static dev.lanewise.vecmath.functions.LogConstants.LOG10_E;
import static dev.lanewise.vecmath.functions.LogConstants.LOG2_E;
import static dev.lanewise.vecmath.functions.LogConstants.PRECISE_LOG;
import static dev.lanewise.vecmath.functions.LogConstants.PRECISE_LOG_CUBIC;
import static dev.lanewise.vecmath.functions.LogConstants.SHORT_LN2;
import static dev.lanewise.vecmath.functions.LogConstants.SQRT_HALF;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;

/**
 * With x = 2^e (1 + f) and 1 + f between the roots of 1/2 and 2, ln x = e ln2 + 2 atanh(u/2), where u = f / (1 + f/2).
 * The division is cheaper than a table.
 */
final class Logarithms {
  private Logarithms() {}

  /** The number 2^e (2 + u) / (2 - u). */
  record Reduced(double e, DoubleWord u) {
    /** The logarithm, to some 58 bits. Its tail is up to a hundredth of its head. */
    DoubleWord log() {
      // u + u^3 P(u^2), whose slope is about 1 + u^2/4.
      double square = u.head() * u.head();
      double rest = fma(square, fma(u.head(), polynomial(square, LOG), 0.25 * u.tail()), u.tail());
      return plusExponent(new DoubleWord(u.head(), rest));
    }

    /** The logarithm to some 68 bits, as a power needs it. */
    DoubleWord preciseLog() {
      // u + u^3 (c + u^2 P(u^2)), with the last three steps in double words.
      DoubleWord square = DoubleWord.product(u.head(), u.head()).plusTail(2 * u.head(), u.tail());
      DoubleWord p = mulAdd(square.head(), higherTerms(square.head(), PRECISE_LOG), PRECISE_LOG[0]);
      DoubleWord cubic = mulAdd(square, p, PRECISE_LOG_CUBIC.head()).plusTail(PRECISE_LOG_CUBIC.tail());
      return plusExponent(mulAdd(square.times(u), cubic, u.head()).plusTail(u.tail()));
    }

    private DoubleWord plusExponent(DoubleWord log) {
      return DoubleWord.fastSum(e * SHORT_LN2.head(), log.head()).plusTail(e, SHORT_LN2.tail()).plusTail(log.tail());
    }
  }

  /** The natural logarithm of x, within 0.55 ulp. */
  @Exported
  static double log(double x) {
    if (!isPositiveNormal(x)) {
      return logOfRare(x, new DoubleWord(1, 0));
    }
    return reduce(x, 0).log().value();
  }

  /** The binary logarithm of x, within 0.57 ulp. */
  @Exported
  static double log2(double x) {
    if (!isPositiveNormal(x)) {
      return logOfRare(x, LOG2_E);
    }
    return reduce(x, 0).log().roundedTimes(LOG2_E);
  }

  /** The decimal logarithm of x, within 0.56 ulp. */
  @Exported
  static double log10(double x) {
    if (!isPositiveNormal(x)) {
      return logOfRare(x, LOG10_E);
    }
    return reduce(x, 0).log().roundedTimes(LOG10_E);
  }

  /** ln(1 + x), within 0.66 ulp. */
  @Exported
  static double log1p(double x) {
    if (!(x > -1 && x < HUGE)) {
      return log(1 + x);
    }
    return x == 0 ? x : logOfOnePlus(new DoubleWord(x, 0));
  }

  /** ln(1 + t), for t between -1 and HUGE. */
  static double logOfOnePlus(DoubleWord t) {
    long biasedExponent = recentered(1 + t.head()) >>> 52;
    double scale = fromBits((2 * 1023 - biasedExponent) << 52); // 2^-e
    DoubleWord f = mulAdd(t.head(), scale, scale - 1).plusTail(t.tail(), scale);
    DoubleWord u = quotient(f.head());
    double inverse = inverseOfDivisor(u.head());
    return new Reduced(toDouble(biasedExponent, 1023), u.plusTail(f.tail(), inverse * inverse)).log().value();
  }

  static boolean isPositiveNormal(double x) {
    return x >= Double.MIN_NORMAL && x < INFINITY;
  }

  /** Reduces x / 2^lift, for a positive normal x. */
  static Reduced reduce(double x, double lift) {
    double f = fromBits((recentered(x) & FRACTION) + bits(SQRT_HALF)) - 1; // exact
    return new Reduced(toDouble(recentered(x) >>> 52, 1023 + lift), quotient(f));
  }

  /** Reduces a positive finite x, which may be subnormal. */
  static Reduced reduceAtEdges(double x) {
    boolean subnormal = x < Double.MIN_NORMAL;
    return reduce(subnormal ? inLeastUnits(x) : x, subnormal ? 1074 : 0);
  }

  /** The bits of x, moved so that the exponent field steps at the root of 2, not at 2. */
  private static long recentered(double x) {
    return bits(x) + (bits(1.0) - bits(SQRT_HALF));
  }

  /** u = f / (1 + f/2). */
  private static DoubleWord quotient(double f) {
    double u = f / fma(f, 0.5, 1);
    double remainder = fma(u, -0.5 * f, f - u);
    return new DoubleWord(u, remainder * inverseOfDivisor(u));
  }

  /** 1 / (1 + f/2) = 1 - u/2. */
  private static double inverseOfDivisor(double u) {
    return fma(u, -0.5, 1);
  }

  /** factor ln x, for an x that is not a positive normal number. */
  private static double logOfRare(double x, DoubleWord factor) {
    if (!(x > 0 && x < INFINITY)) {
      return x == 0 ? -INFINITY : x > 0 ? INFINITY : NAN;
    }
    return reduceAtEdges(x).log().roundedTimes(factor);
  }
}
