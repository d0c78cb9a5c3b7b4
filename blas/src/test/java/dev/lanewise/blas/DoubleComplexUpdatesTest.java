package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The routines that change complex vectors element by element. */
@Tag("kernels")
class DoubleComplexUpdatesTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Complex ZERO = real(0);
  private static final Complex ONE = real(1);
  private static final Complex ALPHA = new Complex(0.7, -0.4);
  private static final Complex BETA = new Complex(-0.6, 0.8);

  /** Each call is (x, y) ← H (x, y). */
  enum Update {
    SWAP, ROT, COPY, SCAL, REAL_SCAL, AXPY, AXPBY, AXPBY_WITHOUT_X, AXPBY_WITHOUT_Y, AXPBY_WITHOUT_EITHER;

    /** Returns H row by row. */
    private Complex[] matrix(int incX) {
      return switch (this) {
        case SWAP -> new Complex[]{ZERO, ONE, ONE, ZERO};
        case COPY -> new Complex[]{ONE, ZERO, ONE, ZERO};
        case SCAL -> new Complex[]{incX > 0 ? ALPHA : ONE, ZERO, ZERO, ONE};
        case REAL_SCAL -> new Complex[]{incX > 0 ? real(0.7) : ONE, ZERO, ZERO, ONE};
        case AXPY -> new Complex[]{ONE, ZERO, ALPHA, ONE};
        case AXPBY -> new Complex[]{ONE, ZERO, ALPHA, BETA};
        case AXPBY_WITHOUT_X -> new Complex[]{ONE, ZERO, ZERO, BETA};
        case AXPBY_WITHOUT_Y -> new Complex[]{ONE, ZERO, ALPHA, ZERO};
        case AXPBY_WITHOUT_EITHER -> new Complex[]{ONE, ZERO, ZERO, ZERO};
        case ROT -> new Complex[]{real(0.6), real(0.8), real(-0.8), real(0.6)};
      };
    }

    private void call(Blas blas, Complex[] h, DoubleComplexStrided x, DoubleComplexStrided y) {
      switch (this) {
        case SWAP -> blas.zswap(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case COPY -> blas.zcopy(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case SCAL -> blas.zscal(x.n, ALPHA, x.array, x.offset, x.inc);
        case REAL_SCAL -> blas.zdscal(x.n, 0.7, x.array, x.offset, x.inc);
        case AXPY -> blas.zaxpy(x.n, ALPHA, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case ROT -> blas.zdrot(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc, 0.6, 0.8);
        default -> blas.zaxpby(x.n, h[2], x.array, x.offset, x.inc, h[3], y.array, y.offset, y.inc);
      }
    }

    void call(Blas blas, DoubleComplexStrided x, DoubleComplexStrided y) {
      call(blas, matrix(x.inc), x, y);
    }

    /** Checks the error bound of one step. */
    void checkOneElement(SplittableRandom random) {
      DoubleComplexStrided x = new DoubleComplexStrided(random, 1, 1);
      DoubleComplexStrided y = new DoubleComplexStrided(random, 1, 1);
      Complex[] h = matrix(1);
      ComplexSum newX = combination(h[0], x.get(0), h[1], y.get(0));
      ComplexSum newY = combination(h[2], x.get(0), h[3], y.get(0));
      call(BLAS, h, x, y);
      newX.assertCloseTo(x.get(0).re(), x.get(0).im(), 0, 0);
      newY.assertCloseTo(y.get(0).re(), y.get(0).im(), 0, 1);
    }

    /** Checks that a call gives the bits of its steps in order, and leaves the NaN between the elements. */
    void check(DoubleComplexStrided x, DoubleComplexStrided y) {
      DoubleComplexStrided expectedX = x.moved(x.offset, x.inc);
      DoubleComplexStrided expectedY = y.moved(y.offset, y.inc);
      // A stride other than 1 keeps the steps in scalar code.
      DoubleComplexStrided xi = DoubleComplexStrided.of(0, x.inc > 0 ? 2 : -2, 0, 0);
      DoubleComplexStrided yi = DoubleComplexStrided.of(0, 2, 0, 0);
      Complex[] h = matrix(x.inc);
      for (int i = 0; i < x.n; i++) {
        copy(expectedX, i, xi, 0);
        copy(expectedY, i, yi, 0);
        call(BLAS, h, xi, yi);
        copy(xi, 0, expectedX, i);
        copy(yi, 0, expectedY, i);
      }
      call(BLAS, h, x, y);
      assertThat(Arrays.mismatch(x.array, expectedX.array)).as("first wrong cell of x in %s", this).isEqualTo(-1);
      assertThat(Arrays.mismatch(y.array, expectedY.array)).as("first wrong cell of y in %s", this).isEqualTo(-1);
    }
  }

  @Property(tries = 100, seed = "1")
  void oneElementFollowsTheDefinition(@ForAll Update update, @ForAll long seed) {
    update.checkOneElement(new SplittableRandom(seed));
  }

  @Property(tries = 300, seed = "2")
  void anyStridesGiveTheBitsOfSingleSteps(@ForAll Update update, @ForAll @IntRange(max = 20) int n,
      @ForAll @IntRange(min = -3, max = 3) int incX, @ForAll @IntRange(min = -3, max = 3) int incY, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    update.check(new DoubleComplexStrided(random, n, incX), new DoubleComplexStrided(random, n, incY));
  }

  @Example
  void vectorKernelsGiveTheBitsOfSingleStepsAndKeepSpecialValuesInTheirElement() {
    SplittableRandom random = new SplittableRandom(3);
    for (Update update : Update.values()) {
      for (int n = 1; n < 300; n += 1 + n / 2) {
        DoubleComplexStrided x = new DoubleComplexStrided(random, n, 1);
        DoubleComplexStrided y = new DoubleComplexStrided(random, n, 1);
        update.check(x.moved(2, 1), y.moved(2, 1));
        x.set(random.nextInt(n), 0, INFINITY);
        y.set(random.nextInt(n), NAN, -0.0);
        update.check(x.moved(1, 1), y.moved(4, 1));
      }
    }
    for (String kernel : new String[]{"zscal", "zaxpy", "zaxpby"}) {
      assertThat(VectorGate.opened().contains(kernel)).as(kernel).isEqualTo(Platform.VECTOR);
    }
  }

  @Example
  void scalingMultipliesByZeroButNotByOne() {
    double[] x = {INFINITY, 2, 3, NAN};
    BLAS.zscal(2, ONE, x, 1);
    assertThat(x).isEqualTo(new double[]{INFINITY, 2, 3, NAN});
    BLAS.zdscal(2, 0, x, 1);
    assertThat(x).isEqualTo(new double[]{NAN, 0, 0, NAN});
    BLAS.zscal(2, ZERO, x, 1);
    assertThat(x).isEqualTo(new double[]{NAN, NAN, NAN, NAN});
  }

  @Example
  void aZeroFactorKeepsItsVectorUnread() {
    double[] y = {NAN, NAN};
    BLAS.zaxpby(1, new Complex(0, 2), new double[]{1, 2}, 1, ZERO, y, 1);
    BLAS.zaxpy(1, ZERO, null, 1, y, 1);
    BLAS.zaxpby(1, ZERO, null, 1, new Complex(0, 3), y, -1);
    assertThat(y).containsExactly(-6, -12);
    y[0] = NAN;
    BLAS.zaxpby(1, ZERO, null, 1, ZERO, y, 1);
    assertThat(y).containsExactly(0, 0);
  }

  @Example
  void oneElementMayHaveAStrideThatOverflowsInCells() {
    SplittableRandom random = new SplittableRandom(4);
    for (int inc : new int[]{Integer.MIN_VALUE, Integer.MIN_VALUE + 1, 1 << 30, Integer.MAX_VALUE}) {
      for (Update update : Update.values()) {
        update.check(new DoubleComplexStrided(random, 1, inc), new DoubleComplexStrided(random, 1, inc));
      }
    }
  }

  @Example
  void aBadCallIsRefusedAndChangesNothing() {
    double[] x = {1, 2, 3, 4};
    double[] y = {5, 6, 7};
    assertThatThrownBy(() -> BLAS.zswap(2, x, 1, y, 1)).isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageStartingWith("zswap: y holds 1 elements, but it must hold 2");
    assertThatThrownBy(() -> BLAS.zcopy(2, x, 1, y, Integer.MIN_VALUE)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> BLAS.zaxpby(1, ONE, x, 1, null, y, 1)).isInstanceOf(NullPointerException.class)
        .hasMessageStartingWith("zaxpby: beta is null");
    assertThat(x).containsExactly(1, 2, 3, 4);
    assertThat(y).containsExactly(5, 6, 7);
  }

  private static Complex real(double re) {
    return new Complex(re, 0);
  }

  private static ComplexSum combination(Complex a, Complex x, Complex b, Complex y) {
    return new ComplexSum().add(a.re(), a.im(), x.re(), x.im()).add(b.re(), b.im(), y.re(), y.im());
  }

  private static void copy(DoubleComplexStrided from, int i, DoubleComplexStrided to, int j) {
    to.set(j, from.get(i).re(), from.get(i).im());
  }
}
