package dev.lanewise.vecmath.functions;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The last resort of the float functions has the bits that it claims. Few arguments would show it otherwise. */
class PreciseTest {
  private static final MathContext DIGITS = new MathContext(70);
  private static final int SAMPLES = 60;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void exponentials() {
    for (int i = 0; i < SAMPLES; i++) {
      float x = (float) random.nextDouble(-100, 100) / (i % 2 == 0 ? 1 : 1 << random.nextInt(30));
      BigDecimal exp = exp(new BigDecimal(x));
      BigDecimal inverse = ONE.divide(exp, DIGITS);
      assertClose(value(Precise.exp(x)), exp);
      assertClose(value(Precise.expm1(x)), exp.subtract(ONE));
      assertClose(value(Precise.sinh(x).scaled(2)), exp.subtract(inverse).abs());
      assertClose(value(Precise.cosh(x).scaled(2)), exp.add(inverse));
      assertClose(value(Precise.tanh(x)), exp.subtract(inverse).divide(exp.add(inverse), DIGITS));
    }
  }

  @Test
  void logarithmsAndPowers() {
    for (int i = 0; i < SAMPLES; i++) {
      float x = (float) (i % 2 == 0 ? random.nextDouble(0, 30) : 1 + random.nextInt(-999, 999) * 0x1p-23);
      assertClose(exp(value(Precise.log(x))), new BigDecimal(x));
      // A large power magnifies the logarithm's relative error.
      float y = (float) (random.nextDouble(-100, 85) / Precise.log(x).head());
      assertClose(value(Precise.pow(x, y)), exp(log(x).multiply(new BigDecimal(y))));
    }
  }

  @Test
  void anglesAndTheirInverses() {
    for (int i = 0; i < SAMPLES; i++) {
      float x = (float) random.nextDouble(0, 8);
      assertClose(value(Precise.sin(Precise.radians(x))), series(new BigDecimal(x), 1, 2, -1));
      assertClose(value(Precise.cos(Precise.radians(x))), series(new BigDecimal(x), 0, 2, -1));
      float y = (float) random.nextDouble(-8, 8);
      BigDecimal angle = value(Precise.atan2(x, y));
      assertClose(series(angle, 1, 2, -1).multiply(new BigDecimal(y)),
          series(angle, 0, 2, -1).multiply(new BigDecimal(x)));
    }
  }

  private static void assertClose(BigDecimal actual, BigDecimal expected) {
    assertThat(actual.divide(expected, DIGITS).subtract(ONE).abs().doubleValue()).isLessThan(0x1p-93);
  }

  private static BigDecimal value(DoubleWord word) {
    return new BigDecimal(word.head()).add(new BigDecimal(word.tail()));
  }

  private static BigDecimal exp(BigDecimal x) {
    return series(x.divide(BigDecimal.valueOf(32), DIGITS), 0, 1, 1).pow(32, DIGITS);
  }

  /** Newton's method, from the 53 bits of StrictMath. */
  private static BigDecimal log(double x) {
    BigDecimal y = new BigDecimal(StrictMath.log(x));
    for (int step = 0; step < 2; step++) {
      y = y.add(new BigDecimal(x).divide(exp(y), DIGITS).subtract(ONE));
    }
    return y;
  }

  /** The sum over n of sign^n x^k / k!, where k = first + n stride. */
  private static BigDecimal series(BigDecimal x, int first, int stride, int sign) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = ONE;
    for (int k = 0; k < 90; k++) {
      if (k % stride == first) {
        sum = sign < 0 && k / stride % 2 == 1 ? sum.subtract(term, DIGITS) : sum.add(term, DIGITS);
      }
      term = term.multiply(x).divide(BigDecimal.valueOf(k + 1L), DIGITS);
    }
    return sum;
  }
}
