package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.linalg.Samples.assertClose;
import static dev.lanewise.linalg.Samples.product;
import static dev.lanewise.linalg.Samples.random;
import static dev.lanewise.linalg.Samples.row;
import static dev.lanewise.linalg.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.lapack.Norm;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Making, viewing and combining matrices, and what a mistake is told. */
class MatrixTest {
  private final Matrix wide = rows(row(1, 2, 3), row(4, 5, 6));

  @Test
  void ofCopiesAndWrapShares() {
    double[][] rows = {{1, 2}, {3, 4}};
    Matrix copied = Matrix.of(rows);
    double[] cells = {1, 2, 3, 4, 5, 6};
    Matrix wrapped = Matrix.wrap(COL_MAJOR, 2, 3, cells);
    rows[0][1] = 9;
    cells[2] = 9;
    wrapped.set(1, 2, 7);

    assertThat(copied.toArray()).isDeepEqualTo(new double[][]{{1, 2}, {3, 4}});
    assertThat(wrapped.toArray()).isDeepEqualTo(new double[][]{{1, 9, 5}, {2, 4, 7}});
    assertThat(cells[5]).isEqualTo(7);
    assertThat(wrapped.toArray(COL_MAJOR)).isEqualTo(cells).isNotSameAs(cells);
    assertThat(wrapped.toArray(ROW_MAJOR)).containsExactly(1, 9, 5, 2, 4, 7);
    assertThat(Matrix.identity(2).toArray(ROW_MAJOR)).containsExactly(1, 0, 0, 1);
    assertThat(Matrix.ofDiagonal(2, 3).toArray(ROW_MAJOR)).containsExactly(2, 0, 0, 3);
  }

  @Test
  void viewsWriteThroughAndCopiesDoNot() {
    wide.transpose().block(1, 0, 2, 2).row(1).set(0, 1, 60);
    wide.column(0).set(rows(row(10), row(40)));
    wide.copy().set(0, 1, 0);

    assertThat(wide.toArray(ROW_MAJOR)).containsExactly(10, 2, 3, 40, 5, 60);
    assertThat(wide.column(2).toVector()).containsExactly(3, 60);
    assertThat(wide.row(0).toVector()).containsExactly(10, 2, 3);
    assertThat(wide.diagonal()).containsExactly(10, 5);
  }

  @Test
  void aMatrixMayBeSetToAViewOfItself() {
    wide.block(0, 1, 2, 2).set(wide.block(0, 0, 2, 2).transpose());

    assertThat(wide.toArray(ROW_MAJOR)).containsExactly(1, 1, 4, 4, 2, 5);
  }

  @Property(tries = 60, seed = "1")
  void arithmeticAgreesWithLoopsOnViewsOfEitherLayout(@ForAll @IntRange(max = 40) int m,
      @ForAll @IntRange(max = 40) int n, @ForAll @IntRange(max = 5) int k, @ForAll long seed, @ForAll long otherSeed) {
    Matrix a = random(m, n, seed);
    Matrix b = random(m, n, otherSeed);
    Matrix c = random(n, k, otherSeed);
    Matrix x = random(n, 1, seed);

    assertClose(a.plus(b), Matrix.of(m, n, (i, j) -> a.get(i, j) + b.get(i, j)), 0);
    assertClose(a.minus(b), Matrix.of(m, n, (i, j) -> a.get(i, j) - b.get(i, j)), 0);
    assertClose(a.times(-3), Matrix.of(m, n, (i, j) -> -3 * a.get(i, j)), 0);
    assertClose(a.times(c), product(a, c), 1e-14);
    assertClose(a.transpose().times(a), product(a.transpose(), a), 1e-13);
    assertClose(Matrix.wrap(COL_MAJOR, m, 1, a.times(x.toVector())), product(a, x), 1e-14);
    assertClose(a, random(m, n, seed), 0);
  }

  @Test
  void normsAreThoseOfTheView() {
    assertThat(wide.norm(Norm.ONE)).isEqualTo(9);
    assertThat(wide.transpose().norm(Norm.ONE)).isEqualTo(15);
    assertThat(wide.block(0, 0, 2, 2).norm(Norm.MAX)).isEqualTo(5);
    assertThat(wide.norm(Norm.FROBENIUS)).isCloseTo(Math.sqrt(91), within(1e-14));
    assertThat(Matrix.ofDiagonal(2, -8, 4).spectralNorm()).isCloseTo(8, within(1e-14));
    assertThat(Matrix.ofDiagonal(2, -8, 4).condition()).isCloseTo(4, within(1e-14));
    assertThat(Matrix.ofDiagonal(2, 0).condition()).isInfinite();
    assertThat(Matrix.zeros(2, 2).condition()).isInfinite();
    assertThat(Matrix.zeros(0, 2).spectralNorm()).isZero();
  }

  @Test
  void textHasAlignedColumnsAndLeavesOutTheMiddle() {
    assertThat(rows(row(100, -0.5, 1 / 3.0), row(1e-20, 1.5e7, Double.NaN))).hasToString("""
        2 x 3 matrix
            100     -0.5  0.333333
          1e-20  1.5e+07       NaN""");
    assertThat(Matrix.of(100, 10, (i, j) -> 10 * i + j).toString().lines()).hasSize(10)
        .containsSubsequence("100 x 10 matrix", "    0    1    2    3  ...    6    7    8    9",
            "  ...".repeat(9), "  990  991  992  993  ...  996  997  998  999");
    assertThat(Matrix.zeros(3, 0)).hasToString("3 x 0 matrix");
  }

  @Test
  void aWrongShapeIsToldWithItsSizes() {
    assertIllegal(() -> rows(row(1, 2), row(3)), "of: the array is ragged: row 1 has 1 elements, but row 0 has 2");
    assertIllegal(() -> Matrix.wrap(ROW_MAJOR, 2, 3, new double[5]), "has 5 elements, but a 2 x 3 matrix has 6");
    assertIllegal(() -> Matrix.zeros(-1, 2), "zeros: the shape is -1 x 2");
    assertIllegal(() -> Matrix.identity(1 << 16), "identity: a 65536 x 65536 matrix has 4294967296 elements");
    assertIllegal(() -> Matrix.zeros(1 << 16, 0).times(Matrix.zeros(0, 1 << 16)), "times: a 65536 x 65536 matrix");
    assertIllegal(() -> wide.times(wide), "times: cannot multiply 2 x 3 by 2 x 3");
    assertIllegal(() -> wide.times(new double[2]), "times: the vector has 2 elements, but a 2 x 3 matrix needs 3");
    assertIllegal(() -> wide.plus(wide.transpose()), "plus: the matrices are 2 x 3 and 3 x 2");
    assertIllegal(() -> wide.set(wide.row(0)), "set: the matrices are 2 x 3 and 1 x 3");
    assertIllegal(wide::toVector, "toVector: the matrix is 2 x 3");
    assertIllegal(() -> wide.solve(new double[2]), "solve: the matrix is 2 x 3, but it must be square; leastSquares");
    assertIllegal(() -> wide.leastSquares(new double[3]), "side has 3 elements, but a 2 x 3 matrix needs 2");
    assertIllegal(() -> wide.svd().solve(wide.transpose()), "side has 3 rows, but a 2 x 3 matrix needs 2");
    assertIllegal(() -> wide.qr().solve(new double[2]), "solve: the matrix is 2 x 3");
    assertIllegal(() -> wide.lu().solve(new double[2]), "solve: the matrix is 2 x 3");
    for (ThrowingCallable call : new ThrowingCallable[]{wide::inverse, wide::determinant, wide::logAbsDeterminant,
        wide.lu()::determinant, wide::cholesky, wide::eigen, wide::symmetricEigen}) {
      assertIllegal(call, ": the matrix is 2 x 3, but it must be square");
    }
    assertThatThrownBy(() -> rows(row(1), null)).isInstanceOf(NullPointerException.class).hasMessageContaining("row 1");
  }

  @Test
  void anIndexMustLieInTheViewThoughItsArrayHasMore() {
    Matrix view = wide.block(0, 0, 2, 2);
    assertOutside(() -> view.get(0, 2), "get: a 2 x 2 matrix has no element (0, 2)");
    assertOutside(() -> view.set(-1, 0, 1), "set: a 2 x 2 matrix has no element (-1, 0)");
    assertOutside(() -> view.row(2), "row: a 2 x 2 matrix has no row 2");
    assertOutside(() -> view.column(2), "column: a 2 x 2 matrix has no column 2");
    assertOutside(() -> view.block(1, 1, 1, 2), "block: a 2 x 2 matrix has no 1 x 2 block at (1, 1)");
    assertOutside(() -> view.block(1, 0, Integer.MAX_VALUE, 1), "block: ");
    assertOutside(() -> view.eigen().vector(2), "vector: a 2 x 2 matrix has no vector 2");
    assertThat(view.block(2, 2, 0, 0).toArray()).isEmpty();
  }

  @Test
  void whatIsNotFiniteIsNamed() {
    Matrix a = rows(row(1, Double.POSITIVE_INFINITY), row(0, 1));
    for (ThrowingCallable call : new ThrowingCallable[]{a::lu, a::cholesky, a::qr, a::svd, a::symmetricEigen, a::eigen,
        a::rank, a::inverse, a::pseudoInverse, () -> a.solve(row(1, 1)), () -> a.leastSquares(row(1, 1))}) {
      assertIllegal(call, ": element (0, 1) of the matrix is Infinity, but it must be finite");
    }
    assertIllegal(() -> wide.leastSquares(row(1, Double.NaN)), "element (1, 0) of the right-hand side is NaN");
  }

  private static void assertIllegal(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class).hasMessageContaining(message);
  }

  private static void assertOutside(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(IndexOutOfBoundsException.class).hasMessageStartingWith(message);
  }
}
