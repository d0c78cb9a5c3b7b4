package dev.lanewise.conformance.blas;

import dev.lanewise.vecmath.VecMath;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A call of every function of vector math on whole arrays, in each type and tier. */
final class VectorMathCalls {
  /** Not a whole number of vectors. */
  private static final int N = 203;

  private VectorMathCalls() {}

  /** Returns handles that take no arguments, and so box none, by their descriptions. */
  static Map<String, MethodHandle> all() throws IllegalAccessException {
    Map<String, MethodHandle> calls = new TreeMap<>();
    for (Method method : VecMath.class.getMethods()) {
      if (method.getParameterCount() > 1 && Arrays.stream(method.getParameterTypes()).allMatch(Class::isArray)) {
        calls.put("accurate " + method, call(VecMath.accurate(), method));
        calls.put("fast " + method, call(VecMath.fast(), method));
      }
    }
    return calls;
  }

  private static MethodHandle call(VecMath tier, Method method) throws IllegalAccessException {
    MethodHandle call = MethodHandles.publicLookup().unreflect(method).bindTo(tier);
    Random random = new Random(1);
    for (Class<?> type : method.getParameterTypes()) {
      // The first half is ordinary for the functions that end at 1, and the second for those that start there.
      double[] doubles = random.doubles(N, 0.1, 1.9).sorted().toArray();
      float[] floats = new float[N];
      for (int i = 0; i < N; i++) {
        floats[i] = (float) doubles[i];
      }
      call = type == double[].class ? call.bindTo(doubles) : call.bindTo(floats);
    }
    return call;
  }
}
