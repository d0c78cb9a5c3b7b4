package dev.lanewise.vecmath.kernels;

import static dev.lanewise.core.Checks.length;
import static dev.lanewise.vecmath.kernels.Signature.start;
import static java.lang.invoke.MethodType.methodType;

import dev.lanewise.core.Halves;
import dev.lanewise.core.Platform;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** Converts arrays between half and float. */
public final class HalfConversions {
  private static final Signature TO_FLOAT = new Signature("toFloat", List.of("x"), List.of("y"));
  private static final Signature FROM_FLOAT = new Signature("fromFloat", List.of("x"), List.of("y"));

  // From JDK 20 on, Float has conversions that compile to the processor's own, and in a plain loop to vector code.
  private static final MethodHandle JDK_TO_FLOAT = find("float16ToFloat", float.class, short.class);
  private static final MethodHandle JDK_FROM_FLOAT = find("floatToFloat16", short.class, float.class);

  /** Whether those serve, and compile to vector code: every processor that has vector kernels converts halves. */
  static final boolean BY_THE_PROCESSOR = JDK_TO_FLOAT != null && Platform.VECTOR;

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
      y[start(n, offY, incY) + i * incY] = widen(x[start(n, offX, incX) + i * incX]);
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
      y[start(n, offY, incY) + i * incY] = narrow(x[start(n, offX, incX) + i * incX]);
    }
  }

  private static void widen(int n, short[] x, int offX, float[] y, int offY) {
    for (int i = 0; i < n; i++) {
      y[offY + i] = widen(x[offX + i]);
    }
  }

  /** Returns the float that equals a half. */
  public static float widen(short half) {
    try {
      return JDK_TO_FLOAT == null ? Halves.toFloat(half) : (float) JDK_TO_FLOAT.invokeExact(half);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void narrow(int n, float[] x, int offX, short[] y, int offY) {
    for (int i = 0; i < n; i++) {
      y[offY + i] = narrow(x[offX + i]);
    }
  }

  /** Returns the half nearest to a float. */
  public static short narrow(float x) {
    try {
      return JDK_FROM_FLOAT == null ? Halves.nearest(x) : (short) JDK_FROM_FLOAT.invokeExact(x);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Returns null where the JDK lacks it. */
  private static MethodHandle find(String name, Class<?> result, Class<?> argument) {
    try {
      return Runtime.version().feature() < 20
          ? null
          : MethodHandles.publicLookup().findStatic(Float.class, name, methodType(result, argument));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(name, failure);
    }
  }
}
