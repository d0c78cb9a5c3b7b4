package dev.lanewise.conformance.vecmath;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** The two array forms of one of our functions, to be {@link Specialized}. Both handles take three erased arrays. */
final class ArrayCalls<A> implements ArrayFunction.Strided<A> {
  private static final MethodHandle WHOLE = Specialized.constant(MethodHandles.lookup(), 0, MethodHandle.class);
  private static final MethodHandle PART = Specialized.constant(MethodHandles.lookup(), 1, MethodHandle.class);

  @Override
  public void apply(A x, A y, A z) {
    try {
      WHOLE.invokeExact(x, y, z);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }

  @Override
  public void apply(int n, int inc, A x, A y, A z) {
    try {
      PART.invokeExact(n, x, 0, inc, y, 0, inc, z, 0, inc);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
