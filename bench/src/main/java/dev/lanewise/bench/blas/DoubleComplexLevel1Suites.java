package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.DoubleLevel1Case.complexSuite;

import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.blas.DoubleLevel1Case.Access;
import dev.lanewise.blas.Complex;
import dev.lanewise.blas.ComplexRotation;
import java.util.List;

/** The complex vector routines. Their scalars keep the data in range, however often a call is repeated. */
public final class DoubleComplexLevel1Suites {
  /** Of modulus 1, and with no part that is 0, for which a library might have a short cut. */
  private static final Complex ALPHA = new Complex(0.6, 0.8);

  private static final Complex BETA = new Complex(0.3, -0.4);

  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(
      new Suite("zrotg", setup -> List.of(DoubleLineup.of(setup, "zrotg", "complex level 1 scalars", "one rotation",
          Unit.NANOS_PER_ELEMENT, 1, DoubleComplexLevel1Suites::zrotg))),
      complexSuite("zdrot", Access.UPDATES_BOTH, v -> v
          .lanewise(blas -> blas.zdrot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY, 0.6, 0.8))
          .cblas(blas -> blas.zdrot(v.n, v.nativeX, v.incX, v.nativeY, v.incY, 0.6, 0.8))),
      complexSuite("zswap", Access.UPDATES_BOTH, v -> v
          .lanewise(blas -> blas.zswap(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))
          .cblas(blas -> blas.zswap(v.n, v.nativeX, v.incX, v.nativeY, v.incY))),
      complexSuite("zscal", Access.UPDATES_X, v -> {
        long alpha = v.nativeCopy(ALPHA);
        v.lanewise(blas -> blas.zscal(v.n, ALPHA, v.x, 0, v.incX))
            .cblas(blas -> blas.zscal(v.n, alpha, v.nativeX, v.incX));
      }),
      complexSuite("zdscal", Access.UPDATES_X, v -> v
          .lanewise(blas -> blas.zdscal(v.n, -1, v.x, 0, v.incX))
          .cblas(blas -> blas.zdscal(v.n, -1, v.nativeX, v.incX))),
      complexSuite("zcopy", Access.WRITES_Y, v -> v
          .lanewise(blas -> blas.zcopy(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))
          .cblas(blas -> blas.zcopy(v.n, v.nativeX, v.incX, v.nativeY, v.incY))),
      complexSuite("zaxpy", Access.UPDATES_Y, v -> {
        long alpha = v.nativeCopy(ALPHA);
        v.lanewise(blas -> blas.zaxpy(v.n, ALPHA, v.x, 0, v.incX, v.y, v.offY, v.incY))
            .cblas(blas -> blas.zaxpy(v.n, alpha, v.nativeX, v.incX, v.nativeY, v.incY));
      }),
      complexSuite("zaxpby", Access.UPDATES_Y, v -> {
        long alpha = v.nativeCopy(ALPHA);
        long beta = v.nativeCopy(BETA);
        v.lanewise(blas -> blas.zaxpby(v.n, ALPHA, v.x, 0, v.incX, BETA, v.y, v.offY, v.incY))
            .cblas(blas -> blas.zaxpby(v.n, alpha, v.nativeX, v.incX, beta, v.nativeY, v.incY));
      }),
      complexSuite("zdotu", Access.READS_BOTH, v -> v
          .lanewise(blas -> v.keep(blas.zdotu(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY)))
          .cblas(blas -> blas.zdotu_sub(v.n, v.nativeX, v.incX, v.nativeY, v.incY, v.nativeSum))),
      complexSuite("zdotc", Access.READS_BOTH, v -> v
          .lanewise(blas -> v.keep(blas.zdotc(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY)))
          .cblas(blas -> blas.zdotc_sub(v.n, v.nativeX, v.incX, v.nativeY, v.incY, v.nativeSum))),
      complexSuite("dznrm2", Access.READS_X, v -> v
          .lanewise(blas -> v.keep(blas.dznrm2(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative(blas.dznrm2(v.n, v.nativeX, v.incX)))),
      complexSuite("dzasum", Access.READS_X, v -> v
          .lanewise(blas -> v.keep(blas.dzasum(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative(blas.dzasum(v.n, v.nativeX, v.incX)))),
      complexSuite("izamax", Access.READS_X, v -> v
          .lanewise(blas -> v.keep((double) blas.izamax(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative((double) blas.izamax(v.n, v.nativeX, v.incX)))));

  private DoubleComplexLevel1Suites() {}

  private static void zrotg(DoubleLineup lineup) {
    double[] in = lineup.random(4);
    double[] out = lineup.output(new double[5]).array;
    lineup.lanewise(blas -> {
      ComplexRotation rotation = blas.zrotg(new Complex(in[0], in[1]), new Complex(in[2], in[3]));
      out[0] = rotation.c();
      out[1] = rotation.s().re();
      out[2] = rotation.s().im();
      out[3] = rotation.r().re();
      out[4] = rotation.r().im();
    });
  }
}
