package dev.lanewise.blas;

import static dev.lanewise.blas.DoubleProducts.assertProduct;
import static dev.lanewise.blas.DoubleProducts.resultOf;
import static dev.lanewise.blas.DoubleProducts.scalar;
import static dev.lanewise.blas.DoubleProducts.unreadIfZero;
import static dev.lanewise.blas.Layout.COL_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;
import static dev.lanewise.blas.Transpose.TRANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.DoubleMatrix.Cells;
import dev.lanewise.blas.internal.level3.DoubleEdges;
import dev.lanewise.blas.internal.level3.DoubleEdges.Shape;
import dev.lanewise.core.Platform;
import dev.lanewise.core.VectorGate;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@Tag("kernels")
class DoubleGemmTest {
  @Example
  void everyTileIsRightAndIsReached() {
    SplittableRandom random = new SplittableRandom(1);
    for (Shape shape : DoubleEdges.ofEveryTile()) {
      check(random, COL_MAJOR, NO_TRANS, NO_TRANS, shape, 0.7, scalar(random), 1);
      check(random, COL_MAJOR, NO_TRANS, TRANS, shape, 0.7, scalar(random), 1);
    }
    if (Platform.VECTOR) {
      assertThat(VectorGate.opened()).containsAll(DoubleEdges.kernels()).contains("dgemm packing");
    } else {
      assertThat(VectorGate.opened()).isEmpty();
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void isRightAroundEveryBlock(@ForAll Layout layout, @ForAll Transpose transA, @ForAll Transpose transB,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = DoubleEdges.nearBlocks(random);
    check(random, layout, transA, transB, layout == COL_MAJOR ? shape : new Shape(shape.n(), shape.m(), shape.k()),
        scalar(random), scalar(random), 2);
  }

  @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
  void hasTheSameBitsOnAnyThreads(@ForAll Layout layout, @ForAll Transpose transA, @ForAll Transpose transB,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = new Shape(random.nextInt(70, 140), random.nextInt(40, 80), random.nextInt(520, 600));
    check(random, layout, transA, transB, shape, 0.7, -1.3, 1, 2, 3, 8);
  }

  @Example
  void aBlockMayEndAtTheEndOfItsArray() {
    double[] c = new double[2];
    Blas.getInstance().dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, 2, 1, 3, 1, new double[]{1, 4, 7, 2, 5, 8, 3, 6, 9}, 1, 3,
        new double[]{1, 2, 3}, 0, 3, 0, c, 0, 2);
    assertThat(c).containsExactly(32, 50);
  }

  @Example
  void withoutTermsItScalesC() {
    double[] c = {3};
    Blas.getInstance().dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, 1, 1, 0, 1, new double[0], 1, new double[0], 1, 2, c, 1);
    assertThat(c).containsExactly(6);
    Blas.getInstance().dgemm(COL_MAJOR, NO_TRANS, NO_TRANS, 1, 1, 1, 0, new double[]{Double.NaN}, 1, new double[]{1},
        1, 2, c, 1);
    assertThat(c).containsExactly(12);
  }

  private static void check(SplittableRandom random, Layout layout, Transpose transA, Transpose transB, Shape shape,
      double alpha, double beta, int... threads) {
    DoubleMatrix a = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, transA, shape.m(), shape.k()));
    DoubleMatrix b = unreadIfZero(alpha, DoubleMatrix.ofOp(random, layout, transB, shape.k(), shape.n()));
    DoubleMatrix old = unreadIfZero(beta, new DoubleMatrix(random, layout, shape.m(), shape.n(), Cells.ALL));

    DoubleMatrix result = resultOf(old, (blas, c) -> {
      DoubleMatrix movedA = a.moved(c.offset + 1, c.offset % 2);
      DoubleMatrix movedB = b.moved(c.offset + 2, c.offset % 4);
      blas.dgemm(layout, transA, transB, shape.m(), shape.n(), shape.k(), alpha, movedA.array, movedA.offset, movedA.ld,
          movedB.array, movedB.offset, movedB.ld, beta, c.array, c.offset, c.ld);
    }, threads);

    assertProduct(result, shape.k(), alpha, (i, p) -> a.get(transA, i, p), (p, j) -> b.get(transB, p, j), beta,
        old::get);
  }
}
