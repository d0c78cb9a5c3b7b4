package dev.lanewise.blas;

import static dev.lanewise.blas.ComplexLevel2Shape.any;
import static dev.lanewise.blas.ComplexLevel2Shape.square;
import static dev.lanewise.blas.DoubleComplexLevel2Call.assertSame;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.ComplexLevel2Shape.Routine;
import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Complex Level 2 at small sizes, and its edges. */
@Tag("kernels")
class DoubleComplexLevel2Test {
  /** Enough for panels in a triangle or band. */
  private static final int N = 31;

  @Property(tries = 1000, seed = "1")
  void everyRoutineIsWithinTheErrorBoundAndHasTheSameBitsAtAnyOffset(@ForAll Routine routine, @ForAll long seed) {
    DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(any(routine, seed), seed);
    DoubleComplexLevel2Call result = call.result(1, 0);
    call.assertGives(result);
    assertSame(call.result(2, 5).output(), result.output());
  }

  @Property(tries = 300, seed = "2")
  void zerosInTheVectorsLoseNoOtherColumn(@ForAll Routine routine, @ForAll long seed) {
    DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(any(routine, seed), seed);
    SplittableRandom random = new SplittableRandom(seed);
    for (DoubleComplexStrided vector : List.of(call.x, call.y)) {
      for (int i = 0; i < vector.n; i++) {
        vector.set(i, random.nextBoolean() ? 0 : vector.get(i).re(), random.nextBoolean() ? 0 : vector.get(i).im());
      }
    }
    call.assertGives(call.result(1, 1));
  }

  @Property(tries = 150, seed = "3")
  void betaZeroDoesNotReadY(@ForAll Routine routine, @ForAll long seed) {
    if (!routine.writesMatrix()) {
      DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(any(routine, seed), seed);
      call.beta = new Complex(0, 0);
      Arrays.fill(call.y.array, Double.NaN);
      call.assertGives(call.result(1, 1));
    }
  }

  @Property(tries = 150, seed = "4")
  void alphaZeroReadsNoFactor(@ForAll Routine routine, @ForAll long seed) {
    if (!routine.isTriangular()) {
      DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(any(routine, seed), seed);
      call.alpha = new Complex(0, 0);
      Arrays.fill(call.x.array, Double.NaN);
      Arrays.fill(routine.writesMatrix() ? call.y.array : call.a, Double.NaN);
      call.assertGives(call.result(1, 1));
    }
  }

  /** The first vector of a column overlaps the second, which must not count an infinity twice or times 0. */
  @Property
  void anInfinityInTheMatrixGivesInfinitiesInOneElement(@ForAll Transpose trans) {
    for (int i = 0; i < N; i++) {
      DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(square(Routine.GEMV, Uplo.LOWER, trans, N, N), i);
      call.alpha = new Complex(2, 0);
      call.set(i, 0, Double.POSITIVE_INFINITY, 1);
      double[] y = call.result(1, 0).output();
      for (int cell = 0; cell < y.length; cell++) {
        assertThat(cell / 2 == (trans == NO_TRANS ? i : 0) ? Double.isInfinite(y[cell]) : Double.isFinite(y[cell]))
            .as("cell %d for row %d", cell, i).isTrue();
      }
    }
  }

  @Property
  void theColumnsWhereTheVectorsAreZeroAreSkipped(@ForAll Routine routine, @ForAll Uplo uplo) {
    for (int j = 0; j < N; j += 5) {
      DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(square(routine, uplo, NO_TRANS, N, N - 4), j);
      if (routine.isTriangular()) {
        assertColumnIsNotRead(call, j);
      } else if (routine.writesMatrix()) {
        assertColumnStays(call, j);
      }
    }
  }

  @Property
  void aSolveDividesWithoutLeavingTheRange(@ForAll boolean huge) {
    double part = huge ? Double.MAX_VALUE / 16 : Double.MIN_NORMAL * 16;
    double[] x = {0, 2 * part};
    Blas.getInstance().ztrsv(COL_MAJOR, Uplo.UPPER, NO_TRANS, Diag.NON_UNIT, 1, new double[]{part, part}, 1, x, 1);
    assertThat(x).containsExactly(1, 1);
  }

  @Example
  void aStrideOrWidthThatIsNeverSteppedMayBeHuge() {
    int huge = Integer.MAX_VALUE;
    double[] y = {5, 6};
    Blas blas = Blas.getInstance();
    Complex one = new Complex(1, 0);
    blas.zgbmv(COL_MAJOR, NO_TRANS, 1, 1, huge - 1, 0, one, new double[]{1, 2}, huge, new double[]{3, 4}, huge, one, y,
        -huge);
    assertThat(y).containsExactly(0, 16);
    blas.ztbmv(COL_MAJOR, Uplo.LOWER, NO_TRANS, Diag.NON_UNIT, 1, huge - 1, new double[]{0, 1}, huge, y, huge);
    assertThat(y).containsExactly(-16, 0);
  }

  @Example
  void theVectorKernelsAreReached() {
    for (Routine routine : Routine.values()) {
      new DoubleComplexLevel2Call(square(routine, Uplo.UPPER, NO_TRANS, N, N), 1).result(1, 0);
    }
    String[] kernels = {"DoubleComplexAxpys", "DoubleComplexDots", "DoubleComplexRankOne", "DoubleComplexRankTwo"};
    // C2 cannot exchange the parts in a vector of two lanes.
    if (Platform.VECTOR && DoubleMath.LANES > 2) {
      assertThat(VectorGate.opened()).contains(kernels);
    } else {
      assertThat(VectorGate.opened()).doesNotContain(kernels);
    }
  }

  private static void assertColumnIsNotRead(DoubleComplexLevel2Call call, int j) {
    call.x.set(j, 0, 0);
    for (int k = 0; k < N; k++) {
      call.set(j, k, k == j ? 1 : 0, 0); // So x stays 0 there.
    }
    double[] expected = call.result(1, 0).output();
    for (int i = 0; i < N; i++) {
      call.set(i, j, Double.NaN, Double.NaN);
    }
    assertThat(call.result(1, 0).output()).isEqualTo(expected).doesNotContain(Double.NaN);
  }

  private static void assertColumnStays(DoubleComplexLevel2Call call, int j) {
    Arrays.fill(call.x.array, Double.POSITIVE_INFINITY);
    call.x.set(j, 0, 0);
    call.y.set(j, 0, 0);
    DoubleComplexLevel2Call result = call.result(1, 0);
    for (int i = 0; i < N; i++) {
      if (call.shape.has(i, j)) {
        boolean madeReal = i == j && call.shape.routine().isHermitian();
        assertThat(result.get(i, j)).isEqualTo(madeReal ? new Complex(call.get(i, j).re(), 0) : call.get(i, j));
      }
    }
  }
}
