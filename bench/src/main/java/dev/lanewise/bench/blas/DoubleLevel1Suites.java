package dev.lanewise.bench.blas;

import static dev.lanewise.bench.blas.DoubleLevel1Case.suite;

import dev.lanewise.bench.Suite;
import dev.lanewise.bench.Unit;
import dev.lanewise.bench.blas.DoubleLevel1Case.Access;
import dev.lanewise.blas.ModifiedRotation;
import dev.lanewise.blas.Rotation;
import java.util.List;
import java.util.function.Consumer;
import org.netlib.util.doubleW;

/** The vector routines. Their scalars keep the data in range, however often a call is repeated. */
public final class DoubleLevel1Suites {
  private static final double[] ROTATION = {-1, 0.6, -0.8, 0.8, 0.6};

  /** The benchmarks. */
  public static final List<Suite> SUITES = List.of(
      ofScalars("drotg", DoubleLevel1Suites::drotg),
      ofScalars("drotmg", DoubleLevel1Suites::drotmg),
      suite("drot", Access.UPDATES_BOTH, v -> v
          .lanewise(blas -> blas.drot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY, 0.6, 0.8))
          .cblas(blas -> blas.drot(v.n, v.nativeX, v.incX, v.nativeY, v.incY, 0.6, 0.8))
          .netlib(blas -> blas.drot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY, 0.6, 0.8))),
      suite("drotm", Access.UPDATES_BOTH, v -> {
        long param = v.nativeCopy(ROTATION);
        v.lanewise(blas -> blas.drotm(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY, ROTATION, 0))
            .cblas(blas -> blas.drotm(v.n, v.nativeX, v.incX, v.nativeY, v.incY, param))
            .netlib(blas -> blas.drotm(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY, ROTATION, 0));
      }),
      suite("dswap", Access.UPDATES_BOTH, v -> v
          .lanewise(blas -> blas.dswap(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))
          .cblas(blas -> blas.dswap(v.n, v.nativeX, v.incX, v.nativeY, v.incY))
          .netlib(blas -> blas.dswap(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))),
      suite("dscal", Access.UPDATES_X, v -> v
          .lanewise(blas -> blas.dscal(v.n, -1, v.x, 0, v.incX))
          .cblas(blas -> blas.dscal(v.n, -1, v.nativeX, v.incX))
          .netlib(blas -> blas.dscal(v.n, -1, v.x, 0, v.incX))),
      suite("dcopy", Access.WRITES_Y, v -> v
          .lanewise(blas -> blas.dcopy(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))
          .cblas(blas -> blas.dcopy(v.n, v.nativeX, v.incX, v.nativeY, v.incY))
          .netlib(blas -> blas.dcopy(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY))),
      suite("daxpy", Access.UPDATES_Y, v -> v
          .lanewise(blas -> blas.daxpy(v.n, 0.7, v.x, 0, v.incX, v.y, v.offY, v.incY))
          .cblas(blas -> blas.daxpy(v.n, 0.7, v.nativeX, v.incX, v.nativeY, v.incY))
          .netlib(blas -> blas.daxpy(v.n, 0.7, v.x, 0, v.incX, v.y, v.offY, v.incY))),
      suite("daxpby", Access.UPDATES_Y, v -> v
          .lanewise(blas -> blas.daxpby(v.n, 0.7, v.x, 0, v.incX, 0.3, v.y, v.offY, v.incY))
          .cblas(blas -> blas.daxpby(v.n, 0.7, v.nativeX, v.incX, 0.3, v.nativeY, v.incY))),
      suite("ddot", Access.READS_BOTH, v -> v
          .lanewise(blas -> v.keep(blas.ddot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY)))
          .cblas(blas -> v.keepNative(blas.ddot(v.n, v.nativeX, v.incX, v.nativeY, v.incY)))
          .netlib(blas -> v.keep(blas.ddot(v.n, v.x, 0, v.incX, v.y, v.offY, v.incY)))),
      suite("dnrm2", Access.READS_X, v -> v
          .lanewise(blas -> v.keep(blas.dnrm2(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative(blas.dnrm2(v.n, v.nativeX, v.incX)))
          .netlib(blas -> v.keep(blas.dnrm2(v.n, v.x, 0, v.incX)))),
      suite("dasum", Access.READS_X, v -> v
          .lanewise(blas -> v.keep(blas.dasum(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative(blas.dasum(v.n, v.nativeX, v.incX)))
          .netlib(blas -> v.keep(blas.dasum(v.n, v.x, 0, v.incX)))),
      suite("idamax", Access.READS_X, v -> v
          .lanewise(blas -> v.keep((double) blas.idamax(v.n, v.x, 0, v.incX)))
          .cblas(blas -> v.keepNative((double) blas.idamax(v.n, v.nativeX, v.incX)))
          .netlib(blas -> v.keep((double) blas.idamax(v.n, v.x, 0, v.incX)))));

  private DoubleLevel1Suites() {}

  private static Suite ofScalars(String routine, Consumer<DoubleLineup> fill) {
    return new Suite(routine, setup -> List
        .of(DoubleLineup.of(setup, routine, "level 1 scalars", "one rotation", Unit.NANOS_PER_ELEMENT, 1, fill)));
  }

  private static void drotg(DoubleLineup lineup) {
    double[] in = lineup.random(2);
    double[] out = lineup.output(new double[4]).array;
    lineup.lanewise(blas -> {
      Rotation rotation = blas.drotg(in[0], in[1]);
      store(out, rotation.r(), rotation.z(), rotation.c(), rotation.s());
    });
    doubleW a = new doubleW(0);
    doubleW b = new doubleW(0);
    doubleW c = new doubleW(0);
    doubleW s = new doubleW(0);
    lineup.netlib(blas -> {
      a.val = in[0];
      b.val = in[1];
      blas.drotg(a, b, c, s);
      store(out, a.val, b.val, c.val, s.val);
    });
  }

  private static void drotmg(DoubleLineup lineup) {
    double[] in = {2, 3, 0.9, 0.4};
    double[] out = lineup.output(new double[4]).array;
    lineup.lanewise(blas -> {
      ModifiedRotation rotation = blas.drotmg(in[0], in[1], in[2], in[3]);
      store(out, rotation.d1(), rotation.d2(), rotation.x1(), rotation.h21());
    });
    doubleW d1 = new doubleW(0);
    doubleW d2 = new doubleW(0);
    doubleW x1 = new doubleW(0);
    double[] param = new double[5];
    lineup.netlib(blas -> {
      d1.val = in[0];
      d2.val = in[1];
      x1.val = in[2];
      blas.drotmg(d1, d2, x1, in[3], param);
      store(out, d1.val, d2.val, x1.val, param[2]);
    });
  }

  private static void store(double[] out, double first, double second, double third, double fourth) {
    out[0] = first;
    out[1] = second;
    out[2] = third;
    out[3] = fourth;
  }
}
