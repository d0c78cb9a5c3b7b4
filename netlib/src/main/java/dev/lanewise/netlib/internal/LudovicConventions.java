package dev.lanewise.netlib.internal;

import dev.lanewise.blas.Blas;

/** The routines in which dev.ludovic.netlib differs from F2J. Its adapter calls these in their place. */
public final class LudovicConventions {
  private LudovicConventions() {}

  /** Counts from 0. */
  public static int idamax(int n, double[] x, int offX, int incX) {
    return Blas.getInstance().idamax(n, x, offX, incX);
  }

  /** Counts from 0. */
  public static int isamax(int n, float[] x, int offX, int incX) {
    return Blas.getInstance().isamax(n, x, offX, incX);
  }

  /** Moves a contiguous vector within its array as {@code System.arraycopy} does. */
  public static void dcopy(int n, double[] x, int offX, int incX, double[] y, int offY, int incY) {
    int way = movesUp(offX, incX, offY, incY) && DoubleOverlaps.meet(n, x, offX, 1, y, offY, 1) ? -1 : 1;
    DoubleF2jConventions.dcopy(n, x, offX, way * incX, y, offY, way * incY);
  }

  /** Moves a contiguous vector within its array as {@code System.arraycopy} does. */
  public static void scopy(int n, float[] x, int offX, int incX, float[] y, int offY, int incY) {
    int way = movesUp(offX, incX, offY, incY) && FloatOverlaps.meet(n, x, offX, 1, y, offY, 1) ? -1 : 1;
    FloatF2jConventions.scopy(n, x, offX, way * incX, y, offY, way * incY);
  }

  /** Gives 0, not alpha, for empty vectors. */
  public static float sdsdot(int n, float alpha, float[] x, int offX, int incX, float[] y, int offY, int incY) {
    return n > 0 ? Blas.getInstance().sdsdot(n, alpha, x, offX, incX, y, offY, incY) : 0;
  }

  /** Tells whether a flag starts with the whole of {@code start}, in either case. */
  public static boolean lsame(String start, String flag) {
    return start != null && flag.regionMatches(true, 0, start, 0, start.length());
  }

  private static boolean movesUp(int offX, int incX, int offY, int incY) {
    return incX == 1 && incY == 1 && offY > offX;
  }
}
