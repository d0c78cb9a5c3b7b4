package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.fastSum;
import static dev.lanewise.vecmath.functions.DoubleWord.mulAdd;
import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.signOf;
import static dev.lanewise.vecmath.functions.Logarithms.logOfOnePlus;
import static java.lang.Math.abs;

/** The hyperbolic functions from one exponential, and their inverses from one logarithm. */
final class Hyperbolics {
  /** Below this, sinh x and tanh x round to x. Their formulas would cancel more than a double word can bear. */
  private static final double LINEAR = 0x1p-27;

  /** Below this, neither e^-x nor its tail underflows. */
  private static final double EXP_LIMIT = 600;

  /** Below this, x^2 is far from overflow. */
  private static final double SQUARE_LIMIT = 0x1p500;

  private Hyperbolics() {}

  /** The hyperbolic sine of x, within 0.67 ulp. */
  @Exported
  static double sinh(double x) {
    double a = abs(x);
    if (!(a < EXP_LIMIT)) {
      return Double.isNaN(x) ? NAN : flipSign(halfExp(a), signOf(x));
    }
    DoubleWord exp = exp(a);
    return a < LINEAR ? x : exp.plus(exp.dividedInto(-1)).value() * flipSign(0.5, signOf(x));
  }

  /** The hyperbolic cosine of x, within 0.59 ulp. */
  @Exported
  static double cosh(double x) {
    double a = abs(x);
    if (!(a < EXP_LIMIT)) {
      return halfExp(a);
    }
    DoubleWord exp = exp(a);
    return exp.plus(exp.dividedInto(1)).value() * 0.5;
  }

  /** The hyperbolic tangent of x, within 0.76 ulp. */
  @Exported
  static double tanh(double x) {
    double a = abs(x);
    if (!(a < INFINITY)) {
      return a == INFINITY ? flipSign(1, signOf(x)) : NAN;
    }
    // tanh a = 1 - 2 / (e^2a + 1), which rounds to 1 from a = 20 on.
    DoubleWord exp = exp(a < 20 ? 2 * a : 40);
    DoubleWord deficit = fastSum(exp.head(), 1).plusTail(exp.tail()).dividedInto(-2);
    return a < LINEAR ? x : flipSign(fastSum(1, deficit.head()).plusTail(deficit.tail()).value(), signOf(x));
  }

  /** The inverse hyperbolic sine of x, within 0.55 ulp. */
  @Exported
  static double asinh(double x) {
    double a = abs(x);
    if (!(a < SQUARE_LIMIT)) {
      return Double.isNaN(x) ? NAN : flipSign(logOfTwice(a), signOf(x));
    }
    // ln(1 + t), with t = a + (sqrt(a^2 + 1) - 1).
    DoubleWord root = mulAdd(a, a, 1).root();
    return flipSign(logOfOnePlus(fastSum(a, root.head() - 1).plusTail(root.tail())), signOf(x));
  }

  /** The inverse hyperbolic cosine of x, within 0.56 ulp. */
  @Exported
  static double acosh(double x) {
    if (!(x >= 1 && x < SQUARE_LIMIT)) {
      return x >= 1 ? logOfTwice(x) : NAN;
    }
    // ln(1 + t), with t = sqrt(x^2 - 1) + (x - 1).
    DoubleWord square = DoubleWord.product(x, x);
    DoubleWord root = fastSum(square.head() - 1, square.tail()).root();
    return logOfOnePlus(fastSum(root.head(), x - 1).plusTail(root.tail()));
  }

  /** The inverse hyperbolic tangent of x, within 0.54 ulp. */
  @Exported
  static double atanh(double x) {
    double a = abs(x);
    if (!(a < 1)) {
      return a == 1 ? x * INFINITY : NAN;
    }
    // ln(1 + t) / 2, with t = 2a / (1 - a).
    return logOfOnePlus(fastSum(1, -a).dividedInto(2 * a)) * flipSign(0.5, signOf(x));
  }

  private static DoubleWord exp(double a) {
    return Exponentials.reduce(a).evaluate().toDoubleWord();
  }

  /** e^a / 2, for a large a. */
  private static double halfExp(double a) {
    if (!(a < Exponentials.RANGE_LIMIT)) {
      return Exponentials.outOfRange(a);
    }
    return Exponentials.reduce(a).evaluate().halved().valueAtEdges();
  }

  /** ln 2a, for a large a. */
  private static double logOfTwice(double a) {
    return a < INFINITY ? Logarithms.reduce(a, -1).log().value() : a;
  }
}
