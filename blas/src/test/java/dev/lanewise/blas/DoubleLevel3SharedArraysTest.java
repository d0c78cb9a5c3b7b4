package dev.lanewise.blas;

import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** An output that is an input, at the same offset, gets the result of separate arrays. */
class DoubleLevel3SharedArraysTest {
  private static final Blas BLAS = Blas.getInstance();
  private static final Complex ALPHA = new Complex(0.7, -0.4);
  private static final Complex BETA = new Complex(0.3, 0.2);
  private static final int OFFSET = 2;

  private interface Call {
    void run(double[] a, double[] b, double[] c);
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void inEveryRoutine(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll Diag diag,
      @ForAll boolean transposes, @ForAll @IntRange(min = 1, max = 18) int n,
      @ForAll @IntRange(min = 1, max = 18) int m) {
    Transpose op = transposes ? TRANS : NO_TRANS;
    Transpose adjoint = transposes ? CONJ_TRANS : NO_TRANS;
    int ld = Math.max(m, n);
    int o = OFFSET;
    Call[] calls = {
        (a, b, c) -> BLAS.dgemm(layout, op, NO_TRANS, m, n, ld, 0.7, a, o, ld, b, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.dgemmtr(layout, uplo, NO_TRANS, op, n, m, 0.7, a, o, ld, b, o, ld, 0, c, o, ld),
        (a, b, c) -> BLAS.dsymm(layout, side, uplo, m, n, 0.7, a, o, ld, b, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.dsyrk(layout, uplo, op, n, m, 0.7, a, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.dsyr2k(layout, uplo, op, n, m, 0.7, a, o, ld, b, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.dtrmm(layout, side, uplo, op, diag, m, n, 0.7, a, o, ld, c, o, ld),
        (a, b, c) -> BLAS.dtrsm(layout, side, uplo, op, diag, m, n, 0.7, a, o, ld, c, o, ld),
        (a, b, c) -> BLAS.zgemm(layout, adjoint, NO_TRANS, m, n, ld, ALPHA, a, o, ld, b, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zgemmtr(layout, uplo, op, adjoint, n, m, ALPHA, a, o, ld, b, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zsymm(layout, side, uplo, m, n, ALPHA, a, o, ld, b, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zhemm(layout, side, uplo, m, n, ALPHA, a, o, ld, b, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zsyrk(layout, uplo, op, n, m, ALPHA, a, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zherk(layout, uplo, adjoint, n, m, 0.7, a, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.zsyr2k(layout, uplo, op, n, m, ALPHA, a, o, ld, b, o, ld, BETA, c, o, ld),
        (a, b, c) -> BLAS.zher2k(layout, uplo, adjoint, n, m, ALPHA, a, o, ld, b, o, ld, 0.3, c, o, ld),
        (a, b, c) -> BLAS.ztrmm(layout, side, uplo, adjoint, diag, m, n, ALPHA, a, o, ld, c, o, ld),
        (a, b, c) -> BLAS.ztrsm(layout, side, uplo, adjoint, diag, m, n, ALPHA, a, o, ld, c, o, ld)};
    SplittableRandom random = new SplittableRandom(n);
    double[] data = new double[2 * (o + ld * ld)];
    for (int cell = 0; cell < data.length; cell++) {
      data[cell] = random.nextDouble() + 0.5;
    }
    for (int routine = 0; routine < calls.length; routine++) {
      double[] separate = data.clone();
      calls[routine].run(data, data, separate);
      for (int shared = 1; shared <= 3; shared++) {
        double[] c = data.clone();
        calls[routine].run((shared & 1) != 0 ? c : data, (shared & 2) != 0 ? c : data, c);
        assertThat(c).as("call %d, sharing %d", routine, shared).isEqualTo(separate);
      }
    }
  }

  @Example
  void aUnitTriangleMayEndBeforeItsDiagonal() {
    double[] a = {5, 7};
    BLAS.dtrmm(Layout.COL_MAJOR, Side.LEFT, Uplo.LOWER, NO_TRANS, Diag.UNIT, 2, 1, 1, a, 2, a, 2);
    assertThat(a).containsExactly(5, 7 * 5 + 7);
  }
}
