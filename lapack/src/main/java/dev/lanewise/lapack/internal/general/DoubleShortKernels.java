package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.DoubleComplexLanes.CONJUGATE_SIGNS;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector kernels behind {@link DoubleShortLoops#reflectColumns}, for columns of a vector or more. The last vector
 * may overlap the one before it, so it is loaded before anything is stored.
 */
final class DoubleShortKernels {
  private DoubleShortKernels() {}

  static void columns(DoubleShortReflector r, int cells, double[] b, int firstX, int firstY, int firstZ) {
    DoubleVector v1 = TYPE.cast(broadcast(SPECIES, r.v1Re));
    DoubleVector v2 = TYPE.cast(broadcast(SPECIES, r.v2Re));
    DoubleVector t0 = TYPE.cast(broadcast(SPECIES, -r.tau));
    DoubleVector t1 = TYPE.cast(t0.mul(v1));
    DoubleVector t2 = TYPE.cast(t0.mul(v2));
    int last = cells - LANES;
    DoubleVector lastX = TYPE.cast(fromArray(SPECIES, b, firstX + last));
    DoubleVector lastY = TYPE.cast(fromArray(SPECIES, b, firstY + last));
    DoubleVector lastZ = TYPE.cast(fromArray(SPECIES, b, firstZ + last));
    for (int i = 0; i < last; i += LANES) {
      DoubleVector x = TYPE.cast(fromArray(SPECIES, b, firstX + i));
      DoubleVector y = TYPE.cast(fromArray(SPECIES, b, firstY + i));
      DoubleVector z = TYPE.cast(fromArray(SPECIES, b, firstZ + i));
      DoubleVector sum = TYPE.cast(v2.fma(z, v1.fma(y, x)));
      t2.fma(sum, z).intoArray(b, firstZ + i);
      t1.fma(sum, y).intoArray(b, firstY + i);
      t0.fma(sum, x).intoArray(b, firstX + i);
    }
    DoubleVector sum = TYPE.cast(v2.fma(lastZ, v1.fma(lastY, lastX)));
    t2.fma(sum, lastZ).intoArray(b, firstZ + last);
    t1.fma(sum, lastY).intoArray(b, firstY + last);
    t0.fma(sum, lastX).intoArray(b, firstX + last);
  }

  /** The terms that change lanes are added first, so that one exchange serves both products of the sum. */
  static void complexColumns(DoubleShortReflector r, int cells, double[] b, int firstX, int firstY, int firstZ) {
    DoubleVector straight1 = TYPE.cast(broadcast(SPECIES, r.v1Re));
    DoubleVector straight2 = TYPE.cast(broadcast(SPECIES, r.v2Re));
    DoubleVector crossed1 = TYPE.cast(TYPE.cast(broadcast(SPECIES, r.v1Im)).mul(CONJUGATE_SIGNS));
    DoubleVector crossed2 = TYPE.cast(TYPE.cast(broadcast(SPECIES, r.v2Im)).mul(CONJUGATE_SIGNS));
    DoubleVector t0 = TYPE.cast(broadcast(SPECIES, -r.tau));
    int last = cells - LANES;
    DoubleVector lastX = TYPE.cast(fromArray(SPECIES, b, firstX + last));
    DoubleVector lastY = TYPE.cast(fromArray(SPECIES, b, firstY + last));
    DoubleVector lastZ = TYPE.cast(fromArray(SPECIES, b, firstZ + last));
    for (int i = 0; i < last; i += LANES) {
      DoubleVector x = TYPE.cast(fromArray(SPECIES, b, firstX + i));
      DoubleVector y = TYPE.cast(fromArray(SPECIES, b, firstY + i));
      DoubleVector z = TYPE.cast(fromArray(SPECIES, b, firstZ + i));
      DoubleVector crossed = TYPE.cast(crossed2.fma(z, crossed1.mul(y)));
      DoubleVector sum = TYPE.cast(straight2.fma(z, straight1.fma(y, x)).add(crossed.rearrange(SWAP)).mul(t0));
      DoubleVector swapped = TYPE.cast(sum.rearrange(SWAP));
      crossed2.fma(swapped, straight2.fma(sum, z)).intoArray(b, firstZ + i);
      crossed1.fma(swapped, straight1.fma(sum, y)).intoArray(b, firstY + i);
      x.add(sum).intoArray(b, firstX + i);
    }
    DoubleVector crossed = TYPE.cast(crossed2.fma(lastZ, crossed1.mul(lastY)));
    DoubleVector sum =
        TYPE.cast(straight2.fma(lastZ, straight1.fma(lastY, lastX)).add(crossed.rearrange(SWAP)).mul(t0));
    DoubleVector swapped = TYPE.cast(sum.rearrange(SWAP));
    crossed2.fma(swapped, straight2.fma(sum, lastZ)).intoArray(b, firstZ + last);
    crossed1.fma(swapped, straight1.fma(sum, lastY)).intoArray(b, firstY + last);
    lastX.add(sum).intoArray(b, firstX + last);
  }
}
