package dev.lanewise.vecmath.kernels;

import static dev.lanewise.core.Checks.length;
import static dev.lanewise.vecmath.kernels.Signature.start;

import dev.lanewise.core.Halves;
import dev.lanewise.core.Platform;
import java.util.List;

/** Converts arrays between half and float. */
public final class HalfConversions {
  private static final Signature TO_FLOAT = new Signature("toFloat", List.of("x"), List.of("y"));
  private static final Signature FROM_FLOAT = new Signature("fromFloat", List.of("x"), List.of("y"));

  /** Whether conversions compile to vector code: every processor that has vector kernels converts halves. */
  static final boolean BY_THE_PROCESSOR = Halves.BY_THE_JDK && Platform.VECTOR;

  private HalfConversions() {}

  /** Checks whole arrays, and converts. */
  public static void toFloat(short[] x, float[] y) {
    TO_FLOAT.checkWhole(length(x), length(x), length(y), false);
    widen(x.length, x, 0, y, 0);
  }

  /** Checks parts of arrays, and converts. */
  public static void toFloat(int n, short[] x, int offX, int incX, float[] y, int offY, int incY) {
    TO_FLOAT.checkParts(n, length(x), offX, incX, length(x), offX, incX, length(y), offY, incY);
    if (incX == incY && Math.abs(incY) == 1) {
      widen(n, x, offX, y, offY);
      return;
    }
    for (int i = 0; i < n; i++) {
      y[start(n, offY, incY) + i * incY] = Halves.widen(x[start(n, offX, incX) + i * incX]);
    }
  }

  /** Checks whole arrays, and converts. */
  public static void fromFloat(float[] x, short[] y) {
    FROM_FLOAT.checkWhole(length(x), length(x), length(y), false);
    narrow(x.length, x, 0, y, 0);
  }

  /** Checks parts of arrays, and converts. */
  public static void fromFloat(int n, float[] x, int offX, int incX, short[] y, int offY, int incY) {
    FROM_FLOAT.checkParts(n, length(x), offX, incX, length(x), offX, incX, length(y), offY, incY);
    if (incX == incY && Math.abs(incY) == 1) {
      narrow(n, x, offX, y, offY);
      return;
    }
    for (int i = 0; i < n; i++) {
      y[start(n, offY, incY) + i * incY] = Halves.narrow(x[start(n, offX, incX) + i * incX]);
    }
  }

  private static void widen(int n, short[] x, int offX, float[] y, int offY) {
    for (int i = 0; i < n; i++) {
      y[offY + i] = Halves.widen(x[offX + i]);
    }
  }

  private static void narrow(int n, float[] x, int offX, short[] y, int offY) {
    for (int i = 0; i < n; i++) {
      y[offY + i] = Halves.narrow(x[offX + i]);
    }
  }
}
