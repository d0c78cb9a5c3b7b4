package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleComplexProducts.assertSum;
import static dev.lanewise.blas.DoubleComplexProducts.conjugate;
import static dev.lanewise.blas.DoubleComplexProducts.resultOf;
import static dev.lanewise.blas.DoubleComplexProducts.scalar;
import static dev.lanewise.blas.DoubleComplexProducts.unreadIfZero;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.CONJ_TRANS;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleComplexProducts.Elements;
import dev.lanewise.blas.DoubleComplexProducts.Term;
import dev.lanewise.blas.DoubleMatrix.Cells;
import dev.lanewise.blas.internal.level3.DoubleEdges;
import dev.lanewise.blas.internal.level3.DoubleEdges.Shape;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@Tag("kernels")
@PropertyDefaults(tries = 50, shrinking = ShrinkingMode.OFF)
class DoubleComplexLevel3Test {
  @Property(tries = 100, seed = "1")
  void zgemm(@ForAll Layout layout, @ForAll Transpose transA, @ForAll Transpose transB, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape cells = DoubleEdges.nearBlocks(random);
    int rows = (cells.m() + 1) / 2;
    int m = layout == COL_MAJOR ? rows : cells.n();
    int n = layout == COL_MAJOR ? cells.n() : rows;
    int k = cells.k();
    Complex alpha = scalar(random);
    Complex beta = scalar(random);
    DoubleComplexMatrix a = unreadIfZero(alpha, DoubleComplexMatrix.ofOp(random, layout, transA, m, k));
    DoubleComplexMatrix b = unreadIfZero(alpha, DoubleComplexMatrix.ofOp(random, layout, transB, k, n));
    DoubleComplexMatrix old = unreadIfZero(beta, new DoubleComplexMatrix(random, layout, m, n, Cells.ALL));

    assertSum(resultOf(old, (blas, c) -> blas.zgemm(layout, transA, transB, m, n, k, alpha, a.array, a.offset, a.ld,
        b.array, b.offset, b.ld, beta, c.array, c.offset, c.ld)), beta, old::get, term(alpha, k, a, transA, b, transB));
  }

  @Property(seed = "2")
  void zgemmtr(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll Transpose transA, @ForAll Transpose transB,
      @ForAll long seed) {
    Update u = Update.draw(new SplittableRandom(seed), layout, uplo, transA, transB == NO_TRANS ? TRANS : NO_TRANS);

    assertSum(resultOf(u.c, (blas, c) -> blas.zgemmtr(layout, uplo, transA, transB, c.rows, u.k, u.alpha, u.a.array,
        u.a.offset, u.a.ld, u.b.array, u.b.offset, u.b.ld, u.beta, c.array, c.offset, c.ld)), u.beta, u.c::get,
        term(u.alpha, u.k, u.a, transA, u.b, transB));
  }

  @Property(seed = "3")
  void symmetricRankUpdates(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll boolean plain, @ForAll long seed) {
    Transpose first = plain ? NO_TRANS : TRANS;
    Transpose second = plain ? TRANS : NO_TRANS;
    Update u = Update.draw(new SplittableRandom(seed), layout, uplo, first, first);

    assertSum(resultOf(u.c, (blas, c) -> blas.zsyrk(layout, uplo, first, c.rows, u.k, u.alpha, u.a.array, u.a.offset,
        u.a.ld, u.beta, c.array, c.offset, c.ld)), u.beta, u.c::get, term(u.alpha, u.k, u.a, first, u.a, second));
    assertSum(resultOf(u.c, (blas, c) -> blas.zsyr2k(layout, uplo, first, c.rows, u.k, u.alpha, u.a.array, u.a.offset,
        u.a.ld, u.b.array, u.b.offset, u.b.ld, u.beta, c.array, c.offset, c.ld)), u.beta, u.c::get,
        term(u.alpha, u.k, u.a, first, u.b, second), term(u.alpha, u.k, u.b, first, u.a, second));
  }

  @Property(seed = "4")
  void hermitianRankUpdates(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll boolean plain, @ForAll long seed) {
    Transpose first = plain ? NO_TRANS : CONJ_TRANS;
    Transpose second = plain ? CONJ_TRANS : NO_TRANS;
    Update u = Update.draw(new SplittableRandom(seed), layout, uplo, first, first);
    Complex alpha = new Complex(u.alpha.re(), 0);
    Complex beta = new Complex(u.beta.re() == 1 && alpha.re() == 0 ? 2 : u.beta.re(), 0);
    Elements old = whole(u.c, true);

    DoubleComplexMatrix rank1 = resultOf(u.c, (blas, c) -> blas.zherk(layout, uplo, first, c.rows, u.k, alpha.re(),
        u.a.array, u.a.offset, u.a.ld, beta.re(), c.array, c.offset, c.ld));
    DoubleComplexMatrix rank2 = resultOf(u.c, (blas, c) -> blas.zher2k(layout, uplo, first, c.rows, u.k, u.alpha,
        u.a.array, u.a.offset, u.a.ld, u.b.array, u.b.offset, u.b.ld, beta.re(), c.array, c.offset, c.ld));

    assertSum(rank1, beta, old, term(alpha, u.k, u.a, first, u.a, second));
    assertSum(rank2, beta, old, term(u.alpha, u.k, u.a, first, u.b, second),
        term(conjugate(u.alpha), u.k, u.b, first, u.a, second));
    for (int j = 0; j < u.c.rows; j++) {
      assertThat(new double[]{rank1.get(j, j).im(), rank2.get(j, j).im()}).containsOnly(0);
    }
  }

  @Example
  void zherkWithNothingToDoLeavesEvenTheDiagonal() {
    double[] c = {3, 4};
    Blas.getInstance().zherk(COL_MAJOR, Uplo.UPPER, NO_TRANS, 1, 0, 1, new double[0], 1, 1, c, 1);
    assertThat(c).containsExactly(3, 4);
  }

  @Property(tries = 80, seed = "5")
  void symmetricAndHermitianProducts(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo,
      @ForAll boolean hermitian,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int order = (DoubleEdges.order(random) + 1) / 2;
    int other = random.nextInt(order > 50 ? 8 : 30);
    int m = side == Side.LEFT ? order : other;
    int n = side == Side.LEFT ? other : order;
    Complex alpha = scalar(random);
    Complex beta = scalar(random);
    DoubleComplexMatrix a =
        unreadIfZero(alpha, new DoubleComplexMatrix(random, layout, order, order, Cells.triangle(uplo, Diag.NON_UNIT)));
    DoubleComplexMatrix b = unreadIfZero(alpha, new DoubleComplexMatrix(random, layout, m, n, Cells.ALL));
    DoubleComplexMatrix old = unreadIfZero(beta, new DoubleComplexMatrix(random, layout, m, n, Cells.ALL));
    Elements ofA = whole(a, hermitian);

    DoubleComplexMatrix result = resultOf(old, (blas, c) -> {
      if (hermitian) {
        blas.zhemm(layout, side, uplo, m, n, alpha, a.array, a.offset, a.ld, b.array, b.offset, b.ld, beta, c.array,
            c.offset, c.ld);
      } else {
        blas.zsymm(layout, side, uplo, m, n, alpha, a.array, a.offset, a.ld, b.array, b.offset, b.ld, beta, c.array,
            c.offset, c.ld);
      }
    });
    assertSum(result, beta, old::get,
        side == Side.LEFT ? new Term(alpha, order, ofA, b::get) : new Term(alpha, order, b::get, ofA));
  }

  private static Term term(Complex alpha, int k, DoubleComplexMatrix a, Transpose transA, DoubleComplexMatrix b,
      Transpose transB) {
    return new Term(alpha, k, (i, p) -> a.get(transA, i, p), (p, j) -> b.get(transB, p, j));
  }

  /** Returns the matrix that a triangle stands for. A Hermitian one gets NaN where its diagonal must not be read. */
  private static Elements whole(DoubleComplexMatrix triangle, boolean hermitian) {
    for (int j = 0; hermitian && j < triangle.rows; j++) {
      triangle.set(j, j, triangle.get(j, j).re(), Double.NaN);
    }
    return (i, j) -> hermitian && i == j
        ? new Complex(triangle.get(j, j).re(), 0)
        : triangle.get(triangle.has(i, j) ? NO_TRANS : hermitian ? CONJ_TRANS : TRANS, i, j);
  }

  /** The operands of an update of a triangle, where op(A) and op(B) are n × k. */
  private record Update(int k, Complex alpha, DoubleComplexMatrix a, DoubleComplexMatrix b, Complex beta,
      DoubleComplexMatrix c) {
    static Update draw(SplittableRandom random, Layout layout, Uplo uplo, Transpose transA, Transpose transB) {
      int n = (DoubleEdges.order(random) + 1) / 2;
      int k = random.nextInt(1, n < 8 && random.nextInt(4) == 0 ? 600 : 12);
      Complex alpha = scalar(random);
      Complex beta = scalar(random);
      return new Update(k, alpha, unreadIfZero(alpha, DoubleComplexMatrix.ofOp(random, layout, transA, n, k)),
          unreadIfZero(alpha, DoubleComplexMatrix.ofOp(random, layout, transB, n, k)), beta,
          unreadIfZero(beta, new DoubleComplexMatrix(random, layout, n, n, Cells.triangle(uplo, Diag.NON_UNIT))));
    }
  }
}
