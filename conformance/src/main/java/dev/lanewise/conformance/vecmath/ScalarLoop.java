package dev.lanewise.conformance.vecmath;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;

/** A plain loop over a scalar function, to be {@link Specialized}. */
final class ScalarLoop<A> implements ArrayFunction.Strided<A> {
  /** Both take a result's array, x, y and an index. The first is for the results in y, and null except for sincos. */
  private static final MethodHandle FOR_Y = Specialized.constant(MethodHandles.lookup(), 0, MethodHandle.class);
  private static final MethodHandle FOR_Z = Specialized.constant(MethodHandles.lookup(), 1, MethodHandle.class);

  @Override
  public void apply(A x, A y, A z) {
    int n = Array.getLength(x);
    for (int i = 0; i < n; i++) {
      compute(i, x, y, z);
    }
  }

  @Override
  public void apply(int n, int inc, A x, A y, A z) {
    for (int i = 0; i < n; i++) {
      compute(i * inc, x, y, z);
    }
  }

  private void compute(int i, A x, A y, A z) {
    try {
      if (FOR_Y != null) {
        FOR_Y.invokeExact(y, x, y, i);
      }
      FOR_Z.invokeExact(z, x, y, i);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
