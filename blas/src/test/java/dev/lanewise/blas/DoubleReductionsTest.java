package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The routines that make one number of a vector. */
@Tag("kernels")
class DoubleReductionsTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Property(tries = 500, seed = "1")
  void ddotIsWithinTheErrorBoundAtAnyOffset(@ForAll @IntRange(max = 200) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleStrided x = new DoubleStrided(random, n, stride(random));
    DoubleStrided y = new DoubleStrided(random, n, stride(random));
    ExactSum sum = new ExactSum();
    for (int i = 0; i < n; i++) {
      sum.add(x.get(i), y.get(i));
    }
    double dot = BLAS.ddot(n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
    sum.assertCloseTo(dot, 0, 0);
    assertThat(BLAS.ddot(n, x.moved(0, x.inc).array, x.inc, y.moved(0, y.inc).array, y.inc)).isEqualTo(dot);
  }

  @Property(tries = 300, seed = "2")
  void dasumIsWithinTheErrorBoundOrZeroWithoutAPositiveStride(@ForAll @IntRange(max = 300) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleStrided x = new DoubleStrided(random, n, stride(random));
    ExactSum sum = new ExactSum();
    for (int i = 0; i < n && x.inc > 0; i++) {
      sum.add(Math.abs(x.get(i)), 1);
    }
    double asum = BLAS.dasum(n, x.array, x.offset, x.inc);
    sum.assertCloseTo(asum, 0, 0);
    assertThat(BLAS.dasum(n, x.moved(0, x.inc).array, x.inc)).isEqualTo(asum);
  }

  /** The exponents gather where the elements, or their squares, leave the normal range. */
  @Property(tries = 300, seed = "3")
  void dnrm2IsAccurateAtEveryScale(@ForAll @IntRange(max = 70) int n, @ForAll @IntRange(min = -2, max = 2) int halves,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int exponent = Math.min(halves * Double.MAX_EXPONENT / 2 + random.nextInt(-30, 30), Double.MAX_EXPONENT - 4);
    DoubleStrided x = new DoubleStrided(random, n, stride(random));
    for (int i = 0; i < n; i++) {
      x.set(i, Math.scalb(2 * random.nextDouble() - 1, exponent - random.nextInt(1 + 3 * i)));
    }
    BigDecimal squares = BigDecimal.ZERO;
    for (double element : x.elements()) {
      squares = squares.add(new BigDecimal(element, MathContext.DECIMAL128).pow(2), MathContext.DECIMAL128);
    }
    double norm = squares.sqrt(MathContext.DECIMAL128).doubleValue();
    // The root halves the n + 1 rounding errors of the sum, and adds its own and that of the expected value.
    assertThat(BLAS.dnrm2(n, x.array, x.offset, x.inc)).isCloseTo(norm,
        within((0.5 * (double) n + 2) * Math.ulp(norm)));
  }

  @Example
  void dnrm2OfOneElementAmongZerosIsItsMagnitude() {
    for (double element : new double[]{2e20, -2e-28, Double.MAX_VALUE, Double.MIN_NORMAL, Double.MIN_VALUE, 0}) {
      assertThat(BLAS.dnrm2(1, new double[]{element}, 1)).isEqualTo(Math.abs(element));
      assertThat(BLAS.dnrm2(2, new double[]{0, element}, 1)).isEqualTo(Math.abs(element));
    }
  }

  @Example
  void dnrm2OfTwoElementsWhoseSquaresOverflowIsWithinTwoUlps() {
    double x = Double.parseDouble(Double.MAX_EXPONENT > 1000 ? "1e200" : "1e30");
    double norm = Math.sqrt(2) * x;
    assertThat(BLAS.dnrm2(2, new double[]{x, x}, 1)).isCloseTo(norm, within(2 * Math.ulp(norm)));
  }

  @Example
  void dnrm2OfSimpleElementsIsExactAtEveryScale() {
    for (int exponent = Double.MIN_EXPONENT - 20; exponent < Double.MAX_EXPONENT - 2; exponent++) {
      double x = Math.scalb(1.0, exponent);
      assertThat(BLAS.dnrm2(2, new double[]{3 * x, -4 * x}, 1)).isEqualTo(5 * x);
    }
    double[] x = new double[100 * 100];
    for (int exponent : new int[]{Double.MIN_EXPONENT, Double.MAX_EXPONENT - 8}) {
      Arrays.fill(x, Math.scalb(1.0, exponent));
      assertThat(BLAS.dnrm2(x.length, x, 1)).isEqualTo(100 * x[0]);
    }
  }

  @Example
  void dnrm2AndDasumPassOnInfinityAndNaN() {
    for (int at = 0; at < 99; at += 7) {
      double[] x = new double[100];
      x[at] = -INFINITY;
      assertThat(BLAS.dnrm2(100, x, 1)).isEqualTo(INFINITY);
      assertThat(BLAS.dasum(100, x, 1)).isEqualTo(INFINITY);
      x[99 - at] = NAN;
      assertThat(BLAS.dnrm2(100, x, 1)).isNaN();
      assertThat(BLAS.dasum(100, x, 1)).isNaN();
    }
  }

  /** Few different magnitudes make ties, in different lanes and blocks. */
  @Property(tries = 400, seed = "4")
  void idamaxFindsTheFirstOfTheLargest(@ForAll @IntRange(max = 13) int log2OfLength,
      @ForAll @IntRange(max = 4) int quartersOfNaN, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(1 << log2OfLength);
    DoubleStrided x = new DoubleStrided(random, n, Math.max(1, stride(random)));
    int magnitudes = 1 + random.nextInt(n);
    int expected = 0;
    for (int i = 0; i < n; i++) {
      boolean nan = i == 0 ? random.nextInt(10) == 0 : random.nextInt(4) < quartersOfNaN;
      x.set(i, nan ? NAN : (double) random.nextInt(-magnitudes, magnitudes + 1));
      expected = Math.abs(x.get(i)) > Math.abs(x.get(expected)) ? i : expected;
    }
    assertThat(BLAS.idamax(n, x.array, x.offset, x.inc)).isEqualTo(expected);
  }

  @Example
  void idamaxFindsEveryPosition() {
    for (int at = 0; at < 151; at++) {
      double[] x = new double[151];
      x[150] = INFINITY;
      x[at] = -INFINITY;
      assertThat(BLAS.idamax(151, x, 1)).isEqualTo(at);
    }
  }

  @Example
  void idamaxKeepsToTheReferenceAtItsEdges() {
    assertThat(BLAS.idamax(8, new double[]{8, -7, 9, 5, 9, 8, 7, 7}, 1)).isEqualTo(2);
    assertThat(BLAS.idamax(3, new double[]{0, NAN, 2}, 1)).isEqualTo(2);
    assertThat(BLAS.idamax(3, new double[]{NAN, 0, 2}, 1)).isZero();
    assertThat(BLAS.idamax(0, null, 1)).isEqualTo(-1);
    assertThat(BLAS.idamax(3, null, 0)).isEqualTo(-1);
    assertThat(BLAS.idamax(3, null, -1)).isEqualTo(-1);
  }

  @Example
  void vectorKernelsServeWhereTheyMay() {
    double[] x = new double[100];
    x[7] = -2;
    assertThat(BLAS.ddot(100, x, 1, x, 1)).isEqualTo(4);
    assertThat(BLAS.dasum(100, x, 1)).isEqualTo(2);
    assertThat(BLAS.idamax(100, x, 1)).isEqualTo(7);
    for (String kernel : new String[]{"ddot", "dasum", "idamax"}) {
      assertThat(VectorGate.opened().contains(kernel)).as(kernel).isEqualTo(Platform.VECTOR);
    }
  }

  /** Mostly 1, which the vector kernels need. */
  private static int stride(SplittableRandom random) {
    return random.nextInt(3) > 0 ? 1 : random.nextInt(-3, 4);
  }
}
