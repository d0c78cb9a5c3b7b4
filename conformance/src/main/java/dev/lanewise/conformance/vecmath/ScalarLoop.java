package dev.lanewise.conformance.vecmath;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** A plain loop over a scalar function, to be {@link Specialized}. */
final class ScalarLoop implements ArrayFunction.Strided {
  /** Both take two doubles. The first gives the results for y, and is null except for sincos. */
  private static final MethodHandle FOR_Y = Specialized.constant(MethodHandles.lookup(), 0, MethodHandle.class);
  private static final MethodHandle FOR_Z = Specialized.constant(MethodHandles.lookup(), 1, MethodHandle.class);

  @Override
  public void apply(double[] x, double[] y, double[] z) {
    for (int i = 0; i < x.length; i++) {
      compute(i, x, y, z);
    }
  }

  @Override
  public void apply(int n, int inc, double[] x, double[] y, double[] z) {
    for (int i = 0; i < n; i++) {
      compute(i * inc, x, y, z);
    }
  }

  private static void compute(int i, double[] x, double[] y, double[] z) {
    try {
      if (FOR_Y != null) {
        y[i] = (double) FOR_Y.invokeExact(x[i], 0.0);
      }
      z[i] = (double) FOR_Z.invokeExact(x[i], y[i]);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
