package dev.lanewise.conformance.blas;

import static dev.lanewise.blas.Diag.UNIT;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.Uplo.UPPER;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.ComplexFloat;
import dev.lanewise.testing.Fork;
import dev.lanewise.vecmath.VecMath;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Calls each family on an array of nearly 2^31 floats, up to its last cell. The data are small integers, so every result
 * is exact. It prints a line that starts with "wrong" for each that is not.
 */
final class HugeProgram {
  private static final Blas BLAS = Blas.getInstance();
  private static final int LENGTH = Integer.MAX_VALUE - 7;
  private static final float[] HUGE = new float[LENGTH];

  /** The largest orders of a dense, a complex and a packed matrix. */
  private static final int DENSE = 46_340;
  private static final int COMPLEX = 32_767;
  private static final int PACKED = 65_535;

  private static final ComplexFloat ZERO = new ComplexFloat(0, 0);
  private static final ComplexFloat I = new ComplexFloat(0, 1);

  private HugeProgram() {}

  public static void main(String[] arguments) {
    level1();
    level2();
    level3();
    Arrays.fill(HUGE, 3);
    VecMath.accurate().exp2(HUGE, HUGE);
    VecMath.fast().log2(LENGTH / 2, HUGE, 1, 2, HUGE, 1, 2);
    check("exp2 and log2", HUGE, 0, LENGTH, i -> i % 2 == 0 ? 8 : 3);
    System.out.println(Fork.DONE);
  }

  private static void level1() {
    HUGE[0] = 3;
    HUGE[LENGTH - 1] = -4;
    float[] sums = {BLAS.sasum(LENGTH, HUGE, 1), BLAS.snrm2(LENGTH, HUGE, 1), BLAS.sdot(LENGTH, HUGE, 1, HUGE, 1),
        BLAS.cdotc(LENGTH / 2, HUGE, 1, HUGE, 1).re(), LENGTH - BLAS.isamax(LENGTH, HUGE, 1),
        LENGTH / 2 - BLAS.icamax(LENGTH / 2, HUGE, 1)};
    check("sums and maxima", sums, 0, sums.length, i -> new double[]{7, 5, 25, 25, 1, 1}[i]);

    Arrays.fill(HUGE, 1);
    BLAS.sscal(LENGTH, 2, HUGE, 1);
    BLAS.saxpy(LENGTH / 2, 1, HUGE, 0, 1, HUGE, LENGTH / 2, 1);
    BLAS.cscal(LENGTH / 2, I, HUGE, 1);
    check("sscal, saxpy and cscal", HUGE, 0, LENGTH, i -> (i < LENGTH / 2 ? 2 : 4) * (i % 2 == 0 ? -1 : 1));
  }

  private static void level2() {
    int dense = LENGTH - DENSE * DENSE;
    float[] ones = ones(4 * PACKED);
    float[] y = new float[2 * PACKED];
    Arrays.fill(HUGE, 0);
    BLAS.sger(COL_MAJOR, DENSE, DENSE, 1, ones, 0, 1, ones, 0, 1, HUGE, dense, DENSE);
    check("sger", HUGE, 0, LENGTH, i -> i < dense ? 0 : 1);
    BLAS.sgemv(COL_MAJOR, NO_TRANS, DENSE, DENSE, 1, HUGE, dense, DENSE, ones, 0, 1, 0, y, 0, 1);
    BLAS.sgemv(COL_MAJOR, TRANS, DENSE, DENSE, 1, HUGE, dense, DENSE, ones, 0, 1, 1, y, 0, 1);
    BLAS.ssymv(COL_MAJOR, UPPER, DENSE, 1, HUGE, dense, DENSE, ones, 0, 1, 1, y, 0, 1);
    check("sgemv and ssymv", y, 0, DENSE, i -> 3 * DENSE);

    Arrays.fill(HUGE, 1);
    int packed = LENGTH - PACKED * (PACKED / 2 + 1);
    y = ones(2 * PACKED);
    BLAS.stpmv(COL_MAJOR, LOWER, NO_TRANS, UNIT, PACKED, HUGE, packed, y, 0, 1);
    check("stpmv", y, 0, PACKED, i -> i + 1);
    BLAS.stpsv(COL_MAJOR, LOWER, NO_TRANS, UNIT, PACKED, HUGE, packed, y, 0, 1);
    check("stpsv", y, 0, PACKED, i -> 1);

    // i (1 - i) (1 + i) = 2i.
    BLAS.cgemv(COL_MAJOR, CONJ_TRANS, COMPLEX, COMPLEX, I, HUGE, LENGTH / 2 - COMPLEX * COMPLEX, COMPLEX, ones, 0, 1,
        ZERO, y, 0, 1);
    check("cgemv", y, 0, 2 * COMPLEX, i -> i % 2 * 2 * COMPLEX);

    // Three diagonals, x and y share the array.
    int n = LENGTH / 5;
    BLAS.sgbmv(COL_MAJOR, NO_TRANS, n, n, 1, 1, 1, HUGE, 2 * n, 3, HUGE, n, 1, 0, HUGE, 0, 1);
    check("sgbmv", HUGE, 0, n, i -> i == 0 || i == n - 1 ? 2 : 3);
  }

  private static void level3() {
    int few = 19;
    int dense = LENGTH - DENSE * DENSE;
    float[] ones = ones(few * DENSE);
    float[] c = new float[few * DENSE];
    BLAS.sgemm(COL_MAJOR, NO_TRANS, TRANS, DENSE, DENSE, few, 1, ones, 0, DENSE, ones, 0, DENSE, 0, HUGE, dense, DENSE);
    BLAS.ssyrk(COL_MAJOR, LOWER, NO_TRANS, DENSE, few, -1, ones, 0, DENSE, 1, HUGE, dense, DENSE);
    check("sgemm and ssyrk", HUGE, dense, LENGTH, i -> (i - dense) % DENSE < (i - dense) / DENSE ? few : 0);

    Arrays.fill(HUGE, 1);
    BLAS.sgemm(COL_MAJOR, TRANS, NO_TRANS, DENSE, few, DENSE, 1, HUGE, dense, DENSE, ones, 0, DENSE, 0, c, 0, DENSE);
    check("sgemm", c, 0, c.length, i -> DENSE);
    BLAS.strsm(COL_MAJOR, LEFT, LOWER, NO_TRANS, UNIT, DENSE, few, 1, HUGE, dense, DENSE, c, 0, DENSE);
    check("strsm", c, 0, c.length, i -> i % DENSE == 0 ? DENSE : 0);

    // i (1 + i) (1 + i) = -2.
    BLAS.cgemm(COL_MAJOR, NO_TRANS, NO_TRANS, COMPLEX, few / 2, COMPLEX, I, HUGE, LENGTH / 2 - COMPLEX * COMPLEX,
        COMPLEX,
        ones, 0, COMPLEX, ZERO, c, 0, COMPLEX);
    check("cgemm", c, 0, 2 * COMPLEX * (few / 2), i -> i % 2 == 0 ? -2 * COMPLEX : 0);
  }

  private static float[] ones(int count) {
    float[] ones = new float[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static void check(String what, float[] actual, int from, int to, IntToDoubleFunction expected) {
    IntStream.range(from, to).filter(i -> actual[i] != expected.applyAsDouble(i)).findFirst()
        .ifPresent(i -> System.out.println("wrong: " + what + " gives " + actual[i] + " at " + i));
  }
}
