package dev.lanewise.conformance.vecmath;

import static dev.lanewise.conformance.vecmath.MathFunction.ACOS;
import static dev.lanewise.conformance.vecmath.MathFunction.ASIN;
import static dev.lanewise.conformance.vecmath.MathFunction.ATAN;
import static dev.lanewise.conformance.vecmath.MathFunction.COSPI;
import static dev.lanewise.conformance.vecmath.MathFunction.EXP;
import static dev.lanewise.conformance.vecmath.MathFunction.FLOOR;
import static dev.lanewise.conformance.vecmath.MathFunction.LOG;
import static dev.lanewise.conformance.vecmath.MathFunction.LOG1P;
import static dev.lanewise.conformance.vecmath.MathFunction.SIN;
import static dev.lanewise.conformance.vecmath.MathFunction.SINPI;
import static dev.lanewise.conformance.vecmath.MathFunction.SQRT;
import static java.lang.Math.PI;

import java.util.function.DoubleUnaryOperator;

/**
 * Estimates a function of floats in double, at a few nanoseconds each, and with none of our code. Every formula comes
 * down to a function of {@link Math}, or to SLEEF's vector version of it where that is installed.
 */
@FunctionalInterface
interface Estimator {
  /**
   * The relative error is below this wherever a float can hold the result. SLEEF's is 2^-50 at most, and so is Math's.
   * The formulas add up to 2^-45, in the exponent of exp10.
   */
  double MARGIN = 0x1p-43;

  /** Sets y from x. An odd or even function takes no negative x. */
  void estimate(double[] x, double[] y);

  /** Makes one for arrays of this length. */
  static Estimator of(MathFunction function, int n) {
    double ln2 = StrictMath.log(2);
    double ln10 = StrictMath.log(10);
    return switch (function) {
      case EXP2 -> basic(EXP, n).at(x -> x * ln2);
      case EXP10 -> basic(EXP, n).at(x -> x * ln10);
      case LOG2 -> basic(LOG, n).times(1 / ln2);
      case LOG10 -> basic(LOG, n).times(1 / ln10);
      case RSQRT -> basic(SQRT, n).at(x -> 1 / x);
      case SINPI -> basic(SIN, n).at(x -> PI * folded(moduloTwo(x)));
      case COSPI -> basic(SIN, n).at(x -> PI * (0.5 - Math.abs(moduloTwo(x))));
      case TANPI -> of(SINPI, n).over(of(COSPI, n), n);
      case ASINPI -> basic(ASIN, n).times(1 / PI);
      case ACOSPI -> basic(ACOS, n).times(1 / PI);
      case ATANPI -> basic(ATAN, n).times(1 / PI);
      case ASINH -> basic(LOG1P, n).at(x -> x + x * x / (1 + Math.sqrt(1 + x * x)));
      case ACOSH -> basic(LOG1P, n).at(x -> x >= 1 ? x - 1 + Math.sqrt((x - 1) * (x + 1)) : Double.NaN);
      case ATANH -> basic(LOG1P, n).at(x -> 2 * x / (1 - x)).times(0.5);
      case TRUNC -> basic(FLOOR, n);
      case ROUND -> basic(FLOOR, n).at(x -> x + 0.5);
      default -> basic(function, n);
    };
  }

  private static Estimator basic(MathFunction function, int n) {
    double[] unused = new double[n];
    var sleef = Sleef.fastFunction(function, Format.DOUBLE).or(() -> Sleef.function(function, Format.DOUBLE));
    if (sleef.isPresent() && Sleef.hasOneUlpVersion(function)) {
      Sleef<double[]>.Call call = sleef.orElseThrow().new Call(unused, unused);
      return call::apply;
    }
    ArrayFunction<double[]> loop = Implementations.loopOver(Math.class, function, Format.DOUBLE).orElseThrow();
    return (x, y) -> loop.apply(x, unused, y);
  }

  /** From -1 to 1, exactly. */
  private static double moduloTwo(double x) {
    return x - 2 * Math.rint(0.5 * x);
  }

  /** The half turns from -1/2 to 1/2 that have the same sine. */
  private static double folded(double r) {
    return Math.abs(r) > 0.5 ? Math.copySign(1, r) - r : r;
  }

  private Estimator at(DoubleUnaryOperator argument) {
    return (x, y) -> {
      for (int i = 0; i < x.length; i++) {
        y[i] = argument.applyAsDouble(x[i]);
      }
      estimate(y, y);
    };
  }

  private Estimator times(double factor) {
    return (x, y) -> {
      estimate(x, y);
      for (int i = 0; i < y.length; i++) {
        y[i] *= factor;
      }
    };
  }

  private Estimator over(Estimator divisor, int n) {
    double[] divisors = new double[n];
    return (x, y) -> {
      estimate(x, y);
      divisor.estimate(x, divisors);
      for (int i = 0; i < y.length; i++) {
        y[i] /= divisors[i];
      }
    };
  }
}
