package dev.lanewise.bench.vecmath;

import static dev.lanewise.conformance.vecmath.Spread.binades;
import static dev.lanewise.conformance.vecmath.Spread.uniform;

import dev.lanewise.conformance.vecmath.Format;
import dev.lanewise.conformance.vecmath.MathFunction;
import dev.lanewise.conformance.vecmath.Region;
import dev.lanewise.conformance.vecmath.Spread;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What the functions are timed on. */
final class Arguments {
  private static final Spread MODERATE = uniform(-10, 10);

  /** Math returns a tiny argument of these at once, while our vector loops take it through every step. */
  private static final Set<MathFunction> LINEAR_NEAR_ZERO = EnumSet.of(MathFunction.SIN, MathFunction.TAN,
      MathFunction.ASIN, MathFunction.ATAN, MathFunction.SINH, MathFunction.TANH, MathFunction.EXPM1,
      MathFunction.LOG1P);

  private Arguments() {}

  static Region ordinary(MathFunction function) {
    return Region.of(switch (function) {
      case LOG, LOG2, LOG10, LOG1P, POW, CBRT, SQRT, RSQRT -> uniform(0.01, 100);
      case ASIN, ACOS, ASINPI, ACOSPI, ATANH -> uniform(-1, 1);
      case ACOSH -> uniform(1, 100);
      default -> MODERATE;
    }, MODERATE);
  }

  /** The kinds of rare arguments, by their names. */
  static Map<String, Region> rare(MathFunction function, Format<?> format) {
    Spread subnormal = binades(0, format.minNormal());
    Spread huge = binades(Math.pow(format.maxValue(), 0.88), format.maxValue());
    double lnNormal = Math.log(format.minNormal());
    double lnLeast = Math.log(format.ulp(0));
    double lnLargest = Math.log(format.maxValue());
    Map<String, Region> rare = new LinkedHashMap<>();
    rare.put("NaN and infinities",
        Region.of(Spread.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY), MODERATE));
    switch (function) {
      case EXP -> rare.put("subnormal results", Region.of(uniform(lnLeast, lnNormal)));
      case EXPM1, SINH, COSH -> rare.put("near overflow", Region.of(uniform(lnLargest - 1.5, lnLargest + 1.5)));
      case POW -> rare.put("subnormal results",
          Region.of(uniform(9.9, 10.1), uniform(lnLeast / Math.log(10), lnNormal / Math.log(10))));
      case LOG, LOG10, CBRT -> rare.put("subnormal", Region.of(subnormal));
      case SIN, COS, TAN, SINCOS, LOG1P, ATAN, ATAN2, HYPOT -> rare.put("huge", Region.of(huge, huge));
      default -> {
        // Math has no such function, or nothing else is rare.
      }
    }
    if (LINEAR_NEAR_ZERO.contains(function)) {
      rare.put("subnormal", Region.of(subnormal));
    }
    return rare;
  }
}
