package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleComplexLanes.IMAGINARY;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.DoubleComplexLanes.swapTwoLanes;
import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.DoubleVector;

/** The kernels of {@link DoubleComplexDot} and {@link DoubleComplexLargest}, on whole vectors. */
final class DoubleComplexReductionKernels {
  private DoubleComplexReductionKernels() {}

  /**
   * Stores two vectors of sums at {@code lanes[at]}: of each cell of x times the same cell of y, and times the other
   * cell of that element of y. Each lane is added up in the order of {@link DoubleSumLoops#dot}.
   */
  static void products(int cells, double[] x, int firstX, double[] y, int firstY, double[] lanes, int at) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector c0 = s0;
    DoubleVector c1 = s0;
    DoubleVector c2 = s0;
    DoubleVector c3 = s0;
    int unrolled = cells & -(4 * LANES);
    for (int i = 0; i < unrolled; i += 4 * LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector yi = TYPE.cast(fromArray(SPECIES, y, firstY + i));
      s0 = xi.fma(yi, s0);
      c0 = xi.fma(LANES > 2 ? yi.rearrange(SWAP) : swapTwoLanes(yi), c0);
      xi = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES));
      yi = TYPE.cast(fromArray(SPECIES, y, firstY + i + LANES));
      s1 = xi.fma(yi, s1);
      c1 = xi.fma(LANES > 2 ? yi.rearrange(SWAP) : swapTwoLanes(yi), c1);
      xi = TYPE.cast(fromArray(SPECIES, x, firstX + i + 2 * LANES));
      yi = TYPE.cast(fromArray(SPECIES, y, firstY + i + 2 * LANES));
      s2 = xi.fma(yi, s2);
      c2 = xi.fma(LANES > 2 ? yi.rearrange(SWAP) : swapTwoLanes(yi), c2);
      xi = TYPE.cast(fromArray(SPECIES, x, firstX + i + 3 * LANES));
      yi = TYPE.cast(fromArray(SPECIES, y, firstY + i + 3 * LANES));
      s3 = xi.fma(yi, s3);
      c3 = xi.fma(LANES > 2 ? yi.rearrange(SWAP) : swapTwoLanes(yi), c3);
    }
    DoubleVector straight = TYPE.cast(s0).add(s1).add(TYPE.cast(s2).add(s3));
    DoubleVector crossed = TYPE.cast(c0).add(c1).add(TYPE.cast(c2).add(c3));
    for (int i = unrolled; i < cells; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector yi = TYPE.cast(fromArray(SPECIES, y, firstY + i));
      straight = xi.fma(yi, straight);
      crossed = xi.fma(LANES > 2 ? yi.rearrange(SWAP) : swapTwoLanes(yi), crossed);
    }
    TYPE.cast(straight).intoArray(lanes, at);
    TYPE.cast(crossed).intoArray(lanes, at + LANES);
  }

  /** Returns the largest |re| + |im| in an even number of vectors, or {@link DoubleLargest#NONE} if all are NaN. */
  static double largest(int cells, double[] x, int firstX) {
    DoubleVector largest = DoubleVector.broadcast(SPECIES, DoubleLargest.NONE);
    for (int i = 0; i < cells; i += 2 * LANES) {
      // The elements of u end up in the real lanes and those of v in the others, for a single exchange.
      DoubleVector u = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs();
      DoubleVector v = TYPE.cast(fromArray(SPECIES, x, firstX + i + LANES)).abs();
      DoubleVector moving = TYPE.cast(v.blend(u, IMAGINARY));
      DoubleVector swapped = TYPE.cast(LANES > 2 ? moving.rearrange(SWAP) : swapTwoLanes(moving));
      DoubleVector sizes = swapped.add(TYPE.cast(u.blend(v, IMAGINARY)));
      largest = TYPE.cast(largest).blend(sizes, sizes.compare(GT, largest));
    }
    return TYPE.cast(largest).reduceLanes(MAX);
  }

  /** Returns the first cell of the first vector with an element of this |re| + |im|, or 0 if there is none. */
  static int find(int cells, double size, double[] x, int firstX) {
    DoubleVector wanted = DoubleVector.broadcast(SPECIES, size);
    for (int i = 0; i < cells; i += LANES) {
      DoubleVector parts = TYPE.cast(fromArray(SPECIES, x, firstX + i)).abs();
      DoubleVector swapped = TYPE.cast(LANES > 2 ? parts.rearrange(SWAP) : swapTwoLanes(parts));
      if (swapped.add(parts).compare(EQ, wanted).anyTrue()) {
        return i;
      }
    }
    return 0;
  }
}
