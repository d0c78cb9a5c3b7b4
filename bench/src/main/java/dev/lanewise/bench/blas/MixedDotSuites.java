package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.FloatLevel1Case.suite;

import dev.lanewise.bench.Suite;
import dev.lanewise.bench.blas.FloatLevel1Case.Access;
import java.util.List;

/** The dot products of floats in double. */
public final class MixedDotSuites {
  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(
      suite("dsdot", Access.READS_BOTH, v -> v
          .lanewise(blas -> v.keep((float) blas.dsdot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY)))
          .cblas(blas -> v.keepNative((float) blas.dsdot(v.n, v.nativeX, v.incX, v.nativeY, v.incY)))),
      suite("sdsdot", Access.READS_BOTH, v -> v
          .lanewise(blas -> v.keep(blas.sdsdot(v.n, 0.7f, v.x, 0, v.incX, v.y, v.offY, v.incY)))
          .cblas(blas -> v.keepNative(blas.sdsdot(v.n, 0.7f, v.nativeX, v.incX, v.nativeY, v.incY)))
          .netlib(blas -> v.keep(blas.sdsdot(v.n, 0.7f, v.x, 0, v.incX, v.y, v.offY, v.incY)))));

  private MixedDotSuites() {}
}
