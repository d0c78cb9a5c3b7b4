package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.fastSum;
import static dev.lanewise.vecmath.functions.DoubleWord.product;
import static dev.lanewise.vecmath.functions.DoubleWord.sum;
import static dev.lanewise.vecmath.functions.Doubles.powerOfTwo;
import static dev.lanewise.vecmath.functions.ExpConstants.INVERSE_LN2;
import static dev.lanewise.vecmath.functions.ExpConstants.LN2;
import static dev.lanewise.vecmath.functions.LogConstants.LOG10_E;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static java.lang.Math.abs;
import static java.lang.Math.rint;

/**
 * The functions to some 95 bits, for the closest calls of floats. That is too seldom for speed to matter: the
 * exponential, the sine and the cosine are Taylor's series, and their inverses take a step of Newton's from the function
 * on doubles. Arguments are floats with a finite result. Signs are left to the caller.
 */
final class Precise {
  /** Enough for |z| <= 0.35 in the exponential's series, and for |z| <= 1 in the other two. */
  private static final int TERMS = 22;

  /** A power has a smaller error than this. One that is so near a double is taken to be exact, as the tie 17^6 is. */
  private static final double POWER_ERROR = 0x1p-91;

  private Precise() {}

  /** e^t - subtrahend, where the subtrahend may cancel the leading 1. */
  private static DoubleWord expLess(DoubleWord t, DoubleWord subtrahend) {
    // t = k ln2 + r, and e^t = 2^k + 2^k (e^r - 1).
    double k = rint(t.head() * INVERSE_LN2);
    DoubleWord r = add(sum(fma(k, -LN2.head(), t.head()), t.tail()), product(k, -LN2.tail()));
    double power = powerOfTwo((long) k);
    return add(add(of(power), subtrahend.scaled(-1)), r.times(series(r, 1, 1)).scaled(power));
  }

  static DoubleWord exp(double x) {
    return expLess(of(x), of(0));
  }

  static DoubleWord expm1(double x) {
    return expLess(of(x), of(1));
  }

  static DoubleWord exp2(double x) {
    return power(LN2.times(x));
  }

  static DoubleWord exp10(double x) {
    return power(LOG10_E.dividedInto(x));
  }

  static DoubleWord pow(double x, double y) {
    return power(log(abs(x)).times(y));
  }

  /** e^t, where that may be a tie. */
  private static DoubleWord power(DoubleWord t) {
    DoubleWord power = expLess(t.normalized(), of(0));
    return new DoubleWord(power.head(), abs(power.tail()) < POWER_ERROR * power.head() ? 0 : power.tail());
  }

  static DoubleWord log(double x) {
    return log(of(x));
  }

  static DoubleWord log(DoubleWord x) {
    double y = Logarithms.log(x.head()) + x.tail() / x.head();
    return fastSum(y, -expLess(of(y), x).head() / x.head());
  }

  /** With m = e^x - 1, sinh x = (m + m / (m + 1)) / 2. */
  static DoubleWord sinh(double x) {
    DoubleWord m = expm1(abs(x));
    return add(m, m.dividedBy(add(m, of(1)))).scaled(0.5);
  }

  static DoubleWord cosh(double x) {
    return add(exp(x), exp(x).dividedInto(1)).scaled(0.5);
  }

  static DoubleWord tanh(double x) {
    DoubleWord m = expm1(2 * x);
    return m.dividedBy(add(m, of(2)));
  }

  /** ln(x + sqrt(x^2 + c)), which is asinh x for c = 1, and acosh x for c = -1. */
  static DoubleWord area(double x, double c) {
    return log(add(of(abs(x)), sum(x * x, c).root()));
  }

  static DoubleWord atanh(double x) {
    return log(sum(1, x).dividedBy(sum(1, -x)).normalized()).scaled(0.5);
  }

  /** The angle |x|. */
  static Angle radians(double x) {
    return abs(x) < 1 ? new Angle(0, of(abs(x))) : Angle.ofAnyRadians(abs(x) < 1 ? 1 : abs(x));
  }

  static DoubleWord sin(Angle angle) {
    DoubleWord r = angle.r().normalized();
    DoubleWord z = r.times(r).scaled(-1);
    DoubleWord sin = r.times(series(z, 1, 2));
    DoubleWord cos = series(z, 0, 2);
    DoubleWord y = (angle.quadrant() & 1) == 0 ? sin : cos;
    return y.normalized().scaled((angle.quadrant() & 2) == 0 ? 1 : -1);
  }

  static DoubleWord cos(Angle angle) {
    return sin(new Angle(angle.quadrant() + 1, angle.r()));
  }

  static DoubleWord tan(Angle angle) {
    return sin(angle).dividedBy(cos(angle));
  }

  static DoubleWord asin(double x) {
    return angle(of(abs(x)), sum(1, -x * x).root());
  }

  static DoubleWord acos(double x) {
    return angle(sum(1, -x * x).root(), of(x));
  }

  static DoubleWord atan2(double y, double x) {
    return angle(of(abs(y)), of(x));
  }

  /** Turning the point (x, y) back by an estimate of its angle leaves a slope that is the estimate's error. */
  private static DoubleWord angle(DoubleWord y, DoubleWord x) {
    double estimate = InverseTrigonometry.atan2(y.head(), x.head());
    DoubleWord sin = sin(Angle.ofRadians(estimate));
    DoubleWord cos = cos(Angle.ofRadians(estimate));
    double rise = add(y.times(cos), x.times(sin).scaled(-1)).head();
    return fastSum(estimate, rise / fma(x.head(), cos.head(), y.head() * sin.head()));
  }

  /** The squares are exact, so a tie comes out as one. */
  static DoubleWord hypot(double x, double y) {
    return sum(x * x, y * y).root();
  }

  private static DoubleWord of(double x) {
    return new DoubleWord(x, 0);
  }

  /** a + b, normalized, whatever their sizes and signs. */
  private static DoubleWord add(DoubleWord a, DoubleWord b) {
    DoubleWord heads = sum(a.head(), b.head());
    return sum(heads.head(), heads.tail() + (a.tail() + b.tail()));
  }

  /** The sum over n of z^n / (first + n stride)!, where first is 0 or 1, and the stride 1 or 2. */
  private static DoubleWord series(DoubleWord z, int first, int stride) {
    double head = seriesLess(0, z.head(), z.tail(), first, stride);
    return new DoubleWord(head, seriesLess(head, z.head(), z.tail(), first, stride));
  }

  /** The same less an estimate. One double comes back at a time, since a record would be allocated. */
  @Plain
  static double seriesLess(double estimate, double zHead, double zTail, int first, int stride) {
    double head = 1;
    double tail = 0;
    for (int k = first + TERMS * stride; k > first; k -= stride) {
      // Horner's step: s = 1 + s z / divisor.
      double divisor = stride == 1 ? k : k * (k - 1);
      double term = head * zHead;
      double termTail = fma(tail, zHead, fma(head, zTail, fma(head, zHead, -term)));
      double quotient = term / divisor;
      head = 1 + quotient;
      tail = (1 - head) + quotient + (fma(-quotient, divisor, term) + termTail) / divisor;
    }
    return (head - estimate) + tail;
  }
}
