package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.EQ;

import jdk.incubator.vector.DoubleVector;

/**
 * The vector kernels behind {@link DoubleSecularLoops}, which describes them. No sum crosses the lanes.
 *
 * <p>The argument s is 1 for squared poles and otherwise 0. The gap from b to a is then (a − b) (s a + s b + (1 − s))
 * either way, without a branch.
 */
final class DoubleSecularKernels {
  private DoubleSecularKernels() {}

  static void evaluate(double s, int k, double[] d, double[] weights, int points, DoubleSecularSums sums) {
    DoubleVector one = TYPE.cast(broadcast(SPECIES, 1.0));
    for (int point = 0; point < points; point += LANES) {
      DoubleVector origin = TYPE.cast(fromArray(SPECIES, sums.origins, point));
      DoubleVector offset = TYPE.cast(fromArray(SPECIES, sums.offsets, point));
      DoubleVector addend = TYPE.cast(origin.fma(broadcast(SPECIES, s), broadcast(SPECIES, 1 - s)));
      DoubleVector distance = TYPE.cast(offset.abs());
      DoubleVector value = one;
      DoubleVector magnitude = one;
      DoubleVector slope = TYPE.cast(zero(SPECIES));
      DoubleVector skew = TYPE.cast(zero(SPECIES));
      for (int i = 0; i < k; i++) {
        DoubleVector difference = TYPE.cast(TYPE.cast(broadcast(SPECIES, d[i])).sub(origin));
        DoubleVector gap = TYPE.cast(difference.mul(addend.add(broadcast(SPECIES, s * d[i]))));
        DoubleVector reciprocal = TYPE.cast(one.div(gap.sub(offset)));
        DoubleVector term = TYPE.cast(reciprocal.mul(broadcast(SPECIES, weights[i])));
        DoubleVector ratio = TYPE.cast(reciprocal.mul(distance));
        DoubleVector size = TYPE.cast(term.abs());
        value = term.add(value);
        magnitude = size.add(magnitude);
        slope = term.fma(ratio, slope);
        skew = size.fma(ratio, skew);
      }
      TYPE.cast(value).intoArray(sums.values, point);
      TYPE.cast(magnitude).intoArray(sums.magnitudes, point);
      TYPE.cast(slope).intoArray(sums.slopes, point);
      TYPE.cast(skew).intoArray(sums.skews, point);
    }
  }

  static void products(double s, int k, double[] d, double[] origins, double[] offsets, double[] products) {
    DoubleVector one = TYPE.cast(broadcast(SPECIES, 1.0));
    for (int i = 0; i < k; i += LANES) {
      DoubleVector pole = TYPE.cast(fromArray(SPECIES, d, i));
      DoubleVector addend = TYPE.cast(pole.fma(broadcast(SPECIES, s), broadcast(SPECIES, 1 - s)));
      DoubleVector product = one;
      for (int j = 0; j < k; j++) {
        DoubleVector toOrigin = TYPE.cast(pole.sub(broadcast(SPECIES, origins[j])));
        DoubleVector toPole = TYPE.cast(pole.sub(broadcast(SPECIES, d[j])));
        DoubleVector gap = TYPE.cast(toOrigin.mul(addend.add(broadcast(SPECIES, s * origins[j]))));
        DoubleVector above = TYPE.cast(gap.sub(broadcast(SPECIES, offsets[j])));
        DoubleVector factor = TYPE.cast(above.div(toPole.mul(addend.add(broadcast(SPECIES, s * d[j])))));
        product = TYPE.cast(factor.blend(one, toPole.compare(EQ, zero(SPECIES)))).mul(product);
      }
      TYPE.cast(product).intoArray(products, i);
    }
  }

  /** Needs a whole vector, since the last one overlaps. */
  static void quotients(double s, int k, double[] numerators, double[] d, double origin, double offset, double[] y,
      int firstY) {
    for (int next = 0; next < k; next += LANES) {
      int i = Math.min(next, k - LANES);
      DoubleVector pole = TYPE.cast(fromArray(SPECIES, d, i));
      DoubleVector difference = TYPE.cast(pole.sub(broadcast(SPECIES, origin)));
      DoubleVector gap =
          TYPE.cast(difference.mul(pole.fma(broadcast(SPECIES, s), broadcast(SPECIES, s * origin + (1 - s)))));
      TYPE.cast(TYPE.cast(fromArray(SPECIES, numerators, i)).div(gap.sub(broadcast(SPECIES, offset))))
          .intoArray(y, firstY + i);
    }
  }
}
