package dev.lanewise.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Level2Shape.Routine;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Dense and packed Level 2 at sizes that are cut into blocks, slabs and tasks. */
class DoubleLevel2LargeTest {
  static Stream<Level2Shape> shapes() {
    return Stream.of(
        general(Routine.GEMV, NO_TRANS, 3101, 131, 1, 1),
        general(Routine.GEMV, TRANS, 701, 603, 1, -2),
        general(Routine.GEMV, NO_TRANS, 8300, 35, 2, -2),
        general(Routine.GEMV, TRANS, 8300, 35, -2, 1),
        general(Routine.GEMV, NO_TRANS, 77, 150, -2, 1),
        general(Routine.GER, NO_TRANS, 701, 603, 1, -1),
        general(Routine.GER, NO_TRANS, 8300, 35, -2, 1),
        new Level2Shape(Routine.SYMV, false, COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 0, 901, 1, 1),
        new Level2Shape(Routine.SYMV, true, COL_MAJOR, UPPER, NO_TRANS, NON_UNIT, 0, 730, -2, 3),
        new Level2Shape(Routine.SYR, true, COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 0, 730, -1, 1),
        new Level2Shape(Routine.SYR2, false, COL_MAJOR, UPPER, NO_TRANS, NON_UNIT, 0, 731, 1, 2),
        new Level2Shape(Routine.TRMV, true, COL_MAJOR, UPPER, NO_TRANS, UNIT, 0, 2307, 1, 1),
        new Level2Shape(Routine.TRMV, false, COL_MAJOR, LOWER, TRANS, NON_UNIT, 0, 1536, -1, 1),
        new Level2Shape(Routine.TRSV, true, COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 0, 1537, 2, 1),
        new Level2Shape(Routine.TRSV, true, COL_MAJOR, UPPER, TRANS, UNIT, 0, 1541, 1, 1));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void isWithinTheErrorBoundAndHasTheSameBitsOnAnyThreads(Level2Shape shape) {
    DoubleLevel2Call call = new DoubleLevel2Call(shape, 1);
    call.x.set(300 % call.x.n, 0);
    DoubleLevel2Call alone = call.result(1, 0);
    call.assertGives(alone);
    double[] expected = alone.output();
    for (int threads : new int[]{2, 3, 8}) {
      assertThat(Arrays.mismatch(call.result(threads, threads).output(), expected))
          .as("the first element that differs on %d threads", threads).isNegative();
    }
  }

  private static Level2Shape general(Routine routine, Transpose trans, int m, int n, int incX, int incY) {
    return new Level2Shape(routine, false, COL_MAJOR, LOWER, trans, NON_UNIT, m, n, incX, incY);
  }
}
