package dev.lanewise.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The routines that change vectors element by element. */
@Tag("kernels")
class DoubleUpdatesTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final double NAN = Double.NaN;

  /** Each call is (x, y) ← H (x, y), where a 0 in H stands for an element that must not be read. */
  enum Update {
    SWAP(0, 1, 1, 0), COPY(1, 0, 1, 0), AXPY(1, 0, 0.7, 1), AXPBY(1, 0, 0.7, -1.3), AXPBY_WITHOUT_X(1, 0, 0, -1.3),
    AXPBY_WITHOUT_Y(1, 0, 0.7, 0), AXPBY_WITHOUT_EITHER(1, 0, 0, 0), ROT(0.6, 0.8, -0.8, 0.6),
    ROTM_FULL(0.3, -0.5, 0.7, 1.1), ROTM_UNIT_DIAGONAL(1, -0.5, 0.7, 1), ROTM_UNIT_ANTIDIAGONAL(0.3, 1, -1, 1.1),
    ROTM_IDENTITY(1, 0, 0, 1);

    private final double h11;
    private final double h12;
    private final double h21;
    private final double h22;

    Update(double h11, double h12, double h21, double h22) {
      this.h11 = h11;
      this.h12 = h12;
      this.h21 = h21;
      this.h22 = h22;
    }

    void call(Blas blas, DoubleStrided x, DoubleStrided y) {
      switch (this) {
        case SWAP -> blas.dswap(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case COPY -> blas.dcopy(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case AXPY -> blas.daxpy(x.n, h21, x.array, x.offset, x.inc, y.array, y.offset, y.inc);
        case AXPBY, AXPBY_WITHOUT_X, AXPBY_WITHOUT_Y, AXPBY_WITHOUT_EITHER ->
          blas.daxpby(x.n, h21, x.array, x.offset, x.inc, h22, y.array, y.offset, y.inc);
        case ROT -> blas.drot(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc, h11, h12);
        case ROTM_FULL -> drotm(blas, x, y, NAN, -1, h11, h21, h12, h22);
        case ROTM_UNIT_DIAGONAL -> drotm(blas, x, y, NAN, 0, NAN, h21, h12);
        case ROTM_UNIT_ANTIDIAGONAL -> drotm(blas, x, y, NAN, 1, h11, NAN, NAN, h22);
        case ROTM_IDENTITY -> drotm(blas, x, y, NAN, -2);
      }
    }

    private static void drotm(Blas blas, DoubleStrided x, DoubleStrided y, double... param) {
      blas.drotm(x.n, x.array, x.offset, x.inc, y.array, y.offset, y.inc, param, 1);
    }

    /** The definition, one element after the other. */
    void define(DoubleStrided x, DoubleStrided y) {
      for (int i = 0; i < x.n; i++) {
        double xi = x.get(i);
        double yi = y.get(i);
        x.set(i, combine(h11, xi, h12, yi));
        y.set(i, combine(h21, xi, h22, yi));
      }
    }

    private static double combine(double a, double x, double b, double y) {
      if (a == 0) {
        return b == 0 ? 0 : b * y;
      }
      return b == 0 ? a * x : DoubleMath.multiplyAdd(a, x, b * y);
    }

    /** Whole arrays are compared bit by bit, the NaN between the elements too. */
    void check(Blas blas, DoubleStrided x, DoubleStrided y) {
      DoubleStrided expectedX = x.moved(x.offset, x.inc);
      DoubleStrided expectedY = y.moved(y.offset, y.inc);
      define(expectedX, expectedY);
      call(blas, x, y);
      assertThat(Arrays.mismatch(x.array, expectedX.array)).as("first wrong cell of x in %s", this).isEqualTo(-1);
      assertThat(Arrays.mismatch(y.array, expectedY.array)).as("first wrong cell of y in %s", this).isEqualTo(-1);
    }
  }

  @Property(tries = 1000, seed = "1")
  void anyStridesFollowTheDefinition(@ForAll Update update, @ForAll @IntRange(max = 40) int n,
      @ForAll @IntRange(min = -3, max = 3) int incX, @ForAll @IntRange(min = -3, max = 3) int incY, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    update.check(BLAS, new DoubleStrided(random, n, incX), new DoubleStrided(random, n, incY));
  }

  @Example
  void unitStridesFollowTheDefinitionAtEqualAndUnequalOffsets() {
    SplittableRandom random = new SplittableRandom(2);
    for (Update update : Update.values()) {
      for (int n = 0; n < 700; n += 1 + n / 16) {
        DoubleStrided x = new DoubleStrided(random, n, 1);
        DoubleStrided y = new DoubleStrided(random, n, 1);
        update.check(BLAS, x.moved(2, 1), y.moved(2, 1));
        update.check(BLAS, x.moved(1, 1), y.moved(3, 1));
      }
    }
    if (Platform.VECTOR) {
      assertThat(VectorGate.opened()).contains("dswap", "dscal", "daxpy", "daxpby", "drot");
    }
  }

  @Property(tries = 300, seed = "3")
  void dscalMultipliesIfTheStrideIsPositive(@ForAll @IntRange(max = 600) int n,
      @ForAll @IntRange(min = -1, max = 2) int incX, @ForAll long seed) {
    DoubleStrided x = new DoubleStrided(new SplittableRandom(seed), n, incX);
    DoubleStrided expected = x.moved(x.offset, incX);
    for (int i = 0; i < n && incX > 0; i++) {
      expected.set(i, 0.7 * x.get(i));
    }
    BLAS.dscal(n, 0.7, x.array, x.offset, incX);
    assertThat(x.array).isEqualTo(expected.array);
  }

  @Example
  void dscalByZeroKeepsNaN() {
    for (int n : new int[]{2, 38, 1000}) {
      double[] x = new double[n];
      for (int i = 0; i < n; i++) {
        x[i] = i % 2 == 0 ? NAN : Double.POSITIVE_INFINITY;
      }
      BLAS.dscal(n, 0, x, 1);
      for (double element : x) {
        assertThat(element).isNaN();
      }
    }
  }

  @Example
  void aZeroFactorKeepsItsVectorUnread() {
    double[] y = {NAN, NAN};
    BLAS.daxpby(2, 2, new double[]{1, 2}, 1, 0, y, 1);
    BLAS.daxpy(2, 0, null, 1, y, 1);
    BLAS.daxpby(2, 0, null, 1, 3, y, -1);
    assertThat(y).containsExactly(6, 12);
    y[0] = NAN;
    BLAS.daxpby(2, 0, null, 1, 0, y, 1);
    assertThat(y).containsExactly(0, 0);
  }

  @Example
  void aStrideOfZeroRepeatsOneCell() {
    double[] y = new double[3];
    BLAS.daxpy(3, 1, new double[]{2}, 0, y, 1);
    assertThat(y).containsExactly(2, 2, 2);
  }

  @Example
  void twoBlocksOfOneArrayMayBeUsedTogether() {
    double[] both = new DoubleStrided(new SplittableRandom(4), 1202, 1).elements();
    double[] before = both.clone();
    BLAS.dswap(601, both, 0, 1, both, 601, 1);
    for (int i = 0; i < both.length; i++) {
      assertThat(both[i]).isEqualTo(before[(i + 601) % both.length]);
    }
  }

  @Example
  void aStrideWhoseSpanOverflowsIsRefused() {
    double[] x = {1, 2, 3};
    double[] y = {4, 5, 6};
    // 2 × MIN_VALUE is 0 in int.
    assertThatThrownBy(() -> BLAS.dswap(3, x, 1, y, Integer.MIN_VALUE)).isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageStartingWith("dswap: y holds 3 elements");
    assertThat(x).containsExactly(1, 2, 3);
    assertThat(y).containsExactly(4, 5, 6);
  }
}
