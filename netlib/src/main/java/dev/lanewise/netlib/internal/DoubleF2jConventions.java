package dev.lanewise.netlib.internal;

import static dev.lanewise.core.Checks.notNull;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.ModifiedRotation;
import dev.lanewise.blas.Rotation;
import dev.lanewise.core.Checks;
import org.netlib.util.doubleW;

/** The routines in which F2J differs from {@link Blas} by more than flags. The adapters call these in their place. */
public final class DoubleF2jConventions {
  private DoubleF2jConventions() {}

  /** Counts from 1. */
  public static int idamax(int n, double[] x, int offX, int incX) {
    return Blas.getInstance().idamax(n, x, offX, incX) + 1;
  }

  /** Gives 0 unless incX is positive. */
  public static double dnrm2(int n, double[] x, int offX, int incX) {
    return incX > 0 ? Blas.getInstance().dnrm2(n, x, offX, incX) : 0;
  }

  /** Lets x and y share cells. */
  public static void dcopy(int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (DoubleOverlaps.meet(n, x, offX, incX, y, offY, incY)) {
      DoubleOverlaps.copy(n, x, offX, incX, offY, incY);
    } else {
      Blas.getInstance().dcopy(n, x, offX, incX, y, offY, incY);
    }
  }

  /** Lets x and y share cells. */
  public static void dswap(int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (DoubleOverlaps.meet(n, x, offX, incX, y, offY, incY)) {
      DoubleOverlaps.swap(n, x, offX, incX, offY, incY);
    } else {
      Blas.getInstance().dswap(n, x, offX, incX, y, offY, incY);
    }
  }

  /** Lets x and y share cells. */
  public static void daxpy(int n, double alpha, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    if (DoubleOverlaps.meet(n, x, offX, incX, y, offY, incY) && alpha != 0) {
      DoubleOverlaps.axpy(n, alpha, x, offX, incX, offY, incY);
    } else {
      Blas.getInstance().daxpy(n, alpha, x, offX, incX, y, offY, incY);
    }
  }

  /** Lets x and y share cells. */
  public static void drot(int n, double[] x, int offX, int incX, double[] y, int offY, int incY, double c, double s) {
    if (DoubleOverlaps.meet(n, x, offX, incX, y, offY, incY)) {
      DoubleOverlaps.rotate(n, x, offX, incX, offY, incY, c, s);
    } else {
      Blas.getInstance().drot(n, x, offX, incX, y, offY, incY, c, s);
    }
  }

  /** Leaves r in a, and z in b. */
  public static void drotg(doubleW a, doubleW b, doubleW c, doubleW s) {
    notNull("drotg", "c", c);
    notNull("drotg", "s", s);
    Rotation rotation = Blas.getInstance().drotg(notNull("drotg", "a", a).val, notNull("drotg", "b", b).val);
    c.val = rotation.c();
    s.val = rotation.s();
    a.val = rotation.r();
    b.val = rotation.z();
  }

  /** Changes d1, d2 and x1, and writes the flag into {@code param} with those elements of H that it does not imply. */
  public static void drotmg(doubleW d1, doubleW d2, doubleW x1, double y1, double[] param, int offParam) {
    Checks.span("drotmg", "param", Checks.length(param), offParam, 5);
    ModifiedRotation rotation = Blas.getInstance().drotmg(notNull("drotmg", "d1", d1).val,
        notNull("drotmg", "d2", d2).val, notNull("drotmg", "x1", x1).val, y1);
    d1.val = rotation.d1();
    d2.val = rotation.d2();
    x1.val = rotation.x1();
    int flag = rotation.flag();
    param[offParam] = (double) flag;
    if (flag == -1 || flag == 1) {
      param[offParam + 1] = rotation.h11();
      param[offParam + 4] = rotation.h22();
    }
    if (flag == -1 || flag == 0) {
      param[offParam + 2] = rotation.h21();
      param[offParam + 3] = rotation.h12();
    }
  }
}
