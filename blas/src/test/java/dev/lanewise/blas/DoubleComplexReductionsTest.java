package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The routines that make one number of complex vectors. */
@Tag("kernels")
class DoubleComplexReductionsTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Property(tries = 200, seed = "1")
  void dotsAreWithinTheErrorBoundAtAnyOffset(@ForAll @IntRange(max = 120) int n, @ForAll boolean conjugate,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleComplexStrided x = draw(random, n);
    DoubleComplexStrided y = draw(random, n);
    ComplexSum sum = new ComplexSum();
    for (int i = 0; i < n; i++) {
      sum.add(x.get(i).re(), conjugate ? -x.get(i).im() : x.get(i).im(), y.get(i).re(), y.get(i).im());
    }
    Complex dot = dot(BLAS, conjugate, x, y);
    sum.assertCloseTo(dot.re(), dot.im(), 0, 0);
    assertThat(dot(BLAS, conjugate, x.moved(5, x.inc), y.moved(0, y.inc))).isEqualTo(dot);
  }

  @Property(tries = 50, seed = "2")
  void zdotcOfAVectorWithItselfIsReal(@ForAll @IntRange(max = 60) int n, @ForAll long seed) {
    DoubleComplexStrided x = draw(new SplittableRandom(seed), n);
    assertThat(dot(BLAS, true, x, x).im()).isZero();
  }

  @Property(tries = 100, seed = "3")
  void dzasumIsWithinTheErrorBoundOrZeroWithoutAPositiveStride(@ForAll @IntRange(max = 100) int n, @ForAll long seed) {
    DoubleComplexStrided x = draw(new SplittableRandom(seed), n);
    ExactSum sum = new ExactSum();
    for (double part : x.elements()) {
      sum.add(Math.abs(part), x.inc > 0 ? 1 : 0);
    }
    sum.assertCloseTo(BLAS.dzasum(n, x.array, x.offset, x.inc), 0, 0);
  }

  /** The exponents gather where the parts, or their squares, leave the normal range. */
  @Property(tries = 200, seed = "4")
  void dznrm2IsAccurateAtEveryScale(@ForAll @IntRange(max = 20) int n, @ForAll @IntRange(min = -2, max = 2) int halves,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int exponent = Math.min(halves * Double.MAX_EXPONENT / 2 + random.nextInt(-30, 30), Double.MAX_EXPONENT - 4);
    DoubleComplexStrided x = new DoubleComplexStrided(random, n, random.nextInt(-1, 3));
    for (int cell = 0; cell < x.array.length; cell++) {
      x.array[cell] = Math.scalb(x.array[cell], exponent - random.nextInt(1 + cell));
    }
    BigDecimal squares = BigDecimal.ZERO;
    for (double part : x.elements()) {
      squares = squares.add(new BigDecimal(part, MathContext.DECIMAL128).pow(2), MathContext.DECIMAL128);
    }
    double norm = squares.sqrt(MathContext.DECIMAL128).doubleValue();
    assertThat(BLAS.dznrm2(n, x.array, x.offset, x.inc)).isCloseTo(norm, within(((double) n + 2) * Math.ulp(norm)));
  }

  @Example
  void normsPassOnZeroTheEndsOfTheRangeInfinityAndNaN() {
    for (double part : new double[]{0, Double.MIN_VALUE, -Double.MAX_VALUE, -INFINITY, NAN}) {
      for (int inc = 1; inc <= 2; inc++) {
        for (int cell = 0; cell < 42; cell += 5) {
          double[] parts = new double[42];
          parts[cell] = part;
          double[] x = DoubleComplexStrided.of(0, inc, parts).array;
          assertThat(new double[]{BLAS.dznrm2(21, x, inc), BLAS.dzasum(21, x, inc)})
              .isEqualTo(new double[]{Math.abs(part), Math.abs(part)});
        }
      }
    }
  }

  /** Few different sizes make ties, in different lanes and blocks. */
  @Property(tries = 200, seed = "5")
  void izamaxFindsTheFirstOfTheLargest(@ForAll @IntRange(max = 12) int log2OfLength,
      @ForAll @IntRange(max = 4) int quartersOfNaN, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(1 << log2OfLength);
    DoubleComplexStrided x = new DoubleComplexStrided(random, n, Math.max(1, random.nextInt(-3, 4)));
    int sizes = 1 + random.nextInt(40);
    int expected = 0;
    for (int i = 0; i < n; i++) {
      double[] parts = {(double) random.nextInt(-sizes, sizes), (double) random.nextInt(-sizes, sizes)};
      if (i == 0 ? random.nextInt(10) == 0 : random.nextInt(4) < quartersOfNaN) {
        parts[random.nextInt(2)] = NAN;
      }
      x.set(i, parts[0], parts[1]);
      expected = BLAS.dcabs1(x.get(i)) > BLAS.dcabs1(x.get(expected)) ? i : expected;
    }
    assertThat(BLAS.izamax(n, x.array, x.offset, x.inc)).isEqualTo(expected);
  }

  /** The next element has the larger modulus, and the two cells where they meet have the larger sum. */
  @Example
  void izamaxAddsThePartsOfOneElementAtEveryPosition() {
    for (int at = 0; at < 70; at++) {
      double[] x = new double[2 * 71];
      x[2 * at] = 3;
      x[2 * at + 1] = -3;
      x[2 * at + 2] = 5;
      assertThat(BLAS.izamax(71, x, 1)).isEqualTo(at);
    }
  }

  @Example
  void reductionsKeepToTheReferenceAtTheirEdges() {
    assertThat(BLAS.dcabs1(new Complex(-3, -4))).isEqualTo(7);
    assertThat(BLAS.izamax(3, new double[]{0, 0, 9, NAN, 2, 0}, 1)).isEqualTo(2);
    assertThat(BLAS.izamax(2, new double[]{0, NAN, 2, 0}, 1)).isZero();
    assertThat(BLAS.izamax(3, new double[]{0, 0, Double.MAX_VALUE, Double.MAX_VALUE, INFINITY, 0}, 1)).isEqualTo(1);
    assertThat(BLAS.izamax(0, null, 1)).isEqualTo(-1);
    assertThat(BLAS.izamax(3, null, 0)).isEqualTo(-1);
    assertThat(BLAS.zdotc(-1, null, 1, null, 1)).isEqualTo(new Complex(0, 0));
    assertThat(BLAS.dznrm2(-1, null, 1)).isZero();
  }

  @Example
  void vectorKernelsServeWhereTheyMay() {
    double[] x = new double[200];
    x[15] = -2;
    assertThat(BLAS.zdotu(100, x, 1, x, 1)).isEqualTo(new Complex(-4, 0));
    assertThat(BLAS.izamax(100, x, 1)).isEqualTo(7);
    for (String kernel : new String[]{"zdot", "izamax"}) {
      assertThat(VectorGate.opened().contains(kernel)).as(kernel).isEqualTo(Platform.VECTOR);
    }
  }

  static Complex dot(Blas blas, boolean conjugate, DoubleComplexStrided x, DoubleComplexStrided y) {
    return conjugate ? blas.zdotc(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc)
        : blas.zdotu(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
  }

  /** The stride is mostly 1, which the vector kernels need. */
  private static DoubleComplexStrided draw(SplittableRandom random, int n) {
    return new DoubleComplexStrided(random, n, random.nextInt(3) > 0 ? 1 : random.nextInt(-3, 4));
  }
}
