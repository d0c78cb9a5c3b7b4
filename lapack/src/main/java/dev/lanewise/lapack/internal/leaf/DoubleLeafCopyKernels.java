package dev.lanewise.lapack.internal.leaf;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.lanewise.blas.internal.DoubleComplexLanes;
import dev.lanewise.lapack.internal.Region;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * The vector kernels that copy a region between a column-major matrix and a leaf. They touch nothing outside the region:
 * the top vector of a column overlaps the one below it, and a column that fills no vector goes in scalars.
 *
 * <p>A complex leaf has its imaginary parts {@code toIm} cells after the real ones, and its next column as far again. A
 * sign of -1 conjugates.
 */
final class DoubleLeafCopyKernels {
  private static final int HALF = LANES / 2;

  private static final VectorMask<Double> SECOND_HALF = VectorMask.fromLong(SPECIES, -1L << HALF);

  /** The even lanes, twice over, and the odd ones. */
  private static final VectorShuffle<Double> EVENS = shuffle(0, 4);
  private static final VectorShuffle<Double> ODDS = shuffle(1, 4);

  /** Each lane of the first half twice, and each of the second. */
  private static final VectorShuffle<Double> FIRST_IN_PAIRS = shuffle(0, 1);
  private static final VectorShuffle<Double> SECOND_IN_PAIRS = shuffle(HALF, 1);

  private DoubleLeafCopyKernels() {}

  /** Copies real elements, in either direction. */
  static void copy(Region region, int rows, int columns, double[] from, int firstFrom, int strideFrom, double[] to,
      int firstTo, int strideTo) {
    for (int j = 0, source = firstFrom, target = firstTo; j < columns; j++, source += strideFrom, target += strideTo) {
      int top = region.firstRow(j, rows);
      int i = region.endRow(j, rows);
      if (i - top >= LANES) {
        do {
          i = Math.max(top, i - LANES);
          TYPE.cast(fromArray(SPECIES, from, source + i)).intoArray(to, target + i);
        } while (i != top);
      }
      for (; i != top; i--) {
        to[target + i - 1] = from[source + i - 1];
      }
    }
  }

  /** Copies complex elements from A to a leaf. */
  static void split(Region region, int rows, int columns, double sign, double[] a, int firstA, int strideA,
      double[] leaf, int first, int toIm) {
    DoubleVector signs = TYPE.cast(broadcast(SPECIES, sign));
    for (int j = 0, source = firstA, target = first; j < columns; j++, source += strideA, target += 2 * toIm) {
      int top = region.firstRow(j, rows);
      int i = region.endRow(j, rows);
      if (i - top >= LANES) {
        do {
          i = Math.max(top, i - LANES);
          DoubleVector upper = TYPE.cast(fromArray(SPECIES, a, source + 2 * i));
          DoubleVector lower = TYPE.cast(fromArray(SPECIES, a, source + 2 * i + LANES));
          DoubleVector re = TYPE.cast(upper.rearrange(EVENS)).blend(TYPE.cast(lower.rearrange(EVENS)), SECOND_HALF);
          DoubleVector im = TYPE.cast(upper.rearrange(ODDS)).blend(TYPE.cast(lower.rearrange(ODDS)), SECOND_HALF);
          TYPE.cast(re).intoArray(leaf, target + i);
          TYPE.cast(TYPE.cast(im).mul(signs)).intoArray(leaf, target + toIm + i);
        } while (i != top);
      }
      for (; i != top; i--) {
        leaf[target + i - 1] = a[source + 2 * i - 2];
        leaf[target + toIm + i - 1] = sign * a[source + 2 * i - 1];
      }
    }
  }

  /** Copies them back. */
  static void join(Region region, int rows, int columns, double sign, double[] leaf, int first, int toIm, double[] a,
      int firstA, int strideA) {
    DoubleVector signs = TYPE.cast(broadcast(SPECIES, sign));
    for (int j = 0, source = first, target = firstA; j < columns; j++, source += 2 * toIm, target += strideA) {
      int top = region.firstRow(j, rows);
      int i = region.endRow(j, rows);
      if (i - top >= LANES) {
        do {
          i = Math.max(top, i - LANES);
          DoubleVector re = TYPE.cast(fromArray(SPECIES, leaf, source + i));
          DoubleVector im = TYPE.cast(TYPE.cast(fromArray(SPECIES, leaf, source + toIm + i)).mul(signs));
          DoubleVector upper = TYPE.cast(re.rearrange(FIRST_IN_PAIRS))
              .blend(TYPE.cast(im.rearrange(FIRST_IN_PAIRS)), DoubleComplexLanes.IMAGINARY);
          DoubleVector lower = TYPE.cast(re.rearrange(SECOND_IN_PAIRS))
              .blend(TYPE.cast(im.rearrange(SECOND_IN_PAIRS)), DoubleComplexLanes.IMAGINARY);
          TYPE.cast(upper).intoArray(a, target + 2 * i);
          TYPE.cast(lower).intoArray(a, target + 2 * i + LANES);
        } while (i != top);
      }
      for (; i != top; i--) {
        a[target + 2 * i - 2] = leaf[source + i - 1];
        a[target + 2 * i - 1] = sign * leaf[source + toIm + i - 1];
      }
    }
  }

  /** Returns the shuffle that starts at a lane, advances by so many half lanes, and wraps around. */
  private static VectorShuffle<Double> shuffle(int first, int halfLanes) {
    int[] sources = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      sources[lane] = (first + lane * halfLanes / 2) % LANES;
    }
    return VectorShuffle.fromArray(SPECIES, sources, 0);
  }
}
