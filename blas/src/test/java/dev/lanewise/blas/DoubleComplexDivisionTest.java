package dev.lanewise.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.internal.DoubleComplexMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A complex division leaves the range only if its result does. */
class DoubleComplexDivisionTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final MathContext DIGITS = new MathContext(40);

  @Test
  void eachPartIsAccurateAtAnyExponents() {
    Random random = new Random(1);
    double[] quotient = new double[2];
    for (int trial = 0; trial < 4000; trial++) {
      double[] parts = {anyNumber(random), anyNumber(random), anyNumber(random), anyNumber(random)};
      if (parts[2] != 0 || parts[3] != 0) {
        DoubleComplexMath.storeQuotient(parts[0], parts[1], parts[2], parts[3], quotient, 0);
        assertRealPart(quotient[0], parts[0], parts[1], parts[2], parts[3]);
        assertRealPart(quotient[1], parts[1], -parts[0], parts[2], parts[3]);
      }
    }
  }

  /** The orders reach the leftover columns and the unrolled blocks. */
  @Test
  void everySolveDividesHugeAndSubnormalNumbers() {
    double huge = Math.scalb(1.0, Double.MAX_EXPONENT);
    for (int n : new int[]{1, 4, 9}) {
      for (Uplo uplo : Uplo.values()) {
        for (Transpose trans : new Transpose[]{Transpose.NO_TRANS, Transpose.TRANS}) {
          assertSolves(n, uplo, trans, -huge, 1.0625 * huge, -1.0625);
          assertSolves(n, uplo, trans, 4 * Double.MIN_VALUE, 5 * Double.MIN_VALUE, 1.25);
        }
      }
    }
  }

  /** A is (1 + i) {@code diagonal} times the identity, and each element of b is (1 + i) {@code right}. */
  private static void assertSolves(int n, Uplo uplo, Transpose trans, double diagonal, double right, double solution) {
    double[] dense = new double[2 * n * n];
    double[] packed = new double[n * (n + 1)];
    double[] band = new double[2 * n * n];
    double[] b = new double[2 * n];
    double[] expected = new double[2 * n];
    for (int j = 0; j < n; j++) {
      for (int part = 0; part < 2; part++) {
        dense[2 * (j + j * n) + part] = diagonal;
        packed[(uplo == Uplo.UPPER ? j * (j + 3) : j * (2 * n - j + 1)) + part] = diagonal;
        band[2 * (j * n + (uplo == Uplo.UPPER ? n - 1 : 0)) + part] = diagonal;
        b[2 * j + part] = right;
      }
      expected[2 * j] = solution;
    }
    double[][] results = {b.clone(), b.clone(), b.clone()};
    BLAS.ztrsv(COL_MAJOR, uplo, trans, NON_UNIT, n, dense, n, results[0], 1);
    BLAS.ztpsv(COL_MAJOR, uplo, trans, NON_UNIT, n, packed, results[1], 1);
    BLAS.ztbsv(COL_MAJOR, uplo, trans, NON_UNIT, n, n - 1, band, n, results[2], 1);
    for (double[] x : results) {
      for (int cell = 0; cell < x.length; cell++) {
        assertThat(x[cell] - expected[cell]).isZero();
      }
    }
  }

  /** Returns 0, or a number near either end of the range, or one anywhere in it. */
  private static double anyNumber(Random random) {
    int least = Double.MIN_EXPONENT - Double.SIZE / 2;
    int exponent = switch (random.nextInt(5)) {
      case 0 -> Double.MAX_EXPONENT - random.nextInt(2);
      case 1 -> Double.MIN_EXPONENT + 2 - random.nextInt(Double.SIZE);
      default -> least + random.nextInt(Double.MAX_EXPONENT - least);
    };
    return Math.scalb((random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble() * 0.999), exponent);
  }

  /** The real part of a / b is a sum of two terms, and the error must be a few roundings of their magnitudes. */
  private static void assertRealPart(double actual, double aRe, double aIm, double bRe, double bIm) {
    BigDecimal squares = product(bRe, bRe).add(product(bIm, bIm), DIGITS);
    BigDecimal first = product(aRe, bRe).divide(squares, DIGITS);
    BigDecimal second = product(aIm, bIm).divide(squares, DIGITS);
    double expected = first.add(second, DIGITS).doubleValue();
    double error = first.abs().add(second.abs(), DIGITS).multiply(new BigDecimal(3 * Math.ulp(1.0))).doubleValue();
    assertThat(actual == expected || Math.abs(actual - expected) <= error + Double.MIN_VALUE)
        .as("(%s, %s) / (%s, %s) has the real part %s, not %s", aRe, aIm, bRe, bIm, expected, actual).isTrue();
  }

  private static BigDecimal product(double a, double b) {
    return new BigDecimal(a, DIGITS).multiply(new BigDecimal(b, DIGITS), DIGITS);
  }
}
