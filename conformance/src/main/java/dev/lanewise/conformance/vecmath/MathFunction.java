package dev.lanewise.conformance.vecmath;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions of {@code VecMath}, with the error that each may have on doubles in the accurate tier. */
public enum MathFunction {
  EXP(0.56), EXP2(0.56), EXP10(0.75), EXPM1(0.77),
  LOG(0.55), LOG2(0.57), LOG10(0.56), LOG1P(0.66),
  POW(0.55), CBRT(0.52), RSQRT(Math.nextDown(1.0)), HYPOT(Math.nextDown(1.0)),
  SIN(0.79), COS(0.76), TAN(0.62), SINCOS(0.79),
  SINPI(0.76), COSPI(0.77), TANPI(0.61),
  ASIN(0.66), ACOS(0.64), ATAN(0.55), ATAN2(0.55), ASINPI(0.71), ACOSPI(0.65), ATANPI(0.55), ATAN2PI(0.55),
  SINH(0.67), COSH(0.59), TANH(0.76), ASINH(0.55), ACOSH(0.56), ATANH(0.54),
  SQRT(0.5), CEIL(0), FLOOR(0), TRUNC(0), ROUND(0), RINT(0), ABS(0);

  private final double bound;

  MathFunction(double bound) {
    this.bound = bound;
  }

  /** Returns the function of a name in the API. */
  public static Optional<MathFunction> named(String name) {
    return Arrays.stream(values()).filter(function -> function.toString().equals(name)).findFirst();
  }

  /** Returns the largest error of a normal result, in ulps. */
  public double bound() {
    return bound;
  }

  /** Tells whether it takes two arguments. */
  public boolean isBinary() {
    return this == POW || this == HYPOT || this == ATAN2 || this == ATAN2PI;
  }

  /** Whether f(-x) = -f(x), down to the sign of a zero. */
  boolean isOdd() {
    return switch (this) {
      case CBRT, SIN, TAN, SINPI, TANPI, ASIN, ATAN, ASINPI, ATANPI, SINH, TANH, ASINH, ATANH, TRUNC, ROUND, RINT ->
        true;
      default -> false;
    };
  }

  /** Whether f(-x) = f(x). */
  boolean isEven() {
    return this == COS || this == COSPI || this == COSH || this == ABS;
  }

  /** Returns the functions whose values it gives: itself, except for sincos. */
  public List<MathFunction> results() {
    return this == SINCOS ? List.of(SIN, COS) : List.of(this);
  }

  /** Returns the name in the API. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
