package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The routines that find rotations. */
class DoubleRotationsTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final double EPSILON = Math.ulp(1.0);

  @Property(tries = 2000, seed = "1")
  void drotgZeroesTheSecondComponentAtEveryScale(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int exponent = random.nextInt(Double.MIN_EXPONENT + 30, Double.MAX_EXPONENT - 10);
    double a = Math.scalb(draw(random, 8), exponent);
    double b = Math.scalb(draw(random, 8), exponent);
    Rotation g = BLAS.drotg(a, b);

    double tolerance = 4 * EPSILON * Math.abs(g.r());
    assertThat(g.c() * g.c() + g.s() * g.s()).isCloseTo(1, within(4 * EPSILON));
    assertThat(g.c() * a + g.s() * b).isCloseTo(g.r(), within(tolerance));
    assertThat(g.c() * b - g.s() * a).isCloseTo(0, within(tolerance));
    boolean aLeads = Math.abs(a) > Math.abs(b);
    assertThat(Math.signum(g.r())).isEqualTo(Math.signum(aLeads ? a : b));
    assertThat(g.z()).isEqualTo(aLeads ? g.s() : 1 / g.c());
  }

  @Example
  void drotgKeepsToTheReferenceAtItsEdges() {
    assertThat(BLAS.drotg(0, 0)).isEqualTo(new Rotation(1, 0, 0, 0));
    assertThat(BLAS.drotg(-2, 0)).isEqualTo(new Rotation(1, 0, -2, 0));
    assertThat(BLAS.drotg(0, -2)).isEqualTo(new Rotation(0, 1, -2, 1));
    assertThat(BLAS.drotg(Double.MIN_VALUE, Double.MAX_VALUE)).isEqualTo(new Rotation(0, 1, Double.MAX_VALUE, 1));
    assertThat(BLAS.drotg(1, -1).r()).isNegative();
    assertThat(BLAS.drotg(Double.NaN, 1).r()).isNaN();
    assertThat(BLAS.drotg(Double.POSITIVE_INFINITY, 1).r()).isInfinite();
  }

  @Property(tries = 2000, seed = "2")
  void drotmgZeroesTheSecondComponentAndKeepsTheNorm(@ForAll @IntRange(max = 55) int spread, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    assertRotates(Math.abs(draw(random, spread)), Math.abs(draw(random, spread)), draw(random, 3), draw(random, 3));
  }

  @Example
  void drotmgRescalesBothRows() {
    assertRotates(1.6e9, 8e8, 8, 7);
    assertThat(BLAS.drotmg(1.6e9, 8e8, 8, 7).flag()).isEqualTo(-1);
  }

  @Example
  void drotmgPicksTheFormsOfTheReference() {
    assertThat(BLAS.drotmg(2, 3, 4, 0)).isEqualTo(new ModifiedRotation(2, 3, 4, -2, 1, 0, 0, 1));
    assertThat(BLAS.drotmg(5, 5, 2, 1)).isEqualTo(new ModifiedRotation(4, 4, 2.5, 0, 1, -0.5, 0.5, 1));
    assertThat(BLAS.drotmg(5, 5, 1, 2)).isEqualTo(new ModifiedRotation(4, 4, 2.5, 1, 0.5, -1, 1, 0.5));
    assertThat(BLAS.drotmg(3, -3, 2, 1)).isEqualTo(new ModifiedRotation(4, -4, 1.5, 0, 1, -0.5, -0.5, 1));
    ModifiedRotation none = new ModifiedRotation(0, 0, 0, -1, 0, 0, 0, 0);
    assertThat(BLAS.drotmg(-1, 1, 1, 1)).isEqualTo(none);
    assertThat(BLAS.drotmg(1, -2, 1, 1)).isEqualTo(none);
  }

  @Example
  void drotmgReturnsFromAWeightThatCannotBeRescaled() {
    assertThat(BLAS.drotmg(Double.POSITIVE_INFINITY, 1, 1, 1).d1()).isInfinite();
    assertThat(BLAS.drotmg(0, 1, 1, 1).d2()).isZero();
  }

  private static void assertRotates(double d1, double d2, double x1, double y1) {
    ModifiedRotation h = BLAS.drotmg(d1, d2, x1, y1);
    // H is applied to (x1, y1) and to the two unit vectors, and must keep the weighted norm of each.
    double[] x = {x1, 1, 0};
    double[] y = {y1, 0, 1};
    double[] norms = {d1 * x1 * x1 + d2 * y1 * y1, d1, d2};
    BLAS.drotm(3, x, 1, y, 1, h.param());
    for (int i = 0; i < 3; i++) {
      assertThat(h.d1() * x[i] * x[i] + h.d2() * y[i] * y[i]).isCloseTo(norms[i], within(8 * EPSILON * norms[i]));
    }
    assertThat(x[0]).isCloseTo(h.x1(), within(4 * EPSILON * Math.abs(h.x1())));
    assertThat(y[0]).isCloseTo(0, within(2 * EPSILON * Math.abs(h.h22() * y1)));
    assertThat(h.d1()).isStrictlyBetween(0x1p-24, 0x1p24);
    assertThat(h.d2()).isStrictlyBetween(0x1p-24, 0x1p24);
  }

  /** Returns a number of either sign with an exponent between ±spread. */
  private static double draw(SplittableRandom random, int spread) {
    return Math.scalb((1 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1), random.nextInt(-spread, spread + 1));
  }
}
