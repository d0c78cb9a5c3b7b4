package dev.lanewise.blas;

import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The routine that finds complex rotations. */
class DoubleComplexRotationsTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final Complex ZERO = new Complex(0, 0);

  /** With h = √(|a|² + |b|²): c = |a| / h, s = a conj(b) / (|a| h), and r = a h / |a|. */
  @Property(tries = 200, seed = "1")
  void zrotgFollowsTheDefinitionAtAnyTwoScales(@ForAll boolean alike, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int exponent = exponent(random);
    Complex a = draw(random, exponent);
    Complex b = draw(random, alike ? exponent : exponent(random));
    BigDecimal aRe = wide(a.re());
    BigDecimal aIm = wide(a.im());
    BigDecimal bRe = wide(b.re());
    BigDecimal bIm = wide(b.im());
    BigDecimal modulus = hypotenuse(aRe, aIm);
    BigDecimal h = hypotenuse(modulus, hypotenuse(bRe, bIm));

    ComplexRotation g = BLAS.zrotg(a, b);
    assertIsQuotient(new Complex(g.c(), 0), modulus, BigDecimal.ZERO, h);
    assertIsQuotient(g.s(), aRe.multiply(bRe).add(aIm.multiply(bIm)), aIm.multiply(bRe).subtract(aRe.multiply(bIm)),
        modulus.multiply(h));
    assertIsQuotient(g.r(), aRe.multiply(h), aIm.multiply(h), modulus);
  }

  @Example
  void zrotgKeepsToTheReferenceAtItsEdges() {
    Complex z = new Complex(-3, 4);
    assertThat(BLAS.zrotg(ZERO, ZERO)).isEqualTo(new ComplexRotation(1, ZERO, ZERO));
    assertThat(BLAS.zrotg(z, ZERO)).isEqualTo(new ComplexRotation(1, ZERO, z));
    assertThat(BLAS.zrotg(ZERO, z)).isEqualTo(new ComplexRotation(0, new Complex(-0.6, -0.8), new Complex(5, 0)));
    assertThat(BLAS.zrotg(ZERO, new Complex(0, Double.MIN_VALUE)))
        .isEqualTo(new ComplexRotation(0, new Complex(0, -1), new Complex(Double.MIN_VALUE, 0)));
    assertThat(BLAS.zrotg(new Complex(0, Double.MIN_VALUE), new Complex(Double.MAX_VALUE, 0)))
        .isEqualTo(new ComplexRotation(0, new Complex(0, 1), new Complex(0, Double.MAX_VALUE)));
    assertThat(BLAS.zrotg(z, new Complex(1, Double.NaN)).c()).isNaN();
    assertThat(BLAS.zrotg(new Complex(Double.NaN, 1), z).r().im()).isNaN();
  }

  @Example
  void zrotgFindsTheRotationEvenIfROverflows() {
    Complex largest = new Complex(Double.MAX_VALUE, Double.MAX_VALUE);
    ComplexRotation g = BLAS.zrotg(largest, largest);
    assertThat(g.r().re()).isInfinite();
    assertThat(g.c()).isCloseTo(Math.sqrt(0.5), within(Math.ulp(1.0)));
    assertThat(g.s().re()).isCloseTo(Math.sqrt(0.5), within(Math.ulp(1.0)));
  }

  /** The exponents gather where the parts, or their squares, leave the normal range. */
  private static int exponent(SplittableRandom random) {
    return Math.min(random.nextInt(-2, 3) * Double.MAX_EXPONENT / 2 + random.nextInt(-15, 15), Double.MAX_EXPONENT - 1);
  }

  private static Complex draw(SplittableRandom random, int exponent) {
    return new Complex(Math.scalb(2 * random.nextDouble() - 1, exponent),
        Math.scalb(2 * random.nextDouble() - 1, exponent));
  }

  private static BigDecimal wide(double x) {
    return new BigDecimal(x, DECIMAL128);
  }

  private static BigDecimal hypotenuse(BigDecimal x, BigDecimal y) {
    return x.pow(2).add(y.pow(2), DECIMAL128).sqrt(DECIMAL128);
  }

  private static void assertIsQuotient(Complex actual, BigDecimal re, BigDecimal im, BigDecimal divisor) {
    double expectedRe = re.divide(divisor, DECIMAL128).doubleValue();
    double expectedIm = im.divide(divisor, DECIMAL128).doubleValue();
    double tolerance = 4 * Math.ulp(Math.max(Math.abs(expectedRe), Math.abs(expectedIm)));
    assertThat(actual.re()).isCloseTo(expectedRe, within(tolerance));
    assertThat(actual.im()).isCloseTo(expectedIm, within(tolerance));
  }
}
