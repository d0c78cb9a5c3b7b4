package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleComplexProducts.ONE;
import static dev.lanewise.blas.DoubleComplexProducts.ZERO;
import static dev.lanewise.blas.DoubleComplexProducts.assertSum;
import static dev.lanewise.blas.DoubleComplexProducts.resultOf;
import static dev.lanewise.blas.DoubleComplexProducts.scalar;
import static dev.lanewise.blas.DoubleComplexProducts.unreadIfZero;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.internal.DoubleComplexMath.isZero;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleComplexProducts.Elements;
import dev.lanewise.blas.DoubleComplexProducts.Term;
import dev.lanewise.blas.DoubleMatrix.Cells;
import dev.lanewise.blas.internal.level3.DoubleEdges;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@Tag("kernels")
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class DoubleComplexTriangularLevel3Test {
  @Property(seed = "1")
  void ztrmm(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll Diag diag,
      @ForAll long seed) {
    Problem p = Problem.draw(new SplittableRandom(seed), layout, side, uplo, diag);
    DoubleComplexMatrix result = resultOf(p.b, (blas, b) -> blas.ztrmm(layout, side, uplo, trans, diag, b.rows,
        b.columns, p.alpha, p.a.array, p.a.offset, p.a.ld, b.array, b.offset, b.ld));

    assertSum(result, ZERO, p.b::get, p.product(p.alpha, trans, p.b));
  }

  /** Substitution is backward stable: op(A) X - alpha B is within the bound of the sum that it is. */
  @Property(seed = "2")
  void ztrsm(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll Diag diag,
      @ForAll long seed) {
    Problem p = Problem.draw(new SplittableRandom(seed), layout, side, uplo, diag);
    DoubleComplexMatrix x = resultOf(p.b, (blas, b) -> blas.ztrsm(layout, side, uplo, trans, diag, b.rows, b.columns,
        p.alpha, p.a.array, p.a.offset, p.a.ld, b.array, b.offset, b.ld));

    if (isZero(p.alpha)) {
      assertSum(x, ZERO, x::get);
    } else {
      DoubleComplexMatrix zeros = new DoubleComplexMatrix(new SplittableRandom(seed), layout, x.rows, x.columns,
          Cells.ALL);
      Arrays.fill(zeros.array, 0);
      assertSum(zeros, p.alpha, p.b::get, p.product(new Complex(-1, 0), trans, x));
    }
  }

  /** The diagonal is (3 + 2i) 2^e and the solution (2 + i) 2^f, so the right side is (4 + 7i) 2^(e + f), all exactly. */
  @Property(seed = "3")
  void ztrsmDividesAtBothEndsOfTheRange(@ForAll Side side, @ForAll Uplo uplo, @ForAll boolean large) {
    int most = Double.MAX_EXPONENT;
    int least = Double.MIN_EXPONENT + Math.getExponent(Math.ulp(1.0));
    int[][] exponents =
        {{most - 1, -1}, {0, most - 2}, {-1, most - 1}, {least, 0}, {least, most - 1}, {most - 1, -most}};
    int order = large ? 20 : 1;
    int other = large ? 33 : 1;
    int m = side == Side.LEFT ? order : other;
    for (int[] pair : exponents) {
      double[] a = new double[2 * order * order];
      for (int j = 0; j < order; j++) {
        a[2 * j * (order + 1)] = Math.scalb(3.0, pair[0]);
        a[2 * j * (order + 1) + 1] = Math.scalb(2.0, pair[0]);
      }
      double[] b = new double[2 * order * other];
      for (int cell = 0; cell < b.length; cell++) {
        b[cell] = Math.scalb(cell % 2 == 0 ? 4.0 : 7.0, pair[0] + pair[1]);
      }
      Blas.getInstance().ztrsm(Layout.COL_MAJOR, side, uplo, Transpose.NO_TRANS, Diag.NON_UNIT, m, order * other / m,
          new Complex(1, 0), a, order, b, m);
      for (int cell = 0; cell < b.length; cell++) {
        assertThat(Math.abs(Math.scalb(b[cell], -pair[1]) - (2 - cell % 2))).as("2^%d into 2^%d", pair[0], pair[1])
            .isLessThanOrEqualTo(4 * Math.ulp(1.0));
      }
    }
  }

  @Example
  void ztrsmDividesNumbersNearTheLargest() {
    double half = Math.scalb(1.0, Double.MAX_EXPONENT);
    double[] b = {1.0625 * half, 1.0625 * half};
    Blas.getInstance().ztrsm(Layout.COL_MAJOR, Side.LEFT, Uplo.LOWER, Transpose.NO_TRANS, Diag.NON_UNIT, 1, 1,
        new Complex(1, 0), new double[]{-half, -half}, 1, b, 1);
    assertThat(b).containsExactly(-1.0625, 0);
  }

  @Example
  void ztrsmDividesByADiagonalWhoseSquareLeavesTheRange() {
    for (double size : new double[]{Double.MIN_NORMAL / 16, Math.scalb(1.0, Double.MAX_EXPONENT - 4)}) {
      double[] b = {size, 3 * size};
      Blas.getInstance().ztrsm(COL_MAJOR, Side.LEFT, Uplo.LOWER, NO_TRANS, Diag.NON_UNIT, 1, 1, ONE,
          new double[]{size, size}, 1, b, 1);
      assertThat(b).containsExactly(2, 1);
    }
  }

  @Example
  void ztrsmRunsItsTrianglesOnVectors() {
    int n = 40;
    double[] b = new double[2 * n * n];
    Arrays.fill(b, 3);
    Blas.getInstance().ztrsm(COL_MAJOR, Side.RIGHT, Uplo.LOWER, NO_TRANS, Diag.UNIT, n, n, new Complex(2, 0),
        new double[2 * n * n], n, b, n);
    assertThat(b).containsOnly(6);
    assertThat(VectorGate.opened().contains("ztrsm and ztrmm triangles")).isEqualTo(Platform.VECTOR);
  }

  @Example
  void ztrsmDividesByAnInfiniteDiagonal() {
    for (double[] a : new double[][]{{Double.POSITIVE_INFINITY, 0}, {2, Double.NEGATIVE_INFINITY}}) {
      double[] b = {3, 4};
      Blas.getInstance().ztrsm(COL_MAJOR, Side.LEFT, Uplo.UPPER, NO_TRANS, Diag.NON_UNIT, 1, 1, ONE, a, 1, b, 1);
      assertThat(Math.abs(b[0]) + Math.abs(b[1])).isZero();
    }
  }

  @Example
  void aNanReachesOnlyWhatDependsOnIt() {
    double nan = Double.NaN;
    double[] b = {1, 1, nan, 0};
    Blas.getInstance().ztrmm(COL_MAJOR, Side.LEFT, Uplo.LOWER, NO_TRANS, Diag.NON_UNIT, 2, 1, ONE,
        new double[]{2, 1, 3, 0, nan, nan, 4, 0}, 2, b, 2);
    assertThat(b).containsExactly(1, 3, nan, nan);
  }

  private record Problem(Side side, Complex alpha, DoubleComplexMatrix a, DoubleComplexMatrix b) {
    static Problem draw(SplittableRandom random, Layout layout, Side side, Uplo uplo, Diag diag) {
      Complex alpha = scalar(random);
      boolean forThreads = random.nextInt(30) == 0;
      int order = forThreads ? random.nextInt(70, 75) : (DoubleEdges.order(random) + 1) / 2;
      int other = forThreads ? random.nextInt(260, 270) : random.nextInt(order > 50 ? 8 : 20);
      DoubleComplexMatrix a = new DoubleComplexMatrix(random, layout, order, order, Cells.triangle(uplo, diag));
      for (int j = 0; j < order; j++) {
        for (int i = 0; i < order; i++) {
          // So that a solution stays in range. Either part of the diagonal may be the larger.
          Complex z = a.get(i, j);
          double scale = i == j ? 2 / (Math.abs(z.re()) + Math.abs(z.im())) : 1 / Math.sqrt(2 * order);
          a.set(i, j, scale * z.re(), scale * z.im());
        }
      }
      boolean left = side == Side.LEFT;
      DoubleComplexMatrix b =
          new DoubleComplexMatrix(random, layout, left ? order : other, left ? other : order, Cells.ALL);
      return new Problem(side, alpha, unreadIfZero(alpha, a), unreadIfZero(alpha, b));
    }

    /** Returns factor op(A) X, or factor X op(A). */
    Term product(Complex factor, Transpose trans, DoubleComplexMatrix x) {
      Elements op = (i, j) -> {
        boolean stored = trans == NO_TRANS ? a.has(i, j) : a.has(j, i);
        Complex identity = i == j ? ONE : ZERO;
        return stored ? a.get(trans, i, j) : identity;
      };
      return side == Side.LEFT ? new Term(factor, a.rows, op, x::get) : new Term(factor, a.rows, x::get, op);
    }
  }
}
