package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleProducts.assertProduct;
import static dev.lanewise.blas.DoubleProducts.resultOf;
import static dev.lanewise.blas.DoubleProducts.scalar;
import static dev.lanewise.blas.DoubleProducts.unreadIfZero;

import dev.lanewise.blas.DoubleMatrix.Cells;
import dev.lanewise.blas.DoubleProducts.Elements;
import dev.lanewise.blas.internal.level3.DoubleEdges;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@Tag("kernels")
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class DoubleSymmetricLevel3Test {
  @Property(seed = "1")
  void dsymm(@ForAll Layout layout, @ForAll Side side, @ForAll Uplo uplo, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double alpha = scalar(random);
    double beta = scalar(random);
    int order = DoubleEdges.order(random);
    int other = random.nextInt(order > 300 ? 8 : 30);
    int m = side == Side.LEFT ? order : other;
    int n = side == Side.LEFT ? other : order;
    DoubleMatrix a = unreadIfZero(alpha, triangle(random, layout, uplo, order));
    DoubleMatrix b = unreadIfZero(alpha, new DoubleMatrix(random, layout, m, n, Cells.ALL));
    DoubleMatrix old = unreadIfZero(beta, new DoubleMatrix(random, layout, m, n, Cells.ALL));

    DoubleMatrix result =
        resultOf(old, (blas, c) -> blas.dsymm(layout, side, uplo, m, n, alpha, a.array, a.offset, a.ld,
            b.array, b.offset, b.ld, beta, c.array, c.offset, c.ld), 1, 3);

    Elements whole = (i, j) -> a.has(i, j) ? a.get(i, j) : a.get(Transpose.TRANS, i, j);
    assertProduct(result, order, alpha, side == Side.LEFT ? whole : b::get, side == Side.LEFT ? b::get : whole, beta,
        old::get);
  }

  @Property(seed = "2")
  void dsyrk(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double alpha = scalar(random);
    double beta = scalar(random);
    int n = DoubleEdges.order(random);
    int k = depth(random, n);
    DoubleMatrix a = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, trans, n, k));
    DoubleMatrix old = unreadIfZero(beta, triangle(random, layout, uplo, n));

    DoubleMatrix result = resultOf(old, (blas, c) -> blas.dsyrk(layout, uplo, trans, n, k, alpha, a.array, a.offset,
        a.ld, beta, c.array, c.offset, c.ld), 1, 3);

    assertProduct(result, k, alpha, (i, p) -> a.get(trans, i, p), (p, j) -> a.get(trans, j, p), beta, old::get);
  }

  @Property(seed = "3")
  void dsyr2k(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll Transpose trans, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double alpha = scalar(random);
    double beta = scalar(random);
    int n = DoubleEdges.order(random);
    int k = depth(random, n);
    DoubleMatrix a = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, trans, n, k));
    DoubleMatrix b = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, trans, n, k));
    DoubleMatrix old = unreadIfZero(beta, triangle(random, layout, uplo, n));

    DoubleMatrix result = resultOf(old, (blas, c) -> blas.dsyr2k(layout, uplo, trans, n, k, alpha, a.array, a.offset,
        a.ld, b.array, b.offset, b.ld, beta, c.array, c.offset, c.ld), 2);

    // A Bᵀ + B Aᵀ = [A B] [B A]ᵀ
    assertProduct(result, 2 * k, alpha, (i, p) -> (p < k ? a : b).get(trans, i, p % k),
        (p, j) -> (p < k ? b : a).get(trans, j, p % k), beta, old::get);
  }

  @Property(seed = "4")
  void dgemmtr(@ForAll Layout layout, @ForAll Uplo uplo, @ForAll Transpose transA, @ForAll Transpose transB,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double alpha = scalar(random);
    double beta = scalar(random);
    int n = DoubleEdges.order(random);
    int k = depth(random, n);
    DoubleMatrix a = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, transA, n, k));
    DoubleMatrix b = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, transB, k, n));
    DoubleMatrix old = unreadIfZero(beta, triangle(random, layout, uplo, n));

    DoubleMatrix result = resultOf(old, (blas, c) -> blas.dgemmtr(layout, uplo, transA, transB, n, k, alpha, a.array,
        a.offset, a.ld, b.array, b.offset, b.ld, beta, c.array, c.offset, c.ld), 1, 8);

    assertProduct(result, k, alpha, (i, p) -> a.get(transA, i, p), (p, j) -> b.get(transB, p, j), beta, old::get);
  }

  /** Deep enough for threads where n is large, and at times for several layers where it is small. */
  private static int depth(SplittableRandom random, int n) {
    return n < 30 && random.nextInt(4) == 0 ? random.nextInt(1100) : random.nextInt(n > 300 ? 8 : 40);
  }

  private static DoubleMatrix triangle(SplittableRandom random, Layout layout, Uplo uplo, int order) {
    return new DoubleMatrix(random, layout, order, order, Cells.triangle(uplo, Diag.NON_UNIT));
  }
}
