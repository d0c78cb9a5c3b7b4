package dev.lanewise.linalg;

import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.linalg.Samples.assertClose;
import static dev.lanewise.linalg.Samples.product;
import static dev.lanewise.linalg.Samples.random;
import static dev.lanewise.linalg.Samples.row;
import static dev.lanewise.linalg.Samples.rows;
import static dev.lanewise.linalg.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanewise.blas.Complex;
import dev.lanewise.lapack.Norm;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The factors multiply out to the matrix, they solve, and they refuse what cannot be solved. */
class DecompositionTest {
  private static final double ROUNDING = 1e-12;

  @Property(tries = 40, seed = "1")
  void theFactorsOfAnyShapeMultiplyOut(@ForAll @IntRange(max = 40) int m, @ForAll @IntRange(max = 40) int n,
      @ForAll long seed) {
    Matrix a = random(m, n, seed);
    Lu lu = a.lu();
    Qr qr = a.qr();
    Svd svd = a.svd();
    int[] order = lu.permutation();

    assertClose(product(lu.l(), lu.u()), Matrix.of(m, n, (i, j) -> a.get(order[i], j)), ROUNDING);
    assertClose(product(qr.q(), qr.r()), a, ROUNDING);
    assertClose(product(product(svd.u(), Matrix.ofDiagonal(svd.values())), svd.v().transpose()), a, ROUNDING);
    for (Matrix orthonormal : List.of(qr.q(), svd.u(), svd.v())) {
      assertClose(product(orthonormal.transpose(), orthonormal), Matrix.identity(Math.min(m, n)), ROUNDING);
    }
    assertThat(a.rank()).isEqualTo(svd.rank()).isEqualTo(Math.min(m, n));
    assertClose(a, random(m, n, seed), 0);
  }

  @Property(tries = 30, seed = "1")
  void everyDecompositionSolvesAPositiveDefiniteSystem(@ForAll @IntRange(max = 40) int n,
      @ForAll @IntRange(max = 3) int sides, @ForAll long seed) {
    Matrix root = random(n, n, seed);
    Matrix a = stored(product(root, root.transpose()).plus(Matrix.identity(n)), seed);
    Matrix x = random(n, sides, seed + 1);
    Matrix b = stored(product(a, x), seed / 2);
    Cholesky cholesky = a.cholesky();
    SymmetricEigen eigen = a.symmetricEigen();

    for (Decomposition factors : List.of(a.lu(), cholesky, a.qr(), a.svd(), eigen, a.eigen())) {
      assertClose(factors.solve(b), x, ROUNDING);
      for (int j = 0; j < sides; j++) {
        assertClose(Matrix.wrap(COL_MAJOR, n, 1, factors.solve(b.column(j).toVector())), x.column(j), ROUNDING);
      }
    }
    assertClose(a.solve(b), x, ROUNDING);
    assertClose(product(a.inverse(), b), x, ROUNDING);
    assertClose(product(cholesky.l(), cholesky.l().transpose()), a, ROUNDING);
    assertClose(product(a, eigen.v()), product(eigen.v(), Matrix.ofDiagonal(eigen.values())), ROUNDING);
    assertThat(eigen.values()).isSorted();
    assertThat(cholesky.logDeterminant()).isCloseTo(a.logAbsDeterminant(), within(ROUNDING));
    assertClose(b, product(a, x), 0);
  }

  @Property(tries = 40, seed = "1")
  void leastSquaresIsThePseudoInverseAtAnyRank(@ForAll @IntRange(max = 30) int m, @ForAll @IntRange(max = 30) int n,
      @ForAll @IntRange(max = 30) int inner, @ForAll long seed) {
    int rank = Math.min(inner, Math.min(m, n));
    Matrix a = stored(product(random(m, rank, seed).qr().q(), random(n, rank, seed + 1).qr().q().transpose()), seed);
    Matrix b = random(m, 2, seed / 2);

    // All singular values of A are 0 or 1, so its transpose is its pseudo-inverse.
    assertThat(a.rank()).isEqualTo(rank);
    assertClose(a.pseudoInverse(), a.transpose(), ROUNDING);
    assertClose(a.leastSquares(b), product(a.transpose(), b), ROUNDING);
    assertClose(a.svd().solve(b), product(a.transpose(), b), ROUNDING);
    if (rank == n) {
      assertClose(a.qr().solve(b), product(a.transpose(), b), ROUNDING);
    }
  }

  @Property(tries = 20, seed = "1")
  void eigenvectorsHoldInTheRealAndTheComplexForm(@ForAll @IntRange(max = 30) int n, @ForAll long seed) {
    Matrix a = random(n, n, seed);
    Eigen eigen = a.eigen();

    assertClose(product(a, eigen.v()), product(eigen.v(), eigen.d()), ROUNDING);
    for (int j = 0; j < n; j++) {
      Complex value = eigen.values()[j];
      Complex[] vector = eigen.vector(j);
      Matrix parts = Matrix.of(n, 2, (i, part) -> part == 0 ? vector[i].re() : vector[i].im());
      Matrix byValue = rows(row(value.re(), value.im()), row(-value.im(), value.re()));
      assertClose(product(a, parts), product(parts, byValue), ROUNDING);
      assertThat(parts.norm(Norm.FROBENIUS)).isCloseTo(1, within(ROUNDING));
    }
  }

  @Test
  void aDecompositionSharesNothingWithItsMatrixOrItsFactors() {
    Matrix a = rows(row(2, 1), row(1, 2));
    Svd svd = a.svd();
    SymmetricEigen eigen = a.symmetricEigen();
    List<Decomposition> all = List.of(a.lu(), a.cholesky(), a.qr(), svd, eigen, a.eigen());
    List.of(a, svd.u(), svd.v(), eigen.v()).forEach(matrix -> matrix.set(0, 0, 99));
    svd.values()[0] = 99;
    eigen.values()[0] = 99;

    all.forEach(factors -> assertThat(factors.solve(row(4, 5))).containsExactly(row(1, 2), within(ROUNDING)));
  }

  @Test
  void aDefectiveMatrixSolvesThoughItsEigenvectorsAreDependent() {
    assertThat(rows(row(1, 1), row(0, 1)).eigen().solve(row(3, 2))).containsExactly(1, 2);
  }

  @Test
  void theDeterminantKeepsItsSignAndItsRange() {
    assertThat(rows(row(1, 2), row(3, 4)).determinant()).isCloseTo(-2, within(1e-15));
    assertThat(rows(row(0, 1, 0), row(0, 0, 1), row(1, 0, 0)).determinant()).isEqualTo(1);
    assertThat(Matrix.ofDiagonal(0x1p1000, 0x1p1000, 0x1p-1060, -0x1p-940).determinant()).isEqualTo(-1);
    assertThat(Matrix.ofDiagonal(1e200, -1e200).determinant()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Matrix.ofDiagonal(1e200, -1e200).logAbsDeterminant()).isCloseTo(400 * Math.log(10), within(ROUNDING));
    assertThat(rows(row(1, 2), row(2, 4)).determinant()).isZero();
    assertThat(rows(row(1, 2), row(2, 4)).logAbsDeterminant()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Matrix.zeros(0, 0).determinant()).isEqualTo(1);
  }

  @Test
  void aSingularMatrixIsRefusedEvenWhereRoundingHidesIt() {
    Matrix tenths = Matrix.of(3, 3, (i, j) -> (3 * i + j + 1) / 10.0);
    Matrix large = product(random(60, 59, 1), random(59, 60, 2));
    assertThat(tenths.determinant()).isNotZero();

    assertRefused(() -> tenths.solve(row(1, 2, 4)), "solve: the matrix is singular: column 2 is a combination");
    assertRefused(() -> tenths.qr().solve(row(1, 2, 4)), "solve: the matrix is singular: column 2");
    assertRefused(() -> tenths.eigen().solve(row(1, 2, 4)), "solve: the matrix is singular: column 2");
    assertRefused(large::inverse, "inverse: the matrix is singular: column 59");
    assertRefused(() -> Matrix.zeros(2, 2).inverse(), "inverse: the matrix is singular: column 0 is zero");
    assertRefused(() -> rows(row(1, 2), row(2, 4), row(3, 6)).qr().solve(row(1, 2, 4)), "full rank: column 1");
    assertRefused(() -> rows(row(1, 1), row(1, 1)).symmetricEigen().solve(row(1, 2)), "singular: eigenvalue 0");
  }

  @Test
  void badScalingOrABadConditionIsNotSingularity() {
    assertThat(rows(row(1, 1), row(0x1p-200, 0x1p-199)).solve(row(3, 5 * 0x1p-200))).containsExactly(1, 2);
    assertThat(Matrix.ofDiagonal(1, 0x1p-200).qr().solve(row(1, 1))).containsExactly(1, 0x1p200);
    assertThat(rows(row(1e308, 0), row(1e308, 1e308)).solve(row(1e308, 1e308))).containsExactly(row(1, 0),
        within(ROUNDING));
    Matrix hilbert = Matrix.of(11, 11, (i, j) -> 1.0 / (i + j + 1));
    assertClose(product(hilbert, hilbert.solve(hilbert)), hilbert, ROUNDING);
  }

  @Test
  void aSymmetricMatrixIsAskedFor() {
    assertRefused(() -> rows(row(1, 2, 0), row(2, 1, 0), row(0, 0, 1)).cholesky(),
        "cholesky: the matrix is not positive definite: it fails at row and column 1");
    Matrix lopsided = rows(row(4, 1), row(2, 4));
    for (ThrowingCallable call : new ThrowingCallable[]{lopsided::cholesky, lopsided::symmetricEigen}) {
      assertThatIllegalArgumentException().isThrownBy(call)
          .withMessageEndingWith("not symmetric: element (1, 0) is 2.0, but element (0, 1) is 1.0");
    }
    assertThat(rows(row(4, 2 + 1e-12), row(2, 5)).cholesky().l().toArray(COL_MAJOR)).containsExactly(2, 1, 0, 2);
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(ArithmeticException.class).hasMessageContaining(message);
  }
}
