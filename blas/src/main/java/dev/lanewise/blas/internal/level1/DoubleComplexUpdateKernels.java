package dev.lanewise.blas.internal.level1;

import static dev.lanewise.blas.internal.DoubleComplexLanes.SIGNS;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.DoubleComplexLanes.swapTwoLanes;
import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link DoubleComplexUpdates} on whole vectors, with the bits of {@link DoubleComplexLoops}. */
final class DoubleComplexUpdateKernels {
  private DoubleComplexUpdateKernels() {}

  static void multiply(int cells, double alphaRe, double alphaIm, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector straight = TYPE.cast(broadcast(SPECIES, alphaRe));
    DoubleVector crossed = TYPE.cast(SIGNS.mul(TYPE.cast(broadcast(SPECIES, alphaIm))));
    for (int i = 0; i < cells; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector swapped = TYPE.cast(LANES > 2 ? xi.rearrange(SWAP) : swapTwoLanes(xi));
      xi.fma(straight, swapped.mul(crossed)).intoArray(y, firstY + i);
    }
  }

  static void axpy(int cells, double alphaRe, double alphaIm, double[] x, int firstX, double[] y, int firstY) {
    DoubleVector straight = TYPE.cast(broadcast(SPECIES, alphaRe));
    DoubleVector crossed = TYPE.cast(SIGNS.mul(TYPE.cast(broadcast(SPECIES, alphaIm))));
    for (int i = 0; i < cells; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector swapped = TYPE.cast(LANES > 2 ? xi.rearrange(SWAP) : swapTwoLanes(xi));
      swapped.fma(crossed, xi.fma(straight, fromArray(SPECIES, y, firstY + i))).intoArray(y, firstY + i);
    }
  }

  /** The terms that change lanes are added first, so that one exchange serves both products. */
  static void axpby(int cells, double alphaRe, double alphaIm, double betaRe, double betaIm, double[] x, int firstX,
      double[] y, int firstY) {
    DoubleVector straightX = TYPE.cast(broadcast(SPECIES, alphaRe));
    DoubleVector straightY = TYPE.cast(broadcast(SPECIES, betaRe));
    DoubleVector crossedX = TYPE.cast(SIGNS.mul(TYPE.cast(broadcast(SPECIES, -alphaIm))));
    DoubleVector crossedY = TYPE.cast(SIGNS.mul(TYPE.cast(broadcast(SPECIES, -betaIm))));
    for (int i = 0; i < cells; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, firstX + i));
      DoubleVector yi = TYPE.cast(fromArray(SPECIES, y, firstY + i));
      DoubleVector crossed = TYPE.cast(xi.fma(crossedX, yi.mul(crossedY)));
      DoubleVector swapped = TYPE.cast(LANES > 2 ? crossed.rearrange(SWAP) : swapTwoLanes(crossed));
      xi.fma(straightX, yi.fma(straightY, swapped)).intoArray(y, firstY + i);
    }
  }
}
