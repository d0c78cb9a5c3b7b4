package dev.lanewise.blas;

import static dev.lanewise.blas.Diag.NON_UNIT;
import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Dense and packed Level 2 asks for just the cells that it touches. */
class DoubleLevel2ArraysTest {
  private final Blas blas = Blas.getInstance();

  @Test
  void aBlockMayEndWhereItsArrayEnds() {
    double[] y = new double[2];
    blas.dgemv(COL_MAJOR, NO_TRANS, 2, 3, 1, new double[]{1, 4, 7, 2, 5, 8, 3, 6, 9}, 1, 3, new double[]{1, 2, 3}, 0, 1,
        0, y, 0, 1);
    assertThat(y).containsExactly(32, 50);
  }

  @Test
  void withAlphaZeroTheFactorsMayBeMissing() {
    double[] y = {3};
    blas.dgemv(COL_MAJOR, NO_TRANS, 1, 1, 0, null, 1, null, 1, 2, y, 1);
    blas.dsymv(COL_MAJOR, UPPER, 1, 0, null, 1, null, 1, 2, y, 1);
    blas.dspmv(COL_MAJOR, UPPER, 1, 0, null, null, 1, 2, y, 1);
    assertThat(y).containsExactly(24);
  }

  @Test
  void aUnitDiagonalNeedsNoCells() {
    double[] x = {1, 1};
    double[] a = {Double.NaN, 2};
    blas.dtrmv(COL_MAJOR, LOWER, NO_TRANS, UNIT, 2, a, 2, x, 1);
    blas.dtpmv(COL_MAJOR, UPPER, NO_TRANS, UNIT, 2, a, x, 1);
    blas.dtrsv(COL_MAJOR, UPPER, NO_TRANS, UNIT, 1, null, 1, x, 1);
    assertThat(x).containsExactly(7, 3);
    assertThatThrownBy(() -> blas.dtrmv(COL_MAJOR, UPPER, NO_TRANS, UNIT, 2, a, 2, x, 1))
        .hasMessageStartingWith("dtrmv: a holds 2 elements, but it must hold 3");
    assertThatThrownBy(() -> blas.dtpsv(COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 2, a, x, 1))
        .hasMessageStartingWith("dtpsv: ap holds 2 elements, but it must hold 3");
  }

  @Test
  void aSpanThatOverflowsAnIntIsRefusedBeforeTheFirstWrite() {
    double[] in = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    double[] out = in.clone();
    int huge = Integer.MAX_VALUE;
    List<ThrowingCallable> calls = List.of(
        () -> blas.dgemv(COL_MAJOR, NO_TRANS, 3, 3, 1, in, huge, in, 1, 0, out, 1),
        () -> blas.dgemv(COL_MAJOR, NO_TRANS, 3, 3, 1, in, 3, in, Integer.MIN_VALUE, 0, out, 1),
        () -> blas.dsymv(COL_MAJOR, UPPER, 3, 1, in, huge, in, 1, 0, out, 1),
        () -> blas.dspmv(COL_MAJOR, UPPER, 3, 1, in, in, 1, 0, out, huge),
        () -> blas.dtrmv(COL_MAJOR, LOWER, NO_TRANS, UNIT, 4, in, huge, out, 1),
        () -> blas.dtrsv(COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 3, in, 3, out, -huge),
        () -> blas.dtpmv(COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 1 << 16, in, new double[1 << 16], 1),
        () -> blas.dtpsv(COL_MAJOR, LOWER, NO_TRANS, NON_UNIT, 3, in, out, huge),
        () -> blas.dger(COL_MAJOR, 3, 3, 1, in, 1, in, 1, out, huge),
        () -> blas.dsyr(COL_MAJOR, LOWER, 3, 1, in, 1, out, huge),
        () -> blas.dspr(COL_MAJOR, LOWER, 3, 1, in, huge, out),
        () -> blas.dsyr2(COL_MAJOR, LOWER, 3, 1, in, 1, in, 1, out, huge),
        () -> blas.dspr2(COL_MAJOR, LOWER, 3, 1, in, 1, in, huge, out));
    for (ThrowingCallable call : calls) {
      assertThatThrownBy(call).isExactlyInstanceOf(IndexOutOfBoundsException.class).hasMessageContaining("must hold");
      assertThat(out).isEqualTo(in);
    }
  }
}
