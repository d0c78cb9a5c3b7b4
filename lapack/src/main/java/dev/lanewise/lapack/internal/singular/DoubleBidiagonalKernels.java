package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/** The vector kernels behind {@link DoubleBidiagonalLoops}, which describes them. */
final class DoubleBidiagonalKernels {
  private DoubleBidiagonalKernels() {}

  static void real(DoubleBidiagonalLoops loops, int current, int previous, int weights, int earlierWeights) {
    double[] a = loops.cells;
    int ld = loops.ld;
    int v = loops.firstV;
    int z = loops.firstZ;
    DoubleVector p0 = broadcast(SPECIES, loops.p[weights]);
    DoubleVector p1 = broadcast(SPECIES, loops.p[weights + 1]);
    DoubleVector p2 = broadcast(SPECIES, loops.p[weights + 2]);
    DoubleVector p3 = broadcast(SPECIES, loops.p[weights + 3]);
    DoubleVector q0 = broadcast(SPECIES, loops.q[weights]);
    DoubleVector q1 = broadcast(SPECIES, loops.q[weights + 1]);
    DoubleVector q2 = broadcast(SPECIES, loops.q[weights + 2]);
    DoubleVector q3 = broadcast(SPECIES, loops.q[weights + 3]);
    DoubleVector r0 = broadcast(SPECIES, loops.q[earlierWeights]);
    DoubleVector r1 = broadcast(SPECIES, loops.q[earlierWeights + 1]);
    DoubleVector r2 = broadcast(SPECIES, loops.q[earlierWeights + 2]);
    DoubleVector r3 = broadcast(SPECIES, loops.q[earlierWeights + 3]);
    DoubleVector s0 = TYPE.cast(zero(SPECIES));
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int i = 0, rows = loops.rows; i < rows; i += LANES) {
      DoubleVector vi = TYPE.cast(fromArray(SPECIES, a, v + i));
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, a, v + ld + i));
      DoubleVector hi = TYPE.cast(fromArray(SPECIES, a, v + 2 * ld + i));
      DoubleVector a0 = TYPE.cast(xi.fma(q0, vi.fma(p0, fromArray(SPECIES, a, current + i))));
      DoubleVector a1 = TYPE.cast(xi.fma(q1, vi.fma(p1, fromArray(SPECIES, a, current + ld + i))));
      DoubleVector a2 = TYPE.cast(xi.fma(q2, vi.fma(p2, fromArray(SPECIES, a, current + 2 * ld + i))));
      DoubleVector a3 = TYPE.cast(xi.fma(q3, vi.fma(p3, fromArray(SPECIES, a, current + 3 * ld + i))));
      DoubleVector zi = TYPE.cast(fromArray(SPECIES, a, previous + i)).fma(r0, fromArray(SPECIES, a, z + i));
      zi = TYPE.cast(fromArray(SPECIES, a, previous + ld + i)).fma(r1, zi);
      zi = TYPE.cast(fromArray(SPECIES, a, previous + 2 * ld + i)).fma(r2, zi);
      zi = TYPE.cast(fromArray(SPECIES, a, previous + 3 * ld + i)).fma(r3, zi);
      s0 = hi.fma(a0, s0);
      s1 = hi.fma(a1, s1);
      s2 = hi.fma(a2, s2);
      s3 = hi.fma(a3, s3);
      a0.intoArray(a, current + i);
      a1.intoArray(a, current + ld + i);
      a2.intoArray(a, current + 2 * ld + i);
      a3.intoArray(a, current + 3 * ld + i);
      TYPE.cast(zi).intoArray(a, z + i);
    }
    TYPE.cast(s0).intoArray(loops.sums, 0);
    TYPE.cast(s1).intoArray(loops.sums, LANES);
    TYPE.cast(s2).intoArray(loops.sums, 2 * LANES);
    TYPE.cast(s3).intoArray(loops.sums, 3 * LANES);
  }

  /** The update and the products with h, for two complex columns. With z it would not fit the registers. */
  static void complexUpdate(DoubleBidiagonalLoops loops, int current, int weights) {
    double[] a = loops.cells;
    int ld = loops.ld;
    int v = loops.firstV;
    DoubleVector p0Re = broadcast(SPECIES, loops.p[weights]);
    DoubleVector p0Im = broadcast(SPECIES, loops.p[weights + 1]);
    DoubleVector p1Re = broadcast(SPECIES, loops.p[weights + 2]);
    DoubleVector p1Im = broadcast(SPECIES, loops.p[weights + 3]);
    DoubleVector q0Re = broadcast(SPECIES, loops.q[weights]);
    DoubleVector q0Im = broadcast(SPECIES, loops.q[weights + 1]);
    DoubleVector q1Re = broadcast(SPECIES, loops.q[weights + 2]);
    DoubleVector q1Im = broadcast(SPECIES, loops.q[weights + 3]);
    DoubleVector minusOne = broadcast(SPECIES, -1.0);
    DoubleVector s0Re = TYPE.cast(zero(SPECIES));
    DoubleVector s0Im = s0Re;
    DoubleVector s1Re = s0Re;
    DoubleVector s1Im = s0Re;
    for (int i = 0, rows = loops.rows; i < rows; i += LANES) {
      DoubleVector vRe = TYPE.cast(fromArray(SPECIES, a, v + i));
      DoubleVector vIm = TYPE.cast(fromArray(SPECIES, a, v + ld + i));
      DoubleVector minusVIm = TYPE.cast(vIm.mul(minusOne));
      DoubleVector re0 = minusVIm.fma(p0Im, vRe.fma(p0Re, fromArray(SPECIES, a, current + i)));
      DoubleVector im0 = vIm.fma(p0Re, vRe.fma(p0Im, fromArray(SPECIES, a, current + ld + i)));
      DoubleVector re1 = minusVIm.fma(p1Im, vRe.fma(p1Re, fromArray(SPECIES, a, current + 2 * ld + i)));
      DoubleVector im1 = vIm.fma(p1Re, vRe.fma(p1Im, fromArray(SPECIES, a, current + 3 * ld + i)));
      DoubleVector xRe = TYPE.cast(fromArray(SPECIES, a, v + 2 * ld + i));
      DoubleVector xIm = TYPE.cast(fromArray(SPECIES, a, v + 3 * ld + i));
      DoubleVector minusXIm = TYPE.cast(xIm.mul(minusOne));
      re0 = minusXIm.fma(q0Im, xRe.fma(q0Re, re0));
      im0 = xIm.fma(q0Re, xRe.fma(q0Im, im0));
      re1 = minusXIm.fma(q1Im, xRe.fma(q1Re, re1));
      im1 = xIm.fma(q1Re, xRe.fma(q1Im, im1));
      DoubleVector hRe = TYPE.cast(fromArray(SPECIES, a, v + 4 * ld + i));
      DoubleVector hIm = TYPE.cast(fromArray(SPECIES, a, v + 5 * ld + i));
      DoubleVector minusHIm = TYPE.cast(hIm.mul(minusOne));
      s0Re = hIm.fma(im0, hRe.fma(re0, s0Re));
      s0Im = minusHIm.fma(re0, hRe.fma(im0, s0Im));
      s1Re = hIm.fma(im1, hRe.fma(re1, s1Re));
      s1Im = minusHIm.fma(re1, hRe.fma(im1, s1Im));
      TYPE.cast(re0).intoArray(a, current + i);
      TYPE.cast(im0).intoArray(a, current + ld + i);
      TYPE.cast(re1).intoArray(a, current + 2 * ld + i);
      TYPE.cast(im1).intoArray(a, current + 3 * ld + i);
    }
    TYPE.cast(s0Re).intoArray(loops.sums, 0);
    TYPE.cast(s0Im).intoArray(loops.sums, LANES);
    TYPE.cast(s1Re).intoArray(loops.sums, 2 * LANES);
    TYPE.cast(s1Im).intoArray(loops.sums, 3 * LANES);
  }

  /** The sum z, for two complex columns. */
  static void complexSum(DoubleBidiagonalLoops loops, int previous, int weights) {
    double[] a = loops.cells;
    int ld = loops.ld;
    int z = loops.firstZ;
    DoubleVector r0Re = broadcast(SPECIES, loops.q[weights]);
    DoubleVector r0Im = broadcast(SPECIES, loops.q[weights + 1]);
    DoubleVector minusR0Im = broadcast(SPECIES, -loops.q[weights + 1]);
    DoubleVector r1Re = broadcast(SPECIES, loops.q[weights + 2]);
    DoubleVector r1Im = broadcast(SPECIES, loops.q[weights + 3]);
    DoubleVector minusR1Im = broadcast(SPECIES, -loops.q[weights + 3]);
    for (int i = 0, rows = loops.rows; i < rows; i += LANES) {
      DoubleVector re0 = TYPE.cast(fromArray(SPECIES, a, previous + i));
      DoubleVector im0 = TYPE.cast(fromArray(SPECIES, a, previous + ld + i));
      DoubleVector re1 = TYPE.cast(fromArray(SPECIES, a, previous + 2 * ld + i));
      DoubleVector im1 = TYPE.cast(fromArray(SPECIES, a, previous + 3 * ld + i));
      DoubleVector zRe = im0.fma(r0Im, re0.fma(r0Re, fromArray(SPECIES, a, z + i)));
      DoubleVector zIm = re0.fma(minusR0Im, im0.fma(r0Re, fromArray(SPECIES, a, z + ld + i)));
      TYPE.cast(im1.fma(r1Im, re1.fma(r1Re, zRe))).intoArray(a, z + i);
      TYPE.cast(re1.fma(minusR1Im, im1.fma(r1Re, zIm))).intoArray(a, z + ld + i);
    }
  }
}
