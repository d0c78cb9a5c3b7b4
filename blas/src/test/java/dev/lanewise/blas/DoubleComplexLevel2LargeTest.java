package dev.lanewise.blas;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.ComplexLevel2Shape.Routine;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Complex Level 2 at sizes that are cut into blocks and tasks. */
class DoubleComplexLevel2LargeTest {
  static Stream<ComplexLevel2Shape> shapes() {
    return Stream.of(
        general(Routine.GEMV, NO_TRANS, 4201, 35, 0, 2, -2),
        general(Routine.GEMV, CONJ_TRANS, 4201, 51, 0, -2, 1),
        general(Routine.GBMV, NO_TRANS, 4203, 4150, 20, 1, 2),
        general(Routine.GBMV, CONJ_TRANS, 4203, 4301, 20, -1, 1),
        general(Routine.GERC, NO_TRANS, 4201, 35, 0, -2, 1),
        triangle(Routine.HEMV, LOWER, NO_TRANS, 631, 0, 1),
        triangle(Routine.HPMV, UPPER, NO_TRANS, 530, 0, -2),
        triangle(Routine.HBMV, UPPER, NO_TRANS, 701, 9, 2),
        triangle(Routine.HPR, LOWER, NO_TRANS, 530, 0, -1),
        triangle(Routine.HER2, UPPER, NO_TRANS, 531, 0, 1),
        triangle(Routine.TPMV, UPPER, NO_TRANS, 1031, 0, 1),
        triangle(Routine.TPSV, LOWER, CONJ_TRANS, 1030, 0, 2),
        triangle(Routine.TBSV, LOWER, NO_TRANS, 1201, 1025, 1));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void isWithinTheErrorBoundAndHasTheSameBitsOnAnyThreads(ComplexLevel2Shape shape) {
    DoubleComplexLevel2Call call = new DoubleComplexLevel2Call(shape, 1);
    call.x.set(300 % call.x.n, 0, 0);
    DoubleComplexLevel2Call alone = call.result(1, 0);
    call.assertGives(alone);
    for (int threads : new int[]{2, 7}) {
      DoubleComplexLevel2Call.assertSame(call.result(threads, threads).output(), alone.output());
    }
  }

  private static ComplexLevel2Shape general(Routine routine, Transpose trans, int m, int n, int k, int incX, int incY) {
    return new ComplexLevel2Shape(routine, COL_MAJOR, LOWER, trans, Diag.NON_UNIT, m, n, k, k + 1, incX, incY);
  }

  private static ComplexLevel2Shape triangle(Routine routine, Uplo uplo, Transpose trans, int n, int k, int inc) {
    return new ComplexLevel2Shape(routine, COL_MAJOR, uplo, trans, Diag.NON_UNIT, n, n, k, k, inc, inc);
  }
}
