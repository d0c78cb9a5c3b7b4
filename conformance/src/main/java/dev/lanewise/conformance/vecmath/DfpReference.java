package dev.lanewise.conformance.vecmath;

import static org.apache.commons.math3.dfp.DfpMath.atan;
import static org.apache.commons.math3.dfp.DfpMath.cos;
import static org.apache.commons.math3.dfp.DfpMath.exp;
import static org.apache.commons.math3.dfp.DfpMath.log;
import static org.apache.commons.math3.dfp.DfpMath.sin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/**
 * Commons Math's decimal arithmetic, which stands in for MPFR. It is slow, and does not judge special values.
 */
final class DfpReference extends Reference {
  /** The formulas cancel up to 32 digits. */
  private static final int DIGITS = 64;

  /** Below this, f(x) = x for the functions that would cancel more. */
  private static final double TINY = 0x1p-70;

  private final DfpField field = new DfpField(DIGITS);
  private final Dfp one = field.getOne();
  private final Dfp pi = field.getPi();

  /** Enough of pi to reduce the largest double. */
  private final BigDecimal longPi = new BigDecimal(new DfpField(310 + 2 * DIGITS).getPi().toString());

  @Override
  public int usualSamples() {
    return 2_000;
  }

  @Override
  public String description() {
    return "MPFR 4.2 is missing (sudo apt-get install libmpfr6), so Commons Math's Dfp stands in, with fewer samples"
        + " and without special values.";
  }

  @Override
  Optional<Exact> value(MathFunction function, double x, double y) {
    if (!isInside(function, x, y)) {
      return Optional.empty();
    }
    Dfp value = evaluate(function, x, y);
    return value.isNaN() || value.isInfinite() || value.isZero() ? Optional.empty() : Optional.of(toExact(value));
  }

  private static boolean isInside(MathFunction function, double x, double y) {
    if (x == 0 || !Double.isFinite(x) || (function.isBinary() && (y == 0 || !Double.isFinite(y)))) {
      return false;
    }
    return switch (function) {
      case EXP, EXP2, EXP10, EXPM1, SINH, COSH -> Math.abs(x) < 2000;
      case LOG, LOG2, LOG10, SQRT, RSQRT -> x > 0 && x != 1;
      case LOG1P -> x > -1;
      case POW -> (x > 0 || y == Math.rint(y)) && Math.abs(y * Math.log(Math.abs(x))) < 2000;
      case SINPI, COSPI, TANPI -> Math.abs(x) < 0x1p51 && 2 * x != Math.rint(2 * x);
      case ASIN, ACOS, ASINPI, ACOSPI, ATANH -> Math.abs(x) < 1;
      case ACOSH -> x > 1;
      default -> true;
    };
  }

  private Dfp evaluate(MathFunction function, double x, double y) {
    Dfp d = dfp(new BigDecimal(x));
    Dfp a = d.abs();
    boolean tiny = Math.abs(x) < TINY;
    return switch (function) {
      case EXP -> exp(d);
      case EXP2 -> exp(d.multiply(field.getLn2()));
      case EXP10 -> exp(d.multiply(field.getLn10()));
      case EXPM1 -> tiny ? d : exp(d).subtract(one);
      case LOG -> log(d);
      case LOG2 -> log(d).divide(field.getLn2());
      case LOG10 -> log(d).divide(field.getLn10());
      case LOG1P -> tiny ? d : log(d.add(one));
      case POW -> exp(log(a).multiply(dfp(new BigDecimal(y)))).multiply(x < 0 && y % 2 != 0 ? -1 : 1);
      case CBRT -> exp(log(a).divide(3)).copySign(d);
      case RSQRT -> d.sqrt().reciprocal();
      case HYPOT -> dfp(new BigDecimal(x).pow(2).add(new BigDecimal(y).pow(2))).sqrt();
      case SIN -> sin(reduced(x));
      case COS -> cos(reduced(x));
      case TAN -> sin(reduced(x)).divide(cos(reduced(x)));
      case SINPI -> sin(dfp(new BigDecimal(x % 2)).multiply(pi));
      case COSPI -> cos(dfp(new BigDecimal(x % 2)).multiply(pi));
      case TANPI -> evaluate(MathFunction.SINPI, x, y).divide(evaluate(MathFunction.COSPI, x, y));
      case ASIN -> angle(d, one.subtract(d.multiply(d)).sqrt());
      case ACOS -> angle(one.subtract(d.multiply(d)).sqrt(), d);
      case ATAN -> angle(d, one);
      case ATAN2 -> angle(d, dfp(new BigDecimal(y)));
      case ASINPI -> evaluate(MathFunction.ASIN, x, y).divide(pi);
      case ACOSPI -> evaluate(MathFunction.ACOS, x, y).divide(pi);
      case ATANPI -> evaluate(MathFunction.ATAN, x, y).divide(pi);
      case ATAN2PI -> evaluate(MathFunction.ATAN2, x, y).divide(pi);
      case SINH -> tiny ? d : exp(d).subtract(exp(d.negate())).divide(2);
      case COSH -> exp(d).add(exp(d.negate())).divide(2);
      case TANH -> tiny ? d : one.subtract(exp(dfp(new BigDecimal(Math.min(Math.abs(x), 50))).multiply(2)).add(one)
          .reciprocal().multiply(2)).copySign(d);
      case ASINH -> tiny ? d : log(a.add(a.multiply(a).add(one).sqrt())).copySign(d);
      case ACOSH -> log(d.add(d.multiply(d).subtract(one).sqrt()));
      case ATANH -> tiny ? d : log(one.add(d).divide(one.subtract(d))).divide(2);
      case SQRT -> d.sqrt();
      case CEIL -> integer(x, RoundingMode.CEILING);
      case FLOOR -> integer(x, RoundingMode.FLOOR);
      case TRUNC -> integer(x, RoundingMode.DOWN);
      case ROUND -> integer(x, RoundingMode.HALF_UP);
      case RINT -> integer(x, RoundingMode.HALF_EVEN);
      case ABS -> a;
      case SINCOS -> throw new IllegalArgumentException("sincos has two values");
    };
  }

  private Dfp reduced(double x) {
    return dfp(new BigDecimal(x).remainder(longPi.add(longPi)));
  }

  /** The angle of the point (x, y), neither of which is 0. */
  private Dfp angle(Dfp y, Dfp x) {
    Dfp acute = atan(y.divide(x).abs());
    return (x.strictlyNegative() ? pi.subtract(acute) : acute).copySign(y);
  }

  private Dfp integer(double x, RoundingMode mode) {
    return dfp(new BigDecimal(x).setScale(0, mode));
  }

  private Dfp dfp(BigDecimal x) {
    return field.newDfp(x.round(new MathContext(DIGITS)).toString());
  }

  private static Exact toExact(Dfp value) {
    BigDecimal decimal = new BigDecimal(value.toString());
    int estimate = (int) ((decimal.precision() - decimal.scale()) * (Math.log(10) / Math.log(2)));
    BigDecimal scaled = decimal.multiply(BigDecimal.valueOf(estimate > 0 ? 0.5 : 2).pow(Math.abs(estimate)));
    double head = scaled.doubleValue();
    double tail = scaled.subtract(new BigDecimal(head)).doubleValue();
    if (Math.abs(tail) < 0x1p-150) {
      tail = 0; // the noise of decimal arithmetic
    } else if (tail * head < 0) {
      double below = Math.nextAfter(head, 0);
      tail += head - below;
      head = below;
    }
    int shift = Math.getExponent(head) + 1;
    return new Exact(Math.scalb(head, -shift), Math.scalb(tail, -shift), estimate + shift);
  }
}
