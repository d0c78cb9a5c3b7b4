package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.product;
import static dev.lanewise.vecmath.functions.Doubles.HUGE;
import static dev.lanewise.vecmath.functions.Doubles.INFINITY;
import static dev.lanewise.vecmath.functions.Doubles.LIFT;
import static dev.lanewise.vecmath.functions.Doubles.NAN;
import static dev.lanewise.vecmath.functions.Doubles.TINY;
import static dev.lanewise.vecmath.functions.Doubles.flipSign;
import static dev.lanewise.vecmath.functions.Doubles.inLeastUnits;
import static dev.lanewise.vecmath.functions.Doubles.isClearOfUnderflow;
import static dev.lanewise.vecmath.functions.Doubles.signOf;
import static dev.lanewise.vecmath.functions.Doubles.toDouble;
import static dev.lanewise.vecmath.functions.Primitives.bits;
import static dev.lanewise.vecmath.functions.Primitives.fma;
import static dev.lanewise.vecmath.functions.Primitives.fromBits;
import static java.lang.Math.abs;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

/** Powers and roots. */
final class Powers {
  private Powers() {}

  /**
   * x<sup>y</sup>, within 0.55 ulp. Unlike in {@link Math#pow}, 1 to any power is 1, and so is -1 to an infinite one.
   */
  @Exported
  static double pow(double x, double y) {
    double shifted = abs(y) + 0x1p52; // the last bit is the parity of a small integer y
    boolean smallInteger = shifted - 0x1p52 == abs(y) && abs(y) < 0x1p52;
    if (!(Logarithms.isPositiveNormal(abs(x)) && (x > 0 || smallInteger))) {
      return powOfRare(x, y);
    }
    DoubleWord t = Logarithms.reduce(abs(x), 0).preciseLog().times(y);
    long sign = bits(x) & bits(shifted) << 63;
    if (!(abs(t.head()) < Exponentials.NORMAL_LIMIT)) {
      return abs(y) < INFINITY ? flipSign(expAtEdges(t), sign) : powOfRare(x, y);
    }
    return flipSign(exp(t).value(), sign);
  }

  private static double powOfRare(double x, double y) {
    double a = abs(x);
    if (y == 0 || x == 1 || (a == 1 && abs(y) == INFINITY)) {
      return 1;
    }
    if (Double.isNaN(x) || Double.isNaN(y) || (x < 0 && a < INFINITY && y != rint(y))) {
      return NAN;
    }
    long sign = y == rint(y) && 0.5 * y != rint(0.5 * y) ? signOf(x) : 0;
    if (a == 0 || a == INFINITY || abs(y) == INFINITY) {
      return flipSign((a > 1) == (y > 0) ? INFINITY : 0, sign);
    }
    return flipSign(expAtEdges(Logarithms.reduceAtEdges(a).preciseLog().times(y)), sign);
  }

  private static Scaled exp(DoubleWord t) {
    return Exponentials.reduce(t.head()).plusTail(t.tail()).evaluate();
  }

  private static double expAtEdges(DoubleWord t) {
    if (!(abs(t.head()) < Exponentials.RANGE_LIMIT)) {
      return Exponentials.outOfRange(t.head());
    }
    return exp(t).valueAtEdges();
  }

  /** The cube root of x, within 0.52 ulp. */
  @Exported
  static double cbrt(double x) {
    double a = abs(x);
    if (!(isClearOfUnderflow(a) && a < INFINITY)) {
      return a < Double.MIN_NORMAL ? cbrt(inLeastUnits(a)) * flipSign(0x1p-358, signOf(x))
          : a <= TINY ? cbrt(x * LIFT) * 0x1p-100 : x;
    }
    double y = refineInverseCubeRoot(a, refineInverseCubeRoot(a, estimateInverseCubeRoot(a))); // to 34 bits
    // Newton's step from c = a y^2: c + (a - c^3) / (3 c^2).
    double c = a * (y * y);
    DoubleWord square = product(c, c);
    double remainder = fma(-c, square.tail(), fma(-c, square.head(), a));
    return flipSign(fma(remainder, y * y * (1.0 / 3), c), signOf(x));
  }

  /** a^(-1/3) within 4%, since a double's high word is nearly linear in its logarithm. */
  static double estimateInverseCubeRoot(double a) {
    double shiftedHighWord = fma(toDouble(bits(a) >>> 32, 0), -1.0 / 3, 0x1p52 + 4.0 / 3 * (1023 - 0.05) * 0x1p20);
    return fromBits(bits(shiftedHighWord) << 32);
  }

  /** With d = 1 - a y^3, a^(-1/3) = y (1 + d/3 + 2 d^2/9 + ...). */
  static double refineInverseCubeRoot(double a, double y) {
    double d = fma(-a * y, y * y, 1);
    return fma(y * d, fma(d, 2.0 / 9, 1.0 / 3), y);
  }

  /** The reciprocal of the square root of x, within 1 ulp. */
  @Exported
  static double rsqrt(double x) {
    if (!(x > 0 && x < INFINITY)) {
      return x >= 0 ? 1 / x : NAN;
    }
    // Newton's step: y + y (1 - x y^2) / 2.
    double y = 1 / sqrt(x);
    DoubleWord root = product(x, y);
    return fma(fma(root.tail(), y, fma(root.head(), y, -1)), -0.5 * y, y);
  }

  /** The square root of x<sup>2</sup> + y<sup>2</sup>, within 1 ulp, and without needless overflow or underflow. */
  @Exported
  static double hypot(double x, double y) {
    DoubleWord sum = sumOfSquares(x, y);
    if (!(sum.head() > TINY && sum.head() < HUGE)) {
      return hypotOfRare(x, y, sum.head() <= TINY ? 0x1p700 : 0x1p-700);
    }
    return sum.root().value();
  }

  private static double hypotOfRare(double x, double y, double scale) {
    if (!(abs(x) < INFINITY && abs(y) < INFINITY)) {
      return abs(x) == INFINITY || abs(y) == INFINITY ? INFINITY : NAN;
    }
    return sumOfSquares(x * scale, y * scale).root().value() / scale;
  }

  private static DoubleWord sumOfSquares(double x, double y) {
    return DoubleWord.sum(x * x, y * y).plusTail(product(x, x).tail() + product(y, y).tail());
  }
}
