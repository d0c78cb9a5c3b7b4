package dev.lanewise.blas;

import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Level2Shape.Routine;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Dense and packed Level 2 at sizes around the vector lengths, the panels and the copying of strided vectors. */
@Tag("kernels")
class DoubleLevel2Test {
  private static final int[] STRIDES = {1, 1, 1, 1, -1, 2, -3};

  @Property(tries = 1200, seed = "1")
  void everyRoutineIsWithinTheErrorBoundAndHasTheSameBitsAtAnyOffset(@ForAll Routine routine, @ForAll long seed) {
    DoubleLevel2Call call = new DoubleLevel2Call(anyShape(routine, seed), seed);
    DoubleLevel2Call result = call.result(1, 0);
    call.assertGives(result);
    assertThat(call.result(2, 5).output()).isEqualTo(result.output());
  }

  @Property(tries = 400, seed = "2")
  void zerosInTheVectorsLoseNoOtherColumn(@ForAll Routine routine, @ForAll long seed) {
    DoubleLevel2Call call = new DoubleLevel2Call(anyShape(routine, seed), seed);
    SplittableRandom random = new SplittableRandom(seed);
    for (DoubleStrided vector : new DoubleStrided[]{call.x, call.y}) {
      for (int i = 0; i < vector.n; i++) {
        vector.set(i, random.nextInt(3) == 0 ? 0 : vector.get(i));
      }
    }
    call.assertGives(call.result(1, 1));
  }

  @Property(tries = 100, seed = "3")
  void betaZeroDoesNotReadY(@ForAll boolean symmetric, @ForAll long seed) {
    DoubleLevel2Call call = new DoubleLevel2Call(anyShape(symmetric ? Routine.SYMV : Routine.GEMV, seed), seed);
    call.beta = 0;
    Arrays.fill(call.y.array, Double.NaN);
    call.assertGives(call.result(1, 1));
  }

  @Property(tries = 100, seed = "4")
  void alphaZeroReadsNoFactor(@ForAll Routine routine, @ForAll long seed) {
    DoubleLevel2Call call = new DoubleLevel2Call(anyShape(routine, seed), seed);
    call.alpha = 0;
    if (!routine.isTriangular()) {
      Arrays.fill(call.x.array, Double.NaN);
      Arrays.fill(routine.writesMatrix() ? call.y.array : call.a.array, Double.NaN);
    }
    call.assertGives(call.result(1, 1));
  }

  /** The first vector of a column overlaps the second, which must not count an infinity twice or times 0. */
  @Property
  void anInfinityInTheMatrixGivesAnInfinity(@ForAll boolean symmetric, @ForAll Transpose trans) {
    int n = 23;
    for (int i = 0; i < n; i++) {
      Routine routine = symmetric ? Routine.SYMV : Routine.GEMV;
      DoubleLevel2Call call = new DoubleLevel2Call(Level2Shape.square(routine, false, Uplo.LOWER, trans, n), i);
      call.a.set(i, 0, Double.POSITIVE_INFINITY);
      assertThat(call.result(1, 0).y.get(trans == NO_TRANS && !symmetric ? i : 0)).isInfinite();
    }
  }

  @Property
  void triangularRoutinesSkipTheColumnsWhereXIsZero(@ForAll boolean solve, @ForAll boolean packed, @ForAll Uplo uplo) {
    int n = 23;
    for (int j = 0; j < n; j++) {
      Routine routine = solve ? Routine.TRSV : Routine.TRMV;
      DoubleLevel2Call call = new DoubleLevel2Call(Level2Shape.square(routine, packed, uplo, NO_TRANS, n), j);
      call.x.set(j, 0);
      for (int k = 0; k < n; k++) {
        call.a.set(j, k, k == j ? 1 : 0); // So x stays 0 there.
      }
      double[] expected = call.result(1, 0).output();
      for (int i = 0; i < n; i++) {
        call.a.set(i, j, Double.NaN);
      }
      assertThat(call.result(1, 0).output()).isEqualTo(expected).doesNotContain(Double.NaN);
    }
  }

  @Property
  void updatesSkipTheColumnsWhereTheVectorsAreZero(@ForAll boolean packed, @ForAll Uplo uplo) {
    int n = 23;
    for (Routine routine : new Routine[]{Routine.GER, Routine.SYR, Routine.SYR2}) {
      for (int j = 0; j < n; j++) {
        DoubleLevel2Call call = new DoubleLevel2Call(Level2Shape.square(routine, packed, uplo, NO_TRANS, n), j);
        Arrays.fill(call.x.array, Double.POSITIVE_INFINITY);
        call.x.set(j, 0);
        call.y.set(j, 0);
        DoubleMatrix updated = call.result(1, 0).a;
        for (int i = 0; i < n; i++) {
          assertThat(Double.compare(updated.get(i, j), call.a.get(i, j))).as("%s (%d, %d)", routine, i, j).isZero();
        }
      }
    }
  }

  @Example
  void theVectorKernelsAreReached() {
    for (Routine routine : Routine.values()) {
      for (Transpose trans : new Transpose[]{NO_TRANS, TRANS}) {
        new DoubleLevel2Call(Level2Shape.square(routine, false, Uplo.UPPER, trans, 3 * LANES), 1).result(1, 0);
        new DoubleLevel2Call(Level2Shape.square(routine, false, Uplo.UPPER, trans, 40), 1).result(1, 0);
      }
    }
    String[] kernels = {"DoubleAxpys", "DoubleDots", "DoubleSymmetricPanel", "DoubleRankOne", "DoubleRankTwo",
        "DoubleStrips AXPYS 3", "DoubleStrips DOTS 3", "DoubleStrips RANK_ONE 3"};
    if (Platform.VECTOR) {
      assertThat(VectorGate.opened()).contains(kernels);
    } else {
      assertThat(VectorGate.opened()).doesNotContain(kernels);
    }
  }

  private static Level2Shape anyShape(Routine routine, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int sizes = random.nextBoolean() ? 12 : 45;
    return new Level2Shape(routine, random.nextBoolean(), any(random, Layout.values()), any(random, Uplo.values()),
        any(random, Transpose.values()), any(random, Diag.values()), random.nextInt(sizes), random.nextInt(sizes),
        STRIDES[random.nextInt(STRIDES.length)], STRIDES[random.nextInt(STRIDES.length)]);
  }

  private static <T> T any(SplittableRandom random, T[] values) {
    return values[random.nextInt(values.length)];
  }
}
