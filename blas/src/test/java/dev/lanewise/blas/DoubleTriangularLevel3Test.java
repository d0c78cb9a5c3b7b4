package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleProducts.assertProduct;
import static dev.lanewise.blas.DoubleProducts.resultOf;
import static dev.lanewise.blas.DoubleProducts.scalar;
import static dev.lanewise.blas.DoubleProducts.unreadIfZero;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleMatrix.Cells;
import dev.lanewise.blas.DoubleProducts.Elements;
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
class DoubleTriangularLevel3Test {
  @Property(seed = "1")
  void dtrmm(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll Diag diag,
      @ForAll long seed) {
    Problem problem = Problem.draw(new SplittableRandom(seed), layout, side, uplo, diag);
    DoubleMatrix a = problem.a();

    DoubleMatrix result = resultOf(problem.b(), (blas, b) -> blas.dtrmm(layout, side, uplo, trans, diag, b.rows,
        b.columns, problem.alpha(), a.array, a.offset, a.ld, b.array, b.offset, b.ld), 1, 3);

    Elements op = problem.op(trans);
    Elements b = problem.b()::get;
    assertProduct(result, a.rows, problem.alpha(), side == Side.LEFT ? op : b, side == Side.LEFT ? b : op, 0, b);
  }

  /** Substitution is backward stable: op(A) X - alpha B is within the bound of the sum that it is. */
  @Property(seed = "2")
  void dtrsm(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll Diag diag,
      @ForAll long seed) {
    Problem problem = Problem.draw(new SplittableRandom(seed), layout, side, uplo, diag);
    DoubleMatrix a = problem.a();

    DoubleMatrix x = resultOf(problem.b(), (blas, b) -> blas.dtrsm(layout, side, uplo, trans, diag, b.rows, b.columns,
        problem.alpha(), a.array, a.offset, a.ld, b.array, b.offset, b.ld), 1, 3);

    Elements op = problem.op(trans);
    double zero = 0;
    for (int j = 0; j < x.columns; j++) {
      for (int i = 0; i < x.rows; i++) {
        if (problem.alpha() == 0) {
          assertThat(x.get(i, j)).isZero();
          continue;
        }
        ExactSum residual = new ExactSum().add(-problem.alpha(), problem.b().get(i, j));
        for (int p = 0; p < a.rows; p++) {
          residual.add(side == Side.LEFT ? op.get(i, p) : x.get(i, p), side == Side.LEFT ? x.get(p, j) : op.get(p, j));
        }
        residual.assertCloseTo(zero, i, j);
      }
    }
  }

  @Example
  void dtrsmSolvesWithABlockThatEndsAtTheEndOfItsArray() {
    double[] b = {0, 14, 18};
    Blas.getInstance().dtrsm(Layout.COL_MAJOR, Side.LEFT, Uplo.UPPER, Transpose.NO_TRANS, Diag.NON_UNIT, 2, 1, 1,
        new double[]{1, 4, 7, 2, 2, 8, 3, 6, 9}, 4, 3, b, 1, 2);
    assertThat(b).containsExactly(0, 1, 2);
  }

  @Example
  void dtrsmDividesByADiagonalWhoseReciprocalOverflows() {
    double tiny = Double.MIN_NORMAL / 16;
    double[] b = {3 * tiny, 5 * tiny};
    Blas.getInstance().dtrsm(Layout.COL_MAJOR, Side.LEFT, Uplo.LOWER, Transpose.NO_TRANS, Diag.NON_UNIT, 1, 2, 1,
        new double[]{tiny}, 1, b, 1);
    assertThat(b).containsExactly(3, 5);
  }

  @Example
  void dtrsmRunsItsTrianglesOnVectors() {
    int n = 40;
    double[] b = new double[n * n];
    Arrays.fill(b, 3);
    Blas.getInstance().dtrsm(Layout.COL_MAJOR, Side.RIGHT, Uplo.LOWER, Transpose.NO_TRANS, Diag.UNIT, n, n, 2,
        new double[n * n], n, b, n);
    assertThat(b).containsOnly(6);
    assertThat(VectorGate.opened().contains("dtrsm and dtrmm triangles")).isEqualTo(Platform.VECTOR);
  }

  @Example
  void dtrmmDoesNotOverflowInAlphaTimesA() {
    double huge = Math.scalb(1.0, Double.MAX_EXPONENT - 1);
    double[] b = {1 / huge};
    Blas.getInstance().dtrmm(Layout.COL_MAJOR, Side.LEFT, Uplo.LOWER, Transpose.NO_TRANS, Diag.NON_UNIT, 1, 1, huge,
        new double[]{huge}, 1, b, 1);
    assertThat(b).containsExactly(huge);
  }

  @Example
  void anInfinityReachesOnlyWhatDependsOnIt() {
    double[] b = {1, Double.POSITIVE_INFINITY, 1, 1};
    Blas.getInstance().dtrmm(Layout.COL_MAJOR, Side.LEFT, Uplo.LOWER, Transpose.NO_TRANS, Diag.NON_UNIT, 2, 2, 1,
        new double[]{2, 3, Double.NaN, 4}, 2, b, 2);
    assertThat(b).containsExactly(2, Double.POSITIVE_INFINITY, 2, 7);
  }

  private record Problem(double alpha, DoubleMatrix a, DoubleMatrix b) {
    static Problem draw(SplittableRandom random, Layout layout, Side side, Uplo uplo, Diag diag) {
      double alpha = scalar(random);
      int order = DoubleEdges.order(random);
      int other = random.nextInt(order > 100 ? 12 : 36);
      if (random.nextInt(30) == 0) {
        // Enough for threads.
        order = random.nextInt(140, 150);
        other = random.nextInt(260, 270);
      }
      DoubleMatrix a = new DoubleMatrix(random, layout, order, order, Cells.triangle(uplo, diag));
      for (int j = 0; j < order; j++) {
        for (int i = 0; i < order; i++) {
          // So that a solution stays in range.
          a.set(i, j, i == j ? 2 + a.get(i, j) : a.get(i, j) / Math.sqrt(order));
        }
      }
      boolean left = side == Side.LEFT;
      DoubleMatrix b = new DoubleMatrix(random, layout, left ? order : other, left ? other : order, Cells.ALL);
      return new Problem(alpha, unreadIfZero(alpha, a), unreadIfZero(alpha, b));
    }

    Elements op(Transpose trans) {
      return (i, j) -> {
        boolean stored = trans == Transpose.NO_TRANS ? a.has(i, j) : a.has(j, i);
        double identity = i == j ? 1 : 0;
        return stored ? a.get(trans, i, j) : identity;
      };
    }
  }
}
